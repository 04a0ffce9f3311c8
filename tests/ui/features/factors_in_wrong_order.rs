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

fn observe(f: Matrix<Track, Track>, h: Matrix<Fix, Track>) {
    let _ = f * h;
}

fn main() {}
