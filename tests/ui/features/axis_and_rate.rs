use ucum_core::{linear::State, plot::Axis, prelude::*};

#[derive(Clone, Copy, State)]
#[state(rate = TrackRate)]
struct Track {
    position: Quantity<Length>,
    speed: Quantity<Velocity>,
}

fn main() {
    let _ = TrackRate { position: unit!(3 "m/s") };
    let _ = Axis::new("Height", unit!(0 "m")..unit!(9 "m"), |height| in_unit!(height, "s"));
}
