use ucum_core::prelude::*;

fn main() {
    let _ = unit!(2 "bar").ln();
    let _ = unit!(2 "m").powf(4.87);
}
