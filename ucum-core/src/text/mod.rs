//! The edge of the library, where text becomes values and values become text.

pub mod read;
pub mod write;
