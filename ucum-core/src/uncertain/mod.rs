//! A measurement: a value, a unit and an uncertainty, which keeps its correlations through any formula.
//!
//! [`Uncertain`] is a number type, so a quantity or a point holds it, and any function that is generic over
//! [`Real`](crate::Real) takes it.
//!
//! ```
//! use ucum_core::{prelude::*, uncertain::Uncertain};
//!
//! let length = unit!(93.6 +- 0.1 "cm");
//! let period: Quantity<Time, Uncertain> = "1.942(4) s".parse()?;
//! let g = unit!("4.[pi]2") * length / period.powi::<2>();
//!
//! assert_eq!(format!("{g}, or {g:#}"), "9.798 ± 0.042 m/s2, or 9.798(42) m/s2");
//! assert_eq!(format!("{:.3}", g.contribution_of(period).unwrap()), "0.040 m/s2");
//! assert_eq!((length - length).deviation(), Some(unit!(0 "m")));
//! # Ok::<(), ucum_core::Error>(())
//! ```
//!
//! | To make one from | Use |
//! |---|---|
//! | a value and its standard deviation | `+-` in [`unit!`](crate::unit), text, or [`with_deviation`](crate::Quantity::with_deviation) |
//! | a value and its limits | [`with_half_width`](crate::Quantity::with_half_width) |
//! | repeated readings | [`mean`] |
//! | several results | [`weighted_mean`] |
//! | inputs that vary together | [`correlated`] |
//! | an exact value, for a sum | [`lift`](crate::Quantity::lift). In a product it needs nothing |
//!
//! Each evaluation of `+-`, and each parsing of a text, is a new independent *source*. So make an input once, and copy it. A value that serde stores keeps its sources.
//!
//! Propagation is of the first order, as in the GUM. Where a formula bends too much within the deviation for that, as the
//! square of 0 ± 1 does, the deviation is unknown. Comparisons look at the values alone.
//!
//! Sources are numbered by one counter, so this module needs 64-bit atomics. It also needs the feature `std` or `libm`.

mod budget;
mod functions;
pub(crate) mod inputs;
mod number;
mod probes;
#[cfg(feature = "text")]
pub(crate) mod read;
mod results;
mod write;

pub use inputs::{Inputs, Nominal, correlated, mean, weighted_mean};
pub use number::Uncertain;
pub use results::Measurement;
