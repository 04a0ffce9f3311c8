//! A float's methods and constants, under the same names, for each of our types where they make sense.

use super::decibels::{Extent, GainPer};
use super::quantity::Quantity;
use super::scaled::Scaled;
use crate::number::primitive::Primitive;
use crate::number::{Components, Float, Intrinsics, Number};
use core::cmp::Ordering;
use core::num::FpCategory;

macro_rules! numbers {
    ([$($generics:tt)*] $bounds:tt $ty:ty, |$own:ident| $held:expr, $new:path, $unit:expr) => {
        impl<$($generics)*> $ty {
            #[inline(always)]
            fn held(self) -> V {
                let $own = self;
                $held
            }
        }
    };
}
value_types!(numbers[Copy]);

macro_rules! bounds {
    ([$($generics:tt)*] $bounds:tt $ty:ty, |$own:ident| $held:expr, $new:path, $unit:expr) => {
        impl<$($generics)*> $ty {
            /// The one of two with the lower number. As for floats, a NaN is ignored.
            #[inline]
            #[must_use]
            pub fn min(self, other: Self) -> Self {
                $new(self.held().__min(other.held()))
            }

            /// The one of two with the higher number. As for floats, a NaN is ignored.
            #[inline]
            #[must_use]
            pub fn max(self, other: Self) -> Self {
                $new(self.held().__max(other.held()))
            }

            /// The nearest value in the range from `min` to `max`.
            ///
            /// # Panics
            ///
            /// As for floats, if `min` exceeds `max` or either is NaN.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn clamp(self, min: Self, max: Self) -> Self {
                let (min, max) = (min.held(), max.held());
                assert!(min <= max, "`clamp` needs `min <= max`");
                $new(self.held().__clamp(min, max))
            }
        }
    };
}
value_types!(bounds [Number + PartialOrd]: Quantity Point Level GainPer);

/// For integers these are [`Ord`]'s.
impl<S, V: Primitive> Scaled<S, V> {
    /// The lower of two. As for floats, a NaN is ignored.
    #[inline]
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        if other.value < self.value || self.value.partial_cmp(&self.value).is_none() {
            other
        } else {
            self
        }
    }

    /// The higher of two. As for floats, a NaN is ignored.
    #[inline]
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        if other.value > self.value || self.value.partial_cmp(&self.value).is_none() {
            other
        } else {
            self
        }
    }

    /// The nearest value in the range from `min` to `max`.
    ///
    /// # Panics
    ///
    /// If `min` exceeds `max`, or either is NaN.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        assert!(min.value <= max.value, "`clamp` needs `min <= max`");
        let raised = if self.value < min.value { min } else { self };
        if raised.value > max.value { max } else { raised }
    }
}

macro_rules! sizes {
    ([$($generics:tt)*] $bounds:tt $ty:ty, |$own:ident| $held:expr, $new:path, $unit:expr) => {
        impl<$($generics)*> $ty {
            /// Its size, without its sign.
            #[inline]
            #[must_use]
            pub fn abs(self) -> Self {
                $new(self.held().__abs())
            }
        }
    };
}
value_types!(sizes [Number + PartialOrd]: Quantity GainPer);

macro_rules! floats {
    ([$($generics:tt)*] $bounds:tt $ty:ty, |$own:ident| $held:expr, $new:path, $unit:expr) => {
        impl<$($generics)*> $ty {
            /// Positive infinity.
            pub const INFINITY: Self = $new(V::SPECIAL_FLOATS[0]);
            /// Negative infinity.
            pub const NEG_INFINITY: Self = $new(V::SPECIAL_FLOATS[1]);
            /// Not a number.
            pub const NAN: Self = $new(V::SPECIAL_FLOATS[2]);

            /// The total order of floats, for sorting.
            #[inline]
            pub fn total_cmp(&self, other: &Self) -> Ordering {
                let [ours, theirs] = [self, other].map(|$own| $held);
                ours.total_order(&theirs)
            }

            /// The one whose number is halfway to the other's. It cannot overflow.
            #[inline]
            #[must_use]
            pub fn midpoint(self, other: Self) -> Self {
                $new(self.held().halfway_to(other.held()))
            }
        }
    };
}
value_types!(floats[Float]);

