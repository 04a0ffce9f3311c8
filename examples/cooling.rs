//! Newton's law of cooling, configured from a TOML file with units in it. Give it a file's path,
//! or it reads `cooling.toml`.

#[path = "support/rk4.rs"]
mod rk4;

use serde::Deserialize;
use std::process::ExitCode;
use ucum_core::prelude::*;
use ucum_core::stored::lenient;

const SAMPLE: &str = include_str!("cooling.toml");

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Config {
    #[serde(with = "lenient")]
    mass: Quantity<Mass>,
    #[serde(with = "lenient")]
    specific_heat: Quantity<SpecificHeatCapacity>,
    #[serde(with = "lenient")]
    surface: Quantity<Area>,
    heat_transfer: Quantity<HeatTransfer>,
    #[serde(with = "lenient")]
    start: Point<Temperature>,
    room: Point<Temperature>,
    #[serde(with = "lenient")]
    duration: Quantity<Time>,
}

fn simulate(config: &Config) -> Point<Temperature> {
    const STEPS: u32 = 1_000;
    let time_constant =
        config.mass * config.specific_heat / (config.heat_transfer * config.surface);
    let rate = |_, [excess]: [Quantity<Temperature>; 1]| [-excess / time_constant];
    let h = config.duration / f64::from(STEPS);
    let [excess] = (0..STEPS).fold([config.start - config.room], |excess, i| {
        rk4::step(rate, h * f64::from(i), excess, h)
    });
    config.room + excess
}

fn run() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::env::args_os().nth(1).map_or(Ok(SAMPLE.into()), std::fs::read_to_string)?;
    let config: Config = toml::from_str(&text)?;
    println!("{:.1} after {}", simulate(&config).human(), in_unit!(config.duration, "min"));
    Ok(())
}

fn main() -> ExitCode {
    run()
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

#[test]
fn the_excess_temperature_decays_exponentially() {
    let time_constant = 12.0 * 0.028_349_523_125 * 4180.0 / (12.0 * 0.03_f64);
    let expected = 20.0 + 70.0 * (-5400.0 / time_constant).exp();
    assert!(
        (simulate(&toml::from_str(SAMPLE).unwrap()) - unit!(expected "Cel")).abs() < unit!(1 "nK")
    );
}

#[test]
fn a_wrong_dimension_in_the_file_is_named() {
    let error =
        toml::from_str::<Config>(&SAMPLE.replace("300 cm²", "300 cm")).err().unwrap().to_string();
    assert!(error.contains("Length") && error.contains("Area"), "{error}");
}
