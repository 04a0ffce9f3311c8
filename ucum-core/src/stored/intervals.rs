//! An interval is stored as one string, or for FHIR as a Quantity with a comparator, or a Range.

use super::adapters::{Adaptable, Adapted, Way, way};
use super::fields::inner;
use super::pair::PairVisitor;
use super::reader::{Adapter, FieldReader};
use super::writing::{as_fhir, code, in_words};
use super::{Nullable, TextSeed, is_flattened, refusal};
use crate::dynamic::fit::Converted;
use crate::error::Error;
use crate::interval::read::{Ends, bounded};
use crate::interval::write::with_sign;
use crate::interval::{End, Interval};
use crate::text::read::amounts::AmountReader;
use core::fmt;
use core::marker::PhantomData;
use core::ops::Bound;
use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeSeed, MapAccess, Visitor};
use serde::ser::{self, SerializeStruct};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use ucum_exact::buffer::Buffer;
use ucum_exact::display::printer;
use ucum_syntax::grammar::CodeBuffer;

way!(Standard: Adapter::None);

impl<T: End + Adaptable> Serialize for Interval<T> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        Adaptable::write(self, Adapter::None, serializer)
    }
}

impl<'de, T: End + Adaptable> Deserialize<'de> for Interval<T> {
    fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        <Self as Adaptable>::read::<Standard, Z>(deserializer)
    }
}

#[diagnostic::do_not_recommend]
impl<T: End + Adaptable> Adaptable for Interval<T> {
    const IS_IN_SYSTEM: bool = T::IS_IN_SYSTEM;
    type Dimension = T::Dimension;

    fn write<Z: Serializer>(&self, adapter: Adapter, serializer: Z) -> Result<Z::Ok, Z::Error> {
        let ends = [with_sign(&self.start, [">=", ">"]), with_sign(&self.end, ["<=", "<"])];
        for end in ends.iter().filter_map(|end| end.1) {
            Adapted(end, adapter)
                .parts()
                .and_then(|parts| parts.0.check_finite())
                .map_err(ser::Error::custom)?;
        }
        match (adapter, ends) {
            (Adapter::Bare(_) | Adapter::Si, _) => {
                Err(ser::Error::custom("an interval is no bare number"))
            }
            (Adapter::Fhir(..), _) if serializer.is_human_readable() => {
                self.write_fhir(ends, adapter, serializer)
            }
            _ => {
                let amount = |end: &T, f: &mut fmt::Formatter<'_>| {
                    let adapted = Adapted(end, adapter);
                    let (numbers, unit) = adapted.parts().map_err(|_| fmt::Error)?;
                    write!(f, "{}", in_words(&numbers, &unit))
                };
                serializer
                    .serialize_str(code::<Z>(&printer(|f| self.write_with(f, &amount)))?.as_str())
            }
        }
    }

    fn read<'de, W: Way, Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        let reader = FieldReader::of::<T>(W::ADAPTER);
        let strictly =
            |text: &str| Self::read_with(text, &AmountReader::new(&reader.layout(), None));
        match deserializer.is_human_readable() {
            true => deserializer.deserialize_any(IntervalVisitor(reader, PhantomData)),
            false => TextSeed("an interval", strictly).deserialize(deserializer),
        }
    }
}

impl<T: End> Interval<T> {
    fn write_fhir<Z: Serializer>(
        &self,
        ends: [(&str, Option<&T>); 2],
        adapter: Adapter,
        serializer: Z,
    ) -> Result<Z::Ok, Z::Error> {
        let (is_range, adapter) =
            (matches!(adapter, Adapter::Fhir(_, true)), Adapter::Fhir(adapter.unit(), false));
        match (self.lone(), ends) {
            (Some(amount), _) if !is_range => Adapted(amount, adapter).serialize(serializer),
            (_, [(sign, Some(limit)), (_, None)] | [(_, None), (sign, Some(limit))])
                if !is_range =>
            {
                let adapted = Adapted(limit, adapter);
                let (numbers, unit) = adapted.parts().map_err(ser::Error::custom)?;
                as_fhir(&numbers, &unit, Some(sign), serializer)
            }
            (_, [(">=" | "", low), ("<=" | "", high)]) if low.or(high).is_some() => {
                // FHIR demands one unit for both ends.
                let high = high
                    .map(|high| high.in_unit_of(low.unwrap_or(high)))
                    .transpose()
                    .map_err(ser::Error::custom)?;
                let ends = [("low", low), ("high", high.as_ref())];
                let mut range = serializer
                    .serialize_struct("Range", ends.iter().filter(|end| end.1.is_some()).count())?;
                for (name, end) in ends {
                    end.map_or(Ok(()), |end| range.serialize_field(name, &Adapted(end, adapter)))?;
                }
                range.end()
            }
            _ => Err(ser::Error::custom(
                "FHIR cannot hold this interval here: a Range has at least one end and includes its ends, and a Quantity has one bound",
            )),
        }
    }
}

