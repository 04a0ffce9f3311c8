//! Stores a mixed-unit matrix as a map from the names of rows to maps from the names of columns to quantities.

use super::matrix::Matrix;
use super::space::{Space, visit_entry};
use super::state::Visitor;
use crate::linear::Solvable;
use crate::{Dimension, Number, Quantity};
use core::cell::Cell;
use core::fmt::{self, Display};
use core::marker::PhantomData;
use nalgebra::DimName;
use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, MapAccess};
use serde::ser::{Serialize, SerializeMap, Serializer};
use ucum_exact::display::printer;
use ucum_syntax::report::quoted;

fn name<A: Space>(index: usize) -> impl Display {
    printer(move |f| A::write_name(index, f))
}

/// The part of a matrix that is being written or read: all of it, a row or an entry. The space
/// [`One`](super::One) has no level of its own.
struct EntryPlace<'a, R, C, D, V> {
    /// All the numbers, down each column in turn. NaN is never stored, so it marks one that is still to be read.
    numbers: &'a [Cell<V>],
    row: Option<usize>,
    column: Option<usize>,
    types: PhantomData<(R, C, D)>,
}

impl<'a, R: Space, C: Space, D, V> EntryPlace<'a, R, C, D, V> {
    fn whole(numbers: &'a mut [V]) -> Self {
        let numbers = Cell::from_mut(numbers).as_slice_of_cells();
        Self {
            numbers,
            row: R::IS_ONE.then_some(0),
            column: C::IS_ONE.then_some(0),
            types: PhantomData,
        }
    }

    fn count(&self) -> usize {
        if self.row.is_none() { R::Size::DIM } else { C::Size::DIM }
    }

    fn key(&self, index: usize) -> impl Display {
        let is_row = self.row.is_none();
        printer(move |f| if is_row { name::<R>(index).fmt(f) } else { name::<C>(index).fmt(f) })
    }

    fn inner(&self, index: usize) -> Self {
        let column = self.row.map_or(self.column, |_| Some(index));
        Self { row: self.row.or(Some(index)), column, ..*self }
    }

    fn first(&self) -> &'a Cell<V> {
        &self.numbers[self.column.unwrap_or(0) * R::Size::DIM + self.row.unwrap_or(0)]
    }
}

struct EntryName<T>(T);

impl<T: Display> Serialize for EntryName<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.0)
    }
}

struct EntryWriter<V, S>(V, S);

impl<V: Solvable, S: Serializer> Visitor for EntryWriter<V, S> {
    type Output = Result<S::Ok, S::Error>;

    fn visit<D: Dimension>(self) -> Self::Output {
        Quantity::<D, V>::holding(self.0).serialize(self.1)
    }
}

impl<R: Space, C: Space, D: Dimension, V: Solvable> Serialize for EntryPlace<'_, R, C, D, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if let Some((row, column)) = self.row.zip(self.column) {
            return visit_entry::<R, C, D, _>(
                row,
                column,
                EntryWriter(self.first().get(), serializer),
            );
        }
        let mut map = serializer.serialize_map(Some(self.count()))?;
        (0..self.count()).try_for_each(|index| {
            map.serialize_entry(&EntryName(self.key(index)), &self.inner(index))
        })?;
        map.end()
    }
}

impl<R: Space, C: Space, D: Dimension, V: Solvable> Serialize for Matrix<R, C, D, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        EntryPlace::<R, C, D, V>::whole({ self.numbers }.as_mut_slice()).serialize(serializer)
    }
}

struct Read<'de, V, Z>(Z, PhantomData<(&'de (), V)>);

impl<'de, V: Solvable, Z: Deserializer<'de>> Visitor for Read<'de, V, Z> {
    type Output = Result<V, Z::Error>;

    fn visit<D: Dimension>(self) -> Self::Output {
        Quantity::<D, V>::deserialize(self.0).map(|entry| entry.value)
    }
}

impl<'de, R: Space, C: Space, D: Dimension, V: Solvable> DeserializeSeed<'de>
    for EntryPlace<'_, R, C, D, V>
{
    type Value = ();

    fn deserialize<Z: Deserializer<'de>>(self, deserializer: Z) -> Result<(), Z::Error> {
        let Some((row, column)) = self.row.zip(self.column) else {
            return deserializer.deserialize_map(self);
        };
        visit_entry::<R, C, D, _>(row, column, Read(deserializer, PhantomData))
            .map(|number| self.first().set(number))
    }
}

impl<'de, R: Space, C: Space, D: Dimension, V: Solvable> de::Visitor<'de>
    for EntryPlace<'_, R, C, D, V>
{
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a map with keys such as `{}`", self.key(0))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let is_read = |index: usize| !self.inner(index).first().get().widened().is_nan();
        let find = |text: &str| {
            let index =
                (0..self.count()).find(|&index| crate::format::is_text(&self.key(index), text));
            let message = printer(|f| write!(f, "the matrix has no field {}", quoted(text)));
            index.ok_or_else(|| {
                crate::Error::new(
                    crate::ErrorKind::Syntax,
                    &message,
                    &"its keys are the fields of its states",
                )
            })
        };
        while let Some(index) =
            map.next_key_seed(crate::stored::TextSeed("a field's name", find))?
        {
            if is_read(index) {
                return Err(de::Error::custom(format_args!(
                    "the matrix has `{}` twice",
                    self.key(index)
                )));
            }
            map.next_value_seed(self.inner(index))?;
        }
        match (0..self.count()).find(|&index| !is_read(index)) {
            Some(index) => {
                Err(de::Error::custom(format_args!("the matrix lacks `{}`", self.key(index))))
            }
            None => Ok(()),
        }
    }
}

impl<'de, R: Space, C: Space, D: Dimension, V: Solvable> Deserialize<'de> for Matrix<R, C, D, V> {
    fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        let mut matrix = Self::holding_each(|_, _| Number::from_f64(f64::NAN));
        EntryPlace::<R, C, D, V>::whole(matrix.numbers.as_mut_slice()).deserialize(deserializer)?;
        Ok(matrix)
    }
}
