//! The edge of the library, where text becomes values.

pub mod read;
