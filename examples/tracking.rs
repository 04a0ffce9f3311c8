//! Tracks a ship from a radar's range and bearing, with an extended Kalman filter.

#[path = "support/filters.rs"]
mod filters;

use filters::Estimate;
use nalgebra::{Matrix2, Vector2};
use ucum_core::linear::{Covariance, Matrix, Scalar, State};
use ucum_core::prelude::*;

#[derive(Clone, Copy, State)]
struct Ship<V = f64> {
    position: Quantity<Length, Vector2<V>>,
    velocity: Quantity<Velocity, Vector2<V>>,
}

#[derive(Clone, Copy, State)]
struct Echo<V = f64> {
    range: Quantity<Length, V>,
    bearing: Quantity<Angle, V>,
}

const SWEEP: Quantity<Time> = unit!(2 "s");

fn echo<V: Scalar>(ship: Ship<V>) -> Echo<V> {
    let (range, bearing) = ship.position.to_polar();
    Echo { range, bearing }
}

fn truth(sweeps: u32) -> Ship {
    let velocity = Vector2::new(-6.0, 2.0) * unit!("m/s");
    Ship {
        position: Vector2::new(0.6, 4.0) * unit!("km") + velocity * (SWEEP * f64::from(sweeps)),
        velocity,
    }
}

/// The radar is off by its whole deviation each time, to one side and then to the other.
fn track(sweeps: u32) -> Option<Estimate<Ship>> {
    let motion = Matrix::<Ship, Ship>::identity().with(
        Ship::position,
        Ship::velocity,
        Matrix2::identity() * SWEEP,
    );
    let error = Echo { range: unit!(10 "m"), bearing: unit!(0.2 "deg") };
    let guess = Ship { position: Vector2::new(0.5, 4.1) * unit!("km"), velocity: Quantity::ZERO };
    let doubt = Ship {
        position: Vector2::repeat(1.0) * unit!(500 "m"),
        velocity: Vector2::repeat(1.0) * unit!(20 "m/s"),
    };
    let first = Estimate { mean: guess.into(), covariance: Covariance::from_deviations(doubt) };
    (1..=sweeps).try_fold(first, |estimate, sweep| {
        let (exact, side) = (echo(truth(sweep)), if sweep % 2 == 0 { 1.0 } else { -1.0 });
        let seen = Echo {
            range: exact.range + side * error.range,
            bearing: exact.bearing + side * error.bearing,
        };
        estimate.predict(motion, Covariance::zeros()).update_extended(
            seen,
            echo,
            Covariance::from_deviations(error),
        )
    })
}

fn main() {
    let estimate = track(100).expect("the covariance stays positive");
    println!("{:.1}\n\n{:.4}", estimate.mean, estimate.covariance);
}

#[test]
fn the_track_is_as_good_as_a_straight_line_fitted_to_the_ranges() {
    let estimate = track(100).unwrap();
    let miss = estimate.mean - truth(100).into();
    assert!(
        miss.state().position.norm() < unit!(1 "m")
            && estimate.covariance.mahalanobis(miss).unwrap() < 1.0
    );
    // The end of a line through n points has the variance σ²(4n − 2)/(n(n + 1)). The ship is nearly
    // due north, so y is nearly the range.
    let expected = unit!(10 "m") * (398.0f64 / 10_100.0).sqrt();
    assert!((estimate.covariance.deviations().unwrap().position.y() / expected - 1.0).abs() < 0.03);
}
