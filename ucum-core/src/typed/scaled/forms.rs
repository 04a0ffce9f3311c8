//! The public forms of each conversion: how it rounds, and what it does when it fails.

use super::Scaled;
use super::convert::{convert, convert_or_explain, in_si, saturate};
use super::plan::Plan;
use super::scale::{Becomes, Difference, Either, LinearScale, Position, Scale};
use super::unrounded::{ExactChain, Unrounded};
use crate::convert::rounding::Round;
use crate::dimension::Dimension;
use crate::dimension::names::{Temperature, Time};
use crate::error::Error;
use crate::number::Float;
use crate::number::primitive::{Arithmetic, Integer, Primitive, Raw, Wide};
use crate::typed::measured::Measured;
use crate::typed::point::Point;
use crate::typed::quantity::Quantity;
use core::time::Duration;

/// A [`Scaled`], a [`Quantity`] or a [`Point`] of floats, or a [`Duration`]: what the conversions
/// of [`Scaled`] lead to and from. It is sealed.
///
/// ```
/// # use ucum_core::prelude::*;
/// let duration: std::time::Duration = unit!(1500u16 "ms").try_to()?;
/// let seconds: Scaled<scale!("s"), u8> = Scaled::round_from(duration, ucum_core::Round::Floor)?;
/// assert_eq!(seconds.value(), 1);
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot convert between `{Self}` and a number of the dimension `{D}`",
    label = "expected a whole type such as `Scaled<scale!(\"uV\"), u32>`, of that dimension"
)]
pub trait Convertible<D>: OfDimension<D> {
    #[doc(hidden)]
    type Role;
    /// What a saturating conversion from it gives: `T` from an integer, and `Option<T>` from a float, which may be NaN.
    type Saturated<T>;
    #[doc(hidden)]
    fn saturated<T>(result: Option<T>) -> Self::Saturated<T>;
}

/// Seals [`Convertible`] for each dimension, so that no crate can claim one of its own for a type.
pub trait OfDimension<D>: Measured + Copy {}

macro_rules! convertible {
    ($([$($generics:tt)*] $ty:ty: $dimension:ty, $kind:ty, $number:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> OfDimension<$dimension> for $ty {}

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Convertible<$dimension> for $ty {
            type Role = $kind;
            type Saturated<T> = <$number as Arithmetic>::UnlessNan<T>;

            #[inline(always)]
            fn saturated<T>(result: Option<T>) -> Self::Saturated<T> {
                <$number>::unless_nan(result)
            }
        }
    )*};
}

convertible! {
    [S: Scale, V: Primitive] Scaled<S, V>: S::Dimension, S::Role, V;
    [D: Dimension, V: Primitive + Float] Quantity<D, V>: D, Difference, V;
    [D: Dimension, V: Primitive + Float] Point<D, V>: D, Position, V;
    [] Duration: Time, Either, u128;
}

/// A [`Convertible`] type that holds an integer, and so has two ends to stop at. It is sealed.
#[diagnostic::on_unimplemented(
    message = "a saturating conversion leads to an integer, which `{Self}` does not hold"
)]
pub trait Saturates {}

#[diagnostic::do_not_recommend]
impl<S, V: Integer> Saturates for Scaled<S, V> {}

#[diagnostic::do_not_recommend]
impl Saturates for Duration {}

