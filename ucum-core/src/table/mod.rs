//! Reads and writes the cells of a table, whose headers name their units.

mod ambiguities;
mod cells;
mod column;
mod digits;
mod header;
mod names;
mod notation;

pub use cells::{CellValue, SingleValue};

use crate::catalogue::{Catalogue, read::CatalogueWords};
use crate::error::{Error, ErrorKind};
use crate::interval::Interval;
use crate::number::primitive::Primitive;
use crate::text::read::amounts::trimmed;
use crate::text::read::lenient::Lenient;
use crate::typed::measured::{Layout, Measured};
use alloc::string::String;
use alloc::vec::Vec;
use column::Column;
use core::fmt;
use core::marker::PhantomData;
use header::Header;
use ucum_syntax::report::quoted;

/// A column of a table, whose header gives the unit of its cells, as in `speed [km/h]`, `T (°C)` or `T / K`.
///
/// The unit is read once, [leniently](crate::Quantity::parse_lenient), and is checked against `T` before
/// any cell is. Each cell then converts exactly. Splitting the file is left to a crate such as `csv`.
///
/// ```
/// use ucum_core::{TableColumn, prelude::*};
///
/// let (index, air) = TableColumn::<Point<Temperature>>::find(["station", "Air temp (°C)"], "air temp")?;
/// let air = air.missing(["NA", "-9999"]).decimal_comma();
///
/// assert_eq!((index, air.read_optional("20,5")?), (1, Some(unit!(20.5 "Cel"))));
/// assert_eq!(air.read_optional("-9999,0")?, None);
/// assert_eq!(air.write(unit!(50 "[degF]"))?, "10");
/// # Ok::<(), ucum_core::Error>(())
/// ```
///
/// | To | Use |
/// |---|---|
/// | make one | [`new`](Self::new), [`find`](Self::find), [`with_unit`](Self::with_unit), or the same from a [`Catalogue`](Catalogue::column) |
/// | say how the source writes | [`missing`](Self::missing), [`decimal_comma`](Self::decimal_comma), [`thousands`](Self::thousands), [`valid`](Self::valid) |
/// | read | [`read`](Self::read), [`read_optional`](Self::read_optional), [`read_numbers`](Self::read_numbers) |
/// | write | [`header`](Self::header), [`decimals`](Self::decimals), [`write`](Self::write), [`write_optional`](Self::write_optional), [`write_numbers`](Self::write_numbers) |
///
/// `T` is any [`CellValue`]. Prefer a typed one: a `DynQuantity` takes any unit, and so reads `Potassium (K)` as kelvins.
#[derive(Clone)]
#[doc(alias("csv", "PintArray", "quantify"))]
pub struct TableColumn<T> {
    column: Column,
    cell: PhantomData<fn() -> T>,
}

