//! Other crates' types and traits, each behind the feature of that crate's name.

#[cfg(any(feature = "nalgebra", feature = "ndarray"))]
mod arrays;
mod foreign;

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "defmt")]
mod defmt;
#[cfg(feature = "fugit")]
mod fugit;
#[cfg(feature = "glam")]
mod glam;
#[cfg(feature = "nalgebra")]
pub mod linear;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "num-dual")]
mod num_dual;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "serde")]
pub mod serde;
