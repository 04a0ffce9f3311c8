//! Reads the cells of a table whose header names their unit.

use crate::catalogue::{Catalogue, read::CatalogueWords};
use crate::convert::Exact;
use crate::dynamic::fit::Converted;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::text::read::Readable;
use crate::text::read::apart::GivenIn;
use crate::text::read::lenient::Lenient;
use crate::typed::measured::Layout;
use alloc::string::String;
use core::fmt;
use core::marker::PhantomData;
use core::ops::Range;
use ucum_syntax::display::printer;
use ucum_syntax::lenient::{keyword, trim};
use ucum_syntax::number::{Decimal, Magnitude};
use ucum_syntax::report::quoted;
use ucum_syntax::unit::{Part, Term};

/// A column of a table, whose header gives the unit of its cells, as in `speed [km/h]` or `T (°C)`.
///
/// The unit is read once, [leniently](crate::Quantity::parse_lenient), and is checked against `T` before
/// any cell is. Each cell then converts exactly. [`Catalogue::column`] makes one that knows a field's conventions.
///
/// Prefer a typed `T`: a `DynQuantity` takes any unit, and so reads `Potassium (K)` as kelvins. Where the unit is
/// known from elsewhere, give it alone in brackets, as in `[mg/dL]`.
///
/// ```
/// use ucum_core::{TableColumn, prelude::*};
///
/// let speed = TableColumn::<Quantity<Velocity>>::new("wind speed [km/h]")?;
/// assert_eq!((speed.name(), speed.read("36")?), ("wind speed", unit!(10 "m/s")));
/// assert!(TableColumn::<Quantity<Velocity>>::new("T (°C)").is_err());
/// # Ok::<(), ucum_core::Error>(())
/// ```
pub struct TableColumn<T> {
    name: String,
    unit: GivenIn,
    cell: PhantomData<fn() -> T>,
}

impl<T: Readable> TableColumn<T> {
    const LAYOUT: &Layout = &T::LAYOUT.for_people();

    /// Reads a header that ends in a unit, in square brackets or in parentheses. `[-]` is a plain number.
    ///
    /// # Errors
    ///
    /// If the header has no unit, if `T` cannot be read from that unit, or if a number in it may be no factor, as in
    /// `yield (%) (2020)` and `lap (5 min)`.
    pub fn new(header: &str) -> Result<Self, Error> {
        Self::read_header(Lenient::NONE, header)
    }

    pub(super) fn read_header(reader: Lenient<'_>, header: &str) -> Result<Self, Error> {
        const {
            assert!(
                T::LAYOUT.shape.count() == 1,
                "a cell holds one number, so read each component from a column of its own"
            )
        };
        let (name, unit) = split_header(reader, header, Self::LAYOUT)?;
        Ok(Self { name, unit, cell: PhantomData })
    }

    /// The header without its unit.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Reads a cell, which is one number with a point for its decimals, such as `-1.5e3`.
    ///
    /// # Errors
    ///
    /// If the cell holds anything else, or is empty, or if the result does not fit `T`.
    pub fn read(&self, cell: &str) -> Result<T, Error> {
        read_cell(cell, &self.unit, Self::LAYOUT).map(Converted::into_value)
    }
}

impl<T> fmt::Debug for TableColumn<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TableColumn").field("name", &self.name).finish_non_exhaustive()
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
    pub fn column<T: Readable>(&self, header: &str) -> Result<TableColumn<T>, Error> {
        TableColumn::read_header(CatalogueWords(self).reader(), header)
    }
}

