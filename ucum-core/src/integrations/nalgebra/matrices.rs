//! The methods of a matrix whose entries all have one dimension.

use crate::dimension::assert_distinct;
use crate::integrations::arrays::{Array, At};
use crate::linear::{Scalar, Solvable, numerics};
use crate::number::vector::{Inverts, Transposes};
use crate::{Dimension, Powi, Quantity, Quotient};
use bytemuck::TransparentWrapper;
use core::ops::{Index, IndexMut};
use nalgebra::allocator::Allocator;
use nalgebra::{
    Const, DefaultAllocator, Dim, DimMin, Matrix, MatrixView, OMatrix, RawStorage, RawStorageMut,
    SMatrix, Storage,
};

impl<D, T: Scalar, const R: usize, const C: usize> Quantity<D, SMatrix<T, R, C>> {
    /// A matrix of zeros, of a fixed size.
    #[inline]
    pub fn zeros() -> Self {
        Self::holding(SMatrix::zeros())
    }
}

impl<D, const R: usize, const C: usize> Quantity<D, SMatrix<f64, R, C>> {
    /// The same vector or matrix in any number type, such as `f32` or a dual number.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let offset = nalgebra::Vector2::new(1.5, 2.0) * unit!("m");
    /// assert_eq!(offset.lift::<f32>().x(), unit!(1.5f32 "m"));
    /// ```
    #[inline]
    #[must_use]
    pub fn lift<W: Scalar>(self) -> Quantity<D, SMatrix<W, R, C>> {
        Quantity::holding(self.value.map(W::from_f64))
    }
}

impl<D, T: Scalar> Quantity<D, SMatrix<T, 3, 1>> {
    /// The matrix whose product with any vector is this vector's cross product with it.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use nalgebra::Vector3;
    ///
    /// let (arm, force) = (Vector3::x() * unit!(2 "m"), Vector3::y() * unit!(3 "N"));
    /// assert_eq!(arm.cross_matrix() * force, arm.cross(force));
    /// ```
    #[inline]
    #[must_use]
    pub fn cross_matrix(&self) -> Quantity<D, SMatrix<T, 3, 3>> {
        let (x, y, z, zero) = (self.value[0], self.value[1], self.value[2], T::zero());
        Quantity::holding(nalgebra::Matrix3::new(zero, -z, y, z, zero, -x, -y, x, zero))
    }
}

impl<D, T: Scalar, R: Dim, C: Dim, S: super::Owned<T, R, C>> Quantity<D, Matrix<T, R, C, S>> {
    /// A matrix of zeros, of any size. As in nalgebra, a size is `Dyn(n)` or `Const::<N>`.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use nalgebra::{DMatrix, Dyn};
    ///
    /// let mut stiffness = Quantity::<dim!("N/m"), DMatrix<f64>>::zeros_generic(Dyn(2), Dyn(3));
    /// stiffness[(0, 2)] += unit!(4 "kN/m");
    /// assert_eq!(stiffness.to_string(), "[[0, 0, 4000], [0, 0, 0]] N/m");
    /// ```
    pub fn zeros_generic(rows: R, columns: C) -> Self {
        Self::holding(S::build([rows.value(), columns.value()], |_| T::zero()))
    }
}

impl<D, T: Scalar, R: Dim, C: Dim, S: RawStorage<T, R, C>> Quantity<D, Matrix<T, R, C, S>> {
    /// How many rows and columns it has.
    #[inline]
    pub fn shape(&self) -> (usize, usize) {
        self.value.shape()
    }

