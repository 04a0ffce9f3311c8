//! Reads a unit, by each of the readers.

use super::lenient::Lenient;
use crate::dimension::Base;
use crate::dimension::list::TermList;
use crate::dynamic::dimension::{DynDimension, quoted_base};
use crate::dynamic::unit::Unit;
use crate::error::Error;
use core::str::FromStr;
use ucum_syntax::dimension::BaseId;
use ucum_syntax::grammar::{Code, Codes, Fault, FaultKind, read, resolve};
use ucum_syntax::report::Report;
use ucum_syntax::table::Case;

impl FromStr for Unit {
    type Err = Error;

    fn from_str(code: &str) -> Result<Self, Error> {
        Self::read(code, Codes::STRICT)
    }
}

/// Without an allocator the advice is plainer, so that firmware does not link the lenient reader.
#[cold]
fn refusal(code: &str, fault: &Fault, case: Case) -> Error {
    let report = Report { text: code, fault };
    match cfg!(feature = "alloc") {
        true => Error::reported(&report, &report.translation(case)),
        false => Error::from_fault(code, fault, case),
    }
}

/// The one base of a type that has this symbol, with or without quotes.
pub fn known_base(written: &str, known: TermList) -> Result<Option<BaseId>, FaultKind> {
    let symbol = written.trim_matches('"');
    let mut matching = known
        .terms()
        .map(|term| term.0.0)
        .filter(|base| !base.is_ucum() && base.symbol() == symbol);
    match (matching.next(), matching.next()) {
        (base, None) => Ok(base),
        _ => Err(FaultKind::SharedSymbol),
    }
}

impl Unit {
    /// Builds it in place: moving a unit through each fallible step would take a third of the time.
    #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
    fn read(code: &str, codes: Codes<'_>) -> Result<Self, Error> {
        let mut unit = Ok(Self::empty());
        if let Ok(Self { terms, meaning }) = &mut unit
            && let Err(fault) = read(
                code,
                codes,
                meaning,
                #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
                |term| terms.push(term),
            )
        {
            unit = Err(refusal(code, &fault, codes.case()));
        }
        unit
    }

    /// The same reader, where the codes are not known in advance.
    fn read_any(code: &str, codes: Codes<'_>) -> Result<Self, Error> {
        Self::read(code, codes)
    }

    /// Reads the stored form, which may have fractional exponents and the bases that UCUM lacks.
    pub(crate) fn stored(code: &str) -> Result<Self, Error> {
        let base = |written: &str| {
            Base::from_unit_text(written).map(|base| base.0).ok_or(FaultKind::Unknown)
        };
        Self::read_any(code, Codes::Extended(&base))
    }

    /// Reads the stored form for a type with the bases in `known`, and their bare symbols.
    pub(crate) fn for_type(code: &str, known: TermList) -> Result<Self, Error> {
        // Two bases may share a symbol, so what `Display` wrote is recognized as a whole.
        if known.open_bases() > 1
            && let Some(own) = Self::shown_as(code, known)
        {
            return Ok(own);
        }
        let base = |written: &str| {
            let own = |found: BaseId| known.terms().map(|term| term.0.0).find(|own| own.is(&found));
            let stored = || quoted_base(written).map(|found| own(found).unwrap_or(found));
            known_base(written, known)?.or_else(stored).ok_or(FaultKind::Unknown)
        };
        Self::read_any(code, Codes::Extended(&base))
    }

    /// The coherent unit of a type, if `Display` writes it so.
    #[cold]
    fn shown_as(code: &str, list: TermList) -> Option<Self> {
        let own = DynDimension::of_list(list).ok()?.unit_with_kinds(list);
        (Code::format(&own)?.as_str() == code).then_some(own)
    }

    /// Checks that `code` is strict, case-sensitive UCUM.
    ///
    /// # Errors
    ///
    /// If it is not. The error has the place at fault, and advice.
    pub fn validate(code: &str) -> Result<(), Error> {
        resolve(code).map(drop).map_err(|fault| refusal(code, &fault, Case::Sensitive))
    }

    /// Reads UCUM's case-insensitive codes, which are a table of their own. The unit prints as
    /// its case-sensitive code.
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// assert_eq!(Unit::parse_case_insensitive("KPAL")?.to_string(), "kPa");
    /// assert_eq!(Unit::parse_case_insensitive("PA")?.to_string(), "pA");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is not a valid case-insensitive code.
    pub fn parse_case_insensitive(code: &str) -> Result<Self, Error> {
        Self::read_any(code, Codes::Ucum(Case::INSENSITIVE))
    }

    /// Reads a unit as people type or paste it, and translates it to UCUM.
    ///
    /// Text with two plausible readings is an error that names them. The list of units has
    /// [what it takes](crate::units#everyday-spellings), and the few valid codes, such as `ft`,
    /// that it reads in their everyday sense. A typed `parse_lenient` knows the dimension that is
    /// wanted, and a `Catalogue` can know the conventions of a field, so they read more.
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// assert_eq!(Unit::parse_lenient("kilometres per hour")?.to_string(), "km/h");
    /// assert_eq!(Unit::parse_lenient("W/(m·°C)")?.to_string(), "W/(m.K)");
    /// assert!(Unit::parse_lenient("gal").is_err());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a word is unknown, or the text has several readings.
    pub fn parse_lenient(text: &str) -> Result<Self, Error> {
        Lenient::NONE.unit(text, None)
    }
}
