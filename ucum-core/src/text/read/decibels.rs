//! Reads the decibel units that UCUM lacks, for the types that can hold them.

use super::unit::UnitReader;
use crate::dynamic::dimension::{DynDimension, described};
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::typed::measured::Layout;
use ucum_syntax::conversion::Affine;
use ucum_syntax::decibels::{self, DecibelUnit, Logarithm};
use ucum_syntax::report::quoted;
use ucum_syntax::unit::{Meaning, Terms};

/// The type of [`line`].
pub type DecibelLine = fn(&Layout, &str, &UnitReader<'_>) -> Option<Result<Affine, Error>>;

#[inline(never)]
fn read(text: &str, reader: &UnitReader<'_>) -> Option<Result<DecibelUnit, Error>> {
    let read_unit = &|text: &str, terms: &mut Terms, meaning: &mut Meaning| {
        let mut unit = Unit::empty();
        (reader.read)(text, &mut unit).map(|()| (*terms, *meaning) = (unit.terms, unit.meaning))
    };
    let read = decibels::read(text, read_unit).transpose()?;
    Some(read.map_err(|report| (reader.error)(report.text, &report.fault).at(text, 0..text.len())))
}

/// A better error for a text that is no unit, if it is such a decibel unit.
#[cold]
pub fn explain(text: &str, reader: &UnitReader<'_>) -> Option<Error> {
    Some(match read(text, reader)? {
        Ok(DecibelUnit { logarithm, .. }) => {
            let (shown, holder) = (quoted(text), holder(logarithm));
            let advice = format_args!("read it with its number, into {holder}");
            Error::about(
                ErrorKind::SpecialUnit,
                &format_args!("UCUM has no unit for {shown}"),
                &advice,
                text,
                0..text.len(),
            )
        }
        Err(error) => error,
    })
}

fn name(logarithm: Logarithm) -> &'static str {
    match logarithm {
        Logarithm::Power => "10 lg",
        Logarithm::Amplitude => "20 lg",
        Logarithm::Rate => "linear decibels",
    }
}

fn holder(logarithm: Logarithm) -> &'static str {
    match logarithm {
        Logarithm::Power => "a `PowerLevel`",
        Logarithm::Amplitude => "an `AmplitudeLevel`",
        Logarithm::Rate => "a `GainPer`",
    }
}

/// The line from `text` to what a type holds, if both are decibels of this sort.
pub fn line(layout: &Layout, text: &str, reader: &UnitReader<'_>) -> Option<Result<Affine, Error>> {
    let (own, list) = layout.decibels.zip(layout.dimension)?;
    Some(read(text, reader)?.and_then(|found| {
        let DynDimension(ours) = DynDimension::of_list(list)?;
        if found.logarithm == own && found.dimension == ours {
            return Ok(found.line);
        }
        let message = format_args!(
            "{} is {} of {}, and this type holds {} of {}",
            quoted(text),
            name(found.logarithm),
            described(&found.dimension),
            name(own),
            described(&ours)
        );
        let holder = holder(found.logarithm);
        Err(Error::about(
            ErrorKind::Incommensurable,
            &message,
            &format_args!("it belongs in {holder}"),
            text,
            0..text.len(),
        ))
    }))
}
