use ucum_core::prelude::*;

ucum_core::system! { mod md { bases "nm", "ps", "u"; } }
ucum_core::system! { mod cgs { bases "cm", "g"; } }

fn main() {
    let (force, energy) = (md::unit!(1 "pN"), md::unit!(1 "eV"));
    let _: Quantity<md::Energy> = force;
    let _ = md::unit!(1 "nm") + cgs::unit!(1 "nm");
    let _ = energy + unit!(1 "eV");
    let _: Quantity<Force> = energy.to_si();
    let _: Quantity<md::Force> = unit!(1 "J").to_system();
    let _ = md::unit!(1f32 "[lb_av].kpc");
}
