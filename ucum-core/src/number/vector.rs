//! The traits of vectors, whichever crate they are from, and their bare geometry.

use super::{Elements, Float, Number, OwnedElements, Real};
use core::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};
use ucum_exact::number::Width;

/// A vector or a matrix of any size, which has a norm and a dot product.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a vector or a matrix")]
pub trait Normed: Elements<Scalar: Real> {
    /// The sum of the products of their numbers. A crate that has its own may use that.
    #[inline]
    #[track_caller]
    #[doc(hidden)]
    fn sum_of_products(&self, other: &Self) -> Self::Scalar {
        assert!(self.extent() == other.extent(), "a dot product needs two values of one shape");
        let products = self.components().zip(other.components()).map(|(a, b)| a * b);
        products.reduce(Add::add).unwrap_or(Number::from_f64(0.0))
    }
}

/// A matrix of any crate.
pub trait Transposes {
    /// The type of its transpose.
    type Transposed;
    #[doc(hidden)]
    fn transposed_matrix(&self) -> Self::Transposed;
}

/// A square matrix of floats.
#[diagnostic::on_unimplemented(
    message = "only a square matrix of `f64` or `f32` has an inverse, and this is `{Self}`"
)]
pub trait Inverts {
    /// The type of its inverse.
    type Inverted;
    #[doc(hidden)]
    fn inverted_matrix(&self) -> Option<Self::Inverted>;
}

/// The one rule for singularity. `sensitivity` adds up, over the parts of a matrix, the reciprocal of the relative
/// change in that part which would make it singular. No unit changes that, and no order of rows or columns. It is
/// compared with the rounding error of `steps` operations.
#[inline]
pub fn is_regular<F: Float>(sensitivity: F, steps: usize) -> bool {
    let gap: f64 = if F::WIDTH == Width::F64 { f64::EPSILON } else { f32::EPSILON.into() };
    sensitivity.widened() * (4 * steps.isqrt() + 4) as f64 * gap < 1.0
}

/// A vector of a fixed size from `nalgebra` or `glam`, of floats or dual numbers. For floats alone, add [`Components`](crate::Components). It is sealed.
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
    Normed
    + OwnedElements
    + Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Neg<Output = Self>
    + Mul<<Self as Elements>::Scalar, Output = Self>
    + Div<<Self as Elements>::Scalar, Output = Self>
    + AddAssign
    + SubAssign
    + PartialEq
{
    /// How many components it has.
    const COUNT: usize;
}

/// A [`Vector`] with two components. It is sealed.
pub trait Planar: Cross<Crossed = <Self as Elements>::Scalar> {}

/// A [`Vector`] with three components. It is sealed.
pub trait Spatial: Cross<Crossed = Self> {}

/// A [`Vector`] that has a cross product. It is sealed.
pub trait Cross: Vector {
    /// A number in the plane, and a vector in space.
    type Crossed;
    #[doc(hidden)]
    fn cross_product(self, other: Self) -> Self::Crossed;
}

#[inline]
pub fn from_fn<V: Vector>(component: impl Fn(usize) -> V::Scalar) -> V {
    V::from_components([V::COUNT, 1], component)
}

#[inline(always)]
#[track_caller]
pub fn dot<V: Normed>(a: &V, b: &V) -> V::Scalar {
    a.sum_of_products(b)
}

/// Squares leave the range long before the components do, as in `f32` at astronomical distances.
#[inline(always)]
pub fn norm<V: Normed>(vector: &V) -> V::Scalar {
    let squared = dot(vector, vector);
    if squared.__is_normal() {
        squared.sqrt()
    } else {
        vector.components().fold(Number::from_f64(0.0), Real::hypot)
    }
}

#[inline]
pub fn normalized<V: Vector>(vector: V) -> Option<V> {
    let (length, zero) = (norm(&vector), Number::from_f64(0.0));
    let is_finite = length * zero >= zero;
    (is_finite && length > zero).then(|| vector.map_components(|component| component / length))
}

#[inline]
pub fn planar_cross<V: Vector>(a: V, b: V) -> V::Scalar {
    a.component(0) * b.component(1) - a.component(1) * b.component(0)
}

#[inline]
pub fn spatial_cross<V: Vector>(a: V, b: V) -> V {
    from_fn(|i| {
        a.component((i + 1) % 3) * b.component((i + 2) % 3)
            - a.component((i + 2) % 3) * b.component((i + 1) % 3)
    })
}

/// Gives a [`Vector`] of two or three components its cross product.
macro_rules! crosses {
    (2 [$($generics:tt)*] $ty:ty) => { $crate::number::vector::crosses!(@ [$($generics)*] $ty, Planar, Self::Scalar, planar_cross); };
    (3 [$($generics:tt)*] $ty:ty) => { $crate::number::vector::crosses!(@ [$($generics)*] $ty, Spatial, Self, spatial_cross); };
    (@ [$($generics:tt)*] $ty:ty, $kind:ident, $output:ty, $cross:ident) => {
        impl<$($generics)*> $crate::number::vector::$kind for $ty {}

        impl<$($generics)*> $crate::number::vector::Cross for $ty {
            type Crossed = $output;
            #[inline]
            fn cross_product(self, other: Self) -> $output { $crate::number::vector::$cross(self, other) }
        }
    };
}
pub(crate) use crosses;

/// Lets a [`Vector`] be interpolated.
macro_rules! interpolates {
    ([$($generics:tt)*] $ty:ty) => {
        impl<$($generics)*> $crate::number::Lerp for $ty {
            type Fraction = <Self as Elements>::Scalar;
            #[inline]
            fn __between(self, other: Self, t: Self::Fraction) -> Self {
                $crate::number::vector::from_fn(|i| $crate::Number::__lerp(self.component(i), other.component(i), t))
            }
        }
    };
}
pub(crate) use interpolates;
