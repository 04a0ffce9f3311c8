//! A charged capacitor rings down through a coil and a resistor.

use ucum_core::prelude::*;

struct Circuit {
    resistance: Quantity<Resistance>,
    inductance: Quantity<Inductance>,
    capacitance: Quantity<Capacitance>,
}

const TANK: Circuit = Circuit {
    resistance: unit!(10 "Ohm"),
    inductance: unit!(10 "mH"),
    capacitance: unit!(100 "nF"),
};

impl Circuit {
    fn resonance(&self) -> Quantity<AngularFrequency> {
        unit!("rad") / (self.inductance * self.capacitance).sqrt()
    }

    fn quality(&self) -> f64 {
        ((self.inductance / self.capacitance).sqrt() / self.resistance).into()
    }

    /// The capacitor's voltage after a time, by the leapfrog method.
    fn ring(&self, mut voltage: Quantity<Voltage>, duration: Quantity<Time>) -> Quantity<Voltage> {
        const STEPS: u32 = 100_000;
        let h = duration / f64::from(STEPS);
        let damping = self.resistance * h / (2.0 * self.inductance);
        let mut current: Quantity<Current> = Quantity::ZERO;
        for _ in 0..STEPS {
            voltage -= current * h / (2.0 * self.capacitance);
            current = ((1.0 - damping) * current + voltage * h / self.inductance) / (1.0 + damping);
            voltage -= current * h / (2.0 * self.capacitance);
        }
        voltage
    }
}

fn main() {
    let frequency: Quantity<Frequency> = TANK.resonance() / unit!("circ");
    println!("resonance at {:.3}, with Q = {:.1}", frequency.human(), TANK.quality());
    for t in [unit!(0.5 "ms"), unit!(2 "ms"), unit!(8 "ms")] {
        println!("after {:>6}: {:>9.1}", t.human(), TANK.ring(unit!(5 "V"), t).human());
    }
}

#[test]
fn the_voltage_follows_the_damped_cosine() {
    let (alpha, t) = (500.0_f64, 1e-3);
    let omega = (1e9 - alpha * alpha).sqrt();
    let expected =
        5.0 * (-alpha * t).exp() * ((omega * t).cos() + alpha / omega * (omega * t).sin());
    assert!((TANK.ring(unit!(5 "V"), unit!(1 "ms")) - unit!(expected "V")).abs() < unit!(1 "uV"));
    assert!((TANK.resonance().si_value() - 1e9_f64.sqrt()).abs() < 1e-9);
    assert!((TANK.quality() - 1e3_f64.sqrt()).abs() < 1e-12);
}
