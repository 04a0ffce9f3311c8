use ucum_core::prelude::*;

fn main() {
    let _: Scaled<scale!("V"), u16> = unit!(7700u16 "mV").to();
}
