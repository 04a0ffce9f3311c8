//! Reads numbers, a space and a strict unit.

use crate::convert::Exact;
use crate::dynamic::typed::Converted;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::number::Shape;
use crate::typed::measured::Layout;
use core::ops::Range;
use ucum_syntax::display::printer;
use ucum_syntax::lenient::trim;
use ucum_syntax::number::Decimal;

type Numbers<'a> = [Decimal<'a>; Shape::MAX_COUNT];

/// Reads the numbers strictly, and the unit by `read_unit`.
pub fn read(
    text: &str,
    layout: &Layout,
    read_unit: &dyn Fn(&str) -> Result<Unit, Error>,
) -> Result<Converted, Error> {
    let (numbers, span) = split(text, layout.shape)?;
    if let Some(line) = layout.strict_decibel_line(&text[span.clone()], read_unit) {
        let line = line.map_err(|error| error.within(text, span))?;
        return layout
            .convert_decibels(&Exact::Decimal(numbers[0]), line)
            .map_err(|error| error.at(text, trim(text)));
    }
    let unit = read_unit(if span.is_empty() { "1" } else { &text[span.clone()] });
    let unit = unit.map_err(|error| error.within(text, span.clone()))?;
    layout.convert(&numbers.map(Exact::Decimal)[..layout.shape.count()], unit).map_err(|error| {
        match error.kind() {
            ErrorKind::OutOfRange | ErrorKind::Domain | ErrorKind::Inexact => {
                error.at(text, trim(text))
            }
            _ => error.at(text, span),
        }
    })
}

#[cold]
pub fn expected_number(text: &str, at: usize) -> Error {
    let word = text[at..].split([' ', ',']).next().unwrap_or_default();
    let special = ["nan", "inf", "infinity", "∞"]
        .iter()
        .any(|name| name.eq_ignore_ascii_case(word.trim_start_matches(['+', '-'])));
    let error = match special {
        true => Error::not_finite(),
        false => Error::new(
            ErrorKind::Syntax,
            &"expected a number",
            &"write a number and then its unit, as in `9.81 m/s2`",
        ),
    };
    error.at(text, at..at + word.len())
}

/// The numbers of a text, and the place of its unit, which is empty for a bare number.
fn split(text: &str, shape: Shape) -> Result<(Numbers<'_>, Range<usize>), Error> {
    Error::check_length(text)?;
    let Range { start: mut at, end } = trim(text);
    let mut numbers = [Decimal::ZERO; Shape::MAX_COUNT];
    let spaces = |at: usize| end - text[at..end].trim_start_matches(' ').len();
    let expect = |at: usize, wanted: &str, advice: &dyn core::fmt::Display| match text[at..end]
        .starts_with(wanted)
    {
        true => Ok(at + wanted.len()),
        false => {
            let found = text[at..end].chars().next().map_or(0, char::len_utf8);
            let wanted = if wanted == " " { "a space" } else { wanted };
            Err(Error::new(ErrorKind::Syntax, &format_args!("expected {wanted} here"), advice)
                .at(text, at..at + found))
        }
    };
    let (open, between, close) = match shape {
        Shape::Scalar => ("", "", ""),
        Shape::Complex => ("(", "", "i)"),
        Shape::List(_) if text[at..].starts_with('(') => ("(", ",", ")"),
        Shape::List(_) => ("[", ",", "]"),
    };
    let advice = printer(|f| match shape {
        Shape::Scalar => {
            f.write_str("write a number, a space and a unit; `parse_lenient` takes more")
        }
        Shape::Complex => f.write_str("write a complex quantity as in `(3+4i) Ohm`"),
        Shape::List(count) => write!(
            f,
            "write {count} numbers in square brackets, with commas between, and then the unit"
        ),
    });
    for (index, number) in numbers[..shape.count()].iter_mut().enumerate() {
        at = spaces(expect(at, if index == 0 { open } else { between }, &advice)?);
        let length;
        (*number, length) =
            Decimal::scan(&text[at..end]).ok_or_else(|| expected_number(text, at))?;
        at = if matches!(shape, Shape::List(_)) { spaces(at + length) } else { at + length };
    }
    at = expect(at, close, &advice)?;
    Ok((numbers, if at == end { end..end } else { spaces(expect(at, " ", &advice)?)..end }))
}
