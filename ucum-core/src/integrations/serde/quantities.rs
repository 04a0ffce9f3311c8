//! Writes and reads a value with its unit.

use super::fields::{Field, Key, check_system};
use super::numbers::{Number, Numbers, Value, json_number};
use super::{Nullable, Text, refusal};
use crate::dynamic::typed::Typed;
use crate::error::Error;
use crate::number::primitive::{Primitive, Raw};
use crate::number::{Components, Shape};
use crate::text::read::{Readable, lenient_unit, read_lenient, read_strict, strict_unit};
use crate::{
    Dimension, DynQuantity, Float, Level, LevelScale, Point, Quantity, Scale, Scaled, Unit,
};
use core::fmt::{self, Display};
use core::marker::PhantomData;
use serde::de::{
    self, DeserializeOwned, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor,
};
use serde::ser::{self, SerializeStruct, SerializeTuple};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use ucum_syntax::dimension::Form;
use ucum_syntax::grammar::{Code, FaultKind};
use ucum_syntax::number::Decimal;

const NAME: &str = "Quantity";
const FIELDS: &[&str] = &["value", "unit"];

pub trait StoredNumber: Primitive + Serialize + DeserializeOwned {}

impl<N: Primitive + Serialize + DeserializeOwned> StoredNumber for N {}

pub trait Stored: Readable {
    type Number: StoredNumber;
    fn number(&self, index: usize) -> Self::Number;
    fn write_unit(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result;
}

impl<T: Typed<Value: Components<Scalar: StoredNumber>>> Stored for T {
    type Number = <T::Value as Components>::Scalar;

    fn number(&self, index: usize) -> Self::Number {
        self.held().component(index)
    }

    fn write_unit(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        <T as Typed>::write_unit(f)
    }
}

impl<S: Scale, V: StoredNumber> Stored for Scaled<S, V> {
    type Number = V;

    fn number(&self, _index: usize) -> V {
        self.value()
    }

    fn write_unit(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::typed::scaled::code::unit_of::<S>().fmt(f)
    }
}

impl Stored for DynQuantity {
    type Number = f64;

    fn number(&self, _index: usize) -> f64 {
        self.value()
    }

    fn write_unit(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.unit().code(Form::Stored).fmt(f)
    }
}

/// The `value` field. NaN and infinity are refused, since JSON would write them as `null`.
pub struct Written<'a, T>(pub &'a T);

impl<T: Stored> Serialize for Written<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use crate::number::primitive::Arithmetic;
        let mut numbers = (0..T::SHAPE.count()).map(|index| self.0.number(index));
        if numbers
            .clone()
            .any(|number| matches!(number.raw(), Raw::Float(value, _) if !value.is_finite()))
        {
            return Err(ser::Error::custom(Error::not_finite()));
        } else if T::SHAPE == Shape::Scalar {
            return self.0.number(0).serialize(serializer);
        }
        let mut tuple = serializer.serialize_tuple(T::SHAPE.count())?;
        numbers.try_for_each(|number| tuple.serialize_element(&number))?;
        tuple.end()
    }
}

/// A type may have so many bases that its unit could not be read back.
fn code<S: Serializer>(unit: &dyn Display) -> Result<Code, S::Error> {
    Code::format(unit).ok_or_else(|| ser::Error::custom(Error::without_text(FaultKind::TooLong)))
}

pub fn write<T: Stored, S: Serializer>(
    value: &T,
    unit: &dyn Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut fields = serializer.serialize_struct(NAME, FIELDS.len())?;
    fields.serialize_field("value", &Written(value))?;
    fields.serialize_field("unit", code::<S>(unit)?.as_str())?;
    fields.end()
}

pub fn write_own<T: Stored, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    write(value, &fmt::from_fn(|f| value.write_unit(f)), serializer)
}

/// What a field's adapter changes about reading.
#[derive(Clone, Copy, PartialEq)]
pub enum Reading {
    Strict,
    Lenient,
    /// A bare number is in this unit.
    Bare(&'static str),
}

pub struct Reader<T>(pub Reading, pub PhantomData<T>);

impl<'de, T: Stored> DeserializeSeed<'de> for Reader<T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        match self.0 {
            _ if deserializer.is_human_readable() => deserializer.deserialize_any(self),
            Reading::Bare(_) => self.bare(&Value::<T>(PhantomData).deserialize(deserializer)?),
            _ => deserializer.deserialize_struct(NAME, FIELDS, Pair(self)),
        }
    }
}

impl<T: Stored> Reader<T> {
    fn unit(&self, text: &str) -> Result<Unit, Error> {
        if self.0 == Reading::Lenient { lenient_unit::<T>(text) } else { strict_unit::<T>(text) }
    }

