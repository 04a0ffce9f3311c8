//! Dimensions as types, and their algebra.

pub mod base;
pub mod bel;
pub mod coherent;
pub mod engine;
pub mod kind;
pub mod list;
mod misuse;
pub mod names;
pub mod pow;
pub mod system;

pub use base::Base;
pub use ucum_exact::number::Exponent;

use engine::exponent::{Int, WholePower};
use engine::power::{Raised, RootDegree};
use engine::terms::TypeTerms;
use names::Dimensionless;
use pow::{IsBase, IsDimension};

/// A dimension as a type, such as [`Length`](crate::Length). It is sealed: new bases come from
/// [`base_dimension!`](crate::base_dimension).
///
/// This bound is all that generic code needs in order to compute.
///
/// ```
/// use ucum_core::prelude::*;
///
/// fn rate<D: Dimension>(q: Quantity<D>, t: Quantity<Time>) -> Quantity<Quotient<D, Time>> {
///     q / t
/// }
///
/// let speed: Quantity<Velocity> = rate(unit!(100 "m"), unit!(8 "s"));
/// assert_eq!(speed.to_string(), "12.5 m/s");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a dimension",
    label = "expected a name such as `Length`, or `dim!(\"…\")`"
)]
pub trait Dimension: IsDimension {
    /// The product, which [`Product`] spells.
    type Times<R: Dimension>: Dimension;
    /// The quotient, which [`Quotient`] spells.
    type Per<R: Dimension>: Dimension;
    /// The dimension with its angles left out, which [`WithoutAngle`] spells.
    type WithoutAngle: Dimension;
    /// The dimension with each kind replaced by what it stands for, which [`WithoutKind`] spells.
    type WithoutKind: Dimension;

    // A product dispatches on both sides, so that it stays folded while either is generic.
    #[doc(hidden)]
    type Multiplying<L: Dimension>: Dimension;
    #[doc(hidden)]
    type Dividing<L: Dimension>: Dimension;
    #[doc(hidden)]
    type Power<N: WholePower>: Dimension;
    #[doc(hidden)]
    type Root<N: RootDegree>: Dimension;
}

type Named<T> = <T as TypeTerms>::Named;

#[diagnostic::do_not_recommend]
impl<D: IsDimension> Dimension for D {
    type Times<R: Dimension> = R::Multiplying<D>;
    type Per<R: Dimension> = R::Dividing<D>;
    type WithoutAngle = Named<<D::Terms as TypeTerms>::WithoutAngle>;
    type WithoutKind = Named<<D::Terms as TypeTerms>::WithoutKind>;
    type Multiplying<L: Dimension> = Named<<L::Terms as TypeTerms>::Times<D::Terms>>;
    type Dividing<L: Dimension> = Named<<L::Terms as TypeTerms>::Times<D::Inverse>>;
    type Power<N: WholePower> = Named<Raised<D::Terms, N::Value>>;
    type Root<N: RootDegree> = Named<<D::Terms as TypeTerms>::Root<N>>;
}

/// A dimension that is one base: a fixed one, an arbitrary unit, or one from
/// [`base_dimension!`](crate::base_dimension). It is sealed.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a base dimension")]
pub trait BaseDimension: IsDimension + IsBase {}

#[diagnostic::do_not_recommend]
impl<B: IsDimension + IsBase> BaseDimension for B {}

/// The dimension of `a * b`.
///
/// ```
/// # use ucum_core::prelude::*;
/// let work: Quantity<Product<Force, Length>> = unit!(5 "J");
/// ```
pub type Product<A, B> = <A as Dimension>::Times<B>;
/// The dimension of `a / b`.
///
/// ```
/// # use ucum_core::prelude::*;
/// let speed: Quantity<Quotient<Length, Time>> = unit!(36 "km/h");
/// let named: Quantity<Velocity> = speed;
/// ```
pub type Quotient<A, B> = <A as Dimension>::Per<B>;
/// The dimension of `1.0 / q`.
pub type Reciprocal<D> = Quotient<Dimensionless, D>;
/// The dimension of [`q.powi::<N>()`](crate::Quantity::powi).
pub type Powi<D, const N: i32> = <D as Dimension>::Power<Int<N>>;
/// The dimension of [`q.root::<N>()`](crate::Quantity::root).
pub type Root<D, const N: i32> = <D as Dimension>::Root<Int<N>>;
/// The dimension of [`q.sqrt()`](crate::Quantity::sqrt).
pub type Sqrt<D> = Root<D, 2>;
/// The dimension of [`q.cbrt()`](crate::Quantity::cbrt).
pub type Cbrt<D> = Root<D, 3>;
/// The dimension of [`q.pow_ratio::<N, M>()`](crate::Quantity::pow_ratio).
pub type PowRatio<D, const N: i32, const M: i32> = Powi<Root<D, M>, N>;
/// The dimension of [`q.without_angle()`](crate::Quantity::without_angle).
pub type WithoutAngle<D> = <D as Dimension>::WithoutAngle;
/// The dimension of [`q.without_kind()`](crate::Quantity::without_kind).
pub type WithoutKind<D> = <D as Dimension>::WithoutKind;

/// The unit system of a dimension, or `Si`.
pub type SystemOf<D> = <<D as IsDimension>::Terms as TypeTerms>::System;
/// The dimension `D` as the unit system `Y` has it, for code that is generic over a system. With `Y` known, write its own
/// names, such as `md::Force`.
pub type InSystem<Y, D> = Named<<<D as IsDimension>::Terms as TypeTerms>::Image<Y>>;

pub const fn list<D: Dimension>() -> list::TermList {
    <D::Terms as TypeTerms>::LIST
}

/// Stops the build if a product of `A` and `B` would take two bases for one.
#[inline(always)]
pub const fn assert_distinct<A: Dimension, B: Dimension>() {
    const {
        assert!(
            !list::<A>().collides(list::<B>()),
            "two base dimensions or two unit systems have one key; rename either of them"
        )
    }
}
