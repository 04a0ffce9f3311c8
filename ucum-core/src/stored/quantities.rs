//! `Serialize` and `Deserialize` for each type that holds a number in a unit.

use super::numbers::WrittenNumbers;
use super::reader::{Adapter, FieldReader};
use super::writing::{as_text, code, with_unit};
use super::{TextSeed, grid};
use crate::dimension::coherent;
use crate::dynamic::fit::Converted;
use crate::number::primitive::Primitive;
use crate::number::{Components, OwnedElements};
use crate::typed::measured::{Layout, Measured};
use crate::{Dimension, DynQuantity, Float, Quantity, Unit};
use serde::de::DeserializeSeed;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use ucum_exact::dimension::Form;
use ucum_exact::display::printer;

macro_rules! stored {
    ([$($generics:tt)*] [$($bounds:tt)*] $ty:ty $(, $($rest:tt)*)?) => {
        impl<$($generics)*> Serialize for $ty where $($bounds)* {
            fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
                with_unit(&WrittenNumbers::of(self), &printer(|f| self.write_held_unit(f)), serializer)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $ty where $($bounds)* {
            fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
                FieldReader::of::<Self>(Adapter::None).deserialize(deserializer).map(Converted::into_value)
            }
        }
    };
}

value_types!(stored [Components]: Point);
value_types!(stored [Float]: Level GainPer);
value_types!(stored [Primitive]: Scaled);
stored!([] [] DynQuantity);

/// A quantity may hold a matrix, whose numbers are too many for a [`WrittenNumbers`].
impl<D: Dimension, V: OwnedElements<Scalar: Float>> Quantity<D, V> {
    pub(super) fn store<Z: Serializer>(
        &self,
        as_one_string: bool,
        serializer: Z,
    ) -> Result<Z::Ok, Z::Error> {
        let (unit, layout) = (coherent::unit_of::<D>(), const { &Layout::of_quantity::<D, V>() });
        if const { V::FEW.is_none() } {
            let rows = grid::Rows::of(&self.value, layout);
            return if as_one_string {
                grid::write_text(&self.value, &unit, serializer)
            } else {
                with_unit(&rows, &unit, serializer)
            };
        }
        let few = WrittenNumbers::new(layout, |index| grid::raw(self.value.component(index)));
        if as_one_string {
            as_text(&few, &unit, serializer)
        } else {
            with_unit(&few, &unit, serializer)
        }
    }

    pub(super) fn load<'de, Z: Deserializer<'de>>(
        adapter: Adapter,
        deserializer: Z,
    ) -> Result<Self, Z::Error> {
        let reader = FieldReader(adapter, const { &Layout::of_quantity::<D, V>() });
        if const { V::FEW.is_none() } {
            return grid::read(reader, deserializer).map(Self::holding);
        }
        let converted = reader.deserialize(deserializer)?;
        let number = |index: usize| grid::float(converted.numbers[index]);
        Ok(Self::holding(V::from_components(V::FIXED.map(|size| size.unwrap_or(0)), number)))
    }
}

impl<D: Dimension, V: OwnedElements<Scalar: Float>> Serialize for Quantity<D, V> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        self.store(false, serializer)
    }
}

impl<'de, D: Dimension, V: OwnedElements<Scalar: Float>> Deserialize<'de> for Quantity<D, V> {
    fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        Self::load(Adapter::None, deserializer)
    }
}

impl Serialize for Unit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(code::<S>(&self.code(Form::Stored))?.as_str())
    }
}

impl<'de> Deserialize<'de> for Unit {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        TextSeed("a unit", Self::stored).deserialize(deserializer)
    }
}
