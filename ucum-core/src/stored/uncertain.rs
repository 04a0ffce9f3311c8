//! An uncertain value is stored as one string with every digit, which no plain quantity reads.

use super::TextSeed;
use super::writing::code;
use crate::origins::Origin;
use crate::typed::point;
use crate::uncertain::Uncertain;
use crate::{Dimension, Point, Quantity};
use serde::de::DeserializeSeed;
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};

macro_rules! stored {
    ($([$($generics:tt)*] $ty:ty, |$own:ident| $held:expr, $unit:expr;)*) => {$(
        impl<$($generics)*, const N: usize> Serialize for $ty {
            fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
                let $own = self;
                match $held.deviation() {
                    Some(_) => serializer.serialize_str(code::<Z>(&format_args!("{:?} {}", $held, $unit))?.as_str()),
                    None => Err(ser::Error::custom(format_args!("{self} cannot be stored"))),
                }
            }
        }

        impl<'de, $($generics)*, const N: usize> Deserialize<'de> for $ty {
            fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
                TextSeed("a string such as \"9.81 ± 0.02 m/s2\"", str::parse::<Self>).deserialize(deserializer)
            }
        }
    )*};
}

stored! {
    [D: Dimension] Quantity<D, Uncertain<N>>, |quantity| quantity.value, crate::dimension::coherent::unit_of::<D>();
    [D: Dimension, O: Origin<D>] Point<D, Uncertain<N>, O>, |point| point.0.value, point::unit_of::<D, O>();
}
