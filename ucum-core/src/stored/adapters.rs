//! What the modules for `#[serde(with = "…")]` share, and the macro that declares one for a unit.

use super::chosen::{in_unit, with_marks};
use super::numbers::WrittenNumbers;
use super::reader::{Adapter, FieldReader};
use super::{si, writing};
use crate::decibels::GainPer;
use crate::dynamic::fit::Converted;
use crate::error::Error;
use crate::typed::measured::Measured;
use crate::{Dimension, DynQuantity, Level, Point, Quantity, Scaled, Unit};
use core::fmt::Display;
use serde::de::DeserializeSeed;
use serde::{Deserializer, Serialize, Serializer, ser};
use ucum_exact::display::printer;

/// An adapter as a type, since a container hands its items nothing else when it reads them.
#[doc(hidden)]
pub trait Way {
    const ADAPTER: Adapter;
}

/// Declares such a type.
macro_rules! way {
    ($name:ident: $adapter:expr) => {
        pub(super) enum $name {}

        impl $crate::stored::adapters::Way for $name {
            const ADAPTER: $crate::stored::reader::Adapter = $adapter;
        }
    };
}
pub(super) use way;

/// The type of a field with an adapter: a quantity, or a container of them.
#[diagnostic::on_unimplemented(
    message = "a unit adapter does not take a field of type `{Self}`",
    label = "expected a quantity, or an `Option`, `Vec`, array or map of them",
    note = "for a container of your own, implement `ucum_core::stored::Container`"
)]
#[doc(hidden)]
pub trait Adaptable: Sized {
    /// The dimension of a value that can be written in a chosen unit.
    type Dimension;
    /// Whether it holds a quantity of a unit system.
    const IS_IN_SYSTEM: bool;
    fn write<Z: Serializer>(&self, adapter: Adapter, serializer: Z) -> Result<Z::Ok, Z::Error>;
    fn read<'de, W: Way, Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error>;
}

/// Holds if a field of this dimension, in SI or in a unit system, can be written in a unit of the dimension `E`.
#[diagnostic::on_unimplemented(
    message = "the adapter's unit is one of `{E}`, and the field holds `{Self}`",
    label = "the dimensions differ"
)]
#[doc(hidden)]
pub trait WrittenIn<E> {}

#[diagnostic::do_not_recommend]
impl<D: crate::bounds::ConvertsToSi<E>, E> WrittenIn<E> for D {}

macro_rules! fields {
    ($([$($generics:tt)*] $ty:ty: $dimension:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Adaptable for $ty where Self: Measured {
            type Dimension = $dimension;
            const IS_IN_SYSTEM: bool = Self::LAYOUT.bases().1.is_some();

            fn write<Z: Serializer>(&self, adapter: Adapter, serializer: Z) -> Result<Z::Ok, Z::Error> {
                Adapted(self, adapter).serialize(serializer)
            }

            fn read<'de, W: Way, Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
                match W::ADAPTER {
                    Adapter::Si => si::read(deserializer),
                    adapter => FieldReader::of::<Self>(adapter).deserialize(deserializer).map(Converted::into_value),
                }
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

/// A value as its adapter writes it.
pub(super) struct Adapted<'a, T>(pub &'a T, pub Adapter);

impl<T: Measured> Adapted<'_, T> {
    /// Its numbers, and their unit.
    pub fn parts(&self) -> Result<(WrittenNumbers, impl Display), Error> {
        let held = WrittenNumbers::of(self.0);
        let chosen: Option<Unit> = self.1.unit().map(str::parse).transpose()?;
        let numbers =
            chosen.as_ref().map_or(Ok(held), |unit| in_unit(held, unit, self.1.unit()))?;
        let unit = printer(move |f| match &chosen {
            Some(unit) => write!(f, "{}", with_marks(unit, held.layout)),
            None => self.0.write_held_unit(f),
        });
        Ok((numbers, unit))
    }
}

impl<T: Measured> Serialize for Adapted<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (numbers, unit) = self.parts().map_err(ser::Error::custom)?;
        match self.1 {
            Adapter::None | Adapter::In(_) => writing::with_unit(&numbers, &unit, serializer),
            Adapter::Lenient => writing::for_lenient(&numbers, &unit, serializer),
            Adapter::Text => writing::as_text(&numbers, &unit, serializer),
            Adapter::Fhir(_, true) => {
                Err(ser::Error::custom("only an `Interval` can be a FHIR Range"))
            }
            Adapter::Fhir(..) => writing::as_fhir(&numbers, &unit, None, serializer),
            Adapter::Bare(_) => numbers.serialize(serializer),
            Adapter::Si => si::write(&numbers, serializer),
        }
    }
}

