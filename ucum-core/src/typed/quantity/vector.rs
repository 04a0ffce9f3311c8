//! The geometry of quantities that hold a vector, whichever crate it is from.

use super::Quantity;
use crate::dimension::names::Angle;
use crate::dimension::{Dimension, Product, assert_distinct};
use crate::number::vector::{
    Cross, Normed, Planar, Spatial, Vector, dot, from_fn, norm, normalized, planar_cross,
    spatial_cross,
};
use crate::number::{Elements, Number, Real, magnitude};
use core::ops::Mul;

type Turn<V> = Quantity<Angle, <V as Elements>::Scalar>;

/// These take a vector or a matrix of any size. One of a dynamic size is not `Copy`, so to keep it,
/// call them on its `as_view()`.
impl<D: Dimension, V: Normed> Quantity<D, V> {
    /// One component, or `None` past the last. A matrix is counted down each column in turn.
    #[inline]
    #[must_use]
    pub fn component(self, index: usize) -> Option<Quantity<D, V::Scalar>> {
        let [rows, columns] = self.value.extent();
        (index < rows * columns).then(|| Quantity::holding(self.value.component(index)))
    }

    /// The dot product.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use nalgebra::Vector2;
    ///
    /// let (force, path) = (Vector2::new(3.0, 4.0) * unit!("N"), Vector2::new(2.0, 0.0) * unit!("m"));
    /// assert_eq!(force.dot(path), unit!(6 "J"));
    /// ```
    ///
    /// # Panics
    ///
    /// If the two have a dynamic size, and their shapes differ.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn dot<E: Dimension>(self, other: Quantity<E, V>) -> Quantity<Product<D, E>, V::Scalar> {
        assert_distinct::<D, E>();
        Quantity::holding(dot(&self.value, &other.value))
    }

    /// The length. For a matrix it is the Frobenius norm.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let velocity = |x: f64, y: f64| nalgebra::Vector2::new(x, y) * unit!("m/s");
    /// assert_eq!(velocity(3.0, 4.0).norm(), unit!(5 "m/s"));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn norm(self) -> Quantity<D, V::Scalar> {
        Quantity::holding(norm(&self.value))
    }

    /// The square of the length.
    #[inline(always)]
    #[must_use]
    #[doc(alias = "length_squared")]
    pub fn norm_squared(self) -> Quantity<Product<D, D>, V::Scalar> {
        Quantity::holding(dot(&self.value, &self.value))
    }

    /// The sum of the magnitudes of the components.
    #[must_use]
    pub fn norm_l1(self) -> Quantity<D, V::Scalar> {
        let magnitudes = self.value.components().map(magnitude);
        Quantity::holding(magnitudes.fold(Number::from_f64(0.0), |sum, each| sum + each))
    }

    /// The largest magnitude of a component. It is NaN if any is.
    #[must_use]
    pub fn norm_max(self) -> Quantity<D, V::Scalar> {
        let zero: V::Scalar = Number::from_f64(0.0);
        let larger = |most: V::Scalar, each: V::Scalar| {
            if each > most || each.partial_cmp(&zero).is_none() { each } else { most }
        };
        Quantity::holding(self.value.components().map(magnitude).fold(zero, larger))
    }
}

impl<D: Dimension, V: Vector> Quantity<D, V> {
    /// The first component.
    #[inline]
    #[must_use]
    pub fn x(self) -> Quantity<D, V::Scalar> {
        Quantity::holding(self.value.component(0))
    }

    /// The second component.
    #[inline]
    #[must_use]
    pub fn y(self) -> Quantity<D, V::Scalar> {
        const { assert!(V::COUNT > 1, "this vector has no second component") };
        Quantity::holding(self.value.component(1))
    }

