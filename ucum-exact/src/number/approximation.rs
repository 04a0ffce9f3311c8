//! Positive numbers to 128 bits, for what exact fractions cannot hold or would do slowly.

use super::Width;
use super::wide::divide;
use crate::FOR_FIRMWARE;

/// `significand * 2^two`, where the significand's top bit is set.
///
/// Every operation drops the bits that do not fit, so it loses at most one part in 2^126.
#[derive(Clone, Copy, Debug)]
pub struct Approximation {
    pub significand: u128,
    pub two: i64,
}

impl Approximation {
    pub const ONE: Self = Self::of(1);
    pub const PI: Self = Self { significand: 0xc90f_daa2_2168_c234_c4c6_628b_80dc_1cd1, two: -126 };

    pub const FIFTH: Self = Self { significand: u128::MAX / 5 * 4, two: -130 };

    /// The size of a finite float that is not zero.
    #[inline]
    pub const fn of_f64(value: f64) -> Self {
        let (field, fraction) =
            ((value.abs().to_bits() >> 52) as i64, value.to_bits() & ((1 << 52) - 1));
        let whole = Self::of((fraction | ((field > 0) as u64) << 52) as u128);
        Self { two: whole.two + field + (field == 0) as i64 - 1075, ..whole }
    }

    /// The nearest float of a width, unless that is infinite or has lost digits.
    #[inline]
    pub const fn to_float(self, width: Width) -> Option<f64> {
        // The cast rounds. Its result is from 2^119 to 2^120, and what follows is exact.
        let (top, two) = (self.significand >> 8, self.two + 127);
        let (rounded, least, most) = match width {
            Width::F32 => (top as f32 as f64, f32::MIN_POSITIVE as f64, f32::MAX as f64),
            Width::F64 => (top as f64, f64::MIN_POSITIVE, f64::MAX),
        };
        if two < -1022 || two > 1023 {
            return None;
        }
        let value = rounded / (1u128 << 119) as f64 * f64::from_bits(((two + 1023) as u64) << 52);
        if least <= value && value <= most { Some(value) } else { None }
    }

    /// Its first twenty or twenty-one digits without the zeros at their end, and a power of ten.
    #[inline]
    pub const fn to_decimal(self) -> (u128, i32) {
        // The decimal logarithm of 2 is 0.30103.
        let mut tens = ((self.two + 127) * 30_103).div_euclid(100_000) - 19;
        let fives = if tens > 0 { Self::FIFTH } else { Self::of(5) };
        let scaled = self.times(fives.powi(tens.unsigned_abs()));
        let mut digits = ((scaled.significand >> (tens - scaled.two - 1)) + 1) >> 1;
        while digits.is_multiple_of(10) {
            (digits, tens) = (digits / 10, tens + 1);
        }
        (digits, tens as i32)
    }

    /// An integer that is not zero.
    #[cfg_attr(target_os = "none", inline(never))] // Saves 1.1 kB of flash.
    pub const fn of(integer: u128) -> Self {
        let shift = integer.leading_zeros();
        Self { significand: integer << shift, two: -(shift as i64) }
    }

    #[cfg_attr(target_os = "none", inline(never))] // Saves 2.4 kB of flash.
    pub const fn times(self, other: Self) -> Self {
        const LOW: u128 = u64::MAX as u128;
        let (a, b) = (self.significand >> 64, self.significand & LOW);
        let (c, d) = (other.significand >> 64, other.significand & LOW);
        let middle = ((b * d) >> 64) + ((a * d) & LOW) + ((b * c) & LOW);
        let high = a * c + ((a * d) >> 64) + ((b * c) >> 64) + (middle >> 64);
        let two = self.two + other.two + 128;
        match high >> 127 {
            0 => Self { significand: high << 1 | (middle >> 63) & 1, two: two - 1 },
            _ => Self { significand: high, two },
        }
    }

