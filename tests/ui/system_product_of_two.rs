ucum_core::system! { mod md { bases "nm", "ps", "u"; } }
ucum_core::system! { mod cgs { bases "cm", "g"; } }

fn main() {
    let _ = md::unit!(1 "nm") * cgs::unit!(1 "g");
}
