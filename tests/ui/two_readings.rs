use ucum_core::everyday::unit;

fn main() {
    let _ = unit!(3 "gal");
    let _ = unit!(20 "dB/K");
}
