//! Writes and reads a value with its unit.

use super::fields::{Field, Key, check_system};
use super::numbers::{Given, Number, Numbers, Value, Written, json_number};
use super::{Nullable, Text, grid, refusal};
use crate::dimension::coherent;
use crate::dynamic::typed::Converted;
use crate::error::Error;
use crate::number::primitive::Primitive;
use crate::number::{Components, OwnedElements, Shape};
use crate::origins::Origin;
use crate::text::read::lenient::Lenient;
use crate::typed::decibels::{Extent, GainPer};
use crate::typed::measured::{Layout, Measured};
use crate::{
    Dimension, DynDimension, DynQuantity, Float, Level, LevelScale, Point, Quantity, Scale, Scaled,
    Unit,
};
use core::fmt::{self, Display};
use serde::de::{self, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::ser::{self, SerializeStruct};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use ucum_syntax::conversion::Affine;
use ucum_syntax::dimension::Form;
use ucum_syntax::display::printer;
use ucum_syntax::grammar::{Code, FaultKind};
use ucum_syntax::marks::origins;

pub const NAME: &str = "Quantity";
pub const FIELDS: &[&str] = &["value", "unit"];

/// A type may have so many bases that its unit could not be read back.
fn code<S: Serializer>(unit: &dyn Display) -> Result<Code, S::Error> {
    Code::format(unit).ok_or_else(|| ser::Error::custom(Error::without_text(FaultKind::TooLong)))
}

pub fn write<S: Serializer>(
    numbers: &impl Serialize,
    unit: &dyn Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut fields = serializer.serialize_struct(NAME, FIELDS.len())?;
    fields.serialize_field("value", numbers)?;
    fields.serialize_field("unit", code::<S>(unit)?.as_str())?;
    fields.end()
}

/// A value for a field that is read leniently.
pub struct ForLenient<'a, T>(pub &'a T);

impl<T: Measured> Serialize for ForLenient<'_, T> {
    /// Where the lenient reader would take the unit for another, as it does `ft` for a foot, a `code`
    /// says what is meant.
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (numbers, unit) =
            (Written::of(self.0), code::<S>(&printer(|f| self.0.write_held_unit(f)))?);
        let is_misread = || {
            Unit::parse_lenient(unit.as_str())
                .is_ok_and(|read| Unit::stored(unit.as_str()) != Ok(read))
        };
        if !(serializer.is_human_readable() && T::LAYOUT.dimension.is_none() && is_misread()) {
            return write(&numbers, &unit, serializer);
        }
        let mut fields = serializer.serialize_struct(NAME, FIELDS.len() + 1)?;
        fields.serialize_field("value", &numbers)?;
        fields.serialize_field("unit", unit.as_str())?;
        fields.serialize_field("code", unit.as_str())?;
        fields.end()
    }
}

