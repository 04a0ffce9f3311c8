use ucum_core::prelude::*;

fn main() {
    let _ = unit!(20 "Cel") / unit!(10 "Cel");
    let _ = unit!(20 "Cel").powi::<4>();
}
