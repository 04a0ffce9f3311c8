//! Writes for people, in print symbols. UCUM codes are written by each type's `Display`.

mod human;
mod prefix;
pub mod symbols;