impl<T: CellValue> TableColumn<T> {
    const LAYOUT: &'static Layout = {
        let is_scalar = T::Amount::LAYOUT.shape.count() == 1;
        assert!(
            is_scalar,
            "a cell holds one number, so read each component from a column of its own"
        );
        &T::Amount::LAYOUT.for_people()
    };

    /// Reads a header that ends in a unit: in square brackets, in parentheses, or after a slash. A slash with no spaces, as in
    /// `time/s`, counts where the dimension of `T` settles which part is the unit.
    /// `[-]` is a plain number. A unit is never guessed from a suffix, since `time_min` may be a minimum.
    ///
    /// ```
    /// # use ucum_core::{TableColumn, prelude::*};
    /// let speed = TableColumn::<Quantity<Velocity>>::new("wind speed [km/h]")?;
    /// assert_eq!((speed.name(), speed.read("36")?), ("wind speed", unit!(10 "m/s")));
    /// assert!(TableColumn::<Quantity<Velocity>>::new("T / K").is_err());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the header has no unit, if `T` cannot be read from that unit, or if a number in it may be no factor, as in
    /// `yield (%) (2020)`, `lap (5 min)` and `T (°C x 10)`. Also if the name changes what the cells mean, as in `Temp x 10 (°C)`,
    /// `log P (Pa)` and, for a point, `ΔT (°C)`, or if `T` has a basis that the header does not state. Use [`with_unit`](Self::with_unit) for those.
    pub fn new(header: &str) -> Result<Self, Error> {
        Self::of_header(Lenient::NONE, header)
    }

    /// Finds the column with this name, and gives its place among the headers. Letter case, spaces and underscores make no
    /// difference, unless just one header matches exactly. Where two columns have one name, give a whole header, with its unit.
    ///
    /// ```
    /// # use ucum_core::{TableColumn, prelude::*};
    /// let headers = ["time", "Wind_Speed (mph)"];
    /// let (index, wind) = TableColumn::<Quantity<Velocity>>::find(headers, "wind speed")?;
    /// assert_eq!((index, wind.name()), (1, "Wind_Speed"));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If no header has the name, or several do. The error lists them. Otherwise as for [`new`](Self::new).
    pub fn find(
        headers: impl IntoIterator<Item: AsRef<str>>,
        name: &str,
    ) -> Result<(usize, Self), Error> {
        Self::among(Lenient::NONE, headers, name)
    }

    /// A column whose unit stands in a row of units, or is known from elsewhere. The unit may be in brackets, and the name is not searched for one.
    ///
    /// ```
    /// # use ucum_core::{TableColumn, prelude::*};
    /// let bill = TableColumn::<Quantity<Length>>::with_unit("bill_length", "mm")?;
    /// assert_eq!(bill.read("39.1")?, unit!(3.91 "cm"));
    ///
    /// // A deviation in °C is a difference, and no reading on that scale.
    /// let spread = TableColumn::<Quantity<Temperature>>::with_unit("sd", "Δ°C")?;
    /// assert_eq!(spread.read("0.02")?, unit!(0.02 "K"));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for the unit in [`new`](Self::new), and if its brackets may be UCUM's own, as in `[h]` for a `DynQuantity`.
    pub fn with_unit(name: &str, unit: &str) -> Result<Self, Error> {
        Self::of_unit(Lenient::NONE, name, unit)
    }

    fn of_header(reader: Lenient<'_>, header: &str) -> Result<Self, Error> {
        Self::of(Header::read(header, &reader.for_layout(Self::LAYOUT))?)
    }

    fn of_unit(reader: Lenient<'_>, name: &str, unit: &str) -> Result<Self, Error> {
        let header = Header::with_unit(name, unit, &reader.for_layout(Self::LAYOUT));
        Self::of(
            header.map_err(|error| {
                error.in_context(&format_args!("in the column {}", quoted(name)))
            })?,
        )
    }

    fn among(
        reader: Lenient<'_>,
        headers: impl IntoIterator<Item: AsRef<str>>,
        name: &str,
    ) -> Result<(usize, Self), Error> {
        let headers: Vec<_> = headers.into_iter().collect();
        let headers: Vec<&str> = headers.iter().map(AsRef::as_ref).collect();
        let index = header::find(&headers, name)?;
        Ok((index, Self::of_header(reader, headers[index])?))
    }

    fn of(header: Header) -> Result<Self, Error> {
        Ok(Self { column: Column::new(header, Self::LAYOUT)?, cell: PhantomData })
    }

    fn with(mut self, change: impl FnOnce(&mut Column)) -> Self {
        change(&mut self.column);
        self.column.settle();
        self
    }

    /// Adds what the source writes where it has no value. An empty cell is always missing.
    ///
    /// A text must match exactly, apart from space around it. A number matches by its value as an `f64`, so `-9999` is
    /// also `-9999.0`. It is in the column's unit, and may have the column's marks or a plain point. If it could be
    /// read both ways, as `9.999` can where points group thousands, every cell is an error that says so. A marker among a cell's
    /// numbers, as in `<-9999`, is an error too.
    ///
    /// ```
    /// # use ucum_core::{TableColumn, prelude::*};
    /// let depth = TableColumn::<Quantity<Length>>::new("depth (ft)")?.missing(["NA", "-999.25"]);
    /// assert_eq!((depth.read_optional("NA")?, depth.read_optional("-999.2500")?), (None, None));
    /// assert!(depth.read("-999.25").is_err());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    #[must_use]
    #[doc(alias("na_values", "null"))]
    pub fn missing(self, markers: impl IntoIterator<Item: AsRef<str>>) -> Self {
        self.with(|column| {
            column.missing.extend(markers.into_iter().map(|marker| trimmed(marker.as_ref()).into()))
        })
    }

    /// Reads and writes a comma for the decimal mark. A point in a cell is then an error, unless it is the mark for [`thousands`](Self::thousands).
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let length = ucum_core::TableColumn::<Quantity<Length>>::new("Länge [m]")?.decimal_comma();
    /// assert_eq!((length.read("2,5")?, length.write(unit!(75 "cm"))?), (unit!(2.5 "m"), "0,75".into()));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    #[must_use]
    pub fn decimal_comma(self) -> Self {
        self.with(|column| column.notation.point = b',')
    }

    /// Lets a mark group a cell's digits in threes: a comma, a point, an apostrophe, an underscore or any sort of space.
    ///
    /// ```
    /// # use ucum_core::{TableColumn, prelude::*};
    /// let energy = TableColumn::<Quantity<Energy>>::new("Verbrauch [kWh]")?.decimal_comma().thousands('.');
    /// assert_eq!(energy.read("12.500,5")?, unit!(12500.5 "kW.h"));
    /// assert!(energy.read("12.5").is_err());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// With any other mark, or with the decimal mark, every cell is an error that says so.
    #[must_use]
    pub fn thousands(self, mark: char) -> Self {
        self.with(|column| column.notation.thousands = Some(mark))
    }

    /// Writes at most so many decimal places, in the column's unit. A tie goes away from zero. It changes nothing in reading.
    ///
    /// ```
    /// # use ucum_core::{TableColumn, prelude::*};
    /// let speed = TableColumn::<Quantity<Velocity>>::with_unit("speed", "km/h")?.decimals(1);
    /// assert_eq!(speed.write(unit!(100 "m") / unit!(9.58 "s"))?, "37.6");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// Rounding never makes a cell look more precise than its value. So a deviation is rounded up, and an interval's
    /// ends outward: `< 0.04` becomes `< 0.1`.
    #[must_use]
    #[doc(alias("float_format", "precision", "round"))]
    pub fn decimals(self, places: u8) -> Self {
        self.with(|column| column.places = Some(places))
    }

    /// Makes any value outside an interval an error, in reading and in writing. That catches a marker that you did not know of.
    /// Without it, only a temperature below absolute zero is refused.
    ///
    /// ```
    /// # use ucum_core::{TableColumn, interval::Interval, prelude::*};
    /// let on_earth = Interval::new(unit!(-90 "Cel")..=unit!(60 "Cel"))?;
    /// let air = TableColumn::<Point<Temperature>>::new("T (°F)")?.valid(on_earth);
    /// assert_eq!(
    ///     air.read_optional("-7999").unwrap_err().message(),
    ///     "in the column `T`: this is outside the valid values, -130 to 140 °F"
    /// );
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// Of a cell's interval, each end that it has must be valid. Of an uncertain value, the nominal one must.
    #[must_use]
    pub fn valid(self, values: Interval<T::Amount>) -> Self {
        self.with(|column| column.valid = Some(cells::held_ends(&values, column)))
    }

    /// The header without its unit.
    pub fn name(&self) -> &str {
        &self.column.header.name
    }

    /// The header to write: the name, and then the unit in square brackets. [`new`](Self::new) reads it back, unless it refuses the name.
    /// A name that a spreadsheet would take for a formula gets an apostrophe before it, which `new` takes off.
    ///
    /// ```
    /// # use ucum_core::{TableColumn, prelude::*};
    /// assert_eq!(TableColumn::<Point<Temperature>>::new("T (°C)")?.header(), "T [°C]");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// The unit is as you gave it, unless it needs a catalogue to be read. Then it is the UCUM code, or the unit's name where the catalogue gives that code another meaning.
    pub fn header(&self) -> String {
        self.column.header.text()
    }

    /// Reads a cell that must have a value. Its number is a decimal such as `-1.5e3`, which only the column's own unit may follow.
    ///
    /// # Errors
    ///
    /// If the cell is [`missing`](Self::missing), and as for [`read_optional`](Self::read_optional).
    #[inline]
    pub fn read(&self, cell: &str) -> Result<T, Error> {
        self.read_optional(cell)?.ok_or_else(|| self.column.blame_cell(no_value(), cell))
    }

    /// Reads a cell, and gives `None` if it is empty or [`missing`](Self::missing).
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let rain = ucum_core::TableColumn::<Quantity<Length>>::new("rain [mm]")?;
    /// assert_eq!((rain.read_optional("2.5")?, rain.read_optional("")?), (Some(unit!(2.5 "mm")), None));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the cell holds anything else than `T`'s [numbers](CellValue), or they do not fit `T` or are not [`valid`](Self::valid).
    /// The error names the column.
    #[inline]
    pub fn read_optional(&self, cell: &str) -> Result<Option<T>, Error> {
        T::from_cell(cell, &self.column).map_err(|error| self.column.blame_cell(error, cell))
    }

    /// The cell for a value, with the fewest digits that [`read`](Self::read) gives back as that very value.
    ///
    /// ```
    /// # use ucum_core::{TableColumn, prelude::*};
    /// let speed = TableColumn::<Quantity<Velocity>>::with_unit("speed", "km/h")?;
    /// assert_eq!(speed.write(unit!(10 "m/s"))?, "36");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// A computed value may need 17 digits or more, so limit them with [`decimals`](Self::decimals).
    ///
    /// Three things come back only nearly. A `DynQuantity` in another unit than the column's is rounded once. Between a linear
    /// unit and a logarithmic one, the last digits may be off. A cell holds an uncertain value's deviation and not its sources, so store
    /// values that are correlated with serde.
    ///
    /// # Errors
    ///
    /// If the value is not finite or not [`valid`](Self::valid), if it would be read back as missing, or if no decimal is exact, as for an
    /// integer count of metres in a column of feet. With `decimals`, also if the rounded cell could not be read.
    pub fn write(&self, value: T) -> Result<String, Error> {
        let written = || {
            self.column.check()?;
            let cell = value.to_cell(&self.column)?;
            if self.column.plain_numbers(&cell)?.is_none() {
                return Err(column::taken_for_missing());
            } else if self.column.places.is_some() {
                T::from_cell(&cell, &self.column).map_err(column::once_rounded)?;
            }
            Ok(cell)
        };
        written().map_err(|error| self.column.blame(error, &""))
    }

    /// The same, where `None` is the first marker that [`missing`](Self::missing) was given, or else an empty cell.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let rain = ucum_core::TableColumn::<Quantity<Length>>::new("rain [mm]")?.missing(["NA"]);
    /// assert_eq!(rain.write_optional(None)?, "NA");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`write`](Self::write).
    pub fn write_optional(&self, value: Option<T>) -> Result<String, Error> {
        value.map_or_else(
            || Ok(self.column.missing.first().cloned().unwrap_or_default()),
            |value| self.write(value),
        )
    }
}

