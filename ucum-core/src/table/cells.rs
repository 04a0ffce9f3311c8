//! The types that a column can hold, and how each stands in a cell.

use super::column::Column;
use crate::interval::read::falls;
use crate::interval::{End, Interval};
use crate::number::primitive::Raw;
use crate::typed::measured::Measured;
use crate::{Components, DynQuantity, Error, Float, Primitive};
use alloc::string::String;
use core::ops::Bound;
use ucum_exact::number::Width;

/// One number in a unit: a `Quantity`, a `Point`, a `Level`, a `GainPer`, a `Scaled` or a [`DynQuantity`]. It is sealed.
pub trait SingleValue: Measured {
    #[doc(hidden)]
    fn __as_dynamic(&self) -> Option<&DynQuantity> {
        None
    }
}

impl SingleValue for DynQuantity {
    fn __as_dynamic(&self) -> Option<&DynQuantity> {
        Some(self)
    }
}

macro_rules! single_values {
    ([$($generics:tt)*] [$($bounds:tt)*] $ty:ty, $($rest:tt)*) => { impl<$($generics)*> SingleValue for $ty where $($bounds)* {} };
}
value_types!(single_values[Components][Float][Primitive]);

/// What a [`TableColumn`](crate::TableColumn) can hold. It is sealed.
///
/// | Type | Its cells |
/// |---|---|
/// | any [`SingleValue`] | `20.5`, `-1.5e3` |
/// | an [`Interval`] of one | those, and `<0.2`, `3.5-5.0`, `10 ± 0.5` |
/// | a quantity or a point of `Uncertain` | plain numbers, which are exact, and `9.81 ± 0.02`, `9.81(2)` |
#[diagnostic::on_unimplemented(message = "a table's column cannot hold `{Self}`")]
pub trait CellValue: InCell {
    /// One plain amount of it, which the valid values of a column are given in.
    type Amount: SingleValue;
}

/// Seals [`CellValue`].
pub trait InCell: Sized {
    /// It is `None` if the cell is missing.
    fn from_cell(cell: &str, column: &Column) -> Result<Option<Self>, Error>;

    fn to_cell(&self, column: &Column) -> Result<String, Error>;
}

/// The value for a number that a column has read.
#[inline]
pub fn value<T: SingleValue>(held: Raw, column: &Column) -> T {
    let mut value = T::from_raw_numbers(|_| held);
    if let (true, Some(unit)) = (const { T::LAYOUT.dimension.is_none() }, column.unit()) {
        value.keep_unit(unit.terms.clone(), unit.meaning.clone());
    }
    value
}

/// The number that a column would hold for a value. For one that has a unit of its own, that is in the column's.
pub fn held<T: SingleValue>(value: &T, column: &Column) -> Result<Raw, Error> {
    match value.__as_dynamic().zip(column.unit()) {
        Some((amount, unit)) => Ok(Raw::Float(amount.value_in(unit)?, Width::F64)),
        None => Ok(value.raw_number(0)),
    }
}

/// The same for each end of an interval.
pub fn held_ends<T: SingleValue>(
    range: &Interval<T>,
    column: &Column,
) -> Result<Interval<Raw>, Error> {
    let turns = |end: &T| {
        let units = end.__as_dynamic().map(|amount| amount.unit()).zip(column.unit());
        units.is_some_and(|(own, other)| {
            falls(&own.meaning.mapping) != falls(&other.meaning.mapping)
        })
    };
    range.try_map(ends(range).any(turns), |end| held(end, column))
}

fn ends<T>(range: &Interval<T>) -> impl Iterator<Item = &T> {
    [&range.start, &range.end].into_iter().filter_map(|end| match end {
        Bound::Included(amount) | Bound::Excluded(amount) => Some(amount),
        Bound::Unbounded => None,
    })
}

#[diagnostic::do_not_recommend]
impl<T: SingleValue> CellValue for T {
    type Amount = T;
}

