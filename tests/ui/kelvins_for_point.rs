use ucum_core::prelude::*;

fn main() {
    let _: Point<Temperature> = unit!(300 "K");
}
