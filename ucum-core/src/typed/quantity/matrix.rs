//! What the matrices of every crate have, when all their entries have one dimension.

use super::Quantity;
use crate::dimension::{Dimension, Reciprocal};
use crate::number::vector::{Inverts, Transposes};

impl<D, V: Transposes> Quantity<D, V> {
    /// The transpose.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let column = nalgebra::Vector2::new(3.0, 4.0) * unit!("m");
    /// assert_eq!(column.transpose().shape(), (1, 2));
    /// ```
    #[inline]
    #[must_use]
    pub fn transpose(&self) -> Quantity<D, V::Transposed> {
        Quantity::holding(self.value.transposed_matrix())
    }
}

impl<D: Dimension, V: Inverts> Quantity<D, V> {
    /// The inverse, or `None` if the matrix is singular to within rounding, not finite or not square.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use nalgebra::{Matrix3, Vector3};
    ///
    /// let inertia = Matrix3::from_diagonal(&Vector3::new(1.0, 2.0, 4.0)) * unit!("kg.m2/rad2");
    /// let torque = Vector3::new(0.0, 0.0, 2.0) * unit!("N.m/rad");
    /// let spin_up = inertia.try_inverse().unwrap() * torque;
    /// assert_eq!(spin_up.z(), unit!(0.5 "rad/s2"));
    /// assert_eq!(inertia.solve(&torque), Some(spin_up));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "inverse")]
    pub fn try_inverse(&self) -> Option<Quantity<Reciprocal<D>, V::Inverted>> {
        self.value.inverted_matrix().map(Quantity::holding)
    }
}
