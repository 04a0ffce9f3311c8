//! Quantities between two others, and on a grid of steps.

use super::Quantity;
use crate::number::{Components, Float, Number};
use ucum_syntax::number::{Decimal, Magnitude, Width};

impl<D, V: Components> Quantity<D, V> {
    /// The quantity a fraction `t` of the way to `other`. It is `self` at 0, and `other` at 1.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(10 "m").lerp(unit!(20 "m"), 0.25), unit!(12.5 "m"));
    /// ```
    #[inline]
    #[must_use]
    pub fn lerp(mut self, other: Self, t: V::Scalar) -> Self {
        let [half, one] = [0.5, 1.0].map(V::Scalar::from_f64);
        for index in 0..V::SHAPE.count() {
            let (from, to) = (self.value.component(index), other.value.component(index));
            // Working from the nearer end makes both ends exact.
            let between =
                if t < half { from + (to - from) * t } else { to - (to - from) * (one - t) };
            self.value.set_component(index, between);
        }
        self
    }
}

impl<D, V: Float> Quantity<D, V> {
    /// The nearest whole multiple of `step`. A tie goes away from zero.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(337 "mg").round_to_step(unit!(25 "mg")), unit!(325 "mg"));
    /// assert_eq!(unit!(0.3 "m").floor_to_step(unit!(0.1 "m")), unit!(0.3 "m"));
    /// ```
    ///
    /// Floats hold most decimals only nearly, so a quantity within a few bits of a multiple, or of a
    /// tie, counts as on it. The result equals its literal if the step is a decimal in SI, and may
    /// differ in the last bit otherwise, as for degrees. The step's sign plays no part, and a step of zero gives NaN.
    #[must_use]
    pub fn round_to_step(self, step: Self) -> Self {
        self.on_grid(step, |count: f64| truncated(count + 0.5f64.copysign(count)))
    }

    /// Like [`round_to_step`](Self::round_to_step), for the greatest multiple that is not above it.
    #[must_use]
    pub fn floor_to_step(self, step: Self) -> Self {
        self.on_grid(step, floor)
    }

    /// Like [`round_to_step`](Self::round_to_step), for the least multiple that is not below it.
    #[must_use]
    pub fn ceil_to_step(self, step: Self) -> Self {
        self.on_grid(step, |count: f64| -floor(-count))
    }

    fn on_grid(self, step: Self, round: fn(f64) -> f64) -> Self {
        let (step, precision) = (step.value.widened().abs(), epsilon(V::WIDTH));
        let count = self.value.widened() / step;
        if step == 0.0 || !step.is_finite() {
            return Self::from_si(V::from_f64(f64::NAN));
        } else if count.is_nan() || count.abs() * precision >= 1.0 {
            // The steps are finer than the float is.
            return self;
        }
        let halves = truncated(2.0 * count + 0.5f64.copysign(count)) / 2.0;
        let is_near = (count - halves).abs() <= (2.0 * precision * count.abs()).min(0.01);
        let whole = round(if is_near { halves } else { count });
        // Multiplying the step's decimal makes three tenths the same float as the literal 0.3.
        let exact = || {
            Decimal::shortest(step, V::WIDTH)
                .times(&Magnitude::decimal(whole.abs() as u128, 0), V::WIDTH)
        };
        let size =
            if whole == 0.0 { 0.0 } else { exact().unwrap_or(f64::INFINITY).copysign(whole) };
        Self::from_si(V::from_f64(size))
    }
}

pub fn epsilon(width: Width) -> f64 {
    if width == Width::F32 { f32::EPSILON.into() } else { f64::EPSILON }
}

/// `core` has no `trunc`.
fn truncated(number: f64) -> f64 {
    number - number % 1.0
}

fn floor(number: f64) -> f64 {
    truncated(number) - f64::from(u8::from(truncated(number) > number))
}
