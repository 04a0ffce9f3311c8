//! `nalgebra`'s vectors and matrices. Any of them has the arithmetic; small vectors have geometry too.

use super::foreign::{on_the_left, write_list};
use crate::number::{Precision, Value};
use crate::typed::quantity::Quantity;
use crate::typed::quantity::vector::vector;
use core::fmt;
use core::ops::{Div, Mul};
use nalgebra::{
    ArrayStorage, DefaultAllocator, Dim, Matrix, OMatrix, RawStorage, SVector, Storage,
    allocator::Allocator,
};

macro_rules! matrices {
    ($($float:ident)*) => {$(
        impl<R: Dim, C: Dim, S: RawStorage<$float, R, C>> Value for Matrix<$float, R, C, S> {
            fn __write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let row = |r: usize| fmt::from_fn(move |f| write_list(f, (0..self.ncols()).map(|c| self[(r, c)])));
                if self.ncols() == 1 { write_list(f, self.iter()) } else { write_list(f, (0..self.nrows()).map(row)) }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<R, C, S> Precision for Matrix<$float, R, C, S> {
            type Float = $float;
        }

        on_the_left!([R: Dim, C: Dim, S: Storage<$float, R, C>,] Matrix<$float, R, C, S>, $float => OMatrix<$float, R, C>,
            where DefaultAllocator: Allocator<R, C>);
        matrices!(@vectors $float: 2 3 4 5 6);
    )*};
    (@vectors $float:ty: $($count:tt)*) => {$(
        vector!(SVector<$float, $count>, $float, $count, Self::from_array_storage(ArrayStorage([[0.0; $count]])));
    )*};
}

matrices!(f32 f64);
