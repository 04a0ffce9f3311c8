//! Stored data, with the feature `serde`.
#![doc = include_str!("format.md")]

pub(crate) mod adapters;
mod dimensions;
mod fields;
mod grid;
mod numbers;
mod quantities;

pub use adapters::lenient;

use core::fmt;
use serde::de::{self, DeserializeSeed, Deserializer, Visitor};

/// Reads a string through a function, which needs no allocator to do so.
pub(crate) struct Text<F>(pub &'static str, pub F);

impl<'de, T, F: FnOnce(&str) -> Result<T, crate::Error>> DeserializeSeed<'de> for Text<F> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl<T, F: FnOnce(&str) -> Result<T, crate::Error>> Visitor<'_> for Text<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        (self.1)(text).map_err(refusal)
    }
}

/// A string, or in a text format also `null`.
struct Nullable<F>(Text<F>);

impl<'de, T, F: FnOnce(&str) -> Result<T, crate::Error>> DeserializeSeed<'de> for Nullable<F> {
    type Value = Option<T>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Option<T>, D::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(self)
        } else {
            self.0.deserialize(deserializer).map(Some)
        }
    }
}

impl<T, F: FnOnce(&str) -> Result<T, crate::Error>> Visitor<'_> for Nullable<F> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Option<T>, E> {
        self.0.visit_str(text).map(Some)
    }
}

/// An error on one line, since formats add their own position to it.
fn refusal<E: de::Error>(error: crate::Error) -> E {
    E::custom(format_args!("{}; {}", error.message(), error.advice()))
}
