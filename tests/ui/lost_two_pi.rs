use ucum_core::prelude::*;

fn main() {
    let _ = unit!(50 "Hz").with_angle::<AngularVelocity>();
    let _ = unit!(3000 "circ/min").without_angle();
}
