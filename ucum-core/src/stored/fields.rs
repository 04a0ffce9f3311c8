//! The fields that a stored quantity may have: its own two, and those of a FHIR Quantity.

use super::TextSeed;
use crate::error::{Error, ErrorKind};
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess};
use ucum_exact::display::printer;
use ucum_syntax::report::quoted;

pub const NAME: &str = "Quantity";
pub const FIELDS: &[&str] = &["value", "unit"];
pub const FHIR_FIELDS: &[&str] = &["value", "unit", "system", "code"];

/// A FHIR element's `id` and extensions, which by FHIR's rules cannot change its meaning.
pub const EXTENSIONS: [&str; 7] =
    ["id", "extension", "_value", "_unit", "_code", "_system", "_comparator"];

/// The ways to name UCUM as a code system. The first is FHIR's, and the others have its OID.
pub const UCUM_SYSTEMS: [&str; 4] = [
    "http://unitsofmeasure.org",
    "http://unitsofmeasure.org/",
    "urn:oid:2.16.840.1.113883.6.8",
    "2.16.840.1.113883.6.8",
];

#[allow(clippy::large_enum_variant, reason = "there may be no allocator")]
pub enum FieldName {
    Value,
    Unit,
    Code,
    System,
    Comparator,
    Extension,
    /// The one key of a map that stands for a text: an XML element's, or a number of `serde_json`'s
    /// with its feature `arbitrary_precision`. It says whether it is the latter.
    Inner(bool),
    Unknown(Error),
}

pub struct FieldNameSeed;

impl<'de> DeserializeSeed<'de> for FieldNameSeed {
    type Value = FieldName;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<FieldName, D::Error> {
        deserializer.deserialize_identifier(TextSeed("a field's name", |name: &str| {
            Ok(match name {
                "$serde_json::private::Number" => FieldName::Inner(true),
                "$text" | "$value" => FieldName::Inner(false),
                "value" => FieldName::Value,
                "unit" => FieldName::Unit,
                "code" => FieldName::Code,
                "system" => FieldName::System,
                "comparator" => FieldName::Comparator,
                _ if EXTENSIONS.contains(&name) => FieldName::Extension,
                _ => {
                    let message =
                        printer(|f| write!(f, "a quantity has no field {}", quoted(name)));
                    FieldName::Unknown(Error::new(
                        ErrorKind::Syntax,
                        &message,
                        &"its fields are `value` and `unit`",
                    ))
                }
            })
        }))
    }
}

/// Reads the value of a [`FieldName::Inner`], which must be the last of its map.
pub fn inner<'de, A: MapAccess<'de>, S: DeserializeSeed<'de>>(
    mut map: A,
    seed: S,
) -> Result<S::Value, A::Error> {
    let value = map.next_value_seed(seed)?;
    match map.next_key::<IgnoredAny>()? {
        None => Ok(value),
        Some(_) => Err(de::Error::custom("expected text alone, and found more beside it")),
    }
}

pub fn check_system(system: &str) -> Result<(), Error> {
    let message =
        printer(|f| write!(f, "the code is from the `system` {}, not from UCUM", quoted(system)));
    let advice = format_args!("only codes from `{}` are read", UCUM_SYSTEMS[0]);
    if UCUM_SYSTEMS.contains(&system) {
        Ok(())
    } else {
        Err(Error::new(ErrorKind::UnknownUnit, &message, &advice))
    }
}
