//! Finds the entries of the table that the word or phrase at the start of a text spells.
//!
//! The index is a hash table of every spelling and plural, without letter case or separators. It
//! also marks each start of a phrase, so a search stops at the first word that leads nowhere.

use super::index::{ENTRIES, STARTS};
use super::plural::plural_parts;
use super::spelling::{
    fold, is_separator, is_word_character, lower, strip, superscript, trim_start, word_length,
};
use super::table::{AnyPrefix, Company, Prefixes, ROWS, Row};
use crate::table::{ATOMS, AtomId, Kind};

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

    fn numbered(number: usize) -> Option<Self> {
        match number.checked_sub(2 * ATOMS.len()) {
            Some(row) => (row < ROWS.len()).then_some(Self::Row(row as u16)),
            None if number < ATOMS.len() => Some(Self::Code(AtomId(number as u16))),
            None => Some(Self::Name(AtomId((number - ATOMS.len()) as u16))),
        }
    }

    pub fn row(self) -> Option<&'static Row> {
        if let Self::Row(index) = self { Some(&ROWS[usize::from(index)]) } else { None }
    }

    /// Its spellings with `|` between them, and whether they are words.
    pub fn spellings(self) -> (&'static str, bool) {
        match self {
            Self::Code(atom) => (atom.code(), false),
            Self::Name(atom) => (atom.atom().names, true),
            Self::Row(index) => {
                (ROWS[usize::from(index)].spellings, ROWS[usize::from(index)].is_word)
            }
        }
    }

    /// The newest prefixes go on the codes of SI's units only, so that `RU` and the like stay unknown.
    fn takes(self, prefix: AnyPrefix) -> bool {
        match self {
            Self::Code(atom) if prefix.ucum().is_none() => is_linear_si(atom),
            Self::Code(atom) | Self::Name(atom) => atom.is_metric(),
            Self::Row(index) => ROWS[usize::from(index)].prefixes != Prefixes::NONE,
        }
    }
}

/// Whether SI's prefixes belong on it by SI's own rules.
pub fn is_si(atom: AtomId) -> bool {
    matches!(atom.atom().class, "base" | "si")
        || matches!(atom.code(), "L" | "l" | "eV" | "By" | "bit")
}

fn is_linear_si(atom: AtomId) -> bool {
    is_si(atom) && !matches!(atom.kind(), Kind::Special(_))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    pub prefix: Option<AnyPrefix>,
    pub source: Source,
    /// Whether the text has the table's own letter case. A word matches without it.
    pub same_case: bool,
}

/// No spelling has more entries.
pub const MAX_MATCHES: usize = 8;

/// The entries for the longest spelling.
#[derive(Clone, Copy, Debug, Default)]
pub struct Matches {
    pub length: usize,
    found: [Option<Match>; MAX_MATCHES],
}

impl Matches {
    pub fn iter(&self) -> impl Iterator<Item = Match> + Clone {
        self.found.iter().map_while(|found| *found)
    }

    fn offer(&mut self, length: usize, new: Match) {
        if length > self.length {
            *self = Self { length, found: [None; MAX_MATCHES] };
        }
        let free = self.found.iter_mut().find(|found| found.is_none_or(|known| known == new));
        if let (Some(free), true) = (free, length == self.length) {
            *free = Some(new);
        }
    }
}

/// The spellings that start `text`. `is_first` says that nothing comes before it.
pub fn longest(text: &str, is_first: bool) -> Matches {
    let mut matches = Matches::default();
    search(text, false, &mut |length, found| {
        let fits = match found.source.row().map(|row| row.company) {
            Some(Company::Whole) => is_first && length == text.len(),
            Some(Company::Unraised) => !starts_exponent(&text[length..]),
            _ => true,
        };
        if fits {
            matches.offer(length, found);
        }
    });
    matches
}

/// The longest spelling that starts `text`, of those that the first release knew.
pub fn original_length(text: &str) -> usize {
    let mut longest = 0;
    search(text, false, &mut |length, found| {
        // An underscore did not separate words, `mc` was no prefix, and `µ` went on SI's codes only.
        let is_code = matches!(found.source, Source::Code(_));
        let is_plain_si = matches!(found.source, Source::Code(atom) if is_linear_si(atom));
        let is_new = (text[..length].contains('_') && !is_code)
            || (found.prefix == Some(AnyPrefix::MICRO) && text.starts_with("mc"))
            || (is_code && !is_plain_si && !text.starts_with(|c: char| c.is_ascii()))
            || found.source.row().is_some_and(|row| !row.is_original);
        longest = longest.max(if is_new { 0 } else { length });
    });
    longest
}

/// Calls `found` for each symbol that differs from `word` only in letter case.
pub fn case_variants(word: &str, found: &mut dyn FnMut(Match)) {
    search(word, true, &mut |length, variant| {
        if length == word.len() && !variant.same_case && !variant.source.spellings().1 {
            found(variant);
        }
    });
}

