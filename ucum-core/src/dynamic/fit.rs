//! Checks a unit against a type's layout, and converts numbers in that unit to those that the type holds.

use super::marks::check_kinds;
use super::mismatch::mismatch;
use super::unit::Unit;
use crate::convert::{Exact, Route};
use crate::dimension::Exponent;
use crate::error::{Error, ErrorKind};
use crate::number::Shape;
use crate::number::primitive::{Range, Raw};
use crate::typed::measured::{Layout, Measured};
use crate::typed::scaled::rounding::{Failure, Rounding, Split};
use core::fmt::Display;
use ucum_syntax::conversion::Affine;
use ucum_syntax::decibels::Logarithm;
use ucum_syntax::dimension::{Exponents, Form};
use ucum_syntax::number::{Magnitude, Rational, Width};
use ucum_syntax::report::quoted;

pub const UNCHANGED: Affine = Affine::linear(Magnitude::ONE);

/// Numbers that are ready for a type of some layout. Its shape says how many count.
pub type Numbers = [Raw; Shape::MAX_COUNT];

/// Such numbers, and the unit that they were given in.
pub struct Converted {
    pub numbers: Numbers,
    unit: Unit,
}

impl Converted {
    /// What a reader gives, and what it leaves in the place for a unit.
    pub fn by(
        read: impl FnOnce(Option<&mut Unit>) -> Result<Numbers, Error>,
    ) -> Result<Self, Error> {
        let mut unit = Unit::empty();
        Ok(Self { numbers: read(Some(&mut unit))?, unit })
    }

    pub fn into_value<T: Measured>(self) -> T {
        let mut value = T::from_raw_numbers(|index| self.numbers[index]);
        value.keep_unit(self.unit.terms, self.unit.meaning);
        value
    }
}

impl Layout {
    /// The way from numbers in `unit` to those that are held.
    pub fn route_from(&self, unit: &Unit) -> Result<Route, Error> {
        self.router()(self, unit)
    }

    /// How it finds that way. Only a type with kinds checks them.
    pub const fn router(&self) -> Router {
        match self.dimension {
            Some(list) if list.has_kind() => Self::route_with_kinds,
            _ => Self::route_without_kinds,
        }
    }

    fn route_with_kinds(&self, unit: &Unit) -> Result<Route, Error> {
        let route = self.route_without_kinds(unit)?;
        self.dimension.map_or(Ok(()), |list| check_kinds(list, unit)).map(|()| route)
    }

    /// Converts as many numbers as the shape has.
    pub fn convert(&self, numbers: &[Exact<'_>], unit: Unit) -> Result<Converted, Error> {
        Ok(Converted { numbers: self.round(numbers, &self.route_from(&unit)?)?, unit })
    }

    fn route_without_kinds(&self, unit: &Unit) -> Result<Route, Error> {
        let Some(list) = self.dimension else { return Ok(Route::Straight(UNCHANGED)) };
        let (mut dimension, shown) = (Exponents::NONE, &unit.code(Form::Shown));
        if let Err(kind) = list.multiply_into(&mut dimension, Exponent::ONE) {
            Err(Error::without_text(kind))
        } else if *unit.bases() != dimension {
            Err(mismatch(
                &[unit],
                &dimension,
                &format_args!("the unit {} has the wrong dimension", quoted(shown)),
            ))
        } else {
            self.route_within_dimension(unit, shown)
        }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    fn route_within_dimension(&self, unit: &Unit, shown: &dyn Display) -> Result<Route, Error> {
        let given = &unit.meaning.mapping;
        if self.decibels == Some(Logarithm::Rate) {
            Err(Error::new(
                ErrorKind::SpecialUnit,
                &format_args!("the unit {} has no decibels", quoted(shown)),
                &"write it as in `dB/m`",
            ))
        } else if let Some(found) = self.other_origin(unit) {
            Err(self.wrong_origin(unit, found))
        } else if self.may_be_difference && given.has_offset() {
            let message =
                format_args!("a `Quantity` may be a difference, so it cannot be in `{shown}`");
            let advice = "use a `Point`, or write a difference in `K` or `[degR]`";
            Err(Error::new(ErrorKind::SpecialUnit, &message, &advice))
        } else if given.is_close_to(&self.mapping) {
            // Factors too large to keep exact would not quite cancel.
            Ok(Route::Straight(UNCHANGED))
        } else {
            Route::new(given, &self.mapping, &Magnitude::ONE)
        }
    }

    pub fn round(&self, numbers: &[Exact<'_>], route: &Route) -> Result<Numbers, Error> {
        self.round_by(self.rounder(), numbers, route)
    }

    /// How it rounds the image of a number on a straight line.
    pub const fn rounder(&self) -> Rounder {
        if matches!(self.range, Range::Floats(_)) { float } else { integer }
    }

    /// This is the one place where numbers that were read are rounded.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn round_by(
        &self,
        rounder: Rounder,
        numbers: &[Exact<'_>],
        route: &Route,
    ) -> Result<Numbers, Error> {
        let mut all: Numbers = [Raw::Float(0.0, Width::F64); Shape::MAX_COUNT];
        for (held, number) in all.iter_mut().zip(numbers) {
            *held = match (route.line().map(|line| rounder(number, line, &self.range)), self.range)
            {
                (Some(Ok(rounded)), _) => rounded,
                (Some(Err(failure)), _) => return Err(failure.error(self.words)),
                (None, Range::Floats(width)) => Raw::Float(route.apply(number, width)?, width),
                (None, _) => {
                    return Err(Error::fixed(
                        ErrorKind::SpecialUnit,
                        &["an integer cannot be read from a level", "use a linear unit"],
                    ));
                }
            };
        }
        Ok(all)
    }
}

pub type Router = fn(&Layout, &Unit) -> Result<Route, Error>;
pub type Rounder = fn(&Exact<'_>, &Affine, &Range) -> Result<Raw, Failure>;

fn float(number: &Exact<'_>, line: &Affine, range: &Range) -> Result<Raw, Failure> {
    let width = if let Range::Floats(width) = *range { width } else { Width::F64 };
    let rounded = number.rounded(line, width).ok_or(Failure::Overflow { negative: false })?;
    Ok(Raw::Float(rounded, width))
}

fn integer(number: &Exact<'_>, line: &Affine, range: &Range) -> Result<Raw, Failure> {
    let mut image = Rational::room();
    let split = Split::of(number.map(line, &mut image).map(|()| &mut image), false)?;
    split.rounded(Rounding::Exact, *range).map(Raw::Integer)
}
