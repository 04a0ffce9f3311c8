use ucum_core::prelude::*;

macro_rules! gravity {
    ($($tokens:tt)*) => { unit!($($tokens)* "m/s2") };
}

fn main() {
    let _ = unit!(9.81 +- 0.02 "m/s2");
    let _ = unit!((9.81 +- 0.02) "m/s2");
    let _ = gravity!(9.81 +- 0.02);
}
