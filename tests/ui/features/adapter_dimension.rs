use ucum_core::prelude::*;

ucum_core::serde_unit!(mod kilograms, in "kg");

#[derive(serde::Serialize)]
struct Visit {
    #[serde(with = "kilograms")]
    height: Quantity<Length>,
}

fn main() {
    
}
