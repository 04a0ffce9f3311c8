//! `glam`'s vectors of two and three floats, its matrices of those sizes, its quaternions and its transforms. Each version has a feature.

use super::foreign::{on_the_left, rotates, transforms};
use crate::number::vector::{
    Inverts, Normed, Transposes, Vector, crosses, interpolates, is_regular,
};
use crate::number::{
    Components, Elements, Float, Intrinsics, Number, OwnedElements, Precision, Shape, Value,
    written,
};
use crate::typed::quantity::Quantity;
use core::fmt;
use core::ops::Mul;
use ucum_exact::display::printer;

macro_rules! vectors {
    ($($ty:ty, $float:ident $count:tt)*) => {$(
        impl Value for $ty {
            fn __write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                crate::format::list(f, self.to_array().iter().map(|part| written(part, false)))
            }
        }

        #[diagnostic::do_not_recommend]
        impl Precision for $ty {
            type Float = $float;
        }

        impl Elements for $ty {
            type Scalar = $float;
            #[inline]
            fn extent(&self) -> [usize; 2] { [$count, 1] }
            #[inline]
            fn component(&self, index: usize) -> $float { self[index] }
        }

        impl OwnedElements for $ty {
            const FEW: Option<Shape> = Some(Shape::List($count));
            const FIXED: [Option<usize>; 2] = [Some($count), Some(1)];
            #[inline]
            fn from_components(_extent: [usize; 2], each: impl Fn(usize) -> $float) -> Self { Self::from_array(core::array::from_fn(each)) }
            #[inline]
            fn set_component(&mut self, index: usize, value: $float) { self[index] = value; }
        }

        impl Normed for $ty {
            #[inline(always)]
            fn sum_of_products(&self, other: &Self) -> $float { self.dot(*other) }
        }

        impl Vector for $ty {
            const COUNT: usize = $count;
        }

        crosses!($count [] $ty);
        interpolates!([] $ty);
        impl Components for $ty {
            const ZEROS: Self = Self::ZERO;
        }

        on_the_left!([] $ty, $float => $ty);

        #[cfg(feature = "nalgebra")]
        crate::linear::vector_field!([] $ty, $float, $count);
    )*};
}

macro_rules! matrices {
    ($($ty:ty, $float:ident $size:literal $($vector:ty),*;)*) => {$(
        impl Value for $ty {
            fn __write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let row = |index: usize| printer(move |f| self.row(index).__write(f));
                crate::format::list(f, (0..$size).map(row))
            }
        }

        #[diagnostic::do_not_recommend]
        impl Precision for $ty {
            type Float = $float;
        }

        impl Elements for $ty {
            type Scalar = $float;
            #[inline]
            fn extent(&self) -> [usize; 2] { [$size; 2] }
            #[inline]
            fn component(&self, index: usize) -> $float { self.col(index / $size)[index % $size] }
        }

        impl OwnedElements for $ty {
            const FEW: Option<Shape> = None;
            const FIXED: [Option<usize>; 2] = [Some($size); 2];
            #[inline]
            fn from_components(_extent: [usize; 2], each: impl Fn(usize) -> $float) -> Self { Self::from_cols_array(&core::array::from_fn(each)) }
            #[inline]
            fn set_component(&mut self, index: usize, value: $float) { self.col_mut(index / $size)[index % $size] = value; }
        }

        impl Transposes for $ty {
            type Transposed = Self;
            #[inline]
            fn transposed_matrix(&self) -> Self { self.transpose() }
        }

        impl Inverts for $ty {
            type Inverted = Self;
            fn inverted_matrix(&self) -> Option<Self> { inverse(self) }
        }

        on_the_left!([] $ty, $float => $ty);
        rotates!([] $ty, $ty);
        $(rotates!([] $ty, $vector);)*
    )*};
}

/// By cofactors, in `f64`. glam's own test is for a determinant of exactly zero, which rounding and the units decide.
fn inverse<M: OwnedElements<Scalar: Float>>(matrix: &M) -> Option<M> {
    let size = matrix.extent()[0];
    // A matrix of two rows is the corner of an identity.
    let entry = |row: usize, column: usize| match (row % 3, column % 3) {
        (row, column) if row < size && column < size => {
            matrix.component(column * size + row).widened()
        }
        (row, column) => f64::from(u8::from(row == column)),
    };
    let products = |r: usize, c: usize| {
        [entry(r + 1, c + 1) * entry(r + 2, c + 2), entry(r + 1, c + 2) * entry(r + 2, c + 1)]
    };
    let cofactor = |r: usize, c: usize| products(r, c)[0] - products(r, c)[1];
    let determinant: f64 = (0..3).map(|c| entry(0, c) * cofactor(0, c)).sum();
    // The cofactors may themselves be nothing but rounding.
    let cancelled: f64 =
        (0..3).flat_map(|c| products(0, c).map(|term| (entry(0, c) * term).abs())).sum();
    let share = |index: usize| {
        (entry(index % size, index / size) * cofactor(index % size, index / size) / determinant)
            .abs()
    };
    let sensitivity = M::Scalar::from_f64((0..size * size).map(share).sum());
    let inverse = M::from_components([size; 2], |index| {
        Number::from_f64(cofactor(index / size, index % size) / determinant)
    });
    let is_finite = inverse.components().all(|number| number.widened().is_finite());
    (is_finite && is_regular(sensitivity, size) && is_regular(cancelled / determinant.abs(), size))
        .then_some(inverse)
}

macro_rules! version {
    ($glam:ident) => {
        vectors!($glam::Vec2, f32 2 $glam::Vec3, f32 3 $glam::Vec3A, f32 3 $glam::DVec2, f64 2 $glam::DVec3, f64 3);
        matrices! {
            $glam::Mat2, f32 2 $glam::Vec2; $glam::DMat2, f64 2 $glam::DVec2; $glam::DMat3, f64 3 $glam::DVec3;
            $glam::Mat3, f32 3 $glam::Vec3, $glam::Vec3A; $glam::Mat3A, f32 3 $glam::Vec3, $glam::Vec3A;
        }
        transforms!([] $glam::Affine2, $glam::Vec2, |own, place| own.transform_point2(place));
        transforms!([] $glam::DAffine2, $glam::DVec2, |own, place| own.transform_point2(place));
        transforms!([] $glam::Affine3, $glam::Vec3, |own, place| own.transform_point3(place));
        transforms!([] $glam::Affine3A, $glam::Vec3, |own, place| own.transform_point3(place));
        transforms!([] $glam::Affine3A, $glam::Vec3A, |own, place| own.transform_point3a(place));
        transforms!([] $glam::DAffine3, $glam::DVec3, |own, place| own.transform_point3(place));
        rotates!([] $glam::Quat, $glam::Vec3);
        rotates!([] $glam::Quat, $glam::Vec3A);
        rotates!([] $glam::DQuat, $glam::DVec3);
    };
}

#[cfg(feature = "glam")]
version!(glam);
#[cfg(feature = "glam-033")]
version!(glam_033);
#[cfg(feature = "glam-032")]
version!(glam_032);
