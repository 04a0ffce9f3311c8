//! Reads a unit, by each of the readers.

use super::lenient::Lenient;
use crate::dimension::Base;
use crate::dimension::list::{ListEntry, TermList};
use crate::dynamic::dimension::{DynDimension, quoted_base};
use crate::dynamic::unit::Unit;
use crate::error::Error;
use core::str::FromStr;
use ucum_syntax::dimension::BaseId;
use ucum_syntax::grammar::{Code, Codes, Fault, FaultKind, read, read_any, resolve, unquoted};
use ucum_syntax::report::Report;
use ucum_syntax::table::Case;

/// One way of reading units. A refusal is small, and is put in words only once the caller gives up.
pub struct UnitReader<'a> {
    /// Reads a text in the place of a unit.
    pub read: &'a dyn Fn(&str, &mut Unit) -> Result<(), Fault>,
    pub error: &'a dyn Fn(&str, &Fault) -> Error,
}

impl UnitReader<'_> {
    pub fn unit(&self, text: &str) -> Result<Unit, Error> {
        let mut unit = Unit::empty();
        match (self.read)(text, &mut unit) {
            Ok(()) => Ok(unit),
            Err(refusal) => Err((self.error)(text, &refusal)),
        }
    }
}

impl FromStr for Unit {
    type Err = Error;

    // It is built in place: moving a unit through each fallible step would take a third of the time.
    fn from_str(code: &str) -> Result<Self, Error> {
        let mut unit = Ok(Self::empty());
        if let Ok(Self { terms, meaning }) = &mut unit
            && let Err(fault) = read(
                code,
                Codes::STRICT,
                Some(meaning),
                #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
                |term| terms.push(term),
            )
        {
            unit = Err(refusal(code, &fault, Case::Sensitive));
        }
        unit
    }
}

/// Without an allocator the advice is plainer, so that firmware does not link the lenient reader.
#[cold]
pub fn refusal(code: &str, fault: &Fault, case: Case) -> Error {
    let report = Report { text: code, fault: fault.clone() };
    match cfg!(feature = "alloc") {
        true => Error::reported(&report, &report.translation(case)),
        false => Error::from_fault(code, fault, case),
    }
}

/// The one base of a type that has this symbol, with or without quotes.
pub fn known_base(written: &str, known: TermList) -> Result<Option<BaseId>, FaultKind> {
    let mut found = None;
    for ListEntry { base: Base(base), kind, .. } in known.entries() {
        if kind.is_none()
            && !base.is_ucum()
            && base.symbol() == unquoted(written)
            && found.replace(*base).is_some()
        {
            return Err(FaultKind::SharedSymbol);
        }
    }
    Ok(found)
}

/// Reads the stored form, which may have fractional exponents and the bases that UCUM lacks.
pub fn read_stored(code: &str, _none: TermList, unit: &mut Unit) -> Result<(), Fault> {
    let base =
        |written: &str| Base::from_unit_text(written).map(|base| base.0).ok_or(FaultKind::Unknown);
    unit.read(code, Codes::Extended(&base))
}

/// Reads the stored form for a type that has only fixed bases, where any other must cancel.
pub fn read_for_plain_type(code: &str, _fixed: TermList, unit: &mut Unit) -> Result<(), Fault> {
    unit.read(code, Codes::Extended(&|written| quoted_base(written).ok_or(FaultKind::Unknown)))
}

/// Reads the stored form for a type with the bases in `known`, and their bare symbols.
pub fn read_for_type(code: &str, known: TermList, unit: &mut Unit) -> Result<(), Fault> {
    // Two bases may share a symbol, so what `Display` wrote is recognized as a whole.
    if known.open_bases() > 1 && read_as_shown(code, known, unit).is_some() {
        return Ok(());
    }
    let base = |written: &str| {
        let own = |found: BaseId| known.entries().find(|own| own.base.0.is(&found));
        let stored =
            || quoted_base(written).map(|found| own(found).map_or(found, |own| own.base.0));
        known_base(written, known)?.or_else(stored).ok_or(FaultKind::Unknown)
    };
    unit.read(code, Codes::Extended(&base))
}

/// Takes the coherent unit of a type, if `Display` writes it so.
#[cold]
#[inline(never)]
fn read_as_shown(code: &str, list: TermList, unit: &mut Unit) -> Option<()> {
    *unit = DynDimension::of_list(list).ok()?.unit_with_kinds(list);
    (Code::format(&*unit)?.as_str() == code).then_some(())
}

impl Unit {
    /// Reads a code in the place of this unit.
    pub(crate) fn read(&mut self, code: &str, codes: Codes<'_>) -> Result<(), Fault> {
        self.terms.clear();
        self.meaning.clear();
        read_any(code, codes, Some(&mut self.meaning), &mut |term| self.terms.push(term))
    }

    #[cfg(feature = "serde")]
    pub(crate) fn stored(code: &str) -> Result<Self, Error> {
        Lenient::NONE.target.strictly(|reader| reader.unit(code))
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
        let (mut unit, case) = (Self::empty(), Case::INSENSITIVE);
        unit.read(code, Codes::Ucum(case)).map_err(|fault| refusal(code, &fault, case))?;
        Ok(unit)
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
