use ucum_core::prelude::*;

fn main() {
    let _ = unit!(60 "{rev}/min", by_the_letter) + unit!(1 "rad/s");
}
