use ucum_core::linear::{Matrix, State};
use ucum_core::prelude::*;

#[derive(Clone, Copy, State)]
struct Track {
    position: Quantity<Length>,
    speed: Quantity<Velocity>,
}

#[derive(Clone, Copy, State)]
struct Fix {
    range: Quantity<Length>,
}

fn read(h: Matrix<Fix, Track>) {
    let _ = h.get(Track::position, Track::speed);
}

fn main() {}
