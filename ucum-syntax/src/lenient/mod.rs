//! Reads units as people type them. None of these spellings is UCUM.
//!
//! The reader never guesses. It works in steps:
//!
//! 1. `structure` splits the text into words, numbers, operators and groups. `spelling` normalizes
//!    the characters as it goes, and `lookup` finds each word in the `table`.
//! 2. `readings` lists what each word may mean, in the `company` that it has.
//! 3. `choose` drops the readings that the caller's [`Knowledge`] rules out. If one is left, `emit`
//!    writes its terms. Otherwise `advice` names those that are left.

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
mod spelling;
mod structure;
mod symbols;
pub mod table;

pub(crate) use choose::read_product;
pub use choose::{read, read_into};
pub(crate) use context::{Neighbour, Neighbours};
pub use readings::{Reading, Readings};
pub use spelling::{
    fold, is_space, is_superscript, is_word, is_word_character, keyword, superscript, trim,
    trim_start,
};
pub use structure::MAX_ITEMS;
pub use symbols::Spelling;

use crate::dimension::{BaseId, Exponents, MAX_BASE_SYMBOL};
use crate::grammar::Fault;
use crate::scan::Scan;
use crate::unit::Terms;
use table::{AnyPrefix, Conventions};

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

/// The caller's own words. They come before the table, so they must pass [`may_define`].
pub trait Vocabulary {
    fn word(&self, word: &str) -> Option<(Option<AnyPrefix>, Own<'_>)>;
}

/// The longest name that users may define, in bytes.
pub const MAX_NAME: usize = 64;

/// The word itself, or else a prefix and what follows it. `find` is told which it is given.
pub fn find_prefixed<T>(
    word: &str,
    find: impl Fn(&str, bool) -> Option<T>,
) -> Option<(Option<AnyPrefix>, T)> {
    let mut found = find(word, false).map(|entry| (None, entry));
    AnyPrefix::each_symbol(word, false, &mut |prefix, length, _| {
        if found.is_none() {
            found = find(word.after(length), true)
                .filter(|_| may_define(word))
                .map(|entry| (Some(prefix), entry));
        }
    });
    found
}

/// What a word of the caller's stands for.
#[derive(Clone, Copy)]
pub enum Own<'a> {
    Unit(&'a Terms),
    Base(BaseId),
}

/// A fault, and the readings of the word at fault.
#[derive(Clone)]
pub struct Refusal {
    pub fault: Fault,
    pub readings: Readings,
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        Self { fault, readings: Readings::NONE }
    }
}

/// Whether the first release gave the whole of `word` a meaning, or several.
///
/// This set never grows, so that a new spelling breaks no program that uses it for something else.
pub fn is_reserved(word: &str) -> bool {
    is_keyword(word) || (!word.is_empty() && lookup::original_length(word) == word.len())
}

fn is_keyword(word: &str) -> bool {
    let keywords = ["per", "x", "sq", "square", "squared", "cu", "cubic", "cubed", "sqrt"];
    keywords.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// Whether users may give `word` a meaning: it is not reserved, or it has no one meaning.
pub fn may_define(word: &str) -> bool {
    let is_unsettled = |refusal: Refusal| !refusal.readings.all().is_empty();
    !is_reserved(word)
        || (!is_keyword(word) && read(word, &Knowledge::NONE).is_err_and(is_unsettled))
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
