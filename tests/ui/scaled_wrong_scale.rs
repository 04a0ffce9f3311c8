use ucum_core::prelude::*;

fn main() {
    let _: Scaled<scale!("mm"), u16> = unit!(7u16 "[in_i]");
}
