//! UCUM's grammar: from a code to its terms.

mod fault;
mod read;
mod scanner;

pub use fault::{Fault, FaultKind};
pub use read::{BaseFinder, Codes, read, read_any, read_in_place, resolve, resolve_into};

use crate::scan::Scan;

/// The longest text that is read, in bytes.
pub const MAX_LENGTH: usize = 1024;
/// The deepest nesting of parentheses.
pub const MAX_DEPTH: u32 = 32;
/// The largest exponent that may be written.
pub const MAX_EXPONENT: i32 = 999;

/// A base's symbol, without any quotes round it.
pub fn unquoted(written: &str) -> &str {
    written.skip(|c| c == '"').skip_back(|c| c == '"')
}

/// Room for the longest text.
pub type CodeBuffer = crate::buffer::Buffer<MAX_LENGTH>;