/// Whole columns of bare numbers in the column's unit, as a binary format or a data frame holds them.
impl<T: SingleValue> TableColumn<T> {
    /// Converts each number exactly. A float is taken as the decimal that prints it.
    ///
    /// ```
    /// # use ucum_core::{TableColumn, prelude::*};
    /// let air = TableColumn::<Point<Temperature>>::with_unit("air", "°F")?;
    /// let values = air.read_numbers(&[32.0, 98.6])?;
    /// assert_eq!(values, [unit!(0 "Cel"), unit!(37 "Cel")]);
    /// assert_eq!(air.write_numbers(&values)?, [32.0, 98.6]);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a number is missing, and as for [`read_optional_numbers`](Self::read_optional_numbers).
    pub fn read_numbers<V: Primitive>(&self, numbers: &[V]) -> Result<Vec<T>, Error> {
        self.each(numbers, |number| self.of_number(*number)?.ok_or_else(no_value))
    }

    /// The same, with `None` for NaN and for each number that is [`missing`](Self::missing).
    ///
    /// ```
    /// # use ucum_core::{TableColumn, prelude::*};
    /// let rain = TableColumn::<Quantity<Length>>::with_unit("rain", "0.1 mm")?.missing(["-9999"]);
    /// assert_eq!(rain.read_optional_numbers(&[25i16, -9999])?, [Some(unit!(2.5 "mm")), None]);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a number is infinite, does not fit `T` or is not [`valid`](Self::valid). The error names the column and the index.
    pub fn read_optional_numbers<V: Primitive>(
        &self,
        numbers: &[V],
    ) -> Result<Vec<Option<T>>, Error> {
        self.each(numbers, |number| self.of_number(*number))
    }

