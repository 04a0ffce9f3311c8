//! UCUM's grammar: from text to tokens, and from tokens to a factor with a dimension.

mod fault;
mod resolve;
mod tokens;
mod write;

pub use fault::{Fault, FaultKind};
pub use resolve::{Mapping, Resolved, resolve};
pub use tokens::{Dialect, Token, TokenKind, Tokens};
pub use write::{exponent_text, is_writable, write_power};

/// The longest text that is read, in bytes.
pub const MAX_LENGTH: usize = 1024;
/// The deepest nesting of parentheses.
pub const MAX_DEPTH: u32 = 32;
/// The largest exponent that may be written.
pub const MAX_EXPONENT: i32 = 999;

/// Room for the longest text.
pub type Code = crate::buffer::Buffer<MAX_LENGTH>;
