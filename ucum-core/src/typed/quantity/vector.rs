//! The geometry of quantities that hold a vector, whichever crate it is from.

use super::Quantity;
use crate::dimension::names::Angle;
use crate::dimension::{Dimension, Product, assert_distinct};
use crate::number::{Components, Intrinsics, Number, Real};
use core::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

/// A vector of floats from `nalgebra` (2 to 6 components) or `glam` (2 or 3). It is sealed.
pub trait Vector:
    Components<Scalar: Real>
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
pub trait Planar: Cross<Crossed = <Self as Components>::Scalar> {}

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
fn from_fn<V: Vector>(component: impl Fn(usize) -> V::Scalar) -> V {
    let mut vector = V::ZEROS;
    (0..V::SHAPE.count()).for_each(|index| vector.set_component(index, component(index)));
    vector
}

#[inline]
fn dot<V: Vector>(a: V, b: V) -> V::Scalar {
    (1..V::SHAPE.count())
        .fold(a.component(0) * b.component(0), |sum, i| sum + a.component(i) * b.component(i))
}

/// Squares leave the range long before the components do, as in `f32` at astronomical distances.
#[inline]
fn norm<V: Vector>(vector: V) -> V::Scalar {
    let squared = dot(vector, vector);
    if <V::Scalar>::WIDTH.is_normal(squared.widened()) {
        squared.sqrt()
    } else {
        vector.components().fold(Intrinsics::POSITIVE_ZERO, Real::hypot)
    }
}

