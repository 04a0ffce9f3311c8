//! The one route between two scales, for floats, integers and durations.

#[cfg(any(feature = "std", feature = "libm"))]
pub mod curve;
mod route;

pub use route::Route;