    /// For each value, the `f64` nearest to what [`write`](Self::write) gives. With its 17 digits, that may be read back one bit off.
    ///
    /// # Errors
    ///
    /// As for `write`. The error names the column and the index.
    pub fn write_numbers(&self, values: &[T]) -> Result<Vec<f64>, Error> {
        self.each(values, |value| self.column.number(cells::held(value, &self.column)?))
    }

    fn of_number(&self, number: impl Primitive) -> Result<Option<T>, Error> {
        Ok(self.column.of_number(number.raw())?.map(|held| cells::value(held, &self.column)))
    }

    fn each<A, B>(
        &self,
        items: &[A],
        convert: impl Fn(&A) -> Result<B, Error>,
    ) -> Result<Vec<B>, Error> {
        self.column.check().map_err(|error| self.column.blame(error, &""))?;
        let mut converted = Vec::with_capacity(items.len());
        for (index, item) in items.iter().enumerate() {
            let blame = |error: Error| self.column.blame(error, &format_args!("at index {index} "));
            converted.push(convert(item).map_err(blame)?);
        }
        Ok(converted)
    }
}

fn no_value() -> Error {
    let words = &[
        "the value is missing",
        "if the column has gaps, use `read_optional` or `read_optional_numbers`",
    ];
    Error::fixed(ErrorKind::Syntax, words)
}

