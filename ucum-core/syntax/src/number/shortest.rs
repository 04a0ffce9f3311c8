//! The shortest decimal that prints a float.

use super::approximation::POWERS_OF_FIVE;
use super::{Decimal, Width};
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
        match in_machine_integers(magnitude, width) {
            Some((head, exponent)) => Self::new(value < 0.0, head, exponent),
            None => printed(value, width),
        }
    }

    /// The digits of [`shortest`](Self::shortest) and how many of them follow the point, for a
    /// positive float that is not whole and is at least 2⁻⁶⁶. For an `f32` this links no float printing.
    #[inline(always)]
    pub fn digits_of_fraction(magnitude: f64, width: Width) -> (u64, u32) {
        let (head, exponent) = match (in_machine_integers(magnitude, width), width) {
            (None, Width::F64) => {
                let decimal = printed(magnitude, width);
                (decimal.head, decimal.exponent)
            }
            (digits, _) => digits.unwrap_or_default(),
        };
        (head, exponent.unsigned_abs() as u32)
    }
}

/// The digits and their power of ten, for a float from about 1e-15 to 1e15.
///
/// The numbers that round to a float form an interval. In the right power of ten it is from one
/// to ten steps wide. So it holds at most one multiple of ten, which is then the shortest, and
/// otherwise the whole number nearest to the float is.
fn in_machine_integers(magnitude: f64, width: Width) -> Option<(u64, i64)> {
    let (bits, unused) = (magnitude.to_bits(), 53 - width.precision());
    let fraction = bits & ((1 << 52) - 1);
    let significand = (fraction | 1 << 52) >> unused;
    let two = (bits >> 52) as i64 - 1075 + i64::from(unused);
    // Below a power of two the floats are twice as dense. The constants are lg 2 and lg 4/3.
    let lopsided = fraction == 0;
    let places = -((two * 1_262_611 - if lopsided { 524_031 } else { 0 }) >> 22);
    if two > 0 || places > 31 {
        return None;
    }
    let (fives, shift) = (POWERS_OF_FIVE[places as usize], 2 - two - places);
    let centre = u128::from(4 * significand) * fives;
    // A number halfway between two floats rounds to the even one.
    let open = u128::from(significand & 1);
    let lowest = ((centre - (fives << u8::from(!lopsided)) + open - 1) >> shift) as u64 + 1;
    let highest = ((centre + 2 * fives - open) >> shift) as u64;
    if highest / 10 * 10 < lowest {
        let nearest = ((centre + (1 << (shift - 1))) >> shift) as u64;
        return Some((nearest.max(lowest).min(highest), -places));
    }
    let (mut head, mut exponent) = (highest / 10, 1 - places);
    for (power, zeros) in [(100_000_000, 8), (10_000, 4), (100, 2), (10, 1)] {
        if head.is_multiple_of(power) {
            (head, exponent) = (head / power, exponent + zeros);
        }
    }
    Some((head, exponent))
}

/// Very large and very small floats need the tables that the standard library has.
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
