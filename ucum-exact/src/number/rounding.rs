//! Rounds an integer times a factor to the nearest float, by the quickest way that is sure.

use super::approximation::POWERS_OF_FIVE;
use super::width::power_of_two;
use super::{Magnitude, Rational, Width};
use crate::FOR_FIRMWARE;

impl Magnitude {
    /// The float nearest to `count * self`, unless it is infinite or has underflowed to zero.
    /// The fraction need not be in lowest terms.
    #[inline]
    pub fn round_times(&self, count: u128, width: Width) -> Option<f64> {
        if count == 0 {
            return Some(0.0);
        } else if FOR_FIRMWARE {
            return self.round_exactly(count, width);
        }
        match self.small_fraction(count, width) {
            // One division of exact operands rounds correctly, and so does narrowing its result
            // if the operands are exact in the narrower width too.
            Some((above, below)) => {
                width.narrow(above as f64 / below as f64 * power_of_two(self.two))
            }
            None => self.round_large(count, width),
        }
    }

    /// The product without its power of two, if floats of this width hold both sides exactly.
    #[inline]
    fn small_fraction(&self, count: u128, width: Width) -> Option<(i64, i64)> {
        let (fives, twos) = (self.five.unsigned_abs(), self.two.unsigned_abs());
        let largest = count | self.numerator | self.denominator;
        if self.pi != 0 || twos > 500 || fives > 22 || largest >> 53 != 0 {
            return None;
        }
        let fives = POWERS_OF_FIVE[fives as usize] as u64;
        let (up, down) = if self.five < 0 { (1, fives) } else { (fives, 1) };
        let above = (count as u64).checked_mul(self.numerator as u64)?.checked_mul(up)?;
        let below = (self.denominator as u64).checked_mul(down)?;
        ((above | below) >> width.precision() == 0).then_some((above as i64, below as i64))
    }

    /// A quotient of 64 bits settles the rounding, unless it is close to a tie.
    fn round_large(&self, count: u128, width: Width) -> Option<f64> {
        const LARGEST_ERROR: u64 = 3;
        let (above, below) = self.approximate_sides();
        let above = above.times(super::Approximation::of(count));
        let quotient = ((above.significand >> 1) / (below.significand >> 64)) as u64;
        let round = |bound: u64| match width {
            Width::F32 => f64::from(bound as f32),
            Width::F64 => bound as f64,
        };
        let (low, high) =
            (round(quotient - LARGEST_ERROR), round(quotient.saturating_add(LARGEST_ERROR)));
        match above.two - below.two - 63 {
            two @ -1022..=1023
                if low == high && width.is_normal(low * power_of_two(two as i32)) =>
            {
                Some(low * power_of_two(two as i32))
            }
            _ => self.round_exactly(count, width),
        }
    }

    #[cold]
    fn round_exactly(&self, count: u128, width: Width) -> Option<f64> {
        let mut product = Rational::zero();
        product.set_integer(false, count);
        product.scale(self)?;
        product.round(width)
    }

    /// The nearest float, if it is in range.
    pub fn round(&self, width: Width) -> Option<f64> {
        self.round_times(1, width)
    }
}
