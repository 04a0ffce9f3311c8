use ucum_core::prelude::*;

fn main() {
    let _ = unit!(20 "Cel") + unit!(20 "Cel");
    let _ = unit!(20 "Cel") * 2.0;
}
