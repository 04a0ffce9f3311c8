use ucum_core::prelude::*;

fn main() {
    let rise = unit!(25 "Cel") - unit!(20 "Cel");
    let _ = in_unit!(rise, "[degF]");
}
