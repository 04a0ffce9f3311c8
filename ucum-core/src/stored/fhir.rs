//! Writes and reads a field as a FHIR Quantity, with `value`, `unit`, `system` and `code`.
//!
//! A `code` is read strictly, and wins over the display `unit`. A display unit with no code is read
//! leniently, by the [clinical convention](crate::Convention::Clinical). So `K/ul` is a thousand in each
//! microlitre, where the standard form would read kelvins. So is a string, such as `"7.5 K/ul"`.
//!
//! ```
//! use ucum_core::DynQuantity;
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Observation {
//!     #[serde(rename = "valueQuantity", with = "ucum_core::stored::fhir")]
//!     result: DynQuantity,
//! }
//!
//! let read: Observation = serde_json::from_str(r#"{"valueQuantity": {"value": 95, "unit": "MG/DL"}}"#)?;
//! assert_eq!(
//!     serde_json::to_string(&read)?,
//!     r#"{"valueQuantity":{"value":95.0,"unit":"mg/dL","system":"http://unitsofmeasure.org","code":"mg/dL"}}"#
//! );
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! A typed quantity is written in its coherent unit. To choose another, use [`serde_unit!`](crate::serde_unit) with `fhir`.
//! FHIR allows 17 decimal places, so a number that needs more is rounded to those.

use super::adapters::{Adaptable, way};
use super::reader::Adapter;
use serde::{Deserializer, Serializer};

/// Writes the four fields.
///
/// # Errors
///
/// If the value is not one finite number, or if UCUM has no code for its unit, as for a currency.
pub fn serialize<F: Adaptable, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
    field.write(Adapter::Fhir(None, false), serializer)
}

/// Reads a FHIR Quantity.
///
/// # Errors
///
/// If it has a `comparator`, a `system` other than UCUM, or a unit that is unknown, is ambiguous or has another dimension.
pub fn deserialize<'de, F: Adaptable, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<F, D::Error> {
    F::read::<Own, D>(deserializer)
}

way!(Own: Adapter::Fhir(None, false));
