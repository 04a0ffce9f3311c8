//! nalgebra's containers of quantities, as programs on uom hold them, to and from one quantity of a whole vector.

use crate::dimension::Dimension;
use crate::linear::Scalar;
use crate::typed::{point::Point, quantity::Quantity};
use nalgebra::allocator::Allocator;
use nalgebra::{DefaultAllocator, Dim, Matrix, OMatrix, SVector, Storage};

impl<D: Dimension, T: Scalar, R: Dim, C: Dim> From<OMatrix<Quantity<D, T>, R, C>>
    for Quantity<D, OMatrix<T, R, C>>
where
    DefaultAllocator: Allocator<R, C>,
{
    #[inline]
    fn from(elements: OMatrix<Quantity<D, T>, R, C>) -> Self {
        Self::holding(elements.map(|element| element.value))
    }
}

impl<D: Dimension, T: Scalar, R: Dim, C: Dim, S: Storage<T, R, C>>
    From<Quantity<D, Matrix<T, R, C, S>>> for OMatrix<Quantity<D, T>, R, C>
where
    DefaultAllocator: Allocator<R, C>,
{
    #[inline]
    fn from(whole: Quantity<D, Matrix<T, R, C, S>>) -> Self {
        whole.value.map(Quantity::holding)
    }
}

impl<D: Dimension, T: Scalar, O, const N: usize> From<nalgebra::Point<Quantity<D, T>, N>>
    for Point<D, SVector<T, N>, O>
{
    #[inline]
    fn from(position: nalgebra::Point<Quantity<D, T>, N>) -> Self {
        Self::at(position.coords.into())
    }
}

impl<D: Dimension, T: Scalar, O, const N: usize> From<Point<D, SVector<T, N>, O>>
    for nalgebra::Point<Quantity<D, T>, N>
{
    #[inline]
    fn from(position: Point<D, SVector<T, N>, O>) -> Self {
        SVector::from(position.0).into()
    }
}
