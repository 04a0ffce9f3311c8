use ucum_core::prelude::*;

fn main() {
    let _ = unit!(9.81 +- -0.02 "m/s2");
    let _ = unit!(2.0 * (9.81 +- 0.02) "m/s2");
    let _ = unit!(7.4 +- 0.1 "[pH]");
    let _ = unit!(6.674 +- 0.002e-11 "kg");
    let _: Quantity<Acceleration> = unit!(9.81 +- 0.02 "m/s2");
}
