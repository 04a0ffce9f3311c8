//! The conversions in the real item. Each is a `simplify`, which costs nothing and asserts at build time that the dimensions are equal.
//!
//! Tier 0 takes two sides that already agree. It also takes a side whose type is not known yet, and so gives it the other's
//! dimension, as Rust would have.

use super::{Operand, Types};
use crate::dimension::Dimension;
use crate::typed::quantity::Quantity;
use core::ops::Deref;

/// A converted copy, where the other tiers give a reference.
pub struct Copied<T>(pub(super) T);

impl<T> Deref for Copied<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

/// The methods of a tier that changes nothing.
macro_rules! unchanged {
    ($tier:literal [$($left:tt)*] [$($right:tt)*]) => {
        impl<L: ?Sized + $($left)*, R: ?Sized + $($right)*> Types<L, R, $tier> {
            /// Both sides of `+`, `-` or `%`.
            #[inline(always)]
            pub fn operands(&self, left: L, right: R) -> (L, R) where L: Sized, R: Sized { (left, right) }

            /// The right side, where the left cannot change.
            #[inline(always)]
            pub fn operand(&self, right: R) -> R where R: Sized { right }

            /// Both sides of a comparison.
            #[inline(always)]
            pub fn compared<'a, 'b>(&self, left: &'a L, right: &'b R) -> (&'a L, &'b R) { (left, right) }

            /// A variable that a method is called on.
            #[inline(always)]
            pub fn receiver<'a>(&self, right: &'a R) -> &'a R { right }
        }
    };
}
unchanged!(0 [Operand] [Operand<Dimension = L::Dimension>]);
unchanged!(3 [] []);

impl<L: Operand, B: Dimension, W> Types<L, Quantity<B, W>, 1> {
    #[inline(always)]
    pub fn operands(&self, left: L, right: Quantity<B, W>) -> (L, Quantity<L::Dimension, W>) {
        (left, right.simplify())
    }

    #[inline(always)]
    pub fn operand(&self, right: Quantity<B, W>) -> Quantity<L::Dimension, W> {
        right.simplify()
    }
}

impl<L: Operand, B: Dimension, W: Clone> Types<L, Quantity<B, W>, 1> {
    #[inline(always)]
    pub fn compared<'a>(
        &self,
        left: &'a L,
        right: &Quantity<B, W>,
    ) -> (&'a L, Copied<Quantity<L::Dimension, W>>) {
        (left, Copied(right.clone().simplify()))
    }

    #[inline(always)]
    pub fn receiver(&self, right: &Quantity<B, W>) -> Quantity<L::Dimension, W> {
        right.clone().simplify()
    }
}

/// The right side is a bare number, a point or a reference, so the left side follows it.
impl<A: Dimension, V, R: Operand> Types<Quantity<A, V>, R, 2> {
    #[inline(always)]
    pub fn operands(&self, left: Quantity<A, V>, right: R) -> (Quantity<R::Dimension, V>, R) {
        (left.simplify(), right)
    }
}

impl<A: Dimension, V: Clone, R: Operand> Types<Quantity<A, V>, R, 2> {
    #[inline(always)]
    pub fn compared<'b>(
        &self,
        left: &Quantity<A, V>,
        right: &'b R,
    ) -> (Copied<Quantity<R::Dimension, V>>, &'b R) {
        (Copied(left.clone().simplify()), right)
    }
}

impl<T> Types<T, T, 0> {
    /// A value, as the type that is expected of it.
    #[inline(always)]
    pub fn expected(&self, value: T) -> T {
        value
    }
}

impl<A: Dimension, V, B: Dimension, W> Types<Quantity<A, V>, Quantity<B, W>, 1> {
    #[inline(always)]
    pub fn expected(&self, value: Quantity<B, W>) -> Quantity<A, W> {
        value.simplify()
    }
}

impl<B: Dimension, W> Types<(), Quantity<B, W>, 0> {
    /// A value, as the type that rustc will find for it later.
    #[inline(always)]
    pub fn inferred<A: Dimension>(&self, value: Quantity<B, W>) -> Quantity<A, W> {
        value.simplify()
    }
}

impl<L: ?Sized, R> Types<L, R, 3> {
    #[inline(always)]
    pub fn expected(&self, value: R) -> R {
        value
    }

    #[inline(always)]
    pub fn inferred(&self, value: R) -> R {
        value
    }
}
