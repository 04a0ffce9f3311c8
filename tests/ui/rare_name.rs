use ucum_core::prelude::*;

fn main() {
    let _: Quantity<Acceleration> = ucum_core::constants::SUN_GM / unit!(1 "AU").powi::<3>();
}
