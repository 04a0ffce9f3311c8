//! The traits of vectors, whichever crate they are from, and their bare geometry.
//!
//! [`Vector`] and its kin are for floats. The methods of quantities need only the traits before
//! them here, which a dual number's vectors have too.

use super::{Components, Elements, Float, Number, OwnedElements, Real};
use core::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};
use ucum_exact::number::Width;

/// A vector or a matrix of any size, which has a norm and a dot product.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a vector or a matrix")]
pub trait Normed: Elements<Coefficient: Real> {
    /// The sum of the products of their numbers. A crate that has its own may use that.
    #[inline]
    #[track_caller]
    fn sum_of_products(&self, other: &Self) -> Self::Coefficient {
        assert!(self.extent() == other.extent(), "a dot product needs two values of one shape");
        let products = self.components().zip(other.components()).map(|(a, b)| a * b);
        products.reduce(Add::add).unwrap_or(Number::from_f64(0.0))
    }
}

/// A matrix of any crate.
pub trait Transposes {
    type Transposed;
    fn transposed_matrix(&self) -> Self::Transposed;
}

#[diagnostic::on_unimplemented(
    message = "only a square matrix of `f64` or `f32` has an inverse, and this is `{Self}`"
)]
pub trait Inverts {
    type Inverted;
    fn inverted_matrix(&self) -> Option<Self::Inverted>;
}

/// The one rule for singularity. `sensitivity` adds up, over the parts of a matrix, the reciprocal of the relative
/// change in that part which would make it singular. No unit changes that, and no order of rows or columns. It is held against
/// the rounding of `steps` operations.
#[inline]
pub fn is_regular<F: Float>(sensitivity: F, steps: usize) -> bool {
    let gap: f64 = if F::WIDTH == Width::F64 { f64::EPSILON } else { f32::EPSILON.into() };
    sensitivity.widened() * (4 * steps.isqrt() + 4) as f64 * gap < 1.0
}

/// A vector of a fixed size.
pub trait Coordinates: Normed + OwnedElements + Copy {
    const COUNT: usize;
}

/// Two or three coordinates.
pub trait Crosses: Coordinates {
    type Across;
    fn cross_product(self, other: Self) -> Self::Across;
}

pub trait InPlane: Coordinates {}

pub trait InSpace: Coordinates {}

/// A vector of floats from `nalgebra` (2 to 6 components) or `glam` (2 or 3). It is sealed.
///
/// ```
/// # use ucum_core::prelude::*;
/// # #[cfg(feature = "nalgebra")] {
/// # use nalgebra::{Vector2, Vector3};
/// fn speed<V: ucum_core::Vector>(velocity: Quantity<Velocity, V>) -> Quantity<Velocity, V::Scalar> {
///     velocity.norm()
/// }
/// assert_eq!(speed(Vector2::new(3.0, 4.0) * unit!("m/s")), unit!(5 "m/s"));
/// # }
/// ```
pub trait Vector:
    Components<Scalar: Real>
    + Coordinates
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + Mul<<Self as Components>::Scalar, Output = Self>
    + Div<<Self as Components>::Scalar, Output = Self>
    + AddAssign
    + SubAssign
    + PartialEq
{
}

/// A [`Vector`] with two components. It is sealed.
pub trait Planar: Cross<Crossed = <Self as Components>::Scalar> + InPlane {}

/// A [`Vector`] with three components. It is sealed.
pub trait Spatial: Cross<Crossed = Self> + InSpace {}

/// A [`Vector`] that has a cross product. It is sealed.
pub trait Cross: Vector + Crosses<Across = <Self as Cross>::Crossed> {
    /// A number in the plane, and a vector in space.
    type Crossed;
}

#[inline]
pub fn from_fn<V: Coordinates>(component: impl Fn(usize) -> V::Coefficient) -> V {
    V::from_components([V::COUNT, 1], component)
}

#[inline(always)]
#[track_caller]
pub fn dot<V: Normed>(a: &V, b: &V) -> V::Coefficient {
    a.sum_of_products(b)
}

/// Squares leave the range long before the components do, as in `f32` at astronomical distances.
#[inline(always)]
pub fn norm<V: Normed>(vector: &V) -> V::Coefficient {
    let squared = dot(vector, vector);
    if squared.__is_normal() {
        squared.sqrt()
    } else {
        vector.components().fold(Number::from_f64(0.0), Real::hypot)
    }
}

#[inline]
pub fn normalized<V: Coordinates>(vector: V) -> Option<V> {
    let (length, zero) = (norm(&vector), Number::from_f64(0.0));
    let is_finite = length * zero >= zero;
    (is_finite && length > zero).then(|| vector.map_components(|component| component / length))
}

#[inline]
pub fn planar_cross<V: Coordinates>(a: V, b: V) -> V::Coefficient {
    a.component(0) * b.component(1) - a.component(1) * b.component(0)
}

#[inline]
pub fn spatial_cross<V: Coordinates>(a: V, b: V) -> V {
    from_fn(|i| {
        a.component((i + 1) % 3) * b.component((i + 2) % 3)
            - a.component((i + 2) % 3) * b.component((i + 1) % 3)
    })
}

/// Gives [`Coordinates`] of two or three their cross product.
macro_rules! crosses {
    (2 [$($generics:tt)*] $ty:ty) => { $crate::number::vector::crosses!(@ [$($generics)*] $ty, InPlane, Self::Coefficient, planar_cross); };
    (3 [$($generics:tt)*] $ty:ty) => { $crate::number::vector::crosses!(@ [$($generics)*] $ty, InSpace, Self, spatial_cross); };
    (@ [$($generics:tt)*] $ty:ty, $kind:ident, $output:ty, $cross:ident) => {
        impl<$($generics)*> $crate::number::vector::$kind for $ty {}

        impl<$($generics)*> $crate::number::vector::Crosses for $ty {
            type Across = $output;
            #[inline]
            fn cross_product(self, other: Self) -> $output { $crate::number::vector::$cross(self, other) }
        }
    };
}
pub(crate) use crosses;

/// Declares [`Coordinates`] of floats a [`Vector`].
macro_rules! vector {
    ($ty:ty, $scalar:ty, $count:tt, $zeros:expr) => {
        impl $crate::number::vector::Vector for $ty {}
        $crate::number::vector::vector!(@$count $ty, $scalar);

        impl $crate::number::Components for $ty {
            type Scalar = $scalar;
            const ZEROS: Self = $zeros;
        }
    };
    (@2 $ty:ty, $scalar:ty) => { $crate::number::vector::vector!(@cross $ty, Planar, $scalar); };
    (@3 $ty:ty, $scalar:ty) => { $crate::number::vector::vector!(@cross $ty, Spatial, Self); };
    (@cross $ty:ty, $kind:ident, $output:ty) => {
        impl $crate::number::vector::$kind for $ty {}

        impl $crate::number::vector::Cross for $ty {
            type Crossed = $output;
        }
    };
    (@$count:literal $ty:ty, $scalar:ty) => {};
}
pub(crate) use vector;
