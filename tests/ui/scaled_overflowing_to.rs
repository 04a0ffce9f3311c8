use ucum_core::prelude::*;

fn main() {
    let _: Scaled<scale!("uV"), u16> = unit!(7u16 "mV").to();
}
