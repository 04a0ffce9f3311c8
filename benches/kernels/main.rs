//! One program that the benchmark builds twice: on quantities, and on bare numbers.

use std::hint::black_box;

#[cfg(feature = "typed")]
mod numbers {
    use ucum_core::prelude::*;

    pub type Metres = Quantity<Length>;
    pub type Newtons = Quantity<Force>;
    pub type Joules = Quantity<Energy>;
    pub type Seconds = Quantity<Time>;
    pub type Speed = Quantity<Velocity>;
    pub type Mu = Quantity<GravitationalParameter>;
    pub type Millivolts = Scaled<scale!("mV"), u16>;
    pub type Microvolts = Scaled<scale!("uV"), u32>;
    pub type Grays = Quantity<ucum_core::kinds::AbsorbedDose>;
    pub type Weight = Quantity<ucum_core::everyday::dim!("Sv/Gy")>;
    pub type Gauge = Point<Pressure, f64, ucum_core::origins::Gauge>;
    pub type Barometer = Point<Pressure>;
    pub type Density = Quantity<MassDensity>;

    pub const AIR: Barometer = ucum_core::everyday::unit!(1 "bara");
    pub const TYRE: Gauge = ucum_core::everyday::unit!(2 "barg");

    pub fn mix(dose: Grays, weight: Weight, tyre: Gauge, air: Barometer) -> Density {
        tyre.rebase(air).absolute() / (dose * weight).without_kind()
    }

    pub const fn of<D: Dimension>(value: f64) -> Quantity<D> {
        Quantity::from_si(value)
    }

    pub const SAMPLE: Millivolts = unit!(7700u16 "mV");

    pub fn kilometres(x: f64) -> Metres {
        unit!(x "km")
    }

    pub fn refine(voltage: Millivolts) -> Microvolts {
        voltage.to()
    }
}

#[cfg(not(feature = "typed"))]
mod numbers {
    pub type Metres = f64;
    pub type Newtons = f64;
    pub type Joules = f64;
    pub type Seconds = f64;
    pub type Speed = f64;
    pub type Mu = f64;
    pub type Millivolts = u16;
    pub type Microvolts = u32;
    pub type Grays = f64;
    pub type Weight = f64;
    pub type Gauge = f64;
    pub type Barometer = f64;
    pub type Density = f64;

    pub const AIR: Barometer = 1e5;
    pub const TYRE: Gauge = 2e5;

    pub fn mix(dose: Grays, weight: Weight, tyre: Gauge, air: Barometer) -> Density {
        (air + tyre) / (dose * weight)
    }

    pub const fn of(value: f64) -> f64 {
        value
    }

    pub const SAMPLE: Millivolts = 7700;

    pub fn kilometres(x: f64) -> Metres {
        x * 1000.0
    }

    pub fn refine(voltage: Millivolts) -> Microvolts {
        u32::from(voltage) * 1000
    }
}

use numbers::*;

#[unsafe(no_mangle)]
#[inline(never)]
fn kernel_dot(forces: &[Newtons], paths: &[Metres]) -> Joules {
    forces.iter().zip(paths).fold(of(0.0), |sum, (&force, &path)| sum + force * path)
}

#[unsafe(no_mangle)]
#[inline(never)]
fn kernel_axpy(h: Seconds, speeds: &[Speed], positions: &mut [Metres]) {
    positions.iter_mut().zip(speeds).for_each(|(position, &speed)| *position += h * speed);
}

#[unsafe(no_mangle)]
#[inline(never)]
fn kernel_n_body(h: Seconds, mu: &[Mu], positions: &[[Metres; 3]], speeds: &mut [[Speed; 3]]) {
    for (here, speed) in positions.iter().zip(speeds) {
        for (there, &mu) in positions.iter().zip(mu) {
            let apart = [there[0] - here[0], there[1] - here[1], there[2] - here[2]];
            let squared =
                apart[0] * apart[0] + apart[1] * apart[1] + apart[2] * apart[2] + of(1e-6);
            let pull = h * mu / (squared * squared.sqrt());
            for axis in 0..3 {
                speed[axis] += pull * apart[axis];
            }
        }
    }
}

#[unsafe(no_mangle)]
#[inline(never)]
fn kernel_refine(voltage: Millivolts) -> Microvolts {
    refine(voltage)
}

#[unsafe(no_mangle)]
#[inline(never)]
fn kernel_marks(dose: Grays, weight: Weight, tyre: Gauge, air: Barometer) -> Density {
    mix(dose, weight, tyre, air)
}

#[unsafe(no_mangle)]
#[inline(never)]
fn kernel_variable(x: f64) -> Metres {
    kilometres(x)
}

fn main() {
    black_box(kernel_variable(black_box(1.5)));
    black_box(kernel_marks(
        black_box(of(0.1)),
        black_box(of(20.0)),
        black_box(TYRE),
        black_box(AIR),
    ));
    let mut positions = [of(1.5); 4096];
    black_box(kernel_dot(black_box(&[of(2.5); 4096]), black_box(&positions)));
    kernel_axpy(black_box(of(0.1)), black_box(&[of(2.5); 4096]), black_box(&mut positions));
    kernel_n_body(
        black_box(of(0.1)),
        black_box(&[of(2.5); 64]),
        black_box(&[[of(1.5); 3]; 64]),
        black_box(&mut [[of(0.5); 3]; 64]),
    );
    black_box(kernel_refine(black_box(SAMPLE)));
}