impl<S: Scale, V: Primitive> Scaled<S, V> {
    /// Converts where nothing can be lost: every value of this type must have an exact image that
    /// fits the target. Otherwise `cargo build` fails, though `cargo check` does not.
    ///
    /// ```
    /// # use ucum_core::{Scaled, scale, unit};
    /// let fine: Scaled<scale!("uV"), u32> = unit!(7700u16 "mV").to();
    /// assert_eq!(fine.value(), 7_700_000);
    /// ```
    #[inline]
    #[must_use]
    pub fn to<T: Convertible<S::Dimension>>(self) -> T
    where
        S::Role: Becomes<T::Role>,
    {
        let plan = const { Plan::lossless(S::DATA, V::RANGE, T::LAYOUT.scale, T::LAYOUT.range) };
        let raw = match self.value.raw() {
            // The result fits, so arithmetic modulo 2^128 gives it, and narrows to the target's width.
            Raw::Integer(x) => Raw::Integer(Wide::new(
                false,
                x.bits().wrapping_mul(plan.times).wrapping_add(plan.plus.bits()),
            )),
            float => float,
        };
        T::from_raw_numbers(|_| raw)
    }

    /// The nearest [`Quantity`]. For `f32`, use `into`.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(7700u16 "mV").quantity(), unit!(7.7 "V"));
    /// ```
    #[inline]
    #[must_use]
    pub fn quantity(self) -> Quantity<S::Dimension>
    where
        S: LinearScale,
    {
        Quantity::holding(in_si(self))
    }

    /// The nearest [`Point`], taking a number in `K` or `[degR]` as an absolute temperature.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(2150i16 "cCel").point(), unit!(21.5 "Cel"));
    /// ```
    #[must_use]
    pub fn point(self) -> Point<Temperature>
    where
        S: Scale<Dimension = Temperature>,
    {
        Point::holding(in_si(self))
    }
}

impl<S, V: Integer> Scaled<S, V> {
    /// The same number on the same scale, in an integer type that holds every value of this one.
    /// `into` does the same where the type is known.
    ///
    /// ```
    /// # use ucum_core::unit;
    /// let total = unit!(60_000u16 "mV").widen::<u32>() + unit!(40_000u32 "mV");
    /// assert_eq!(total, unit!(100u8 "V"));
    /// ```
    #[inline]
    #[must_use]
    pub fn widen<W: Integer + From<V>>(self) -> Scaled<S, W> {
        Scaled::new(self.value.into())
    }
}

macro_rules! widenings {
    ($($narrow:ty: $($wide:ty)*;)*) => {$($(
        impl<S> From<Scaled<S, $narrow>> for Scaled<S, $wide> {
            #[inline]
            fn from(scaled: Scaled<S, $narrow>) -> Self { scaled.widen() }
        }
    )*)*};
}

widenings! {
    u8: u16 u32 u64 u128 i16 i32 i64 i128; u16: u32 u64 u128 i32 i64 i128; u32: u64 u128 i64 i128; u64: u128 i128;
    i8: i16 i32 i64 i128; i16: i32 i64 i128; i32: i64 i128; i64: i128;
}

/// The conversions that lead from one type. `$saturated` is `T`, or an `Option` of it where the number may be NaN.
macro_rules! conversions {
    ([$($generics:tt)*] $ty:ty, $dimension:ty, $kind:ty, $number:ty, $saturated:ty) => {
        impl<$($generics)*> $ty {
            conversions!(@ $dimension, $kind;
                try_to Exact "Converts to a declared unit exactly. A result that would have to be rounded is an error, except that a float becomes the nearest `Duration`."
                round_to Nearest "Converts to the nearest number in a declared unit. For an integer, a half goes away from zero."
                floor_to Floor "Converts to a declared unit, rounding down."
                ceil_to Ceil "Converts to a declared unit, rounding up."
                trunc_to Trunc "Converts to a declared unit, rounding towards zero, as many data sheets do."
            );

            /// Converts with any [`Round`]ing, and gives `None` for an error. On a chip that takes less code than a `Result`.
            #[inline(always)] // Leaves only the code of the mode that is given.
            #[must_use]
            pub fn checked_to<T: Convertible<$dimension>>(self, mode: Round) -> Option<T> where $kind: Becomes<T::Role> {
                convert(self, mode).ok()
            }

            /// Converts to an integer, and stops at the ends of its range. From a float it gives an `Option`, which is `None` for NaN.
            ///
            /// # Panics
            ///
            /// For [`Round::Exact`], and for an unrounded quotient of zero by zero.
            #[inline(always)]
            #[must_use]
            #[track_caller]
            pub fn saturating_to<T: Convertible<$dimension> + Saturates>(self, mode: Round) -> $saturated where $kind: Becomes<T::Role> {
                <$number>::unless_nan(saturate(self, mode))
            }
        }
    };
    (@ $dimension:ty, $kind:ty; $($name:ident $mode:ident $doc:literal)*) => {$(
        #[doc = $doc]
        ///
        /// # Errors
        ///
        /// If the target cannot hold the result, or for NaN, infinity or a divisor of zero. [`Scaled`] has the rules, and examples.
        #[inline]
        pub fn $name<T: Convertible<$dimension>>(self) -> Result<T, Error> where $kind: Becomes<T::Role> {
            convert_or_explain(self, Round::$mode)
        }
    )*};
}

