use ucum_core::prelude::*;

fn main() {
    let _ = unit!(6 "ft") + unit!(2 "kg");
}
