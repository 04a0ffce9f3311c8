use ucum_core::constants::REDUCED_PLANCK;
use ucum_core::prelude::*;

fn main() {
    let _ = unit!(1 "Gy") + unit!(1 "Sv");
    let _ = unit!(200 "kPa{gauge}") + unit!(100 "kPa{absolute}");
    let _ = in_unit!(unit!(5 "meq/L"), "mmol/L");
    let _ = unit!(290 "mosm/L") + unit!(5 "mmol/L");
    let _ = unit!(5 "m{above:MSL}");
    let _: Quantity<Energy> = REDUCED_PLANCK * unit!(1e15 "rad/s").to_frequency();
}
