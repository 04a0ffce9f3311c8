//! Uses the macros through a crate that re-exports them, with no dependency on `ucum-core`.

facade::base_dimension!(Credit, "cr");

fn main() {
    let steps = 2.0;
    let walked: facade::Quantity<facade::dim!("km")> =
        steps * facade::STEP + facade::unit!(steps "[ft_i]") * 0.0;
    assert_eq!(facade::in_unit!(walked, "cm").to_string(), "150 cm");
    let _: facade::Scaled<facade::scale!("mV"), u16> = facade::unit!(7700u16 "mV");

    // One name and one symbol, from two crates: two bases, and one type in either order.
    let mixed: facade::Quantity<facade::Product<Credit, facade::Credit>> =
        facade::FEE * Credit::UNIT;
    assert_eq!(mixed, Credit::UNIT * facade::FEE);
    assert_eq!((facade::FEE / Credit::UNIT).to_string(), "2 cr/cr");
    assert_eq!(mixed.dimension().terms().count(), 2);
}
