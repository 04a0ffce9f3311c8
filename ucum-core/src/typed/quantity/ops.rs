//! The arithmetic operators of quantities.
//!
//! No bound has a reference as its subject, as `&V: Mul<&W>` would: rustc can chase such a bound
//! forever in unrelated code. The helper traits have `V` as their `Self` instead.

use super::Quantity;
use crate::dimension::names::Dimensionless;
use crate::dimension::{Dimension, Product, Quotient, Reciprocal, assert_distinct};
use crate::number::Value;
use core::iter::Sum;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

/// Declares the helpers for `&self op R`, for `L op self` and for `L op &self`.
macro_rules! helpers {
    ($($op:ident $method:ident: $borrowed:ident $reversed:ident $($of_ref:ident $bound:ident)?;)*) => {$(
        pub trait $borrowed<'a, R> {
            type Output;
            fn apply(&'a self, right: R) -> Self::Output;
        }

        impl<'a, V: 'a $(+ $bound)?, R> $borrowed<'a, R> for V where &'a V: $op<R> {
            type Output = <&'a V as $op<R>>::Output;
            #[inline]
            fn apply(&'a self, right: R) -> Self::Output { $op::$method(self, right) }
        }

        pub trait $reversed<L> {
            type Output;
            fn apply(self, left: L) -> Self::Output;
        }

        impl<V, L: $op<V>> $reversed<L> for V {
            type Output = L::Output;
            #[inline]
            fn apply(self, left: L) -> L::Output { left.$method(self) }
        }

        $(pub trait $of_ref<'a, L> {
            type Output;
            fn apply(&'a self, left: L) -> Self::Output;
        }

        impl<'a, V: 'a + $bound, L: $op<&'a V>> $of_ref<'a, L> for V {
            type Output = L::Output;
            #[inline]
            fn apply(&'a self, left: L) -> L::Output { left.$method(self) }
        })?
    )*};
}

// Without `Value`, rustc would answer a missing bound on `x * s` by trying ever deeper references, until it overflowed.
helpers! {
    Add add: RefAdd LeftAdd;
    Sub sub: RefSub LeftSub;
    Rem rem: RefRem LeftRem;
    Mul mul: RefMul LeftMul LeftMulRef Value;
    Div div: RefDiv LeftDiv LeftDivRef Value;
}

macro_rules! assignment {
    ($op:ident $method:ident [$($generics:tt)*] $left:ty, |$b:ident: $right:ty| $operand:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $op<$right> for $left {
            #[inline(always)]
            fn $method(&mut self, $b: $right) {
                self.value.$method($operand);
            }
        }
    };
}

/// The operators that need one dimension on both sides.
macro_rules! additive {
    ($($op:ident $method:ident $assign:ident $assign_method:ident $borrowed:ident $reversed:ident;)*) => {$(
        operator!($op $method [D, V: $op<Output = V>]
            |a: Quantity<D, V>, b: Quantity<D, V>| -> Quantity<D, V> { Quantity::holding(a.value.$method(b.value)) });
        operator!($op $method ['b, D, V: $op<&'b V, Output = V>]
            |a: Quantity<D, V>, b: &'b Quantity<D, V>| -> Quantity<D, V> { Quantity::holding(a.value.$method(&b.value)) });
        operator!($op $method ['a, D, V: $borrowed<'a, W>, W]
            |a: &'a Quantity<D, V>, b: Quantity<D, W>| -> Quantity<D, V::Output> { Quantity::holding($borrowed::apply(&a.value, b.value)) });
        operator!($op $method ['a, 'b, D, V: $borrowed<'a, &'b W>, W]
            |a: &'a Quantity<D, V>, b: &'b Quantity<D, W>| -> Quantity<D, V::Output> { Quantity::holding($borrowed::apply(&a.value, &b.value)) });
        assignment!($assign $assign_method [D, V: $assign] Quantity<D, V>, |b: Quantity<D, V>| b.value);
        assignment!($assign $assign_method ['b, D, V: $assign<&'b W>, W] Quantity<D, V>, |b: &'b Quantity<D, W>| &b.value);

        operator!($op $method [V: Value + $op<Output = V>]
            |a: Quantity<Dimensionless, V>, b: V| -> Quantity<Dimensionless, V> { Quantity::holding(a.value.$method(b)) });
        assignment!($assign $assign_method [V: Value + $assign] Quantity<Dimensionless, V>, |b: V| b);
        additive!(@left $op $method $reversed f32);
        additive!(@left $op $method $reversed f64);
    )*};
    (@left $op:ident $method:ident $reversed:ident $float:ty) => {
        operator!($op $method [V: $reversed<$float>]
            |a: $float, b: Quantity<Dimensionless, V>| -> Quantity<Dimensionless, V::Output> { Quantity::holding($reversed::apply(b.value, a)) });
    };
}

additive! {
    Add add AddAssign add_assign RefAdd LeftAdd;
    Sub sub SubAssign sub_assign RefSub LeftSub;
    Rem rem RemAssign rem_assign RefRem LeftRem;
}

/// The operators that combine dimensions.
macro_rules! multiplicative {
    ($($op:ident $method:ident $assign:ident $assign_method:ident $borrowed:ident $result:ident;)*) => {$(
        operator!($op $method [A: Dimension, B: Dimension, V: $op<W>, W]
            |a: Quantity<A, V>, b: Quantity<B, W>| -> Quantity<$result<A, B>, V::Output>
            { assert_distinct::<A, B>(); Quantity::holding(a.value.$method(b.value)) });
        operator!($op $method ['b, A: Dimension, B: Dimension, V: $op<&'b W>, W]
            |a: Quantity<A, V>, b: &'b Quantity<B, W>| -> Quantity<$result<A, B>, V::Output>
            { assert_distinct::<A, B>(); Quantity::holding(a.value.$method(&b.value)) });
        operator!($op $method ['a, A: Dimension, B: Dimension, V: $borrowed<'a, W>, W]
            |a: &'a Quantity<A, V>, b: Quantity<B, W>| -> Quantity<$result<A, B>, V::Output>
            { assert_distinct::<A, B>(); Quantity::holding($borrowed::apply(&a.value, b.value)) });
        operator!($op $method ['a, 'b, A: Dimension, B: Dimension, V: $borrowed<'a, &'b W>, W]
            |a: &'a Quantity<A, V>, b: &'b Quantity<B, W>| -> Quantity<$result<A, B>, V::Output>
            { assert_distinct::<A, B>(); Quantity::holding($borrowed::apply(&a.value, &b.value)) });

        operator!($op $method [D, V: $op<S>, S: Value] |a: Quantity<D, V>, b: S| -> Quantity<D, V::Output> { Quantity::holding(a.value.$method(b)) });
        operator!($op $method ['a, D, V: $borrowed<'a, S>, S: Value]
            |a: &'a Quantity<D, V>, b: S| -> Quantity<D, V::Output> { Quantity::holding($borrowed::apply(&a.value, b)) });
        assignment!($assign $assign_method [D, V: $assign<S>, S: Value] Quantity<D, V>, |b: S| b);
        assignment!($assign $assign_method [D, V: $assign<W>, W] Quantity<D, V>, |b: Quantity<Dimensionless, W>| b.value);
    )*};
}

multiplicative! {
    Mul mul MulAssign mul_assign RefMul Product;
    Div div DivAssign div_assign RefDiv Quotient;
}

/// A bare float on the left, by value and by reference.
macro_rules! float_on_the_left {
    ($op:ident $method:ident $reversed:ident $of_ref:ident $result:ty: $($float:ty),*) => {$(
        operator!($op $method [D: Dimension, V: $reversed<$float>]
            |a: $float, b: Quantity<D, V>| -> Quantity<$result, V::Output> { Quantity::holding($reversed::apply(b.value, a)) });
        operator!($op $method [D: Dimension, V: $reversed<$float>]
            |a: &$float, b: Quantity<D, V>| -> Quantity<$result, V::Output> { Quantity::holding($reversed::apply(b.value, *a)) });
        operator!($op $method ['b, D: Dimension, V: $of_ref<'b, $float>]
            |a: $float, b: &'b Quantity<D, V>| -> Quantity<$result, V::Output> { Quantity::holding($of_ref::apply(&b.value, a)) });
        operator!($op $method ['b, D: Dimension, V: $of_ref<'b, $float>]
            |a: &$float, b: &'b Quantity<D, V>| -> Quantity<$result, V::Output> { Quantity::holding($of_ref::apply(&b.value, *a)) });
    )*};
}

float_on_the_left!(Mul mul LeftMul LeftMulRef D: f32, f64);
float_on_the_left!(Div div LeftDiv LeftDivRef Reciprocal<D>: f32, f64);

#[diagnostic::do_not_recommend]
impl<D, V: Neg> Neg for Quantity<D, V> {
    type Output = Quantity<D, V::Output>;

    #[inline]
    fn neg(self) -> Self::Output {
        Quantity::holding(-self.value)
    }
}

pub trait RefNeg<'a> {
    type Output;
    fn apply(&'a self) -> Self::Output;
}

impl<'a, V: 'a> RefNeg<'a> for V
where
    &'a V: Neg,
{
    type Output = <&'a V as Neg>::Output;

    #[inline]
    fn apply(&'a self) -> Self::Output {
        -self
    }
}

#[diagnostic::do_not_recommend]
impl<'a, D, V: RefNeg<'a>> Neg for &'a Quantity<D, V> {
    type Output = Quantity<D, V::Output>;

    #[inline]
    fn neg(self) -> Self::Output {
        Quantity::holding(RefNeg::apply(&self.value))
    }
}

/// The sum of nothing is a positive zero, which prints as `0`. The floats' own is `-0`.
#[diagnostic::do_not_recommend]
impl<D, V: Default + Add<Output = V>> Sum for Quantity<D, V> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(items: I) -> Self {
        items.fold(Self::default(), Add::add)
    }
}

#[diagnostic::do_not_recommend]
impl<'a, D, V: Default + Copy + Add<Output = V>> Sum<&'a Self> for Quantity<D, V> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(items: I) -> Self {
        items.copied().sum()
    }
}
