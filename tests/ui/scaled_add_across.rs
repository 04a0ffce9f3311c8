use ucum_core::prelude::*;

fn main() {
    let _ = unit!(7u16 "mV") + unit!(7u16 "V");
}
