use ucum_core::prelude::*;

#[deny(deprecated)]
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
}
