use ucum_core::everyday::unit;

fn main() {
    let _ = unit!(32 "psig") > unit!(14.7 "psia");
}
