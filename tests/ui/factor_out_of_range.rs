use ucum_core::prelude::*;

fn main() {
    let x = 1f32;
    let _ = unit!(x "Ym3");
}
