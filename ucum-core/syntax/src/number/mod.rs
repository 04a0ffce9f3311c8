//! Exact numbers: decimals as written, the factors of units, and rounding once to a float.

mod approximation;
mod big;
mod decimal;
mod exponent;
mod magnitude;
mod rational;
mod rounding;
mod shortest;
mod width;

use approximation::Approximation;
pub(crate) use approximation::POWERS_OF_FIVE;
pub use decimal::Decimal;
pub use exponent::Exponent;
pub use magnitude::Magnitude;
pub use rational::{Rational, Remainder};
pub use width::Width;

/// The greatest common divisor. It divides in 64 bits, which is faster, as soon as it can.
pub const fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        let rest = if (a | b) >> 64 == 0 { (a as u64 % b as u64) as u128 } else { a % b };
        (a, b) = (b, rest);
    }
    a
}
