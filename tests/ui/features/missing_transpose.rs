use ucum_core::linear::{Covariance, Matrix, State};
use ucum_core::prelude::*;

#[derive(Clone, Copy, State)]
struct Track {
    position: Quantity<Length>,
    speed: Quantity<Velocity>,
}

fn predict(f: Matrix<Track, Track>, p: Covariance<Track>) {
    let _ = f * p * f;
}

fn main() {}
