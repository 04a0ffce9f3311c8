//! Lets a bare number of a generic type stand on the left of a quantity, as a float may.
//!
//! Tier 0 leaves alone whatever has the operator already.

use super::conversions::Copied;
use super::literals::{BesideQuantity, Factor, Side};
use super::{Operand, Types};
use crate::dimension::names::Dimensionless;
use crate::number::Number;
use crate::typed::quantity::Quantity;
use core::ops::{Add, Div, Mul, Rem, Sub};

macro_rules! arithmetic {
    ($($method:ident $op:ident: $left:ty = $new:ident;)*) => {$(
        impl<L: $op<R>, R> Types<L, R, 0> {
            #[inline(always)]
            pub fn $method(&self, left: L) -> L { left }
        }

        impl<L: Number, R: Operand<Side = BesideQuantity>> Types<L, R, 1> {
            #[inline(always)]
            pub fn $method(&self, left: L) -> $left { BesideQuantity::$new(left) }
        }

        impl<L, R> Types<L, R, 3> {
            #[inline(always)]
            pub fn $method(&self, left: L) -> L { left }
        }
    )*};
}

arithmetic! {
    before_mul Mul: Factor<L> = factor;
    before_div Div: Quantity<Dimensionless, L> = left;
    before_add Add: Quantity<Dimensionless, L> = left;
    before_sub Sub: Quantity<Dimensionless, L> = left;
    before_rem Rem: Quantity<Dimensionless, L> = left;
}

macro_rules! comparisons {
    ($($method:ident $op:ident;)*) => {$(
        impl<L: ?Sized + $op<R>, R: ?Sized> Types<L, R, 0> {
            #[inline(always)]
            pub fn $method<'a>(&self, left: &'a L) -> &'a L { left }
        }

        impl<L: Number, R: Operand<Side = BesideQuantity>> Types<L, R, 1> {
            #[inline(always)]
            pub fn $method(&self, left: &L) -> Copied<Quantity<Dimensionless, L>> { Copied(Quantity::holding(*left)) }
        }

        impl<L: ?Sized, R: ?Sized> Types<L, R, 3> {
            #[inline(always)]
            pub fn $method<'a>(&self, left: &'a L) -> &'a L { left }
        }
    )*};
}

comparisons! {
    before_eq PartialEq;
    before_cmp PartialOrd;
}
