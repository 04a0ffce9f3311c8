use ucum_core::prelude::*;

fn main() {
    let _ = unit!(1 "m32") * unit!(1 "m").sqrt();
}
