//! The entries of the three lists, as the reader sees them.

use super::generated::{NOTES, RULES, TEXTS};
use super::{Conventions, NeighbourTest, Prefixes, Rank};
use crate::table::AtomId;

/// Where a spelling comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Code(AtomId),
    Name(AtomId),
    Row(u16),
}

impl Source {
    pub fn rows() -> impl Iterator<Item = Self> {
        (0..RULES.len() as u16).map(Self::Row)
    }

    pub fn rule(self) -> Option<&'static Rule> {
        if let Self::Row(index) = self { Some(RULES[usize::from(index)]) } else { None }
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
        if let Self::Row(index) = self { NOTES.get(index.into()) } else { "" }
    }
}

/// A row without its texts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rule {
    /// A word matches in any letter case and in the plural. A symbol matches exactly.
    pub is_word: bool,
    /// The prefixes that it is used with. If there are none, it takes none.
    pub prefixes: Prefixes,
    pub rank: Rank,
    /// The conventions under which the row has the rank [`Rank::Assumed`].
    pub conventions: Conventions,
    /// The tests of its place. With none it applies anywhere.
    pub neighbour_tests: &'static [NeighbourTest],
    /// Whether it runs two units together so that an exponent belongs to the second, as in `ms-1`.
    pub raises_last: bool,
    /// Whether it is a difference of temperatures, which is no reading on a scale.
    pub is_difference: bool,
    pub has_note: bool,
    /// Whether the row applies anywhere, and has a higher rank than any other such row with the same spellings.
    pub is_sole: bool,
}

/// One spelling of a source.
pub struct IndexEntry {
    pub key: u16,
    pub source: Source,
    /// Where it starts among the source's spellings.
    pub start: u8,
    /// For a word, the length of the noun that takes the plural. Otherwise zero.
    pub head: u8,
}
