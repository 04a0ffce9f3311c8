//! A radio link budget, in the decibels of its datasheets.

use ucum_core::constants::{BOLTZMANN, SPEED_OF_LIGHT};
use ucum_core::decibels::{Gain, PowerLevel};
use ucum_core::everyday::{in_unit, unit};
use ucum_core::prelude::*;

const CARRIER: Quantity<Frequency> = unit!(5.8 "GHz");

/// The share of the power that free space leaves, between two antennas with no gain.
fn free_space(distance: Quantity<Length>) -> Gain {
    let wavelength = SPEED_OF_LIGHT / CARRIER;
    Gain::from_amplitude_ratio(wavelength / (4.0 * std::f64::consts::PI * distance))
}

fn received(distance: Quantity<Length>) -> Level<Power> {
    let (antenna, cable, rain) =
        (unit!(23 "dBi"), unit!(-0.5 "dB/m") * unit!(2 "m"), unit!(-0.1 "dB/km") * distance);
    let path: Gain = [2.0 * antenna, 2.0 * cable, rain, free_space(distance)].iter().sum();
    unit!(20 "dBm") + path
}

fn noise(bandwidth: Quantity<Frequency>) -> Level<Power> {
    let (thermal, figure) =
        (PowerLevel::<Energy>::from_linear(BOLTZMANN * unit!(290 "K")), unit!(5 "dB"));
    (thermal + figure) * bandwidth
}

fn main() {
    let (signal, floor) = (received(unit!(10 "km")), noise(unit!(20 "MHz")));
    let with_neighbour = Level::power_sum([floor, unit!(-95 "dBm")]);
    println!("received  {:.1}", in_unit!(signal, "dBm"));
    println!("noise     {:.1}", in_unit!(floor, "dBm"));
    println!(
        "margin    {:.1}, or {:.1} beside another link",
        signal - floor,
        signal - with_neighbour
    );
}

#[test]
fn the_signal_follows_the_equation_of_friis() {
    // 100 mW, 46 dB of antennas, and 3 dB lost in cables and rain.
    let spread = 299_792_458.0 / 5.8e9 / (4.0 * std::f64::consts::PI * 1e4);
    let watts = 0.1 * 10f64.powf(4.3) * spread * spread;
    assert!((received(unit!(10 "km")).linear().si_value() / watts - 1.0).abs() < 1e-12);
}

#[test]
fn the_noise_is_k_t_b_times_the_noise_factor() {
    let watts = 1.380649e-23 * 290.0 * 2e7 * 10f64.sqrt();
    assert!((noise(unit!(20 "MHz")).linear().si_value() / watts - 1.0).abs() < 1e-12);
}