    /// A view of the whole matrix. A view is `Copy`, so `matrix.as_view().norm()` keeps a dynamic matrix.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let lengths = nalgebra::DVector::from_vec(vec![3.0, 4.0]) * unit!("m");
    /// assert_eq!((lengths.as_view().norm(), lengths.len()), (unit!(5 "m"), 2));
    /// ```
    #[inline]
    #[allow(clippy::type_complexity, reason = "an alias would hide the view from the reader")]
    pub fn as_view(&self) -> Quantity<D, MatrixView<'_, T, R, C, S::RStride, S::CStride>> {
        Quantity::holding(self.value.generic_view((0, 0), self.value.shape_generic()))
    }

    /// The entries, down each column in turn, to be changed.
    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut Quantity<D, T>>
    where
        S: RawStorageMut<T, R, C>,
    {
        self.value.iter_mut().map(Quantity::wrap_mut)
    }
}

impl<D: Dimension, T: Scalar, N: Dim, S: Storage<T, N, N>> Quantity<D, Matrix<T, N, N, S>> {
    /// The sum of the diagonal.
    ///
    /// # Panics
    ///
    /// As in nalgebra, if a dynamic matrix is not square.
    #[inline]
    #[must_use]
    pub fn trace(&self) -> Quantity<D, T> {
        Quantity::holding(self.value.trace())
    }

    /// The `x` for which `self * x` is `b`. It is `None` where [`try_inverse`](Self::try_inverse) is,
    /// if `b` has another number of rows, or if `x` is not finite.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use nalgebra::{Matrix2, Vector2};
    ///
    /// let stiffness = Matrix2::new(200.0, 0.0, 0.0, 400.0) * unit!("N/m");
    /// let stretch = stiffness.solve(&(Vector2::new(100.0, 100.0) * unit!("N"))).unwrap();
    /// assert_eq!(stretch, Vector2::new(0.5, 0.25) * unit!("m"));
    /// ```
    #[must_use]
    #[allow(clippy::type_complexity, reason = "an alias would hide the dimension from the reader")]
    pub fn solve<E: Dimension, C: Dim, Z: Storage<T, N, C>>(
        &self,
        b: &Quantity<E, Matrix<T, N, C, Z>>,
    ) -> Option<Quantity<Quotient<E, D>, OMatrix<T, N, C>>>
    where
        T: Solvable,
        DefaultAllocator: Allocator<N, N> + Allocator<N> + Allocator<N, C>,
    {
        assert_distinct::<D, E>();
        let (matrix, mut b) = (self.value.clone_owned(), b.value.clone_owned());
        let (inverse, mut x) =
            (numerics::inverse(&matrix).filter(|_| b.nrows() == matrix.nrows())?, b.clone());
        numerics::solve_by(&matrix, &inverse, &mut b, &mut x)?;
        Some(Quantity::holding(x))
    }

    /// The determinant, whose dimension is that of an entry to the power of the size.
    ///
    /// A dynamic size is known only at run time. So it gives a `Result<crate::DynQuantity, crate::Error>`, which is an
    /// error if the matrix is not square, or if the determinant is out of range.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let edges = nalgebra::Matrix2::new(2.0, 1.0, 0.0, 3.0) * unit!("m");
    /// assert_eq!(edges.determinant(), unit!(6 "m2"));
    ///
    /// let edges = nalgebra::DMatrix::<f64>::identity(3, 3) * unit!(2 "m");
    /// assert_eq!(edges.determinant()?.to_string(), "8 m3");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn determinant(&self) -> N::Determinant<D, T>
    where
        T: Solvable,
        N: Order + DimMin<N, Output = N>,
        DefaultAllocator: Allocator<N, N> + Allocator<N>,
    {
        let number = self.value.is_square().then(|| self.value.determinant());
        N::determinant::<D, T>(self.value.nrows(), number, || {
            numerics::inverse(&self.value.clone_owned()).is_some()
        })
    }
}

/// The size of a square matrix, which decides the type of its determinant.
#[diagnostic::on_unimplemented(
    message = "a determinant's dimension needs a size of at most 32",
    note = "a dynamic size gives a `DynQuantity`, which needs the feature `text`"
)]
pub trait Order {
    type Determinant<D: Dimension, T>;
    /// There is no number if the matrix is not square.
    fn determinant<D: Dimension, T: Solvable>(
        size: usize,
        number: Option<T>,
        is_regular: impl Fn() -> bool,
    ) -> Self::Determinant<D, T>;
}

