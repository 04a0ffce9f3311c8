//! Approximate equality, number by number. `approx` has one type for both kinds of tolerance, so an
//! absolute one is a bare number in the coherent SI unit. The floats' default is larger than a
//! kiloelectronvolt is in joules, and no other suits every dimension, so by default there is none.

use crate::decibels::GainPer;
use crate::number::{Components, Elements};
use crate::{Float, Level, LevelScale, Point, Quantity};

/// Each row of a version gives a trait, and then its defaults and its comparison.
macro_rules! version {
    ($traits:tt) => {
        version!(@type $traits [D, V: Elements + PartialEq] Quantity<D, V>, V::Scalar, |quantity| quantity.value);
        version!(@type $traits [D, V: Components + PartialEq, O] Point<D, V, O>, V::Scalar, |point| point.0.value);
        version!(@type $traits [D: PartialEq, V: Float, S: LevelScale<D>] Level<D, V, S>, V, |level| level.value);
        version!(@type $traits [D: PartialEq, V: Float] GainPer<D, V>, V, |rate| rate.value);
    };
    (@type [$approx:ident $($relative_epsilon:ident)?] $generics:tt $ty:ty, $scalar:ty, |$this:ident| $held:expr) => {
        version!(@impl $approx AbsDiffEq $generics $ty, $scalar, |$this| $held; abs_diff_eq(epsilon: $scalar) {
            type Epsilon = $scalar;
            fn default_epsilon() -> $scalar { crate::Number::from_f64(0.0) }
        });
        version!(@impl $approx RelativeEq $generics $ty, $scalar, |$this| $held; relative_eq(epsilon: $scalar, max_relative: $scalar) {
            $(fn $relative_epsilon() -> $scalar { crate::Number::from_f64(0.0) })?
            fn default_max_relative() -> $scalar { <$scalar as $approx::RelativeEq>::default_max_relative() }
        });
        version!(@impl $approx UlpsEq $generics $ty, $scalar, |$this| $held; ulps_eq(epsilon: $scalar, max_ulps: u32) {
            fn default_max_ulps() -> u32 { <$scalar as $approx::UlpsEq>::default_max_ulps() }
        });
    };
    (@impl $approx:ident $name:ident [$($generics:tt)*] $ty:ty, $scalar:ty, |$this:ident| $held:expr;
     $method:ident($($argument:ident: $argument_type:ty),*) { $($items:tt)* }) => {
        impl<$($generics)*> $approx::$name for $ty where $scalar: $approx::$name<Epsilon = $scalar> {
            $($items)*

            fn $method(&self, other: &Self, $($argument: $argument_type),*) -> bool {
                let [ours, theirs] = [self, other].map(|$this| &$held);
                ours.extent() == theirs.extent()
                    && ours.components().zip(theirs.components()).all(|(a, b)| $approx::$name::$method(&a, &b, $($argument),*))
            }
        }
    };
}

#[cfg(feature = "approx")]
version!([approx default_relative_epsilon]);

#[cfg(feature = "approx-05")]
version!([approx_05]);
