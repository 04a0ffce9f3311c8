use ucum_core::prelude::*;

ucum_core::system! { mod md { bases "nm", "ps", "u"; } }

const EARTH: Quantity<md::Mass, f32> = md::constant!(unit!(6e24 "kg"));

fn main() {
    let _ = EARTH;
}
