//! The limits of the types, which both the tables and the macros keep to.

/// The largest exponent that a dimension can have.
pub const MAX_EXPONENT: i32 = 32;

/// The largest power of ten, of π or of a prime in a scale.
pub const MAX_POWER: i32 = 127;

/// The longest list that has a flat alias.
pub const FLAT: usize = 8;
