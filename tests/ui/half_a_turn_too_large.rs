use ucum_core::prelude::*;

fn main() {
    let _ = unit!(128u8 "circ/257").wrap_signed();
}
