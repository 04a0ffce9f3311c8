//! Writes and reads the `value` of a matrix or a long vector: a list of rows, or of numbers.
//!
//! A size that the type fixes is a tuple, and a dynamic one is a sequence.

use super::fields::{FIELDS, NAME};
use super::numbers::{GivenNumber, NumberSeed, WrittenNumbers};
use super::pair::{Amount, PairVisitor};
use super::reader::{Adapter, FieldReader};
use super::{TRY_TEXT, refusal};
use crate::convert::Exact;
use crate::error::{Error, finite};
use crate::format;
use crate::number::primitive::{Arithmetic, Raw};
use crate::number::{Float, Intrinsics, OwnedElements};
use crate::text::read::apart::GivenIn;
use crate::typed::measured::Layout;
use core::fmt;
use core::marker::PhantomData;
use serde::de::{self, DeserializeSeed, Deserializer, SeqAccess, Visitor};
use serde::ser::{self, Serialize, SerializeTuple, Serializer};
use ucum_exact::conversion::Affine;
use ucum_exact::display::printer;
use ucum_exact::number::Magnitude;

pub fn raw<F: Float>(number: F) -> Raw {
    Raw::Float(number.widened(), F::WIDTH)
}

pub fn float<F: Float>(raw: Raw) -> F {
    F::from_f64(f64::from_raw(raw))
}

/// The type of a column vector has one level of lists, and any other has two.
const fn is_flat<V: OwnedElements>() -> bool {
    matches!(V::FIXED[1], Some(1))
}

/// All the rows, one row or one number.
pub struct Rows<'a, V> {
    value: &'a V,
    layout: &'static Layout,
    place: [Option<usize>; 2],
}

impl<'a, V: OwnedElements> Rows<'a, V> {
    pub fn of(value: &'a V, layout: &'static Layout) -> Self {
        Self { value, layout, place: [None, is_flat::<V>().then_some(0)] }
    }
}

impl<V: OwnedElements<Scalar: Float>> Serialize for Rows<'_, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        check_shape(self.value)?;
        let extent = self.value.extent();
        let level = match self.place {
            [Some(row), Some(column)] => {
                let number = raw(self.value.component(column * extent[0] + row));
                return WrittenNumbers::new(self.layout, |_| number).serialize(serializer);
            }
            [row, _] => usize::from(row.is_some()),
        };
        let mut items = (0..extent[level]).map(|index| {
            let mut place = self.place;
            place[level] = Some(index);
            Self { place, ..*self }
        });
        let Some(count) = V::FIXED[level] else { return serializer.collect_seq(items) };
        let mut tuple = serializer.serialize_tuple(count)?;
        items.try_for_each(|item| tuple.serialize_element(&item))?;
        tuple.end()
    }
}

/// The rows as text, with the unit.
pub fn write_text<V: OwnedElements<Scalar: Float>, S: Serializer>(
    value: &V,
    unit: &dyn fmt::Display,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    value
        .components()
        .try_for_each(|number| finite(number.widened()).map(drop))
        .map_err(ser::Error::custom)?;
    check_shape(value)?;
    let [rows, columns] = value.extent();
    let number = |index: usize| printer(move |f| write!(f, "{:?}", value.component(index)));
    let row = |row: usize| {
        printer(move |f| format::list(f, (0..columns).map(|column| number(column * rows + row))))
    };
    let numbers = printer(|f| match is_flat::<V>() {
        true => format::list(f, (0..rows).map(number)),
        false => format::list(f, (0..rows).map(row)),
    });
    serializer.collect_str(&format_args!("{numbers} {unit}"))
}

fn check_shape<V: OwnedElements, E: ser::Error>(value: &V) -> Result<(), E> {
    match (value.extent(), V::FIXED[1]) {
        ([0, (1..)], None) => {
            Err(E::custom("a matrix with columns but no rows would lose its shape"))
        }
        _ => Ok(()),
    }
}

pub fn read<'de, V: OwnedElements<Scalar: Float>, D: Deserializer<'de>>(
    reader: FieldReader,
    deserializer: D,
) -> Result<V, D::Error> {
    let pair = PairVisitor(reader, Grid(NumberSeed::of(reader.1), PhantomData));
    match reader.0 {
        _ if deserializer.is_human_readable() => deserializer.deserialize_any(pair),
        Adapter::Text => deserializer.deserialize_str(pair),
        _ => deserializer.deserialize_struct(NAME, FIELDS, pair),
    }
}

struct Grid<V>(NumberSeed, PhantomData<V>);

impl<V> Clone for Grid<V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<V> Copy for Grid<V> {}

impl<'de, V: OwnedElements<Scalar: Float>> DeserializeSeed<'de> for Grid<V> {
    type Value = V;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<V, D::Error> {
        let mut filling = Filling::new(self.0);
        RowList(&mut filling, None).deserialize(deserializer)?;
        Ok(filling.finish())
    }
}

