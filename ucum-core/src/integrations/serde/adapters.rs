//! Modules for `#[serde(with = "…")]`, which change how one field is written or read.

use super::numbers::Written;
use super::quantities::{ForLenient, Reader, Reading, write};
use crate::decibels::GainPer;
use crate::dynamic::typed::Converted;
use crate::error::{Error, ErrorKind};
use crate::number::primitive::Raw;
use crate::typed::measured::{Layout, Measured};
use crate::{Dimension, DynQuantity, Level, Point, Quantity, Scaled};
use core::fmt;
use serde::de::{self, DeserializeSeed, Visitor};
use serde::{Deserializer, Serialize, Serializer, ser};

/// The type of a field with an adapter: a quantity, or an `Option` or `Vec` of one.
#[diagnostic::on_unimplemented(
    message = "a unit adapter does not take a field of type `{Self}`",
    label = "expected a quantity, or an `Option` or `Vec` of one"
)]
#[doc(hidden)]
pub trait Field: Sized {
    type Inner: Measured;
    /// The dimension of a value that can be written in a chosen unit.
    type Dimension;
    fn write<'a, Z: Serializer, W: Serialize>(
        &'a self,
        serializer: Z,
        wrap: impl Fn(&'a Self::Inner) -> W,
    ) -> Result<Z::Ok, Z::Error>;
    fn read<'de, D: Deserializer<'de>>(deserializer: D, reading: Reading)
    -> Result<Self, D::Error>;
}

macro_rules! fields {
    ($([$($generics:tt)*] $ty:ty: $dimension:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Field for $ty where Self: Measured {
            type Inner = Self;
            type Dimension = $dimension;

            fn write<'a, Z: Serializer, W: Serialize>(&'a self, serializer: Z, wrap: impl Fn(&'a Self) -> W) -> Result<Z::Ok, Z::Error> {
                wrap(self).serialize(serializer)
            }

            fn read<'de, Z: Deserializer<'de>>(deserializer: Z, reading: Reading) -> Result<Self, Z::Error> {
                Reader::of::<Self>(reading).deserialize(deserializer).map(Converted::into_value)
            }
        }
    )*};
}

fields! {
    [D: Dimension, V] Quantity<D, V>: D::WithoutKind;
    [D: Dimension, V, O] Point<D, V, O>: D::WithoutKind;
    [D, V, S] Level<D, V, S>: D;
    [S, V] Scaled<S, V>: Self;
    [D, V] GainPer<D, V>: Self;
    [] DynQuantity: Self;
}

#[diagnostic::do_not_recommend]
impl<T: Measured + Field> Field for Option<T> {
    type Inner = T;
    type Dimension = T::Dimension;

    fn write<'a, Z: Serializer, W: Serialize>(
        &'a self,
        serializer: Z,
        wrap: impl Fn(&'a T) -> W,
    ) -> Result<Z::Ok, Z::Error> {
        self.as_ref().map(wrap).serialize(serializer)
    }

    fn read<'de, D: Deserializer<'de>>(
        deserializer: D,
        reading: Reading,
    ) -> Result<Self, D::Error> {
        Ok(deserializer
            .deserialize_option(Optional(Reader::of::<T>(reading)))?
            .map(Converted::into_value))
    }
}

struct Optional(Reader);

impl<'de> Visitor<'de> for Optional {
    type Value = Option<Converted>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_none<E: de::Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        self.0.deserialize(deserializer).map(Some)
    }
}

#[cfg(feature = "alloc")]
mod list {
    use super::{
        Deserializer, Field, Measured, Reader, Reading, Serialize, Serializer, Visitor, fmt,
    };
    use alloc::vec::Vec;
    use serde::de::SeqAccess;

    #[diagnostic::do_not_recommend]
    impl<T: Measured + Field> Field for Vec<T> {
        type Inner = T;
        type Dimension = T::Dimension;

        fn write<'a, Z: Serializer, W: Serialize>(
            &'a self,
            serializer: Z,
            wrap: impl Fn(&'a T) -> W,
        ) -> Result<Z::Ok, Z::Error> {
            serializer.collect_seq(self.iter().map(wrap))
        }

        fn read<'de, D: Deserializer<'de>>(
            deserializer: D,
            reading: Reading,
        ) -> Result<Self, D::Error> {
            deserializer.deserialize_seq(List(reading, Vec::new()))
        }
    }

    struct List<T>(Reading, Vec<T>);

    impl<'de, T: Measured> Visitor<'de> for List<T> {
        type Value = Vec<T>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a list of quantities")
        }

        fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<Vec<T>, A::Error> {
            while let Some(item) = items.next_element_seed(Reader::of::<T>(self.0))? {
                self.1.push(item.into_value());
            }
            Ok(self.1)
        }
    }
}

/// A value as it is written in a chosen unit, with or without that unit.
struct InChosen<'a, T> {
    value: &'a T,
    unit: &'static str,
    bare: bool,
}

