use ucum_core::prelude::*;

base_dimension!(Dollar, "$");
base_dimension!(Peso, "$");

fn main() {
    let _ = Dollar::UNIT + Peso::UNIT;
}