impl<V: OwnedElements<Scalar: Float>> Amount<'_> for Grid<V> {
    type Converted = V;

    fn described(self) -> Self {
        Self(NumberSeed { is_described: true, ..self.0 }, PhantomData)
    }

    fn convert<E: de::Error>(
        reader: FieldReader,
        mut value: V,
        unit: Result<GivenIn, Error>,
    ) -> Result<V, E> {
        let GivenIn::Unit(unit) = unit.map_err(refusal)? else {
            return Err(E::custom("a matrix cannot be in decibels"));
        };
        let layout = reader.layout();
        let (route, [rows, columns]) = (
            layout.route_from(&unit).map_err(|misfit| refusal(layout.explain(misfit, &unit)))?,
            value.extent(),
        );
        for index in 0..rows * columns {
            let held = Exact::of(raw(value.component(index)))
                .and_then(|number| route.apply(&number, V::Scalar::WIDTH));
            value.set_component(index, crate::Number::from_f64(held.map_err(refusal)?));
        }
        Ok(value)
    }

    fn of_text<E: de::Error>(
        reader: FieldReader,
        mut text: &str,
        _is_number: bool,
    ) -> Result<V, E> {
        let mut filling = Filling::new(NumberSeed::of(reader.1));
        let shape = "expected a matrix of this size and a unit, as in `[[1, 2], [3, 4]] m`";
        filling.scan(&mut text, None).ok_or_else(|| E::custom(shape))?.map_err(refusal)?;
        Self::convert(
            reader,
            filling.finish(),
            reader.code(if text.is_empty() { "1" } else { text.trim() }),
        )
    }
}

fn resized<V: OwnedElements<Scalar: Float>>(value: &V, extent: [usize; 2]) -> V {
    let [rows, columns] = value.extent();
    V::from_components(extent, |index| match (index % extent[0], index / extent[0]) {
        (row, column) if row < rows && column < columns => value.component(column * rows + row),
        _ => Intrinsics::POSITIVE_ZERO,
    })
}

/// The numbers so far, in the unit that they are given in. A dynamic size doubles as they come.
struct Filling<V> {
    value: V,
    /// How many rows and columns there must be, once that is known.
    counts: [Option<usize>; 2],
    number: NumberSeed,
}

impl<V: OwnedElements<Scalar: Float>> Filling<V> {
    fn new(number: NumberSeed) -> Self {
        let value = V::from_components(V::FIXED.map(|size| size.unwrap_or(0)), |_| {
            Intrinsics::POSITIVE_ZERO
        });
        Self { value, counts: V::FIXED, number }
    }

    fn finish(self) -> V {
        resized(&self.value, self.counts.map(|count| count.unwrap_or(0)))
    }

    /// Reads `[1, 2]` or `[[1, 2], [3, 4]]` off the front of a text, as all the rows or as one.
    fn scan(&mut self, text: &mut &str, row: Option<usize>) -> Option<Result<(), Error>> {
        let (level, mut count) = (usize::from(row.is_some()), 0);
        *text = text.trim_start().strip_prefix('[')?;
        while !text.trim_start().starts_with(']') {
            *text = if count == 0 { text } else { text.trim_start().strip_prefix(',')? };
            (Some(count) != self.counts[level]).then_some(())?;
            let item = if row.is_none() && !is_flat::<V>() {
                self.scan(text, Some(count))?
            } else {
                let digits;
                (digits, *text) = text.split_at(text.find([',', ']'])?);
                GivenNumber::of_text(digits)?
                    .and_then(|given| self.put(given, row.map_or([count, 0], |row| [row, count])))
            };
            if item.is_err() {
                return Some(item);
            }
            count += 1;
        }
        *text = &text.trim_start()[1..];
        (*self.counts[level].get_or_insert(count) == count).then_some(Ok(()))
    }

    /// Whether the list had another number, which goes to this place.
    fn take<'de, A: SeqAccess<'de>>(
        &mut self,
        items: &mut A,
        place: [usize; 2],
    ) -> Result<bool, A::Error> {
        let Some(given) = items.next_element_seed(self.number)? else { return Ok(false) };
        self.put(given, place).map(|()| true).map_err(refusal)
    }

    fn put(&mut self, given: GivenNumber, place: [usize; 2]) -> Result<(), Error> {
        let number = given.exact().rounded(&Affine::linear(Magnitude::ONE), V::Scalar::WIDTH);
        let number = number.ok_or_else(|| self.number.layout.words.too_large())?;
        let room = self.value.extent();
        let needed =
            [0, 1].map(
                |level| if place[level] < room[level] { room[level] } else { 2 * place[level] + 1 },
            );
        if needed != room {
            self.value = resized(&self.value, needed);
        }
        self.value.set_component(place[1] * needed[0] + place[0], crate::Number::from_f64(number));
        Ok(())
    }
}

/// The list of rows, or the list in one row.
struct RowList<'a, V>(&'a mut Filling<V>, Option<usize>);

impl<'de, V: OwnedElements<Scalar: Float>> DeserializeSeed<'de> for RowList<'_, V> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        match V::FIXED[usize::from(self.1.is_some())] {
            Some(count) => deserializer.deserialize_tuple(count, self),
            None => deserializer.deserialize_seq(self),
        }
    }
}

impl<'de, V: OwnedElements<Scalar: Float>> Visitor<'de> for RowList<'_, V> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let items = if self.1.is_some() || is_flat::<V>() { "numbers" } else { "rows" };
        match self.0.counts[usize::from(self.1.is_some())] {
            Some(count) => write!(f, "a list of {count} {items}; {TRY_TEXT}"),
            None => write!(f, "a list of {items}; {TRY_TEXT}"),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        let level = usize::from(self.1.is_some());
        let (wanted, mut count) = (self.0.counts[level], 0);
        while Some(count) != wanted {
            let has_more = match self.1 {
                Some(row) => self.0.take(&mut items, [row, count])?,
                None if is_flat::<V>() => self.0.take(&mut items, [count, 0])?,
                None => items.next_element_seed(RowList(self.0, Some(count)))?.is_some(),
            };
            match has_more {
                true => count += 1,
                false if wanted.is_some() => return Err(de::Error::invalid_length(count, &self)),
                false => break,
            }
        }
        if wanted.is_some() && items.next_element::<de::IgnoredAny>()?.is_some() {
            return Err(de::Error::custom(format_args!("the list has more than {count} items")));
        }
        self.0.counts[level] = Some(count);
        Ok(())
    }
}
