//! The exact rational exponent of a base in a dimension.

use super::wide::{divide, gcd};
use core::cmp::Ordering;
use core::fmt;
use core::ops::Neg;

/// An exact rational exponent, in lowest terms.
///
/// It compares with whole numbers, and prints as `2` or `-5/2`. Its numerator is at most a million
/// in size, and its denominator at most a thousand.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Exponent {
    numerator: i32,
    denominator: i32,
}

impl Exponent {
    /// The exponent of a base that is absent.
    pub const ZERO: Self = Self::whole(0);
    /// The exponent of a base by itself.
    pub const ONE: Self = Self::whole(1);

    /// `numerator / denominator`. It is `None` for a zero denominator, or past the limits.
    pub const fn new(numerator: i32, denominator: i32) -> Option<Self> {
        Self::reduced(numerator as i64, denominator as i64)
    }

    const fn reduced(numerator: i64, denominator: i64) -> Option<Self> {
        if denominator == 0 {
            return None;
        }
        let (numerator, denominator) = lowest_terms(numerator, denominator);
        if numerator.abs() > 1_000_000 || denominator > 1_000 {
            return None;
        }
        Some(Self { numerator: numerator as i32, denominator: denominator as i32 })
    }

    /// A whole exponent that the caller knows to be within the limits.
    #[doc(hidden)]
    #[inline]
    pub const fn whole(value: i32) -> Self {
        Self { numerator: value, denominator: 1 }
    }

    /// The parts of an exponent that was taken apart.
    #[inline]
    #[doc(hidden)]
    pub const fn from_parts(numerator: i32, denominator: i32) -> Self {
        Self { numerator, denominator }
    }

    /// The fraction that this float is the nearest `f64` to, if one is within the limits. So
    /// `1.0 / 3.0` gives a third, and `0.3333` gives `None`.
    #[inline]
    pub fn from_f64(value: f64) -> Option<Self> {
        (1..=1_000).find_map(|denominator: i32| {
            let numerator = (value * f64::from(denominator) + 0.5f64.copysign(value)) as i32;
            let matches = f64::from(numerator) / f64::from(denominator) == value;
            Self::new(numerator, denominator).filter(|_| matches)
        })
    }

    /// The numerator, which carries the sign.
    #[inline]
    pub const fn numerator(self) -> i32 {
        self.numerator
    }

    /// The denominator, which is positive.
    #[inline]
    pub const fn denominator(self) -> i32 {
        self.denominator
    }

    /// The exponent as a whole number, if it is one.
    #[inline]
    pub const fn to_integer(self) -> Option<i32> {
        if self.denominator == 1 { Some(self.numerator) } else { None }
    }

    /// The nearest `f64`.
    pub const fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    /// The sum, unless it is past the limits.
    #[inline]
    pub fn checked_add(self, other: Self) -> Option<Self> {
        let ((a, b), (c, d)) = (self.wide(), other.wide());
        if b == 1 && d == 1 && (a + c).abs() <= 1_000_000 {
            return Some(Self::whole((a + c) as i32));
        }
        Self::reduced(a * d + c * b, b * d)
    }

    /// The difference, which may be past the limits but always fits.
    #[doc(hidden)]
    #[inline]
    pub fn difference(self, other: Self) -> Self {
        let ((a, b), (c, d)) = (self.wide(), other.wide());
        if b == 1 && d == 1 {
            return Self::whole((a - c) as i32);
        }
        let (above, below) = lowest_terms(a * d - c * b, b * d);
        Self { numerator: above as i32, denominator: below as i32 }
    }

    /// The product, unless it is past the limits.
    #[inline]
    pub fn checked_mul(self, other: Self) -> Option<Self> {
        let ((a, b), (c, d)) = (self.wide(), other.wide());
        if b == 1 && d == 1 && (a * c).abs() <= 1_000_000 {
            return Some(Self::whole((a * c) as i32));
        }
        Self::reduced(a * c, b * d)
    }

    #[inline]
    fn wide(self) -> (i64, i64) {
        (self.numerator.into(), self.denominator.into())
    }
}

/// The same fraction with no common divisor, and a positive denominator.
const fn lowest_terms(numerator: i64, denominator: i64) -> (i64, i64) {
    let (above, below) = (numerator.unsigned_abs() as u128, denominator.unsigned_abs() as u128);
    let common = gcd(above, below);
    let (above, below) = (divide(above, common).0 as i64, divide(below, common).0 as i64);
    (if (numerator < 0) == (denominator < 0) { above } else { -above }, below)
}

impl Default for Exponent {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<i16> for Exponent {
    fn from(value: i16) -> Self {
        Self::whole(value.into())
    }
}

impl Neg for Exponent {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }
}

impl PartialEq<i32> for Exponent {
    #[inline]
    fn eq(&self, other: &i32) -> bool {
        self.to_integer() == Some(*other)
    }
}

impl Ord for Exponent {
    fn cmp(&self, other: &Self) -> Ordering {
        let ((a, b), (c, d)) = (self.wide(), other.wide());
        (a * d).cmp(&(c * b))
    }
}

impl PartialOrd for Exponent {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator {
            1 => write!(f, "{}", self.numerator),
            denominator => write!(f, "{}/{denominator}", self.numerator),
        }
    }
}

impl fmt::Debug for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
