use ucum_core::prelude::*;

#[deny(deprecated)]
fn main() {
    let _ = unit!(6 "ft");
}
