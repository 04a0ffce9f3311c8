//! Reads an uncertain value.

use super::Uncertain;
use crate::convert::{Exact, Route};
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

/// A value and its deviation as they are held, and the size of the text's unit in the held one. A text with no deviation is exact.
pub fn read(text: &str, reader: &AmountReader<'_>) -> Result<[f64; 3], Error> {
    Error::check_length(text)?;
    let Some(spread) = reader.spread(text).map_err(|error| about(text, error))? else {
        return Ok([f64::from_raw(reader.whole(text)?.numbers[0]), 0.0, 1.0]);
    };
    let held = || {
        if spread.notation == Notation::Uneven {
            return Err(malformed(&[
                "a deviation is the same on both sides",
                "read a tolerance as an `Interval`",
            ]));
        }
        let value = f64::from_raw(reader.convert(&spread.value, &spread.unit)?.numbers[0]);
        let route = match &spread.unit {
            GivenIn::Unit(unit) if unit.meaning.mapping.affine().is_some() => {
                reader.layout.route_from(unit).ok()
            }
            _ => None,
        };
        let affine =
            Affine::linear(route.as_ref().and_then(Route::affine).ok_or_else(uneven_scale)?.slope);
        let deviation = Exact::Rational(&spread.reach[1]).rounded(&affine, Width::F64);
        let sizes = deviation.zip(affine.slope.round(Width::F64));
        sizes
            .map(|(deviation, size)| [value, deviation, size])
            .ok_or_else(|| Error::out_of_range(Width::F64))
    };
    held().map_err(|error| about(text, error))
}

macro_rules! readers {
    ($([$($generics:tt)*] $ty:ty, $plain:ty, $new:path;)*) => {$(
        /// Reads `9.81 ± 0.02 m/s2`, `9.81(2) m/s2` and their kin, with strict units, as a new source.
        impl<$($generics)*, const N: usize> FromStr for $ty {
            type Err = Error;
            fn from_str(text: &str) -> Result<Self, Error> {
                let [value, deviation, _] = read(text, &AmountReader::new(&<$plain>::LAYOUT, None))?;
                Ok($new(Uncertain::new(value, deviation)))
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*, const N: usize> Readable for $ty {
            fn from_known_text(text: &str, knowledge: Lenient<'_>) -> Result<Self, Error> {
                let [value, deviation, _] = read(text, &AmountReader::new(&<$plain>::LAYOUT, Some(knowledge)))?;
                Ok($new(Uncertain::new(value, deviation)))
            }
        }
    )*};
}

readers! {
    [D: Dimension] Quantity<D, Uncertain<N>>, Quantity<D>, Quantity::holding;
    [D: Dimension, O: Origin<D>] Point<D, Uncertain<N>, O>, Point<D, f64, O>, Point::holding;
}
