//! Writes and reads the `value` field. A number waits for its unit, and loses no digit meanwhile.

use super::Text;
use super::fields::{Field, Key};
use crate::convert::Exact;
use crate::error::{Error, finite};
use crate::number::Shape;
use crate::number::primitive::{Arithmetic, Range, Raw};
use crate::typed::measured::{Layout, Measured};
use core::fmt;
use serde::de::{
    self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor,
};
use serde::ser::{self, Serialize, SerializeTuple, Serializer};
use ucum_syntax::buffer::Buffer;
use ucum_syntax::number::{Decimal, Width};

/// Evaluates `$body` with `$number` as the type that has this name.
macro_rules! with_number_type {
    ($name:expr, $number:ident => $body:expr) => {
        with_number_type!(@each $name, $number => $body; i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32)
    };
    (@each $name:expr, $number:ident => $body:expr; $($ty:ident)*) => {
        match $name {
            $(stringify!($ty) => { type $number = $ty; $body })*
            _ => { type $number = f64; $body }
        }
    };
}

/// The numbers of a value. NaN and infinity are refused, since JSON would write them as `null`.
pub struct Written {
    pub numbers: [Raw; Shape::MAX_COUNT],
    layout: &'static Layout,
}

impl Written {
    pub fn new(layout: &'static Layout, number: impl Fn(usize) -> Raw) -> Self {
        Self {
            numbers: core::array::from_fn(|index| number(index.min(layout.shape.count() - 1))),
            layout,
        }
    }

    pub fn of<T: Measured>(value: &T) -> Self {
        Self::new(const { &T::LAYOUT }, |index| value.raw_number(index))
    }
}

impl Serialize for Written {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Layout { shape, name, .. } = *self.layout;
        if self
            .numbers
            .iter()
            .any(|number| matches!(number, Raw::Float(value, _) if !value.is_finite()))
        {
            return Err(ser::Error::custom(Error::not_finite()));
        } else if shape == Shape::Scalar {
            return with_number_type!(name, N => N::from_raw(self.numbers[0]).serialize(serializer));
        }
        let mut tuple = serializer.serialize_tuple(shape.count())?;
        for &number in &self.numbers[..shape.count()] {
            match number {
                Raw::Float(value, Width::F32) => tuple.serialize_element(&(value as f32))?,
                _ => tuple.serialize_element(&f64::from_raw(number))?,
            }
        }
        tuple.end()
    }
}

/// A number as a format handed it over.
#[derive(Clone, Copy)]
pub enum Given {
    Raw(Raw),
    /// Decimal text.
    Digits(Buffer<46>),
}

pub type Numbers = [Given; Shape::MAX_COUNT];

impl Given {
    pub fn exact(&self) -> Exact<'_> {
        let exact = match self {
            Self::Raw(raw) => Exact::of(*raw).ok(),
            Self::Digits(digits) => Decimal::parse(digits.as_str()).map(Exact::Decimal),
        };
        exact.expect("a number is checked when it is read")
    }
}

/// Reads one number for a type of this layout.
#[derive(Clone, Copy)]
pub struct Number(pub &'static Layout);

impl<'de> DeserializeSeed<'de> for Number {
    type Value = Given;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Given, D::Error> {
        // JSON hands over an integer of more than 64 bits as a float, unless it is asked for one.
        let is_wide =
            matches!(self.0.range, Range::Integers { above, .. } if above > u64::MAX.into());
        if deserializer.is_human_readable() && !is_wide {
            return deserializer.deserialize_any(self);
        }
        self.checked(with_number_type!(self.0.name, N => N::deserialize(deserializer)?.raw()))
    }
}

/// Reads the value of a [`Field::JsonNumber`].
pub fn json_number<'de, A: MapAccess<'de>>(map: &mut A) -> Result<Given, A::Error> {
    let copy = |text: &str| Ok(Buffer::copy_of(text).filter(|_| Decimal::parse(text).is_some()));
    let digits = map.next_value_seed(Text("a number", copy))?;
    digits
        .map(Given::Digits)
        .ok_or_else(|| de::Error::custom("expected a number of at most 46 characters"))
}

impl Number {
    fn checked<E: de::Error>(self, raw: Raw) -> Result<Given, E> {
        if let Raw::Float(value, _) = raw {
            finite(value).map_err(super::refusal)?;
            let has_many_digits = || {
                value.abs() >= 1e15 || Decimal::shortest(value, Width::F64).head >= 10u64.pow(15)
            };
            if matches!(self.0.range, Range::Integers { .. }) && has_many_digits() {
                return Err(E::custom(
                    "a float this long may have lost digits; write an integer that fits, or a string with its unit",
                ));
            }
        }
        Ok(Given::Raw(raw))
    }
}

macro_rules! visit_numbers {
    ($($method:ident $ty:ty)*) => {$(
        fn $method<E: de::Error>(self, value: $ty) -> Result<Given, E> {
            self.checked(value.raw())
        }
    )*};
}

impl<'de> Visitor<'de> for Number {
    type Value = Given;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    visit_numbers!(visit_i64 i64 visit_u64 u64 visit_i128 i128 visit_u128 u128 visit_f32 f32 visit_f64 f64);

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Given, A::Error> {
        match map.next_key_seed(Key) {
            Ok(Some(Field::JsonNumber)) => json_number(&mut map),
            _ => Err(de::Error::invalid_type(de::Unexpected::Map, &self)),
        }
    }
}

/// Reads all the numbers of a type: one, or a tuple of them.
#[derive(Clone, Copy)]
pub struct Value(pub &'static Layout);

impl<'de> DeserializeSeed<'de> for Value {
    type Value = Numbers;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Numbers, D::Error> {
        match self.0.shape {
            Shape::Scalar => Ok([Number(self.0).deserialize(deserializer)?; Shape::MAX_COUNT]),
            shape => deserializer.deserialize_tuple(shape.count(), self),
        }
    }
}

impl<'de> Visitor<'de> for Value {
    type Value = Numbers;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of {} numbers", self.0.shape.count())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Numbers, A::Error> {
        let (count, mut numbers) = (self.0.shape.count(), [Given::Raw(0.raw()); Shape::MAX_COUNT]);
        for (index, number) in numbers[..count].iter_mut().enumerate() {
            *number = items
                .next_element_seed(Number(self.0))?
                .ok_or_else(|| de::Error::invalid_length(index, &self))?;
        }
        // Some formats would drop further numbers in silence.
        match items.next_element::<IgnoredAny>()? {
            None => Ok(numbers),
            Some(_) => {
                Err(de::Error::custom(format_args!("the list has more than {count} numbers")))
            }
        }
    }
}
