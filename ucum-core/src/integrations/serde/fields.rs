//! The fields that a stored quantity may have: its own two, and those of a FHIR Quantity.

use super::Text;
use crate::error::Error;
use serde::de::{DeserializeSeed, Deserializer};
use ucum_syntax::report::quoted;

const UCUM_SYSTEM: &str = "http://unitsofmeasure.org";

pub enum Field {
    Value,
    Unit,
    Code,
    System,
    Comparator,
    /// A FHIR element's `id` or extension, which by FHIR's rules cannot change its meaning.
    Extension,
    /// With its feature `arbitrary_precision`, `serde_json` hands over a number as a map with this key.
    JsonNumber,
}

pub struct Key;

impl<'de> DeserializeSeed<'de> for Key {
    type Value = Field;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Field, D::Error> {
        deserializer.deserialize_identifier(Text("a field's name", |name: &str| match name {
            "$serde_json::private::Number" => Ok(Field::JsonNumber),
            "value" => Ok(Field::Value),
            "unit" => Ok(Field::Unit),
            "code" => Ok(Field::Code),
            "system" => Ok(Field::System),
            "comparator" => Ok(Field::Comparator),
            "id" | "extension" | "_value" | "_unit" | "_code" | "_system" => Ok(Field::Extension),
            _ => {
                let message = format_args!("a quantity has no field {}", quoted(name));
                Err(Error::new(
                    crate::ErrorKind::Syntax,
                    &message,
                    &"its fields are `value` and `unit`",
                ))
            }
        }))
    }
}

pub fn check_system(system: &str) -> Result<(), Error> {
    let message = format_args!("the code is from the `system` {}, not from UCUM", quoted(system));
    let advice = format_args!("only codes from `{UCUM_SYSTEM}` are read");
    if system == UCUM_SYSTEM {
        Ok(())
    } else {
        Err(Error::new(crate::ErrorKind::UnknownUnit, &message, &advice))
    }
}
