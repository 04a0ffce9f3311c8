//! Signed rational numbers, for the results that machine integers cannot hold.
//!
//! An operation that outgrows [`Big`] returns `None`. That happens only far outside the range of
//! any float or integer.

use super::big::{Big, limbs};
use super::{Decimal, Magnitude, Width};
use core::cmp::Ordering;

/// The 65 digits of π in the UCUM table, which end at 10^-64.
const PI_DIGITS: &str = "31415926535897932384626433832795028841971693993751058209749445923";
const PI_LIMBS: [u64; 4] = {
    let (mut limbs, mut carry, mut i) = ([0; 4], 0u128, 0);
    while i < 4 * PI_DIGITS.len() {
        if i % 4 == 0 {
            carry = (PI_DIGITS.as_bytes()[i / 4] - b'0') as u128;
        }
        carry += limbs[i % 4] as u128 * 10;
        (limbs[i % 4], carry, i) = (carry as u64, carry >> 64, i + 1);
    }
    limbs
};
/// Larger powers of π and of five are folded to 128 bits.
const EXACT_PI_POWER: u32 = 6;
const EXACT_FIVE_POWER: u64 = 1_500;

/// `numerator / denominator * 2^two * 5^five`, not in lowest terms.
///
/// It takes 1.3 kB. So the code that firmware runs starts from [`zero`](Self::zero), and works in place.
#[derive(Clone)]
pub struct Rational {
    negative: bool,
    numerator: Big,
    denominator: Big,
    two: i64,
    five: i64,
}

/// What is left of a magnitude after its whole part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remainder {
    Zero,
    BelowHalf,
    HalfOrMore,
}

impl Rational {
    #[inline]
    pub fn zero() -> Self {
        Self { negative: false, numerator: Big::new(0), denominator: Big::new(1), two: 0, five: 0 }
    }

    pub fn integer(negative: bool, magnitude: u128) -> Self {
        let mut exact = Self::zero();
        exact.set_integer(negative, magnitude);
        exact
    }

    pub fn set_integer(&mut self, negative: bool, magnitude: u128) {
        (self.negative, self.two, self.five) = (negative, 0, 0);
        self.numerator.set(magnitude);
        self.denominator.set(1);
    }

    pub fn copy_from(&mut self, other: &Self) {
        (self.negative, self.two, self.five) = (other.negative, other.two, other.five);
        self.numerator = other.numerator;
        self.denominator = other.denominator;
    }

    /// The exact value of a finite float.
    pub fn binary(value: f64) -> Self {
        let (field, fraction) =
            ((value.to_bits() >> 52) & 0x7ff, value.to_bits() & ((1 << 52) - 1));
        let significand = if field == 0 { fraction } else { fraction | 1 << 52 };
        Self { two: field.max(1) as i64 - 1075, ..Self::integer(value < 0.0, significand.into()) }
    }

    pub fn decimal(value: &Decimal<'_>) -> Option<Self> {
        let mut exact = Self::zero();
        exact.set(value).map(|()| exact)
    }

    /// Takes the value of a decimal.
    pub fn set(&mut self, value: &Decimal<'_>) -> Option<()> {
        self.set_integer(value.negative, value.head.into());
        (self.two, self.five) = (value.exponent, value.exponent);
        for byte in value.tail.bytes() {
            if byte.is_ascii_digit() {
                self.numerator.multiply_add(10, u64::from(byte - b'0'))?;
            }
        }
        Some(())
    }

    pub fn factor(factor: &Magnitude) -> Option<Self> {
        let mut exact = Self::integer(false, 1);
        exact.scale(factor)?;
        Some(exact)
    }

    pub fn is_negative(&self) -> bool {
        self.negative && !self.numerator.is_zero()
    }

    pub fn negate(&mut self) {
        self.negative = !self.negative;
    }

    /// Multiplies by a factor.
    pub fn scale(&mut self, factor: &Magnitude) -> Option<()> {
        self.numerator.multiply(&limbs(factor.numerator))?;
        self.denominator.multiply(&limbs(factor.denominator))?;
        self.two += i64::from(factor.two);
        self.five += i64::from(factor.five);
        if factor.pi.unsigned_abs() > EXACT_PI_POWER {
            return self.scale(&Magnitude::PI.powi(factor.pi).folded());
        }
        if factor.pi != 0 {
            for _ in 0..factor.pi.unsigned_abs() {
                self.side(factor.pi.into()).multiply(&PI_LIMBS)?;
            }
            self.two -= 64 * i64::from(factor.pi);
            self.five -= 64 * i64::from(factor.pi);
        }
        Some(())
    }

    /// Adds `other`, which is used up as scratch space.
    pub fn add(&mut self, other: &mut Self) -> Option<()> {
        if other.numerator.is_zero() {
            return Some(());
        }
        if self.numerator.is_zero() {
            self.copy_from(other);
            return Some(());
        }
        let (two, five) = (self.two.min(other.two), self.five.min(other.five));
        for term in [&mut *self, &mut *other] {
            term.numerator.shift_left(term.two.abs_diff(two))?;
            term.numerator.multiply_by_fives(term.five.abs_diff(five))?;
        }
        (self.two, self.five) = (two, five);
        self.numerator.multiply(other.denominator.limbs())?;
        other.numerator.multiply(self.denominator.limbs())?;
        self.denominator.multiply(other.denominator.limbs())?;
        let subtracts = self.negative != other.negative;
        self.negative ^= self.numerator.add_multiple(&other.numerator, 1, subtracts)?;
        Some(())
    }

