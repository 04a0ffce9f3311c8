//! Depends on `ucum-core` under another name, re-exports it, and declares a base of its own.

pub use units::{base_dimension, dim, in_unit, scale, unit, Product, Quantity, Scaled};

base_dimension!(pub Credit, "cr");

pub const FEE: Quantity<Credit> = Quantity::from_si(2.0);
pub const STEP: Quantity<dim!("m")> = units::unit!(75 "cm");
