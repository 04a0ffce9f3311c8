//! Reads a term's tokens and checks their order. It knows nothing of the table.

use super::{Fault, FaultKind, MAX_DEPTH, MAX_EXPONENT, MAX_LENGTH};
use crate::number::Exponent;
use core::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Ucum,
    /// UCUM, with fractional exponents as in `s^(-5/2)` and quoted symbols as in `"EUR"`.
    Extended,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Symbol,
    Number,
    Annotation,
    Times,
    Over,
    Open,
    Close,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: TokenKind,
    /// A symbol's span leaves out its exponent.
    pub span: Range<usize>,
    /// The exponent as written, or 1.
    pub exponent: Exponent,
    /// Whether the token divides the whole term, through its operator and those of its groups.
    pub inverted: bool,
}

impl Token {
    /// The power to which the token counts in the whole term.
    #[inline]
    pub fn power(&self) -> Exponent {
        if self.inverted { -self.exponent } else { self.exponent }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    BeforeComponent,
    AfterComponent,
    AfterAnnotation,
}

/// The tokens of a term.
#[derive(Clone)]
pub struct Tokens<'a> {
    text: &'a str,
    dialect: Dialect,
    position: usize,
    state: State,
    depth: u32,
    /// One bit for each open group, innermost lowest: whether it is inverted.
    groups: u64,
    inverted: bool,
}

/// The bytes that may stand in a symbol outside square brackets.
static SYMBOL_BYTES: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = b'!';
    while byte <= b'~' {
        table[byte as usize] = !matches!(
            byte,
            b'"' | b'(' | b')' | b'+' | b'-' | b'.' | b'/' | b'=' | b'[' | b']' | b'{' | b'}'
        );
        byte += 1;
    }
    table
};

impl<'a> Tokens<'a> {
    #[inline]
    pub fn new(text: &'a str, dialect: Dialect) -> Result<Self, Fault> {
        match text.len() {
            0 => Err(FaultKind::Empty.at(0..0)),
            length if length > MAX_LENGTH => Err(FaultKind::TooLong.at(0..length)),
            _ => {
                let state = State::BeforeComponent;
                Ok(Self { text, dialect, position: 0, state, depth: 0, groups: 0, inverted: false })
            }
        }
    }

