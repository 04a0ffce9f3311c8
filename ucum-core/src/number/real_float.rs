//! The one bound that gives a bare type parameter all that a float has.

use super::{Float, Real, whole_power};
use core::cmp::Ordering;
use core::iter::{Product, Sum};
use core::num::{FpCategory, ParseFloatError};
use core::str::FromStr;

/// The methods that `core` has for both floats.
macro_rules! methods {
    ($each:ident) => {
        method!($each abs() -> Self, "Its size, without its sign.");
        method!($each signum() -> Self, "1 or -1 by the sign, or NaN.");
        method!($each copysign(sign) -> Self, "This size with another number's sign.");
        method!($each recip() -> Self, "One over it.");
        method!($each min(other) -> Self, "The lower of two. A NaN is ignored.");
        method!($each max(other) -> Self, "The higher of two. A NaN is ignored.");
        method!($each clamp(min, max) -> Self, "The nearest from `min` to `max`. It panics unless `min <= max`.");
        method!($each midpoint(other) -> Self, "The number halfway to another.");
        method!($each next_up() -> Self, "The next greater number.");
        method!($each next_down() -> Self, "The next smaller number.");
        method!($each to_degrees() -> Self, "So many radians, in degrees.");
        method!($each to_radians() -> Self, "So many degrees, in radians.");
        method!($each classify() -> FpCategory, "Its class.");
        method!($each is_nan() -> bool, "Whether it is NaN.");
        method!($each is_finite() -> bool, "Whether it is neither infinite nor NaN.");
        method!($each is_infinite() -> bool, "Whether it is infinite.");
        method!($each is_normal() -> bool, "Whether it is neither zero, subnormal, infinite nor NaN.");
        method!($each is_subnormal() -> bool, "Whether it is so small that it has lost digits.");
        method!($each is_sign_positive() -> bool, "Whether its sign is positive, as that of +0 is.");
        method!($each is_sign_negative() -> bool, "Whether its sign is negative, as that of -0 is.");
    };
}

/// The methods that come from `std` or `libm`.
macro_rules! roundings {
    ($each:ident) => {
        method!($each floor() -> Self, "The greatest whole number that is not above it.");
        method!($each ceil() -> Self, "The least whole number that is not below it.");
        method!($each round() -> Self, "The nearest whole number. A tie goes away from zero.");
        method!($each trunc() -> Self, "Its whole part.");
    };
}

macro_rules! method {
    (declare $name:ident($($argument:ident),*) -> $output:ty, $doc:literal) => {
        #[doc = $doc]
        fn $name(self $(, $argument: Self)*) -> $output;
    };
    (forward $name:ident($($argument:ident),*) -> $output:ty, $doc:literal) => {
        #[inline]
        fn $name(self $(, $argument: Self)*) -> $output { self.$name($($argument),*) }
    };
    (from_libm $name:ident() -> $output:ty, $doc:literal) => {
        #[inline]
        fn $name(self) -> $output { libm::Libm::<Self>::$name(self) }
    };
}

/// `f32` or `f64`, with the methods and the constants of a float under the float's own names.
///
/// It includes [`Float`] and [`Real`], so it also gives a quantity everything. It needs the feature `std` or `libm`.
///
/// ```
/// # use ucum_core::prelude::*;
/// use ucum_core::RealFloat;
///
/// fn is_close<V: RealFloat>(a: Quantity<Length, V>, b: Quantity<Length, V>, digits: i32) -> bool {
///     let tolerance: V = V::from_f64(0.1).powi(digits).max(V::EPSILON);
///     (a - b).abs() <= a.abs() * tolerance
/// }
/// assert!(is_close(unit!(1f32 "m"), unit!(1000.5f32 "mm"), 3));
/// ```
#[allow(clippy::wrong_self_convention, reason = "the floats take themselves by value too")]
pub trait RealFloat:
    Float + Real + Sum + Product + From<f32> + Into<f64> + FromStr<Err = ParseFloatError>
{
    /// Zero.
    const ZERO: Self = Self::POSITIVE_ZERO;
    /// One.
    const ONE: Self;
    /// The gap between 1 and the next greater number.
    const EPSILON: Self;
    /// π.
    const PI: Self;
    /// 2π.
    const TAU: Self;
    /// Euler's number.
    const E: Self;
    /// Positive infinity.
    const INFINITY: Self = Self::SPECIAL_FLOATS[0];
    /// Negative infinity.
    const NEG_INFINITY: Self = Self::SPECIAL_FLOATS[1];
    /// Not a number.
    const NAN: Self = Self::SPECIAL_FLOATS[2];
    /// The lowest finite number.
    const MIN: Self = Self::SPECIAL_FLOATS[3];
    /// The highest finite number.
    const MAX: Self = Self::SPECIAL_FLOATS[4];
    /// The least positive number that has all its digits.
    const MIN_POSITIVE: Self = Self::SPECIAL_FLOATS[5];

    methods!(declare);
    roundings!(declare);

    /// A whole power.
    #[inline]
    fn powi(self, power: i32) -> Self {
        whole_power(self, power.into())
    }

    /// The logarithm to any base.
    #[inline]
    fn log(self, base: Self) -> Self {
        self.ln() / base.ln()
    }

    /// The sine and the cosine of so many radians.
    #[inline]
    fn sin_cos(self) -> (Self, Self) {
        (self.sin(), self.cos())
    }

    /// What is left without its whole part.
    #[inline]
    fn fract(self) -> Self {
        self - self.trunc()
    }

    /// The remainder that is never negative.
    #[inline]
    fn rem_euclid(self, divisor: Self) -> Self {
        let remainder = self % divisor;
        if remainder < Self::ZERO { remainder + divisor.abs() } else { remainder }
    }

    /// How many whole times `divisor` goes into it, so that [`rem_euclid`](Self::rem_euclid) is left.
    #[inline]
    fn div_euclid(self, divisor: Self) -> Self {
        let whole = (self / divisor).trunc();
        if self % divisor < Self::ZERO { whole - divisor.signum() } else { whole }
    }

    /// The total order of floats, for sorting.
    #[inline]
    fn total_cmp(&self, other: &Self) -> Ordering {
        self.total_order(other)
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
macro_rules! real_floats {
    ($($float:ident)*) => {$(
        impl RealFloat for $float {
            const ONE: Self = 1.0;
            const EPSILON: Self = Self::EPSILON;
            const PI: Self = core::$float::consts::PI;
            const TAU: Self = core::$float::consts::TAU;
            const E: Self = core::$float::consts::E;

            methods!(forward);
            #[cfg(feature = "std")]
            roundings!(forward);
            #[cfg(not(feature = "std"))]
            roundings!(from_libm);
        }
    )*};
}

#[cfg(any(feature = "std", feature = "libm"))]
real_floats!(f32 f64);
