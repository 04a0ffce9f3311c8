//! Steps through everyday text, and reads the forms of an exponent.

use super::spelling::{fold, keyword, superscript, trim_start};
use crate::buffer::Buffer;
use crate::display::printer;
use crate::grammar::{Fault, FaultKind, MAX_EXPONENT};
use crate::number::{Decimal, Exponent};
use core::fmt::Write;

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl<'a> Cursor<'a> {
    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next().map(fold)
    }

    #[inline]
    pub fn eat(&mut self, wanted: &str) -> bool {
        let may_fit = |next: &u8| !next.is_ascii() || wanted.as_bytes().first() == Some(next);
        self.text.as_bytes().get(self.at).is_some_and(may_fit) && self.eat_folded(wanted)
    }

    fn eat_folded(&mut self, wanted: &str) -> bool {
        let mut rest = self.rest().chars();
        let found = wanted.chars().all(|c| rest.next().map(fold) == Some(c));
        if found {
            self.at = self.text.len() - rest.as_str().len();
        }
        found
    }

    /// Skips space and one of these words, if it is there.
    #[inline]
    pub fn eat_word(&mut self, words: &[&str]) -> bool {
        let rest = trim_start(self.rest());
        let length = words.iter().find_map(|word| keyword(rest, word));
        length.inspect(|length| self.at = self.text.len() - rest.len() + length).is_some()
    }

    pub fn skip_space(&mut self) -> bool {
        let before = self.at;
        self.at = self.text.len() - trim_start(self.rest()).len();
        self.at > before
    }

    /// Whether what is left starts with this character, followed by one that passes the test.
    pub fn sees(&self, first: char, second: fn(char) -> bool) -> bool {
        self.peek() == Some(first) && self.rest().chars().nth(1).is_some_and(second)
    }

    pub fn here(&self, kind: FaultKind) -> Fault {
        kind.at(self.at..self.at + self.rest().chars().next().map_or(0, char::len_utf8))
    }

    pub fn digits(&mut self) -> &'a str {
        let digits = &self.rest()[..self.rest().bytes().take_while(u8::is_ascii_digit).count()];
        self.at += digits.len();
        digits
    }

    /// An exponent in any of its forms, if one is there.
    pub fn exponent(&mut self) -> Result<Option<Exponent>, Fault> {
        let start = self.at;
        if matches!(self.text.as_bytes().get(start), None | Some(b'/' | b'.' | b')')) {
            return Ok(None);
        }
        for (word, exponent) in [("squared", 2), ("cubed", 3)] {
            if self.eat_word(&[word]) {
                return Ok(Some(Exponent::whole(exponent)));
            }
        }
        let raised = self.rest().chars().map_while(superscript);
        if raised.clone().next().is_some() {
            self.at = self.text.len()
                - self.rest().trim_start_matches(|c| superscript(c).is_some()).len();
            let plain =
                Buffer::<16>::format(printer(|f| raised.clone().try_for_each(|c| f.write_char(c))));
            let whole = plain.and_then(|plain| plain.as_str().parse::<i16>().ok());
            let whole = whole.filter(|&n| i32::from(n).abs() <= MAX_EXPONENT);
            return whole
                .map(|n| Some(n.into()))
                .ok_or(FaultKind::ExponentTooLarge.at(start..self.at));
        }
        self.skip_space();
        if !self.eat("^") && !self.eat("**") {
            self.at = start;
            let bare = self.signed(false)?;
            // Digits against a letter are more often a slip, as in `1m80`, than a high power.
            if self.text[start..self.at].trim_start_matches(|c: char| !c.is_ascii_digit()).len() > 1
            {
                let advice = &"write `^` before an exponent, or a space and a unit after a number";
                return Err(FaultKind::Doubtful(advice).at(start..self.at));
            }
            return Ok(bare);
        }
        self.skip_space();
        let grouped = self.eat("(");
        let mut exponent = self.signed(true)?;
        if grouped && self.eat("/") {
            let below = self.signed(false)?.and_then(|below| Exponent::new(1, below.numerator()));
            exponent = exponent.zip(below).and_then(|(above, below)| above.checked_mul(below));
        }
        let complete = exponent.filter(|_| !grouped || self.eat(")"));
        complete.map(Some).ok_or(FaultKind::MissingDigits.at(start..self.at))
    }

    /// A signed number. After a caret it may have decimals, as in `Hz^0.5`.
    pub fn signed(&mut self, decimals: bool) -> Result<Option<Exponent>, Fault> {
        let start = self.at;
        let negative = !self.eat("+") && self.eat("-");
        let digits = self.at;
        if self.digits().is_empty() {
            self.at = start;
            return Ok(None);
        }
        if decimals
            && self
                .rest()
                .strip_prefix('.')
                .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
        {
            self.eat(".");
            self.digits();
        }
        let number =
            Decimal::parse(&self.text[digits..self.at]).filter(|number| number.tail.is_empty());
        let exponent = number.and_then(|number| {
            let below = 10i32.checked_pow(number.exponent.unsigned_abs() as u32)?;
            Exponent::new(i32::try_from(number.head).ok()?, below)
                .filter(|e| e.numerator() <= MAX_EXPONENT)
        });
        let exponent = exponent.ok_or(FaultKind::ExponentTooLarge.at(start..self.at))?;
        Ok(Some(if negative { -exponent } else { exponent }))
    }
}