/// What a field's adapter changes about reading.
#[derive(Clone, Copy, PartialEq)]
pub enum Reading {
    Strict,
    Lenient,
    /// The field is written in this unit.
    In(&'static str),
    /// A bare number is in this unit.
    Bare(&'static str),
}

/// Reads a value for a type of this layout.
#[derive(Clone, Copy)]
pub struct Reader(pub Reading, pub &'static Layout);

impl Reader {
    pub fn of<T: Measured>(reading: Reading) -> Self {
        Self(reading, const { &T::LAYOUT })
    }
}

impl<'de> DeserializeSeed<'de> for Reader {
    type Value = Converted;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Converted, D::Error> {
        match self.0 {
            _ if deserializer.is_human_readable() => deserializer.deserialize_any(self),
            Reading::Bare(_) => self.bare(&Value(self.1).deserialize(deserializer)?),
            _ => deserializer.deserialize_struct(NAME, FIELDS, Pair(self, Value(self.1))),
        }
    }
}

/// The unit that a value is given in.
#[allow(clippy::large_enum_variant, reason = "there may be no allocator")]
pub enum GivenIn {
    Unit(Unit),
    /// Decibels that UCUM lacks, as the line to those that are held.
    Decibels(Affine),
}

impl Reader {
    fn code(&self, text: &str) -> Result<GivenIn, Error> {
        let line = self.1.strict_decibel_line(text);
        line.map_or_else(
            || self.1.strict_unit(text).map(GivenIn::Unit),
            |line| line.map(GivenIn::Decibels),
        )
    }

    fn unit(&self, text: &str) -> Result<GivenIn, Error> {
        if self.0 != Reading::Lenient {
            return self.code(text);
        }
        let line = Lenient::NONE.for_layout(self.1).decibel_line(text);
        line.map_or_else(
            || self.lenient_unit(text).map(GivenIn::Unit),
            |line| line.map(GivenIn::Decibels),
        )
    }

    fn lenient_unit(&self, text: &str) -> Result<Unit, Error> {
        // A program may have written this, so a code that the lenient reader doubts is taken strictly.
        let (lenient, wanted) = (
            Lenient::NONE.for_layout(self.1),
            self.1.dimension.map(DynDimension::of_list).transpose()?,
        );
        let fits = |unit: &Unit| wanted.as_ref().is_none_or(|wanted| wanted.0 == *unit.bases());
        let known =
            lenient.unit(text, None).or_else(|_| self.1.strict_unit(text)).ok().filter(fits);
        known.map_or_else(|| lenient.unit(text, wanted.as_ref().map(|wanted| &wanted.0)), Ok)
    }

    fn build<E: de::Error>(
        &self,
        numbers: &Numbers,
        unit: Result<GivenIn, Error>,
    ) -> Result<Converted, E> {
        let exact = numbers.each_ref().map(Given::exact);
        let converted = unit.and_then(|unit| match unit {
            GivenIn::Unit(unit) => {
                self.layout_for(&unit).convert(&exact[..self.1.shape.count()], unit)
            }
            GivenIn::Decibels(line) => self.1.convert_decibels(&exact[0], line),
        });
        converted.map_err(refusal)
    }

    /// A field reads what its own adapter writes, whatever origin the adapter's unit names.
    fn layout_for(&self, unit: &Unit) -> Layout {
        let has_same_origin = |own: Unit| origins(own.terms.iter()).eq(origins(unit.terms.iter()));
        match self.0 {
            Reading::In(own) | Reading::Bare(own)
                if self.1.origin.is_some() && own.parse().is_ok_and(has_same_origin) =>
            {
                Layout { origin: None, ..*self.1 }
            }
            Reading::Lenient => Layout { needs_mark: false, ..*self.1 },
            _ => *self.1,
        }
    }

    fn bare<E: de::Error>(&self, numbers: &Numbers) -> Result<Converted, E> {
        match self.0 {
            Reading::Bare(unit) => self.build(numbers, unit.parse().map(GivenIn::Unit)),
            _ => Err(E::custom(
                "a bare number has no unit; write a string such as \"9.81 m/s2\", or a `value` and a `unit`",
            )),
        }
    }
}

macro_rules! visit_numbers {
    ($($method:ident $ty:ty)*) => {$(
        fn $method<E: de::Error>(self, value: $ty) -> Result<Converted, E> {
            Value::lone(self, Number(self.1).$method(value)?)
        }
    )*};
}

impl<'de> Visitor<'de> for Reader {
    type Value = Converted;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a `value` with a `unit`, or a string such as \"9.81 m/s2\"")
    }

    visit_numbers!(visit_i64 i64 visit_u64 u64 visit_i128 i128 visit_u128 u128 visit_f32 f32 visit_f64 f64);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Converted, E> {
        (if self.0 == Reading::Lenient {
            Lenient::NONE.quantity(text, self.1)
        } else {
            self.1.read_strict(text)
        })
        .map_err(refusal)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<Converted, A::Error> {
        match self.1.shape {
            Shape::Scalar => Pair(self, Value(self.1)).visit_seq(items),
            _ => self.bare(&Value(self.1).visit_seq(items)?),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Converted, A::Error> {
        Pair(self, Value(self.1)).visit_map(fields)
    }
}

/// Reads the `value` field of some type, and converts it once the unit is known.
pub trait Amount<'de>: DeserializeSeed<'de> + Copy {
    type Converted;

    fn convert<E: de::Error>(
        reader: Reader,
        value: Self::Value,
        unit: Result<GivenIn, Error>,
    ) -> Result<Self::Converted, E>;

    /// What a number by itself stands for.
    fn lone<E: de::Error>(reader: Reader, number: Given) -> Result<Self::Converted, E>;
}

impl Amount<'_> for Value {
    type Converted = Converted;

    fn convert<E: de::Error>(
        reader: Reader,
        value: Numbers,
        unit: Result<GivenIn, Error>,
    ) -> Result<Converted, E> {
        reader.build(&value, unit)
    }

    fn lone<E: de::Error>(reader: Reader, number: Given) -> Result<Converted, E> {
        match reader.1.shape {
            Shape::Scalar => reader.bare(&[number; Shape::MAX_COUNT]),
            shape => {
                Err(E::custom(format_args!("expected {} numbers, and found one", shape.count())))
            }
        }
    }
}

/// Reads a value and a unit: by name, or by position as binary formats hold them.
pub struct Pair<V>(pub Reader, pub V);

impl<'de, V: Amount<'de>> Visitor<'de> for Pair<V> {
    type Value = V::Converted;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value and a unit")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<V::Converted, A::Error> {
        let value =
            items.next_element_seed(self.1)?.ok_or_else(|| de::Error::invalid_length(0, &self))?;
        let unit = items.next_element_seed(Text("a unit", |text: &str| self.0.unit(text)))?;
        let unit = unit.ok_or_else(|| de::Error::invalid_length(1, &self))?;
        match items.next_element::<IgnoredAny>()? {
            None => V::convert(self.0, value, Ok(unit)),
            Some(_) => Err(de::Error::invalid_length(3, &self)),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<V::Converted, A::Error> {
        let Self(reader, amount) = self;
        let (mut value, mut unit, mut code, mut system) = (None, None, None, None);
        let read_code = |text: &str| {
            Ok((reader.code(text), text != "1" && text.bytes().all(|byte| byte.is_ascii_digit())))
        };
        while let Some(field) = fields.next_key_seed(Key)? {
            let repeated = match field {
                Field::Value => value.replace(fields.next_value_seed(amount)?).is_some(),
                // A display `unit` need not be UCUM, so its error waits until there is no `code`.
                Field::Unit => {
                    let text = Text("a unit", |text: &str| Ok(reader.unit(text)));
                    unit.replace(fields.next_value_seed(Nullable(text))?).is_some()
                }
                Field::Code => code
                    .replace(fields.next_value_seed(Nullable(Text("a UCUM code", read_code)))?)
                    .is_some(),
                Field::System => system
                    .replace(fields.next_value_seed(Nullable(Text("a code system", check_system)))?)
                    .is_some(),
                Field::JsonNumber => return V::lone(reader, json_number(&mut fields)?),
                Field::Comparator if fields.next_value::<Option<IgnoredAny>>()?.is_none() => false,
                Field::Comparator => {
                    return Err(de::Error::custom(
                        "a quantity with a `comparator` is a bound, not a value; read it into a type of your own",
                    ));
                }
                Field::Extension => fields.next_value::<IgnoredAny>().map(|_| false)?,
            };
            if repeated {
                return Err(de::Error::custom("a quantity has one of its fields twice"));
            }
        }
        let value = value.ok_or_else(|| de::Error::missing_field("value"))?;
        match code.flatten() {
            // The codes of other systems are often numbers, which UCUM would read as factors.
            Some((_, true)) if system.flatten().is_none() => {
                Err(de::Error::custom("a numeric `code` needs its `system`"))
            }
            Some((code, _)) => V::convert(reader, value, code),
            None => V::convert(
                reader,
                value,
                unit.flatten().ok_or_else(|| de::Error::missing_field("unit"))?,
            ),
        }
    }
}

macro_rules! stored {
    ($([$($generics:tt)*] $ty:ty;)*) => {$(
        impl<$($generics)*> Serialize for $ty {
            fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
                write(&Written::of(self), &printer(|f| self.write_held_unit(f)), serializer)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $ty {
            fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
                Reader::of::<Self>(Reading::Strict).deserialize(deserializer).map(Converted::into_value)
            }
        }
    )*};
}

stored! {
    [D: Dimension, V: Components, O: Origin<D>] Point<D, V, O>;
    [D: Dimension, V: Float, S: LevelScale<D>] Level<D, V, S>;
    [S: Scale, V: Primitive] Scaled<S, V>;
    [D: Extent, V: Float] GainPer<D, V>;
    [] DynQuantity;
}

impl<D: Dimension, V: OwnedElements<Coefficient: Float>> Serialize for Quantity<D, V> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        let (unit, layout) = (coherent::unit_of::<D>(), const { &Layout::of_quantity::<D, V>() });
        if const { V::FEW.is_none() } {
            return write(&grid::Rows::of(&self.value, layout), &unit, serializer);
        }
        write(
            &Written::new(layout, |index| grid::raw(self.value.component(index))),
            &unit,
            serializer,
        )
    }
}

impl<'de, D: Dimension, V: OwnedElements<Coefficient: Float>> Deserialize<'de> for Quantity<D, V> {
    fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        let reader = Reader(Reading::Strict, const { &Layout::of_quantity::<D, V>() });
        if const { V::FEW.is_none() } {
            return grid::read(reader, deserializer).map(Self::from_si);
        }
        let converted = reader.deserialize(deserializer)?;
        let number = |index: usize| grid::float(converted.numbers[index]);
        Ok(Self::from_si(V::from_components(V::FIXED.map(|size| size.unwrap_or(0)), number)))
    }
}

impl Serialize for Unit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(code::<S>(&self.code(Form::Stored))?.as_str())
    }
}

impl<'de> Deserialize<'de> for Unit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Text("a unit", Self::stored).deserialize(deserializer)
    }
}
