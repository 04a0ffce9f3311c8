use ucum_core::prelude::*;

fn main() {
    let _ = unit!(1 "m").root::<5>();
}
