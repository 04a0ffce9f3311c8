use ucum_core::prelude::*;

struct Interval(f64, f64);

fn show(force: Quantity<Force, Interval>) {
    let _ = in_unit!(force, "kN");
}

fn main() {}