    /// The cross product: a vector in space, and a scalar in the plane. It has no angle, so a
    /// torque is `r.cross(f).with_angle::<Torque>()`.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # #[cfg(feature = "nalgebra")] {
    /// # use nalgebra::{Vector2, Vector3};
    /// let (arm, force) = (Vector3::x() * unit!(2 "m"), Vector3::y() * unit!(3 "N"));
    /// assert_eq!(arm.cross(force).with_angle::<Torque>().z(), unit!(6 "N.m/rad"));
    /// # }
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "perp_dot")]
    pub fn cross<E: Dimension>(self, other: Quantity<E, V>) -> Quantity<Product<D, E>, V::Crossed>
    where
        V: Cross,
    {
        assert_distinct::<D, E>();
        Quantity::holding(self.value.cross_product(other.value))
    }

    /// The bare vector of length 1 that points the same way, or `None` if the length is zero or
    /// not finite.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # #[cfg(feature = "nalgebra")] {
    /// # use nalgebra::{Vector2, Vector3};
    /// assert_eq!((Vector2::new(3.0, 4.0) * unit!("m/s")).direction(), Some(Vector2::new(0.6, 0.8)));
    /// # }
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "normalize", alias = "try_normalize")]
    pub fn direction(self) -> Option<V> {
        normalized(self.value)
    }

    /// The angle to another vector, from 0 to π. It is NaN if either has no direction.
    ///
    /// It has no sign, unlike glam's `angle_to`. For that, use [`signed_angle_to`](Self::signed_angle_to)
    /// in the plane, or [`signed_angle_about`](Self::signed_angle_about) in space.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let velocity = |x: f64, y: f64| nalgebra::Vector2::new(x, y) * unit!("m/s");
    /// assert_eq!(velocity(1.0, 0.0).angle_to(velocity(0.0, -2.0)), unit!(90 "deg"));
    /// ```
    #[must_use]
    pub fn angle_to<E>(self, other: Quantity<E, V>) -> Turn<V> {
        // Unlike the inverse cosine of the dot product, this keeps its precision near 0 and π.
        let angle = normalized(self.value).zip(normalized(other.value)).map(|(a, b)| {
            let chord = |sign: f64| {
                norm::<V>(&from_fn(|i| {
                    a.component(i) + <V::Scalar>::from_f64(sign) * b.component(i)
                }))
            };
            <V::Scalar>::from_f64(2.0) * chord(-1.0).atan2(chord(1.0))
        });
        Quantity::holding(angle.unwrap_or(Number::from_f64(f64::NAN)))
    }

    /// Applies a rotation of the vector's own crate. A quaternion or a rotation type can also be
    /// applied with `*`, but a bare matrix only in this way.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # #[cfg(feature = "nalgebra")] {
    /// # use nalgebra::{Vector2, Vector3};
    /// let quarter_turn = nalgebra::Matrix2::new(0.0, -1.0, 1.0, 0.0);
    /// assert_eq!((Vector2::x() * unit!("m")).rotate_by(quarter_turn).y(), unit!("m"));
    /// # }
    /// ```
    #[inline]
    #[must_use]
    pub fn rotate_by<R: Mul<V, Output = V>>(self, rotation: R) -> Self {
        Self::holding(rotation * self.value)
    }
}

impl<D: Dimension, V: Planar> Quantity<D, V> {
    /// A vector from its components.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let offset = Quantity::<Length, nalgebra::Vector2<f64>>::from_xy(unit!(3 "m"), unit!(400 "cm"));
    /// assert_eq!(offset.norm(), unit!(5 "m"));
    /// ```
    #[inline]
    pub fn from_xy(x: Quantity<D, V::Scalar>, y: Quantity<D, V::Scalar>) -> Self {
        Self::holding(from_fn(|i| [x, y][i].value))
    }

    /// A vector from its length and its angle, anticlockwise from the x axis.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let offset = Quantity::<Length, nalgebra::Vector2<f64>>::from_polar(unit!(2 "m"), unit!(90 "deg"));
    /// assert_eq!(offset.y(), unit!(2 "m"));
    /// ```
    #[inline]
    pub fn from_polar(radius: Quantity<D, V::Scalar>, angle: Turn<V>) -> Self {
        Self::from_xy(radius * angle.cos(), radius * angle.sin())
    }

    /// Its length, and its angle from -π to π.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let velocity = |x: f64, y: f64| nalgebra::Vector2::new(x, y) * unit!("m/s");
    /// assert_eq!(velocity(0.0, 2.0).to_polar(), (unit!(2 "m/s"), unit!(90 "deg")));
    /// ```
    #[inline]
    #[must_use]
    pub fn to_polar(self) -> (Quantity<D, V::Scalar>, Turn<V>) {
        (self.norm(), self.y().atan2(self.x()))
    }

    /// The turn that takes its direction to another vector's, from -π to π. Anticlockwise is positive,
    /// as for glam's `angle_to`. It is NaN if either has no direction.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # #[cfg(feature = "nalgebra")] {
    /// # use nalgebra::{Vector2, Vector3};
    /// let (east, south) = (Vector2::x() * unit!("m"), -Vector2::y() * unit!("m"));
    /// assert_eq!(east.signed_angle_to(south), unit!(-90 "deg"));
    /// # }
    /// ```
    #[must_use]
    pub fn signed_angle_to<E>(self, other: Quantity<E, V>) -> Turn<V> {
        let both = normalized(self.value).zip(normalized(other.value));
        let angle = both.map(|(a, b)| planar_cross(a, b).atan2(dot(&a, &b)));
        Quantity::holding(angle.unwrap_or(Number::from_f64(f64::NAN)))
    }

