//! Writes and reads the `value` field. A number is kept exactly until its unit has been read.

use super::fields::{FieldName, FieldNameSeed, inner};
use super::{TRY_TEXT, TextSeed, is_buffered, outer_name};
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
use ucum_exact::buffer::Buffer;
use ucum_exact::display::printer;
use ucum_exact::number::{Decimal, Width};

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
#[derive(Clone, Copy)]
pub struct WrittenNumbers {
    pub numbers: [Raw; Shape::MAX_COUNT],
    pub layout: &'static Layout,
}

impl WrittenNumbers {
    pub fn new(layout: &'static Layout, number: impl Fn(usize) -> Raw) -> Self {
        Self {
            numbers: core::array::from_fn(|index| number(index.min(layout.shape.count() - 1))),
            layout,
        }
    }

    pub fn check_finite(&self) -> Result<(), Error> {
        self.numbers.iter().try_for_each(|number| {
            if let Raw::Float(value, _) = number { finite(*value).map(drop) } else { Ok(()) }
        })
    }

    pub fn of<T: Measured>(value: &T) -> Self {
        Self::new(const { &T::LAYOUT }, |index| value.raw_number(index))
    }
}

impl Serialize for WrittenNumbers {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.check_finite().map_err(ser::Error::custom)?;
        self.write_unchecked(serializer)
    }
}

impl WrittenNumbers {
    pub fn write_unchecked<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Layout { shape, name, .. } = *self.layout;
        if shape == Shape::Scalar {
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
pub enum GivenNumber {
    Raw(Raw),
    /// Decimal text, whose exponent takes the place of any zeros at its ends.
    Digits(Buffer<54>),
}

pub type GivenNumbers = [GivenNumber; Shape::MAX_COUNT];

impl GivenNumber {
    /// It is `None` unless the text is one number.
    pub fn of_text(text: &str) -> Option<Result<Self, Error>> {
        let number = Decimal::parse(text.trim())?;
        let tail = number.tail.bytes().filter(u8::is_ascii_digit).map(char::from);
        let zeros = tail.clone().rev().take_while(|&digit| digit == '0').count();
        let digits = Buffer::format(printer(|f| {
            write!(f, "{}{}", if number.negative { "-" } else { "" }, number.head)?;
            tail.clone()
                .take(tail.clone().count() - zeros)
                .try_for_each(|digit| write!(f, "{digit}"))?;
            write!(f, "e{}", number.exponent + zeros as i64)
        }));
        Some(digits.map(Self::Digits).ok_or(Error::fixed(
            crate::ErrorKind::Limit,
            &["the number has more than 46 digits", "write it in one string with its unit"],
        )))
    }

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
pub struct NumberSeed {
    pub layout: &'static Layout,
    /// Whether the format is known to say what it holds, as it does if it names its fields.
    pub is_described: bool,
}

impl<'de> DeserializeSeed<'de> for NumberSeed {
    type Value = GivenNumber;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<GivenNumber, D::Error> {
        // JSON hands over an integer of more than 64 bits as a float, unless it is asked for one.
        let is_wide =
            matches!(self.layout.range, Range::Integers { above, .. } if above > u64::MAX.into());
        // These hand over a wide integer whole, and so can be asked for any number.
        let is_whole = ["serde_json::value::", "toml", "serde_yaml"]
            .iter()
            .any(|name| outer_name::<D>().trim_start_matches('&').starts_with(name));
        if is_buffered::<D>()
            || is_whole
            || ((self.is_described || deserializer.is_human_readable()) && !is_wide)
        {
            return deserializer.deserialize_any(self);
        }
        self.checked(with_number_type!(self.layout.name, N => N::deserialize(deserializer)?.raw()))
    }
}

impl NumberSeed {
    pub const fn of(layout: &'static Layout) -> Self {
        Self { layout, is_described: false }
    }

    fn checked<E: de::Error>(self, raw: Raw) -> Result<GivenNumber, E> {
        if let Raw::Float(value, _) = raw {
            finite(value).map_err(super::refusal)?;
            let has_many_digits = || {
                value.abs() >= 1e15 || Decimal::shortest(value, Width::F64).head >= 10u64.pow(15)
            };
            if matches!(self.layout.range, Range::Integers { .. }) && has_many_digits() {
                return Err(E::custom(
                    "a float this long may have lost digits; write an integer that fits, or a string with its unit, as `stored::text` does",
                ));
            }
        }
        Ok(GivenNumber::Raw(raw))
    }
}

macro_rules! visit_numbers {
    ($($method:ident $ty:ty)*) => {$(
        fn $method<E: de::Error>(self, value: $ty) -> Result<GivenNumber, E> {
            self.checked(value.raw())
        }
    )*};
}

impl<'de> Visitor<'de> for NumberSeed {
    type Value = GivenNumber;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    visit_numbers!(visit_i64 i64 visit_u64 u64 visit_i128 i128 visit_u128 u128 visit_f32 f32 visit_f64 f64);

    /// XML and query strings hold nothing but text.
    fn visit_str<E: de::Error>(self, text: &str) -> Result<GivenNumber, E> {
        GivenNumber::of_text(text)
            .ok_or_else(|| E::invalid_value(de::Unexpected::Str(text), &self))?
            .map_err(super::refusal)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<GivenNumber, A::Error> {
        match map.next_key_seed(FieldNameSeed) {
            Ok(Some(FieldName::Inner(_))) => {
                let given = inner(
                    map,
                    TextSeed("a number", |text: &str| GivenNumber::of_text(text).transpose()),
                )?;
                given.ok_or_else(|| de::Error::custom("expected a number"))
            }
            _ => Err(de::Error::invalid_type(de::Unexpected::Map, &self)),
        }
    }
}

/// Reads all the numbers of a type: one, or a tuple of them.
#[derive(Clone, Copy)]
pub struct ValueSeed(pub NumberSeed);

impl<'de> DeserializeSeed<'de> for ValueSeed {
    type Value = GivenNumbers;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<GivenNumbers, D::Error> {
        match self.0.layout.shape {
            Shape::Scalar => Ok([self.0.deserialize(deserializer)?; Shape::MAX_COUNT]),
            shape => deserializer.deserialize_tuple(shape.count(), self),
        }
    }
}

impl<'de> Visitor<'de> for ValueSeed {
    type Value = GivenNumbers;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of {} numbers; {TRY_TEXT}", self.0.layout.shape.count())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<GivenNumbers, A::Error> {
        let (count, mut numbers) =
            (self.0.layout.shape.count(), [GivenNumber::Raw(0.raw()); Shape::MAX_COUNT]);
        for (index, number) in numbers[..count].iter_mut().enumerate() {
            *number = items
                .next_element_seed(self.0)?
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
