//! Reads numbers, a space and a strict unit.

use super::mistake::Mistake;
use super::target::Target;
use super::unit::{UnitReader, refusal};
use crate::convert::{Exact, Route};
use crate::dynamic::fit::Numbers;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::number::Shape;
use core::ops::Range;
use ucum_syntax::conversion::Affine;
use ucum_syntax::lenient::trim;
use ucum_syntax::number::Decimal;
use ucum_syntax::scan::Scan;
use ucum_syntax::table::Case;

impl Target {
    /// Hands over the strict reader of units for this type.
    pub fn strictly<T>(&self, job: impl FnOnce(&UnitReader<'_>) -> T) -> T {
        job(&UnitReader {
            read: &|code, unit| self.read_code(code, unit),
            error: &|code, refused| refusal(code, refused, Case::Sensitive),
        })
    }

    pub fn read_strict(&self, text: &str, keep: Option<&mut Unit>) -> Result<Numbers, Error> {
        self.strictly(|reader| self.read_numbers(text, reader, keep))
    }

    /// The line from some decibels to those that are held. The strict reader takes only the forms that are written.
    pub fn strict_decibels(
        &self,
        text: &str,
        reader: &UnitReader<'_>,
    ) -> Option<Result<Affine, Error>> {
        let is_written =
            || text.starts_with("dB10(") || text.starts_with("dB20(") || text.starts_with("dB/");
        self.decibels.filter(|_| is_written())?(&self.layout, text, reader)
    }

    /// Reads the numbers strictly, and the unit by `reader`. It leaves the unit in `keep`.
    pub fn read_numbers(
        &self,
        text: &str,
        reader: &UnitReader<'_>,
        keep: Option<&mut Unit>,
    ) -> Result<Numbers, Error> {
        let mut numbers = [Exact::Decimal(Decimal::ZERO); Shape::MAX_COUNT];
        let numbers = &mut numbers[..self.layout.shape.count()];
        let span = split(text, self.layout.shape, numbers)?;
        let code = if span.is_empty() { "1" } else { text.part(span.clone()) };
        let find =
            if self.decibels.is_some() { Self::route_from_decibels } else { Self::route_from_code };
        match &mut find(self, code, reader, keep) {
            Ok(route) => self.round(numbers, route, text),
            Err(error) => Err(error.within(text, span)),
        }
    }

    /// It is apart, so that the unit has left the stack before big numbers come.
    #[cfg_attr(target_os = "none", inline(never))]
    fn route_from_code(
        &self,
        code: &str,
        reader: &UnitReader<'_>,
        keep: Option<&mut Unit>,
    ) -> Result<Route, Error> {
        let own = &mut Unit::empty();
        let unit = keep.unwrap_or(own);
        match &(reader.read)(code, unit) {
            Ok(()) => self.route_from(unit),
            Err(refusal) => Err((reader.error)(code, refusal)),
        }
    }

    #[cfg_attr(target_os = "none", inline(never))]
    fn route_from_decibels(
        &self,
        code: &str,
        reader: &UnitReader<'_>,
        keep: Option<&mut Unit>,
    ) -> Result<Route, Error> {
        match self.strict_decibels(code, reader) {
            Some(line) => line.map(Route::Straight),
            None => self.route_from_code(code, reader, keep),
        }
    }
}

/// Reads the numbers of a text, and gives the place of its unit, which is empty for a bare number.
#[cfg_attr(target_os = "none", inline(never))]
fn split<'a>(
    text: &'a str,
    shape: Shape,
    numbers: &mut [Exact<'a>],
) -> Result<Range<usize>, Error> {
    Error::check_length(text)?;
    let Range { start, end } = trim(text);
    let (mut rest, spaces): (&str, fn(&str) -> &str) =
        (text.part(start..end), |rest| rest.skip(|c| c == ' '));
    let (open, between, close) = match shape {
        Shape::Scalar => ("", "", ""),
        Shape::Complex => ("(", "", "i)"),
        Shape::List(_) if rest.starts_with('(') => ("(", ",", ")"),
        Shape::List(_) => ("[", ",", "]"),
    };
    let missing = |wanted: &str, rest: &str| {
        Err(expected(
            wanted,
            shape,
            text,
            end - rest.len()..end - rest.len() + rest.first().map_or(0, char::len_utf8),
        ))
    };
    let mut sign = open;
    for number in numbers {
        let Some(after) = rest.strip_prefix(sign) else { return missing(sign, rest) };
        rest = spaces(after);
        let Some((decimal, length)) = Decimal::scan(rest) else {
            return Err(Mistake::no_number(text, end - rest.len()).error(text));
        };
        (*number, rest, sign) = (Exact::Decimal(decimal), rest.after(length), between);
        if matches!(shape, Shape::List(_)) {
            rest = spaces(rest);
        }
    }
    match rest.strip_prefix(close) {
        None => missing(close, rest),
        Some(unit) if unit.starts(|c| c != ' ') => missing("a space", unit),
        Some(unit) => Ok(end - spaces(unit).len()..end),
    }
}

#[cold]
fn expected(wanted: &str, shape: Shape, text: &str, span: Range<usize>) -> Error {
    let count = shape.count();
    let list = format_args!(
        "write {count} numbers in square brackets, with commas between, and then the unit"
    );
    let advice: &dyn core::fmt::Display = match shape {
        Shape::Scalar => &"write a number, a space and a unit; `parse_lenient` takes more",
        Shape::Complex => &"write a complex quantity as in `(3+4i) Ohm`",
        Shape::List(_) => &list,
    };
    Error::about(ErrorKind::Syntax, &format_args!("expected {wanted} here"), advice, text, span)
}