/// Turns the numbers that a type holds into those in a chosen unit.
fn in_unit(mut written: Written, layout: &Layout, unit: &str) -> Result<Written, Error> {
    let route = Layout { origin: None, ..*layout }.route_from(&unit.parse()?)?;
    let line = route.line().ok_or_else(|| {
        let message = format_args!("the field is not on the scale of `{unit}`");
        let advice = "write a `Level` in a unit of its own scale, and a `Quantity` in a linear one";
        Error::new(ErrorKind::SpecialUnit, &message, &advice)
    })?;
    for number in &mut written.numbers {
        if let Raw::Float(held, width) = *number
            && held.is_finite()
        {
            let shown = line.shortest_preimage(held, width);
            if shown == 0.0 && held != 0.0 && line.shift == 0 {
                return Err(Error::out_of_range("float"));
            }
            *number = Raw::Float(shown, width);
        }
    }
    Ok(written)
}

impl<T: Measured> Serialize for InChosen<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let numbers =
            in_unit(Written::of(self.value), &T::LAYOUT, self.unit).map_err(ser::Error::custom)?;
        if self.bare {
            numbers.serialize(serializer)
        } else {
            write(&numbers, &self.unit, serializer)
        }
    }
}

#[doc(hidden)]
pub fn write_in<F: Field, S: Serializer>(
    field: &F,
    unit: &'static str,
    bare: bool,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    field.write(serializer, |value| InChosen { value, unit, bare })
}

#[doc(hidden)]
pub fn read_in<'de, F: Field, D: Deserializer<'de>>(
    unit: &'static str,
    bare: bool,
    deserializer: D,
) -> Result<F, D::Error> {
    F::read(deserializer, if bare { Reading::Bare(unit) } else { Reading::In(unit) })
}

/// Reads a field's text [leniently](crate::DynQuantity::parse_lenient), for files that people
/// type. The field's dimension chooses among the readings of a unit.
///
/// It writes the standard form, and that always reads back as it was. In a `value` with a `unit`, a
/// valid code that the lenient reader doubts, such as `K/uL`, keeps its strict meaning. A string
/// such as `"5 K/uL"` is never written, so it has no such exception.
///
/// ```
/// # use ucum_core::prelude::*;
/// #[derive(serde::Deserialize)]
/// struct Config {
///     #[serde(with = "ucum_core::stored::lenient")]
///     height: Quantity<Length>,
/// }
///
/// let config: Config = serde_json::from_str(r#"{"height": "6 ft 9 in"}"#)?;
/// assert_eq!(config.height, unit!(81 "[in_i]"));
/// # Ok::<(), serde_json::Error>(())
/// ```
pub mod lenient {
    use super::{Deserializer, Field, ForLenient, Reading, Serialize, Serializer};

    /// Writes the standard form.
    pub fn serialize<F: Field + Serialize, S: Serializer>(
        field: &F,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        field.write(serializer, ForLenient)
    }

    /// Reads leniently. A binary format holds only what a program wrote, so it is read strictly.
    pub fn deserialize<'de, F: Field, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<F, D::Error> {
        let reading =
            if deserializer.is_human_readable() { Reading::Lenient } else { Reading::Strict };
        F::read(deserializer, reading)
    }
}

/// Declares a module for `#[serde(with = "…")]` that ties a field to a unit. It needs the feature
/// `serde`.
///
/// With `in`, the field is written in that unit, and read from any. With `bare`, it is written as a
/// bare number in that unit, which is how `uom` writes, and such a number is read too. The field is
/// a `Quantity`, a `Point`, a `Level`, or an `Option` or `Vec` of one, and its dimension is checked
/// at build time. An `Option` that may be absent also needs `#[serde(default)]`.
///
/// ```
/// use ucum_core::{prelude::*, serde_unit};
///
/// serde_unit!(mod millimolar, in "mmol/L");
/// serde_unit!(mod kilograms, bare "kg");
///
/// #[derive(serde::Serialize)]
/// struct Visit {
///     #[serde(with = "millimolar")]
///     glucose: Quantity<SubstanceConcentration>,
///     #[serde(with = "kilograms")]
///     weight: Quantity<Mass>,
/// }
///
/// let visit = Visit { glucose: unit!(5.5 "mmol/L"), weight: unit!(72 "kg") };
/// let json = r#"{"glucose":{"value":5.5,"unit":"mmol/L"},"weight":72.0}"#;
/// assert_eq!(serde_json::to_string(&visit)?, json);
/// # Ok::<(), serde_json::Error>(())
/// ```
///
/// The number is the one that [`in_unit!`](crate::in_unit) gives. So a value that no decimal in
/// that unit stands for comes back different in its last bit.
#[macro_export]
macro_rules! serde_unit {
    ($(#[$attribute:meta])* $visibility:vis mod $name:ident, in $unit:literal $(,)?) => {
        $crate::serde_unit!(@ $(#[$attribute])* $visibility $name, $unit, false);
    };
    ($(#[$attribute:meta])* $visibility:vis mod $name:ident, bare $unit:literal $(,)?) => {
        $crate::serde_unit!(@ $(#[$attribute])* $visibility $name, $unit, true);
    };
    (@ $(#[$attribute:meta])* $visibility:vis $name:ident, $unit:literal, $bare:literal) => {
        $(#[$attribute])*
        #[allow(dead_code, missing_docs, unreachable_pub)]
        $visibility mod $name {
            use $crate::__private::{Deserializer, Field, Serializer};

            type Wanted = $crate::dim!($unit);

            pub fn serialize<F: Field<Dimension = Wanted>, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
                $crate::__private::write_in(field, $unit, $bare, serializer)
            }

            pub fn deserialize<'de, F: Field<Dimension = Wanted>, D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
                $crate::__private::read_in($unit, $bare, deserializer)
            }
        }
    };
}
