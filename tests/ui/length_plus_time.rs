use ucum_core::prelude::*;

fn main() {
    let _ = unit!(5 "m") + unit!(2 "s");
}