fn starts_exponent(text: &str) -> bool {
    let digits = text.strip_prefix(|c: char| fold(c) == '-').unwrap_or(text);
    let text = trim_start(text);
    digits.starts_with(|c: char| c.is_ascii_digit() || superscript(c).is_some())
        || text.starts_with('^')
        || text.starts_with("**")
}

/// A symbol takes a prefix's symbol, and a word takes its name.
fn search(text: &str, any_case: bool, found: &mut dyn FnMut(usize, Match)) {
    let mut after =
        |prefix: Option<AnyPrefix>, skipped: usize, words: Option<bool>, prefix_case: bool| {
            walk(&text[skipped..], &mut |length, source, same_case| {
                let is_word = source.spellings().1;
                if words.is_none_or(|words| words == is_word)
                    && prefix.is_none_or(|prefix| source.takes(prefix))
                    && (same_case || is_word || any_case)
                {
                    found(
                        skipped + length,
                        Match { prefix, source, same_case: same_case && prefix_case },
                    );
                }
            });
        };
    after(None, 0, None, true);
    AnyPrefix::each_symbol(text, any_case, |prefix, length, exact| {
        after(Some(prefix), length, Some(false), exact)
    });
    let Some(&[first, second, third, ..]) = text.as_bytes().first_chunk::<6>() else { return };
    for prefix in AnyPrefix::all() {
        let name = prefix.prefix().name;
        if name.as_bytes()[..2] == [first | 0x20, second | 0x20]
            && third.is_ascii_alphabetic()
            && let Some((rest, _)) = strip(text, name, true)
        {
            after(
                Some(prefix),
                text.len() - rest.trim_start_matches(['-', '_']).len(),
                Some(true),
                true,
            );
        }
    }
}

/// The end of each piece of a text, with the hash of all up to there. A piece is a word or one sign.
pub fn pieces(text: &str) -> impl Iterator<Item = (usize, u32)> {
    let (mut end, mut hash): (usize, u32) = (0, 0x811c_9dc5);
    core::iter::from_fn(move || {
        let rest = if end == 0 { text } else { text[end..].trim_start_matches(is_separator) };
        let length = word_length(rest).max(rest.chars().next()?.len_utf8());
        for c in rest[..length].chars().filter(|&c| c != '_') {
            hash = (hash ^ u32::from(lower(fold(c)))).wrapping_mul(0x0100_0193);
        }
        end = text.len() - rest.len() + length;
        Some((end, hash))
    })
}

/// An entry of the index, as it is packed in 64 bits.
#[derive(Clone, Copy)]
pub struct Entry {
    pub hash: u32,
    /// The number of its source, or `PHRASE`.
    pub source: u16,
    /// Where its spelling starts among the source's, and how long it is.
    pub start: u8,
    pub length: u8,
    /// For a plural, the length of the head noun. Otherwise zero.
    pub head: u8,
}

impl Entry {
    /// Marks the start of a longer spelling.
    pub const PHRASE: u16 = 0xfff;

    pub fn bucket(hash: u32) -> usize {
        (hash.wrapping_mul(0x9e37_79b9) >> 22) as usize
    }

    pub fn packed(self) -> u64 {
        let [start, length, head] = [self.start, self.length, self.head].map(u64::from);
        u64::from(self.hash) << 36 | u64::from(self.source) << 24 | start << 16 | length << 8 | head
    }

    fn unpacked(bits: u64) -> Self {
        let [.., start, length, head] = bits.to_be_bytes();
        Self { hash: (bits >> 36) as u32, source: (bits >> 24) as u16 & 0xfff, start, length, head }
    }

    /// The source, if `text` is this spelling, and whether its case is the same.
    fn verify(self, text: &str) -> Option<(Source, bool)> {
        let source = Source::numbered(self.source.into())?;
        let (spellings, is_word) = source.spellings();
        let spelling =
            spellings.get(self.start.into()..usize::from(self.start) + usize::from(self.length))?;
        let (rest, same_case) = match self.head {
            0 => strip(text, spelling, is_word)?,
            head => plural_parts(spelling, head.into()).iter().try_fold(
                (text, true),
                |(rest, same), part| {
                    strip(rest, part, is_word).map(|(rest, also)| (rest, same && also))
                },
            )?,
        };
        rest.is_empty().then_some((source, same_case))
    }
}

/// Calls `found` for each spelling that starts `text` and ends a word, in any letter case.
fn walk(text: &str, found: &mut dyn FnMut(usize, Source, bool)) {
    for (end, hash) in pieces(text) {
        let (bucket, mut goes_on) = (Entry::bucket(hash), false);
        let entries = ENTRIES[STARTS[bucket].into()..STARTS[bucket + 1].into()].iter();
        for entry in
            entries.map(|&bits| Entry::unpacked(bits)).filter(|entry| entry.hash == hash << 4 >> 4)
        {
            goes_on |= entry.source == Entry::PHRASE;
            if let Some((source, same_case)) = entry.verify(&text[..end])
                && !text[end..].starts_with(is_word_character)
            {
                found(end, source, same_case);
            }
        }
        if !goes_on {
            return;
        }
    }
}
