use ucum_core::prelude::*;

fn main() {
    let _ = unit!(1 "pt");
    let _ = unit!(1 "mph");
    let _ = unit!(1 "kph");
    let _ = unit!(1 "pH");
    let _ = unit!(1 "Gb");
    let _ = unit!(1 "au");
    let _ = unit!(1 "kB");
    let _ = unit!(1 "MB");
    let _ = unit!(1 "GB");
    let _ = unit!(1 "TB");
    let _ = unit!(1 "KiB");
    let _ = unit!(1 "mL/min/1.73.m2");
    let _ = unit!(10 "N.m") * unit!(3000 "{rev}/min");
    let _: Option<Quantity<dim!("ft")>> = None;
    let _ = in_unit!(unit!(1 "kg"), "ft");
    let _ = unit!(1u8 "ft");
    let _: Option<scale!("ft" / 3)> = None;
    let _ = unit!(1 "J/kg.K");
    let _ = unit!(1 "2.5.mL");
    let _ = unit!(0.6 "W/mK");
    let _ = unit!(10 "ms-1");
    let _ = unit!(3 "g0");
    let _ = unit!(1 "ph");
    let _ = unit!(7.5 "K/uL");
    let _ = ucum_core::everyday::unit!(1.4 "a0");
    let _ = ucum_core::everyday::unit!(1 "ph");
    let _ = ucum_core::everyday::unit!(1 "neper");
}
