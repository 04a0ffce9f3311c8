//! Reads a number and a unit from one text, into any type that can hold them.

pub mod everyday;
mod numerals;
mod unit;

use crate::dimension::list::TermList;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::number::Shape;
use core::ops::Range;
use core::str::FromStr;
use ucum_syntax::dimension::Form;
use ucum_syntax::grammar::Code;
use ucum_syntax::lenient::{Vocabulary, trim};
use ucum_syntax::number::{Decimal, Magnitude, Width};
use unit::known_base;

pub trait Readable: Sized {
    const SHAPE: Shape = Shape::Scalar;
    /// The bases whose bare symbols its text may use.
    const BASES: TermList = TermList(None);

    /// The coherent unit of its dimension, if its type has one.
    fn own_unit() -> Option<Unit>;

    /// `numbers` has as many items as the shape.
    fn read(numbers: &[Decimal<'_>], unit: Unit) -> Result<Self, Error>;
}

type Numbers<'a> = [Decimal<'a>; Shape::MAX_COUNT];

/// Reads a unit in the extended form, with the bare symbols of the type's own bases.
pub fn strict_unit<T: Readable>(text: &str) -> Result<Unit, Error> {
    // Two bases may share a symbol, so what `Display` wrote is recognized as a whole.
    let own = (T::BASES.open_bases() > 1).then(T::own_unit).flatten();
    own.filter(|own| Code::format(own).is_some_and(|shown| shown.as_str() == text))
        .map_or_else(|| Unit::extended(text, T::BASES), Ok)
}

pub fn lenient_unit<T: Readable>(text: &str) -> Result<Unit, Error> {
    match strict_unit::<T>(text) {
        Ok(unit) if text.contains('"') => Ok(unit),
        _ => Unit::lenient(text, Some(&|word| own_word(word, T::BASES))),
    }
}

fn own_word(word: &str, bases: TermList) -> Option<Code> {
    Code::format(known_base(word, bases).ok()??.text(Form::Stored))
}

pub fn read_strict<T: Readable>(text: &str) -> Result<T, Error> {
    read_with(text, strict_unit::<T>)
}

fn read_with<T: Readable>(
    text: &str,
    read_unit: fn(&str) -> Result<Unit, Error>,
) -> Result<T, Error> {
    let (numbers, span) = split(text, T::SHAPE)?;
    let locate = |error: Error| match error.kind() {
        ErrorKind::OutOfRange | ErrorKind::Domain | ErrorKind::Inexact => {
            error.at(text, trim(text))
        }
        _ => error.at(text, span.clone()),
    };
    let unit = read_unit(if span.is_empty() { "1" } else { &text[span.clone()] });
    T::read(&numbers[..T::SHAPE.count()], unit.map_err(|error| error.within(text, span.clone()))?)
        .map_err(locate)
}

pub fn read_lenient<T: Readable>(
    text: &str,
    vocabulary: Option<Vocabulary<'_>>,
) -> Result<T, Error> {
    if T::SHAPE != Shape::Scalar {
        return read_with(text, lenient_unit::<T>);
    }
    let with_vocabulary = |text: &str| Unit::lenient(text, vocabulary);
    let read_unit: everyday::UnitReader<'_> =
        if vocabulary.is_some() { &with_vocabulary } else { &lenient_unit::<T> };
    let (digits, unit) = everyday::read(text, read_unit)?;
    let number = Decimal::parse(digits.as_str()).ok_or_else(|| expected_number(text, 0))?;
    T::read(&[number], unit).map_err(|error| error.at(text, trim(text)))
}

#[cold]
fn expected_number(text: &str, at: usize) -> Error {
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
    let mut numbers = [Decimal::new(false, 0, 0); Shape::MAX_COUNT];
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
    let advice = core::fmt::from_fn(|f| match shape {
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

impl Readable for DynQuantity {
    fn own_unit() -> Option<Unit> {
        None
    }

    fn read(numbers: &[Decimal<'_>], unit: Unit) -> Result<Self, Error> {
        let value = numbers[0]
            .times(&Magnitude::ONE, Width::F64)
            .ok_or_else(|| Error::out_of_range("f64"))?;
        Ok(Self::new(value, unit))
    }
}

/// Reads a number, a space and a strict unit, or a bare number. The unit may also have the
/// fractional exponents and the built-in bases that `Display` writes.
impl FromStr for DynQuantity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        read_strict(text)
    }
}

impl DynQuantity {
    /// Reads a quantity as people type or paste it. The unit is read as by
    /// [`Unit::parse_lenient`]. It also takes fractions, mixed forms, grouped digits and `dBm`.
    ///
    /// ```
    /// # use ucum_core::DynQuantity;
    /// let read = |text| DynQuantity::parse_lenient(text).map(|quantity| quantity.to_string());
    /// assert_eq!(read("9.81 m/s²")?, "9.81 m/s2");
    /// assert_eq!(read("6 ft 9 in")?, "81 [in_i]");
    /// assert_eq!(read("10 dBm")?, "-20 dB[W]");
    /// assert!(read("1,500 kg").is_err());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn parse_lenient(text: &str) -> Result<Self, Error> {
        read_lenient(text, None)
    }
}
