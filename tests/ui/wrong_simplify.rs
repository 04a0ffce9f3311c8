use ucum_core::prelude::*;

fn main() {
    let _: Quantity<Length> = unit!(1 "s").simplify();
}
