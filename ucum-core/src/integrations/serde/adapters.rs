//! Modules for `#[serde(with = "…")]`, which change how one field is written or read.

use super::quantities::{Reader, Reading, Stored, Written, write};
use crate::dynamic::typed::Typed;
use crate::error::{Error, ErrorKind};
use crate::typed::in_unit::number_in;
use crate::{DynQuantity, Level, Point, Quantity, Scaled};
use core::fmt;
use core::marker::PhantomData;
use serde::de::{self, DeserializeSeed, Visitor};
use serde::{Deserializer, Serialize, Serializer, ser};

/// The type of a field with an adapter: a quantity, or an `Option` or `Vec` of one.
#[diagnostic::on_unimplemented(
    message = "a unit adapter does not take a field of type `{Self}`",
    label = "expected a quantity, or an `Option` or `Vec` of one"
)]
#[doc(hidden)]
pub trait Field: Sized {
    type Inner: Stored;
    fn write<'a, Z: Serializer, W: Serialize>(
        &'a self,
        serializer: Z,
        wrap: impl Fn(&'a Self::Inner) -> W,
    ) -> Result<Z::Ok, Z::Error>;
    fn read<'de, D: Deserializer<'de>>(deserializer: D, reading: Reading)
    -> Result<Self, D::Error>;
}

macro_rules! fields {
    ($([$($generics:tt)*] $ty:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Field for $ty where Self: Stored {
            type Inner = Self;

            fn write<'a, Z: Serializer, W: Serialize>(&'a self, serializer: Z, wrap: impl Fn(&'a Self) -> W) -> Result<Z::Ok, Z::Error> {
                wrap(self).serialize(serializer)
            }

            fn read<'de, Z: Deserializer<'de>>(deserializer: Z, reading: Reading) -> Result<Self, Z::Error> {
                Reader(reading, PhantomData).deserialize(deserializer)
            }
        }
    )*};
}

fields! {
    [D, V] Quantity<D, V>;
    [D, V] Point<D, V>;
    [D, V, S] Level<D, V, S>;
    [S, V] Scaled<S, V>;
    [] DynQuantity;
}

#[diagnostic::do_not_recommend]
impl<T: Stored> Field for Option<T> {
    type Inner = T;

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
        deserializer.deserialize_option(Optional(Reader(reading, PhantomData)))
    }
}

struct Optional<T>(Reader<T>);

impl<'de, T: Stored> Visitor<'de> for Optional<T> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.expecting(f)
    }

    fn visit_none<E: de::Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Option<T>, D::Error> {
        self.0.deserialize(deserializer).map(Some)
    }
}

#[cfg(feature = "alloc")]
mod list {
    use super::{
        Deserializer, Field, PhantomData, Reader, Reading, Serialize, Serializer, Stored, Visitor,
        fmt,
    };
    use alloc::vec::Vec;
    use serde::de::SeqAccess;

    #[diagnostic::do_not_recommend]
    impl<T: Stored> Field for Vec<T> {
        type Inner = T;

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

    impl<'de, T: Stored> Visitor<'de> for List<T> {
        type Value = Vec<T>;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("a list of quantities")
        }

        fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<Vec<T>, A::Error> {
            while let Some(item) = items.next_element_seed(Reader(self.0, PhantomData))? {
                self.1.push(item);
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

impl<T: Stored + Typed> InChosen<'_, T> {
    /// A `T` that holds the numbers in the chosen unit, only so that they can be written.
    fn converted(&self) -> Result<T, Error> {
        let route = T::route_from(&self.unit.parse()?)?;
        let line = route.line().ok_or_else(|| {
            let message = format_args!("the field is not on the scale of `{}`", self.unit);
            Error::new(
                ErrorKind::SpecialUnit,
                &message,
                &"write a `Level` in a unit of its own scale, and a `Quantity` in a linear one",
            )
        })?;
        let converted = T::from_held(number_in(self.value.held(), line));
        let is_zero = |value: &T, index: usize| value.number(index) == T::Number::default();
        let lost = line.shift == 0
            && (0..T::SHAPE.count()).any(|i| is_zero(&converted, i) && !is_zero(self.value, i));
        if lost { Err(Error::out_of_range("float")) } else { Ok(converted) }
    }
}

impl<T: Stored + Typed> Serialize for InChosen<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let converted = self.converted().map_err(ser::Error::custom)?;
        if self.bare {
            Written(&converted).serialize(serializer)
        } else {
            write(&converted, &self.unit, serializer)
        }
    }
}

#[doc(hidden)]
pub fn write_in<F: Field<Inner: Typed>, S: Serializer>(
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
    F::read(deserializer, if bare { Reading::Bare(unit) } else { Reading::Strict })
}

/// Reads a field's text [leniently](crate::DynQuantity::parse_lenient), for files that people
/// type. It writes the standard form.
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
    use super::{Deserializer, Field, Reading, Serialize, Serializer};

    /// Writes the standard form.
    pub fn serialize<F: Field + Serialize, S: Serializer>(
        field: &F,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        field.serialize(serializer)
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
            use $crate::__private::{Deserializer, Field, Serializer, Typed};

            type Wanted = $crate::dim!($unit);

            pub fn serialize<F: Field<Inner: Typed<Dimension = Wanted>>, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
                $crate::__private::write_in(field, $unit, $bare, serializer)
            }

            pub fn deserialize<'de, F: Field<Inner: Typed<Dimension = Wanted>>, D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
                $crate::__private::read_in($unit, $bare, deserializer)
            }
        }
    };
}
