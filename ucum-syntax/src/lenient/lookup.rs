//! Finds the entries of the table that the word or phrase at the start of a text spells.
//!
//! The index is sorted by a hash of the first three characters of every spelling, without letter case or separators.
//! Few spellings share those, and each of them is then compared with the text.

use super::plural::plural_parts;
use crate::characters::{
    fold, is_separator, is_superscript, is_word_character, lower, strip, trim_start,
};
use crate::readings::{AnyPrefix, Family, NeighbourTest, Prefixes, Source};
use crate::readings::{INDEX, IndexEntry};
use crate::scan::{Scan, is_digit};
use crate::table::{AtomId, AtomKind};

/// The newest prefixes go on the codes of SI's units only, so that `RU` and the like stay unknown.
fn takes(source: Source, prefix: AnyPrefix) -> bool {
    match source {
        Source::Code(atom) if prefix.ucum().is_none() => is_linear_si(atom),
        Source::Code(atom) | Source::Name(atom) => atom.is_metric(),
        Source::Row(_) => source.rule().is_some_and(|rule| rule.prefixes != Prefixes::NONE),
    }
}

fn is_linear_si(atom: AtomId) -> bool {
    Family::Si.has(atom) && !matches!(atom.kind(), AtomKind::Special(_))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    pub prefix: Option<AnyPrefix>,
    pub source: Source,
    /// Whether the text has the table's own letter case. A word matches without it.
    pub same_case: bool,
}

/// The most entries that one spelling has in the table.
pub const MAX_MATCHES: usize = 8;

/// The entries for the longest spelling.
#[derive(Clone, Copy, Debug)]
pub struct Matches {
    length: u16,
    count: u8,
    found: [Match; MAX_MATCHES],
}

impl Matches {
    /// The length of the spelling.
    pub fn length(&self) -> usize {
        self.length.into()
    }

    pub fn all(&self) -> &[Match] {
        &self.found[..self.count.into()]
    }

    fn offer(&mut self, length: usize, new: Match) {
        if length > self.length() {
            (self.length, self.count) = (length as u16, 0);
        }
        if length == self.length() && self.all().len() < MAX_MATCHES && !self.all().contains(&new) {
            (self.found[usize::from(self.count)], self.count) = (new, self.count + 1);
        }
    }
}

/// The spellings that start `text`. `is_first` says that nothing comes before it.
pub fn longest(text: &str, is_first: bool) -> Matches {
    let filling = Match { prefix: None, source: Source::Code(AtomId(0)), same_case: false };
    let mut matches = Matches { length: 0, count: 0, found: [filling; MAX_MATCHES] };
    search(text, false, &mut |length, found| {
        let fits = |test: &NeighbourTest| match test {
            NeighbourTest::Whole => is_first && length == text.len(),
            NeighbourTest::Unraised => !starts_exponent(text.after(length)),
            _ => true,
        };
        if found.source.rule().is_none_or(|rule| rule.neighbour_tests.iter().all(fits)) {
            matches.offer(length, found);
        }
    });
    matches
}

/// Calls `found` for each symbol that differs from `word` only in letter case.
pub fn case_variants(word: &str, found: &mut dyn FnMut(Match)) {
    search(word, true, &mut |length, variant| {
        if length == word.len() && !variant.same_case && !variant.source.is_word() {
            found(variant);
        }
    });
}

/// Calls `found` with each of a source's spellings that `word` is a form of: after its prefix, in the plural or in another letter case.
pub fn each_stem(
    word: &str,
    has_prefix: bool,
    source: Source,
    found: &mut dyn FnMut(&'static str),
) {
    // A prefix has several spellings, so its length is not known.
    for (start, _) in word.char_indices().take_while(|&(start, _)| has_prefix || start == 0) {
        let stem = word.after(start);
        each_entry(stem, &mut |entry| {
            if entry.source == source && entry.strip(stem).is_some_and(|(rest, _)| rest.is_empty())
            {
                found(entry.spelling());
            }
        });
    }
}

fn starts_exponent(text: &str) -> bool {
    let digits = text.skip_one(|c| fold(c) == '-').unwrap_or(text);
    let text = trim_start(text);
    digits.starts(|c| is_digit(c) || is_superscript(c))
        || text.starts_with('^')
        || text.starts_with("**")
}

/// A symbol takes a prefix's symbol, and a word takes its name.
fn search(text: &str, any_case: bool, found: &mut dyn FnMut(usize, Match)) {
    let mut after =
        |prefix: Option<AnyPrefix>, skipped: usize, words: Option<bool>, prefix_case: bool| {
            let is_wanted = |source: Source| {
                words.is_none_or(|words| words == source.is_word())
                    && prefix.is_none_or(|prefix| takes(source, prefix))
            };
            walk(text.after(skipped), &is_wanted, &mut |length, source, same_case| {
                if same_case || any_case || source.is_word() {
                    found(
                        skipped + length,
                        Match { prefix, source, same_case: same_case && prefix_case },
                    );
                }
            });
        };
    after(None, 0, None, true);
    each_prefix(text, any_case, &mut |prefix, length, exact| {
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
                text.len() - rest.skip(|c| c == '-' || c == '_').len(),
                Some(true),
                true,
            );
        }
    }
}

