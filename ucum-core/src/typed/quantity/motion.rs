//! What games do with vectors: limit, steer, project and reflect them, and change their components. The names are glam's.

use super::Quantity;
use crate::dimension::Dimension;
use crate::number::vector::{Planar, Spatial, Vector, dot, from_fn, norm, normalized};
use crate::number::{Elements, Number};

/// A scalar with the dimension of a vector.
type Along<D, V> = Quantity<D, <V as Elements>::Scalar>;

impl<D: Dimension, V: Vector> Quantity<D, V> {
    /// glam's name for [`norm`](Self::norm).
    #[inline(always)]
    #[must_use]
    pub fn length(self) -> Along<D, V> {
        self.norm()
    }

    /// The same direction, with a length from `min` to `max`. A vector of zeros has no direction, and stays as it is. One that
    /// is not finite has none either, and gives NaN.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let velocity = |x: f64, y: f64| nalgebra::Vector2::new(x, y) * unit!("m/s");
    /// assert_eq!(velocity(0.5, 0.0).clamp_length(unit!(1 "m/s"), unit!(2 "m/s")), velocity(1.0, 0.0));
    /// ```
    ///
    /// # Panics
    ///
    /// If `min` exceeds `max`, or either is NaN.
    #[must_use]
    #[track_caller]
    pub fn clamp_length(self, min: Along<D, V>, max: Along<D, V>) -> Self {
        self.with_length(self.norm().clamp(min, max))
    }

    /// The same direction, with a length of at most `max`. A negative limit counts as zero.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let velocity = |x: f64, y: f64| nalgebra::Vector2::new(x, y) * unit!("m/s");
    /// assert_eq!(velocity(0.0, 8.0).clamp_length_max(unit!(18 "km/h")), velocity(0.0, 5.0));
    /// ```
    #[must_use]
    pub fn clamp_length_max(self, max: Along<D, V>) -> Self {
        self.with_length(self.norm().min(max))
    }

    /// The same direction, with a length of at least `min`, unless it has no direction.
    #[must_use]
    pub fn clamp_length_min(self, min: Along<D, V>) -> Self {
        self.with_length(self.norm().max(min))
    }

    fn with_length(self, length: Along<D, V>) -> Self {
        let size = length.value.__max(Number::from_f64(0.0));
        match normalized(self.value).filter(|_| length != self.norm()) {
            Some(direction) => Self::holding(direction.map_components(|part| part * size)),
            None if length != self.norm() && self.norm().value != Number::from_f64(0.0) => {
                Self::holding(from_fn(|_| Number::from_f64(f64::NAN)))
            }
            None => self,
        }
    }

    /// Moves by the given distance towards a target, and never past it. A negative distance moves away.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let velocity = |x: f64, y: f64| nalgebra::Vector2::new(x, y) * unit!("m/s");
    /// assert_eq!(velocity(1.0, 0.0).move_towards(velocity(9.0, 0.0), unit!(2 "m/s")), velocity(3.0, 0.0));
    /// ```
    #[must_use]
    pub fn move_towards(self, target: Self, distance: Along<D, V>) -> Self {
        let gap: V = from_fn(|i| target.value.component(i) - self.value.component(i));
        let length = norm(&gap);
        if length <= distance.value || length == Number::from_f64(0.0) {
            return target;
        }
        self.plus(gap, distance.value / length)
    }

    /// Its component along a bare direction, such as [`direction`](Self::direction) gives. The length of that plays no
    /// part, but if it is zero the result is NaN.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let velocity = |x: f64, y: f64| nalgebra::Vector2::new(x, y) * unit!("m/s");
    /// assert_eq!(velocity(3.0, 4.0).along(nalgebra::Vector2::y()), unit!(4 "m/s"));
    /// ```
    #[inline]
    #[must_use]
    pub fn along(self, direction: V) -> Along<D, V> {
        Quantity::holding(self.shadow(direction).1)
    }

    /// Its part that is parallel to another vector, of any dimension.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let velocity = |x: f64, y: f64| nalgebra::Vector2::new(x, y) * unit!("m/s");
    /// let rail = nalgebra::Vector2::x() * unit!(2 "m");
    /// assert_eq!(velocity(3.0, 4.0).project_onto(rail), velocity(3.0, 0.0));
    /// ```
    #[must_use]
    pub fn project_onto<E>(self, other: Quantity<E, V>) -> Self {
        let (direction, size) = self.shadow(other.value);
        Self::holding(direction.map_components(|part| part * size))
    }

