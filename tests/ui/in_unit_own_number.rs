use ucum_core::prelude::*;

struct Bracket(f64, f64);

fn show(force: Quantity<Force, Bracket>) {
    let _ = in_unit!(force, "kN");
}

fn main() {}
