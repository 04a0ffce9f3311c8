//! Sizes a pump for a pipe, in the US units of its datasheets and with gauge pressures.

use ucum_core::everyday::{in_unit, unit};
use ucum_core::origins::Gauge;
use ucum_core::prelude::*;

type GaugePressure = Point<Pressure, f64, Gauge>;

const DENSITY: Quantity<MassDensity> = unit!(62.4 "lb/ft³");

struct Pipe {
    bore: Quantity<Length>,
    length: Quantity<Length>,
    /// How far the outlet is above the pump.
    lift: Quantity<Length>,
}

impl Pipe {
    /// The loss to friction, by Darcy and Weisbach, in a smooth pipe.
    fn friction(
        &self,
        flow: Quantity<VolumeRate>,
        viscosity: Quantity<DynamicViscosity>,
    ) -> Quantity<Pressure> {
        let speed = flow / (std::f64::consts::FRAC_PI_4 * self.bore * self.bore);
        let reynolds = f64::from(DENSITY * speed * self.bore / viscosity);
        // Turbulent flow follows Blasius's fit.
        let factor = if reynolds < 2300.0 { 64.0 / reynolds } else { 0.3164 / reynolds.powf(0.25) };
        factor * (self.length / self.bore) * DENSITY * speed * speed / 2.0
    }

    /// What the gauge at the pump must show for the outlet to get its pressure.
    fn discharge(
        &self,
        outlet: GaugePressure,
        flow: Quantity<VolumeRate>,
        viscosity: Quantity<DynamicViscosity>,
    ) -> GaugePressure {
        outlet
            + DENSITY * ucum_core::constants::STANDARD_GRAVITY * self.lift
            + self.friction(flow, viscosity)
    }
}

const PIPE: Pipe = Pipe { bore: unit!(3 "in"), length: unit!(500 "ft"), lift: unit!(36 "ft") };

fn main() {
    let flow = unit!(100 "gpm");
    let discharge = PIPE.discharge(unit!(30 "psig"), flow, unit!(1 "cP"));
    // The suction is known as an absolute pressure, so the barometer must come into it.
    let (suction, barometer) = (unit!(12.5 "psia"), unit!(14.2 "psia"));
    let rise = discharge.rebase(barometer) - suction;

    println!("discharge  {:.1}", in_unit!(discharge, "psig"));
    println!("rise       {:.1}", in_unit!(rise, "psi"));
    println!("power      {:.2} at an efficiency of 70%", in_unit!(rise * flow / 0.7, "kW"));
}

#[test]
fn with_no_flow_the_pump_holds_up_the_column() {
    // 62.4 lb/ft³ times 36 ft is 2246.4 lbf/ft², which is 15.6 psi.
    let discharge = PIPE.discharge(unit!(30 "psig"), unit!(1e-12 "gpm"), unit!(1 "cP"));
    assert!((discharge.rebase(unit!(14.2 "psia")) - unit!(59.8 "psia")).abs() < unit!(1e-9 "psi"));
}

#[test]
fn slow_oil_follows_hagen_and_poiseuille() {
    let (flow, viscosity) = (unit!(10 "gpm"), unit!(200 "cP"));
    let expected =
        128.0 * viscosity * PIPE.length * flow / (std::f64::consts::PI * PIPE.bore.powi::<4>());
    assert!((PIPE.friction(flow, viscosity) / expected - 1.0).abs() < 1e-14);
}
