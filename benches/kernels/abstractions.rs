//! One program that the benchmark builds twice: with `#[generic]`, a unit system and a typed array, and without them.

use std::hint::black_box;
use ucum_core::prelude::*;

/// The same text, once for all dimensions and once for a voltage in time.
macro_rules! runge_kutta {
    ($(#[$attribute:meta])? [$($generics:tt)*] $x:ty, $y:ty, $v:ty) => {
        $(#[$attribute])?
        pub fn runge_kutta<$($generics)*>(
            slope: impl Fn(Quantity<$y, $v>) -> Quantity<Quotient<$y, $x>, $v>,
            y: Quantity<$y, $v>,
            h: Quantity<$x, $v>,
        ) -> Quantity<$y, $v> {
            let k1 = slope(y);
            let k2 = slope(y + 0.5 * h * k1);
            let k3 = slope(y + 0.5 * h * k2);
            let k4 = slope(y + h * k3);
            y + h * (k1 + 2.0 * k2 + 2.0 * k3 + k4) / 6.0
        }
    };
}

#[cfg(feature = "typed")]
mod chosen {
    use ucum_core::{Float, prelude::*};

    ucum_core::system! { pub mod md { bases "nm", "ps", "u"; } }

    pub type Place = Quantity<md::Length, f32>;
    pub type Pace = Quantity<md::Velocity, f32>;
    pub type Step = Quantity<md::Time, f32>;
    pub type Spring = Quantity<md::dim!("/s2"), f32>;
    pub type Metres = Quantity<Length, f32>;
    pub type Energies = Quantity<Energy, ndarray::Array1<f64>>;
    pub type Speeds = Quantity<Velocity, ndarray::Array1<f64>>;
    pub type Kilograms = Quantity<Mass>;

    runge_kutta!(#[generic] [X: Dimension, Y: Dimension, V: Float] X, Y, V);

    pub fn in_metres(place: Place) -> Metres {
        place.to_si()
    }

    pub fn energies(numbers: ndarray::Array1<f64>) -> Energies {
        unit!(numbers "J")
    }
}

#[cfg(not(feature = "typed"))]
mod chosen {
    use ucum_core::prelude::*;

    pub type Place = f32;
    pub type Pace = f32;
    pub type Step = f32;
    pub type Spring = f32;
    pub type Metres = f32;
    pub type Energies = ndarray::Array1<f64>;
    pub type Speeds = ndarray::Array1<f64>;
    pub type Kilograms = f64;

    runge_kutta!([] Time, Voltage, f64);

    pub fn in_metres(place: Place) -> Metres {
        place * 1e-9
    }

    pub fn energies(numbers: ndarray::Array1<f64>) -> Energies {
        numbers
    }
}

use chosen::*;

#[unsafe(no_mangle)]
#[inline(never)]
fn kernel_generic(
    y: Quantity<Voltage>,
    h: Quantity<Time>,
    tau: Quantity<Time>,
) -> Quantity<Voltage> {
    runge_kutta(|y| -y / tau, y, h)
}

#[unsafe(no_mangle)]
#[inline(never)]
fn kernel_system(spring: Spring, h: Step, places: &mut [Place], speeds: &mut [Pace]) {
    for (place, speed) in places.iter_mut().zip(speeds) {
        *speed -= spring * *place * h;
        *place += *speed * h;
    }
}

#[unsafe(no_mangle)]
#[inline(never)]
fn kernel_to_si(place: Place) -> Metres {
    in_metres(place)
}

#[unsafe(no_mangle)]
#[inline(never)]
fn kernel_mapv(energies: &Energies, mass: Kilograms) -> Speeds {
    energies.mapv(|e| (2.0 * e / mass).sqrt())
}

fn zero<T: Default>() -> T {
    black_box(T::default())
}

fn main() {
    black_box(kernel_generic(zero(), zero(), zero()));
    kernel_system(zero(), zero(), black_box(&mut [zero(); 4096]), black_box(&mut [zero(); 4096]));
    black_box(kernel_to_si(zero()));
    black_box(kernel_mapv(black_box(&energies(ndarray::Array1::ones(4096))), zero()));
}
