use ucum_core::prelude::*;

fn main() {
    let _: Quantity<Force> = unit!(5 "N") * unit!(2 "m");
}
