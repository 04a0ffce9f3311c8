//! Pump rates for doses that are prescribed by body weight. The figures are for illustration.

use ucum_core::prelude::*;

/// The same formula serves a drug that is dosed by mass and one that is dosed in `[IU]`.
#[generic]
fn pump_rate<Drug: Dimension>(
    dose: Quantity<Quotient<Quotient<Drug, Mass>, Time>>,
    weight: Quantity<Mass>,
    in_bag: Quantity<Drug>,
    bag: Quantity<Volume>,
) -> Quantity<VolumeRate> {
    dose * weight / (in_bag / bag)
}

fn dopamine(weight: Quantity<Mass>) -> Quantity<VolumeRate> {
    pump_rate(unit!(5 "ug/kg/min"), weight, unit!(400 "mg"), unit!(250 "mL"))
}

fn heparin(weight: Quantity<Mass>) -> Quantity<VolumeRate> {
    pump_rate(unit!(18 "[IU]/kg/h"), weight, unit!(25_000 "[IU]"), unit!(250 "mL"))
}

fn main() -> Result<(), ucum_core::Error> {
    let weight: Quantity<Mass> = "176 [lb_av]".parse()?;
    println!("weight   {weight:.1}");
    println!("dopamine {:.1}", in_unit!(dopamine(weight), "mL/h"));
    println!("heparin  {:.1}", in_unit!(heparin(weight), "mL/h"));
    Ok(())
}

#[test]
fn the_rates_match_the_bedside_formulas() {
    // 5 x 80 x 60 / 1600, and 18 x 80 / 100.
    assert!((dopamine(unit!(80 "kg")).value_in(unit!("mL/h")) - 15.0).abs() < 1e-12);
    assert!((heparin(unit!(80 "kg")).value_in(unit!("mL/h")) - 14.4).abs() < 1e-12);
}
