//! The geometry of points that hold a vector.

use super::point::Point;
use super::quantity::Quantity;
use crate::dimension::Dimension;
use crate::dimension::names::Angle;
use crate::number::vector::{Planar, Spatial, Vector};
use core::ops::Mul;

impl<D: Dimension, V: Vector, O> Point<D, V, O> {
    /// The length of the straight line to another position.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let at = |x: f64, y: f64| Point::from_absolute(nalgebra::Vector2::new(x, y) * unit!("m"));
    /// assert_eq!(at(1.0, 1.0).distance_to(at(4.0, 5.0)), unit!(5 "m"));
    /// ```
    #[inline]
    #[must_use]
    pub fn distance_to(self, other: Self) -> Quantity<D, V::Scalar> {
        (other - self).norm()
    }

    /// Applies a rotation of the vector's own crate, such as a quaternion or a matrix, around a centre.
    /// For the origin as the centre, give `Point::default()`.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let at = |x: f64, y: f64| Point::from_absolute(nalgebra::Vector2::new(x, y) * unit!("m"));
    /// let half_turn = nalgebra::Matrix2::new(-1.0, 0.0, 0.0, -1.0);
    /// assert_eq!(at(3.0, 1.0).rotate_by(at(2.0, 1.0), half_turn), at(1.0, 1.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn rotate_by<R: Mul<V, Output = V>>(self, centre: Self, rotation: R) -> Self {
        Self::at(centre.0 + (self.0 - centre.0).rotate_by(rotation))
    }

    /// Turns it anticlockwise around a centre, in the plane.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # #[cfg(feature = "nalgebra")] {
    /// # use nalgebra::{Vector2, Vector3};
    /// let [centre, place] = [1.0, 3.0].map(|x| Point::from_absolute(Vector2::new(x, 0.0) * unit!("m")));
    /// let turned = place.rotate(centre, unit!(180 "deg"));
    /// assert_eq!(turned.absolute().x(), unit!(-1 "m"));
    /// # }
    /// ```
    #[inline]
    #[must_use]
    pub fn rotate(self, centre: Self, angle: Quantity<Angle, V::Scalar>) -> Self
    where
        V: Planar,
    {
        Self::at(centre.0 + (self.0 - centre.0).rotate(angle))
    }

    /// Turns it about an axis through a centre, by the right-hand rule.
    #[inline]
    #[must_use]
    pub fn rotate_about(self, centre: Self, axis: V, angle: Quantity<Angle, V::Scalar>) -> Self
    where
        V: Spatial,
    {
        Self::at(centre.0 + (self.0 - centre.0).rotate_about(axis, angle))
    }
}

macro_rules! components {
    ($($get:ident $with:ident $nth:literal $($bound:ident)?;)*) => {$(
        #[doc = concat!("How far it lies from its origin along the ", $nth, " axis.")]
        #[inline]
        #[must_use]
        pub fn $get(self) -> Quantity<D, V::Scalar> $(where V: $bound)? {
            self.0.$get()
        }

        #[doc = concat!("The same position, moved to this distance along the ", $nth, " axis.")]
        #[inline]
        #[must_use]
        pub fn $with(self, distance: Quantity<D, V::Scalar>) -> Self $(where V: $bound)? {
            Self::at(self.0.$with(distance))
        }
    )*};
}

impl<D: Dimension, V: Vector, O> Point<D, V, O> {
    components!(x with_x "first"; y with_y "second"; z with_z "third" Spatial;);

    /// How far it lies from its origin along an axis, if it has that one.
    #[inline]
    #[must_use]
    pub fn component(self, index: usize) -> Option<Quantity<D, V::Scalar>> {
        self.0.component(index)
    }

    /// Moves by the given distance towards a target, and never past it.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let at = |x: f64, y: f64| Point::from_absolute(nalgebra::Vector2::new(x, y) * unit!("m"));
    /// assert_eq!(at(0.0, 0.0).move_towards(at(0.0, 3.0), unit!(5 "m")), at(0.0, 3.0));
    /// ```
    #[must_use]
    pub fn move_towards(self, target: Self, distance: Quantity<D, V::Scalar>) -> Self {
        Self::at(self.0.move_towards(target.0, distance))
    }
}
