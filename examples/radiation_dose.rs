//! The dose beside a decaying source, where becquerels, grays and sieverts are three types.
//!
//! The figures are round ones, for illustration.

use ucum_core::everyday::{dim, in_unit, unit};
use ucum_core::kinds::{AbsorbedDose, EquivalentDose, Radioactivity};
use ucum_core::prelude::*;

const HALF_LIFE: Quantity<Time> = unit!(110 "min");
/// The rate of dose at a distance of one metre, for each unit of activity.
const RATE_CONSTANT: Quantity<dim!("Gy·m²/(Bq·s)")> = unit!(0.135 "µGy·m²/(MBq·h)");

/// Adds the dose up over a thousand slices of the stay.
fn absorbed(
    source: Quantity<Radioactivity>,
    distance: Quantity<Length>,
    stay: Quantity<Time>,
) -> Quantity<AbsorbedDose> {
    let slice = stay / 1000.0;
    let activity = |index: u16| source * (-(f64::from(index) + 0.5) * slice / HALF_LIFE).exp2();
    (0..1000).map(|index| RATE_CONSTANT * activity(index) / distance.powi::<2>() * slice).sum()
}

/// Photons have the weight 1, but the step must still be written.
fn equivalent(dose: Quantity<AbsorbedDose>) -> Quantity<EquivalentDose> {
    dose * unit!(1 "Sv/Gy")
}

fn main() {
    let (source, stay) = (unit!(10 "mCi"), unit!(90 "min"));
    let harm = equivalent(absorbed(source, unit!(50 "cm"), stay));
    println!("{} for {}", source.human(), in_unit!(stay, "h" + "min"));
    println!("gives {:.0}, or {:.1}", harm.human(), in_unit!(harm, "mrem"));
}

#[test]
fn over_one_half_life_the_dose_is_the_closed_form() {
    // 370 MBq gives 199.8 µGy/h at half a metre, and the mean over a half-life is 1/(2 ln 2) of that.
    let expected = unit!(199.8 "µSv/h") * HALF_LIFE / (2.0 * std::f64::consts::LN_2);
    let found = equivalent(absorbed(unit!(10 "mCi"), unit!(50 "cm"), HALF_LIFE));
    assert!((found / expected - 1.0).abs() < 1e-7);
}
