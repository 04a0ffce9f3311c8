use ucum_core::prelude::*;

fn main() {
    let (r, rho) = (unit!(2 "m"), unit!(1 "kg/m3"));
    let _ = r.powi(2);
    let _ = rho.powf(5.0 / 3.0);
    let _: Quantity<Length> = Quantity::zero();
    let _ = r > 0.0;
    let _ = ucum_core::constants::BOLTZMANN * unit!(300f32 "K");
}
