use ucum_core::linear::{Matrix, State};
use ucum_core::prelude::*;

#[derive(Clone, Copy, State)]
struct Track {
    position: Quantity<Length>,
    speed: Quantity<Velocity>,
}

fn set(f: Matrix<Track, Track>, dt: Quantity<Time>) {
    let _ = f.with(Track::speed, Track::position, dt);
}

fn main() {}
