//! Reads a unit leniently, with what the caller knows.

use super::codes::known_base;
use super::failure::{Cause, Failure};
use super::reader::UnitReader;
use crate::dimension::system::SystemWords;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::unit::Unit;
use crate::error::Error;
use crate::typed::measured::{Layout, Measured};
use ucum_exact::dimension::Exponents;
use ucum_exact::scan::Scan;
use ucum_exact::table::Case;
use ucum_syntax::decibels::{self, DecibelUnit};
use ucum_syntax::grammar::{Fault, MAX_LENGTH};
use ucum_syntax::lenient::{
    Knowledge, Own, OwnUnit, Vocabulary, find_own, is_word, may_define, read_into, trim,
    word_length,
};
use ucum_syntax::readings::{AnyPrefix, Conventions};
use ucum_syntax::report::Report;
use ucum_syntax::unit::{Meaning, Terms};

/// A caller's own names for units.
pub trait Names: Vocabulary {
    /// The unit that the whole of a text stands for, whatever else it might be read as.
    fn alias(&self, text: &str) -> Option<&Unit>;
}

#[derive(Clone, Copy)]
pub struct Lenient<'a> {
    pub conventions: Conventions,
    pub names: Option<&'a dyn Names>,
    /// The type that is read into, whose own bases are known by their symbols.
    pub layout: Layout,
}

impl Vocabulary for Lenient<'_> {
    fn word(&self, word: &str) -> Option<(Option<AnyPrefix>, Own<'_>)> {
        let own = self.names.and_then(|names| names.word(word));
        let own = own.or_else(|| self.layout.system_words()?.word(word));
        match (own, known_base(word, self.layout.bases())) {
            (alias @ Some((_, Own::Alias(_))), _) => alias,
            (_, Ok(Some(base))) if base.is_added() && may_define(word) => {
                Some((None, Own::Base(base)))
            }
            (own, _) => own,
        }
    }
}

impl Vocabulary for SystemWords {
    fn word(&self, word: &str) -> Option<(Option<AnyPrefix>, Own<'_>)> {
        let find = |name: &str, is_prefixed: bool| {
            let found = self.words.iter().find(|own| own.name == name)?;
            (found.takes_prefix || !is_prefixed).then_some(found)
        };
        let in_table = &mut self.words.iter().filter(|own| own.is_in_table).map(|own| own.name);
        let (prefix, found) = find_own(word, in_table, find)?;
        let unit = OwnUnit::Code(found.code);
        Some((prefix, if found.is_alias { Own::Alias(unit) } else { Own::Unit(unit) }))
    }
}

impl Layout {
    /// The words of the type's unit system. They are the user's, so they come before the table's.
    pub const fn system_words(&self) -> Option<&'static SystemWords> {
        match (self.shown, self.bases().1) {
            (Some(_), Some(group)) => Some(&group.system.words),
            _ => None,
        }
    }
}