macro_rules! limits {
    ([$($generics:tt)*] $bounds:tt $ty:ty, |$own:ident| $held:expr, $new:path, $unit:expr) => {
        impl<$($generics)*> $ty {
            /// The lowest finite one.
            pub const MIN: Self = $new(V::SPECIAL_FLOATS[3]);
            /// The highest finite one.
            pub const MAX: Self = $new(V::SPECIAL_FLOATS[4]);
        }
    };
}
value_types!(limits [Float]: Quantity Point Level GainPer);

macro_rules! classes {
    ([$($generics:tt)*] $bounds:tt $ty:ty, |$own:ident| $held:expr, $new:path, $unit:expr) => {
        impl<$($generics)*> $ty {
            /// Whether none of its numbers is infinite or NaN.
            #[inline]
            #[must_use]
            pub fn is_finite(self) -> bool {
                self.held().components().all(|part| part.widened().is_finite())
            }

            /// Whether any of its numbers is infinite.
            #[inline]
            #[must_use]
            pub fn is_infinite(self) -> bool {
                self.held().components().any(|part| part.widened().is_infinite())
            }

            /// Whether any of its numbers is NaN.
            #[inline]
            #[must_use]
            pub fn is_nan(self) -> bool {
                self.held().components().any(|part| part.widened().is_nan())
            }
        }
    };
}
value_types!(classes[Components]);

macro_rules! signs {
    ([$($generics:tt)*] $bounds:tt $ty:ty, |$own:ident| $held:expr, $new:path, $unit:expr) => {
        impl<$($generics)*> $ty {
            /// Whether the number that it holds has a positive sign, as +0 has.
            #[inline]
            #[must_use]
            pub fn is_sign_positive(self) -> bool {
                self.held().widened().is_sign_positive()
            }

            /// Whether the number that it holds has a negative sign, as -0 has.
            #[inline]
            #[must_use]
            pub fn is_sign_negative(self) -> bool {
                !self.is_sign_positive()
            }
        }
    };
}
value_types!(signs[Float]);

impl<D, V: Float> Quantity<D, V> {
    /// The least positive one that has all its digits.
    pub const MIN_POSITIVE: Self = Self::holding(V::SPECIAL_FLOATS[5]);

    /// The class of its number in SI.
    #[inline]
    pub fn classify(self) -> FpCategory {
        self.value.float_class()
    }

    /// Whether it is neither zero, subnormal, infinite nor NaN.
    #[inline]
    #[must_use]
    pub fn is_normal(self) -> bool {
        self.classify() == FpCategory::Normal
    }

    /// Whether it is so small in SI that it has lost digits.
    #[inline]
    #[must_use]
    pub fn is_subnormal(self) -> bool {
        self.classify() == FpCategory::Subnormal
    }

    /// The next greater one that its float can hold.
    #[inline]
    #[must_use]
    pub fn next_up(self) -> Self {
        Self::holding(V::from_f64(V::WIDTH.neighbour(self.value.widened(), true)))
    }

    /// The next smaller one that its float can hold.
    #[inline]
    #[must_use]
    pub fn next_down(self) -> Self {
        -(-self).next_up()
    }
}

impl<D: Extent, V: Float> GainPer<D, V> {
    /// No gain and no loss.
    pub const ZERO: Self = Self::from_si(V::POSITIVE_ZERO);

    /// The nearest in another float width.
    #[inline]
    #[must_use]
    pub fn cast<W: Float>(self) -> GainPer<D, W> {
        GainPer::from_si(W::from_f64(self.value.widened()))
    }
}
