use ucum_core::linear::{State};
use ucum_core::prelude::*;

#[derive(Clone, Copy, State)]
struct Track {
    position: Quantity<Length>,
    mass: Quantity<Mass, f32>,
    speed: Quantity<Velocity>,
}

fn main() {}
