//! UCUM's grammar: from a code to its terms.

mod read;
mod scanner;

pub use crate::fault::{Fault, FaultKind, MAX_DEPTH, MAX_EXPONENT, MAX_LENGTH};
pub use read::{BaseFinder, Codes, read, read_any, read_in_place, resolve, resolve_into};

use crate::scan::Scan;

/// A base's symbol, without any quotes round it.
pub fn unquoted(written: &str) -> &str {
    written.skip(|c| c == '"').skip_back(|c| c == '"')
}

/// Room for the longest text.
pub type CodeBuffer = crate::buffer::Buffer<MAX_LENGTH>;
