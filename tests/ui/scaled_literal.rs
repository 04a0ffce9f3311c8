use ucum_core::prelude::*;

fn main() {
    let _ = unit!(300u8 "mV");
    let _ = unit!(-1u8 "mV");
    let _ = unit!(1.5u8 "mV");
    let _ = unit!(3u8 "dB");
}
