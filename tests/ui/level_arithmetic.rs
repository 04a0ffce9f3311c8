use ucum_core::prelude::*;

fn main() {
    let _ = unit!(60 "dB[SPL]") + unit!(60 "dB[SPL]");
    let _ = unit!(7 "[pH]") + unit!(1 "dB");
}