conversions!([S: Scale, V: Primitive] Scaled<S, V>, S::Dimension, S::Role, V, V::UnlessNan<T>);
conversions!([D: Dimension, V: Primitive + Float] Quantity<D, V>, D, Difference, V, V::UnlessNan<T>);
conversions!([D: Dimension, V: Primitive + Float] Point<D, V>, D, Position, V, V::UnlessNan<T>);
conversions!([S: LinearScale, A: ExactChain, B: Integer, const DIVIDES: bool] Unrounded<S, A, B, DIVIDES>, S::Dimension, S::Role, u128, T);

impl<S: Scale, V: Primitive> Scaled<S, V> {
    /// Converts from any source, such as a [`Duration`], which has no `round_to` of its own. [`Convertible`] has an example.
    ///
    /// # Errors
    ///
    /// If this type cannot hold the result, or for NaN or infinity.
    #[inline(always)]
    pub fn round_from<T: Convertible<S::Dimension>>(source: T, mode: Round) -> Result<Self, Error>
    where
        T::Role: Becomes<S::Role>,
    {
        convert_or_explain(source, mode)
    }

    /// Like [`saturating_to`](Self::saturating_to), from any source.
    ///
    /// # Panics
    ///
    /// For [`Round::Exact`].
    #[inline(always)]
    #[track_caller]
    pub fn saturating_from<T: Convertible<S::Dimension>>(
        source: T,
        mode: Round,
    ) -> T::Saturated<Self>
    where
        T::Role: Becomes<S::Role>,
        V: Integer,
    {
        T::saturated(saturate(source, mode))
    }
}

/// The nearest quantity in either float width. It is rounded once, so an `f32` needs no `f64` on the way.
impl<S: LinearScale, V: Primitive, F: Float> From<Scaled<S, V>> for Quantity<S::Dimension, F> {
    #[inline]
    fn from(scaled: Scaled<S, V>) -> Self {
        Self::holding(in_si(scaled))
    }
}

/// Likewise for a temperature reading.
impl<S: Scale<Dimension = Temperature>, V: Primitive, F: Float> From<Scaled<S, V>>
    for Point<Temperature, F>
where
    S::Role: Becomes<Position>,
{
    #[inline]
    fn from(scaled: Scaled<S, V>) -> Self {
        Self::holding(in_si(scaled))
    }
}

/// Converts exactly, or fails.
impl<S: Scale<Dimension = Time>, V: Primitive> TryFrom<Duration> for Scaled<S, V> {
    type Error = Error;

    fn try_from(duration: Duration) -> Result<Self, Error> {
        convert_or_explain(duration, Round::Exact)
    }
}

/// Converts exactly, or fails.
impl<S: Scale<Dimension = Time>, V: Primitive> TryFrom<Scaled<S, V>> for Duration {
    type Error = Error;

    fn try_from(time: Scaled<S, V>) -> Result<Self, Error> {
        convert_or_explain(time, Round::Exact)
    }
}
