//! Reads units as people type them. None of these spellings is UCUM, and the reader never guesses.
//!
//! # Glossary
//!
//! | Word | Means |
//! |---|---|
//! | *item* | one word, number, annotation or parenthesis of the text, with its operator and its exponent |
//! | *source* | where a spelling comes from: an atom's code, an atom's name, or a *row* of our own table |
//! | *match* | a source, perhaps with a prefix, that a word spells |
//! | *neighbour tests* | a row's tests of the words around, such as "per litre" |
//! | *reading* | a match that applies where the word stands |
//! | *rank* | how strong a reading's claim is, from `Assumed` and `Plain` down to `Unused` |
//! | *knowledge* | what the caller knows: conventions, its own words and the wanted dimension |
//! | *bulk* symbol | one that is in use for large amounts only, such as `Mg`, and is suspect in a dose |
//!
//! # Steps
//!
//! 1. `structure` splits the text into items. `lookup` finds each word's matches in the `table`.
//! 2. `context` runs each match's neighbour tests on the other items, and `readings` gives those that
//!    are left their rank.
//! 3. `choose` takes each word's strongest reading. If a word has two, or the result lacks the wanted
//!    dimension, it tries every combination.
//! 4. `emit` writes the terms of a choice. A failure is a [`Fault`], for which `report` and `advice` find words.
//!
//! # `250 K/uL` in a clinic
//!
//! The caller has taken the number off. The items are `K` and `/uL`. `K` matches the kelvin's code,
//! and two rows for a thousand. One row wants a customary unit after a space, so it drops out. The other
//! wants to be per small volume, which `uL` is. So `K` has two readings. Both would be `Plain`, and
//! the text ambiguous, but the row is `Assumed` under the clinical convention. The terms are `10*3/uL`.
//!
//! # `2.5 Nm` as a torque
//!
//! The one item `Nm` matches two rows: `N.m`, and a normal volume of gas, which applies only where it is cubed.
//! So it has one reading. But `N.m` is an energy, and the wanted dimension has a radian below the line.
//! `choose` therefore tries the combinations, of which there is one. It lacks only radians, in the place
//! where SI leaves them out, so `supply_radians` makes it `N.m/rad`.

pub mod advice;
mod body;
mod choose;
mod context;
mod cursor;
mod emit;
pub mod lookup;
mod numbers;
pub mod plural;
mod readings;
mod report;
mod structure;
mod warning;

pub use crate::characters::{
    fold, is_space, is_superscript, is_word, is_word_character, keyword, superscript, trim,
    trim_start, word_length,
};
pub use crate::fault::MAX_ITEMS;
pub use choose::{read, read_into};
pub use readings::{Reading, Readings};

use crate::dimension::{BaseId, Exponents, MAX_BASE_SYMBOL};
use crate::grammar::Fault;
use crate::readings::{AnyPrefix, Conventions, Source};
use crate::scan::{Scan, is_digit};
use crate::table::{Case, Symbol};
use crate::unit::Terms;

/// What the caller knows about a text.
#[derive(Clone, Copy)]
pub struct Knowledge<'a> {
    pub conventions: Conventions,
    /// The dimension that the unit should have.
    pub wanted: Option<&'a Exponents>,
    pub vocabulary: Option<&'a dyn Vocabulary>,
}

impl Knowledge<'_> {
    pub const NONE: Self = Self { conventions: Conventions::NONE, wanted: None, vocabulary: None };
}

