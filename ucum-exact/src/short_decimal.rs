//! Converts a held float into another unit, and gives a short decimal where one converts back to that float.
//!
//! A variable that was typed as 1.1 does not hold 1.1, so the last bit of `unit!(x "[in_i]")` may differ from the
//! literal's. That bit must not come out as 1.0999999999999999 inches, or floor to 10 tenths. So the result is a short
//! decimal that converts back to the held number, if there is one.

use crate::conversion::Affine;
use crate::number::{Decimal, Magnitude, Rational, Width};

/// A decimal in another unit that a held float may stand for.
pub struct Candidate<F> {
    pub digits: u128,
    /// The float that it gives as a literal.
    pub as_literal: f64,
    /// The `f32` that it gives as a variable, if that is known.
    pub as_variable: F,
}

impl<F: FnOnce() -> Option<f32>> Candidate<F> {
    /// Whether this decimal is short, and converts to `held` within rounding. `zero` is the held number for 0 of the
    /// decimal's unit.
    ///
    /// An `f64` may be off by the three roundings of a variable and the one of the literal. An `f32` has no
    /// digits to spare, since 7200.001 s must stay 7,200,001 ms, so there the bits must be the variable's.
    #[inline]
    pub fn converts_back_to(self, held: f64, zero: f64, width: Width) -> bool {
        is_short(self.digits, width)
            && match width {
                Width::F64 => {
                    (self.as_literal - held).abs()
                        <= 2.0 * f64::EPSILON * held.abs().max(zero.abs())
                }
                Width::F32 => (self.as_variable)() == Some(held as f32),
            }
    }
}

/// Whether it has at most 12 digits, or 5 for an `f32`, before the zeros at its end.
fn is_short(mut digits: u128, width: Width) -> bool {
    let limit: u128 = if width == Width::F64 { 1_000_000_000_000 } else { 100_000 };
    while digits >= limit && digits.is_multiple_of(10) {
        digits /= 10;
    }
    digits < limit
}

/// In these methods the map converts from the other unit to the one that is held, and `held` is finite.
impl Affine {
    /// The number in the other unit: a short decimal that converts back to `held`, or else
    /// [`shortest_preimage`](Self::shortest_preimage). In the held unit itself, every bit is kept.
    pub fn short_decimal_of(&self, held: f64, width: Width) -> f64 {
        if self.slope == Magnitude::ONE && self.shift == 0 && !self.negated {
            return held;
        }
        self.short_or_shortest(held, width)
    }

    /// The short decimal that converts back to `held`, if there is one, even in the held unit.
    pub fn short_preimage(&self, held: f64, width: Width) -> Option<Decimal<'static>> {
        let number =
            Some(self.short_or_shortest(held, width)).filter(|number| number.is_finite())?;
        Some(Decimal::shortest(number, width)).filter(|number| is_short(number.head.into(), width))
    }

    /// The shortest decimal that as a literal gives `held`, or else the float nearest to the exact
    /// preimage. It is infinite or zero if that is out of range.
    pub fn shortest_preimage(&self, held: f64, width: Width) -> f64 {
        self.shortest_that(held, width, &|_, as_literal| as_literal == held)
    }

    /// What `unit!` makes of an `f32` variable. With an offset, a whole number gives the literal's bits.
    pub fn as_variable(&self, x: f32) -> Option<f32> {
        (self.shift == 0 && !self.negated)
            .then(|| self.slope.scaling(Width::F32))?
            .map(|scaling| scaling.apply_f32(x))
    }

    fn short_or_shortest(&self, held: f64, width: Width) -> f64 {
        let zero = self.apply(&Decimal::ZERO, width).unwrap_or(0.0);
        self.shortest_that(held, width, &|x, as_literal| {
            let digits = Decimal::shortest(x, width).head.into();
            // A variable is within a few bits of its literal, and finding its scaling takes a search.
            let is_near = (as_literal - held).abs() <= held.abs() / 1e6;
            let as_variable = || is_near.then(|| self.as_variable(x as f32))?;
            as_literal == held
                || Candidate { digits, as_literal, as_variable }.converts_back_to(held, zero, width)
        })
    }

    /// The shortest number near the preimage that passes the test `fits`. That test gets the number and its image.
    fn shortest_that(&self, held: f64, width: Width, fits: &dyn Fn(f64, f64) -> bool) -> f64 {
        let fits = |x: f64| {
            let image = || self.apply(&Decimal::shortest(x, width), width);
            x.is_finite() && image().is_some_and(|image| fits(x, image))
        };
        if fits(0.0) {
            return if held == 0.0 && !self.negated { held } else { 0.0 };
        }
        let Some(exact) = self.inverse().apply_exactly(Rational::binary(held)) else {
            return f64::NAN;
        };
        let nearest = exact.saturating_round(width);
        if nearest.is_infinite() {
            return nearest;
        }
        let full = Decimal::shortest(nearest, width);
        for dropped in (1..=full.head.checked_ilog10().unwrap_or(0)).rev() {
            let unit = 10u64.pow(dropped);
            let (below, closer_above) = (full.head / unit, full.head % unit >= unit / 2);
            for &above in &[closer_above, !closer_above] {
                let (head, tens) = (below + u64::from(above), full.exponent + i64::from(dropped));
                if let Some(x) =
                    Decimal::new(full.negative, head, tens).times(&Magnitude::ONE, width)
                    && fits(x)
                {
                    return x;
                }
            }
        }
        let beside = [nearest, width.neighbour(nearest, true), width.neighbour(nearest, false)];
        *beside.iter().find(|&&x| fits(x)).unwrap_or(&nearest)
    }
}
