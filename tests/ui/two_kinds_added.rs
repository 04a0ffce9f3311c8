use ucum_core::everyday::unit;

fn main() {
    let _ = unit!(1 "Gy") + unit!(1 "Sv");
}