struct IntervalVisitor<T>(FieldReader, PhantomData<T>);

impl<'de, T: End> Visitor<'de> for IntervalVisitor<T> {
    type Value = Interval<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string such as \"3.5 to 5 mmol/L\", a quantity, or a `low` and a `high`")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Interval<T>, E> {
        Interval::read_with(text, &AmountReader::new(&self.0.layout(), self.0.lenient()))
            .map_err(refusal)
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Interval<T>, A::Error> {
        let reader = self.0;
        let ends = [Bound::Unbounded, Bound::Unbounded];
        let mut fields = BoundFields {
            fields,
            reader,
            comparator: None,
            text: None,
            ends,
            has_value: false,
            is_read: false,
        };
        let amount =
            PairVisitor(reader, reader.value()).read_fields(&mut fields, is_flattened::<A>());
        if let Some(text) = fields.text {
            return self.visit_str(text.as_str());
        }
        let is_range = fields.ends.iter().any(|end| !matches!(end, Bound::Unbounded));
        match (is_range && fields.is_read, fields.comparator) {
            (true, None) if !fields.has_value => Interval::of_ends(fields.ends, &reader.layout()),
            (true, _) => {
                return Err(de::Error::custom(
                    "a Range has a `low` and a `high`, and no `value` or `comparator`",
                ));
            }
            (false, Some(sign)) => {
                let ends = bounded(sign.as_str(), amount?);
                Interval::of_ends(
                    ends.ok_or_else(|| {
                        de::Error::custom("a `comparator` is `<`, `<=`, `>=` or `>`")
                    })?,
                    &reader.layout(),
                )
            }
            (false, None) => {
                let amount: T = amount?.into_value();
                Interval::new(amount.clone()..=amount)
            }
        }
        .map_err(refusal)
    }
}

/// Keeps the fields of a bound or a range, and hands the others to the reader of one quantity.
struct BoundFields<A> {
    fields: A,
    reader: FieldReader,
    comparator: Option<Buffer<64>>,
    /// The text of an XML element, which is the whole interval.
    text: Option<CodeBuffer>,
    ends: Ends,
    has_value: bool,
    /// Whether the end of the map has been reached.
    is_read: bool,
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for BoundFields<A> {
    type Error = A::Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        let copy = |text: &str| Ok(Buffer::<64>::copy_of(text).unwrap_or_default());
        let twice = || de::Error::custom("an interval has one of its fields twice");
        while let Some(name) = self.fields.next_key_seed(TextSeed("a field's name", copy))? {
            match name.as_str() {
                "comparator" if self.comparator.is_some() => return Err(twice()),
                "comparator" => {
                    self.comparator =
                        self.fields.next_value_seed(Nullable(TextSeed("a comparator", copy)))?
                }
                "$text" | "$value" if !self.has_value => {
                    let whole =
                        |text: &str| Error::check_length(text).map(|()| CodeBuffer::copy_of(text));
                    self.text = inner(&mut self.fields, TextSeed("an interval", whole))?;
                    break;
                }
                end @ ("low" | "high") => {
                    let amount: Converted = self.fields.next_value_seed(self.reader)?;
                    let place = &mut self.ends[usize::from(end == "high")];
                    if !matches!(
                        core::mem::replace(place, Bound::Included(amount)),
                        Bound::Unbounded
                    ) {
                        return Err(twice());
                    }
                }
                other => {
                    self.has_value |= other == "value";
                    return seed.deserialize(StrDeserializer::new(other)).map(Some);
                }
            }
        }
        self.is_read = true;
        Ok(None)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.fields.next_value_seed(seed)
    }
}
