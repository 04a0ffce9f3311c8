//! Firmware style: from a converter's counts to a battery's voltage, power and charge, in integers.

#[path = "support/gauge.rs"]
mod gauge;

use gauge::{CurrentCounts, Gauge, MilliampHours, Millivolts, Milliwatts, VoltageCounts};
use ucum_core::{Error, unit};

/// Samples a steady load ten times a second for half an hour.
fn half_an_hour() -> Result<(Millivolts, Milliwatts, MilliampHours), Error> {
    let mut gauge = Gauge::default();
    let mut last = Default::default();
    for _ in 0..18_000 {
        last =
            gauge.sample(VoltageCounts::new(3186), CurrentCounts::new(201), unit!(100u16 "ms"))?;
    }
    Ok((last.0, last.1, gauge.drawn()?))
}

fn main() -> Result<(), Error> {
    let (voltage, power, drawn) = half_an_hour()?;
    println!("{voltage}, {power}, {drawn} drawn");
    Ok(())
}

#[test]
fn the_readings_are_rounded_as_named() {
    // 3186 x 9900 / 4096 = 7700.5; 7701 x 502.5 = 3,869,752.5; 502.5 / 2 = 251.25.
    let (voltage, power, drawn) = half_an_hour().unwrap();
    assert_eq!((voltage.value(), power.value(), drawn.value()), (7701, 3870, 252));
}
