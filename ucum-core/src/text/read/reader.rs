//! What the strict and the lenient way of reading units have in common.

use super::failure::{Cause, Failure};
use crate::convert::{Exact, Route};
use crate::dynamic::dimension::described;
use crate::dynamic::fit::HeldNumbers;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::typed::measured::Layout;
use core::ops::Range;
use ucum_exact::conversion::Affine;
use ucum_exact::conversion::Logarithm;
use ucum_exact::scan::Scan;
use ucum_exact::table::Case;
use ucum_syntax::decibels::DecibelUnit;
use ucum_syntax::grammar::Fault;
use ucum_syntax::lenient::trim;
use ucum_syntax::report::{Report, quoted};
use ucum_syntax::unit::{Meaning, Terms};

/// One way of reading units, for one type.
pub trait UnitReader {
    fn layout(&self) -> &Layout;

    /// Reads a text into a unit's terms and meaning. It overwrites them, since they are slow to move.
    fn read_terms(&self, text: &str, terms: &mut Terms, meaning: &mut Meaning)
    -> Result<(), Fault>;

    /// Reads the decibels that UCUM lacks, if this reader takes the text for some.
    fn read_decibels<'a>(&self, _text: &'a str) -> Result<Option<DecibelUnit>, Report<'a>> {
        Ok(None)
    }

    /// A fault that this reader found, with its advice.
    fn explain(&self, report: &Report<'_>) -> Error {
        explain_code(report, Case::Sensitive)
    }
}

/// Without an allocator the advice is plainer, so that firmware does not link the lenient reader.
#[cold]
pub fn explain_code(report: &Report<'_>, case: Case) -> Error {
    match cfg!(feature = "alloc") {
        true => Error::reported(report, &report.translation(case)),
        false => Error::plainly(report, case),
    }
}

impl dyn UnitReader + '_ {
    /// The affine map from the unit at `span` to what the type holds, if both are decibels.
    pub fn decibel_map<'a>(
        &self,
        text: &'a str,
        span: Range<usize>,
    ) -> Result<Option<Affine>, Failure<'a>> {
        let Some(own) = self.layout().decibels else { return Ok(None) };
        let fails = |cause: Cause<'a>| cause.at(span.clone());
        let read = self.read_decibels(text.part(span.clone()));
        let Some(found) = read.map_err(|report| fails(Cause::Unit(report)))? else {
            return Ok(None);
        };
        let dimension = self.layout().exponents().map_err(|misfit| fails(Cause::Misfit(misfit)))?;
        let fits = found.logarithm == own && Some(found.dimension) == dimension;
        if fits { Ok(Some(found.affine)) } else { Err(fails(Cause::Decibels)) }
    }

    /// Reads `written`, which stands for the text at `span`.
    pub fn unit_at<'a>(
        &self,
        written: &'a str,
        span: Range<usize>,
        unit: &mut Unit,
    ) -> Result<(), Failure<'a>> {
        self.read_terms(written, &mut unit.terms, &mut unit.meaning)
            .map_err(|fault| Cause::Unit(Report { text: written, fault }).at(span))
    }

    /// The conversion from `unit`, which was written at `span`, if the type can take it.
    pub fn route_from<'a>(&self, unit: &Unit, span: Range<usize>) -> Result<Route, Failure<'a>> {
        self.layout().route_from(unit).map_err(|misfit| Cause::Misfit(misfit).at(span))
    }

    /// Rounds the numbers of `text`.
    pub fn round<'a>(
        &self,
        numbers: &[Exact<'_>],
        route: &Route,
        text: &str,
    ) -> Result<HeldNumbers, Failure<'a>> {
        self.layout().round(numbers, route).map_err(|misfit| Cause::Misfit(misfit).at(trim(text)))
    }

    /// The one place where a failure in `text` becomes an error. `unit` is the last that was read.
    #[cold]
    pub fn error(
        &self,
        Failure { cause, mut span }: Failure<'_>,
        text: &str,
        unit: &Unit,
    ) -> Error {
        let found = text.part(span.clone());
        let error = match cause {
            Cause::Unit(report) => {
                let Range { start, end } = report.fault.span;
                if report.text == found && (end > 0 || found == text) {
                    span = span.start + start..span.start + end;
                }
                self.explain(&report)
            }
            Cause::Decibels => self.other_decibels(found),
            Cause::Misfit(misfit) => self.layout().explain(misfit, unit),
            Cause::Slip(slip) => slip.error(found),
        };
        error.at(text, span)
    }

    fn other_decibels(&self, text: &str) -> Error {
        let found = self.read_decibels(text).ok().flatten().expect("they have just been read");
        let ((name, holder), shown) = (words(found.logarithm), quoted(text));
        let (Some(own), Ok(Some(ours))) = (self.layout().decibels, self.layout().exponents())
        else {
            let advice = format_args!("read it with its number, into {holder}");
            return Error::new(
                ErrorKind::SpecialUnit,
                &format_args!("UCUM has no unit for {shown}"),
                &advice,
            );
        };
        let (theirs, own_name, ours) =
            (described(&found.dimension), words(own).0, described(&ours));
        let message =
            format_args!("{shown} is {name} of {theirs}, and this type holds {own_name} of {ours}");
        Error::new(ErrorKind::Incommensurable, &message, &format_args!("it belongs in {holder}"))
    }
}

/// What a logarithm is called, and the type that holds it.
fn words(logarithm: Logarithm) -> (&'static str, &'static str) {
    match logarithm {
        Logarithm::Power => ("10 lg", "a `PowerLevel`"),
        Logarithm::Amplitude => ("20 lg", "an `AmplitudeLevel`"),
        Logarithm::Rate => ("linear decibels", "a `GainPer`"),
    }
}
