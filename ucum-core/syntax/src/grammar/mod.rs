//! UCUM's grammar: from a code to its terms.

mod fault;
mod read;
mod scanner;

pub use fault::{Fault, FaultKind};
pub use read::{Bases, Codes, read, resolve, resolve_into};

/// The longest text that is read, in bytes.
pub const MAX_LENGTH: usize = 1024;
/// The deepest nesting of parentheses.
pub const MAX_DEPTH: u32 = 32;
/// The largest exponent that may be written.
pub const MAX_EXPONENT: i32 = 999;

/// Room for the longest text.
pub type Code = crate::buffer::Buffer<MAX_LENGTH>;