/// Calls `found` with the hash of a text's first character, of its first two, and of its first three.
/// It leaves out the short ones that end inside a plain word.
pub fn each_key(text: &str, found: &mut dyn FnMut(u16)) {
    let (mut rest, mut hash): (&str, u32) = (text, 0);
    for count in 1..=3 {
        let Some(c) = rest.first() else { return };
        hash = (hash ^ u32::from(lower(fold(c)))).wrapping_mul(0x9e37_79b9);
        rest = rest.after(c.len_utf8());
        if count < 3 && rest.as_bytes().first().is_some_and(u8::is_ascii_alphabetic) {
            continue;
        }
        found((hash >> 16) as u16);
        rest = rest.skip(is_separator);
    }
}

impl IndexEntry {
    fn spelling(&self) -> &'static str {
        let spellings = self.source.spellings().after(self.start.into());
        spellings.before(spellings.bytes().position(|byte| byte == b'|').unwrap_or(spellings.len()))
    }

    /// Takes the spelling or its plural off `text`. It tells whether the case was the same.
    fn strip<'a>(&self, text: &'a str) -> Option<(&'a str, bool)> {
        let (spelling, is_word) = (self.spelling(), self.head > 0);
        match strip_parts(text, &[spelling], is_word) {
            None if is_word => strip_parts(text, &plural_parts(spelling, self.head.into()), true),
            singular => singular,
        }
    }
}

/// Calls `found` for each spelling that starts `text` and ends a word, in any letter case.
fn walk(
    text: &str,
    is_wanted: &dyn Fn(Source) -> bool,
    found: &mut dyn FnMut(usize, Source, bool),
) {
    each_entry(text, &mut |entry| {
        if is_wanted(entry.source)
            && let Some((rest, same_case)) = entry.strip(text)
        {
            found(text.len() - rest.len(), entry.source, same_case);
        }
    });
}

/// Calls `found` with each entry whose spelling may start `text`.
fn each_entry(text: &str, found: &mut impl FnMut(&IndexEntry)) {
    each_key(text, &mut |key| {
        let first = INDEX.partition_point(|entry| entry.key < key);
        INDEX[first..].iter().take_while(|entry| entry.key == key).for_each(&mut *found);
    });
}

/// Takes the parts of a spelling off `text`, if they end a word there. It tells whether the case was the same.
fn strip_parts<'a>(mut text: &'a str, parts: &[&str], is_word: bool) -> Option<(&'a str, bool)> {
    let mut same_case = true;
    for part in parts {
        let (rest, also) = strip(text, part, is_word)?;
        (text, same_case) = (rest, same_case && also);
    }
    (!text.starts(is_word_character)).then_some((text, same_case))
}

/// Calls `found` with each prefix whose symbol starts `text`, the symbol's length, and whether
/// the letter case is right. Micro is `u`, either micro sign or `mc`.
pub fn each_prefix(text: &str, any_case: bool, found: &mut dyn FnMut(AnyPrefix, usize, bool)) {
    const PAIRS: &[([u8; 2], AnyPrefix)] = &[
        (*b"da", AnyPrefix::with_code(b"da")),
        (*b"mc", AnyPrefix::MICRO),
        (*b"Ki", AnyPrefix::with_code(b"Ki")),
        (*b"Mi", AnyPrefix::with_code(b"Mi")),
        (*b"Gi", AnyPrefix::with_code(b"Gi")),
        (*b"Ti", AnyPrefix::with_code(b"Ti")),
    ];
    let Some(first) = text.first() else { return };
    let letter = if fold(first) == 'μ' { 'u' } else { fold(first) };
    let other = if letter == lower(letter) { letter.to_ascii_uppercase() } else { lower(letter) };
    for &(letter, exact) in &[(letter, true), (other, false)] {
        if let (Some(prefix), true) = (AnyPrefix::of_letter(letter), exact || any_case) {
            found(prefix, first.len_utf8(), exact);
        }
    }
    let Some(start) = text.as_bytes().first_chunk::<2>() else { return };
    for (code, prefix) in PAIRS {
        if start == code || (any_case && start.eq_ignore_ascii_case(code)) {
            found(*prefix, 2, start == code);
        }
    }
}
