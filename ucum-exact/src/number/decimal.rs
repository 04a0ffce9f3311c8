//! Decimal numbers exactly as written.

use super::{Magnitude, Rational, Width};
use crate::scan::{Scan, is_digit};

/// The digits of `head` followed by those of `tail`, times `10^exponent`.
#[derive(Clone, Copy, Debug)]
pub struct Decimal<'a> {
    pub negative: bool,
    /// The first significant digits, up to 19 of them.
    pub head: u64,
    /// Any further digits. Any other character among them means nothing.
    pub tail: &'a str,
    pub exponent: i64,
}

impl<'a> Decimal<'a> {
    pub const ZERO: Self = Self::new(false, 0, 0);

    #[inline]
    pub const fn new(negative: bool, head: u64, exponent: i64) -> Self {
        Self { negative, head, tail: "", exponent }
    }

    /// Reads the longest number that starts `text`, such as `-1.5e3`, and gives its length.
    pub fn scan(text: &'a str) -> Option<(Self, usize)> {
        Self::scan_with(text, b'.')
    }

    #[inline]
    fn scan_with(text: &'a str, mark: u8) -> Option<(Self, usize)> {
        let bytes = text.as_bytes();
        let start = usize::from(matches!(bytes.first(), Some(b'+' | b'-')));
        let mut number = Self::new(bytes.first() == Some(&b'-'), 0, 0);
        let (mut end, mut point, mut tail) = (start, false, None);
        while let Some(&byte) = bytes.get(end) {
            match byte {
                _ if byte == mark && !point => point = true,
                b'0'..=b'9' => {
                    if number.head < 10u64.pow(18) {
                        number.head = number.head * 10 + u64::from(byte - b'0');
                    } else {
                        tail = tail.or(Some(end));
                    }
                    number.exponent -= i64::from(point);
                }
                _ => break,
            }
            end += 1;
        }
        if end - start == usize::from(point) {
            return None;
        }
        number.tail = tail.map_or("", |from| text.part(from..end));
        if let Some((exponent, length)) = scan_exponent(text.after(end)) {
            number.exponent += exponent;
            end += length;
        }
        Some((number, end))
    }

    /// The digits of `text`, whatever stands between them, times `10^exponent`.
    pub fn from_digits(text: &'a str, exponent: i64) -> Self {
        let mut number = Self::new(false, 0, exponent);
        let mut rest = text.skip(|c| !is_digit(c));
        while let [digit, ..] = rest.as_bytes() {
            if number.head >= 10u64.pow(18) {
                return Self { tail: rest, ..number };
            }
            number.head = number.head * 10 + u64::from(digit - b'0');
            rest = rest.after(1).skip(|c| !is_digit(c));
        }
        number
    }

    /// Reads a text that is one number and nothing else.
    pub fn parse(text: &'a str) -> Option<Self> {
        Self::scan(text).filter(|&(_, length)| length == text.len()).map(|(number, _)| number)
    }

    /// The same, with this decimal mark.
    #[inline]
    pub fn parse_with(text: &'a str, mark: u8) -> Option<Self> {
        Self::scan_with(text, mark).filter(|found| found.1 == text.len()).map(|found| found.0)
    }

    /// The float nearest to `self * factor`, unless it is infinite or has underflowed to zero.
    pub fn times(&self, factor: &Magnitude, width: Width) -> Option<f64> {
        let magnitude = match i16::try_from(self.exponent) {
            _ if self.head == 0 => 0.0,
            Ok(exponent) if self.tail.is_empty() => {
                factor.times_ten_to(exponent.into()).round_times(self.head.into(), width)?
            }
            _ => return self.times_exactly(factor, width),
        };
        Some(if self.negative { -magnitude } else { magnitude })
    }

    #[cold]
    fn times_exactly(&self, factor: &Magnitude, width: Width) -> Option<f64> {
        let mut product = Rational::zero();
        product.set(self)?;
        product.scale(factor)?;
        product.round(width)
    }
}

/// Reads `e-12` and gives its length. A huge exponent saturates far outside every range.
fn scan_exponent(text: &str) -> Option<(i64, usize)> {
    let (sign, start): (i64, usize) = match text.as_bytes() {
        [b'e' | b'E', b'-', ..] => (-1, 2),
        [b'e' | b'E', b'+', ..] => (1, 2),
        [b'e' | b'E', ..] => (1, 1),
        _ => return None,
    };
    let digits = text.after(start).digits();
    (!digits.is_empty()).then(|| (sign * i64::from(digits.number()), start + digits.len()))
}
