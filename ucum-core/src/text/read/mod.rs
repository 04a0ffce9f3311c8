//! Reads a number and a unit from one text, into any type that can hold them.

pub mod everyday;
mod numerals;
mod strict;
mod unit;

use crate::convert::Exact;
use crate::dimension::Dimension;
use crate::dimension::list::TermList;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::typed::Converted;
use crate::dynamic::unit::Unit;
use crate::error::Error;
use crate::number::primitive::Primitive;
use crate::number::{Components, Float, Shape};
use crate::typed::level::{Level, LevelScale};
use crate::typed::measured::{Layout, Measured};
use crate::typed::point::Point;
use crate::typed::quantity::Quantity;
use crate::typed::scaled::Scaled;
use crate::typed::scaled::scale::Scale;
use core::str::FromStr;
use strict::expected_number;
use ucum_syntax::dimension::Form;
use ucum_syntax::grammar::Code;
use ucum_syntax::lenient::{Vocabulary, trim};
use ucum_syntax::number::Decimal;
use unit::known_base;

impl Layout {
    /// Reads a unit in the extended form, with the bare symbols of the type's own bases.
    pub fn strict_unit(&self, text: &str) -> Result<Unit, Error> {
        let bases = self.dimension.unwrap_or(TermList(None));
        // Two bases may share a symbol, so what `Display` wrote is recognized as a whole.
        if bases.open_bases() > 1 {
            let own = crate::DynDimension::of_list(bases)?.unit_of_type();
            if Code::format(&own).is_some_and(|shown| shown.as_str() == text) {
                return Ok(own);
            }
        }
        Unit::extended(text, bases)
    }

    pub fn lenient_unit(&self, text: &str) -> Result<Unit, Error> {
        let bases = self.dimension.unwrap_or(TermList(None));
        match self.strict_unit(text) {
            Ok(unit) if text.contains('"') => Ok(unit),
            _ => Unit::lenient(
                text,
                Some(&|word| Code::format(known_base(word, bases).ok()??.text(Form::Stored))),
            ),
        }
    }

    pub fn read_strict(&self, text: &str) -> Result<Converted, Error> {
        strict::read(text, self, &|unit| self.strict_unit(unit))
    }

    pub fn read_lenient(
        &self,
        text: &str,
        vocabulary: Option<Vocabulary<'_>>,
    ) -> Result<Converted, Error> {
        let read_unit = |unit: &str| match vocabulary {
            Some(_) => Unit::lenient(unit, vocabulary),
            None => self.lenient_unit(unit),
        };
        if self.shape != Shape::Scalar {
            return strict::read(text, self, &read_unit);
        }
        let (number, unit) = everyday::read(text, &read_unit)?;
        let number = match &number {
            Ok(digits) => Exact::Decimal(
                Decimal::parse(digits.as_str()).ok_or_else(|| expected_number(text, 0))?,
            ),
            Err(sum) => Exact::Rational(sum),
        };
        self.convert(&[number], unit).map_err(|error| error.at(text, trim(text)))
    }
}

macro_rules! readable {
    ($($ty:ty, [$($generics:tt)*];)*) => {$(
        impl<$($generics)*> $ty {
            /// Reads text as people type it, as [`DynQuantity::parse_lenient`] does, and checks
            /// its dimension. An integer must come out whole.
            pub fn parse_lenient(text: &str) -> Result<Self, Error> {
                Self::LAYOUT.read_lenient(text, None).map(Converted::into_value)
            }
        }

        /// Reads a number, a space and a strict unit of the right dimension, and converts exactly.
        /// An integer must come out whole and fit.
        impl<$($generics)*> FromStr for $ty {
            type Err = Error;
            fn from_str(text: &str) -> Result<Self, Error> {
                Self::LAYOUT.read_strict(text).map(Converted::into_value)
            }
        }
    )*};
}

readable! {
    Quantity<D, V>, [D: Dimension, V: Components];
    Point<D, V>, [D: Dimension, V: Float];
    Level<D, V, S>, [D: Dimension, V: Float, S: LevelScale<D>];
    Scaled<S, V>, [S: Scale, V: Primitive];
}

/// Reads a number, a space and a strict unit, or a bare number. The unit may also have the
/// fractional exponents and the built-in bases that `Display` writes.
impl FromStr for DynQuantity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::LAYOUT.read_strict(text).map(Converted::into_value)
    }
}

impl DynQuantity {
    /// Reads a quantity as people type or paste it. The unit is read as by
    /// [`Unit::parse_lenient`]. It also takes fractions, mixed forms, grouped digits and `dBm`.
    ///
    /// ```
    /// # use ucum_core::DynQuantity;
    /// let read = |text| DynQuantity::parse_lenient(text).map(|quantity| quantity.to_string());
    /// assert_eq!(read("9.81 m/s²")?, "9.81 m/s2");
    /// assert_eq!(read("6 ft 9 in")?, "81 [in_i]");
    /// assert_eq!(read("10 dBm")?, "-20 dB[W]");
    /// assert!(read("1,500 kg").is_err());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn parse_lenient(text: &str) -> Result<Self, Error> {
        Self::LAYOUT.read_lenient(text, None).map(Converted::into_value)
    }
}