    /// Adds a whole number, for which it needs no second fraction on the stack.
    pub fn add_whole(&mut self, whole: i64) -> Option<()> {
        let (two, five) = (core::mem::take(&mut self.two), core::mem::take(&mut self.five));
        if !self.numerator.is_zero() {
            self.side(two).shift_left(two.unsigned_abs())?;
            self.side(five).multiply_by_fives(five.unsigned_abs())?;
        }
        let subtracts = self.negative != (whole < 0);
        self.negative ^=
            self.numerator.add_multiple(&self.denominator, whole.unsigned_abs(), subtracts)?;
        Some(())
    }

    /// The side of the fraction that a power with this exponent belongs on.
    fn side(&mut self, exponent: i64) -> &mut Big {
        if exponent > 0 { &mut self.numerator } else { &mut self.denominator }
    }

    #[inline]
    pub fn compare(mut self, mut other: Self) -> Option<Ordering> {
        let sign = |x: &Self| if x.numerator.is_zero() { 0 } else { 1 - 2 * i64::from(x.negative) };
        if sign(&self) != sign(&other) {
            return Some(sign(&self).cmp(&sign(&other)));
        }
        let gap = self.rough_log2() - other.rough_log2();
        if gap.abs() > 8 {
            return Some((gap * sign(&self)).cmp(&0));
        }
        other.negate();
        self.add(&mut other)?;
        Some(sign(&self).cmp(&0))
    }

    /// The binary logarithm of the magnitude, give or take 3.
    fn rough_log2(&self) -> i64 {
        const LOG2_OF_FIVE: i64 = ((core::f64::consts::LOG2_10 - 1.0) * (1u64 << 52) as f64) as i64;
        let fives = ((i128::from(self.five) * i128::from(LOG2_OF_FIVE)) >> 52) as i64;
        self.numerator.bits() - self.denominator.bits() + self.two + fives
    }

    /// Moves the power of five into the numerator or the denominator.
    fn absorb_fives(&mut self) -> Option<()> {
        let five = core::mem::take(&mut self.five);
        if five.unsigned_abs() > EXACT_FIVE_POWER {
            return self.scale(&Magnitude::new(1, 1, 0, i32::try_from(five).ok()?, 0).folded());
        }
        self.side(five).multiply_by_fives(five.unsigned_abs())
    }

    /// Divides the magnitude by `2^two`, leaving the remainder over the denominator. The quotient
    /// is built `rounds * 43` bits at a time and must fit in that many bits plus 17.
    fn long_division(&mut self, two: i64, rounds: u32) -> Option<u128> {
        let shift = self.two - two - 43 * i64::from(rounds);
        self.side(shift).shift_left(shift.unsigned_abs())?;
        let mut quotient = 0u128;
        for _ in 0..rounds {
            self.numerator.shift_left(43)?;
            let digit = self.numerator.divide(&self.denominator);
            quotient = (quotient >> (128 - 43) == 0).then_some(quotient << 43)? + u128::from(digit);
        }
        Some(quotient)
    }

    /// The nearest float, unless that is infinite or a nonzero number rounds to zero.
    /// It uses the number up.
    pub fn round(&mut self, width: Width) -> Option<f64> {
        if self.numerator.is_zero() {
            return Some(0.0);
        }
        if self.rough_log2().abs() > 1_100 {
            return None;
        }
        self.absorb_fives()?;
        let two = self.numerator.bits() - self.denominator.bits() + self.two - 57;
        let significand = self.long_division(two, 1)?;
        let magnitude = width.round(significand as u64, two, !self.numerator.is_zero())?;
        Some(if self.negative { -magnitude } else { magnitude })
    }

    /// The nearest float, which is infinite or zero past the range.
    pub fn saturating_round(mut self, width: Width) -> f64 {
        let limit = if self.rough_log2() > 0 { f64::INFINITY } else { 0.0 };
        let limit = if self.negative { -limit } else { limit };
        self.round(width).unwrap_or(limit)
    }

    /// The whole part of the magnitude and what is left, unless the whole part exceeds `u128`.
    /// It uses the number up.
    pub fn split(&mut self) -> Option<(u128, Remainder)> {
        match self.rough_log2() {
            _ if self.numerator.is_zero() => return Some((0, Remainder::Zero)),
            ..-8 => return Some((0, Remainder::BelowHalf)),
            136.. => return None,
            _ => self.absorb_fives()?,
        }
        let whole = self.long_division(0, 3)?;
        self.numerator.shift_left(1)?;
        let remainder = match self.numerator.compare(&self.denominator) {
            _ if self.numerator.is_zero() => Remainder::Zero,
            Ordering::Less => Remainder::BelowHalf,
            _ => Remainder::HalfOrMore,
        };
        Some((whole, remainder))
    }
}
