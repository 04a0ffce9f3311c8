use ucum_core::prelude::*;

ucum_core::system! { mod md { bases "nm", "ps", "u"; } }

fn main() {
    let _ = md::unit!(1 "nm").si_value();
}
