use ucum_core::linear::{Column, Matrix, State};
use ucum_core::prelude::*;

#[derive(Clone, Copy, State)]
struct Track {
    position: Quantity<Length>,
    speed: Quantity<Velocity>,
}

fn step(x: Column<Track>, a: Matrix<Track, Track, Frequency>) {
    let _ = x + a * x;
}

fn main() {}
