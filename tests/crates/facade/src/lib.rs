//! Depends on `ucum-core` under another name, re-exports it, and declares a base of its own.

pub use units::{
    base_dimension, dim, everyday, generic, in_unit, kind, scale, system, unit, vocabulary,
};
pub use units::{Dimension, Product, Quantity, Scaled};

base_dimension!(pub Credit, "cr");

pub const FEE: Quantity<Credit> = Quantity::from_si(2.0);
pub const STEP: Quantity<dim!("m")> = units::unit!(75 "cm");

vocabulary! {
    pub mod shop {
        metric "cr" = crate::Credit;
        "stride" = 75 "cm";
    }
}

system! { pub mod md { bases "nm", "ps", "u"; } }

#[units::generic]
pub fn geometric_mean<D: Dimension>(a: Quantity<D>, b: Quantity<D>) -> Quantity<D> {
    (a * b).sqrt()
}
