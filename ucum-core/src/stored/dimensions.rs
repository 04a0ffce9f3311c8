//! Writes and reads a dimension as a sparse map from bases to exponents.

use super::writing::advised;
use super::{TextSeed, refusal};
use crate::dynamic::dimension::code::parse_exponent;
use crate::dynamic::dimension::ratio;
use crate::dynamic::dimension::ucum::LETTERS;
use crate::{Base, DynDimension, Error, ErrorKind, Exponent, UcumDimension};
use core::fmt::{self, Display};
use serde::de::{self, MapAccess, Visitor};
use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use ucum_exact::buffer::Buffer;
use ucum_exact::display::printer;
use ucum_syntax::report::quoted;

/// An exponent: `2` or `"1/2"` in a text format, and a pair of integers in a binary one.
struct StoredExponent(Exponent);

impl Serialize for StoredExponent {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.to_integer() {
            _ if !serializer.is_human_readable() => {
                (self.0.numerator(), self.0.denominator()).serialize(serializer)
            }
            Some(whole) => serializer.serialize_i32(whole),
            None => serializer.collect_str(&self.0),
        }
    }
}

impl<'de> Deserialize<'de> for StoredExponent {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            return deserializer.deserialize_any(Self(Exponent::ZERO));
        }
        let (numerator, denominator) = Deserialize::deserialize(deserializer)?;
        ratio(numerator, denominator).map(Self).map_err(refusal)
    }
}

impl<'de> Visitor<'de> for StoredExponent {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a whole number, or a string such as \"1/2\"")
    }

    fn visit_i64<E: de::Error>(self, whole: i64) -> Result<Self, E> {
        ratio(whole.try_into().unwrap_or(i32::MAX), 1).map(Self).map_err(refusal)
    }

    fn visit_u64<E: de::Error>(self, whole: u64) -> Result<Self, E> {
        self.visit_i64(whole.try_into().unwrap_or(i64::MAX))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self, E> {
        parse_exponent(text).map(Self).map_err(refusal)
    }

    /// A binary format's pair comes this way from a tagged enum or a flattened struct.
    fn visit_seq<A: de::SeqAccess<'de>>(self, pair: A) -> Result<Self, A::Error> {
        let (numerator, denominator) =
            Deserialize::deserialize(de::value::SeqAccessDeserializer::new(pair))?;
        ratio(numerator, denominator).map(Self).map_err(refusal)
    }

    fn visit_map<A: MapAccess<'de>>(self, element: A) -> Result<Self, A::Error> {
        TextSeed("an exponent", parse_exponent).visit_map(element).map(Self)
    }
}

fn write<S: Serializer>(
    terms: impl Iterator<Item = (impl Display, Exponent)> + Clone,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let mut map = serializer.serialize_map(Some(terms.clone().count())).map_err(advised)?;
    for (base, exponent) in terms {
        map.serialize_entry(
            Buffer::<48>::format(base).unwrap_or_default().as_str(),
            &StoredExponent(exponent),
        )
        .map_err(advised)?;
    }
    map.end()
}

/// A dimension that is being read, key by key.
trait Sparse: Default {
    type Key;
    fn key(text: &str) -> Option<Self::Key>;
    /// Sets an exponent, and says whether it was zero before.
    fn set(&mut self, key: Self::Key, exponent: Exponent) -> Result<bool, Error>;
}

impl Sparse for DynDimension {
    type Key = Base;

    fn key(text: &str) -> Option<Base> {
        Base::scan(text).filter(|&(_, length)| length == text.len()).map(|(base, _)| base)
    }

    fn set(&mut self, base: Base, exponent: Exponent) -> Result<bool, Error> {
        // Each further base costs more than the last, so hostile data must not bring many.
        if self.terms().count() >= ucum_syntax::grammar::MAX_LENGTH {
            return Err(Error::new(
                ErrorKind::Limit,
                &"the dimension has more than 1,024 bases",
                &"check the data",
            ));
        }
        let is_new = self.exponent(base) == 0;
        self.add(base, exponent).map(|()| is_new)
    }
}

impl Sparse for UcumDimension {
    type Key = usize;

    fn key(text: &str) -> Option<usize> {
        LETTERS.iter().position(|letter| *letter == text)
    }

    fn set(&mut self, index: usize, exponent: Exponent) -> Result<bool, Error> {
        Ok(core::mem::replace(&mut self.0[index], exponent) == 0)
    }
}

struct SparseVisitor<T>(T);

impl<'de, T: Sparse> Visitor<'de> for SparseVisitor<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a map from base dimensions to exponents")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut terms: A) -> Result<T, A::Error> {
        let key = |text: &str| {
            let message = printer(|f| write!(f, "{} is not a base dimension", quoted(text)));
            T::key(text).ok_or_else(|| {
                Error::new(ErrorKind::Syntax, &message, &"use the letters of dimension codes")
            })
        };
        while let Some(key) = terms.next_key_seed(TextSeed("a base dimension", key))? {
            if !self.0.set(key, terms.next_value::<StoredExponent>()?.0).map_err(refusal)? {
                return Err(de::Error::custom("a dimension has one of its bases twice"));
            }
        }
        Ok(self.0)
    }
}

macro_rules! sparse {
    ($($ty:ty)*) => {$(
        impl Serialize for $ty {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                write(self.terms(), serializer)
            }
        }

        impl<'de> Deserialize<'de> for $ty {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_map(SparseVisitor(Self::default()))
            }
        }
    )*};
}

sparse!(DynDimension UcumDimension);
