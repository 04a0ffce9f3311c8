//! Writes for people, in print symbols. UCUM codes are written by each type's `Display`.

pub mod human;
pub mod prefix;
pub mod symbols;
