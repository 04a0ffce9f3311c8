//! The entries of the three lists, as the reader sees them.

use super::packed::{NOTE_OF_ROW, NOTES, RULE_OF_ROW, RULES, TEXTS};
use super::{Company, Conventions, Prefixes, Standing};
use crate::table::{ATOMS, AtomId};

/// Where a spelling comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Code(AtomId),
    Name(AtomId),
    Row(u16),
}

impl Source {
    /// In the order of their numbers in the index.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..).map_while(Self::numbered)
    }

    pub fn numbered(number: usize) -> Option<Self> {
        match number.checked_sub(2 * ATOMS.len()) {
            Some(row) => (row < RULE_OF_ROW.len()).then_some(Self::Row(row as u16)),
            None if number < ATOMS.len() => Some(Self::Code(AtomId(number as u16))),
            None => Some(Self::Name(AtomId((number - ATOMS.len()) as u16))),
        }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    pub fn rule(self) -> Option<&'static Rule> {
        let Self::Row(index) = self else { return None };
        RULES.get(usize::from(*RULE_OF_ROW.get(usize::from(index))?))
    }

    /// With `|` between them.
    pub fn spellings(self) -> &'static str {
        match self {
            Self::Code(atom) => atom.code(),
            Self::Name(atom) => atom.names(),
            Self::Row(index) => TEXTS.get(2 * usize::from(index)),
        }
    }

    /// Whether its spellings match in any letter case and in the plural.
    pub fn is_word(self) -> bool {
        self.rule().map_or(matches!(self, Self::Name(_)), |rule| rule.is_word)
    }

    /// What it is read as. It is empty if it is no unit.
    pub fn code(self) -> &'static str {
        match self {
            Self::Code(atom) | Self::Name(atom) => atom.code(),
            Self::Row(index) => TEXTS.get(2 * usize::from(index) + 1),
        }
    }

    /// What advice says of it, if anything.
    pub fn note(self) -> &'static str {
        if let Self::Row(index) = self {
            NOTES[usize::from(NOTE_OF_ROW[usize::from(index)])]
        } else {
            ""
        }
    }
}

/// A row without its texts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rule {
    /// A word matches in any letter case and in the plural. A symbol matches exactly.
    pub is_word: bool,
    /// The prefixes that it is used with. If there are none, it takes none.
    pub prefixes: Prefixes,
    pub standing: Standing,
    /// Those under which it is [`Standing::Assumed`].
    pub conventions: Conventions,
    pub company: Company,
    /// Whether it runs two units together so that an exponent belongs to the second, as in `ms-1`.
    pub raises_last: bool,
    /// Whether the first release knew the spellings. Users' own names shadow all the others.
    pub is_original: bool,
    pub has_note: bool,
}
