//! The arithmetic of mixed-unit matrices. nalgebra's own loops do it, into a matrix of the right size.

use super::matrix::Matrix;
use super::space::Space;
use crate::dimension::assert_distinct;
use crate::linear::Scalar;
use crate::{Dimension, Product, Quantity, Quotient};
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

/// An operator that leaves the type as it is, and its assignment.
macro_rules! in_place {
    ($($op:ident $method:ident $assign:ident $assign_method:ident |$other:ident: $right:ty| $operand:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<R: Space, C: Space, D, V: Scalar> $assign<$right> for Matrix<R, C, D, V> {
            #[inline]
            fn $assign_method(&mut self, $other: $right) { self.numbers.$assign_method($operand); }
        }

        #[diagnostic::do_not_recommend]
        impl<R: Space, C: Space, D, V: Scalar> $op<$right> for Matrix<R, C, D, V> {
            type Output = Self;
            #[inline]
            fn $method(mut self, other: $right) -> Self { self.$assign_method(other); self }
        }
    )*};
}

in_place! {
    Add add AddAssign add_assign |other: Self| &other.numbers;
    Sub sub SubAssign sub_assign |other: Self| &other.numbers;
    Mul mul MulAssign mul_assign |number: V| number;
    Div div DivAssign div_assign |number: V| number;
}

#[diagnostic::do_not_recommend]
impl<R: Space, K: Space, C: Space, D: Dimension, E: Dimension, V: Scalar> Mul<Matrix<K, C, E, V>>
    for Matrix<R, K, D, V>
{
    type Output = Matrix<R, C, Product<D, E>, V>;

    #[inline]
    fn mul(self, other: Matrix<K, C, E, V>) -> Self::Output {
        assert_distinct::<D, E>();
        let mut product = Matrix::zeros();
        self.numbers.mul_to(&other.numbers, &mut product.numbers);
        product
    }
}

macro_rules! by_a_quantity {
    ($($op:ident $method:ident $result:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<R: Space, C: Space, D: Dimension, E: Dimension, V: Scalar> $op<Quantity<E, V>> for Matrix<R, C, D, V> {
            type Output = Matrix<R, C, $result<D, E>, V>;

            #[inline]
            fn $method(self, scale: Quantity<E, V>) -> Self::Output {
                assert_distinct::<D, E>();
                Matrix::holding(<Self as $op<V>>::$method(self, scale.value).numbers)
            }
        }
    )*};
}

by_a_quantity!(Mul mul Product; Div div Quotient;);

#[diagnostic::do_not_recommend]
impl<R: Space, C: Space, D: Dimension, E: Dimension, V: Scalar> Mul<Matrix<R, C, D, V>>
    for Quantity<E, V>
{
    type Output = Matrix<R, C, Product<D, E>, V>;

    #[inline]
    fn mul(self, matrix: Matrix<R, C, D, V>) -> Self::Output {
        matrix * self
    }
}

macro_rules! float_on_the_left {
    ($($float:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<R: Space, C: Space, D> Mul<Matrix<R, C, D, $float>> for $float {
            type Output = Matrix<R, C, D, $float>;
            #[inline]
            fn mul(self, matrix: Self::Output) -> Self::Output { matrix * self }
        }
    )*};
}

float_on_the_left!(f32 f64);

impl<R: Space, C: Space, D, V: Scalar> Neg for Matrix<R, C, D, V> {
    type Output = Self;

    #[inline]
    fn neg(mut self) -> Self {
        self.numbers.apply(|number| *number = -*number);
        self
    }
}

impl<R: Space, C: Space, D, V: Scalar> Sum for Matrix<R, C, D, V> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(matrices: I) -> Self {
        matrices.fold(Self::zeros(), Add::add)
    }
}
