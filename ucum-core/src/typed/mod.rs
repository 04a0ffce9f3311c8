//! Values whose dimension is in their type.

pub mod decibels;
mod duration;
pub mod in_parts;
pub mod in_unit;
pub mod kinds;
pub mod level;
pub mod measured;
pub mod origins;
pub mod point;
#[cfg(feature = "__vector")]
mod position;
pub mod quantity;
pub mod scaled;
pub mod within;
