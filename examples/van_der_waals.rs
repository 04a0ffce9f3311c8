//! The pressure, entropy and heat capacity of carbon dioxide, from its Helmholtz energy alone.

use ucum_core::calculus::{Derivable, derivative, second_derivative};
use ucum_core::constants::MOLAR_GAS;
use ucum_core::{Real, prelude::*};

const ATTRACTION: Quantity<dim!("Pa.m6/mol2")> = unit!(3.640 "bar.L2/mol2");
const EXCLUDED: Quantity<MolarVolume> = unit!(0.04267 "L/mol");
/// The heat capacity of the dilute gas, in units of R.
const DILUTE: f64 = 3.5;
/// The state at which the entropy of the dilute gas is counted as zero.
const REFERENCE: (Quantity<Temperature>, Quantity<MolarVolume>) =
    (unit!(298.15 "K"), unit!(24.79 "L/mol"));

/// The molar Helmholtz energy of a van der Waals gas.
fn helmholtz<V: Real>(
    t: Point<Temperature, V>,
    v: Quantity<MolarVolume, V>,
) -> Quantity<MolarEnergy, V> {
    let (t, dilute) = (t.absolute(), V::from_f64(DILUTE));
    let free = ((v - EXCLUDED.lift()) / REFERENCE.1.lift::<V>()).ln();
    let thermal = dilute * (t / REFERENCE.0.lift::<V>()).ln() - dilute;
    -MOLAR_GAS.lift::<V>() * t * (free + thermal) - ATTRACTION.lift::<V>() / v
}

fn pressure<V: Derivable>(
    t: Point<Temperature, V>,
    v: Quantity<MolarVolume, V>,
) -> Quantity<Pressure, V> {
    -derivative(|v| helmholtz(t.lift(), v), v)
}

fn entropy(t: Point<Temperature>, v: Quantity<MolarVolume>) -> Quantity<MolarHeatCapacity> {
    -derivative(|t| helmholtz(t, v.lift()), t)
}

fn isochoric_heat_capacity(
    t: Point<Temperature>,
    v: Quantity<MolarVolume>,
) -> Quantity<MolarHeatCapacity> {
    -t.absolute() * second_derivative(|t| helmholtz(t, v.lift()), t)
}

/// This one needs a mixed partial derivative of the Helmholtz energy.
fn isobaric_heat_capacity(
    t: Point<Temperature>,
    v: Quantity<MolarVolume>,
) -> Quantity<MolarHeatCapacity> {
    let (warming, swelling) =
        (derivative(|t| pressure(t, v.lift()), t), derivative(|v| pressure(t.lift(), v), v));
    isochoric_heat_capacity(t, v) - t.absolute() * warming.powi::<2>() / swelling
}

fn main() {
    let (t, v) = (unit!(50 "Cel"), unit!(0.5 "L/mol"));
    println!("pressure {:.2}", in_unit!(pressure(t, v), "bar"));
    println!("entropy  {:.2}", entropy(t, v));
    println!("Cv       {:.2}", isochoric_heat_capacity(t, v));
    println!("Cp       {:.2}", isobaric_heat_capacity(t, v));
}

#[test]
fn the_derivatives_match_the_closed_forms() {
    for (t, v) in [(unit!(50 "Cel"), unit!(0.5 "L/mol")), (unit!(700 "Cel"), unit!(0.09 "L/mol"))] {
        let (rt, free) = (MOLAR_GAS * t.absolute(), v - EXCLUDED);
        let logarithms = (free / REFERENCE.1).ln() + DILUTE * (t.absolute() / REFERENCE.0).ln();
        let excess = MOLAR_GAS / (1.0 - 2.0 * ATTRACTION * free * free / (rt * v.powi::<3>()));
        let ratios = [
            pressure(t, v) / (rt / free - ATTRACTION / (v * v)),
            entropy(t, v) / (MOLAR_GAS * logarithms),
            isochoric_heat_capacity(t, v) / (DILUTE * MOLAR_GAS),
            isobaric_heat_capacity(t, v) / (DILUTE * MOLAR_GAS + excess),
        ];
        assert!(ratios.iter().all(|&ratio| (ratio - 1.0).abs() < 1e-13), "{ratios:?}");
    }
}
