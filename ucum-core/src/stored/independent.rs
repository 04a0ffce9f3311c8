//! Writes an [uncertain](crate::uncertain) value without its sources, as in `"9.81 ± 0.02 m/s2"`.
//!
//! Each value is then read back as a new source, so any correlation between two of them is lost. Use it for a file that people
//! read, and on a target with no random numbers to tell its runs apart: one without `std`, or `wasm32-unknown-unknown`.
//!
//! ```
//! use ucum_core::{prelude::*, uncertain::Uncertain};
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Report {
//!     #[serde(with = "ucum_core::stored::independent")]
//!     gravity: Quantity<Acceleration, Uncertain>,
//! }
//!
//! let json = serde_json::to_string(&Report { gravity: unit!(9.81 +- 0.02 "m/s2") })?;
//! assert_eq!(json, r#"{"gravity":"9.81 ± 0.02 m/s2"}"#);
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! The field is an uncertain quantity or point, or an `Option`, a `Vec` or an array of them.

use super::uncertain::HoldsUncertain;
use serde::ser::SerializeTuple;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

struct Item<'a, T>(&'a T, bool);

impl<T: HoldsUncertain> Serialize for Item<'_, T> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        self.0.write(self.1, serializer)
    }
}

impl<T: HoldsUncertain> HoldsUncertain for Option<T> {
    fn write<Z: Serializer>(&self, keeps_sources: bool, serializer: Z) -> Result<Z::Ok, Z::Error> {
        self.as_ref().map(|item| Item(item, keeps_sources)).serialize(serializer)
    }
}

impl<T: HoldsUncertain, const N: usize> HoldsUncertain for [T; N] {
    fn write<Z: Serializer>(&self, keeps_sources: bool, serializer: Z) -> Result<Z::Ok, Z::Error> {
        let mut tuple = serializer.serialize_tuple(N)?;
        self.iter().try_for_each(|item| tuple.serialize_element(&Item(item, keeps_sources)))?;
        tuple.end()
    }
}

#[cfg(feature = "alloc")]
impl<T: HoldsUncertain> HoldsUncertain for alloc::vec::Vec<T> {
    fn write<Z: Serializer>(&self, keeps_sources: bool, serializer: Z) -> Result<Z::Ok, Z::Error> {
        serializer.collect_seq(self.iter().map(|item| Item(item, keeps_sources)))
    }
}

/// Writes the value, its deviation and its unit.
///
/// # Errors
///
/// If the deviation is unknown, or if the format fails.
pub fn serialize<F: HoldsUncertain, S: Serializer>(
    field: &F,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    field.write(false, serializer)
}

/// Reads as the field's own type does.
///
/// # Errors
///
/// If the data is not an uncertain value of the field's dimension.
pub fn deserialize<'de, F: HoldsUncertain + Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<F, D::Error> {
    F::deserialize(deserializer)
}
