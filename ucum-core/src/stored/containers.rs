//! Lets every adapter reach the quantities inside a container.

use super::adapters::{Adaptable, Way};
use super::reader::Adapter;
use core::fmt;
use core::marker::PhantomData;
use serde::de::{self, SeqAccess, Visitor};
use serde::ser::SerializeTuple;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A generic container that the adapters reach into, as they do into an `Option`, a `Vec`, an array or a map's values.
///
/// An adapter swaps each item for one that is written or read in its own way, and leaves the rest to the container's
/// own `Serialize` and `Deserialize`. So all that you give is a way to change the items. Containers nest.
///
/// ```
/// use serde::{Deserialize, Serialize};
/// use ucum_core::{prelude::*, stored::Container};
///
/// #[derive(Serialize, Deserialize)]
/// struct Tracked<T> { now: T, changes: u32 }
///
/// impl<Q> Container for Tracked<Q> {
///     type Item = Q;
///     type Written<T: Serialize> = Tracked<T>;
///     type Read<'de, T: Deserialize<'de>> = Tracked<T>;
///
///     fn to_written<'a, T: Serialize>(&'a self, wrap: impl Fn(&'a Q) -> T) -> Tracked<T> {
///         Tracked { now: wrap(&self.now), changes: self.changes }
///     }
///
///     fn from_read<'de, T: Deserialize<'de>>(read: Tracked<T>, unwrap: impl Fn(T) -> Q) -> Self {
///         Tracked { now: unwrap(read.now), changes: read.changes }
///     }
/// }
///
/// #[derive(Deserialize)]
/// struct Train { #[serde(with = "ucum_core::stored::si")] speed: Tracked<Quantity<Velocity>> }
///
/// let train: Train = serde_json::from_str(r#"{"speed": {"now": 10.0, "changes": 3}}"#)?;
/// assert_eq!(train.speed.now, unit!(36 "km/h"));
/// # Ok::<(), serde_json::Error>(())
/// ```
pub trait Container: Sized {
    /// What it holds: a quantity, or another container.
    type Item;
    /// What is written in its place, with items of another type. That is usually the same container.
    type Written<T: Serialize>: Serialize;
    /// Likewise, what is read in its place.
    type Read<'de, T: Deserialize<'de>>: Deserialize<'de>;

    /// Itself, with each item wrapped.
    fn to_written<'a, T: Serialize>(
        &'a self,
        wrap: impl Fn(&'a Self::Item) -> T,
    ) -> Self::Written<T>;

    /// What was read, with each item unwrapped.
    fn from_read<'de, T: Deserialize<'de>>(
        read: Self::Read<'de, T>,
        unwrap: impl Fn(T) -> Self::Item,
    ) -> Self;
}

struct WrittenItem<'a, T>(&'a T, Adapter);

impl<T: Adaptable> Serialize for WrittenItem<'_, T> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        self.0.write(self.1, serializer)
    }
}

struct ReadItem<T, W>(T, PhantomData<W>);

impl<'de, T: Adaptable, W: Way> Deserialize<'de> for ReadItem<T, W> {
    fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        T::read::<W, Z>(deserializer).map(|item| Self(item, PhantomData))
    }
}

#[diagnostic::do_not_recommend]
impl<C: Container<Item: Adaptable>> Adaptable for C {
    const IS_IN_SYSTEM: bool = C::Item::IS_IN_SYSTEM;
    type Dimension = <C::Item as Adaptable>::Dimension;

    fn write<Z: Serializer>(&self, adapter: Adapter, serializer: Z) -> Result<Z::Ok, Z::Error> {
        self.to_written(|item| WrittenItem(item, adapter)).serialize(serializer)
    }

    fn read<'de, W: Way, Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        let read = <C::Read<'de, ReadItem<C::Item, W>>>::deserialize(deserializer)?;
        Ok(Self::from_read(read, |item| item.0))
    }
}

/// Reads one of the containers below. serde's own `Option` would turn a flattened error into `None`.
struct ContainerVisitor<C, W>(PhantomData<(C, W)>);

#[diagnostic::do_not_recommend]
impl<T: Adaptable> Adaptable for Option<T> {
    const IS_IN_SYSTEM: bool = T::IS_IN_SYSTEM;
    type Dimension = T::Dimension;

