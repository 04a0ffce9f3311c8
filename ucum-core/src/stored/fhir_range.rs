//! Writes an [`Interval`](crate::interval::Interval) always as a FHIR Range, for an element such as `valueRange` or `doseRange`.
//!
//! [`fhir`](super::fhir) writes one amount or one bound as a Quantity, which such an element cannot hold. Both adapters read the same forms.
//!
//! ```
//! use ucum_core::{DynQuantity, interval::Interval};
//!
//! #[derive(serde::Serialize)]
//! struct Dosage {
//!     #[serde(rename = "doseRange", with = "ucum_core::stored::fhir_range")]
//!     dose: Interval<DynQuantity>,
//! }
//!
//! let json = serde_json::to_value(Dosage { dose: ">= 500 mg".parse()? })?;
//! assert_eq!(json["doseRange"]["low"]["value"], 500.0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::adapters::Adaptable;
use super::reader::Adapter;
use serde::Serializer;

pub use super::fhir::deserialize;

/// Writes a `low`, a `high` or both, in one unit.
///
/// # Errors
///
/// If the interval leaves out an end's own amount, as `< 5 mg` does, if it has no end, or as for [`fhir`](super::fhir::serialize).
pub fn serialize<F: Adaptable, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
    field.write(Adapter::Fhir(None, true), serializer)
}
