//! Reads a value for a type of some layout, in whichever form a format holds it.

use super::fields::{FHIR_FIELDS, FIELDS, NAME};
use super::numbers::{GivenNumber, GivenNumbers, NumberSeed, ValueSeed};
use super::pair::{Amount, PairVisitor};
use super::{TRY_TEXT, refusal};
use crate::dynamic::fit::Converted;
use crate::error::Error;
use crate::number::Shape;
use crate::text::read::amounts::AmountReader;
use crate::text::read::apart::GivenIn;
use crate::text::read::lenient::Lenient;
use crate::typed::measured::{Layout, Measured};
use crate::{Convention, DynDimension, Unit};
use core::fmt;
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use ucum_syntax::readings::Conventions;

/// What a field's adapter changes about how it is written and read.
#[doc(hidden)]
#[derive(Clone, Copy, PartialEq)]
pub enum Adapter {
    None,
    Lenient,
    Text,
    /// It is a FHIR Quantity, in this unit or else in the one that it is held in. The flag makes an interval always a Range.
    Fhir(Option<&'static str>, bool),
    /// The field is written in this unit.
    In(&'static str),
    /// It is a bare number in SI, which may be infinite.
    Si,
    /// A bare number is in this unit.
    Bare(&'static str),
}

impl Adapter {
    pub fn unit(self) -> Option<&'static str> {
        match self {
            Self::In(unit) | Self::Bare(unit) | Self::Fhir(Some(unit), _) => Some(unit),
            _ => None,
        }
    }
}

#[derive(Clone, Copy)]
pub struct FieldReader(pub Adapter, pub &'static Layout);

impl<'de> DeserializeSeed<'de> for FieldReader {
    type Value = Converted;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Converted, D::Error> {
        match self.0 {
            _ if deserializer.is_human_readable() => deserializer.deserialize_any(self),
            Adapter::Bare(_) => self.bare(&self.value().deserialize(deserializer)?),
            Adapter::Text => deserializer.deserialize_str(self),
            Adapter::Fhir(..) => {
                deserializer.deserialize_struct(NAME, FHIR_FIELDS, PairVisitor(self, self.value()))
            }
            _ => deserializer.deserialize_struct(NAME, FIELDS, PairVisitor(self, self.value())),
        }
    }
}

impl FieldReader {
    pub fn of<T: Measured>(adapter: Adapter) -> Self {
        Self(adapter, const { &T::LAYOUT })
    }

    pub fn value(self) -> ValueSeed {
        ValueSeed(NumberSeed::of(self.1))
    }

    /// The type's layout, as this field judges a unit.
    pub fn layout(&self) -> Layout {
        let layout = self.1.stored(self.0.unit());
        if self.0 == Adapter::Lenient { layout.for_people() } else { layout }
    }

    /// Reads a `code`, which is always strict.
    pub fn code(&self, text: &str) -> Result<GivenIn, Error> {
        GivenIn::strict(text, self.1)
    }

    /// The reader of text that people wrote, if this field takes that.
    pub fn lenient(&self) -> Option<Lenient<'static>> {
        let conventions = match self.0 {
            Adapter::Fhir(..) => Conventions::NONE.with(Convention::Clinical),
            Adapter::Lenient => Conventions::NONE,
            _ => return None,
        };
        Some(Lenient { conventions, ..Lenient::NONE }.for_layout(&self.layout()))
    }

    /// Reads a `unit` that has no `code`.
    pub fn unit(&self, text: &str) -> Result<GivenIn, Error> {
        let Some(lenient) = self.lenient() else { return self.code(text) };
        let is_decibels = !matches!(lenient.as_reader().decibel_map(text, 0..text.len()), Ok(None));
        if self.0 != Adapter::Lenient || is_decibels {
            return GivenIn::lenient(text, &lenient);
        }
        // The field may have written this itself, in a code that the lenient reader finds ambiguous.
        let wanted = self.1.dimension.map(DynDimension::of_list).transpose()?;
        let fits = |unit: &Unit| wanted.as_ref().is_none_or(|wanted| wanted.0 == *unit.bases());
        let is_held =
            |unit: &Unit| wanted.is_none() || unit.meaning.mapping.is_close_to(&self.1.mapping);
        match (lenient.unit(text, None), self.code(text)) {
            (Ok(unit), _) if fits(&unit) => Ok(GivenIn::Unit(unit)),
            (Err(_), Ok(GivenIn::Unit(unit))) if fits(&unit) && is_held(&unit) => {
                Ok(GivenIn::Unit(unit))
            }
            _ => GivenIn::lenient(text, &lenient),
        }
    }

    fn bare<E: de::Error>(self, numbers: &GivenNumbers) -> Result<Converted, E> {
        match self.0 {
            Adapter::Bare(unit) => {
                ValueSeed::convert(self, *numbers, unit.parse().map(GivenIn::Unit))
            }
            _ if self.1.dimension.is_some()
                && self.1.coherent.0 == "1"
                && self.1.mapping.special.is_none() =>
            {
                Err(E::custom(
                    "a bare number has no unit; for a plain ratio, put `#[serde(with = \"ucum_core::stored::ratio\")]` on the field, or write a string such as \"50 %\"",
                ))
            }
            _ => Err(E::custom(format_args!(
                "a bare number has no unit; write a string such as \"9.81 m/s2\", or a `value` and a `unit`; {TRY_TEXT}"
            ))),
        }
    }

    fn lone<E: de::Error>(self, number: GivenNumber) -> Result<Converted, E> {
        match self.1.shape {
            Shape::Scalar => self.bare(&[number; Shape::MAX_COUNT]),
            shape => Err(E::custom(format_args!(
                "expected {} numbers, and found one; {TRY_TEXT}",
                shape.count()
            ))),
        }
    }

    fn text(self, text: &str) -> Result<Converted, Error> {
        AmountReader::new(&self.layout(), self.lenient()).whole(text)
    }
}

impl Amount<'_> for ValueSeed {
    type Converted = Converted;

    fn described(self) -> Self {
        Self(NumberSeed { is_described: true, ..self.0 })
    }

    fn convert<E: de::Error>(
        reader: FieldReader,
        numbers: GivenNumbers,
        unit: Result<GivenIn, Error>,
    ) -> Result<Converted, E> {
        let exact = numbers.each_ref().map(GivenNumber::exact);
        let numbers = &exact[..reader.1.shape.count()];
        unit.and_then(|unit| unit.convert(numbers, &reader.layout())).map_err(refusal)
    }

    /// Where a number is text, as in XML and in query strings, it is still a bare number.
    fn of_text<E: de::Error>(
        reader: FieldReader,
        text: &str,
        is_number: bool,
    ) -> Result<Converted, E> {
        match GivenNumber::of_text(text)
            .filter(|_| is_number || matches!(reader.0, Adapter::Bare(_)))
        {
            Some(number) => reader.lone(number.map_err(refusal)?),
            None => reader.text(text).map_err(refusal),
        }
    }
}

macro_rules! visit_numbers {
    ($($method:ident $ty:ty)*) => {$(
        fn $method<E: de::Error>(self, value: $ty) -> Result<Converted, E> {
            self.lone(NumberSeed::of(self.1).$method(value)?)
        }
    )*};
}

impl<'de> Visitor<'de> for FieldReader {
    type Value = Converted;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a `value` with a `unit`, or a string such as \"9.81 m/s2\"")
    }

    visit_numbers!(visit_i64 i64 visit_u64 u64 visit_i128 i128 visit_u128 u128 visit_f32 f32 visit_f64 f64);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Converted, E> {
        ValueSeed::of_text(self, text, false)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<Converted, A::Error> {
        match (self.0, self.1.shape) {
            (Adapter::Bare(_), Shape::Complex | Shape::List(_)) => {
                self.bare(&self.value().visit_seq(items)?)
            }
            _ => PairVisitor(self, self.value()).visit_seq(items),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Converted, A::Error> {
        PairVisitor(self, self.value()).visit_map(fields)
    }
}
