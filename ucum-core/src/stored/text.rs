//! Writes a field as one string, such as `"9.81 m/s2"`, for formats that cannot nest a value and a
//! unit: CSV, query strings and XML's attributes. It reads strictly, and takes the standard form too.
//!
//! ```
//! # use ucum_core::prelude::*;
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Row {
//!     #[serde(with = "ucum_core::stored::text")]
//!     depth: Quantity<Length>,
//! }
//!
//! let json = serde_json::to_string(&Row { depth: unit!(29 "cm") })?;
//! assert_eq!(json, r#"{"depth":"0.29 m"}"#);
//! assert_eq!(serde_json::from_str::<Row>(&json)?.depth, unit!(29 "cm"));
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! It also takes a [`DynDimension`], which it writes as its code, and a quantity that holds a matrix.

use super::adapters::{Adaptable, way};
use super::reader::Adapter;
use crate::decibels::GainPer;
use crate::number::OwnedElements;
use crate::{Dimension, DynDimension, DynQuantity, Float, Level, Point, Quantity, Scaled};
use serde::de::DeserializeSeed;
use serde::{Deserializer, Serializer};

/// A field that can be one string.
#[doc(hidden)]
pub trait Textual: Sized {
    fn write_text<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
    fn read_text<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
}

macro_rules! fields {
    ($($(#[$attribute:meta])* [$($parameter:tt)*] $ty:ty;)*) => {$(
        $(#[$attribute])*
        impl<$($parameter)*> Textual for $ty where Self: Adaptable {
            fn write_text<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
                self.write(Adapter::Text, serializer)
            }

            fn read_text<'de, Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
                Self::read::<Own, Z>(deserializer)
            }
        }
    )*};
}

fields! {
    [D, V, O] Point<D, V, O>;
    [D, V, S] Level<D, V, S>;
    [S, V] Scaled<S, V>;
    [D, V] GainPer<D, V>;
    [] DynQuantity;
    [T] crate::interval::Interval<T>;
    [T] Option<T>;
    [T, const N: usize] [T; N];
    [C: super::Container] C;
    #[cfg(feature = "alloc")]
    [T] alloc::vec::Vec<T>;
}

impl<D: Dimension, V: OwnedElements<Scalar: Float>> Textual for Quantity<D, V> {
    fn write_text<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.store(true, serializer)
    }

    fn read_text<'de, Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        Self::load(Adapter::Text, deserializer)
    }
}

impl Textual for DynDimension {
    fn write_text<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(super::writing::code::<S>(&format_args!("{self:#}"))?.as_str())
    }

    fn read_text<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        super::TextSeed("a dimension's code", str::parse::<Self>).deserialize(deserializer)
    }
}

/// Writes the string.
///
/// # Errors
///
/// For NaN or infinity, or if the format fails.
pub fn serialize<F: Textual, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
    field.write_text(serializer)
}

/// Reads the string.
///
/// # Errors
///
/// If it is not a number and a strict unit of the field's dimension.
pub fn deserialize<'de, F: Textual, D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
    F::read_text(deserializer)
}

way!(Own: Adapter::Text);
