//! Values whose dimension is in their type.

pub mod constant;
pub mod decibels;
mod duration;
pub mod in_parts;
pub mod in_unit;
pub mod kinds;
pub mod level;
pub mod measured;
mod misuse;
pub mod origins;
pub mod point;
#[cfg(feature = "__vector")]
mod position;
pub mod quantity;
pub mod scaled;
pub mod series;
mod siblings;
pub mod within;
