#![deny(warnings)]
use ucum_core::prelude::*;

#[allow(deprecated)]
type Femtotonnes = Quantity<dim!("ft")>;

fn main() {
    #[allow(deprecated)]
    let speck: Femtotonnes = unit!(1 "ft");
    assert_eq!(speck, unit!(1 "ng"));
}
