//! `nalgebra`'s vectors, matrices and rotations, as values that a quantity holds.

mod containers;
mod matrices;

use super::foreign::{on_the_left, rotates, transforms};
use crate::linear::Scalar;
use crate::number::vector::{Normed, Vector, crosses, interpolates};
use crate::number::{Components, Elements, OwnedElements, Precision, Shape, Value, written};
use crate::typed::quantity::Quantity;
use core::fmt::{self};
use core::ops::Mul;
use nalgebra::allocator::Allocator;
use nalgebra::{
    ArrayStorage, Const, DefaultAllocator, Dim, IsContiguous, Matrix, OMatrix, RawStorage,
    RealField, Rotation, SVector, Storage, UnitComplex, UnitQuaternion, Vector2, Vector3,
};
use ucum_exact::display::printer;

impl<T: Scalar, R: Dim, C: Dim, S: RawStorage<T, R, C>> Value for Matrix<T, R, C, S> {
    fn __write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = |r: usize| {
            printer(move |f| {
                crate::format::list(f, (0..self.ncols()).map(|c| written(&self[(r, c)], false)))
            })
        };
        if self.ncols() == 1 {
            crate::format::list(f, self.iter().map(|part| written(part, false)))
        } else {
            crate::format::list(f, (0..self.nrows()).map(row))
        }
    }
}

impl<T: Scalar, R: Dim, C: Dim, S: RawStorage<T, R, C>> Elements for Matrix<T, R, C, S> {
    type Scalar = T;

    #[inline]
    fn extent(&self) -> [usize; 2] {
        self.shape().into()
    }

    #[inline]
    fn component(&self, index: usize) -> T {
        self[index]
    }
}

/// The storage of a matrix that owns its numbers.
pub trait Owned<T: Scalar, R: Dim, C: Dim>:
    Storage<T, R, C> + nalgebra::RawStorageMut<T, R, C> + IsContiguous + Clone
{
    const SIZES: [Option<usize>; 2];
    fn build(extent: [usize; 2], each: impl Fn(usize) -> T) -> Matrix<T, R, C, Self>;
}

macro_rules! owned {
    ($($(#[$attribute:meta])* [$($generics:tt)*] $storage:ty, $rows:ty, $columns:ty: $sizes:expr;)*) => {$(
        $(#[$attribute])*
        impl<T: Scalar, $($generics)*> Owned<T, $rows, $columns> for $storage {
            const SIZES: [Option<usize>; 2] = $sizes;

            #[inline]
            fn build([rows, columns]: [usize; 2], each: impl Fn(usize) -> T) -> Matrix<T, $rows, $columns, Self> {
                OMatrix::from_fn_generic(<$rows>::from_usize(rows), <$columns>::from_usize(columns), |r, c| each(c * rows + r))
            }
        }
    )*};
}

owned! {
    [const R: usize, const C: usize] ArrayStorage<T, R, C>, Const<R>, Const<C>: [Some(R), Some(C)];
    #[cfg(feature = "alloc")]
    [] nalgebra::VecStorage<T, nalgebra::Dyn, nalgebra::Dyn>, nalgebra::Dyn, nalgebra::Dyn: [None, None];
    #[cfg(feature = "alloc")]
    [const C: usize] nalgebra::VecStorage<T, nalgebra::Dyn, Const<C>>, nalgebra::Dyn, Const<C>: [None, Some(C)];
    #[cfg(feature = "alloc")]
    [const R: usize] nalgebra::VecStorage<T, Const<R>, nalgebra::Dyn>, Const<R>, nalgebra::Dyn: [Some(R), None];
}

impl<T: Scalar, R: Dim, C: Dim, S: Owned<T, R, C>> OwnedElements for Matrix<T, R, C, S> {
    const FEW: Option<Shape> = match S::SIZES {
        [Some(count @ 2..=Shape::MAX_COUNT), Some(1)] => Some(Shape::List(count)),
        _ => None,
    };
    const FIXED: [Option<usize>; 2] = S::SIZES;

    #[inline]
    fn from_components(extent: [usize; 2], each: impl Fn(usize) -> T) -> Self {
        S::build(extent, each)
    }

    #[inline]
    fn set_component(&mut self, index: usize, value: T) {
        self[index] = value;
    }
}

impl<T: Scalar, R: Dim, C: Dim, S: RawStorage<T, R, C>> Normed for Matrix<T, R, C, S> {}

impl<T: Scalar, const N: usize> Vector for SVector<T, N> {
    const COUNT: usize = N;
}

interpolates!([T: Scalar, const N: usize] SVector<T, N>);
crosses!(2 [T: Scalar] Vector2<T>);
crosses!(3 [T: Scalar] Vector3<T>);

on_the_left!([T: Scalar, R: Dim, C: Dim, S: Storage<T, R, C>,] Matrix<T, R, C, S>, T => OMatrix<T, R, C>,
    where DefaultAllocator: Allocator<R, C>);

rotates!([T: Scalar + RealField,] UnitQuaternion<T>, Vector3<T>);
rotates!([T: Scalar + RealField,] UnitComplex<T>, Vector2<T>);
rotates!([T: Scalar + RealField, const N: usize,] Rotation<T, N>, SVector<T, N>);

macro_rules! affine {
    ($($transform:ident $vector:ident)*) => {$(
        transforms!([T: Scalar + RealField,] nalgebra::$transform<T>, $vector<T>, |own, place| own.transform_point(&place.into()).coords);
    )*};
}
affine!(Isometry2 Vector2 Isometry3 Vector3 Similarity2 Vector2 Similarity3 Vector3 Affine2 Vector2 Affine3 Vector3);

macro_rules! floats {
    ($($float:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<R, C, S> Precision for Matrix<$float, R, C, S> {
            type Float = $float;
        }

        floats!(@vectors $float: 2 3 4 5 6);
    )*};
    (@vectors $float:ty: $($count:tt)*) => {$(
        impl Components for SVector<$float, $count> {
            const ZEROS: Self = Self::from_array_storage(ArrayStorage([[0.0; $count]]));
        }
    )*};
}

floats!(f32 f64);
