use ucum_core::linear::{Matrix, State};
use ucum_core::prelude::*;

#[derive(Clone, Copy, State)]
struct Half {
    all: Quantity<Length, nalgebra::SVector<f64, 36>>,
}

#[derive(Clone, Copy, State)]
struct Whole {
    first: Half,
    second: Half,
}

fn main() {
    let _ = Matrix::<Whole, Whole>::identity().trace();
}
