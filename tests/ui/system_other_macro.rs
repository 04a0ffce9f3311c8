ucum_core::system! { mod md { bases "nm", "ps", "u"; } }
ucum_core::system! { mod cgs { bases "cm", "g"; } }

fn main() {
    let _ = cgs::in_unit!(md::unit!(1 "nm"), "m");
}
