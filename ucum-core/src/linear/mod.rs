//! Vectors and matrices whose entries have different dimensions, with the feature `nalgebra`.
//!
//! A *state* is a struct of quantities with `#[derive(State)]`. A [`Matrix<R, C>`](Matrix) maps the
//! state `C` to the state `R`, and its entries are named by their fields.
//!
//! ```
//! use ucum_core::linear::{Column, Covariance, Matrix, State};
//! use ucum_core::prelude::*;
//!
//! #[derive(Clone, Copy, Debug, State)]
//! struct Track {
//!     position: Quantity<Length>,
//!     speed: Quantity<Velocity>,
//! }
//!
//! // Half a second of steady motion. An entry of any other dimension would not compile.
//! let f = Matrix::<Track, Track>::identity().with(Track::position, Track::speed, unit!(0.5 "s"));
//!
//! let x = Column::from(Track { position: unit!(1 "m"), speed: unit!(4 "m/s") });
//! assert_eq!((f * x).state().position, unit!(3 "m"));
//!
//! let p = Covariance::from_deviations(Track { position: unit!(2 "m"), speed: unit!(1 "m/s") });
//! let later = f * p * f.transpose();
//! assert_eq!(later.get(Track::position, Track::position), unit!(4.25 "m2"));
//! ```
//!
//! The manual's page on matrices builds a Kalman filter from here.

#[cfg(feature = "num-dual")]
mod jacobian;
mod matrix;
pub(crate) mod numerics;
mod ops;
mod scalar;
mod size;
mod solve;
mod space;
pub(crate) mod state;
#[cfg(feature = "serde")]
mod stored;
mod table;

#[cfg(feature = "num-dual")]
pub use jacobian::{jacobian, linearize};
pub use matrix::{Column, Covariance, Matrix};
pub use scalar::{Scalar, Solvable};
pub use solve::least_squares;
pub use space::{Dual, Numbers, One, Plain, Space};
#[allow(unused_imports, reason = "only another vector crate uses it")]
pub(crate) use state::vector_field;
pub use state::{Differentiable, Field, State};

/// Makes a struct of quantities a [`State`](trait@State).
///
/// Each field is a scalar quantity, a vector quantity or another state, and all hold one number
/// type. For each field, the struct gains a constant of the same name and visibility, which is a
/// [`Field`]. A state has at most 64 numbers.
///
/// | Attribute | On | Does |
/// |---|---|---|
/// | `#[state(rename = "name")]` | a field | names its constant, where a method has the field's name |
/// | `#[state(rate = Name)]` | the struct | declares a struct with the same fields, each per second, which converts to a `Column<_, Frequency>`. An inner state's field is such a column |
/// | `#[state(time = md::Time)]` | the struct | makes those rates per a [`system!`](crate::system)'s unit of time |
/// | `#[state(crate = "path")]` | the struct | says where this crate is, if not at `::ucum_core` |
///
/// ```
/// use nalgebra::Vector3;
/// use ucum_core::{linear::State, prelude::*};
///
/// #[derive(Clone, Copy, State)]
/// struct Body<V = f64> {
///     position: Quantity<Length, Vector3<V>>,
///     #[state(rename = "mass_field")]
///     mass: Quantity<Mass, V>,
/// }
/// ```
///
/// If the last type parameter has no bound, or only `Real` or `Scalar`, it is the number, and the
/// struct is [`Differentiable`] too.
pub use ucum_macros::State;
