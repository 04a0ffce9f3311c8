//! Exact numbers: decimals as written, the factors of units, and rounding once to a float.

mod big;
mod decimal;
mod exponent;
mod factor;
mod rational;
mod width;

pub use decimal::Decimal;
pub use exponent::Exponent;
pub use factor::Factor;
pub use rational::{Rational, Remainder};
pub use width::Width;

/// The greatest common divisor.
pub const fn gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
