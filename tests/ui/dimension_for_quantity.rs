use ucum_core::prelude::*;

fn speed(distance: Length, time: Time) -> Velocity {
    distance / time
}

fn main() {}
