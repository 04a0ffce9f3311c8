use ucum_core::prelude::*;

fn main() {
    let thermal = ucum_core::constants::BOLTZMANN * unit!(300 "K");
    let _ = (-unit!(50 "kJ/mol") / thermal).exp();
}
