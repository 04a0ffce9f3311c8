use ucum_core::prelude::*;

fn main() {
    let n = 5;
    let _ = unit!(5, "m");
    let _ = unit!(5 m);
    let _ = unit!(5km "m");
    let _ = unit!(n "km");
    let _ = in_unit!("m");
}
