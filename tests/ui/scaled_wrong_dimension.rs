use ucum_core::prelude::*;

fn main() {
    let _: Scaled<scale!("uA"), u32> = unit!(7u16 "mV").to();
    let _ = unit!(7u16 "mV") < unit!(7u16 "mA");
}
