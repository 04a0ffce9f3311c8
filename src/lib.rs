//! Compiles and runs the code samples of the manual, as documentation tests.
#![cfg(doctest)]

#[doc = include_str!("../README.md")]
mod readme {}

#[cfg(feature = "integrations")]
#[doc = include_str!("../docs/guide.md")]
mod guide {}

#[doc = include_str!("../docs/compile-errors.md")]
mod compile_errors {}

#[doc = include_str!("../docs/design.md")]
mod design {}

#[doc = include_str!("../docs/reading.md")]
mod reading {}

#[cfg(feature = "integrations")]
#[doc = include_str!("../docs/matrices.md")]
mod matrices {}
