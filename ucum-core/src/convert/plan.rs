//! An affine map in machine integers.

use super::rounding::MachineFraction;
use crate::number::primitive::Wide;
use ucum_exact::conversion::Affine;
use ucum_exact::number::{Magnitude, gcd};
use ucum_exact::some;

/// An [`Affine`] in machine integers: `y = (x * times + plus) / over`.
#[derive(Clone, Copy)]
pub struct Plan {
    pub times: u128,
    pub plus: Wide,
    pub over: u128,
}

impl Plan {
    /// It is `None` if the numbers are irrational or do not fit, or if the factor is negative.
    #[inline]
    pub const fn of(affine: &Affine) -> Option<Self> {
        if affine.negated {
            return None;
        }
        let [times, over] = some!(affine.slope.fraction());
        let shift = Wide::signed(affine.shift as i128);
        if shift.magnitude == 0 {
            return Some(Self { times, plus: shift, over });
        }
        let offset =
            Magnitude::decimal(shift.magnitude, 0).times(&affine.step).times(&affine.slope);
        let [above, below] = some!(offset.fraction());
        let common = some!(over.checked_mul(below / gcd(over, below)));
        let plus = Wide::new(shift.negative, some!(above.checked_mul(common / below)));
        Some(Self { times: some!(times.checked_mul(common / over)), plus, over: common })
    }

    #[inline]
    pub const fn is_identity(self) -> bool {
        self.times == 1 && self.over == 1 && self.plus.magnitude == 0
    }

    /// The nearest `f64` to the image of a short decimal, which is one division. It saves a third of the time of a table's cell.
    /// Zero is left to the general method, which keeps its sign.
    #[cfg(all(feature = "text", feature = "alloc"))]
    #[inline]
    pub fn nearest_to_image(&self, x: &ucum_exact::number::Decimal<'_>) -> Option<f64> {
        const TENS: [u64; 8] = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000];
        let below: u64 = *TENS.get(usize::try_from(-x.exponent).ok()?)?;
        let image = self.apply(MachineFraction {
            above: Wide::new(x.negative, x.head.into()),
            below: below.into(),
        })?;
        let is_exact =
            x.head != 0 && x.tail.is_empty() && (image.above.magnitude | image.below) >> 53 == 0;
        is_exact.then(|| image.nearest(ucum_exact::number::Width::F64, 53))
    }

    /// How many bits the image of a fraction needs, if its sides are at most these. It is more than
    /// 128 if there is no plan, or if a side has no bound.
    #[inline]
    pub const fn bits(plan: Option<Self>, bounds: [Option<u128>; 2]) -> u32 {
        let (Some(plan), [Some(above), Some(below)]) = (plan, bounds) else { return u32::MAX };
        let largest = Self { plus: Wide::new(false, plan.plus.magnitude), ..plan };
        match largest.apply(MachineFraction { above: Wide::new(false, above), below }) {
            Some(bound) => u128::BITS - (bound.above.magnitude | bound.below).leading_zeros(),
            None => u32::MAX,
        }
    }

    /// The image, unless it outgrows the machine's integers.
    #[inline(always)]
    pub const fn apply(self, x: MachineFraction) -> Option<MachineFraction> {
        let plus = Wide::new(self.plus.negative, some!(self.plus.magnitude.checked_mul(x.below)));
        Some(MachineFraction {
            above: some!(x.above.checked_mul_add(self.times, plus)),
            below: some!(self.over.checked_mul(x.below)),
        })
    }

    /// The inverse conversion.
    #[inline(always)]
    pub const fn inverse(self) -> Self {
        Self {
            times: self.over,
            plus: Wide::new(!self.plus.negative, self.plus.magnitude),
            over: self.times,
        }
    }
}
