use ucum_core::linear::State;

#[derive(Clone, Copy, State)]
struct Pair(f64, f64);

fn main() {}
