use ucum_core::{constant, prelude::*, series};

const BORE: Quantity<Length> = unit!(50 "mm");
const SECTION: Quantity<Area> = constant!(BORE * BORE * BORE);

fn main() {
    let _ = series::interpolate(&unit!([0, 1] "m"), &unit!([2, 3] "V"), unit!(1 "s"));
}
