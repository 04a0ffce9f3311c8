use ucum_core::prelude::*;

fn main() {
    let _: Quantity<Torque> = unit!(5 "N.m");
}
