//! Gives a float literal the number type beside it.
//!
//! Each method gets the literal's bits in both widths, and the literal itself for the tier that changes nothing.

use super::{Operand, Types};
use crate::dimension::names::Dimensionless;
use crate::number::{Elements, Number};
use crate::typed::quantity::Quantity;
use core::ops::Mul;

/// What a number becomes on the left of something. Rust lets no crate write `impl<V> Mul<Quantity<…>> for V`.
pub trait Side {
    type Factor<S>;
    type Left<S>;
    fn factor<S>(number: S) -> Self::Factor<S>;
    fn left<S>(number: S) -> Self::Left<S>;
}

pub enum BesideNumber {}
pub enum BesideQuantity {}

macro_rules! sides {
    ($($name:ident: |$number:ident| $factor:ty = $as_factor:expr, $left:ty = $as_left:expr;)*) => {$(
        impl Side for $name {
            type Factor<S> = $factor;
            type Left<S> = $left;

            #[inline(always)]
            fn factor<S>($number: S) -> $factor { $as_factor }

            #[inline(always)]
            fn left<S>($number: S) -> $left { $as_left }
        }
    )*};
}

sides! {
    BesideNumber: |number| S = number, S = number;
    BesideQuantity: |number| Factor<S> = Factor(number), Quantity<Dimensionless, S> = Quantity::holding(number);
}

/// A number that multiplies from the right, where a vector takes it too, and that leaves the dimension's spelling as it is.
pub struct Factor<S>(S);

impl<S, Q: Mul<S>> Mul<Q> for Factor<S> {
    type Output = Q::Output;

    #[inline(always)]
    fn mul(self, quantity: Q) -> Q::Output {
        quantity * self.0
    }
}

macro_rules! numbers {
    ($($tier:literal $bound:ident: $scalar:ty;)*) => {$(
        impl<L: Operand<Number = V>, V: $bound> Types<L, (), $tier> {
            #[inline(always)]
            pub fn on_the_right<const WIDE: u64, const NARROW: u32, F>(&self, _literal: F) -> $scalar {
                Number::__literal::<WIDE, NARROW>()
            }

            #[inline(always)]
            pub fn on_the_left<const WIDE: u64, const NARROW: u32, F>(&self, _literal: F) -> <L::Side as Side>::Left<$scalar> {
                L::Side::left(Number::__literal::<WIDE, NARROW>())
            }

            #[inline(always)]
            pub fn as_factor<const WIDE: u64, const NARROW: u32, F>(&self, _literal: F) -> <L::Side as Side>::Factor<$scalar> {
                L::Side::factor(Number::__literal::<WIDE, NARROW>())
            }
        }
    )*};
}

numbers! {
    0 Elements: V::Scalar;
    1 Number: V;
}

/// The literal where a type is expected of it. A type that is not known yet becomes `f64`, as it does in Rust.
macro_rules! expected {
    ($($tier:literal [$($generics:tt)*] $ty:ty = $new:expr;)*) => {$(
        impl<$($generics)*> Types<$ty, (), $tier> {
            #[inline(always)]
            pub fn literal<const WIDE: u64, const NARROW: u32, F>(&self, _literal: F) -> $ty {
                $new(Number::__literal::<WIDE, NARROW>())
            }
        }
    )*};
}

expected! {
    0 [] f64 = core::convert::identity;
    1 [V: Number] V = core::convert::identity;
    2 [V: Number] Quantity<Dimensionless, V> = Quantity::holding;
}

macro_rules! unchanged {
    ($($method:ident)*) => {
        impl<L: ?Sized> Types<L, (), 3> {$(
            #[inline(always)]
            pub fn $method<const WIDE: u64, const NARROW: u32, F>(&self, literal: F) -> F { literal }
        )*}
    };
}
unchanged!(on_the_right on_the_left as_factor literal);
