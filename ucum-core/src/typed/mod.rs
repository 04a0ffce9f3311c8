//! Values whose dimension is in their type.

pub mod constant;
pub mod decibels;
mod duration;
mod grid;
pub mod in_parts;
pub mod in_unit;
pub mod kinds;
pub mod level;
pub mod measured;
mod misuse;
pub mod origins;
pub mod point;
#[cfg(any(feature = "glam", feature = "glam-032", feature = "glam-033", feature = "nalgebra"))]
mod position;
pub mod quantity;
pub mod scaled;
pub mod series;
mod siblings;
pub mod system;
pub mod within;
