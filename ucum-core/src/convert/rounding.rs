//! Exact numbers in machine integers, and the one rounding that each conversion makes.

use crate::error::{Error, ErrorKind, NumberWords};
use crate::number::primitive::{Range, Wide};
use ucum_exact::number::{Rational, Remainder, Width};

/// How a conversion rounds a result that its target cannot hold exactly.
///
/// ```
/// use ucum_core::{Round, prelude::*};
///
/// type Volts = Scaled<scale!("V"), i8>;
/// let round = |mode| unit!(-7500i16 "mV").checked_to::<Volts>(mode).map(|volts| volts.value());
/// assert_eq!([Round::Nearest, Round::Floor, Round::Ceil, Round::Trunc].map(round), [-8, -8, -7, -7].map(Some));
/// assert_eq!(round(Round::Exact), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Round {
    /// Not at all: such a result is refused, as by `try_to`.
    Exact,
    /// To the nearest, as `round_to` does. For an integer, a half goes away from zero.
    Nearest,
    /// Down, as `floor_to` does.
    Floor,
    /// Up, as `ceil_to` does.
    Ceil,
    /// Towards zero, as `trunc_to` does.
    Trunc,
}

/// Small, so that firmware builds an [`Error`] only when it asks for one.
#[derive(Clone, Copy)]
pub enum RoundingFailure {
    /// The result is past one end of the range.
    Overflow {
        negative: bool,
    },
    Inexact,
    /// An infinity has a sign, and NaN has none.
    NotFinite {
        negative: Option<bool>,
    },
    /// It has the sign of the dividend, unless that is zero too.
    ZeroDivisor {
        negative: Option<bool>,
    },
}

impl RoundingFailure {
    #[inline(always)]
    #[must_use]
    pub const fn error(self, words: NumberWords) -> Error {
        match self {
            Self::Overflow { .. } => words.too_large(),
            Self::Inexact => Error::fixed(ErrorKind::Inexact, words.inexact),
            Self::NotFinite { .. } => Error::not_finite(),
            Self::ZeroDivisor { .. } => Error::fixed(
                ErrorKind::Domain,
                &["the divisor is zero", "check it before dividing"],
            ),
        }
    }

    /// The end of an integer range at which the result saturates. NaN and zero over zero have no such end.
    #[inline(always)]
    pub fn saturated(self, range: Range) -> Option<Wide> {
        let negative = match self {
            Self::Overflow { negative } => negative,
            Self::NotFinite { negative } | Self::ZeroDivisor { negative } => negative?,
            Self::Inexact => return None,
        };
        let Range::Integers { below, above } = range else { return None };
        Some(Wide::new(negative, if negative { below } else { above }))
    }
}

/// `above / below`, where `below` is not zero.
#[derive(Clone, Copy)]
pub struct MachineFraction {
    pub above: Wide,
    pub below: u128,
}

impl MachineFraction {
    /// The most bits that a side may have for [`nearest`](Self::nearest), which keeps an `f32` normal.
    pub const FLOAT_BITS: u32 = 125;

    /// It divides in the narrowest arithmetic that has `bits`, which both sides fit.
    #[inline(always)]
    pub const fn split(self, bits: u32) -> Split {
        let (above, below) = (self.above.magnitude, self.below);
        let whole = match bits {
            ..=32 => (above as u32 / below as u32) as u128,
            33..=64 if usize::BITS < 64 && below >> 16 == 0 => {
                divide_short(above as u64, below as u32) as u128
            }
            33..=64 => (above as u64 / below as u64) as u128,
            _ => above / below,
        };
        let rest = above.wrapping_sub(whole.wrapping_mul(below)) & (u128::MAX >> (128 - bits));
        let rest = match rest {
            0 => Remainder::Zero,
            _ if rest < below - rest => Remainder::BelowHalf,
            _ => Remainder::HalfOrMore,
        };
        Split { negative: self.above.negative, whole, rest }
    }

    /// The nearest float. One division of exact operands gives it, where `bits` allows that.
    #[inline(always)]
    pub fn nearest(self, width: Width, bits: u32) -> f64 {
        let (above, below) = (self.above.magnitude, self.below);
        let magnitude = match width {
            Width::F32 if bits <= 24 => f64::from(above as u32 as f32 / below as u32 as f32),
            Width::F64 if (above | below) >> 53 == 0 => above as i64 as f64 / below as i64 as f64,
            _ => long_division(above, below, width),
        };
        if self.above.negative { -magnitude } else { magnitude }
    }
}

/// Divides by at most 16 bits in 32-bit steps. A chip's routine for 64 bits takes a kilobyte, and 90 bytes of stack.
#[inline(always)]
const fn divide_short(above: u64, below: u32) -> u64 {
    let (high, low) = ((above >> 32) as u32, above as u32);
    let middle = (high % below) << 16 | low >> 16;
    let last = (middle % below) << 16 | low & 0xffff;
    ((high / below) as u64) << 32 | ((middle / below) << 16 | (last / below)) as u64
}

/// Finds the float's bits one at a time, which needs neither floats nor a division.
fn long_division(mut above: u128, mut below: u128, width: Width) -> f64 {
    if above == 0 {
        return 0.0;
    }
    let mut exponent: i64 = 0;
    while below < above {
        (below, exponent) = (below << 1, exponent + 1);
    }
    while above < below {
        (above, exponent) = (above << 1, exponent - 1);
    }
    let mut digits: u64 = 0;
    for _ in 0..=width.precision() {
        let fits = above >= below;
        (digits, above) =
            (digits << 1 | u64::from(fits), (above - if fits { below } else { 0 }) << 1);
    }
    width.round(digits, exponent - i64::from(width.precision()), above != 0).unwrap_or(f64::NAN)
}

/// A real number as a sign, the whole part of its magnitude and what is left.
#[derive(Clone, Copy)]
pub struct Split {
    pub negative: bool,
    pub whole: u128,
    pub rest: Remainder,
}

impl Split {
    /// There is no number if it outgrew the big integers, and then `negative` is its sign.
    pub fn of(number: Option<&mut Rational>, negative: bool) -> Result<Self, RoundingFailure> {
        let negative = number.as_deref().map_or(negative, Rational::is_negative);
        let split = number.and_then(Rational::split).ok_or(RoundingFailure::Overflow { negative });
        split.map(|(whole, rest)| Self { negative, whole, rest })
    }

    #[inline(always)]
    pub const fn rounded(self, rounding: Round, range: Range) -> Result<Wide, RoundingFailure> {
        let away = match (self.rest, rounding) {
            (Remainder::Zero, _) | (_, Round::Trunc) => false,
            (_, Round::Exact) => return Err(RoundingFailure::Inexact),
            (rest, Round::Nearest) => matches!(rest, Remainder::HalfOrMore),
            (_, direction) => self.negative == matches!(direction, Round::Floor),
        };
        match self.whole.checked_add(away as u128) {
            Some(magnitude) if range.holds(Wide::new(self.negative, magnitude)) => {
                Ok(Wide::new(self.negative, magnitude))
            }
            _ => Err(RoundingFailure::Overflow { negative: self.negative }),
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn short_division_agrees_with_the_operator() {
        let mut above = u64::MAX;
        for below in 1..1 << 16 {
            for above in [above, above >> 20, u64::MAX, u64::from(below) << 32] {
                assert_eq!(super::divide_short(above, below), above / u64::from(below));
            }
            above = above.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        }
    }
}
