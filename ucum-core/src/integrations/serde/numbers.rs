//! Reads the `value` field as decimal text, so that it can wait for its unit and lose no digit.

use super::Text;
use super::fields::{Field, Key};
use super::quantities::Stored;
use crate::number::Shape;
use crate::number::primitive::{Arithmetic, Range, Raw};
use core::fmt;
use core::marker::PhantomData;
use serde::de::{
    self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor,
};
use ucum_syntax::buffer::Buffer;
use ucum_syntax::number::{Decimal, Width};

pub type Digits = Buffer<46>;
pub type Numbers = [Digits; Shape::MAX_COUNT];

/// Reads one number for a `T`.
pub struct Number<T>(pub PhantomData<T>);

impl<'de, T: Stored> DeserializeSeed<'de> for Number<T> {
    type Value = Digits;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Digits, D::Error> {
        // JSON hands over an integer of more than 64 bits as a float, unless it is asked for one.
        let is_wide =
            matches!(T::Number::RANGE, Range::Integers { above, .. } if above > u64::MAX.into());
        if deserializer.is_human_readable() && !is_wide {
            return deserializer.deserialize_any(self);
        }
        match T::Number::deserialize(deserializer)?.raw() {
            Raw::Integer(wide) => {
                digits(format_args!("{}{}", if wide.negative { "-" } else { "" }, wide.magnitude))
            }
            Raw::Float(value, Width::F32) => self.visit_f32(value as f32),
            Raw::Float(value, _) => self.visit_f64(value),
        }
    }
}

fn digits<E: de::Error>(number: impl fmt::Display) -> Result<Digits, E> {
    Digits::format(number).ok_or_else(|| E::custom("the number is too long"))
}

/// Reads the value of a [`Field::JsonNumber`].
pub fn json_number<'de, A: MapAccess<'de>>(map: &mut A) -> Result<Digits, A::Error> {
    let copy = |text: &str| Ok(Digits::copy_of(text).filter(|_| Decimal::parse(text).is_some()));
    map.next_value_seed(Text("a number", copy))?
        .ok_or_else(|| de::Error::custom("expected a number of at most 46 characters"))
}

impl<T: Stored> Number<T> {
    fn float<E: de::Error>(value: f64, text: fmt::Arguments<'_>) -> Result<Digits, E> {
        crate::error::finite(value).map_err(super::refusal)?;
        let has_many_digits =
            || value.abs() >= 1e15 || Decimal::shortest(value, Width::F64).head >= 10u64.pow(15);
        if matches!(T::Number::RANGE, Range::Integers { .. }) && has_many_digits() {
            return Err(E::custom(
                "a float this long may have lost digits; write an integer that fits, or a string with its unit",
            ));
        }
        digits(text)
    }
}

macro_rules! visit_integers {
    ($($method:ident $ty:ty)*) => {$(
        fn $method<E: de::Error>(self, value: $ty) -> Result<Digits, E> {
            digits(value)
        }
    )*};
}

impl<'de, T: Stored> Visitor<'de> for Number<T> {
    type Value = Digits;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    visit_integers!(visit_i64 i64 visit_u64 u64 visit_i128 i128 visit_u128 u128);

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Digits, A::Error> {
        match map.next_key_seed(Key) {
            Ok(Some(Field::JsonNumber)) => json_number(&mut map),
            _ => Err(de::Error::invalid_type(de::Unexpected::Map, &self)),
        }
    }

    fn visit_f32<E: de::Error>(self, value: f32) -> Result<Digits, E> {
        Self::float(value.into(), format_args!("{value:e}"))
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Digits, E> {
        Self::float(value, format_args!("{value:e}"))
    }
}

/// Reads all the numbers of a `T`: one, or a tuple of them.
pub struct Value<T>(pub PhantomData<T>);

impl<'de, T: Stored> DeserializeSeed<'de> for Value<T> {
    type Value = Numbers;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Numbers, D::Error> {
        match T::SHAPE {
            Shape::Scalar => {
                Ok([Number::<T>(PhantomData).deserialize(deserializer)?; Shape::MAX_COUNT])
            }
            shape => deserializer.deserialize_tuple(shape.count(), self),
        }
    }
}

impl<'de, T: Stored> Visitor<'de> for Value<T> {
    type Value = Numbers;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of {} numbers", T::SHAPE.count())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Numbers, A::Error> {
        let mut numbers = [Digits::new(); Shape::MAX_COUNT];
        for (index, number) in numbers[..T::SHAPE.count()].iter_mut().enumerate() {
            *number = items
                .next_element_seed(Number::<T>(PhantomData))?
                .ok_or_else(|| de::Error::invalid_length(index, &self))?;
        }
        // Some formats would drop further numbers in silence.
        match items.next_element::<IgnoredAny>()? {
            None => Ok(numbers),
            Some(_) => Err(de::Error::custom(format_args!(
                "the list has more than {} numbers",
                T::SHAPE.count()
            ))),
        }
    }
}