impl<T: SingleValue> InCell for T {
    #[inline]
    fn from_cell(cell: &str, column: &Column) -> Result<Option<Self>, Error> {
        match column.quickly(cell) {
            Some(held) => Ok(Some(value(held, column))),
            None => Ok(column.amount(cell)?.map(|held| value(held, column))),
        }
    }

    fn to_cell(&self, column: &Column) -> Result<String, Error> {
        let held = held(self, column)?;
        let text = column.text(held)?;
        column.check_valid(held).map(|()| text)
    }
}

impl<T: SingleValue + End> CellValue for Interval<T> {
    type Amount = T;
}

impl<T: SingleValue + End> InCell for Interval<T> {
    fn from_cell(cell: &str, column: &Column) -> Result<Option<Self>, Error> {
        let Some(plain) = column.plain_numbers(cell)? else { return Ok(None) };
        let range = Self::read_with(&plain, &column.reader())?;
        ends(&range).try_for_each(|end| column.check_valid(end.raw_number(0)))?;
        Ok(Some(range))
    }

    fn to_cell(&self, column: &Column) -> Result<String, Error> {
        let held = held_ends(self, column)?;
        ends(&held).try_for_each(|&end| column.check_valid(end))?;
        column.interval_text(&held, column.places)
    }
}

#[cfg(all(target_has_atomic = "64", any(feature = "std", feature = "libm")))]
mod uncertain {
    use super::super::digits::shortest;
    use super::{CellValue, Column, InCell};
    use crate::Round;
    use crate::convert::Route;
    use crate::error::{Error, ErrorKind};
    use crate::number::primitive::Arithmetic;
    use crate::origins::Origin;
    use crate::uncertain::{Uncertain, read};
    use crate::{Dimension, Point, Quantity};
    use alloc::{format, string::String};
    use ucum_exact::conversion::Affine;

    fn read(cell: &str, column: &Column) -> Result<Option<[f64; 2]>, Error> {
        let Some(plain) = column.plain_numbers(cell)? else { return Ok(None) };
        let [value, deviation, _] = read::read(&plain, &column.reader())?;
        column.check_valid(value.raw()).map(|()| Some([value, deviation]))
    }

    fn write(value: f64, deviation: Option<f64>, column: &Column) -> Result<String, Error> {
        let unknown = &["the value's deviation is not known", "print the value, which says why"];
        let deviation = deviation.ok_or(Error::fixed(ErrorKind::NotFinite, unknown))?;
        let affine = column.route.affine().ok_or_else(read::uneven_scale)?;
        let size = shortest(
            deviation.raw(),
            &Route::Straight(Affine::linear(affine.slope)),
            column.layout,
        )?;
        let size = size.rounded(column.places, Round::Ceil);
        column.check_valid(value.raw())?;
        Ok(format!("{} ± {}", column.text(value.raw())?, column.notation.write(size)))
    }

    macro_rules! cells {
        ($([$($generics:tt)*] $ty:ty, $plain:ty, $new:path, |$own:ident| $held:expr;)*) => {$(
            impl<$($generics)*, const N: usize> CellValue for $ty {
                type Amount = $plain;
            }

            impl<$($generics)*, const N: usize> InCell for $ty {
                fn from_cell(cell: &str, column: &Column) -> Result<Option<Self>, Error> {
                    Ok(read(cell, column)?.map(|[value, deviation]| $new(Uncertain::new(value, deviation))))
                }

                fn to_cell(&self, column: &Column) -> Result<String, Error> {
                    let $own = self;
                    write($held.nominal(), $held.deviation(), column)
                }
            }
        )*};
    }

    cells! {
        [D: Dimension] Quantity<D, Uncertain<N>>, Quantity<D>, Quantity::holding, |quantity| quantity.value;
        [D: Dimension, O: Origin<D>] Point<D, Uncertain<N>, O>, Point<D, f64, O>, Point::holding, |point| point.0.value;
    }
}
