//! Checks a unit against a type's layout, and converts numbers in that unit to those that the type holds.

use super::marks::check_kinds;
use super::mismatch::mismatch;
use super::unit::Unit;
use crate::convert::{Exact, Route};
use crate::dimension::Exponent;
use crate::dimension::list::TermList;
use crate::error::{Error, ErrorKind};
use crate::number::Shape;
use crate::number::primitive::{Range, Raw};
use crate::typed::measured::{Layout, Measured};
use crate::typed::scaled::rounding::{Failure, Rounding, Split};
use ucum_syntax::conversion::Affine;
use ucum_syntax::decibels::Logarithm;
use ucum_syntax::dimension::Exponents;
use ucum_syntax::number::{Magnitude, Rational, Width};
use ucum_syntax::report::quoted;

pub const UNCHANGED: Affine = Affine::linear(Magnitude::ONE);

pub type CheckKinds = fn(TermList, &Unit) -> Result<(), Error>;

/// Numbers that are ready for a type of some layout, and the unit that they were given in.
///
/// Readers fill their caller's, since without an allocator each copy takes over a kilobyte of stack.
pub struct Converted {
    pub numbers: [Raw; Shape::MAX_COUNT],
    pub unit: Unit,
}

impl Converted {
    #[inline(always)]
    pub fn with_unit(unit: Unit) -> Self {
        Self { numbers: [Raw::Float(0.0, Width::F64); Shape::MAX_COUNT], unit }
    }

    #[inline(always)]
    pub fn by(fill: impl FnOnce(&mut Self) -> Result<(), Error>) -> Result<Self, Error> {
        let mut converted = Self::with_unit(Unit::empty());
        fill(&mut converted).map(|()| converted)
    }

    #[inline(always)]
    pub fn into_value<T: Measured>(self) -> T {
        let mut value = T::from_raw_numbers(|index| self.numbers[index]);
        value.keep_unit(self.unit.terms, self.unit.meaning);
        value
    }
}

impl Layout {
    /// The way from numbers in `unit` to those that are held.
    #[cfg(any(feature = "alloc", feature = "serde"))]
    pub fn route_from(&self, unit: &Unit) -> Result<Route, Error> {
        self.check(unit, Some(check_kinds))?;
        self.route(unit)
    }

    /// Converts as many numbers as the shape has.
    pub fn convert(&self, numbers: &[Exact<'_>], unit: Unit) -> Result<Converted, Error> {
        let mut converted = Converted::with_unit(unit);
        self.check(&converted.unit, Some(check_kinds))?;
        self.convert_checked(numbers, &mut converted).map(|()| converted)
    }

    /// Refuses a unit that numbers of this layout cannot be in. A type without kinds needs no check for them.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn check(&self, unit: &Unit, kinds: Option<CheckKinds>) -> Result<(), Error> {
        let Some(list) = self.dimension else { return Ok(()) };
        let mut dimension = Exponents::NONE;
        if let Err(kind) = list.multiply_into(&mut dimension, Exponent::ONE) {
            Err(Error::without_text(kind))
        } else if *unit.bases() != dimension {
            Err(mismatch(
                &[unit],
                &dimension,
                &format_args!("the unit {} has the wrong dimension", quoted(unit)),
            ))
        } else if self.decibels == Some(Logarithm::Rate) {
            let message = format_args!("the unit {} has no decibels", quoted(unit));
            Err(Error::new(ErrorKind::SpecialUnit, &message, &"write it as in `dB/m`"))
        } else if let Some(found) = self.other_origin(unit) {
            Err(self.wrong_origin(unit, found))
        } else if self.may_be_difference && unit.meaning.mapping.has_offset() {
            let message =
                format_args!("a `Quantity` may be a difference, so it cannot be in `{unit}`");
            let advice = "use a `Point`, or write a difference in `K` or `[degR]`";
            Err(Error::new(ErrorKind::SpecialUnit, &message, &advice))
        } else {
            kinds.filter(|_| list.has_kind()).map_or(Ok(()), |check| check(list, unit))
        }
    }

    #[inline(always)]
    fn route(&self, unit: &Unit) -> Result<Route, Error> {
        let (given, held) = (&unit.meaning.mapping, &self.mapping());
        // Factors too large to keep exact would not quite cancel.
        match self.dimension.is_none() || given == held {
            true => Ok(Route::Straight(UNCHANGED)),
            false => Route::new(given, held, &Magnitude::ONE),
        }
    }

    /// Converts numbers in a unit that has passed [`check`](Self::check).
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn convert_checked(
        &self,
        numbers: &[Exact<'_>],
        into: &mut Converted,
    ) -> Result<(), Error> {
        self.round(numbers, &self.route(&into.unit)?, into)
    }

    /// This is the one place where numbers that were read are rounded.
    pub fn round(
        &self,
        numbers: &[Exact<'_>],
        route: &Route,
        into: &mut Converted,
    ) -> Result<(), Error> {
        for (held, number) in into.numbers.iter_mut().zip(numbers) {
            let rounded = match (self.range, route.line()) {
                (Range::Floats(width), Some(line)) => match number.rounded(line, width) {
                    Some(float) => Ok(Raw::Float(float, width)),
                    None => Err(Failure::Overflow { negative: false }),
                },
                (_, Some(line)) => self.integer(number, line),
                (Range::Floats(width), None) => Ok(Raw::Float(route.apply(number, width)?, width)),
                (_, None) => {
                    return Err(Error::fixed(
                        ErrorKind::SpecialUnit,
                        &["an integer cannot be read from a level", "use a linear unit"],
                    ));
                }
            };
            match rounded {
                Ok(rounded) => *held = rounded,
                Err(failure) => return Err(failure.error(self.words)),
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn integer(&self, number: &Exact<'_>, line: &Affine) -> Result<Raw, Failure> {
        let mut image = Rational::room();
        let split = Split::of(number.map(line, &mut image).map(|()| &mut image), false)?;
        split.rounded(Rounding::Exact, self.range).map(Raw::Integer)
    }
}
