//! A dimension as a value: its bases, and the exponent of each.

mod base;
mod exponents;

pub use base::{BaseId, Form, MAX_BASE_SYMBOL};
pub use exponents::{Exponents, INLINE_BASES};

/// How many keys the types of declared bases and unit systems can have. A type spells the last digits of a random 128-bit
/// number, and each digit slows every product of it down. Two keys that agree are found at build time, by their whole numbers.
pub const KEYS: u128 = 10_000_000;
