//! Sizes as types, which add and which name nalgebra's storage without a `where` clause.
//!
//! Stable Rust cannot size an array by a generic constant. So each method here that needs the size as
//! a constant is reached through the impl for `Const<N>`.

use crate::linear::{Scalar, Solvable, numerics};
use nalgebra::{ArrayStorage, Const, DimName, IsContiguous, RawStorageMut, Storage};

/// nalgebra's matrix of these sizes. Where they are known, it is an `SMatrix`.
pub type Bare<V, R, C> = nalgebra::Matrix<V, R, C, <R as Size>::Storage<V, C>>;

pub trait FixedStorage<V: Scalar, R: DimName, C: DimName>:
    Storage<V, R, C> + RawStorageMut<V, R, C> + IsContiguous + Copy + Send + Sync + 'static
{
    fn filled(number: V) -> Self;
}

impl<V: Scalar, const R: usize, const C: usize> FixedStorage<V, Const<R>, Const<C>>
    for ArrayStorage<V, R, C>
{
    #[inline(always)]
    fn filled(number: V) -> Self {
        Self([[number; R]; C])
    }
}

#[inline(always)]
pub fn zeros<V: Scalar, R: Size, C: Size>() -> Bare<V, R, C> {
    nalgebra::Matrix::from_data(FixedStorage::filled(V::zero()))
}

pub trait Size: DimName + Counted {
    type Storage<V: Scalar, C: Size>: FixedStorage<V, Self, C>;
    type WithRows<V: Scalar, const R: usize>: FixedStorage<V, Const<R>, Self>;

    fn inverse<V: Solvable>(matrix: &Bare<V, Self, Self>) -> Option<Bare<V, Self, Self>>;
    fn cholesky<V: Solvable>(matrix: &Bare<V, Self, Self>) -> Option<Bare<V, Self, Self>>;
    fn exp<V: Solvable>(matrix: &Bare<V, Self, Self>) -> Bare<V, Self, Self>;
}

impl<const N: usize> Size for Const<N>
where
    Self: Counted,
{
    type Storage<V: Scalar, C: Size> = C::WithRows<V, N>;
    type WithRows<V: Scalar, const R: usize> = ArrayStorage<V, R, N>;

    #[inline]
    fn inverse<V: Solvable>(matrix: &Bare<V, Self, Self>) -> Option<Bare<V, Self, Self>> {
        numerics::inverse(matrix)
    }

    #[inline]
    fn cholesky<V: Solvable>(matrix: &Bare<V, Self, Self>) -> Option<Bare<V, Self, Self>> {
        numerics::cholesky(matrix)
    }

    #[inline]
    fn exp<V: Solvable>(matrix: &Bare<V, Self, Self>) -> Bare<V, Self, Self> {
        numerics::exp(matrix)
    }
}

pub const MAX_SIZE: usize = 64;

/// A sum stops at [`MAX_SIZE`], and a state checks that it did not have to.
#[diagnostic::on_unimplemented(message = "a state has at most 64 numbers")]
pub trait Counted {
    type Next: Size;
    type Plus<B: Size>: Size;
}

macro_rules! counts {
    (@ $n:literal, |$b:ident| $plus:ty) => {
        #[diagnostic::do_not_recommend]
        impl Counted for Const<$n> {
            type Next = Const<{ if $n + 1 > MAX_SIZE { MAX_SIZE } else { $n + 1 } }>;
            type Plus<$b: Size> = $plus;
        }
    };
    ($($n:literal)*) => {$(
        // By halves, which keeps rustc's recursion shallow.
        counts!(@ $n, |B| <Const<{ $n / 2 }> as Counted>::Plus<<Const<{ $n - $n / 2 }> as Counted>::Plus<B>>);
    )*};
}

counts!(@ 0, |B| B);
counts!(@ 1, |B| B::Next);
counts!(2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33);
counts!(34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64);
