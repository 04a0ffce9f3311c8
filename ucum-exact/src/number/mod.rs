//! Exact numbers: decimals as written, the factors of units, and rounding once to a float.

mod approximation;
mod big;
mod decimal;
mod exponent;
mod magnitude;
mod rational;
mod rounding;
mod shortest;
mod wide;
mod width;

pub use approximation::Approximation;
pub(crate) use approximation::POWERS_OF_FIVE;
pub use decimal::Decimal;
pub use exponent::Exponent;
pub use magnitude::Magnitude;
pub use rational::{Rational, Remainder};
pub use wide::{checked_mul, gcd};
pub use width::Width;