    fn write<Z: Serializer>(&self, adapter: Adapter, serializer: Z) -> Result<Z::Ok, Z::Error> {
        self.as_ref().map(|item| WrittenItem(item, adapter)).serialize(serializer)
    }

    fn read<'de, W: Way, Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        deserializer.deserialize_option(ContainerVisitor::<Self, W>(PhantomData))
    }
}

impl<'de, T: Adaptable, W: Way> Visitor<'de> for ContainerVisitor<Option<T>, W> {
    type Value = Option<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a quantity, or nothing")
    }

    fn visit_none<E: de::Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Option<T>, E> {
        Ok(None)
    }

    fn visit_some<Z: Deserializer<'de>>(self, deserializer: Z) -> Result<Option<T>, Z::Error> {
        T::read::<W, Z>(deserializer).map(Some)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Adaptable, const N: usize> Adaptable for [T; N] {
    const IS_IN_SYSTEM: bool = T::IS_IN_SYSTEM;
    type Dimension = T::Dimension;

    fn write<Z: Serializer>(&self, adapter: Adapter, serializer: Z) -> Result<Z::Ok, Z::Error> {
        let mut tuple = serializer.serialize_tuple(N)?;
        self.iter().try_for_each(|item| tuple.serialize_element(&WrittenItem(item, adapter)))?;
        tuple.end()
    }

    fn read<'de, W: Way, Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        deserializer.deserialize_tuple(N, ContainerVisitor::<Self, W>(PhantomData))
    }
}

impl<'de, T: Adaptable, W: Way, const N: usize> Visitor<'de> for ContainerVisitor<[T; N], W> {
    type Value = [T; N];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of {N} quantities")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<[T; N], A::Error> {
        let mut all: [Option<T>; N] = [const { None }; N];
        for (index, place) in all.iter_mut().enumerate() {
            let item: Option<ReadItem<T, W>> = items.next_element()?;
            *place = Some(item.ok_or_else(|| de::Error::invalid_length(index, &self))?.0);
        }
        // Some formats would drop further items in silence.
        match items.next_element::<de::IgnoredAny>()? {
            None => Ok(all.map(|item| item.expect("each place has been filled"))),
            Some(_) => Err(de::Error::invalid_length(N + 1, &self)),
        }
    }
}

#[cfg(feature = "alloc")]
mod growing {
    use super::{Adaptable, Adapter, Container, ReadItem, Way, WrittenItem};
    use alloc::vec::Vec;
    use serde::de::DeserializeOwned;
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    #[diagnostic::do_not_recommend]
    impl<T: Adaptable> Adaptable for Vec<T> {
        const IS_IN_SYSTEM: bool = T::IS_IN_SYSTEM;
        type Dimension = T::Dimension;

        fn write<Z: Serializer>(&self, adapter: Adapter, serializer: Z) -> Result<Z::Ok, Z::Error> {
            serializer.collect_seq(self.iter().map(|item| WrittenItem(item, adapter)))
        }

        fn read<'de, W: Way, Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
            Ok(Vec::<ReadItem<T, W>>::deserialize(deserializer)?
                .into_iter()
                .map(|item| item.0)
                .collect())
        }
    }

    macro_rules! map {
        ($($map:ident)::*, $($key:tt)*) => {
            impl<K: Clone + Serialize + DeserializeOwned + $($key)*, Q> Container for $($map)::*<K, Q> {
                type Item = Q;
                type Written<T: Serialize> = $($map)::*<K, T>;
                type Read<'de, T: Deserialize<'de>> = $($map)::*<K, T>;

                fn to_written<'a, T: Serialize>(&'a self, wrap: impl Fn(&'a Q) -> T) -> Self::Written<T> {
                    self.iter().map(|(key, item)| (key.clone(), wrap(item))).collect()
                }

                fn from_read<'de, T: Deserialize<'de>>(read: Self::Read<'de, T>, unwrap: impl Fn(T) -> Q) -> Self {
                    read.into_iter().map(|(key, item)| (key, unwrap(item))).collect()
                }
            }
        };
    }

    map!(alloc::collections::BTreeMap, Ord);
    #[cfg(feature = "std")]
    map!(std::collections::HashMap, Eq + core::hash::Hash);
}
