//! A column's conversion in small whole numbers, which makes an everyday cell one division.
//!
//! It is only a shortcut for [`Affine::apply`], with the same results. It saves a third of the time of such a cell.

use ucum_exact::conversion::Affine;
use ucum_exact::number::{Decimal, Magnitude};

/// A cell with more places or digits takes the general way.
const MAX_PLACES: usize = 7;
const MAX_COUNT: u64 = 1_000_000_000;

/// `y = (times * x + plus) / over`, with `plus` and `over` ready for each number of places in `x`.
#[derive(Clone)]
pub struct QuickLine {
    times: i64,
    by_places: [(i64, f64); MAX_PLACES + 1],
}

impl QuickLine {
    /// There is one if both sides of the division are exact in an `f64`, for every cell within the limits.
    pub fn of(line: &Affine) -> Option<Self> {
        let small = |factor: &Magnitude| {
            let [above, below] = factor.fraction()?;
            Some([i128::from(i32::try_from(above).ok()?), i128::from(i32::try_from(below).ok()?)])
        };
        let ([slope, slope_below], [step, step_below]) = (small(&line.slope)?, small(&line.step)?);
        let slope = if line.negated { -slope } else { slope };
        let (times, plus, over) =
            (slope * step_below, slope * step * i128::from(line.shift), slope_below * step_below);
        let most = 10i128.pow(MAX_PLACES as u32);
        let largest = (times.abs() * i128::from(MAX_COUNT) + plus.abs() * most).max(over * most);
        let for_places = |places: usize| {
            let scale = 10i128.pow(places as u32);
            ((plus * scale) as i64, (over * scale) as f64)
        };
        (largest >> 53 == 0)
            .then(|| Self { times: times as i64, by_places: core::array::from_fn(for_places) })
    }

    /// The nearest `f64` to the image. Zero is left to the general way, which keeps its sign.
    #[inline]
    pub fn apply(&self, x: &Decimal<'_>) -> Option<f64> {
        let (plus, over) = self.by_places.get(usize::try_from(-x.exponent).ok()?)?;
        let count = if x.negative { (x.head as i64).wrapping_neg() } else { x.head as i64 };
        (1..=MAX_COUNT).contains(&x.head).then(|| (self.times * count + plus) as f64 / over)
    }
}
