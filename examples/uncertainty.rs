//! The uncertainty of a resistance and a reactance, by J·P·Jᵀ from correlated readings.
//!
//! The readings and the results are those of example H.2 in the Guide to the Expression of
//! Uncertainty in Measurement (JCGM 100:2008).

use ucum_core::Real;
use ucum_core::linear::{Column, Covariance, State, jacobian};
use ucum_core::prelude::*;

#[derive(Clone, Copy, State)]
struct Reading<V = f64> {
    voltage: Quantity<Voltage, V>,
    current: Quantity<Current, V>,
    phase: Quantity<Angle, V>,
}

#[derive(Clone, Copy, State)]
struct Element<V = f64> {
    resistance: Quantity<Impedance, V>,
    reactance: Quantity<Impedance, V>,
    impedance: Quantity<Impedance, V>,
}

/// Volts, milliamperes and radians.
const READINGS: [[f64; 3]; 5] = [
    [5.007, 19.663, 1.0456],
    [4.994, 19.639, 1.0438],
    [5.005, 19.640, 1.0468],
    [4.990, 19.685, 1.0428],
    [4.999, 19.678, 1.0433],
];

fn element<V: Real>(reading: Reading<V>) -> Element<V> {
    let (impedance, (sin, cos)) = (reading.voltage / reading.current, reading.phase.sin_cos());
    Element { resistance: impedance * cos, reactance: impedance * sin, impedance }
}

/// The mean of some samples, and the covariance of that mean.
fn average<X: State>(samples: &[X]) -> (X, Covariance<X>) {
    let (count, columns) =
        (samples.len() as f64, samples.iter().map(|&sample| Column::from(sample)));
    let mean = columns.clone().sum::<Column<X>>() / count;
    let scatter: Covariance<X> = columns.map(|x| (x - mean) * (x - mean).transpose()).sum();
    (mean.state(), scatter / (count * (count - 1.0)))
}

fn measure() -> (Element, Covariance<Element>) {
    let readings = READINGS.map(|[v, i, phase]| Reading {
        voltage: unit!(v "V"),
        current: unit!(i "mA"),
        phase: unit!(phase "rad"),
    });
    let (mean, p) = average(&readings);
    let (result, j) = jacobian(element, mean);
    (result, j * p * j.transpose())
}

fn report() -> String {
    let (value, covariance) = measure();
    let doubt = covariance.deviations().expect("a variance is never negative");
    format!(
        "R = {:.3} ± {:.3}\nX = {:.3} ± {:.2}\nZ = {:.3} ± {:.3}\nr(R, X) = {:.3}",
        value.resistance,
        doubt.resistance,
        value.reactance,
        doubt.reactance,
        value.impedance,
        doubt.impedance,
        covariance.correlation(Element::resistance, Element::reactance),
    )
}

fn main() {
    println!("{}", report());
}

#[test]
fn the_results_are_the_guides() {
    let published = "R = 127.732 Ohm ± 0.071 Ohm\nX = 219.847 Ohm ± 0.30 Ohm\nZ = 254.260 Ohm ± 0.236 Ohm\nr(R, X) = -0.588";
    assert_eq!(report(), published);
}
