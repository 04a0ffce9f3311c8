//! The numbers that a matrix can hold.

use crate::number::{Float, Real};
use core::fmt::Display;
use nalgebra::{ClosedAddAssign, ClosedDivAssign, ClosedMulAssign, ClosedSubAssign, RealField};
use num_traits::{One, Zero};

/// A number that a vector, a matrix or a state can hold: a float, or a dual number.
///
/// Every [`Real`] that has the other traits here is one. This is the bound for a function that
/// works with vector quantities and is to be differentiated.
///
/// ```
/// # use ucum_core::prelude::*;
/// use nalgebra::Vector3;
///
/// fn drag<V: ucum_core::linear::Scalar>(v: Quantity<Velocity, Vector3<V>>) -> Quantity<Force, Vector3<V>> {
///     v * v.norm() * unit!(-0.5 "kg/m").lift::<V>()
/// }
/// assert_eq!(drag(Vector3::x() * unit!(2 "m/s")).x(), unit!(-2 "N"));
/// ```
#[diagnostic::on_unimplemented(
    message = "a matrix or a state cannot hold a `{Self}`",
    note = "use `f64`, `f32` or a dual number; a type parameter needs the bound `ucum_core::linear::Scalar`"
)]
pub trait Scalar:
    Real
    + nalgebra::Scalar
    + Display
    + Send
    + Sync
    + Zero
    + One
    + ClosedAddAssign
    + ClosedSubAssign
    + ClosedMulAssign
    + ClosedDivAssign
{
}

#[diagnostic::do_not_recommend]
impl<T> Scalar for T where
    T: Real
        + nalgebra::Scalar
        + Display
        + Send
        + Sync
        + Zero
        + One
        + ClosedAddAssign
        + ClosedSubAssign
        + ClosedMulAssign
        + ClosedDivAssign
{
}

/// `f32` or `f64`: the numbers whose matrices can be inverted and factored. It is sealed.
#[diagnostic::on_unimplemented(
    message = "only a matrix of `f64` or `f32` has this method, not one of `{Self}`"
)]
pub trait Solvable: Scalar + Float + RealField {}

impl Solvable for f32 {}
impl Solvable for f64 {}
