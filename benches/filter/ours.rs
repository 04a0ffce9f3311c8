//! A generic Kalman filter and one use of it, for the time of `cargo check`. `whippy.rs` is the same program.

use ucum_core::linear::{Column, Covariance, Matrix, State};
use ucum_core::prelude::*;

pub fn step<X: State, Z: State>(
    (x, p): (Column<X>, Covariance<X>),
    (f, q): (Matrix<X, X>, Covariance<X>),
    (z, h, r): (Column<Z>, Matrix<Z, X>, Covariance<Z>),
) -> Option<(Column<X>, Covariance<X>)> {
    let (x, p) = (f * x, f * p * f.transpose() + q);
    let gain = p * h.transpose() * (h * p * h.transpose() + r).try_inverse()?;
    let keep = Matrix::identity() - gain * h;
    Some((x + gain * (z - h * x), keep * p * keep.transpose() + gain * r * gain.transpose()))
}

#[derive(Clone, Copy, State)]
pub struct Track {
    x: Quantity<Length>,
    y: Quantity<Length>,
    vx: Quantity<Velocity>,
    vy: Quantity<Velocity>,
}

#[derive(Clone, Copy, State)]
pub struct Fix {
    x: Quantity<Length>,
    y: Quantity<Length>,
}

pub fn speed() -> Option<Quantity<Velocity>> {
    let (dt, one, metre, pace) = (unit!(0.5 "s"), unit!("1"), unit!("m"), unit!("m/s"));
    let start = Track { x: metre, y: metre, vx: pace, vy: pace };
    let f = Matrix::<Track, Track>::identity().with(Track::x, Track::vx, dt).with(
        Track::y,
        Track::vy,
        dt,
    );
    let h = Matrix::<Fix, Track>::zeros().with(Fix::x, Track::x, one).with(Fix::y, Track::y, one);
    let (p, z) = (Covariance::from_deviations(start), Fix { x: metre, y: metre });
    let (x, _) = step((start.into(), p), (f, p), (z.into(), h, Covariance::from_deviations(z)))?;
    Some(x.state().vx)
}
