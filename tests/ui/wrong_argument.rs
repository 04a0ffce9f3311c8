use ucum_core::prelude::*;

fn wait(_: Quantity<Time>) {}

fn main() {
    wait(unit!(5 "m"));
}