/// Declares a module for `#[serde(with = "…")]` that ties a field to a unit. It needs the feature
/// `serde`.
///
/// With `in`, the field is written in that unit, and read from any. With `bare`, it is written as a
/// bare number in that unit, which is how `uom` writes, and such a number is read too. With `fhir`, it is
/// written in that unit as a [FHIR Quantity](crate::stored::fhir), and with `fhir_range` an interval is [always a Range](crate::stored::fhir_range). The field is
/// a `Quantity`, a `Point`, a `Level`, or a [container](crate::stored::Container) of them, and its dimension is checked
/// at build time. An `Option` that may be absent also needs `#[serde(default)]`. A suspect code needs `by_the_letter`
/// after it, as in [`unit!`](crate::unit).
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
/// The number is the shortest decimal that reads back as the value. So a value that no decimal in
/// that unit stands for comes back different in its last bit. A field with an origin or a kind adds its mark
/// to a unit that has none: a gauge pressure `in "kPa"` is written in `kPa{gauge}`.
#[macro_export]
macro_rules! serde_unit {
    ($(#[$attribute:meta])* $visibility:vis mod $name:ident, in $unit:literal $(, $option:ident)? $(,)?) => {
        $crate::serde_unit!(@ $(#[$attribute])* $visibility $name, $unit $($option)?, $crate::__private::Adapter::In($unit));
    };
    ($(#[$attribute:meta])* $visibility:vis mod $name:ident, bare $unit:literal $(, $option:ident)? $(,)?) => {
        $crate::serde_unit!(@ $(#[$attribute])* $visibility $name, $unit $($option)?, $crate::__private::Adapter::Bare($unit));
    };
    ($(#[$attribute:meta])* $visibility:vis mod $name:ident, fhir $unit:literal $(, $option:ident)? $(,)?) => {
        $crate::serde_unit!(@ $(#[$attribute])* $visibility $name, $unit $($option)?, $crate::__private::Adapter::Fhir(::core::option::Option::Some($unit), false));
    };
    ($(#[$attribute:meta])* $visibility:vis mod $name:ident, fhir_range $unit:literal $(, $option:ident)? $(,)?) => {
        $crate::serde_unit!(@ $(#[$attribute])* $visibility $name, $unit $($option)?, $crate::__private::Adapter::Fhir(::core::option::Option::Some($unit), true));
    };
    (@ $(#[$attribute:meta])* $visibility:vis $name:ident, $unit:literal $($option:ident)?, $adapter:expr) => {
        #[doc = ::core::concat!("Ties a field to the unit `", $unit, "`, for `#[serde(with = \"…\")]`.\n")]
        $(#[$attribute])*
        $visibility mod $name {
            use $crate::__private::{Deserializer, Adaptable, Serializer};
            use ::core::result::Result;

            type Wanted = $crate::WithoutKind<$crate::dim!($unit $(, $option)?)>;

            enum Own {}

            impl $crate::__private::Way for Own {
                const ADAPTER: $crate::__private::Adapter = $adapter;
            }

            /// Writes the field.
            ///
            /// # Errors
            ///
            /// If its number is not finite or is out of range in this unit, or if the format fails.
            pub fn serialize<F: Adaptable<Dimension: $crate::__private::WrittenIn<Wanted>>, S: Serializer>(field: &F, serializer: S) -> Result<S::Ok, S::Error> {
                field.write($adapter, serializer)
            }

            /// Reads the field.
            ///
            /// # Errors
            ///
            /// If the data is malformed, or its unit does not fit the field.
            pub fn deserialize<'de, F: Adaptable<Dimension: $crate::__private::WrittenIn<Wanted>>, D: Deserializer<'de>>(deserializer: D) -> Result<F, D::Error> {
                F::read::<Own, D>(deserializer)
            }
        }
    };
}
