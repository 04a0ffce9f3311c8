//! The one route between two scales, for floats, integers and durations.

#[cfg(any(feature = "std", feature = "libm"))]
pub mod curve;
mod exact;
mod route;

pub use exact::{Exact, exactly};
pub use route::{Miss, Route};
