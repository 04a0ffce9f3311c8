//! One integrator and one controller, used for several dimensions in `f32`, `f64` and `Uncertain`.

#[path = "support/control.rs"]
mod control;

use control::{Pid, integrate};
use ucum_core::{Real, prelude::*};

/// The voltage of a capacitor that has discharged through a resistor for two seconds.
fn discharged<V: Real>(
    start: Quantity<Voltage, V>,
    time_constant: Quantity<Time, V>,
) -> Quantity<Voltage, V> {
    let span = (unit!(0 "s").lift(), unit!(2 "s").lift());
    integrate(|_, u| -u / time_constant, span, start, unit!(1 "uV").lift())
        .expect("the decay is smooth")
}

/// The pressure at a height of 5 km, in air of one temperature.
fn aloft<V: Real>(
    ground: Quantity<Pressure, V>,
    scale_height: Quantity<Length, V>,
) -> Quantity<Pressure, V> {
    let span = (unit!(0 "m").lift(), unit!(5 "km").lift());
    integrate(|_, p| -p / scale_height, span, ground, unit!(0.02 "Pa").lift())
        .expect("the decay is smooth")
}

/// A controller's output after an error has risen by `rise` in each of ten seconds.
#[generic]
fn after_a_ramp<E: Dimension, U: Dimension, V: Real>(
    gain: Quantity<Quotient<U, E>, V>,
    rise: Quantity<E, V>,
) -> Quantity<U, V> {
    let mut pid = Pid::<E, U, V>::new(gain, unit!(5 "s").lift(), unit!(2 "s").lift());
    let outputs =
        (1..=10).map(|second| pid.update(rise * V::from_f64(second.into()), unit!(1 "s").lift()));
    outputs.last().expect("there are ten")
}

fn main() {
    println!("capacitor, f32    {:.4}", discharged(unit!(12f32 "V"), unit!(1.5f32 "s")));
    println!("capacitor         {}", discharged(unit!(12 +- 0.1 "V"), unit!(1.5 +- 0.03 "s")));
    println!("air at 5 km       {:.0}", aloft(unit!(1013.25 "hPa"), unit!(8.4 "km")));
    println!(
        "heater, f32       {:.1}",
        after_a_ramp::<Temperature, Power, _>(unit!(40f32 "W/K"), unit!(0.1f32 "K"))
    );
    println!(
        "cruise control    {}",
        after_a_ramp::<Velocity, Force, _>(unit!(500 +- 20 "N.s/m"), unit!(0.2 "m/s").lift())
    );
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_near(found: f64, expected: f64, tolerance: f64) {
        assert!((found / expected - 1.0).abs() < tolerance, "{found} is not {expected}");
    }

    #[test]
    fn the_integrator_follows_both_exponentials() {
        let (volts, pascals) = (12.0 * (-2.0f64 / 1.5).exp(), 1e5 * (-5.0f64 / 8.0).exp());
        assert_near(discharged(unit!(12 "V"), unit!(1.5 "s")).si_value(), volts, 1e-5);
        assert_near(discharged(unit!(12f32 "V"), unit!(1.5f32 "s")).si_value().into(), volts, 1e-5);
        assert_near(aloft(unit!(1 "bar"), unit!(8 "km")).si_value(), pascals, 1e-5);
        assert_near(aloft(unit!(1f32 "bar"), unit!(8f32 "km")).si_value().into(), pascals, 1e-5);

        // For y = y₀ exp(−x/s), the relative deviation is the hypotenuse of σ(y₀)/y₀ and x σ(s)/s².
        let voltage = discharged(unit!(12 +- 0.1 "V"), unit!(1.5 +- 0.03 "s"));
        assert_near(voltage.nominal().si_value(), volts, 1e-5);
        assert_near(
            voltage.deviation().unwrap().si_value(),
            volts * f64::hypot(0.1 / 12.0, 2.0 * 0.03 / 2.25),
            1e-4,
        );
        let pressure = aloft(unit!(1 +- 0.01 "bar"), unit!(8 +- 0.2 "km"));
        assert_near(
            pressure.deviation().unwrap().si_value(),
            pascals * f64::hypot(0.01, 5.0 * 0.2 / 64.0),
            1e-4,
        );
    }

    #[test]
    fn the_controller_gives_its_closed_form_on_a_ramp() {
        // The error is 10 rises, its sum 55 rise-seconds and its slope 1 rise a second: 10 + 55 / 5 + 2 = 23.
        assert_near(
            after_a_ramp::<Temperature, Power, _>(unit!(40 "W/K"), unit!(0.1 "K")).si_value(),
            92.0,
            1e-14,
        );
        assert_near(
            after_a_ramp::<Temperature, Power, _>(unit!(40f32 "W/K"), unit!(0.1f32 "K"))
                .si_value()
                .into(),
            92.0,
            1e-6,
        );
        assert_near(
            after_a_ramp::<Velocity, Force, _>(unit!(500 "N.s/m"), unit!(0.2 "m/s")).si_value(),
            2300.0,
            1e-14,
        );
        assert_near(
            after_a_ramp::<Velocity, Force, _>(unit!(500f32 "N.s/m"), unit!(0.2f32 "m/s"))
                .si_value()
                .into(),
            2300.0,
            1e-6,
        );
        let force =
            after_a_ramp::<Velocity, Force, _>(unit!(500 +- 20 "N.s/m"), unit!(0.2 "m/s").lift());
        assert_near(force.deviation().unwrap().si_value(), 92.0, 1e-12);
        let power =
            after_a_ramp::<Temperature, Power, _>(unit!(40 "W/K").lift(), unit!(0.1 +- 0.001 "K"));
        assert_near(power.deviation().unwrap().si_value(), 0.92, 1e-12);
    }
}