    /// Its part that is perpendicular to another vector, of any dimension.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let velocity = |x: f64, y: f64| nalgebra::Vector2::new(x, y) * unit!("m/s");
    /// let rail = nalgebra::Vector2::x() * unit!(2 "m");
    /// assert_eq!(velocity(3.0, 4.0).reject_from(rail), velocity(0.0, 4.0));
    /// ```
    #[must_use]
    pub fn reject_from<E>(self, other: Quantity<E, V>) -> Self {
        let (direction, size) = self.shadow(other.value);
        self.plus(direction, -size)
    }

    /// Its mirror image in a surface with this bare normal, as a ball's velocity is after a bounce.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let velocity = |x: f64, y: f64| nalgebra::Vector2::new(x, y) * unit!("m/s");
    /// assert_eq!(velocity(3.0, -4.0).reflect(nalgebra::Vector2::y()), velocity(3.0, 4.0));
    /// ```
    #[must_use]
    pub fn reflect(self, normal: V) -> Self {
        let (direction, size) = self.shadow(normal);
        self.plus(direction, -(size + size))
    }

    /// The direction of a vector, and this one's component along it.
    fn shadow(self, vector: V) -> (V, V::Scalar) {
        let direction = normalized(vector).unwrap_or(from_fn(|_| Number::from_f64(f64::NAN)));
        (direction, dot(&self.value, &direction))
    }

    fn plus(self, vector: V, times: V::Scalar) -> Self {
        Self::holding(from_fn(|i| self.value.component(i) + vector.component(i) * times))
    }

    /// The same with one component replaced, if it has that one.
    #[inline]
    #[must_use]
    pub fn with_component(self, index: usize, component: Along<D, V>) -> Option<Self> {
        (index < V::COUNT).then(|| self.replaced(index, component))
    }

    #[inline]
    fn replaced(mut self, index: usize, component: Along<D, V>) -> Self {
        self.value.set_component(index, component.value);
        self
    }

    /// The same with another first component.
    #[inline]
    #[must_use]
    pub fn with_x(self, x: Along<D, V>) -> Self {
        self.replaced(0, x)
    }

    /// The same with another second component.
    #[inline]
    #[must_use]
    pub fn with_y(self, y: Along<D, V>) -> Self {
        const { assert!(V::COUNT > 1, "this vector has no second component") };
        self.replaced(1, y)
    }

    /// The same with another third component.
    #[inline]
    #[must_use]
    pub fn with_z(self, z: Along<D, V>) -> Self
    where
        V: Spatial,
    {
        self.replaced(2, z)
    }

    /// The vector at a right angle to it, counterclockwise.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let velocity = |x: f64, y: f64| nalgebra::Vector2::new(x, y) * unit!("m/s");
    /// assert_eq!(velocity(3.0, 4.0).perp(), velocity(-4.0, 3.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn perp(self) -> Self
    where
        V: Planar,
    {
        Self::from_xy(-self.y(), self.x())
    }

    /// The lower of each two components, which glam calls `min`. As for floats, a NaN is ignored.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let velocity = |x: f64, y: f64| nalgebra::Vector2::new(x, y) * unit!("m/s");
    /// assert_eq!(velocity(1.0, 4.0).min_by_component(velocity(3.0, 2.0)), velocity(1.0, 2.0));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "inf")]
    pub fn min_by_component(self, other: Self) -> Self {
        Self::holding(from_fn(|i| self.value.component(i).__min(other.value.component(i))))
    }

    /// The higher of each two components, which glam calls `max`.
    #[inline]
    #[must_use]
    #[doc(alias = "sup")]
    pub fn max_by_component(self, other: Self) -> Self {
        Self::holding(from_fn(|i| self.value.component(i).__max(other.value.component(i))))
    }

    /// Its lowest component.
    #[inline]
    #[must_use]
    pub fn min_element(self) -> Along<D, V> {
        Quantity::holding(self.value.components().fold(self.value.component(0), Number::__min))
    }

    /// Its highest component.
    #[inline]
    #[must_use]
    pub fn max_element(self) -> Along<D, V> {
        Quantity::holding(self.value.components().fold(self.value.component(0), Number::__max))
    }
}
