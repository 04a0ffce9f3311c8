//! A ball thrown through air, integrated with a Runge-Kutta method that is generic over dimensions.

#[path = "support/rk4.rs"]
mod rk4;

use ucum_core::constants::STANDARD_GRAVITY;
use ucum_core::prelude::*;

const STEP: Quantity<Time> = unit!(1 "ms");

/// The deceleration by drag, per speed squared.
fn baseball_drag() -> Quantity<ReciprocalLength> {
    let (mass, diameter, air) = (unit!(145 "g"), unit!(2.9 "[in_i]"), unit!(1.2 "kg/m3"));
    let area = std::f64::consts::PI / 4.0 * diameter.powi::<2>();
    0.5 * 0.35 * air * area / mass
}

struct Flight {
    range: Quantity<Length>,
    height: Quantity<Length>,
    duration: Quantity<Time>,
}

fn fly(
    speed: Quantity<Velocity>,
    elevation: Quantity<Angle>,
    drag: Quantity<ReciprocalLength>,
) -> Flight {
    let acceleration = |_, [vx, vy]: [Quantity<Velocity>; 2]| {
        let braking = drag * vx.hypot(vy);
        [-braking * vx, -braking * vy - STANDARD_GRAVITY]
    };
    let mut velocity = [speed * elevation.cos(), speed * elevation.sin()];
    let (mut x, mut y, mut height, mut t) =
        (Quantity::ZERO, Quantity::ZERO, Quantity::ZERO, Quantity::ZERO);
    loop {
        let next = rk4::step(acceleration, t, velocity, STEP);
        let [dx, dy] = [0, 1].map(|i| (velocity[i] + next[i]) / 2.0 * STEP);
        if y + dy < Quantity::ZERO {
            let part = -y / dy;
            return Flight { range: x + part * dx, height, duration: t + part * STEP };
        }
        (x, y, t, velocity) = (x + dx, y + dy, t + STEP, next);
        height = y.max(height);
    }
}

fn main() {
    for (medium, drag) in [("vacuum", Quantity::ZERO), ("air", baseball_drag())] {
        let Flight { range, height, duration } = fly(unit!(100 "[mi_i]/h"), unit!(35 "deg"), drag);
        println!(
            "in {medium:6}: {range:7.1} ({:.0}) far, {height:.1} high, {duration:.2}",
            in_unit!(range, "[ft_i]")
        );
    }
}

#[test]
fn without_drag_the_range_is_the_parabola_s() {
    let (speed, elevation) = (unit!(40 "m/s"), unit!(35 "deg"));
    let expected = speed * speed * (2.0 * elevation).sin() / STANDARD_GRAVITY;
    assert!((fly(speed, elevation, Quantity::ZERO).range - expected).abs() < unit!(0.01 "mm"));
}

#[test]
fn thrown_straight_up_it_reaches_the_closed_form_height() {
    let (speed, drag) = (unit!(40 "m/s"), baseball_drag());
    let expected = (drag * speed * speed / STANDARD_GRAVITY).ln_1p() / (2.0 * drag);
    assert!((fly(speed, unit!(90 "deg"), drag).height - expected).abs() < unit!(0.01 "mm"));
}
