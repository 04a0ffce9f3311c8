//! A series circuit on the mains, with complex impedance.

use num_complex::Complex64;
use ucum_core::prelude::*;

const RESISTANCE: Quantity<Resistance> = unit!(30 "Ohm");
const INDUCTANCE: Quantity<Inductance> = unit!(250 "mH");
const CAPACITANCE: Quantity<Capacitance> = unit!(80 "uF");
const MAINS: Quantity<Voltage> = unit!(230 "V");

fn impedance(frequency: Quantity<Frequency>) -> Quantity<Impedance, Complex64> {
    let s = Complex64::I * (frequency.to_angular_velocity() / unit!("rad"));
    Quantity::from(RESISTANCE) + s * INDUCTANCE + (s * CAPACITANCE).recip()
}

/// The current, and the complex power: its real part heats the resistor.
fn load(
    frequency: Quantity<Frequency>,
) -> (Quantity<Current, Complex64>, Quantity<Power, Complex64>) {
    let current = MAINS / impedance(frequency);
    (current, MAINS * current.conj())
}

fn main() {
    let frequency = unit!(50 "Hz");
    let (z, (current, power)) = (impedance(frequency), load(frequency));
    println!(
        "impedance {z:.2}, or {:.2} at {:.1}",
        z.magnitude().human(),
        in_unit!(z.phase(), "deg")
    );
    println!(
        "current {:.3}, real power {:.1}, power factor {:.3}",
        current.magnitude(),
        power.re(),
        z.phase().cos()
    );
}

#[test]
fn the_results_match_the_real_formulas() {
    let omega = 100.0 * std::f64::consts::PI;
    let reactance = omega * 0.25 - 1.0 / (omega * 80e-6);
    let (z, (current, power)) = (impedance(unit!(50 "Hz")), load(unit!(50 "Hz")));
    assert!((z.magnitude().si_value() - reactance.hypot(30.0)).abs() < 1e-12);
    assert!((z.phase().si_value() - (reactance / 30.0).atan()).abs() < 1e-14);
    assert!((power.re() - current.magnitude().powi::<2>() * RESISTANCE).abs() < unit!(1 "nW"));
}
