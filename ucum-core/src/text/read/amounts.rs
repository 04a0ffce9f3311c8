//! Reads the pieces of a text that has several numbers, by the same readers as a text with one.

use super::apart::GivenIn;
use super::lenient::Lenient;
use super::numerals::{self, Numeral};
use super::{read_leniently, read_strictly};
use crate::convert::Exact;
use crate::dynamic::fit::Converted;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::typed::measured::Layout;
use ucum_syntax::lenient::{fold, trim};
use ucum_syntax::number::{Decimal, Magnitude, Rational};
use ucum_syntax::scan::Scan;

/// The strict or the lenient reader, for one type.
#[derive(Clone, Copy)]
pub struct AmountReader<'a> {
    pub layout: Layout,
    lenient: Option<Lenient<'a>>,
}

/// A number with its sign, and the text after it.
pub struct Leading<'a> {
    pub number: Rational,
    /// The same without its sign, unless it is a fraction.
    pub decimal: Option<Decimal<'a>>,
    pub rest: &'a str,
}

pub fn trimmed(text: &str) -> &str {
    text.part(trim(text))
}

pub fn malformed(words: &'static [&'static str; 2]) -> Error {
    Error::fixed(ErrorKind::Syntax, words)
}

pub fn too_long() -> Error {
    Error::fixed(
        ErrorKind::OutOfRange,
        &["the numbers have too many digits to be added exactly", "write them with fewer"],
    )
}

/// The error of a piece, as one about the whole text.
pub fn about(text: &str, error: Error) -> Error {
    error.at(text, trim(text))
}

impl<'a> AmountReader<'a> {
    pub fn new(layout: &Layout, lenient: Option<Lenient<'a>>) -> Self {
        let lenient = lenient.map(|knowledge| knowledge.for_layout(layout));
        Self { layout: lenient.map_or(*layout, |reader| reader.layout), lenient }
    }

    /// Reads a text that is one amount.
    pub fn whole(&self, text: &str) -> Result<Converted, Error> {
        Converted::by(|unit| match &self.lenient {
            Some(reader) => read_leniently(text, reader, unit),
            None => read_strictly(text, self.layout.strict(), unit),
        })
    }

    pub fn unit(&self, text: &str) -> Result<GivenIn, Error> {
        let text = if text.is_empty() { "1" } else { text };
        match &self.lenient {
            Some(reader) => GivenIn::lenient(text, reader),
            None => GivenIn::strict(text, &self.layout),
        }
    }

    /// Reads the number that starts a text.
    pub fn number<'t>(&self, text: &'t str) -> Result<Leading<'t>, Error> {
        let text = trimmed(text);
        let unsigned = text.skip_one(|c| matches!(fold(c), '+' | '-')).unwrap_or(text);
        let numeral = match (
            &self.lenient,
            Decimal::scan(unsigned).filter(|_| !unsigned.starts_with(['+', '-'])),
        ) {
            (None, Some((decimal, end))) => Numeral { decimal, fraction: None, start: 0, end },
            (None, None) => {
                return Err(malformed(&[
                    "expected a number",
                    "write a decimal; `parse_lenient` takes more",
                ]));
            }
            (Some(reader), _) => {
                let first = numerals::read(unsigned, 0)
                    .map_err(|failure| reader.error(failure, unsigned, &Unit::empty()))?;
                let is_alias = reader.alias(unsigned.after(first.end)).is_some();
                numerals::spaced(unsigned, &first).filter(|_| !is_alias).unwrap_or(first)
            }
        };
        let mut number = Rational::zero();
        numeral.times(&Magnitude::ONE, &mut number).ok_or_else(too_long)?;
        if text.starts(|c| fold(c) == '-') {
            number.negate();
        }
        // The strict scan takes the first dot of `1..5` for a decimal point.
        let end = numeral.end - usize::from(unsigned.before(numeral.end).ends_with('.'));
        let decimal = numeral.fraction.is_none().then_some(numeral.decimal);
        Ok(Leading { number, decimal, rest: trimmed(unsigned.after(end)) })
    }

    pub fn convert(&self, number: &Rational, unit: &GivenIn) -> Result<Converted, Error> {
        unit.clone().convert(&[Exact::Rational(number)], &self.layout)
    }
}
