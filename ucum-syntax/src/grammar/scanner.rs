//! Steps through the bytes of a code. It knows nothing of the table.

use super::{Fault, FaultKind, MAX_EXPONENT};
use crate::number::Exponent;
use crate::scan::Scan;
use core::ops::Range;

#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    code: &'a str,
    at: usize,
    /// Whether exponents may be fractions, as in `s^(-5/2)`, and symbols quoted, as in `"EUR"`.
    extended: bool,
}

/// The bytes that may stand in a symbol outside square brackets, and the bracket that opens those.
static SYMBOL_BYTES: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], b'!');
    while byte <= b'~' {
        table[byte as usize] = !matches!(
            byte,
            b'"' | b'(' | b')' | b'+' | b'-' | b'.' | b'/' | b'=' | b']' | b'{' | b'}'
        );
        byte += 1;
    }
    table
};

#[inline]
pub fn starts_symbol(byte: u8) -> bool {
    SYMBOL_BYTES[usize::from(byte)]
}

impl<'a> Scanner<'a> {
    #[inline]
    pub fn new(code: &'a str, extended: bool) -> Self {
        Self { code, at: 0, extended }
    }

    #[inline]
    pub fn is_extended(&self) -> bool {
        self.extended
    }

    #[inline]
    fn byte(&self, at: usize) -> Option<u8> {
        self.code.as_bytes().get(at).copied()
    }

    #[inline]
    pub fn peek(&self) -> Option<u8> {
        self.byte(self.at)
    }

    /// Passes one byte, and gives its place.
    #[inline]
    pub fn skip(&mut self) -> Range<usize> {
        self.at += 1;
        self.at - 1..self.at
    }

    #[inline]
    pub fn eat(&mut self, wanted: u8) -> bool {
        let found = self.peek() == Some(wanted);
        self.at += usize::from(found);
        found
    }

