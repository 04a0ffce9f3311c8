//! The Sun's orbit round the Galaxy in `f32`, in kiloparsecs, millions of years and solar masses.
//!
//! In SI the square of the orbit's radius is 6 × 10⁴⁰ m², which no `f32` holds.

use glam::Vec3;
use ucum_core::{Vector, constants::GRAVITATION, prelude::*};

ucum_core::system! { pub mod galaxy { "Msun" = 1.98841e30 "kg"; bases "kpc", "Myr", "Msun"; } }

/// One leapfrog step in the field of a Plummer sphere, for any units of length `L` and time `T`.
#[generic]
fn step<L: Dimension, T: Dimension, V: Vector>(
    gm: Quantity<Quotient<Powi<L, 3>, Powi<T, 2>>, V::Scalar>,
    core: Quantity<L, V::Scalar>,
    (place, velocity): (Quantity<L, V>, Quantity<Quotient<L, T>, V>),
    dt: Quantity<T, V::Scalar>,
) -> (Quantity<L, V>, Quantity<Quotient<L, T>, V>) {
    let middle = place + 0.5 * velocity * dt;
    let velocity = velocity - middle * (gm / middle.norm().hypot(core).powi::<3>()) * dt;
    (middle + 0.5 * velocity * dt, velocity)
}

/// The Sun's place after so many millions of years.
fn after(steps: u32) -> Quantity<galaxy::Length, Vec3> {
    const G: Quantity<galaxy::dim!("m3/(kg.s2)"), f32> = galaxy::constant!(GRAVITATION);
    let (mass, core) = (galaxy::unit!(1.5e11f32 "Msun"), galaxy::unit!(4f32 "kpc"));
    let start = (
        galaxy::unit!((Vec3::new(8.2, 0.0, 0.02)) "kpc"),
        galaxy::unit!((Vec3::new(-11.0, 240.0, 7.0)) "km/s"),
    );
    (0..steps)
        .fold(start, |state, _| {
            step::<galaxy::Length, galaxy::Time, _>(
                G * mass,
                core,
                state,
                galaxy::unit!(1f32 "Myr"),
            )
        })
        .0
}

fn main() {
    for steps in (0..=200).step_by(50) {
        println!("{steps:>3} Myr  {:.2}", after(steps));
    }
}

#[test]
fn it_follows_the_same_run_in_si() {
    use glam::DVec3;
    let (gm, core) = (GRAVITATION * unit!(1.98841e30 "kg") * 1.5e11, unit!(4 "kpc"));
    let start =
        (unit!((DVec3::new(8.2, 0.0, 0.02)) "kpc"), unit!((DVec3::new(-11.0, 240.0, 7.0)) "km/s"));
    let reference =
        (0..500).fold(start, |state, _| step::<Length, Time, _>(gm, core, state, unit!(1e6 "a"))).0;
    let ours: Quantity<Length, DVec3> = after(500).to_si();
    assert!((ours - reference).norm() < unit!(1 "pc"));
    assert!((reference - start.0).norm() > unit!(1 "kpc"));
}
