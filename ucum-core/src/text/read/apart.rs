//! Reads a unit apart from its numbers, as a stored pair and a table's header have it.

use super::failure::Failure;
use super::lenient::Lenient;
use super::reader::UnitReader;
use crate::convert::{Exact, Route};
use crate::dynamic::fit::Converted;
use crate::dynamic::unit::Unit;
use crate::error::Error;
use crate::typed::measured::Layout;
use ucum_exact::conversion::Affine;

/// The unit that some numbers are given in.
#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "there may be no allocator")]
pub enum GivenIn {
    Unit(Unit),
    /// Decibels that UCUM lacks, as the affine map to those that the type holds.
    Decibels(Affine),
}

impl GivenIn {
    fn read<'a>(text: &'a str, reader: &dyn UnitReader) -> Result<Self, Failure<'a>> {
        if let Some(affine) = reader.decibel_map(text, 0..text.len())? {
            return Ok(Self::Decibels(affine));
        }
        let mut unit = Unit::empty();
        reader.unit_at(text, 0..text.len(), &mut unit).map(|()| Self::Unit(unit))
    }

    pub fn strict(code: &str, layout: &Layout) -> Result<Self, Error> {
        let reader = layout.strict();
        Self::read(code, reader).map_err(|failure| reader.error(failure, code, &Unit::empty()))
    }

    pub fn lenient(text: &str, reader: &Lenient<'_>) -> Result<Self, Error> {
        Self::read(text, reader).map_err(|failure| reader.error(failure, text, &Unit::empty()))
    }

    /// Converts as many numbers as the layout's shape has.
    pub fn convert(self, numbers: &[Exact<'_>], layout: &Layout) -> Result<Converted, Error> {
        match self {
            Self::Unit(unit) => layout.convert(numbers, unit),
            Self::Decibels(affine) => Converted::by(|unit| {
                layout
                    .round(numbers, &Route::Straight(affine))
                    .map_err(|misfit| layout.explain(misfit, unit))
            }),
        }
    }
}
