use ucum_core::prelude::*;

fn main() {
    let _: Quantity<Force> = unit!(5 "J");
}
