use ucum_core::linear::{State};
use ucum_core::prelude::*;

#[derive(Clone, Copy, State)]
struct Track {
    position: Quantity<Length>,
    count: f64,
    speed: Quantity<Velocity>,
}

fn main() {}
