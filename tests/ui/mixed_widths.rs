use ucum_core::prelude::*;

fn main() {
    let _ = unit!(1f32 "m") / unit!("s");
}
