//! Steps through everyday text, and reads the forms of an exponent.

use crate::characters::{fold, is_superscript, keyword, superscript, trim_start};
use crate::grammar::{Fault, FaultKind, MAX_EXPONENT};
use crate::number::Exponent;
use crate::scan::{Scan, Test, is_digit};

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl<'a> Cursor<'a> {
    pub fn rest(&self) -> &'a str {
        self.text.after(self.at)
    }

    /// Moves on until this is left.
    pub fn leave(&mut self, rest: &str) {
        self.at = self.text.len() - rest.len();
    }

    pub fn peek(&self) -> Option<char> {
        match self.text.as_bytes().get(self.at)? {
            byte if byte.is_ascii_graphic() => Some(char::from(*byte)),
            _ => self.rest().first().map(fold),
        }
    }

    /// Passes one character.
    pub fn step(&mut self) {
        self.at += self.rest().first().map_or(0, char::len_utf8);
    }

    pub fn eat(&mut self, wanted: char) -> bool {
        let found = self.peek() == Some(wanted);
        if found {
            self.step();
        }
        found
    }

    /// Skips space and this word, if it is there.
    pub fn eat_word(&mut self, word: &str) -> bool {
        let rest = trim_start(self.rest());
        let Some(length) = keyword(rest, word) else { return false };
        self.leave(rest.after(length));
        true
    }

    pub fn skip_space(&mut self) -> bool {
        let before = self.at;
        self.leave(trim_start(self.rest()));
        self.at > before
    }

    /// Whether what is left starts with this character, followed by one that passes the test.
    pub fn sees(&self, first: char, second: Test) -> bool {
        let mut ahead = *self;
        ahead.eat(first) && ahead.rest().starts(second)
    }

    pub fn here(&self, kind: FaultKind) -> Fault {
        let mut ahead = *self;
        ahead.step();
        kind.at(self.at..ahead.at)
    }

    pub fn digits(&mut self) -> &'a str {
        let digits = self.rest().digits();
        self.at += digits.len();
        digits
    }

    /// An exponent in any of its forms, if one is there.
    pub fn exponent(&mut self) -> Result<Option<Exponent>, Fault> {
        let start = self.at;
        if matches!(self.text.as_bytes().get(start), None | Some(b'/' | b'.' | b')')) {
            return Ok(None);
        } else if self.eat_word("squared") {
            return Ok(Some(Exponent::whole(2)));
        } else if self.eat_word("cubed") {
            return Ok(Some(Exponent::whole(3)));
        } else if self.rest().starts(is_superscript) {
            return self.raised().map(Some).ok_or(FaultKind::ExponentTooLarge.at(start..self.at));
        }
        self.skip_space();
        if !(self.eat('^') || (self.eat('*') && self.eat('*'))) {
            self.at = start;
            let bare = self.signed(false)?;
            // Digits against a letter are more often a slip, as in `1m80`, than a high power.
            if self.text.part(start..self.at).skip(|c| !is_digit(c)).len() > 1 {
                let advice = &"write `^` before an exponent, or a space and a unit after a number";
                return Err(FaultKind::Unclear(advice).at(start..self.at));
            }
            return Ok(bare);
        }
        self.skip_space();
        let grouped = self.eat('(');
        let mut exponent = self.signed(true)?;
        if grouped && self.eat('/') {
            let below = self.signed(false)?.and_then(|below| Exponent::new(1, below.numerator()));
            exponent = exponent.zip(below).and_then(|(above, below)| above.checked_mul(below));
        }
        match exponent {
            Some(_) if !grouped || self.eat(')') => Ok(exponent),
            _ => Err(FaultKind::MissingDigits.at(start..self.at)),
        }
    }

    /// Passes some superscripts, and gives their value if they are a whole number within the limit.
    fn raised(&mut self) -> Option<Exponent> {
        let written = self.rest();
        self.leave(written.skip(is_superscript));
        let (mut rest, mut value) =
            (written.skip_one(|c| matches!(c, '⁺' | '⁻')).unwrap_or(written), None);
        while let Some(digit) = rest.first().and_then(superscript) {
            value = Some(value.unwrap_or(0) * 10 + digit.to_digit(10)? as i32)
                .filter(|&size| size <= MAX_EXPONENT);
            rest = value.and(rest.skip_one(is_superscript))?;
        }
        Some(Exponent::whole(if written.starts_with('⁻') { -value? } else { value? }))
    }

    /// A signed number. After a caret it may have decimals, as in `Hz^0.5`.
    pub fn signed(&mut self, decimals: bool) -> Result<Option<Exponent>, Fault> {
        let start = self.at;
        let negative = !self.eat('+') && self.eat('-');
        let whole = self.digits();
        if whole.is_empty() {
            self.at = start;
            return Ok(None);
        }
        let has_part = decimals && self.rest().starts_with('.') && self.sees('.', is_digit);
        let part = if has_part && self.eat('.') { self.digits() } else { "" };
        let size = || {
            let below = 10u32.checked_pow(part.len() as u32)?;
            let above = whole.number().checked_mul(below)?.checked_add(part.number())?;
            Exponent::new(above.try_into().ok()?, below.try_into().ok()?)
        };
        match size() {
            Some(size) if size.numerator() <= MAX_EXPONENT => {
                Ok(Some(if negative { -size } else { size }))
            }
            _ => Err(FaultKind::ExponentTooLarge.at(start..self.at)),
        }
    }
}
