use ucum_core::prelude::*;

fn main() {
    let _ = in_unit!(unit!(5 "m"), "km/h");
}
