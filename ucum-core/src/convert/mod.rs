//! Converts between two scales. Floats, integers and durations all use this code.

#[cfg(any(feature = "std", feature = "libm"))]
pub mod curve;
mod exact;
pub mod plan;
pub mod rounding;
#[cfg(feature = "text")]
mod route;

pub use exact::{Exact, exactly};
#[cfg(feature = "text")]
pub use route::{Miss, Route};
