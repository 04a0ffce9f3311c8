//! Decimal numbers exactly as written, and the shortest decimal that prints a float.

use super::width::power_of_two;
use super::{Magnitude, Rational, Width};
use crate::buffer::Buffer;

/// The digits of `head` followed by those of `tail`, times `10^exponent`.
#[derive(Clone, Copy, Debug)]
pub struct Decimal<'a> {
    pub negative: bool,
    /// The first significant digits, up to 19 of them.
    pub head: u64,
    /// Any further digits. A decimal point among them means nothing.
    pub tail: &'a str,
    pub exponent: i64,
}

impl<'a> Decimal<'a> {
    #[inline]
    pub const fn new(negative: bool, head: u64, exponent: i64) -> Self {
        Self { negative, head, tail: "", exponent }
    }

    /// Reads the longest number that starts `text`, such as `-1.5e3`, and gives its length.
    pub fn scan(text: &'a str) -> Option<(Self, usize)> {
        let bytes = text.as_bytes();
        let start = usize::from(matches!(bytes.first(), Some(b'+' | b'-')));
        let mut number = Self::new(bytes.first() == Some(&b'-'), 0, 0);
        let (mut end, mut point, mut tail) = (start, false, None);
        while let Some(&byte) = bytes.get(end) {
            match byte {
                b'.' if !point => point = true,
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
        number.tail = tail.map_or("", |from| &text[from..end]);
        if let Some((exponent, length)) = scan_exponent(&bytes[end..]) {
            number.exponent += exponent;
            end += length;
        }
        Some((number, end))
    }

    /// Reads a text that is one number and nothing else.
    pub fn parse(text: &'a str) -> Option<Self> {
        Self::scan(text).filter(|&(_, length)| length == text.len()).map(|(number, _)| number)
    }

    /// The shortest decimal that reads back as this finite float.
    #[inline]
    pub fn shortest(value: f64, width: Width) -> Decimal<'static> {
        if width == Width::F64 {
            // Two decimals of at most 15 digits never round to one `f64`, so any that does is it.
            let (magnitude, mut power) = (value.abs(), 1.0);
            for places in 0..=8 {
                let scaled = magnitude * power;
                if scaled >= 1e15 {
                    break;
                }
                let head = (scaled + 0.5) as i64;
                if head as f64 / power == magnitude {
                    return Decimal::new(value.is_sign_negative(), head as u64, -places);
                }
                power *= 10.0;
            }
        }
        Self::printed(value, width)
    }

    fn printed(value: f64, width: Width) -> Decimal<'static> {
        let text: Buffer<32> = match width {
            Width::F32 => Buffer::format(format_args!("{:e}", value as f32)),
            Width::F64 => Buffer::format(format_args!("{value:e}")),
        }
        .unwrap_or_default();
        let number = Decimal::parse(text.as_str()).unwrap_or(Decimal::new(false, 0, 0));
        Decimal::new(number.negative, number.head, number.exponent)
    }

    /// The float nearest to `self * factor`, unless it is infinite or has underflowed to zero.
    #[inline]
    pub fn times(&self, factor: &Magnitude, width: Width) -> Option<f64> {
        let sign = if self.negative { -1.0 } else { 1.0 };
        if self.head == 0 {
            return Some(0.0 * sign);
        }
        match self.small_fraction(factor) {
            // One division of exact operands rounds correctly, and so does narrowing its result
            // if the operands are exact in the narrower width too.
            Some((above, below, two)) if (above | below) >> width.precision() == 0 => {
                width.narrow(sign * above as f64 / below as f64 * power_of_two(two))
            }
            Some((above, below, two)) => {
                let shift = above.leading_zeros() + 63;
                let (above, below) = (u128::from(above) << shift, u128::from(below));
                let two = i64::from(two) - i64::from(shift);
                Some(sign * width.round(above / below, two, above % below != 0)?)
            }
            None => self.times_big(factor, width),
        }
    }

    fn times_big(&self, factor: &Magnitude, width: Width) -> Option<f64> {
        let mut product = Rational::decimal(self)?;
        product.scale(factor)?;
        product.round(width)
    }

    /// The product's magnitude as `above / below * 2^two`, if machine integers hold it.
    #[inline]
    fn small_fraction(&self, factor: &Magnitude) -> Option<(u64, u64, i32)> {
        let two = self.exponent + i64::from(factor.two);
        let five = self.exponent + i64::from(factor.five);
        if !self.tail.is_empty() || factor.pi != 0 || two.abs() > 500 || five.abs() > 27 {
            return None;
        }
        let fives = 5u64.pow(five.unsigned_abs() as u32);
        let above = self.head.checked_mul(u64::try_from(factor.numerator).ok()?)?;
        let below = u64::try_from(factor.denominator).ok()?;
        Some(match five {
            0.. => (above.checked_mul(fives)?, below, two as i32),
            _ => (above, below.checked_mul(fives)?, two as i32),
        })
    }
}

/// Reads `e-12` and gives its length. A huge exponent saturates far outside every range.
fn scan_exponent(bytes: &[u8]) -> Option<(i64, usize)> {
    let (sign, start): (i64, usize) = match bytes {
        [b'e' | b'E', b'-', ..] => (-1, 2),
        [b'e' | b'E', b'+', ..] => (1, 2),
        [b'e' | b'E', ..] => (1, 1),
        _ => return None,
    };
    let count = bytes[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let digits = bytes[start..start + count].iter();
    let value = digits.fold(0, |sum: i64, digit| (sum * 10 + i64::from(digit - b'0')).min(1 << 40));
    (count > 0).then_some((sign * value, start + count))
}
