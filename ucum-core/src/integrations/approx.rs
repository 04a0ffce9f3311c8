//! Approximate equality of the held numbers. `approx` has one type for both kinds of tolerance, so
//! an absolute one is a bare number in the coherent SI unit.

use crate::{Level, LevelScale, Point, Quantity};
use approx::{AbsDiffEq, RelativeEq, UlpsEq};

macro_rules! forward {
    ($([$($generics:tt)*] $ty:ty, |$this:ident| $held:expr;)*) => {$(
        forward!(@impl [$($generics)*] $ty, |$this| $held; AbsDiffEq { type Epsilon = V::Epsilon; }
            default_epsilon -> V::Epsilon; abs_diff_eq(epsilon: V::Epsilon));
        forward!(@impl [$($generics)*] $ty, |$this| $held; RelativeEq {}
            default_relative_epsilon -> V::Epsilon, default_max_relative -> V::Epsilon;
            relative_eq(epsilon: V::Epsilon, max_relative: V::Epsilon));
        forward!(@impl [$($generics)*] $ty, |$this| $held; UlpsEq {}
            default_max_ulps -> u32; ulps_eq(epsilon: V::Epsilon, max_ulps: u32));
    )*};
    (@impl [$($generics:tt)*] $ty:ty, |$this:ident| $held:expr; $name:ident { $($items:tt)* }
     $($default:ident -> $tolerance:ty),*; $method:ident($($argument:ident: $argument_type:ty),*)) => {
        impl<V: $name, $($generics)*> $name for $ty {
            $($items)*
            $(fn $default() -> $tolerance { V::$default() })*

            fn $method(&self, other: &Self, $($argument: $argument_type),*) -> bool {
                let [ours, theirs] = [self, other].map(|$this| $held);
                ours.$method(theirs, $($argument),*)
            }
        }
    };
}

forward! {
    [D] Quantity<D, V>, |quantity| &quantity.value;
    [D: PartialEq] Point<D, V>, |point| &point.0.value;
    [D: PartialEq, S: LevelScale<D>] Level<D, V, S>, |level| &level.value;
}
