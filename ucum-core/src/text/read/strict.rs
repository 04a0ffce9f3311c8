//! Reads numbers, a space and a unit.

use super::failure::{Cause, Failure, Slip};
use super::reader::UnitReader;
use crate::convert::{Exact, Route};
use crate::dynamic::fit::HeldNumbers;
use crate::dynamic::unit::Unit;
use crate::number::Shape;
use core::ops::Range;
use ucum_exact::number::Decimal;
use ucum_exact::scan::Scan;
use ucum_syntax::lenient::trim;
use ucum_syntax::report::Report;

/// Reads the numbers strictly, and the unit by `reader`. It leaves the unit in `unit`.
pub fn read<'a>(
    text: &'a str,
    reader: &dyn UnitReader,
    unit: &mut Unit,
) -> Result<HeldNumbers, Failure<'a>> {
    Report::check_length(text).map_err(|report| Cause::Unit(report).at(0..text.len()))?;
    let (shape, mut numbers) =
        (reader.layout().shape, [Exact::Decimal(Decimal::ZERO); Shape::MAX_COUNT]);
    let numbers = &mut numbers[..shape.count()];
    let span = split(text, shape, numbers)?;
    let route = match reader.decibel_map(text, span.clone())? {
        Some(affine) => Route::Straight(affine),
        None => {
            reader.unit_at(
                if span.is_empty() { "1" } else { text.part(span.clone()) },
                span.clone(),
                unit,
            )?;
            reader.route_from(unit, span)?
        }
    };
    reader.round(numbers, &route, text)
}

/// Reads the numbers of a text, and gives the place of its unit, which is empty for a bare number.
fn split<'a>(
    text: &'a str,
    shape: Shape,
    numbers: &mut [Exact<'a>],
) -> Result<Range<usize>, Failure<'a>> {
    let Range { start, end } = trim(text);
    let (mut rest, spaces): (&str, fn(&str) -> &str) =
        (text.part(start..end), |rest| rest.skip(|c| c == ' '));
    let (open, between, close) = match shape {
        Shape::Scalar => ("", "", ""),
        Shape::Complex => ("(", "", "i)"),
        Shape::List(_) if rest.starts_with('(') => ("(", ",", ")"),
        Shape::List(_) => ("[", ",", "]"),
    };
    let missing = |sign: &'static str, rest: &str| {
        let at = end - rest.len();
        Err(Slip::Expected(sign, shape).at(at..at + rest.first().map_or(0, char::len_utf8)))
    };
    let mut sign = open;
    for number in numbers {
        let Some(after) = rest.strip_prefix(sign) else { return missing(sign, rest) };
        rest = spaces(after);
        let (decimal, length) =
            Decimal::scan(rest).ok_or_else(|| Slip::no_number(text, end - rest.len()))?;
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
