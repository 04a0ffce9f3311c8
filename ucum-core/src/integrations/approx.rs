//! Approximate equality, number by number. `approx` has one type for both kinds of tolerance, so an
//! absolute one is a bare number in the coherent SI unit.

use crate::decibels::GainPer;
use crate::number::{Components, Elements};
use crate::{Float, Level, LevelScale, Point, Quantity};
use approx::{AbsDiffEq, RelativeEq, UlpsEq};

macro_rules! forward {
    ($([$($generics:tt)*] $ty:ty, $scalar:ty, |$this:ident| $held:expr;)*) => {$(
        forward!(@impl [$($generics)*] $ty, $scalar, |$this| $held; AbsDiffEq { type Epsilon = $scalar; }
            default_epsilon -> $scalar; abs_diff_eq(epsilon: $scalar));
        forward!(@impl [$($generics)*] $ty, $scalar, |$this| $held; RelativeEq {}
            default_relative_epsilon -> $scalar, default_max_relative -> $scalar;
            relative_eq(epsilon: $scalar, max_relative: $scalar));
        forward!(@impl [$($generics)*] $ty, $scalar, |$this| $held; UlpsEq {}
            default_max_ulps -> u32; ulps_eq(epsilon: $scalar, max_ulps: u32));
    )*};
    (@impl [$($generics:tt)*] $ty:ty, $scalar:ty, |$this:ident| $held:expr; $name:ident { $($items:tt)* }
     $($default:ident -> $tolerance:ty),*; $method:ident($($argument:ident: $argument_type:ty),*)) => {
        impl<$($generics)*> $name for $ty where $scalar: $name<Epsilon = $scalar> {
            $($items)*
            $(fn $default() -> $tolerance { <$scalar>::$default() })*

            fn $method(&self, other: &Self, $($argument: $argument_type),*) -> bool {
                let [ours, theirs] = [self, other].map(|$this| &$held);
                ours.extent() == theirs.extent() && ours.components().zip(theirs.components()).all(|(a, b)| a.$method(&b, $($argument),*))
            }
        }
    };
}

forward! {
    [D, V: Elements + PartialEq] Quantity<D, V>, V::Coefficient, |quantity| quantity.value;
    [D, V: Components + PartialEq, O] Point<D, V, O>, V::Scalar, |point| point.0.value;
    [D: PartialEq, V: Float, S: LevelScale<D>] Level<D, V, S>, V, |level| level.value;
    [D: PartialEq, V: Float] GainPer<D, V>, V, |rate| rate.value;
}
