//! Writes and reads a field as a bare number in coherent SI units, which is how `uom` stores every quantity.
//!
//! One adapter serves every dimension. The file then has no unit, so nothing checks what it holds: for new
//! files, prefer the standard form.
//!
//! ```
//! # use ucum_core::prelude::*;
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Train {
//!     #[serde(with = "ucum_core::stored::si")]
//!     lengths: Vec<Quantity<Length>>,
//! }
//!
//! let train = Train { lengths: unit!([2500, 1800] "cm").into() };
//! assert_eq!(serde_json::to_string(&train)?, r#"{"lengths":[25.0,18.0]}"#);
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! Infinities and NaN pass in binary formats, and in YAML, TOML, RON and CSV. In any other they are refused, since
//! JSON would write `null`. The field is a `Quantity` or a `Point`, or a [container](super::Container) of them.

use super::adapters::{Adaptable, way};
use super::numbers::WrittenNumbers;
use super::outer_name;
use super::reader::Adapter;
use crate::number::Shape;
use crate::number::primitive::{Arithmetic, Range, Raw};
use crate::typed::measured::{Layout, Measured};
use core::fmt;
use serde::de::{self, DeserializeSeed, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serializer, ser};
use ucum_exact::number::{Decimal, Magnitude, Width};
use ucum_syntax::unit::Mapping;

/// Writes the bare number.
///
/// # Errors
///
/// If the type does not hold a float in SI, or the format has no way to write its number.
pub fn serialize<F: Adaptable, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
    const { assert_si::<F>() };
    field.write(Adapter::Si, serializer)
}

/// Reads a bare number.
///
/// # Errors
///
/// If the type does not hold a float in SI, or the data has no number that fits it.
pub fn deserialize<'de, F: Adaptable, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<F, D::Error> {
    const { assert_si::<F>() };
    F::read::<Own, D>(deserializer)
}

const fn assert_si<F: Adaptable>() {
    assert!(
        !F::IS_IN_SYSTEM,
        "`stored::si` cannot take a quantity in a unit system, whose number is not in SI; leave the adapter out"
    );
}

way!(Own: Adapter::Si);

/// The crates of text formats that have a spelling for infinity.
const WITH_INFINITY: [&str; 6] =
    ["serde_yaml", "serde_yml", "serde_norway", "toml", "ron::", "csv::"];

const NOT_SI: &str = "`stored::si` takes a `Quantity` or a `Point`, which hold floats in SI";

fn width(layout: &Layout) -> Option<Width> {
    let is_si = layout.dimension.is_some()
        && layout.decibels.is_none()
        && layout.mapping == Mapping::COHERENT;
    if let (Range::Floats(width), true) = (layout.range, is_si) { Some(width) } else { None }
}

pub(super) fn write<S: Serializer>(
    numbers: &WrittenNumbers,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    width(numbers.layout).ok_or_else(|| ser::Error::custom(NOT_SI))?;
    let has_infinity = WITH_INFINITY.iter().any(|name| outer_name::<S::Error>().starts_with(name));
    if serializer.is_human_readable() && !has_infinity {
        numbers.check_finite().map_err(ser::Error::custom)?;
    }
    numbers.write_unchecked(serializer)
}

pub(super) fn read<'de, T: Measured, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let float = FloatSeed(width(&T::LAYOUT).ok_or_else(|| de::Error::custom(NOT_SI))?);
    let numbers = match T::LAYOUT.shape {
        Shape::Scalar => [float.deserialize(deserializer)?; Shape::MAX_COUNT],
        shape => {
            deserializer.deserialize_tuple(shape.count(), FloatsVisitor(float, shape.count()))?
        }
    };
    Ok(T::from_raw_numbers(|index| numbers[index]))
}

#[derive(Clone, Copy)]
struct FloatSeed(Width);

impl<'de> DeserializeSeed<'de> for FloatSeed {
    type Value = Raw;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Raw, D::Error> {
        match self.0 {
            // A format would narrow a number that is too large to infinity.
            Width::F32 if deserializer.is_human_readable() => {
                self.visit_f64(f64::deserialize(deserializer)?)
            }
            Width::F32 => deserializer.deserialize_f32(self),
            Width::F64 => f64::deserialize(deserializer).map(Arithmetic::raw),
        }
    }
}

/// Narrows whatever number a format holds to an `f32`.
impl Visitor<'_> for FloatSeed {
    type Value = Raw;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number")
    }

    fn visit_f32<E: de::Error>(self, number: f32) -> Result<Raw, E> {
        Ok(number.raw())
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<Raw, E> {
        let narrow = if number.is_finite() {
            Decimal::of_f64(number).times(&Magnitude::ONE, Width::F32)
        } else {
            Some(number)
        };
        narrow
            .map(|narrow| (narrow as f32).raw())
            .ok_or_else(|| super::refusal(crate::Error::out_of_range(Width::F32)))
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Raw, E> {
        self.visit_f32(number as f32)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Raw, E> {
        self.visit_f32(number as f32)
    }
}

struct FloatsVisitor(FloatSeed, usize);

impl<'de> Visitor<'de> for FloatsVisitor {
    type Value = [Raw; Shape::MAX_COUNT];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of {} numbers", self.1)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        let mut numbers = [0f64.raw(); Shape::MAX_COUNT];
        for (index, number) in numbers[..self.1].iter_mut().enumerate() {
            *number = items
                .next_element_seed(self.0)?
                .ok_or_else(|| de::Error::invalid_length(index, &self))?;
        }
        match items.next_element::<de::IgnoredAny>()? {
            None => Ok(numbers),
            Some(_) => Err(de::Error::invalid_length(self.1 + 1, &self)),
        }
    }
}
