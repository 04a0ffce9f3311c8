//! Checks a unit against a type's layout, and converts numbers in that unit to those that the type holds.

use super::mismatch::mismatch;
use super::unit::Unit;
use crate::convert::rounding::{Round, RoundingFailure, Split};
use crate::convert::{Exact, Miss, Route};
use crate::dimension::Exponent;
use crate::error::{Error, ErrorKind};
use crate::number::Shape;
use crate::number::primitive::{Range, Raw};
use crate::typed::measured::{Layout, Measured};
use ucum_exact::conversion::Affine;
use ucum_exact::conversion::Logarithm;
use ucum_exact::dimension::{Exponents, Form};
use ucum_exact::number::{Magnitude, Rational, Width};
use ucum_syntax::grammar::FaultKind;
use ucum_syntax::judge::Clash;
use ucum_syntax::report::quoted;

pub const UNCHANGED: Affine = Affine::linear(Magnitude::ONE);

/// Numbers that are ready for a type of some layout. Its shape says how many count.
pub type HeldNumbers = [Raw; Shape::MAX_COUNT];

/// Such numbers, and the unit that they were given in.
pub struct Converted {
    pub numbers: HeldNumbers,
    pub unit: Unit,
}

impl Converted {
    /// What a reader gives, and the unit that it leaves in the place that it is handed.
    pub fn by(read: impl FnOnce(&mut Unit) -> Result<HeldNumbers, Error>) -> Result<Self, Error> {
        let mut unit = Unit::empty();
        Ok(Self { numbers: read(&mut unit)?, unit })
    }

    pub fn into_value<T: Measured>(self) -> T {
        value(&self.numbers, self.unit)
    }
}

/// Only a type without a dimension keeps the unit.
pub fn value<T: Measured>(numbers: &HeldNumbers, unit: Unit) -> T {
    let mut value = T::from_raw_numbers(|index| numbers[index]);
    value.keep_unit(unit.terms, unit.meaning);
    value
}

/// Why numbers in some unit cannot be converted into a type.
#[derive(Clone, Copy)]
pub enum Misfit {
    /// The type's own dimension is past a limit.
    Limit(FaultKind),
    Dimension,
    Marks(Clash),
    /// A gain for each length or time was wanted.
    NoDecibels,
    IntegerFromLevel,
    Integer(RoundingFailure),
    Float(Miss),
}

impl Layout {
    /// Its dimension as a value, unless it keeps whatever unit it is given.
    pub fn exponents(&self) -> Result<Option<Exponents>, Misfit> {
        let (Some(list), mut dimension) = (self.dimension, Exponents::NONE) else {
            return Ok(None);
        };
        list.multiply_into(&mut dimension, Exponent::ONE).map_err(Misfit::Limit)?;
        Ok(Some(dimension))
    }

    /// The conversion from numbers in `unit` to those that are held.
    pub fn route_from(&self, unit: &Unit) -> Result<Route, Misfit> {
        let Some(dimension) = self.exponents()? else { return Ok(Route::Straight(UNCHANGED)) };
        let given = &unit.meaning.mapping;
        if *unit.bases() != dimension {
            // In natural units a length may be given as a time, or as one over an energy.
            let bridge = self
                .bases()
                .1
                .and_then(|group| (group.system.bridge)(group.system, unit.bases(), &dimension));
            let bridge = bridge.ok_or(Misfit::Dimension)?;
            self.meet(unit).map_err(Misfit::Marks)?;
            return Route::between(given, &self.mapping, &bridge).map_err(Misfit::Float);
        } else if self.decibels == Some(Logarithm::Rate) {
            return Err(Misfit::NoDecibels);
        }
        self.meet(unit).map_err(Misfit::Marks)?;
        match given.is_close_to(&self.mapping) {
            // Factors too large to keep exact would not quite cancel.
            true => Ok(Route::Straight(UNCHANGED)),
            false => Route::between(given, &self.mapping, &Magnitude::ONE).map_err(Misfit::Float),
        }
    }

    /// Rounds as many numbers as the shape has.
    pub fn round(&self, numbers: &[Exact<'_>], route: &Route) -> Result<HeldNumbers, Misfit> {
        let mut all: HeldNumbers = [Raw::Float(0.0, Width::F64); Shape::MAX_COUNT];
        for (held, number) in all.iter_mut().zip(numbers) {
            *held = self.round_one(number, route)?;
        }
        Ok(all)
    }

    /// This is the one place where a number that was read is rounded.
    #[inline]
    pub fn round_one(&self, number: &Exact<'_>, route: &Route) -> Result<Raw, Misfit> {
        match (self.range, route.affine()) {
            (Range::Floats(width), _) => {
                Ok(Raw::Float(route.image(number, width).map_err(Misfit::Float)?, width))
            }
            (range, Some(affine)) => whole_number(number, affine, range).map_err(Misfit::Integer),
            (_, None) => Err(Misfit::IntegerFromLevel),
        }
    }

    /// Converts as many numbers as the shape has.
    pub fn convert(&self, numbers: &[Exact<'_>], unit: Unit) -> Result<Converted, Error> {
        match self.route_from(&unit).and_then(|route| self.round(numbers, &route)) {
            Ok(numbers) => Ok(Converted { numbers, unit }),
            Err(misfit) => Err(self.explain(misfit, &unit)),
        }
    }

    /// Puts in words why it cannot take numbers in `unit`.
    #[cold]
    pub fn explain(&self, misfit: Misfit, unit: &Unit) -> Error {
        let (code, special) = (&unit.code(Form::Shown), ErrorKind::SpecialUnit);
        let shown = quoted(code);
        match misfit {
            Misfit::Limit(kind) => Error::without_text(kind),
            Misfit::Dimension => {
                let wanted = self.exponents().ok().flatten().unwrap_or_default();
                mismatch(
                    &[unit],
                    &wanted,
                    &format_args!("the unit {shown} has the wrong dimension"),
                )
            }
            Misfit::Marks(clash) => self.explain_clash(clash, unit),
            Misfit::NoDecibels => Error::new(
                special,
                &format_args!("the unit {shown} has no decibels"),
                &"write it as in `dB/m`",
            ),
            Misfit::IntegerFromLevel => Error::fixed(
                special,
                &["an integer cannot be read from a level", "use a linear unit"],
            ),
            Misfit::Integer(failure) => failure.error(self.words),
            Misfit::Float(miss) => {
                miss.error(if let Range::Floats(width) = self.range { width } else { Width::F64 })
            }
        }
    }
}

fn whole_number(number: &Exact<'_>, affine: &Affine, range: Range) -> Result<Raw, RoundingFailure> {
    let mut image = Rational::zero();
    let split = Split::of(number.map(affine, &mut image).map(|()| &mut image), false)?;
    split.rounded(Round::Exact, range).map(Raw::Integer)
}