impl<T> fmt::Debug for TableColumn<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Header { name, spelled, .. } = &self.column.header;
        f.debug_struct("TableColumn")
            .field("name", name)
            .field("unit", spelled)
            .finish_non_exhaustive()
    }
}

impl Catalogue {
    /// Like [`TableColumn::new`], with this catalogue's words and conventions.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let mut lab = ucum_core::Catalogue::new();
    /// lab.assume(ucum_core::Convention::Clinical);
    /// let glucose = lab.column::<Quantity<MassConcentration>>("GLUCOSE (MG/DL)")?;
    /// assert_eq!(glucose.read("95")?, unit!(95 "mg/dL"));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for that function.
    pub fn column<T: CellValue>(&self, header: &str) -> Result<TableColumn<T>, Error> {
        TableColumn::of_header(CatalogueWords(self).reader(), header)
    }

    /// Like [`TableColumn::find`], with this catalogue's words and conventions.
    ///
    /// # Errors
    ///
    /// As for that function.
    pub fn find_column<T: CellValue>(
        &self,
        headers: impl IntoIterator<Item: AsRef<str>>,
        name: &str,
    ) -> Result<(usize, TableColumn<T>), Error> {
        TableColumn::among(CatalogueWords(self).reader(), headers, name)
    }

    /// Like [`TableColumn::with_unit`], with this catalogue's words and conventions.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let mut wells = ucum_core::Catalogue::new();
    /// wells.alias_word("F", "ft")?;
    /// let depth = wells.column_with_unit::<Quantity<Length>>("DEPT", "F")?;
    /// assert_eq!(depth.read("100")?, unit!(30.48 "m"));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for that function.
    pub fn column_with_unit<T: CellValue>(
        &self,
        name: &str,
        unit: &str,
    ) -> Result<TableColumn<T>, Error> {
        TableColumn::of_unit(CatalogueWords(self).reader(), name, unit)
    }
}
