use ucum_core::prelude::*;

fn main() {
    let _ = unit!(60 "{rev}/min") + unit!(1 "rad/s");
}
