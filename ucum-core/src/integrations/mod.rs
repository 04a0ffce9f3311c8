//! Other crates' types and traits, each behind the feature of that crate's name.

#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
mod arrays;
mod foreign;

#[cfg(any(feature = "approx", feature = "approx-05"))]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(any(feature = "fugit", feature = "fugit-03"))]
mod fugit;
#[cfg(any(feature = "glam", feature = "glam-032", feature = "glam-033"))]
mod glam;
#[cfg(feature = "nalgebra")]
pub mod nalgebra;
#[cfg(feature = "ndarray")]
pub mod ndarray;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "num-dual")]
mod num_dual;
#[cfg(feature = "num-rational")]
mod num_rational;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "ordered-float")]
mod ordered_float;
#[cfg(feature = "plotters")]
pub mod plot;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "uom")]
mod uom;
