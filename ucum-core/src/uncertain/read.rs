//! Reads an uncertain value.

use super::Uncertain;
use crate::convert::Exact;
use crate::dimension::Dimension;
use crate::error::{Error, ErrorKind};
use crate::number::primitive::Arithmetic;
use crate::text::read::Readable;
use crate::text::read::amounts::{AmountReader, about, malformed};
use crate::text::read::apart::GivenIn;
use crate::text::read::lenient::Lenient;
use crate::text::read::spread::Notation;
use crate::typed::measured::Measured;
use crate::typed::origins::Origin;
use crate::typed::point::Point;
use crate::typed::quantity::Quantity;
use core::str::FromStr;
use ucum_exact::conversion::Affine;
use ucum_exact::number::Width;

pub fn uneven_scale() -> Error {
    let words = &[
        "a deviation on this scale is not the same on both sides of the value",
        "give it in a linear unit",
    ];
    Error::fixed(ErrorKind::SpecialUnit, words)
}

/// A value and its deviation, as they are held. A text with no deviation is exact.
pub fn read(text: &str, reader: &AmountReader<'_>) -> Result<[f64; 2], Error> {
    Error::check_length(text)?;
    let Some(spread) = reader.spread(text).map_err(|error| about(text, error))? else {
        return Ok([f64::from_raw(reader.whole(text)?.numbers[0]), 0.0]);
    };
    let held = || {
        if spread.notation == Notation::Uneven {
            return Err(malformed(&[
                "a deviation is the same on both sides",
                "read a tolerance as an `Interval`",
            ]));
        }
        let value = f64::from_raw(reader.convert(&spread.value, &spread.unit)?.numbers[0]);
        let size =
            if let GivenIn::Unit(unit) = &spread.unit { unit.meaning.mapping.line() } else { None };
        let line = Affine::linear(size.ok_or_else(uneven_scale)?.0);
        let deviation = Exact::Rational(&spread.reach[1]).rounded(&line, Width::F64);
        Ok([value, deviation.ok_or_else(|| Error::out_of_range(Width::F64))?])
    };
    held().map_err(|error| about(text, error))
}

macro_rules! readers {
    ($([$($generics:tt)*] $ty:ty, $plain:ty, $new:path;)*) => {$(
        /// Reads `9.81 ± 0.02 m/s2`, `9.81(2) m/s2` and their kin, with strict units, as a new source.
        impl<$($generics)*, const N: usize> FromStr for $ty {
            type Err = Error;
            fn from_str(text: &str) -> Result<Self, Error> {
                let [value, deviation] = read(text, &AmountReader::new(&<$plain>::LAYOUT, None))?;
                Ok($new(Uncertain::new(value, deviation)))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*, const N: usize> Readable for $ty {
            fn from_known_text(text: &str, knowledge: Lenient<'_>) -> Result<Self, Error> {
                let [value, deviation] = read(text, &AmountReader::new(&<$plain>::LAYOUT, Some(knowledge)))?;
                Ok($new(Uncertain::new(value, deviation)))
            }
        }
    )*};
}

readers! {
    [D: Dimension] Quantity<D, Uncertain<N>>, Quantity<D>, Quantity::holding;
    [D: Dimension, O: Origin<D>] Point<D, Uncertain<N>, O>, Point<D, f64, O>, Point::holding;
}
