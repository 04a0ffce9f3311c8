//! The public forms of each conversion: how it rounds, and what it does when it fails.

use super::Scaled;
use super::convert::{convert, convert_or_explain, in_si, saturate};
use super::plan::Plan;
use super::rounding::Rounding;
use super::scale::{Becomes, Difference, Either, LinearScale, Position, Scale};
use super::unrounded::{ExactChain, Unrounded};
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
/// let seconds: Scaled<scale!("s"), u8> = Scaled::floor_from(duration)?;
/// assert_eq!(seconds.value(), 1);
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot convert between `{Self}` and a number of the dimension `{D}`",
    label = "expected a whole type such as `Scaled<scale!(\"uV\"), u32>`, of that dimension"
)]
pub trait Convertible<D>: OfDimension<D> {
    #[doc(hidden)]
    type Kind;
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
            type Kind = $kind;
            type Saturated<T> = <$number as Arithmetic>::UnlessNan<T>;

            #[inline(always)]
            fn saturated<T>(result: Option<T>) -> Self::Saturated<T> {
                <$number>::unless_nan(result)
            }
        }
    )*};
}

convertible! {
    [S: Scale, V: Primitive] Scaled<S, V>: S::Dimension, S::Kind, V;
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
        S::Kind: Becomes<T::Kind>,
    {
        let plan = const { Plan::lossless(S::LINE, V::RANGE, T::LAYOUT.line, T::LAYOUT.range) };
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

    /// The nearest [`Quantity`]. For `f32`, use [`quantity_f32`](Self::quantity_f32).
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
        Quantity::from_si(in_si(self))
    }

    /// The nearest [`Quantity`] of `f32`, rounded once and with no `f64` on the way.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(7700u16 "mV").quantity_f32(), unit!(7.7f32 "V"));
    /// ```
    #[inline]
    #[must_use]
    pub fn quantity_f32(self) -> Quantity<S::Dimension, f32>
    where
        S: LinearScale,
    {
        Quantity::from_si(in_si(self))
    }

    /// Like [`point`](Self::point), in `f32`.
    #[inline]
    #[must_use]
    pub fn point_f32(self) -> Point<Temperature, f32>
    where
        S: Scale<Dimension = Temperature>,
    {
        Point::__from_si(in_si(self))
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
        Point::__from_si(in_si(self))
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

/// Each row is a rounding: its methods that lead to a type, those that lead from one, what it does, and an example.
macro_rules! roundings {
    ($($rounding:ident $to:tt $from:tt $doc:literal $example:literal)*) => {
        roundings!(@to [S: Scale, V: Primitive] Scaled<S, V>, S::Dimension, S::Kind, V, V::UnlessNan<T>; $($rounding $to $doc $example)*);
        roundings!(@to [D: Dimension, V: Primitive + Float] Quantity<D, V>, D, Difference, V, V::UnlessNan<T>; $($rounding $to $doc $example)*);
        roundings!(@to [D: Dimension, V: Primitive + Float] Point<D, V>, D, Position, V, V::UnlessNan<T>; $($rounding $to $doc $example)*);
        roundings!(@to [S: LinearScale, A: ExactChain, B: Integer, const DIVIDES: bool] Unrounded<S, A, B, DIVIDES>, S::Dimension, S::Kind, u128, T; $($rounding $to $doc $example)*);

        impl<S: Scale, V: Primitive> Scaled<S, V> {
            $(roundings!(@from $rounding $to $from);)*
        }
    };
    (@to [$($generics:tt)*] $ty:ty, $dimension:ty, $kind:ty, $number:ty, $saturated:ty; $($rounding:ident [$result:ident $checked:ident $($saturating:ident)?] $doc:literal $example:literal)*) => {
        impl<$($generics)*> $ty {$(
            #[doc = $doc]
            ///
            /// ```
            /// # use ucum_core::prelude::*;
            /// type Volts = Scaled<scale!("V"), i8>;
            #[doc = $example]
            /// ```
            ///
            /// # Errors
            ///
            /// If the target cannot hold the result, or for NaN, infinity or a divisor of zero. [`Scaled`] has the rules.
            #[inline]
            pub fn $result<T: Convertible<$dimension>>(self) -> Result<T, Error> where $kind: Becomes<T::Kind> {
                convert_or_explain(self, Rounding::$rounding)
            }

            #[doc = concat!("Like [`", stringify!($result), "`](Self::", stringify!($result), "), with `None` for an error.")]
            #[inline]
            #[must_use]
            pub fn $checked<T: Convertible<$dimension>>(self) -> Option<T> where $kind: Becomes<T::Kind> {
                convert(self, Rounding::$rounding).ok()
            }

            $(#[doc = concat!("Like [`", stringify!($result), "`](Self::", stringify!($result), "), stopping at the ends of an integer's range.")]
            ///
            /// From a float it gives an `Option`, which is `None` for NaN.
            ///
            /// # Panics
            ///
            /// For an unrounded quotient of zero by zero.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn $saturating<T: Convertible<$dimension> + Saturates>(self) -> $saturated where $kind: Becomes<T::Kind> {
                <$number>::unless_nan(saturate(self, Rounding::$rounding))
            })?
        )*}
    };
    (@from $rounding:ident [$to:ident $checked_to:ident $($saturating_to:ident)?] [$result:ident $checked:ident $($saturating:ident)?]) => {
        #[doc = concat!("Like [`", stringify!($to), "`](Self::", stringify!($to), "), from any source, such as a [`Duration`]. [`Convertible`] has an example.")]
        ///
        /// # Errors
        ///
        /// As for that method.
        #[inline]
        pub fn $result<T: Convertible<S::Dimension>>(source: T) -> Result<Self, Error> where T::Kind: Becomes<S::Kind> {
            convert_or_explain(source, Rounding::$rounding)
        }

        #[doc = concat!("Like [`", stringify!($checked_to), "`](Self::", stringify!($checked_to), "), from any source.")]
        #[inline]
        pub fn $checked<T: Convertible<S::Dimension>>(source: T) -> Option<Self> where T::Kind: Becomes<S::Kind> {
            convert(source, Rounding::$rounding).ok()
        }

        $(#[doc = concat!("Like [`", stringify!($saturating_to), "`](Self::", stringify!($saturating_to), "), from any source.")]
        #[inline]
        pub fn $saturating<T: Convertible<S::Dimension>>(source: T) -> T::Saturated<Self> where T::Kind: Becomes<S::Kind>, V: Integer {
            T::saturated(saturate(source, Rounding::$rounding))
        })?
    };
}

roundings! {
    Exact [try_to checked_to] [exact_from checked_exact_from]
        "Converts to a declared unit exactly. A result that would have to be rounded is an error, except that a float becomes the nearest `Duration`."
        r#"assert_eq!(unit!(7000i16 "mV").try_to(), Ok(Volts::new(7)));
assert!(unit!(7.5 "V").try_to::<Volts>().is_err());"#
    Nearest [round_to checked_round_to saturating_round_to] [round_from checked_round_from saturating_round_from]
        "Converts to the nearest number in a declared unit. Halves go away from zero, for integers."
        r#"assert_eq!(unit!(-7500i16 "mV").round_to(), Ok(Volts::new(-8)));
assert_eq!(unit!(1 "kV").saturating_round_to::<Volts>(), Some(Volts::MAX));"#
    Floor [floor_to checked_floor_to saturating_floor_to] [floor_from checked_floor_from saturating_floor_from]
        "Converts to a declared unit, rounding down."
        r#"assert_eq!(unit!(-7100i16 "mV").floor_to(), Ok(Volts::new(-8)));
assert_eq!(unit!(1 "kV").checked_floor_to::<Volts>(), None);"#
    Ceiling [ceil_to checked_ceil_to saturating_ceil_to] [ceil_from checked_ceil_from saturating_ceil_from]
        "Converts to a declared unit, rounding up."
        r#"assert_eq!(unit!(7100i16 "mV").ceil_to(), Ok(Volts::new(8)));
assert_eq!(unit!(-7.9 "V").ceil_to(), Ok(Volts::new(-7)));"#
    TowardsZero [trunc_to checked_trunc_to saturating_trunc_to] [trunc_from checked_trunc_from saturating_trunc_from]
        "Converts to a declared unit, rounding towards zero, as many data sheets do."
        r#"assert_eq!(unit!(-7900i16 "mV").trunc_to(), Ok(Volts::new(-7)));
assert_eq!(unit!(7.9 "V").trunc_to(), Ok(Volts::new(7)));"#
}

/// Converts exactly, or fails.
impl<S: Scale<Dimension = Time>, V: Primitive> TryFrom<Duration> for Scaled<S, V> {
    type Error = Error;

    fn try_from(duration: Duration) -> Result<Self, Error> {
        convert_or_explain(duration, Rounding::Exact)
    }
}

/// Converts exactly, or fails.
impl<S: Scale<Dimension = Time>, V: Primitive> TryFrom<Scaled<S, V>> for Duration {
    type Error = Error;

    fn try_from(time: Scaled<S, V>) -> Result<Self, Error> {
        convert_or_explain(time, Rounding::Exact)
    }
}