fn split_header(
    reader: Lenient<'_>,
    header: &str,
    layout: &Layout,
) -> Result<(String, GivenIn), Error> {
    Error::check_length(header)?;
    let group = last_group(header).ok_or_else(|| {
        let message = printer(|f| write!(f, "the header {} has no unit", quoted(header)));
        Error::new(
            ErrorKind::Syntax,
            &message,
            &"end it with one, as in `speed [km/h]` or `T (°C)`",
        )
    })?;
    let (inside, reader) = (group.start + 1..group.end - 1, reader.for_layout(layout));
    let read = |text: &str| GivenIn::lenient(if text.trim() == "-" { "1" } else { text }, &reader);
    // The brackets may be UCUM's own, as in `height [in_i]`.
    let unit = read(&header[inside.clone()]).or_else(|error| match error.kind() {
        ErrorKind::UnknownUnit | ErrorKind::Syntax => {
            read(&header[group.clone()]).map_err(|_| error)
        }
        _ => Err(error),
    });
    let unit = unit.and_then(|unit| match &unit {
        GivenIn::Unit(given) => {
            layout.route_from(given).map_err(|misfit| layout.explain(misfit, given)).map(|_| unit)
        }
        GivenIn::Decibels(_) => Ok(unit),
    });
    let name = header[..group.start].trim_start_matches('\u{feff}').trim();
    let fits = |group: Range<usize>| read(&name[group.start + 1..group.end - 1]).is_ok();
    let follows_unit = || last_group(name).is_some_and(fits);
    let unit = unit.and_then(|unit| match &unit {
        GivenIn::Unit(given) if reader.alias(&header[inside.clone()]).is_none() => {
            check_numbers(header[inside.clone()].trim(), given, &follows_unit).map(|()| unit)
        }
        _ => Ok(unit),
    });
    Ok((name.into(), unit.map_err(|error| error.within(header, inside))?))
}

/// A number in a header may be a year, a footnote or a condition. It multiplies the cells only if it is written as a
/// factor, as in `3300.mV/4095` and `L/100 km`, or is a power of ten such as those of `1000 t` and `0.1 mm`.
fn check_numbers(text: &str, unit: &Unit, follows_unit: &dyn Fn() -> bool) -> Result<(), Error> {
    let is_scale = |size: Magnitude| size.decades().is_some_and(|tens| !(1..3).contains(&tens));
    let is_number = |term: Term<'_>| matches!(term.part, Part::Number | Part::Open | Part::Close);
    let is_doubtful = match Decimal::scan(text) {
        None => false,
        Some(_) if unit.terms.iter().all(is_number) => {
            !is_scale(unit.meaning.mapping.factor) || follows_unit()
        }
        Some((number, length)) => {
            let rest = text[length..].trim_start();
            let is_amount = rest.starts_with(|c: char| c.is_alphabetic() || "%°[".contains(c))
                && !text[..length].ends_with('.')
                && ["x", "per"].iter().all(|operator| keyword(rest, operator).is_none());
            is_amount && !Magnitude::from_decimal(&number).is_some_and(is_scale)
        }
    };
    if !is_doubtful {
        return Ok(());
    }
    let message = printer(|f| {
        write!(f, "the number in {} may be a year, a note or a condition", quoted(text))
    });
    let advice = "end the header with its unit alone; if the number is a factor, write it with a dot, as in `5.min`";
    Err(Error::new(ErrorKind::Ambiguous, &message, &advice).at(text, 0..text.len()))
}

/// The brackets that end a text, with what is between them.
fn last_group(text: &str) -> Option<Range<usize>> {
    let end = trim(text).end;
    let (open, close) = match text[..end].bytes().next_back()? {
        b']' => (b'[', b']'),
        b')' => (b'(', b')'),
        _ => return None,
    };
    let mut depth: usize = 0;
    let start = text[..end].bytes().rposition(|byte| {
        depth = depth + usize::from(byte == close) - usize::from(byte == open);
        depth == 0
    })?;
    Some(start..end)
}

fn read_cell(cell: &str, unit: &GivenIn, layout: &Layout) -> Result<Converted, Error> {
    Error::check_length(cell)?;
    // Spreadsheets and papers write a true minus sign.
    let written = &cell[trim(cell)];
    let plain: Option<String> = written.contains('−').then(|| written.replace("−", "-"));
    let number = Decimal::parse(plain.as_deref().unwrap_or(written)).ok_or_else(|| {
        let message = printer(|f| write!(f, "the cell {} is not a number", quoted(cell)));
        Error::new(
            ErrorKind::Syntax,
            &message,
            &"write one number with a point for its decimals, and no unit",
        )
    })?;
    unit.clone()
        .convert(&[Exact::Decimal(number)], layout)
        .map_err(|error| error.at(cell, trim(cell)))
}
