//! Values whose dimension is in their type.

mod duration;
pub mod in_unit;
pub mod level;
pub mod measured;
pub mod point;
pub mod quantity;
pub mod scaled;
