use ucum_core::prelude::*;

fn main() {
    let _ = unit!(7u16 "mV") / 2;
}
