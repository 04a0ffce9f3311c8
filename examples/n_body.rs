//! The Sun, Jupiter and Saturn on `nalgebra` vectors, integrated by the leapfrog method.

use nalgebra::Vector3;
use ucum_core::constants::{ASTRONOMICAL_UNIT, GRAVITATION};
use ucum_core::prelude::*;

type Vector<D> = Quantity<D, Vector3<f64>>;

#[derive(Clone, Copy)]
struct Body {
    mass: Quantity<Mass>,
    position: Vector<Length>,
    velocity: Vector<Velocity>,
}

fn solar_system() -> [Body; 3] {
    let sun = Body { mass: unit!(1.9885e30 "kg"), position: Vector::ZERO, velocity: Vector::ZERO };
    let planet = |mass: Quantity<Mass>, radius: Quantity<Length>, tilt: Quantity<Angle>| {
        let velocity = Vector3::y() * (GRAVITATION * sun.mass / radius).sqrt();
        Body {
            mass,
            position: Vector3::x() * radius,
            velocity: velocity.rotate_about(Vector3::x(), tilt),
        }
    };
    [
        sun,
        planet(unit!(1.898e27 "kg"), 5.2 * ASTRONOMICAL_UNIT, unit!(1.3 "deg")),
        planet(unit!(5.683e26 "kg"), 9.58 * ASTRONOMICAL_UNIT, unit!(2.5 "deg")),
    ]
}

fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(|i| (0..i).map(move |j| (i, j)))
}

fn step(bodies: &mut [Body], h: Quantity<Time>) {
    let drift = |bodies: &mut [Body]| {
        bodies.iter_mut().for_each(|body| body.position += body.velocity * h / 2.0)
    };
    drift(bodies);
    for (i, j) in pairs(bodies.len()) {
        let apart = bodies[j].position - bodies[i].position;
        let force: Vector<Force> =
            apart * (GRAVITATION * bodies[i].mass * bodies[j].mass / apart.norm().powi::<3>());
        bodies[i].velocity += force * h / bodies[i].mass;
        bodies[j].velocity -= force * h / bodies[j].mass;
    }
    drift(bodies);
}

fn energy(bodies: &[Body]) -> Quantity<Energy> {
    let kinetic = bodies.iter().map(|body| 0.5 * body.mass * body.velocity.norm_squared());
    let potential = |(i, j): (usize, usize)| {
        -GRAVITATION * bodies[i].mass * bodies[j].mass
            / (bodies[i].position - bodies[j].position).norm()
    };
    kinetic.chain(pairs(bodies.len()).map(potential)).sum()
}

fn angular_momentum(bodies: &[Body]) -> Vector<AngularMomentum> {
    bodies.iter().map(|body| body.position.cross(body.velocity * body.mass).with_angle()).sum()
}

/// Where Jupiter ends up, and the relative changes in energy and in angular momentum.
fn run(days: u32) -> (Vector<Length>, f64, f64) {
    let (start, mut bodies) = (solar_system(), solar_system());
    (0..days).for_each(|_| step(&mut bodies, unit!(1 "d")));
    let turned = (angular_momentum(&bodies) - angular_momentum(&start)).norm()
        / angular_momentum(&start).norm();
    (
        bodies[1].position - bodies[0].position,
        (energy(&bodies) / energy(&start) - 1.0).into(),
        turned.into(),
    )
}

fn main() {
    let (jupiter, energy, angular_momentum) = run(36_525);
    println!("after a century, Jupiter is at {:.3}", in_unit!(jupiter, "AU"));
    println!("energy changed by {energy:.1e}, and angular momentum by {angular_momentum:.1e}");
}

#[test]
fn energy_and_angular_momentum_are_conserved() {
    // Half of Jupiter's period of 11.86 years takes it to the far side.
    let (jupiter, energy, angular_momentum) = run(2_166);
    assert!(jupiter.angle_to(Vector3::x() * unit!("m")) > unit!(178 "deg"));
    assert!(energy.abs() < 1e-7 && angular_momentum < 1e-13, "{energy} {angular_momentum}");
}
