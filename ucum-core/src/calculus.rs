//! Derivatives of a function of one quantity, each with its right dimension. It needs the feature `num-dual`.
//!
//! Write the function for any number type. It is called once, with a dual number, so the derivative is exact to rounding.
//!
//! ```
//! use ucum_core::calculus::{derivative, second_derivative};
//! use ucum_core::{Real, prelude::*};
//!
//! fn spring<V: Real>(x: Quantity<Length, V>) -> Quantity<Energy, V> {
//!     unit!(20 "N/m").lift::<V>() * x * x
//! }
//!
//! let force: Quantity<Force> = -derivative(spring, unit!(50 "cm"));
//! let stiffness: Quantity<Stiffness> = second_derivative(spring, unit!(0 "m"));
//! assert_eq!((force, stiffness), (unit!(-20 "N"), unit!(40 "N/m")));
//! ```
//!
//! For a function of a whole state, [`linear::jacobian`](crate::linear::jacobian) gives every partial derivative.

use crate::dimension::names::Dimensionless;
use crate::dimension::{Dimension, Quotient};
use crate::linear::Scalar;
use crate::number::{Float, Lift, Number};
use crate::typed::{point::Point, quantity::Quantity};
use num_dual::{Dual, Dual2, DualNum};

/// A number that a derivative can be taken at: `f32`, `f64`, or the dual number of an outer derivative. It is sealed.
///
/// A function that takes a derivative, and is itself to be differentiated, has this bound.
#[diagnostic::on_unimplemented(
    message = "a derivative cannot be taken at a `{Self}`",
    note = "a type parameter needs the bound `ucum_core::calculus::Derivable`"
)]
pub trait Derivable:
    Scalar + Lift<<Self as Derivable>::Dual> + Lift<<Self as Derivable>::Dual2>
{
    /// The number that [`derivative`] calls the function with.
    type Dual: Derivable;
    /// The number that [`second_derivative`] calls the function with.
    type Dual2: Derivable;
    #[doc(hidden)]
    fn first(self, function: impl FnOnce(Self::Dual) -> Self::Dual) -> Self;
    #[doc(hidden)]
    fn second(self, function: impl FnOnce(Self::Dual2) -> Self::Dual2) -> Self;
}

macro_rules! derivable {
    ($([$($generics:tt)*] $ty:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Derivable for $ty {
            type Dual = Dual<Self>;
            type Dual2 = Dual2<Self>;

            #[inline]
            fn first(self, function: impl FnOnce(Dual<Self>) -> Dual<Self>) -> Self {
                function(Dual::from_re(self).derivative()).eps
            }

            #[inline]
            fn second(self, function: impl FnOnce(Dual2<Self>) -> Dual2<Self>) -> Self {
                function(Dual2::from_re(self).derivative()).v2
            }
        }
    )*};
}

macro_rules! lifts {
    ($([$($generics:tt)*] $ty:ty;)*) => {
        derivable!($([$($generics)*] $ty;)*);
        $(lifts!(@ [$($generics)*] $ty: Dual); lifts!(@ [$($generics)*] $ty: Dual2);)*
    };
    (@ [$($generics:tt)*] $ty:ty: $dual:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Lift<$dual<Self>> for $ty {
            #[inline]
            fn lifted(self) -> $dual<Self> { $dual::from_re(self) }
        }
    };
}

// An `f64` lifts to every number already.
derivable!([] f64;);
lifts! {
    [] f32;
    [T: DualNum<Primitive: Float> + Copy + Send + Sync] Dual<T>;
    [T: DualNum<Primitive: Float> + Copy + Send + Sync] Dual2<T>;
}

/// The argument or the result of a function that is differentiated: a quantity, a point or a bare number. It is sealed.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a quantity, a point or a number")]
pub trait Variable {
    /// Its dimension.
    type Dimension: Dimension;
    /// Its number type.
    type Number;
    /// The same with another number type.
    type With<W>;
    #[doc(hidden)]
    fn number(self) -> Self::Number;
    #[doc(hidden)]
    fn with<W>(number: W) -> Self::With<W>;
}

macro_rules! variables {
    ($([$($generics:tt)*] $ty:ty, $dimension:ty, $with:ty, |$own:ident| $held:expr, $new:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<V: Number, $($generics)*> Variable for $ty {
            type Dimension = $dimension;
            type Number = V;
            type With<W> = $with;

            #[inline]
            fn number(self) -> V { let $own = self; $held }

            #[inline]
            fn with<W>(number: W) -> $with { $new(number) }
        }
    )*};
}

variables! {
    [] V, Dimensionless, W, |number| number, core::convert::identity;
    [D: Dimension] Quantity<D, V>, D, Quantity<D, W>, |quantity| quantity.value, Quantity::holding;
    [D: Dimension, O] Point<D, V, O>, D, Point<D, W, O>, |point| point.0.value, Point::holding;
}

/// The derivative of a function at one value of its argument.
///
/// Inside the function, [`lift`](Quantity::lift) makes a constant of any other variable. Derivatives nest, for a mixed partial:
///
/// ```
/// # use ucum_core::{calculus::derivative, prelude::*};
/// fn flux<V: ucum_core::Real>(x: Quantity<Length, V>, t: Quantity<Time, V>) -> Quantity<KinematicViscosity, V> {
///     x * x / t
/// }
///
/// let (x, t) = (unit!(3 "m"), unit!(2 "s"));
/// let mixed = derivative(|t| derivative(|x| flux(x, t.lift()), x.lift()), t);
/// assert_eq!(mixed, unit!(-1.5 "m/s2"));
/// ```
#[inline]
pub fn derivative<X: Variable<Number = V>, Y: Variable<Number = V::Dual>, V: Derivable>(
    function: impl FnOnce(X::With<V::Dual>) -> Y,
    at: X,
) -> Quantity<Quotient<Y::Dimension, X::Dimension>, V> {
    Quantity::holding(at.number().first(|x| function(X::with(x)).number()))
}

/// The second derivative of a function at one value of its argument. It is used as [`derivative`] is.
#[inline]
#[allow(clippy::type_complexity, reason = "an alias would hide the result from the reader")]
pub fn second_derivative<X: Variable<Number = V>, Y: Variable<Number = V::Dual2>, V: Derivable>(
    function: impl FnOnce(X::With<V::Dual2>) -> Y,
    at: X,
) -> Quantity<Quotient<Quotient<Y::Dimension, X::Dimension>, X::Dimension>, V> {
    Quantity::holding(at.number().second(|x| function(X::with(x)).number()))
}
