use ucum_core::prelude::*;

base_dimension!(Euro, "E U R");

fn main() {
    let _ = Euro::UNIT;
}