macro_rules! orders {
    ($($size:literal)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Order for Const<$size> {
            type Determinant<D: Dimension, T> = Quantity<Powi<D, $size>, T>;

            #[inline]
            fn determinant<D: Dimension, T: Solvable>(_size: usize, number: Option<T>, _is_regular: impl Fn() -> bool) -> Self::Determinant<D, T> {
                Quantity::holding(number.expect("a fixed size is square"))
            }
        }
    )*};
}

orders!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32);

#[cfg(feature = "text")]
#[diagnostic::do_not_recommend]
impl Order for nalgebra::Dyn {
    type Determinant<D: Dimension, T> = Result<crate::DynQuantity, crate::Error>;

    fn determinant<D: Dimension, T: Solvable>(
        size: usize,
        number: Option<T>,
        is_regular: impl Fn() -> bool,
    ) -> Result<crate::DynQuantity, crate::Error> {
        let number = number.ok_or_else(|| {
            crate::Error::new(
                crate::ErrorKind::Domain,
                &"the matrix is not square",
                &"only a square one has a determinant",
            )
        })?;
        if !crate::Number::__is_normal(number) && is_regular() {
            return Err(crate::Error::out_of_range(T::WIDTH));
        }
        let unit = crate::Unit::of_type::<D>().powi(i32::try_from(size).unwrap_or(i32::MAX))?;
        Ok(crate::DynQuantity::new(crate::error::finite(number.widened())?, unit))
    }
}

impl<T: Scalar, R: Dim, C: Dim, S: RawStorage<T, R, C>> Array for Matrix<T, R, C, S> {
    type Item = T;

    fn count(&self) -> usize {
        self.len()
    }

    fn items(&self) -> impl Iterator<Item = T> {
        self.iter().copied()
    }
}

macro_rules! indexes {
    ($($index:ty),*) => {$(
        impl<T: Scalar, R: Dim, C: Dim, S: RawStorage<T, R, C>> At<$index> for Matrix<T, R, C, S> {
            #[inline]
            fn at(&self, index: $index) -> Option<T> { self.get(index).copied() }
        }

        impl<D, T, R: Dim, C: Dim, S: RawStorage<T, R, C>> Index<$index> for Quantity<D, Matrix<T, R, C, S>> {
            type Output = Quantity<D, T>;
            #[inline]
            fn index(&self, index: $index) -> &Quantity<D, T> { Quantity::wrap_ref(&self.value[index]) }
        }

        impl<D, T, R: Dim, C: Dim, S: RawStorageMut<T, R, C>> IndexMut<$index> for Quantity<D, Matrix<T, R, C, S>> {
            #[inline]
            fn index_mut(&mut self, index: $index) -> &mut Quantity<D, T> { Quantity::wrap_mut(&mut self.value[index]) }
        }
    )*};
}

indexes!(usize, (usize, usize));

impl<T: Scalar, R: Dim, C: Dim, S: RawStorage<T, R, C>> Transposes for Matrix<T, R, C, S>
where
    DefaultAllocator: Allocator<C, R>,
{
    type Transposed = OMatrix<T, C, R>;

    #[inline]
    fn transposed_matrix(&self) -> OMatrix<T, C, R> {
        self.transpose()
    }
}

impl<T: Solvable, N: Dim, S: Storage<T, N, N>> Inverts for Matrix<T, N, N, S>
where
    DefaultAllocator: Allocator<N, N> + Allocator<N>,
{
    type Inverted = OMatrix<T, N, N>;

    #[inline]
    fn inverted_matrix(&self) -> Option<OMatrix<T, N, N>> {
        numerics::inverse(&self.clone_owned())
    }
}
