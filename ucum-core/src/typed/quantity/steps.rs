//! Quantities between two others, and on a grid of steps.

use super::Quantity;
use crate::number::{Components, Float, Number};
use crate::typed::grid::Grid;
use crate::typed::point::Point;
use ucum_exact::number::Width;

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
        for index in 0..V::SHAPE.count() {
            let between = self.value.component(index).__lerp(other.value.component(index), t);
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
    /// Floats hold most decimals only nearly, so a quantity within a few bits of a multiple, or of a tie, counts as on
    /// it. The result has the bits of the same number as a literal, if the step is a short decimal in SI or in a common
    /// unit, such as degrees. The step's sign plays no part, and a step of zero gives NaN.
    #[must_use]
    pub fn round_to_step(self, step: Self) -> Self {
        self.on_grid(step, 0.0, nearest)
    }

    /// Like [`round_to_step`](Self::round_to_step), for the greatest multiple that is not above it.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(349 "mg").floor_to_step(unit!(25 "mg")), unit!(325 "mg"));
    /// ```
    #[must_use]
    pub fn floor_to_step(self, step: Self) -> Self {
        self.on_grid(step, 0.0, floor)
    }

    /// Like [`round_to_step`](Self::round_to_step), for the least multiple that is not below it.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(326 "mg").ceil_to_step(unit!(25 "mg")), unit!(350 "mg"));
    /// ```
    #[must_use]
    pub fn ceil_to_step(self, step: Self) -> Self {
        self.on_grid(step, 0.0, ceiling)
    }

    /// `offset` is what has been taken off it, whose rounding it shares.
    fn on_grid(self, step: Self, offset: f64, round: fn(f64) -> f64) -> Self {
        let (step, precision) = (step.value.widened().abs(), epsilon(V::WIDTH));
        let count = self.value.widened() / step;
        if step == 0.0 || !step.is_finite() {
            return Self::holding(V::from_f64(f64::NAN));
        } else if count.is_nan() || count.abs() * precision >= 1.0 {
            // The steps are finer than the float is.
            return self;
        }
        let halves = truncated(2.0 * count + 0.5f64.copysign(count)) / 2.0;
        let is_near = (count - halves).abs()
            <= (2.0 * precision * (count.abs() + offset.abs() / step)).min(0.01);
        let whole = round(if is_near { halves } else { count });
        let size = Grid::through([step, 0.0], V::WIDTH).sum([whole.abs() as u64, 0], 1);
        Self::holding(V::from_f64(if whole == 0.0 { 0.0 } else { size.copysign(whole) }))
    }
}

impl<D, V: Float, O> Point<D, V, O> {
    /// The nearest point that is a whole number of steps from `zero`, which says whose scale is meant.
    /// Otherwise it is like [`Quantity::round_to_step`].
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let half_a_degree = unit!(0.5 "K");
    /// assert_eq!(unit!(72 "[degF]").round_to_step(half_a_degree, unit!(0 "Cel")), unit!(22 "Cel"));
    /// ```
    #[must_use]
    pub fn round_to_step(self, step: Quantity<D, V>, zero: Self) -> Self {
        self.on_grid(step, zero, nearest)
    }

    /// Like [`round_to_step`](Self::round_to_step), for the highest such point that is not above it.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(21.4 "Cel").floor_to_step(unit!(0.5 "K"), unit!(0 "Cel")), unit!(21 "Cel"));
    /// ```
    #[must_use]
    pub fn floor_to_step(self, step: Quantity<D, V>, zero: Self) -> Self {
        self.on_grid(step, zero, floor)
    }

    /// Like [`round_to_step`](Self::round_to_step), for the lowest such point that is not below it.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(21.4 "Cel").ceil_to_step(unit!(0.5 "K"), unit!(0 "Cel")), unit!(21.5 "Cel"));
    /// ```
    #[must_use]
    pub fn ceil_to_step(self, step: Quantity<D, V>, zero: Self) -> Self {
        self.on_grid(step, zero, ceiling)
    }

    fn on_grid(self, step: Quantity<D, V>, zero: Self, round: fn(f64) -> f64) -> Self {
        let start = zero.0.value.widened();
        let offset = (self - zero).on_grid(step, start, round).value.widened();
        Self::holding(V::from_f64(Grid::through([start, offset], V::WIDTH).sum([1, 1], 1)))
    }
}

pub fn epsilon(width: Width) -> f64 {
    if width == Width::F32 { f32::EPSILON.into() } else { f64::EPSILON }
}

/// `core` has no `trunc`.
pub fn truncated(number: f64) -> f64 {
    number - number % 1.0
}

pub fn floor(number: f64) -> f64 {
    truncated(number) - f64::from(u8::from(truncated(number) > number))
}

fn ceiling(number: f64) -> f64 {
    -floor(-number)
}

fn nearest(number: f64) -> f64 {
    truncated(number + 0.5f64.copysign(number))
}
