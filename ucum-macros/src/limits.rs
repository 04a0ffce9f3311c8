//! The limits of the types, which both the tables and the macros keep to.

/// The largest exponent that a dimension can have.
pub const MAX_EXPONENT: i32 = 32;

/// The largest power of ten, of π or of a prime in a scale.
pub const MAX_POWER: i32 = 127;

/// The most digits of a prime in a scale.
pub const PRIME_DIGITS: usize = 12;

/// The most primes other than 2 and 5 that a scale's constant, a `u32`, can have, and the most digits of one.
pub const CONSTANT_PRIMES: usize = 8;
pub const CONSTANT_DIGITS: u32 = 10;

/// The longest list that has a flat alias.
pub const FLAT: usize = 8;
