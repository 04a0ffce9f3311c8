use ucum_core::everyday::unit;

fn main() {
    let _ = unit!(20 "dBm") + unit!(3 "dBm");
}