impl Lenient<'_> {
    /// It knows nothing, and reads for a value that keeps its unit.
    pub const NONE: Self =
        Self { conventions: Conventions::NONE, names: None, layout: DynQuantity::LAYOUT };

    /// The same reader, for a type of this layout.
    pub const fn for_layout(self, layout: &Layout) -> Self {
        let origins =
            if layout.marks.origin.is_some() { Conventions::ORIGINS } else { Conventions::NONE };
        let kinds = if layout.bases().has_kind() { Conventions::KINDS } else { Conventions::NONE };
        let assumed = if let Some(words) = layout.system_words() { words.conventions } else { 0 };
        let conventions = self.conventions.and(origins).and(kinds).and(Conventions(assumed));
        Self { conventions, names: self.names, layout: layout.for_people() }
    }

    pub fn as_reader(&self) -> &dyn UnitReader {
        self
    }

    pub fn alias(&self, text: &str) -> Option<&Unit> {
        self.names.filter(|_| text.len() <= MAX_LENGTH)?.alias(text.part(trim(text)))
    }

    /// Whether the caller has given a word a meaning of its own.
    pub fn is_own(&self, word: &str) -> bool {
        self.alias(word).is_some() || self.word(word).is_some()
    }

    /// Reads a unit. It need not have the `wanted` dimension, which only chooses among readings.
    pub fn read_wanting(
        &self,
        text: &str,
        wanted: Option<&Exponents>,
        terms: &mut Terms,
        meaning: &mut Meaning,
    ) -> Result<(), Fault> {
        if let Some(alias) = self.alias(text) {
            terms.clone_from(&alias.terms);
            meaning.clone_from(&alias.meaning);
            return Ok(());
        }
        // Quotes are otherwise inches or seconds, but they also surround a base in stored text. A system prints its own words.
        if (text.has_character('"') || self.layout.is_shown_as(text))
            && self.layout.strict().read_terms(text, terms, meaning).is_ok()
        {
            return Ok(());
        }
        read_into(text, &self.knowledge(wanted), terms, meaning)
    }

    /// The same, for a text that is a unit and nothing else.
    pub fn unit(&self, text: &str, wanted: Option<&Exponents>) -> Result<Unit, Error> {
        let mut unit = Unit::empty();
        match self.read_wanting(text, wanted, &mut unit.terms, &mut unit.meaning) {
            Ok(()) => Ok(unit),
            Err(fault) => {
                Err(self.error(Cause::Unit(Report { text, fault }).at(0..text.len()), text, &unit))
            }
        }
    }

    /// A text that is no unit may be decibels, of which there is more to say.
    #[cold]
    pub fn error<'a>(&self, mut failure: Failure<'a>, text: &'a str, unit: &Unit) -> Error {
        // The table has better advice for a word that it knows, such as `dBm`.
        if let Cause::Unit(report) = &failure.cause
            && cfg!(feature = "alloc")
            && !report.fault.kind.is_limit()
            && report.text == text.part(failure.span.clone())
            && !is_word(report.text)
            && let Some(read) = self.read_decibels(report.text).transpose()
        {
            failure.cause = read.map_or_else(Cause::Unit, |_| Cause::Decibels);
        }
        self.as_reader().error(failure, text, unit)
    }

    /// Whether it knows words or conventions that another program's reader may not.
    pub fn has_own_words(&self) -> bool {
        self.names.is_some() || self.layout.system_words().is_some()
    }

    fn knowledge<'a>(&'a self, wanted: Option<&'a Exponents>) -> Knowledge<'a> {
        let has_words = self.has_own_words() || self.layout.bases().open_bases() > 0;
        Knowledge { conventions: self.conventions, wanted, vocabulary: has_words.then_some(self) }
    }
}

impl UnitReader for Lenient<'_> {
    fn layout(&self) -> &Layout {
        &self.layout
    }

    fn read_terms(
        &self,
        text: &str,
        terms: &mut Terms,
        meaning: &mut Meaning,
    ) -> Result<(), Fault> {
        let wanted = self.layout.exponents().ok().flatten();
        self.read_wanting(text, wanted.as_ref(), terms, meaning)
    }

    fn read_decibels<'a>(&self, text: &'a str) -> Result<Option<DecibelUnit>, Report<'a>> {
        let first_word = text.before(word_length(text));
        if self.alias(text).is_some() || self.knowledge(None).is_alias(first_word) {
            return Ok(None);
        }
        decibels::read(text, &|text, terms, meaning| self.read_wanting(text, None, terms, meaning))
    }

    /// Without an allocator the advice is plainer, so that firmware does not link the table's prose.
    fn explain(&self, report: &Report<'_>) -> Error {
        match cfg!(feature = "alloc") {
            true => Error::reported(report, &report.lenient_advice(&self.knowledge(None)))
                .about_a_word(report.word_to_settle().is_some()),
            false => Error::plainly(report, Case::Sensitive),
        }
    }
}
