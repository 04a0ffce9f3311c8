use ucum_core::prelude::*;

fn twice_squared<D: Dimension>(q: Quantity<D>) -> f64 {
    (q * q * q * q).si_value()
}

fn main() {
    twice_squared(unit!(1 "m9"));
}