    pub const fn powi(self, power: u64) -> Self {
        if power == 0 {
            return Self::ONE;
        }
        let (mut result, mut bit) = (self, power.ilog2());
        while bit > 0 {
            bit -= 1;
            result = result.times(result);
            if power >> bit & 1 == 1 {
                result = result.times(self);
            }
        }
        result
    }

    #[inline]
    pub const fn power_of_five(power: u64) -> Self {
        const STEP: u64 = POWERS_OF_FIVE.len() as u64 - 1;
        const LARGE: &[Approximation; 7] = &{
            let (mut powers, mut i) = ([Approximation::of(POWERS_OF_FIVE[STEP as usize]); 7], 0);
            while i < powers.len() {
                (powers[i], i) = (powers[i].powi(i as u64), i + 1);
            }
            powers
        };
        // The tables would take 1.2 kB of flash.
        if FOR_FIRMWARE || power >= STEP * LARGE.len() as u64 {
            return Self::of(5).powi(power);
        }
        let small = Self::of(POWERS_OF_FIVE[(power % STEP) as usize]);
        if power < STEP { small } else { small.times(LARGE[(power / STEP) as usize]) }
    }

    /// One over its root, which unlike the root needs no division by itself. Halving the interval
    /// finds the first 16 bits, and Newton's method the rest.
    #[inline]
    pub fn inverse_root(self, degree: u32) -> Self {
        const ONE: u128 = 1 << 127;
        if (self.significand, self.two) == (ONE, Self::ONE.two) {
            return self;
        }
        // `self * root^degree`, which should be 1. It is `None` unless it is below that.
        let check = |root: Self| {
            let product = self.times(root.powi(degree.into()));
            let shift =
                u32::try_from(Self::ONE.two - product.two).ok().filter(|&shift| shift > 0)?;
            Some(product.significand >> shift.min(127))
        };
        // The largest power of two whose power is surely below `1 / self`.
        let twos = self.two + 128;
        let rounded_up = twos.unsigned_abs() + if twos > 0 { u64::from(degree - 1) } else { 0 };
        let two = -twos.signum() * divide(rounded_up.into(), degree.into()).0 as i64 - 127;
        let mut root = Self { significand: ONE, two };
        for bit in 1..=16 {
            let higher = Self { significand: root.significand | ONE >> bit, two };
            root = if check(higher).is_some() { higher } else { root };
        }
        for _ in 0..5 {
            let step = check(root).map_or(0, |product| divide(ONE - product, degree.into()).0);
            root = root.times(Self { significand: ONE + step, ..Self::ONE });
        }
        root
    }

    /// Whether the two agree to 100 bits.
    #[inline]
    pub fn is_close_to(self, other: Self) -> bool {
        let (high, low) = if self.two > other.two { (self, other) } else { (other, self) };
        let low = match high.two - low.two {
            0 => low.significand,
            1 => low.significand >> 1,
            _ => return false,
        };
        high.significand.abs_diff(low) <= high.significand >> 100
    }
}

/// Every power of five that fits 128 bits.
pub const POWERS_OF_FIVE: &[u128; 56] = &{
    let (mut powers, mut i) = ([1; 56], 1);
    while i < powers.len() {
        powers[i] = powers[i - 1] * 5;
        i += 1;
    }
    powers
};

#[cfg(test)]
mod tests {
    use super::Approximation;

    #[test]
    fn an_inverse_root_undoes_a_power() {
        for degree in (2..40).chain([499, 999, 1_000]) {
            for (significand, two) in
                [(2, 0), (3, -700), (u128::MAX, 5_000), (0x9e37_79b9_7f4a_7c15, -64)]
            {
                let root = Approximation::of(significand);
                let root = Approximation { two: root.two + two, ..root };
                let one = root.powi(degree.into()).inverse_root(degree).times(root);
                let error = if one.two < Approximation::ONE.two {
                    !one.significand
                } else {
                    one.significand << 1
                };
                assert!(one.is_close_to(Approximation::ONE) && error < 1 << 8, "{degree} {one:?}");
            }
        }
    }
}
