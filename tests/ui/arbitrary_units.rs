use ucum_core::prelude::*;

fn main() {
    let _ = unit!(5 "[IU]") + unit!(5 "[CFU]");
}
