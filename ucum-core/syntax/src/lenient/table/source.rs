//! The entries of the three lists, as the reader sees them.
//!
//! It reads columns, and never [`ROWS`] or [`ATOMS`] themselves, whose prose only advice needs.

use super::rows::{ROWS, TEXTS};
use super::{Company, Conventions, Prefixes, Row, Standing};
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
            Some(row) => (row < RULES.len()).then_some(Self::Row(row as u16)),
            None if number < ATOMS.len() => Some(Self::Code(AtomId(number as u16))),
            None => Some(Self::Name(AtomId((number - ATOMS.len()) as u16))),
        }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    pub fn rule(self) -> Option<&'static Rule> {
        if let Self::Row(index) = self { RULES.get(usize::from(index)) } else { None }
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
        self.rule().map_or(matches!(self, Self::Name(_)), |rule| rule.flags & Rule::WORD != 0)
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
        if let Self::Row(index) = self { ROWS[usize::from(index)].note } else { "" }
    }
}

/// A [`Row`] without its texts, in four bytes.
#[derive(Clone, Copy)]
pub struct Rule {
    /// A place in [`PREFIX_SETS`].
    prefixes: u8,
    pub conventions: Conventions,
    pub company: Company,
    flags: u8,
}

/// The different sets of prefixes that rows have, and then empty ones.
static PREFIX_SETS: [Prefixes; 32] = TABLES.0;
static RULES: [Rule; ROWS.len()] = TABLES.1;

const TABLES: ([Prefixes; 32], [Rule; ROWS.len()]) = {
    let (mut sets, mut count) = ([Prefixes::NONE; 32], 1);
    let rules = column!(ROWS, |row| {
        let mut place = 0;
        while place < count && !sets[place].is(row.prefixes) {
            place += 1;
        }
        (sets[place], count) = (row.prefixes, count + (place == count) as usize);
        Rule::of(row, place as u8)
    });
    (sets, rules)
};

impl Rule {
    const WORD: u8 = 1;
    const RAISES_LAST: u8 = 2;
    const ORIGINAL: u8 = 4;
    const NOTED: u8 = 8;
    const SECONDARY: u8 = 16;
    const ABSENT: u8 = 32;

    const fn of(row: &Row, prefixes: u8) -> Self {
        let standing = match row.standing {
            Standing::Plain => 0,
            Standing::Secondary => Self::SECONDARY,
            Standing::Absent => Self::ABSENT,
            _ => panic!("only the reader gives the other standings"),
        };
        let flags = (row.is_word as u8 * Self::WORD)
            | (row.raises_last as u8 * Self::RAISES_LAST)
            | (row.is_original as u8 * Self::ORIGINAL)
            | (!row.note.is_empty() as u8 * Self::NOTED);
        Self {
            prefixes,
            conventions: row.conventions,
            company: row.company,
            flags: flags | standing,
        }
    }

    pub fn prefixes(&self) -> Prefixes {
        PREFIX_SETS[usize::from(self.prefixes)]
    }

    pub fn standing(&self) -> Standing {
        match self.flags & (Self::SECONDARY | Self::ABSENT) {
            0 => Standing::Plain,
            Self::SECONDARY => Standing::Secondary,
            _ => Standing::Absent,
        }
    }

    pub fn raises_last(&self) -> bool {
        self.flags & Self::RAISES_LAST != 0
    }

    pub fn is_original(&self) -> bool {
        self.flags & Self::ORIGINAL != 0
    }

    pub fn has_note(&self) -> bool {
        self.flags & Self::NOTED != 0
    }
}
