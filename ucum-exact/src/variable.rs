//! How `unit!` scales a variable, so that a whole number gives the bits of its literal.
//!
//! A factor that a float holds exactly, or whose reciprocal it holds, takes one operation, which rounds once. Any
//! other is split in two. The high part is so short that its product with a whole number is exact, and the low
//! part's rounding is far below the last bit of the sum. So the sum is in effect rounded once.

use crate::number::{Magnitude, Rational, Width};

/// A whole number of up to this many bits gets its literal's bits: up to a million in `f64`, and a thousand in `f32`.
const WHOLE_BITS_F64: u32 = 20;
const WHOLE_BITS_F32: u32 = 10;

/// The operations on a variable. Each number is one that the variable's width holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scaling {
    Times(f64),
    Over(f64),
    /// `x * high + x * low`. Both parts are above zero, so that an infinity stays one.
    Split(f64, f64),
}

impl Scaling {
    /// As `unit!` hands it over: a first number of zero means a division, and a second of zero one multiplication.
    #[inline]
    pub const fn numbers(self) -> [f64; 2] {
        match self {
            Self::Times(factor) => [factor, 0.0],
            Self::Over(divisor) => [0.0, divisor],
            Self::Split(high, low) => [high, low],
        }
    }

    #[inline]
    pub const fn apply_f32(self, x: f32) -> f32 {
        match self {
            Self::Times(factor) => x * factor as f32,
            Self::Over(divisor) => x / divisor as f32,
            Self::Split(high, low) => x * high as f32 + x * low as f32,
        }
    }

    /// For `f32`, given the `f64` nearest to the factor.
    #[inline]
    pub const fn in_f32(factor: &Magnitude, nearest: f64) -> Self {
        if factor.is_float(Width::F32) {
            return Self::Times(nearest);
        } else if factor.recip().is_float(Width::F32) {
            return Self::Over((1.0 / nearest) as f32 as f64);
        }
        // With so few bits, the low part's rounding now and then tips a product that is near a tie. A lower
        // high part leaves another low one, whose rounding differs.
        let (dropped, mut step) = (f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS + WHOLE_BITS_F32, 0);
        while step < 64 {
            let high = f64::from_bits(((nearest.to_bits() >> dropped) - step) << dropped);
            let split = Self::Split(high, (nearest - high) as f32 as f64);
            if (nearest - high) as f32 > 0.0 && split.gives_literals(nearest) {
                return split;
            }
            step += 1;
        }
        // This is reached near the ends of the range, where a part or a product has lost digits.
        Self::Times(nearest as f32 as f64)
    }

    /// Doubling a number changes no rounding, so the odd ones stand for all.
    #[inline]
    const fn gives_literals(self, factor: f64) -> bool {
        let mut whole: u16 = 1;
        while whole >> WHOLE_BITS_F32 == 0 {
            // Dropping the last bits, which the factor's own rounding has spoilt, makes a true tie one again.
            let product = f64::from_bits(((whole as f64 * factor).to_bits() + 4) & !7);
            if self.apply_f32(whole as f32) != product as f32 {
                return false;
            }
            whole += 2;
        }
        true
    }
}

impl Magnitude {
    /// It is `None` if the factor is out of the width's range.
    #[inline]
    pub fn scaling(&self, width: Width) -> Option<Scaling> {
        self.round(width).filter(|&factor| width.is_normal(factor))?;
        let nearest = self.round(Width::F64)?;
        if width == Width::F32 {
            return Some(Scaling::in_f32(self, nearest));
        } else if self.is_float(width) {
            return Some(Scaling::Times(nearest));
        } else if self.is_applied_by_division() {
            return self.recip().round(width).map(Scaling::Over);
        }
        let high =
            f64::from_bits(nearest.next_down().to_bits() >> WHOLE_BITS_F64 << WHOLE_BITS_F64);
        let mut low = Rational::factor(self)?;
        low.add(&mut Rational::binary(-high))?;
        Some(low.round(width).map_or(Scaling::Times(nearest), |low| Scaling::Split(high, low)))
    }

    /// Whether an `f64` holds its reciprocal exactly, and not itself.
    #[inline]
    pub const fn is_applied_by_division(&self) -> bool {
        !self.is_float(Width::F64) && self.recip().is_float(Width::F64)
    }

    #[inline]
    const fn is_float(&self, width: Width) -> bool {
        let most_twos = if matches!(width, Width::F64) { 960 } else { 100 };
        matches!(Self { two: 0, ..*self }.fraction(), Some([odd, 1]) if odd >> width.precision() == 0)
            && self.two.abs() < most_twos
    }
}
