ucum_core::vocabulary! {
    mod plant {
        assume Metric;
        "rack" = 1.75 "in";
        "rack" = 2 "in";
        "crate" = 12 "botle";
        "pallet" = 40 "crate";
        "hen" = 2 "egg";
        "egg" = 3 "hen";
        "bar" = 7 "kPa";
        "debt" = -1 "kg";
        "EUR" = Euro;
    }
}

fn main() {
    let _ = plant::unit!(42 "rack");
}
