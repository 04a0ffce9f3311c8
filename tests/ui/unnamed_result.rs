use ucum_core::prelude::*;

fn main() {
    let _: Quantity<Force> = unit!(5 "kg") * unit!(2 "kg.m2");
}
