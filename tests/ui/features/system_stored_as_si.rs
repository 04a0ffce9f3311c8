use ucum_core::prelude::*;

ucum_core::system! { mod md { bases "nm", "ps", "u"; } }

fn main() {
    let _ = ucum_core::stored::si::deserialize::<Quantity<md::Length>, _>(serde::de::value::F64Deserializer::<serde::de::value::Error>::new(1.0));
}