    /// The tokens up to the first fault, for a text that has been checked already.
    pub fn of_valid(text: &'a str) -> impl Iterator<Item = Token> + Clone + 'a {
        let mut tokens = Self::new(text, Dialect::Extended).ok();
        core::iter::from_fn(move || tokens.as_mut()?.advance().ok()?)
    }

    #[inline(always)]
    fn byte(&self, at: usize) -> Option<u8> {
        self.text.as_bytes().get(at).copied()
    }

    #[inline(always)]
    pub fn advance(&mut self) -> Result<Option<Token>, Fault> {
        let start = self.position;
        let before = self.state == State::BeforeComponent;
        let Some(byte) = self.byte(start) else {
            return if before || self.depth > 0 { Err(self.unexpected(start)) } else { Ok(None) };
        };
        self.position += 1;
        let (kind, state) = match byte {
            _ if before && (SYMBOL_BYTES[usize::from(byte)] || byte == b'[') => {
                self.state = State::AfterComponent;
                return self.symbol_or_number(start).map(Some);
            }
            b'.' | b'/' if !before || (start == 0 && byte == b'/') => {
                self.inverted = (self.groups & 1 == 1) != (byte == b'/');
                (
                    if byte == b'/' { TokenKind::Over } else { TokenKind::Times },
                    State::BeforeComponent,
                )
            }
            b'(' if before && self.depth < MAX_DEPTH => {
                self.depth += 1;
                self.groups = self.groups << 1 | u64::from(self.inverted);
                (TokenKind::Open, State::BeforeComponent)
            }
            b')' if !before && self.depth > 0 => {
                self.depth -= 1;
                self.groups >>= 1;
                (TokenKind::Close, State::AfterComponent)
            }
            b'{' if self.state != State::AfterAnnotation => {
                self.position = self.closing(start, b'}')?;
                (TokenKind::Annotation, State::AfterAnnotation)
            }
            b'"' if before && self.dialect == Dialect::Extended => {
                self.state = State::AfterComponent;
                return self.quoted(start).map(Some);
            }
            _ => return Err(self.unexpected(start)),
        };
        self.state = state;
        Ok(Some(self.token(kind, start..self.position, Exponent::ONE)))
    }

    #[inline(always)]
    fn token(&self, kind: TokenKind, span: Range<usize>, exponent: Exponent) -> Token {
        Token { kind, span, exponent, inverted: self.inverted }
    }

    #[inline(always)]
    fn symbol_or_number(&mut self, start: usize) -> Result<Token, Fault> {
        let (mut end, mut stem) = (start, start);
        while let Some(byte) = self.byte(end) {
            match byte {
                _ if SYMBOL_BYTES[usize::from(byte)] => end += 1,
                b'[' => end = self.closing(end, b']')?,
                _ => break,
            }
            if !byte.is_ascii_digit() {
                stem = end;
            }
        }
        self.position = end;
        if stem == start {
            return Ok(self.token(TokenKind::Number, start..end, Exponent::ONE));
        }
        if stem == end && !matches!(self.byte(end), Some(b'+' | b'-' | b'(')) {
            return Ok(self.token(TokenKind::Symbol, start..end, Exponent::ONE));
        }
        let caret = self.byte(stem - 1) == Some(b'^') && self.byte(stem) == Some(b'(');
        self.with_exponent(start..stem - usize::from(caret && self.dialect == Dialect::Extended))
    }

    fn quoted(&mut self, start: usize) -> Result<Token, Fault> {
        let length =
            self.text[start + 1..].find('"').ok_or(FaultKind::Unclosed.at(start..start + 1))?;
        self.with_exponent(start..start + length + 2)
    }

    fn with_exponent(&mut self, symbol: Range<usize>) -> Result<Token, Fault> {
        self.position = symbol.end;
        let exponent = match self.byte(symbol.end) {
            Some(b'+' | b'-' | b'0'..=b'9') => Exponent::whole(self.integer()?),
            Some(b'^') if self.byte(symbol.end + 1) == Some(b'(') => self.fraction()?,
            _ => Exponent::ONE,
        };
        Ok(self.token(TokenKind::Symbol, symbol, exponent))
    }

    fn integer(&mut self) -> Result<i32, Fault> {
        let start = self.position;
        let sign = self.byte(start).filter(|byte| matches!(byte, b'+' | b'-'));
        self.position += usize::from(sign.is_some());
        let (digits, mut value) = (self.position, 0);
        while let Some(digit @ b'0'..=b'9') = self.byte(self.position) {
            value = (value * 10 + i32::from(digit - b'0')).min(MAX_EXPONENT + 1);
            self.position += 1;
        }
        match value {
            _ if self.position == digits => Err(FaultKind::MissingDigits.at(start..digits)),
            0..=MAX_EXPONENT => Ok(if sign == Some(b'-') { -value } else { value }),
            _ => Err(FaultKind::ExponentTooLarge.at(start..self.position)),
        }
    }

    /// Reads `^(n/d)`.
    fn fraction(&mut self) -> Result<Exponent, Fault> {
        let start = self.position;
        self.position += 2;
        let mut parts = [0; 2];
        for (part, delimiter) in parts.iter_mut().zip(*b"/)") {
            *part = self.integer()?;
            if self.byte(self.position) != Some(delimiter) {
                return Err(FaultKind::MissingDigits.at(start..self.position));
            }
            self.position += 1;
        }
        Exponent::new(parts[0], parts[1])
            .ok_or(FaultKind::ExponentTooLarge.at(start..self.position))
    }

    /// The position after the bracket or brace that closes the one at `open`.
    #[inline]
    fn closing(&self, open: usize, close: u8) -> Result<usize, Fault> {
        let bytes = self.text.as_bytes();
        for (at, &byte) in bytes.iter().enumerate().skip(open + 1) {
            if byte == close {
                return Ok(at + 1);
            } else if byte == bytes[open] {
                break;
            } else if !byte.is_ascii_graphic() {
                return Err(self.character(FaultKind::Character, at));
            }
        }
        Err(FaultKind::Unclosed.at(open..open + 1))
    }

    fn character(&self, kind: FaultKind, at: usize) -> Fault {
        kind.at(at..at + self.text[at..].chars().next().map_or(0, char::len_utf8))
    }

    #[cold]
    fn unexpected(&self, at: usize) -> Fault {
        let before = self.state == State::BeforeComponent;
        let kind = match self.byte(at) {
            None if !before => return self.unclosed_group(),
            Some(b'(') if before => FaultKind::TooDeep,
            Some(b']' | b'}') => FaultKind::Unopened,
            Some(b')') if self.depth == 0 => FaultKind::Unopened,
            Some(byte) if !byte.is_ascii_graphic() || matches!(byte, b'"' | b'=') => {
                FaultKind::Character
            }
            _ if before => FaultKind::ExpectedUnit,
            Some(b'+' | b'-' | b'^' | b'0'..=b'9') => FaultKind::MisplacedExponent,
            _ => FaultKind::ExpectedOperator,
        };
        self.character(kind, at)
    }

    /// Finds the last parenthesis that opened the depth at which the text ends.
    fn unclosed_group(&self) -> Fault {
        let mut again = Self { position: 0, state: State::BeforeComponent, depth: 0, ..*self };
        let mut span = 0..0;
        while again.position < self.text.len()
            && let Ok(Some(token)) = again.advance()
        {
            if token.kind == TokenKind::Open && again.depth == self.depth {
                span = token.span;
            }
        }
        FaultKind::Unclosed.at(span)
    }
}