    fn build<E: de::Error>(numbers: &Numbers, unit: Result<Unit, Error>) -> Result<T, E> {
        let decimals = numbers
            .each_ref()
            .map(|digits| Decimal::parse(digits.as_str()).unwrap_or(Decimal::new(false, 0, 0)));
        unit.and_then(|unit| T::read(&decimals[..T::SHAPE.count()], unit)).map_err(refusal)
    }

    fn bare<E: de::Error>(&self, numbers: &Numbers) -> Result<T, E> {
        match self.0 {
            Reading::Bare(unit) => Self::build(numbers, unit.parse()),
            _ => Err(E::custom(
                "a bare number has no unit; write a string such as \"9.81 m/s2\", or a `value` and a `unit`",
            )),
        }
    }
}

macro_rules! visit_numbers {
    ($($method:ident $ty:ty)*) => {$(
        fn $method<E: de::Error>(self, value: $ty) -> Result<T, E> {
            match T::SHAPE {
                Shape::Scalar => self.bare(&[Number::<T>(PhantomData).$method(value)?; Shape::MAX_COUNT]),
                shape => Err(E::custom(format_args!("expected {} numbers, and found one", shape.count()))),
            }
        }
    )*};
}

impl<'de, T: Stored> Visitor<'de> for Reader<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a `value` with a `unit`, or a string such as \"9.81 m/s2\"")
    }

    visit_numbers!(visit_i64 i64 visit_u64 u64 visit_i128 i128 visit_u128 u128 visit_f32 f32 visit_f64 f64);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        (if self.0 == Reading::Lenient { read_lenient(text, None) } else { read_strict(text) })
            .map_err(refusal)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<T, A::Error> {
        match T::SHAPE {
            Shape::Scalar => Pair(self).visit_seq(items),
            _ => self.bare(&Value::<T>(PhantomData).visit_seq(items)?),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<T, A::Error> {
        let (mut value, mut unit, mut code, mut system) = (None, None, None, None);
        let read_code = |text: &str| {
            Ok((text.parse(), text != "1" && text.bytes().all(|byte| byte.is_ascii_digit())))
        };
        while let Some(field) = fields.next_key_seed(Key)? {
            let repeated = match field {
                Field::Value => {
                    value.replace(fields.next_value_seed(Value::<T>(PhantomData))?).is_some()
                }
                // A display `unit` need not be UCUM, so its error waits until there is no `code`.
                Field::Unit => {
                    let text = Text("a unit", |text: &str| Ok(self.unit(text)));
                    unit.replace(fields.next_value_seed(Nullable(text))?).is_some()
                }
                Field::Code => code
                    .replace(fields.next_value_seed(Nullable(Text("a UCUM code", read_code)))?)
                    .is_some(),
                Field::System => system
                    .replace(fields.next_value_seed(Nullable(Text("a code system", check_system)))?)
                    .is_some(),
                Field::JsonNumber if T::SHAPE == Shape::Scalar => {
                    return self.bare(&[json_number(&mut fields)?; Shape::MAX_COUNT]);
                }
                Field::JsonNumber => {
                    return Err(de::Error::invalid_length(1, &Value::<T>(PhantomData)));
                }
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
            Some((code, _)) => Self::build(&value, code),
            None => {
                Self::build(&value, unit.flatten().ok_or_else(|| de::Error::missing_field("unit"))?)
            }
        }
    }
}

/// Reads the two fields by position, as binary formats hold them.
struct Pair<T>(Reader<T>);

impl<'de, T: Stored> Visitor<'de> for Pair<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a value and a unit")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<T, A::Error> {
        let value = items
            .next_element_seed(Value::<T>(PhantomData))?
            .ok_or_else(|| de::Error::invalid_length(0, &self))?;
        let unit = items.next_element_seed(Text("a unit", |text: &str| self.0.unit(text)))?;
        let unit = unit.ok_or_else(|| de::Error::invalid_length(1, &self))?;
        match items.next_element::<IgnoredAny>()? {
            None => Reader::build(&value, Ok(unit)),
            Some(_) => Err(de::Error::invalid_length(3, &self)),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<T, A::Error> {
        self.0.visit_map(fields)
    }
}

macro_rules! stored {
    ($([$($generics:tt)*] $ty:ty;)*) => {$(
        impl<$($generics)*> Serialize for $ty {
            fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
                write_own(self, serializer)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $ty {
            fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
                Reader(Reading::Strict, PhantomData).deserialize(deserializer)
            }
        }
    )*};
}

stored! {
    [D: Dimension, V: Components<Scalar: StoredNumber>] Quantity<D, V>;
    [D: Dimension, V: Float + StoredNumber] Point<D, V>;
    [D: Dimension, V: Float + StoredNumber, S: LevelScale<D>] Level<D, V, S>;
    [S: Scale, V: StoredNumber] Scaled<S, V>;
    [] DynQuantity;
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
