//! Looks into a text by a test on its characters.
//!
//! `str` can do all this, but its methods are generic and inline. Each use of one is compiled anew,
//! which for the readers' hundreds of uses costs build time, and on a chip tens of kilobytes.

use core::ops::Range;

pub type Test = fn(char) -> bool;

pub fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

/// A place that is past the end, or inside a character, is a bug. A debug build says so, and any other
/// goes on with the empty text.
pub trait Scan {
    fn first(&self) -> Option<char>;
    fn last(&self) -> Option<char>;
    fn part(&self, span: Range<usize>) -> &str;
    fn before(&self, at: usize) -> &str;
    fn after(&self, at: usize) -> &str;
    /// Whether its first character passes.
    fn starts(&self, test: Test) -> bool;
    fn starts_with_any(&self, characters: &str) -> bool;
    fn ends_with_any(&self, characters: &str) -> bool;
    /// What follows its first character, if that passes.
    fn skip_one(&self, test: Test) -> Option<&str>;
    /// What follows the characters that pass.
    fn skip(&self, test: Test) -> &str;
    /// What comes before the last characters that pass.
    fn skip_back(&self, test: Test) -> &str;
    fn has(&self, test: Test) -> bool;
    fn all(&self, test: Test) -> bool;
    fn has_character(&self, wanted: char) -> bool;
    /// Where a short text first stands in it.
    fn place_of(&self, wanted: &str) -> Option<usize>;
    /// The digits that it starts with.
    fn digits(&self) -> &str;
    /// The value of those digits, or `u32::MAX` if that is less.
    fn number(&self) -> u32;
}

impl Scan for str {
    fn first(&self) -> Option<char> {
        self.chars().next()
    }

    fn last(&self) -> Option<char> {
        self.chars().next_back()
    }

    fn part(&self, span: Range<usize>) -> &str {
        debug_assert!(self.get(span.clone()).is_some(), "{self:?} has no part at {span:?}");
        self.get(span).unwrap_or("")
    }

    fn before(&self, at: usize) -> &str {
        self.part(0..at)
    }

    fn after(&self, at: usize) -> &str {
        self.part(at..self.len())
    }

    fn starts(&self, test: Test) -> bool {
        self.first().is_some_and(test)
    }

    fn starts_with_any(&self, characters: &str) -> bool {
        matches!(self.first(), Some(first) if characters.has_character(first))
    }

    fn ends_with_any(&self, characters: &str) -> bool {
        matches!(self.last(), Some(last) if characters.has_character(last))
    }

    fn skip_one(&self, test: Test) -> Option<&str> {
        let first = self.first()?;
        if test(first) { Some(self.after(first.len_utf8())) } else { None }
    }

    fn skip(&self, test: Test) -> &str {
        self.trim_start_matches(test)
    }

    fn skip_back(&self, test: Test) -> &str {
        self.trim_end_matches(test)
    }

    fn has(&self, test: Test) -> bool {
        self.chars().any(test)
    }

    fn all(&self, test: Test) -> bool {
        self.skip(test).is_empty()
    }

    fn has_character(&self, wanted: char) -> bool {
        self.chars().any(|c| c == wanted)
    }

    fn place_of(&self, wanted: &str) -> Option<usize> {
        let (bytes, wanted) = (self.as_bytes(), wanted.as_bytes());
        (0..bytes.len())
            .find(|&at| bytes.get(at) == wanted.first() && bytes[at..].starts_with(wanted))
    }

    fn digits(&self) -> &str {
        let mut end = 0;
        while let Some(b'0'..=b'9') = self.as_bytes().get(end) {
            end += 1;
        }
        self.before(end)
    }

    fn number(&self) -> u32 {
        let mut value: u32 = 0;
        for &digit in self.digits().as_bytes() {
            value = value.saturating_mul(10).saturating_add((digit - b'0').into());
        }
        value
    }
}
