//! Reads a field's text [leniently](crate::DynQuantity::parse_lenient), for files that people
//! type. The field's dimension chooses among the readings of a unit.
//!
//! It writes the standard form, and that reads back as it was, with [one exception](super#adapters).
//!
//! ```
//! # use ucum_core::prelude::*;
//! #[derive(serde::Deserialize)]
//! struct Config {
//!     #[serde(with = "ucum_core::stored::lenient")]
//!     height: Quantity<Length>,
//! }
//!
//! let config: Config = serde_json::from_str(r#"{"height": "6 ft 9 in"}"#)?;
//! assert_eq!(config.height, unit!(81 "[in_i]"));
//! # Ok::<(), serde_json::Error>(())
//! ```

use super::adapters::{Adaptable, way};
use super::reader::Adapter;
use serde::{Deserializer, Serialize, Serializer};

/// Writes the standard form.
///
/// # Errors
///
/// For NaN or infinity, or if the format fails.
pub fn serialize<F: Adaptable + Serialize, S: Serializer>(
    field: &F,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    field.write(Adapter::Lenient, serializer)
}

/// Reads leniently. A binary format holds only what a program wrote, so it is read strictly.
///
/// # Errors
///
/// If no reading of the unit has the field's dimension, or several do.
pub fn deserialize<'de, F: Adaptable, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<F, D::Error> {
    if deserializer.is_human_readable() {
        F::read::<Own, D>(deserializer)
    } else {
        F::read::<Strict, D>(deserializer)
    }
}

way!(Own: Adapter::Lenient);
way!(Strict: Adapter::None);
