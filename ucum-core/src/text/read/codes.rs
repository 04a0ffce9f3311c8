//! Reads a unit strictly, in the form that `Display` writes and serde stores.
//!
//! That is UCUM, with fractional exponents, the bases that UCUM lacks, and three forms of decibels.

use super::reader::UnitReader;
use crate::dimension::Base;
use crate::dimension::list::{ListEntry, TermList};
use crate::dynamic::dimension::quoted_base;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::unit::{Unit, held::read_spelled};
use crate::typed::measured::{Layout, Measured};
use ucum_exact::dimension::BaseId;
use ucum_syntax::decibels::{self, DecibelUnit};
use ucum_syntax::grammar::{Codes, Fault, FaultKind, read_in_place, unquoted};
use ucum_syntax::report::Report;
use ucum_syntax::unit::{Meaning, Terms};

impl Layout {
    /// Whether the type is in a unit system, and prints or stores this as its unit.
    pub fn is_shown_as(&self, text: &str) -> bool {
        self.shown.is_some_and(|shown| shown.0 == text || self.coherent.0 == text)
    }

    /// The strict reader for a type of this layout.
    pub fn strict(&self) -> &dyn UnitReader {
        if self.dimension.is_some() { self } else { &AnyUnit }
    }
}

/// A type with a dimension knows its own bases by their bare symbols.
impl UnitReader for Layout {
    fn layout(&self) -> &Layout {
        self
    }

    fn read_terms(
        &self,
        code: &str,
        terms: &mut Terms,
        meaning: &mut Meaning,
    ) -> Result<(), Fault> {
        // Two bases may share a symbol, and a system has words of its own. So what `Display` wrote is recognized as a whole.
        if self.is_shown_as(code) || (self.bases().open_bases() > 1 && code == self.coherent.0) {
            return read_spelled(self.coherent, self.bases(), terms, meaning);
        }
        let base = |written: &str| {
            let own = |found: BaseId| {
                self.bases().entries().map(|own| own.base.0).find(|own| own.is(&found))
            };
            let stored = || quoted_base(written).map(|found| own(found).unwrap_or(found));
            known_base(written, self.bases())?.or_else(stored).ok_or(FaultKind::Unknown)
        };
        read_in_place(code, Codes::Extended(&base), terms, meaning)
    }

    fn read_decibels<'a>(&self, text: &'a str) -> Result<Option<DecibelUnit>, Report<'a>> {
        if !["dB10(", "dB20(", "dB/"].iter().any(|start| text.starts_with(start)) {
            return Ok(None);
        }
        decibels::read(text, &|code, terms, meaning| self.read_terms(code, terms, meaning))
    }
}

/// The same for a type that holds no decibels. Firmware then links no reader of them, which saves 7 kB.
pub struct NoDecibels(pub Layout);

impl UnitReader for NoDecibels {
    fn layout(&self) -> &Layout {
        &self.0
    }

    fn read_terms(
        &self,
        code: &str,
        terms: &mut Terms,
        meaning: &mut Meaning,
    ) -> Result<(), Fault> {
        self.0.read_terms(code, terms, meaning)
    }
}

/// The reader for a value that keeps its unit. Only the lenient reader's table can tell whether an
/// added base needs its quotes, so this is a type apart, which other strict readers need not link.
pub struct AnyUnit;

impl UnitReader for AnyUnit {
    fn layout(&self) -> &Layout {
        &DynQuantity::LAYOUT
    }

    fn read_terms(
        &self,
        code: &str,
        terms: &mut Terms,
        meaning: &mut Meaning,
    ) -> Result<(), Fault> {
        let base = |written: &str| {
            Base::from_unit_text(written).map(|base| base.0).ok_or(FaultKind::Unknown)
        };
        read_in_place(code, Codes::Extended(&base), terms, meaning)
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

impl Unit {
    /// Reads a code, and overwrites this unit with it.
    pub(crate) fn read(&mut self, code: &str, codes: Codes<'_>) -> Result<(), Fault> {
        read_in_place(code, codes, &mut self.terms, &mut self.meaning)
    }
}
