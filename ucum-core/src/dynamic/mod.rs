//! Units, dimensions and quantities as values, and the checked bridge between them and the types.

mod compare;
pub mod converter;
pub mod dimension;
pub mod exact_line;
pub mod fit;
mod marks;
pub mod mismatch;
pub mod quantity;
#[cfg(any(feature = "std", feature = "libm"))]
mod roots;
mod siblings;
pub mod substance;
mod sums;
pub mod typed;
pub mod unit;
