use ucum_core::prelude::*;

ucum_core::origin!(SeaLevel, "m{above:MSL}");

fn main() {
    let _ = in_unit!(Point::from_absolute(unit!(1 "bar")), "kPa{gauge}");
    let _ = in_unit!(unit!(5 "m").above::<SeaLevel>(), "m{above:WGS84}" + "cm");
    let _ = ucum_core::everyday::in_unit!(unit!(20 "Cel"), "Δ°C");
}
