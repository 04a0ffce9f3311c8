use ucum_core::everyday::{in_unit, unit};

fn main() {
    let _ = in_unit!(unit!(1 "Gy"), "mSv");
}
