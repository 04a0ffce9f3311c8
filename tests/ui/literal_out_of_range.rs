use ucum_core::prelude::*;

fn main() {
    let _ = unit!(1f32 "Ym3");
    let _ = unit!(1e-320 "ym");
}
