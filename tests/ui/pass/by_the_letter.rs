#![deny(warnings)]
use ucum_core::prelude::*;

ucum_core::origin!(Empty, "mt{above:tare}", by_the_letter);

fn main() {
    let speck: Quantity<dim!("ft", by_the_letter)> = unit!(1 "ft", by_the_letter);
    assert_eq!(speck, unit!(1 "ng"));
    assert_eq!(in_unit!(speck, "ft" | "at", by_the_letter).to_string(), "1 ft");
    assert_eq!(Scaled::<scale!("ft" / 2, by_the_letter), u8>::new(2), unit!(1u8 "ng"));
    let x = 1.1;
    assert_eq!(unit!(x "ft", exact, by_the_letter), unit!(x "ft", by_the_letter, exact,));
    assert_eq!(ucum_core::everyday::unit!(1 "ft", by_the_letter), speck);
    assert_eq!(speck.above::<Empty>().offset(), speck);
}