#[inline]
fn normalized<V: Vector>(vector: V) -> Option<V> {
    let length = norm(vector);
    (length.widened().is_finite() && length.widened() > 0.0)
        .then(|| vector.map_components(|component| component / length))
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

/// Declares a foreign type a vector. It must have `Index<usize>`.
macro_rules! vector {
    ($ty:ty, $scalar:ty, $count:tt, $zeros:expr) => {
        impl $crate::typed::quantity::vector::Vector for $ty {}
        $crate::typed::quantity::vector::vector!(@$count $ty, $scalar);

        impl $crate::number::Components for $ty {
            type Scalar = $scalar;
            const SHAPE: $crate::number::Shape = $crate::number::Shape::List($count);
            const ZEROS: Self = $zeros;

            #[inline]
            fn component(&self, index: usize) -> $scalar { self[index] }
            #[inline]
            fn set_component(&mut self, index: usize, value: $scalar) { self[index] = value; }
        }
    };
    (@2 $ty:ty, $scalar:ty) => { $crate::typed::quantity::vector::vector!(@cross $ty, Planar, $scalar, planar_cross); };
    (@3 $ty:ty, $scalar:ty) => { $crate::typed::quantity::vector::vector!(@cross $ty, Spatial, Self, spatial_cross); };
    (@cross $ty:ty, $kind:ident, $output:ty, $cross:ident) => {
        impl $crate::typed::quantity::vector::$kind for $ty {}

        impl $crate::typed::quantity::vector::Cross for $ty {
            type Crossed = $output;
            #[inline]
            fn cross_product(self, other: Self) -> $output { $crate::typed::quantity::vector::$cross(self, other) }
        }
    };
    (@$count:literal $ty:ty, $scalar:ty) => {};
}
pub(crate) use vector;

type Turn<V> = Quantity<Angle, <V as Components>::Scalar>;

impl<D: Dimension, V: Vector> Quantity<D, V> {
    /// One component, or `None` past the last.
    #[inline]
    #[must_use]
    pub fn component(self, index: usize) -> Option<Quantity<D, V::Scalar>> {
        self.value.components().nth(index).map(Quantity::from_si)
    }

    /// The first component.
    #[inline]
    #[must_use]
    pub fn x(self) -> Quantity<D, V::Scalar> {
        Quantity::from_si(self.value.component(0))
    }

    /// The second component.
    #[inline]
    #[must_use]
    pub fn y(self) -> Quantity<D, V::Scalar> {
        Quantity::from_si(self.value.component(1))
    }

    /// The dot product.
    #[inline]
    #[must_use]
    pub fn dot<E: Dimension>(self, other: Quantity<E, V>) -> Quantity<Product<D, E>, V::Scalar> {
        assert_distinct::<D, E>();
        Quantity::from_si(dot(self.value, other.value))
    }

    /// The cross product: a vector in space, and a scalar in the plane. It has no angle, so a
    /// torque is `r.cross(f).with_angle::<Torque>()`.
    #[inline]
    #[must_use]
    pub fn cross<E: Dimension>(self, other: Quantity<E, V>) -> Quantity<Product<D, E>, V::Crossed>
    where
        V: Cross,
    {
        assert_distinct::<D, E>();
        Quantity::from_si(self.value.cross_product(other.value))
    }

    /// The length.
    #[inline]
    #[must_use]
    pub fn norm(self) -> Quantity<D, V::Scalar> {
        Quantity::from_si(norm(self.value))
    }

    /// The square of the length.
    #[inline]
    #[must_use]
    pub fn norm_squared(self) -> Quantity<Product<D, D>, V::Scalar> {
        self.dot(self)
    }

    /// The bare vector of length 1 that points the same way, or `None` if the length is zero or
    /// not finite.
    #[inline]
    #[must_use]
    pub fn direction(self) -> Option<V> {
        normalized(self.value)
    }

    /// The angle to another vector, from 0 to π. It is NaN if either has no direction.
    #[must_use]
    pub fn angle_to<E>(self, other: Quantity<E, V>) -> Turn<V> {
        // Unlike the inverse cosine of the dot product, this keeps its precision near 0 and π.
        let angle = normalized(self.value).zip(normalized(other.value)).map(|(a, b)| {
            let chord = |sign: f64| {
                norm::<V>(from_fn(|i| {
                    a.component(i) + <V::Scalar>::from_f64(sign) * b.component(i)
                }))
            };
            <V::Scalar>::from_f64(2.0) * chord(-1.0).atan2(chord(1.0))
        });
        Quantity::from_si(angle.unwrap_or(Number::from_f64(f64::NAN)))
    }

    /// Applies a rotation of the vector's own crate, such as a quaternion or a matrix.
    #[inline]
    #[must_use]
    pub fn rotate_by<R: Mul<V, Output = V>>(self, rotation: R) -> Self {
        Self::from_si(rotation * self.value)
    }
}

impl<D: Dimension, V: Planar> Quantity<D, V> {
    /// A vector from its components.
    #[inline]
    pub fn from_xy(x: Quantity<D, V::Scalar>, y: Quantity<D, V::Scalar>) -> Self {
        Self::from_si(from_fn(|i| [x, y][i].value))
    }

    /// A vector from its length and its angle, anticlockwise from the x axis.
    #[inline]
    pub fn from_polar(radius: Quantity<D, V::Scalar>, angle: Turn<V>) -> Self {
        Self::from_xy(radius * angle.cos(), radius * angle.sin())
    }

    /// Its length, and its angle from -π to π.
    #[inline]
    #[must_use]
    pub fn to_polar(self) -> (Quantity<D, V::Scalar>, Turn<V>) {
        (self.norm(), self.y().atan2(self.x()))
    }

    /// Turns it anticlockwise.
    #[inline]
    #[must_use]
    pub fn rotate(self, angle: Turn<V>) -> Self {
        let (sin, cos) = angle.sin_cos();
        Self::from_xy(self.x() * cos - self.y() * sin, self.x() * sin + self.y() * cos)
    }
}

impl<D: Dimension, V: Spatial> Quantity<D, V> {
    /// A vector from its components.
    #[inline]
    pub fn from_xyz(
        x: Quantity<D, V::Scalar>,
        y: Quantity<D, V::Scalar>,
        z: Quantity<D, V::Scalar>,
    ) -> Self {
        Self::from_si(from_fn(|i| [x, y, z][i].value))
    }

    /// The third component.
    #[inline]
    #[must_use]
    pub fn z(self) -> Quantity<D, V::Scalar> {
        Quantity::from_si(self.value.component(2))
    }

    /// A vector from its length, its angle down from the z axis, and its angle round from the x axis.
    #[inline]
    pub fn from_spherical(
        radius: Quantity<D, V::Scalar>,
        polar: Turn<V>,
        azimuth: Turn<V>,
    ) -> Self {
        let flat = radius * polar.sin();
        Self::from_xyz(flat * azimuth.cos(), flat * azimuth.sin(), radius * polar.cos())
    }

    /// Its length, its polar angle from 0 to π, and its azimuth from -π to π.
    #[inline]
    #[must_use]
    pub fn to_spherical(self) -> (Quantity<D, V::Scalar>, Turn<V>, Turn<V>) {
        (self.norm(), self.x().hypot(self.y()).atan2(self.z()), self.y().atan2(self.x()))
    }

    /// Turns it about an axis of any length, by the right-hand rule. An axis with no direction
    /// gives NaN.
    #[must_use]
    pub fn rotate_about(self, axis: V, angle: Turn<V>) -> Self {
        let axis = normalized(axis).unwrap_or(from_fn(|_| Number::from_f64(f64::NAN)));
        let ((sin, cos), across) = (angle.sin_cos(), spatial_cross(axis, self.value));
        let along = dot(axis, self.value) * (<V::Scalar>::from_f64(1.0) - cos);
        Self::from_si(from_fn(|i| {
            self.value.component(i) * cos + across.component(i) * sin + axis.component(i) * along
        }))
    }
}
