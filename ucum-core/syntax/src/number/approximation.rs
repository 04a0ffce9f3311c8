//! Positive numbers to 128 bits, for what exact fractions cannot hold or would do slowly.

use core::f64::consts::LN_2;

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

    /// An integer that is not zero.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub const fn of(integer: u128) -> Self {
        let shift = integer.leading_zeros();
        Self { significand: integer << shift, two: -(shift as i64) }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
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
        match power {
            ..56 => Self::of(POWERS_OF_FIVE[power as usize]),
            _ => Self::of(5).powi(power),
        }
    }

    /// Floats find the first 45 bits, and Newton's method the rest.
    pub fn root(self, degree: u32) -> Self {
        if (self.significand, self.two) == (Self::ONE.significand, Self::ONE.two) {
            return self;
        }
        const TOP: f64 = (1u128 << 127) as f64;
        let two = (self.two + 127).div_euclid(degree.into()) - 127;
        let raised = |significand: u128| Self { significand, two }.powi(degree.into());
        let twos = (self.two + 127).rem_euclid(degree.into()) as f64;
        let estimate = exp2((twos + log2(self.significand as f64 / TOP)) / f64::from(degree));
        let mut root = (estimate * TOP) as u128;
        for _ in 0..3 {
            let step = self.excess_over(raised(root)) / f64::from(degree) * root as f64;
            root = root.saturating_add_signed(step as i128).max(1 << 127);
        }
        Self { significand: root, two }
    }

    /// `self / other - 1`, for two numbers within a factor of two of each other.
    fn excess_over(self, other: Self) -> f64 {
        let two = self.two.max(other.two) + 1;
        let [ours, theirs] = [self, other].map(|x| (x.significand >> (two - x.two)) as i128);
        (ours - theirs) as f64 / theirs as f64
    }
}

/// For a number from 1 to 2, by the series of 2 artanh((x − 1)/(x + 1)). `core` has no logarithm.
fn log2(x: f64) -> f64 {
    let ratio = (x - 1.0) / (x + 1.0);
    let series =
        (0..16).rev().fold(0.0, |sum: f64, n: u8| sum * ratio * ratio + 1.0 / f64::from(2 * n + 1));
    2.0 * ratio * series / LN_2
}

/// For a number from 0 to 1, by Taylor's series.
fn exp2(x: f64) -> f64 {
    (1..=16).rev().fold(1.0, |sum: f64, n: u8| 1.0 + sum * x * LN_2 / f64::from(n))
}

/// All that fit.
pub const POWERS_OF_FIVE: &[u128; 56] = &{
    let (mut powers, mut i) = ([1; 56], 1);
    while i < powers.len() {
        powers[i] = powers[i - 1] * 5;
        i += 1;
    }
    powers
};
