//! Reads values from text at run time.

pub mod read;
