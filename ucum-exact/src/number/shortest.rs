//! The shortest decimal that prints a float.

use super::approximation::POWERS_OF_FIVE;
use super::{Approximation, Decimal, Width};
use crate::buffer::Buffer;

impl Decimal<'static> {
    /// The value of [`shortest`](Self::shortest), perhaps with closing zeros. Typed numbers seldom
    /// have more than four decimals, and those are quick to find.
    #[inline]
    pub fn of_f64(value: f64) -> Self {
        let (magnitude, count) = (value.abs(), (value.abs() * 1e4 + 0.5) as i64);
        if magnitude < 1e6 && count as f64 / 1e4 == magnitude {
            return Self::new(value.is_sign_negative(), count as u64, -4);
        }
        Self::shortest(value, Width::F64)
    }

    /// The shortest decimal that reads back as this finite float. It has the digits that `{:e}`
    /// prints, but a whole number of everyday size keeps its closing zeros.
    pub fn shortest(value: f64, width: Width) -> Self {
        let (magnitude, limit) = (value.abs(), if width == Width::F64 { 1e15 } else { 1e7 });
        if magnitude < limit && magnitude as i64 as f64 == magnitude {
            return Self::new(value.is_sign_negative(), magnitude as i64 as u64, 0);
        }
        let interval = RoundingRange::of(magnitude, width);
        let approximately = || width.is_normal(magnitude).then(|| interval.approximately())?;
        match interval.exactly().or_else(approximately) {
            Some((head, exponent)) => Self::new(value < 0.0, head, exponent),
            None => printed(value, width),
        }
    }

    /// The digits of [`shortest`](Self::shortest) and how many of them follow the point, for a
    /// positive float that is not whole and is at least 2⁻⁶⁶. For an `f32` this links no float printing.
    #[inline(always)]
    pub fn digits_of_fraction(magnitude: f64, width: Width) -> (u64, u32) {
        let (head, exponent) = match (RoundingRange::of(magnitude, width).exactly(), width) {
            (None, Width::F64) => {
                let decimal = printed(magnitude, width);
                (decimal.head, decimal.exponent)
            }
            (digits, _) => digits.unwrap_or_default(),
        };
        (head, exponent.unsigned_abs() as u32)
    }
}

/// The numbers that round to a normal float, which is `significand * 2^two`.
///
/// In steps of `10^-places` the interval is from one to ten wide. So it holds at most one multiple of
/// ten, which is then the shortest, and otherwise the whole number nearest to the float is.
struct RoundingRange {
    significand: u64,
    two: i64,
    /// Below a power of two the floats are twice as dense.
    lopsided: bool,
    places: i64,
}

impl RoundingRange {
    #[inline]
    fn of(magnitude: f64, width: Width) -> Self {
        let (bits, unused) = (magnitude.to_bits(), 53 - width.precision());
        let fraction = bits & ((1 << 52) - 1);
        let (two, lopsided) = ((bits >> 52) as i64 - 1075 + i64::from(unused), fraction == 0);
        // The constants are lg 2 and lg 4/3.
        let places = -((two * 1_262_611 - if lopsided { 524_031 } else { 0 }) >> 22);
        Self { significand: (fraction | 1 << 52) >> unused, two, lopsided, places }
    }

    /// The digits and their power of ten, for a float from about 1e-15 to 1e15.
    #[inline]
    fn exactly(&self) -> Option<(u64, i64)> {
        let Self { significand, two, lopsided, places } = *self;
        if two > 0 || places > 31 {
            return None;
        }
        let (fives, shift) = (POWERS_OF_FIVE[places as usize], 2 - two - places);
        let centre = u128::from(4 * significand) * fives;
        // A number halfway between two floats rounds to the even one.
        let open = u128::from(significand & 1);
        let lowest = ((centre - (fives << u8::from(!lopsided)) + open - 1) >> shift) as u64 + 1;
        let highest = ((centre + 2 * fives - open) >> shift) as u64;
        Some(self.choose(lowest, ((centre + (1 << (shift - 1))) >> shift) as u64, highest))
    }

    /// The same for any other, unless an end or the middle is too close to call.
    fn approximately(&self) -> Option<(u64, i64)> {
        const LARGEST_ERROR: u64 = 1 << 16;
        let fives = match self.places {
            0.. => Approximation::power_of_five(self.places.unsigned_abs()),
            _ => Approximation::FIFTH.powi(self.places.unsigned_abs()),
        };
        // So many quarters of the last bit, in steps, with 64 bits after the point.
        let steps = |quarters: u64| {
            let product = Approximation::of(quarters.into()).times(fives);
            product.significand >> -(product.two + self.two - 2 + self.places + 64)
        };
        let floor = |steps: u128| {
            let is_clear = (steps as u64).wrapping_add(LARGEST_ERROR) > 2 * LARGEST_ERROR;
            is_clear.then_some((steps >> 64) as u64)
        };
        let centre = 4 * self.significand;
        let lowest = floor(steps(centre - 2 + u64::from(self.lopsided)))? + 1;
        Some(self.choose(lowest, floor(steps(centre) + (1 << 63))?, floor(steps(centre + 2))?))
    }

    #[inline]
    fn choose(&self, lowest: u64, nearest: u64, highest: u64) -> (u64, i64) {
        if highest / 10 * 10 < lowest {
            return (nearest.max(lowest).min(highest), -self.places);
        }
        let (mut head, mut exponent) = (highest / 10, 1 - self.places);
        for (power, zeros) in [(100_000_000, 8), (10_000, 4), (100, 2), (10, 1)] {
            if head.is_multiple_of(power) {
                (head, exponent) = (head / power, exponent + zeros);
            }
        }
        (head, exponent)
    }
}

/// Subnormal floats and close calls are left to the standard library.
#[cold]
fn printed(value: f64, width: Width) -> Decimal<'static> {
    let text: Buffer<32> = match width {
        Width::F32 => Buffer::format(format_args!("{:e}", value as f32)),
        Width::F64 => Buffer::format(format_args!("{value:e}")),
    }
    .unwrap_or_default();
    let number = Decimal::parse(text.as_str()).unwrap_or(Decimal::ZERO);
    Decimal::new(number.negative, number.head, number.exponent)
}