    /// Turns it anticlockwise.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let velocity = |x: f64, y: f64| nalgebra::Vector2::new(x, y) * unit!("m/s");
    /// assert_eq!(velocity(2.0, 0.0).rotate(unit!(90 "deg")).y(), unit!(2 "m/s"));
    /// ```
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
        Self::holding(from_fn(|i| [x, y, z][i].value))
    }

    /// The third component.
    #[inline]
    #[must_use]
    pub fn z(self) -> Quantity<D, V::Scalar> {
        Quantity::holding(self.value.component(2))
    }

    /// A vector from its length, its angle down from the z axis, and its angle round from the x axis.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # #[cfg(feature = "nalgebra")] {
    /// # use nalgebra::{Vector2, Vector3};
    /// let up = Quantity::<Length, Vector3<f64>>::from_spherical(unit!(2 "m"), unit!(0 "deg"), unit!(45 "deg"));
    /// assert_eq!(up.z(), unit!(2 "m"));
    /// # }
    /// ```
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
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let offset = nalgebra::Vector3::y() * unit!(2 "m");
    /// assert_eq!(offset.to_spherical(), (unit!(2 "m"), unit!(90 "deg"), unit!(90 "deg")));
    /// ```
    #[inline]
    #[must_use]
    pub fn to_spherical(self) -> (Quantity<D, V::Scalar>, Turn<V>, Turn<V>) {
        (self.norm(), self.x().hypot(self.y()).atan2(self.z()), self.y().atan2(self.x()))
    }

    /// The turn about an axis that takes this vector towards another, from -π to π by the right-hand
    /// rule. Both are seen along the axis, so what they have in its direction plays no part. It is NaN
    /// if either lies along the axis, or if the axis has no direction.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use nalgebra::Vector3;
    ///
    /// let (east, north) = (Vector3::x() * unit!("m"), Vector3::y() * unit!("m"));
    /// assert_eq!(north.signed_angle_about(east, Vector3::z()), unit!(-90 "deg"));
    /// ```
    #[must_use]
    pub fn signed_angle_about<E>(self, other: Quantity<E, V>, axis: V) -> Turn<V> {
        let angle = normalized(axis).and_then(|axis| {
            let [a, b] = [self.value, other.value].map(|vector| {
                let across = spatial_cross(axis, normalized(vector)?);
                // For a vector along the axis, the perpendicular part is only rounding error. Adding it to this number
                // then changes nothing.
                let large: V::Scalar = Number::from_f64(8.0);
                normalized(across).filter(|_| large + norm(&across) > large)
            });
            Some(dot(&spatial_cross(a?, b?), &axis).atan2(dot(&a?, &b?)))
        });
        Quantity::holding(angle.unwrap_or(Number::from_f64(f64::NAN)))
    }

    /// Turns it about an axis of any length, by the right-hand rule. An axis with no direction
    /// gives NaN.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # #[cfg(feature = "nalgebra")] {
    /// # use nalgebra::{Vector2, Vector3};
    /// let turned = (Vector3::x() * unit!("m")).rotate_about(Vector3::z(), unit!(90 "deg"));
    /// assert_eq!(turned.within(unit!(1 "nm")), Vector3::y() * unit!("m"));
    /// # }
    /// ```
    #[must_use]
    pub fn rotate_about(self, axis: V, angle: Turn<V>) -> Self {
        let axis = normalized(axis).unwrap_or(from_fn(|_| Number::from_f64(f64::NAN)));
        let ((sin, cos), across) = (angle.sin_cos(), spatial_cross(axis, self.value));
        let along = dot(&axis, &self.value) * (<V::Scalar>::from_f64(1.0) - cos);
        Self::holding(from_fn(|i| {
            self.value.component(i) * cos + across.component(i) * sin + axis.component(i) * along
        }))
    }
}

/// A vector from its typed components. With another number of them, `cargo build` fails.
impl<D, V: Vector, const N: usize> From<[Quantity<D, V::Scalar>; N]> for Quantity<D, V> {
    #[inline]
    fn from(components: [Quantity<D, V::Scalar>; N]) -> Self {
        const { assert!(V::COUNT == N, "the array and the vector have different lengths") };
        Self::holding(from_fn(|index| components[index].value))
    }
}

/// The typed components of a vector. With another number of them, `cargo build` fails.
impl<D, V: Vector, const N: usize> From<Quantity<D, V>> for [Quantity<D, V::Scalar>; N] {
    #[inline]
    fn from(vector: Quantity<D, V>) -> Self {
        const { assert!(V::COUNT == N, "the array and the vector have different lengths") };
        core::array::from_fn(|index| Quantity::holding(vector.value.component(index)))
    }
}
