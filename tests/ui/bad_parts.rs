use ucum_core::everyday::in_unit;

fn main() {
    let _ = in_unit!(unit!(1 "m"), "in" + "ft");
    let _ = in_unit!(unit!(1 "m"), "yd" + "cm");
    let _ = in_unit!(unit!(1 "m"), "ft" | "s");
    let _ = in_unit!(unit!(1 "m"), "yd" + "ft" | "in");
    let _ = in_unit!(unit!(1 "°C"), "°C" | "°F");
}
