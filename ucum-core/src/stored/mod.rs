//! Stored data, with the feature `serde`.
//!
//! [`Container`]: Container
//! [`Interval`]: crate::interval::Interval
//! [`convert`]: crate::convert()
//! [`fhir`]: fhir
//! [`fhir_range`]: fhir_range
//! [`independent`]: independent
//! [`lenient`]: lenient
//! [`ratio`]: ratio
//! [`serde_unit!`]: crate::serde_unit
//! [`si`]: si
//! [`text`]: text
//! [kind]: crate::kinds
//! [origin]: crate::origins
//!
#![doc = include_str!("format.md")]

pub(crate) mod adapters;
mod chosen;
mod containers;
mod dimensions;
pub mod fhir;
pub mod fhir_range;
pub(crate) mod fields;
mod grid;
#[cfg(all(target_has_atomic = "64", any(feature = "std", feature = "libm")))]
pub mod independent;
mod intervals;
pub mod lenient;
mod numbers;
mod pair;
mod quantities;
pub(crate) mod reader;
pub mod si;
pub mod text;
#[cfg(all(target_has_atomic = "64", any(feature = "std", feature = "libm")))]
mod uncertain;
mod writing;

pub use containers::Container;

use core::fmt;
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, Visitor};
use ucum_exact::buffer::Buffer;

crate::serde_unit! {
    ///
    /// It is for a plain ratio, such as `restitution = 0.5`. It writes a bare number, and also reads a text such as `"50 %"`.
    pub mod ratio, bare "1"
}

/// Whether the struct that is being read may be flattened into another, and so be handed that one's keys too.
///
/// serde has no way to ask this, so it goes by the type's name. If that ever changes, such a key is
/// refused as unknown, and a test fails.
pub(crate) fn is_flattened<D>() -> bool {
    // A flattened enum hands its variant all the keys, in a buffer that looks like any other.
    let is_buffer = outer_name::<D>().starts_with("serde")
        && core::any::type_name::<D>().contains("::content::");
    is_flat_map::<D>() || is_buffer
}

fn is_flat_map<D>() -> bool {
    outer_name::<D>().starts_with("serde") && outer_name::<D>().ends_with("::FlatMapAccess")
}

/// The path of a type, without its arguments, which may have any name.
fn outer_name<T>() -> &'static str {
    core::any::type_name::<T>().split('<').next().unwrap_or_default().trim_start_matches("&mut ")
}

/// Whether serde has already read the data into its own buffer, as it does for `flatten` and for tagged
/// enums. The buffer claims to be human-readable whatever the format was, and has no 128-bit integers.
fn is_buffered<D>() -> bool {
    let name = outer_name::<D>();
    name.starts_with("serde")
        && (name.ends_with("::ContentDeserializer") || name.ends_with("::ContentRefDeserializer"))
}

/// Reads a string through a function, which needs no allocator to do so.
pub(crate) struct TextSeed<F>(pub &'static str, pub F);

impl<'de, T, F: FnOnce(&str) -> Result<T, crate::Error>> DeserializeSeed<'de> for TextSeed<F> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        if is_buffered::<D>() {
            deserializer.deserialize_any(self)
        } else {
            deserializer.deserialize_str(self)
        }
    }
}

impl<'de, T, F: FnOnce(&str) -> Result<T, crate::Error>> Visitor<'de> for TextSeed<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        (self.1)(text).map_err(refusal)
    }

    /// YAML, CSV and `config` take the unit `1` for a number.
    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.visit_str(Buffer::<20>::format(number).unwrap_or_default().as_str())
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.visit_str(Buffer::<20>::format(number).unwrap_or_default().as_str())
    }

    /// CSV hands a flattened quantity its headers so, and cannot write one at all.
    fn visit_bytes<E: de::Error>(self, _bytes: &[u8]) -> Result<T, E> {
        Err(E::custom(format_args!(
            "expected {} as text, and found bytes; {TRY_TEXT}, and do not flatten it",
            self.0
        )))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        match map.next_key_seed(fields::FieldNameSeed) {
            Ok(Some(fields::FieldName::Inner(_))) => fields::inner(map, self),
            _ => Err(de::Error::invalid_type(de::Unexpected::Map, &self)),
        }
    }
}

/// A string or `null`, in a format that says which it has.
struct Nullable<F>(TextSeed<F>);

impl<'de, T, F: FnOnce(&str) -> Result<T, crate::Error>> DeserializeSeed<'de> for Nullable<F> {
    type Value = Option<T>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Option<T>, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de, T, F: FnOnce(&str) -> Result<T, crate::Error>> Visitor<'de> for Nullable<F> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_none<E: de::Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Option<T>, E> {
        self.0.visit_str(text).map(Some)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Option<T>, E> {
        self.0.visit_u64(number).map(Some)
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Option<T>, E> {
        self.0.visit_i64(number).map(Some)
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Option<T>, A::Error> {
        self.0.visit_map(map).map(Some)
    }
}

/// An error on one line, since formats add their own position to it.
fn refusal<E: de::Error>(error: crate::Error) -> E {
    E::custom(format_args!("{}; {}", error.message(), error.advice()))
}

/// What an error adds where the format may have no way to hold a value with its unit.
const TRY_TEXT: &str = "if the format cannot hold this, as CSV cannot, put `#[serde(with = \"ucum_core::stored::text\")]` on the field";
