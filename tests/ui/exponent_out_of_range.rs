use ucum_core::prelude::*;

fn main() {
    let _ = unit!(1 "m33");
    let _ = unit!(1 "m").powi::<33>();
    let _ = unit!(1 "m").root::<0>();
}
