use ucum_core::prelude::*;

fn main() {
    let _: Quantity<MomentOfInertia> = unit!(2 "kg") * unit!(3 "m2");
}
