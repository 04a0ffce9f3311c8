//! Units, dimensions and quantities as values, and the checked bridge between them and the types.

#[cfg(feature = "alloc")]
pub mod catalogue;
pub mod converter;
pub mod dimension;
mod duration;
mod human;
mod measure;
pub mod quantity;
pub mod read;
#[cfg(any(feature = "std", feature = "libm"))]
mod roots;
pub mod substance;
pub mod typed;
pub mod unit;
