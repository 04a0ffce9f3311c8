use ucum_core::prelude::*;

fn main() {
    let length: Quantity<Length> = unit!(5 "m");
    let time: Quantity<Time> = unit!(2 "s");
    let _ = length + time;
}
