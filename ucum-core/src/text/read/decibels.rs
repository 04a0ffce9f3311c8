//! Reads the decibel units that UCUM lacks, for the types that can hold them.

use crate::dynamic::dimension::DynDimension;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::typed::measured::Layout;
use ucum_syntax::conversion::Affine;
use ucum_syntax::decibels::{self, DecibelUnit, Logarithm};
use ucum_syntax::display::printer;
use ucum_syntax::report::quoted;

type ReadUnit<'a> = &'a dyn Fn(&str) -> Result<Unit, Error>;

#[inline(never)]
fn read(text: &str, unit: ReadUnit<'_>) -> Option<Result<DecibelUnit, Error>> {
    let doubt = |advice: &'static str| {
        Error::new(
            ErrorKind::Ambiguous,
            &format_args!("{} has no one meaning as a level", quoted(text)),
            &advice,
        )
    };
    let read =
        decibels::read(text, &|text| unit(text).map(|unit| (unit.terms, unit.meaning)), &doubt)?;
    Some(read.map_err(|error| error.at(text, 0..text.len())))
}

/// A better error for a text that is no [`Unit`], if it is such a decibel unit.
#[cold]
pub fn explain(text: &str, unit: ReadUnit<'_>) -> Option<Error> {
    Some(match read(text, unit)? {
        Ok(found) => {
            let advice =
                printer(|f| write!(f, "read it with its number, into {}", holder(found.logarithm)));
            Error::new(
                ErrorKind::SpecialUnit,
                &format_args!("UCUM has no unit for {}", quoted(text)),
                &advice,
            )
            .at(text, 0..text.len())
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

impl Layout {
    /// The line from `text` to what this type holds, if both are decibels of this sort.
    pub fn decibel_line(&self, text: &str, unit: ReadUnit<'_>) -> Option<Result<Affine, Error>> {
        let (own, list) = self.decibels.zip(self.dimension)?;
        Some(read(text, unit)?.and_then(|found| {
            let (theirs, ours) = (DynDimension(found.dimension), DynDimension::of_list(list)?);
            if found.logarithm == own && theirs == ours {
                return Ok(found.line);
            }
            let message = format_args!(
                "{} is {} of {}, and this type holds {} of {}",
                quoted(text),
                name(found.logarithm),
                theirs.described(),
                name(own),
                ours.described()
            );
            let advice = printer(|f| write!(f, "it belongs in {}", holder(found.logarithm)));
            Err(Error::new(ErrorKind::Incommensurable, &message, &advice).at(text, 0..text.len()))
        }))
    }

    /// The strict reader takes only the forms that are written.
    pub fn strict_decibel_line(
        &self,
        text: &str,
        unit: ReadUnit<'_>,
    ) -> Option<Result<Affine, Error>> {
        let is_written = self.decibels.is_some()
            && ["dB10(", "dB20(", "dB/"].iter().any(|start| text.starts_with(start));
        is_written.then(|| self.decibel_line(text, unit))?
    }
}