    #[inline]
    pub fn bytes(&self, span: Range<usize>) -> &'a [u8] {
        &self.code.as_bytes()[span]
    }

    #[inline]
    pub fn since(&self, start: usize) -> &'a [u8] {
        self.bytes(start..self.at)
    }

    pub fn text(self, span: Range<usize>) -> &'a str {
        self.code.part(span)
    }

    /// A symbol of up to seven letters, as nearly all are, if nothing of it follows. It gives the
    /// place and the packed bytes.
    #[inline]
    pub fn letters(&mut self) -> Option<(Range<usize>, u64)> {
        let (start, mut end, mut key): (usize, usize, u64) = (self.at, self.at, 0);
        loop {
            match self.byte(end) {
                Some(byte) if byte.is_ascii_alphabetic() => {
                    (end, key) = (end + 1, key << 8 | u64::from(byte))
                }
                None | Some(b'/' | b'.' | b'{' | b')') if end - start < 8 => break,
                _ => return None,
            }
        }
        self.at = end;
        Some((start..end, key))
    }

    /// A symbol without its exponent, or a number, and whether it is a number.
    #[inline]
    pub fn word(&mut self) -> Result<(Range<usize>, bool), Fault> {
        let (start, mut end) = (self.at, self.at);
        while let Some(byte) = self.byte(end).filter(|&byte| starts_symbol(byte)) {
            end = if byte == b'[' { self.closing(end, b']')? } else { end + 1 };
            if !byte.is_ascii_digit() {
                self.at = end;
            }
        }
        let is_number = self.at == start;
        if is_number {
            self.at = end;
        } else if self.extended && self.peek() == Some(b'(') && self.byte(self.at - 1) == Some(b'^')
        {
            self.at -= 1;
        }
        Ok((start..self.at, is_number))
    }

    #[inline]
    pub fn annotation(&mut self) -> Result<Range<usize>, Fault> {
        let start = self.at;
        self.at = self.closing(start, b'}')?;
        Ok(start..self.at)
    }

    #[inline]
    pub fn quoted(&mut self) -> Result<Range<usize>, Fault> {
        let quote = self.skip();
        self.at +=
            self.code.after(self.at).place_of("\"").ok_or(FaultKind::Unclosed.at(quote.clone()))?
                + 1;
        Ok(quote.start..self.at)
    }

    #[inline]
    pub fn has_exponent(&self) -> bool {
        matches!(self.peek(), Some(b'+' | b'-' | b'0'..=b'9' | b'^'))
    }

    /// The exponent, or 1 if none is written.
    #[inline]
    pub fn exponent(&mut self) -> Result<Exponent, Fault> {
        match self.peek() {
            Some(b'+' | b'-' | b'0'..=b'9') => self.integer().map(Exponent::whole),
            Some(b'^') if self.extended && self.byte(self.at + 1) == Some(b'(') => self.fraction(),
            _ => Ok(Exponent::ONE),
        }
    }

    #[inline]
    fn integer(&mut self) -> Result<i32, Fault> {
        let start = self.at;
        let negative = !self.eat(b'+') && self.eat(b'-');
        let (digits, mut value) = (self.at, 0);
        while let Some(digit @ b'0'..=b'9') = self.peek() {
            value = (value * 10 + i32::from(digit - b'0')).min(MAX_EXPONENT + 1);
            self.at += 1;
        }
        match value {
            _ if self.at == digits => Err(FaultKind::MissingDigits.at(start..digits)),
            0..=MAX_EXPONENT => Ok(if negative { -value } else { value }),
            _ => Err(FaultKind::ExponentTooLarge.at(start..self.at)),
        }
    }

    /// Reads `^(n/d)`.
    fn fraction(&mut self) -> Result<Exponent, Fault> {
        let start = self.at;
        self.at += 2;
        let mut parts = [0; 2];
        for (part, delimiter) in parts.iter_mut().zip(*b"/)") {
            *part = self.integer()?;
            if !self.eat(delimiter) {
                return Err(FaultKind::MissingDigits.at(start..self.at));
            }
        }
        Exponent::new(parts[0], parts[1]).ok_or(FaultKind::ExponentTooLarge.at(start..self.at))
    }

    /// The position after the bracket or brace that closes the one at `open`.
    #[inline]
    fn closing(self, open: usize, close: u8) -> Result<usize, Fault> {
        let (opener, mut at) = (self.byte(open), open + 1);
        while let Some(byte) = self.byte(at).filter(|&byte| Some(byte) != opener) {
            if byte == close {
                return Ok(at + 1);
            } else if !byte.is_ascii_graphic() {
                return Err(Self { at, ..self }.here(FaultKind::Character));
            }
            at += 1;
        }
        Err(FaultKind::Unclosed.at(open..open + 1))
    }

    #[cold]
    fn here(self, kind: FaultKind) -> Fault {
        kind.at(self.at..self.at + self.code.after(self.at).first().map_or(0, char::len_utf8))
    }

    /// The fault at a byte that does not fit, inside `depth` groups.
    #[cold]
    pub fn unexpected(self, before_component: bool, depth: u32) -> Fault {
        self.here(match self.peek() {
            None if !before_component => return self.unclosed_group(),
            Some(b'(') if before_component => FaultKind::TooDeep,
            Some(b']' | b'}') => FaultKind::Unopened,
            Some(b')') if depth == 0 => FaultKind::Unopened,
            Some(byte) if !byte.is_ascii_graphic() || matches!(byte, b'"' | b'=') => {
                FaultKind::Character
            }
            _ if before_component => FaultKind::ExpectedUnit,
            Some(b'+' | b'-' | b'^' | b'0'..=b'9') => FaultKind::MisplacedExponent,
            _ => FaultKind::ExpectedOperator,
        })
    }

    /// Looks back from the end for the innermost parenthesis that is still open.
    fn unclosed_group(self) -> Fault {
        let (mut closed, mut opener) = (0, None);
        let open = self.code.bytes().rposition(|byte| {
            match (opener, byte) {
                (Some(wanted), _) => opener = Some(wanted).filter(|_| byte != wanted),
                (None, b']') => opener = Some(b'['),
                (None, b'}') => opener = Some(b'{'),
                (None, b'"') => opener = Some(byte),
                (None, b')') => closed += 1,
                (None, b'(') => closed -= 1,
                _ => {}
            }
            closed < 0
        });
        Self { at: open.unwrap_or(0), ..self }.here(FaultKind::Unclosed)
    }
}
