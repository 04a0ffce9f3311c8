//! A dimension as a value: its bases, and the exponent of each.

mod base;
mod exponents;

pub use base::{BaseId, Form, MAX_BASE_SYMBOL};
pub use exponents::{Exponents, INLINE_BASES};