/// The caller's own words, which come before the table. A definition must pass [`may_define`], and an alias [`may_alias`].
pub trait Vocabulary {
    fn word(&self, word: &str) -> Option<(Option<AnyPrefix>, Own<'_>)>;
}

/// The longest name that users may define, in bytes.
pub const MAX_NAME: usize = 64;

/// Finds a word among a user's names: the word itself, a prefix and a name, or the table's plural of one of the names that the table has too.
///
/// `find` looks up one name, and is told whether it stands after a prefix.
pub fn find_own<T>(
    word: &str,
    in_table: &mut dyn Iterator<Item = &str>,
    find: impl Fn(&str, bool) -> Option<T>,
) -> Option<(Option<AnyPrefix>, T)> {
    let mut found = find(word, false).map(|entry| (None, entry));
    lookup::each_prefix(word, false, &mut |prefix, length, _| {
        if found.is_none() {
            found = find(word.after(length), true)
                .filter(|_| may_define(word))
                .map(|entry| (Some(prefix), entry));
        }
    });
    found.or_else(|| {
        Some((
            None,
            find(Iterator::find(&mut &mut *in_table, |name| is_variant(word, name))?, false)?,
        ))
    })
}

/// What a word of the caller's stands for.
#[derive(Clone, Copy)]
pub enum Own<'a> {
    Unit(OwnUnit<'a>),
    Base(BaseId),
    /// The word is another spelling of this unit, whatever else it may mean.
    Alias(OwnUnit<'a>),
}

/// The unit of a caller's word.
#[derive(Clone, Copy)]
pub enum OwnUnit<'a> {
    Terms(&'a Terms),
    /// A unit system's words are constants, and so are kept as codes.
    Code(&'static str),
}

impl OwnUnit<'_> {
    fn lone_symbol(self) -> Option<Symbol> {
        match self {
            Self::Terms(terms) => terms.lone_symbol(),
            Self::Code(code) => Symbol::find(code.as_bytes(), Case::Sensitive),
        }
    }
}

impl<'a> Knowledge<'a> {
    /// The caller's definition of the word that the table's `source` finds in `written`. Whoever defines `yr` has defined `Myr` too.
    fn redefined(
        &self,
        written: &str,
        has_prefix: bool,
        source: Option<Source>,
    ) -> Option<Own<'a>> {
        let vocabulary = self.vocabulary?;
        let source = source.filter(|source| !matches!(source, Source::Code(_)))?;
        let mut found = None;
        lookup::each_stem(written, has_prefix, source, &mut |stem| {
            if let Some((None, own @ Own::Unit(_))) = vocabulary.word(stem) {
                found = found.or(Some(own));
            }
        });
        found.filter(|_| may_define(written))
    }

    /// Whether `text` starts with a word of the table that the caller has defined anew.
    fn starts_redefined(&self, text: &str) -> bool {
        let matches = lookup::longest(text, false);
        let word = text.before(matches.length());
        matches
            .all()
            .iter()
            .any(|found| self.redefined(word, found.prefix.is_some(), Some(found.source)).is_some())
    }

    pub fn is_alias(&self, word: &str) -> bool {
        matches!(self.vocabulary.and_then(|own| own.word(word)), Some((_, Own::Alias(_))))
    }
}

/// Whether the reader can find `text` as one word of a unit: letters and signs with any digits after the first, or a
/// spelling of the table such as `ft lb`.
pub fn may_alias(text: &str) -> bool {
    let is_run = text.starts(is_word_character)
        && (word_length(text) == text.len() || text.all(|c| is_word_character(c) || is_digit(c)));
    let is_operator =
        ["per", "sqrt", "squared", "cubed"].iter().any(|known| known.eq_ignore_ascii_case(text));
    (1..=MAX_NAME).contains(&text.len()) && (is_run || is_in_table(text)) && !is_operator
}

/// Whether `word` is a UCUM code, a built-in base or a word of the grammar, such as `per`. A user's word wins over any other.
fn is_reserved(word: &str) -> bool {
    is_keyword(word)
        || BaseId::find_built_in(word).is_some()
        || Symbol::find(word.as_bytes(), Case::Sensitive).is_some()
}

fn is_keyword(word: &str) -> bool {
    let keywords = ["per", "x", "sq", "square", "squared", "cu", "cubic", "cubed", "sqrt"];
    keywords.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// Whether users may give `word` a meaning: it is not reserved, or it is a code with no one meaning, as `ct` is.
pub fn may_define(word: &str) -> bool {
    let is_unsettled =
        |fault: Fault| !choose::readings_at(word, &Knowledge::NONE, &fault).all().is_empty();
    !is_reserved(word)
        || (!is_keyword(word) && read(word, &Knowledge::NONE).is_err_and(is_unsettled))
}

/// Whether no reader has a meaning for `word`.
pub fn is_unknown(word: &str) -> bool {
    !is_reserved(word) && !is_in_table(word)
}

/// Whether a base may have this symbol.
pub fn is_base_symbol(symbol: &str) -> bool {
    let allowed = |c: char| !c.is_control() && !is_space(c) && c != '"' && c != '#';
    (1..=MAX_BASE_SYMBOL).contains(&symbol.len()) && symbol.all(allowed)
}

/// Whether a base's symbol can go without quotes, because no reader takes it for anything else.
pub fn needs_no_quotes(symbol: &str) -> bool {
    symbol.all(|c| c.is_ascii_alphabetic() || c == '_') && !is_reserved(symbol)
}

/// Whether the table has a reading for the whole of a user's name.
pub fn is_in_table(name: &str) -> bool {
    lookup::longest(name, true).length() == name.len()
}

/// Whether the table has `word` as a plural or another letter case of a user's name. It must then mean the same.
fn is_variant(word: &str, name: &str) -> bool {
    let is_form_of = |long: &str, short: &str| {
        let ending =
            |rest: &str| ["", "s", "es"].iter().any(|ending| ending.eq_ignore_ascii_case(rest));
        long.split_at_checked(short.len())
            .is_some_and(|(stem, rest)| stem.eq_ignore_ascii_case(short) && ending(rest))
    };
    let shares_unit = || {
        let (ours, theirs) = (lookup::longest(name, true), lookup::longest(word, true));
        let is_shared = |own: &lookup::Match| {
            let unit = |found: &lookup::Match| (found.prefix, found.source.code());
            theirs.all().iter().any(|other| unit(other) == unit(own))
        };
        theirs.length() == word.len() && ours.all().iter().any(is_shared)
    };
    (is_form_of(word, name) || is_form_of(name, word)) && shares_unit() && may_define(word)
}
