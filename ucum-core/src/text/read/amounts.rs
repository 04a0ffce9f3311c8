//! Reads the pieces of a text that has several numbers, by the same readers as a text with one.

use super::apart::GivenIn;
use super::lenient::Lenient;
use super::numerals::{self, Numeral};
use super::{read_leniently, read_strictly, slips};
use crate::convert::Exact;
use crate::dynamic::fit::Converted;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::typed::measured::Layout;
use ucum_exact::number::{Decimal, Magnitude, Rational};
use ucum_exact::scan::Scan;
use ucum_syntax::lenient::{fold, trim};

/// A reader of amounts, for one type.
#[derive(Clone, Copy)]
pub struct AmountReader<'a> {
    pub layout: Layout,
    units: UnitsFrom<'a>,
}

#[derive(Clone, Copy)]
#[allow(clippy::large_enum_variant, reason = "there may be no allocator")]
enum UnitsFrom<'a> {
    StrictText,
    LenientText(Lenient<'a>),
    /// The text has only plain numbers, as a table's cell does.
    #[cfg(feature = "alloc")]
    Header(&'a GivenIn),
}

/// A number with its sign, and the text after it.
pub struct Leading<'a> {
    pub number: Rational,
    /// The same without its sign, unless it is a fraction.
    pub decimal: Option<Decimal<'a>>,
    /// Its digits and its exponent as they were written, if it has an exponent.
    scientific: Option<(&'a str, &'a str)>,
    pub rest: &'a str,
}

pub fn trimmed(text: &str) -> &str {
    text.part(trim(text))
}

pub fn malformed(words: &'static [&'static str; 2]) -> Error {
    Error::fixed(ErrorKind::Syntax, words)
}

#[cfg(feature = "alloc")]
fn not_a_cell() -> Error {
    malformed(&[
        "the cell is not in a form that its type reads",
        "write only numbers, with no other unit; a cell may have a `±`, but only an `Interval` takes a bound or a range, and a marker or another mark needs `missing`, `decimal_comma` or `thousands`",
    ])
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
        match lenient.map(|knowledge| knowledge.for_layout(layout)) {
            Some(reader) => Self { layout: reader.layout, units: UnitsFrom::LenientText(reader) },
            None => Self { layout: *layout, units: UnitsFrom::StrictText },
        }
    }

    #[cfg(feature = "alloc")]
    pub fn in_unit(layout: &Layout, unit: &'a GivenIn) -> Self {
        let marks = ucum_syntax::marks::TypeMarks { is_stored: true, ..layout.marks };
        Self { layout: Layout { marks, ..*layout }, units: UnitsFrom::Header(unit) }
    }

    /// Reads a text that is one amount.
    pub fn whole(&self, text: &str) -> Result<Converted, Error> {
        match &self.units {
            UnitsFrom::StrictText => {
                Converted::by(|unit| read_strictly(text, self.layout.strict(), unit))
            }
            UnitsFrom::LenientText(reader) => {
                Converted::by(|unit| read_leniently(text, reader, unit))
            }
            #[cfg(feature = "alloc")]
            UnitsFrom::Header(_) => {
                let Leading { number, rest, .. } = self.number(text)?;
                self.convert(&number, &self.unit(rest)?)
            }
        }
    }

    pub fn unit(&self, text: &str) -> Result<GivenIn, Error> {
        let code = if text.is_empty() { "1" } else { text };
        match &self.units {
            UnitsFrom::StrictText => GivenIn::strict(code, &self.layout),
            UnitsFrom::LenientText(reader) => {
                let mut scratch = Unit::empty();
                if reader.alias(text).is_none() {
                    slips::check_after_number(text, 0, &mut scratch)
                        .map_err(|failure| reader.error(failure, text, &scratch))?;
                }
                GivenIn::lenient(code, reader)
            }
            #[cfg(feature = "alloc")]
            UnitsFrom::Header(unit) if text.is_empty() => Ok((*unit).clone()),
            #[cfg(feature = "alloc")]
            UnitsFrom::Header(_) => Err(not_a_cell()),
        }
    }

    /// Reads the number that starts a text.
    pub fn number<'t>(&self, text: &'t str) -> Result<Leading<'t>, Error> {
        let text = trimmed(text);
        let unsigned = text.skip_one(|c| matches!(fold(c), '+' | '-')).unwrap_or(text);
        let plain = Decimal::scan(unsigned).filter(|_| !unsigned.starts_with(['+', '-']));
        let numeral = match (&self.units, plain) {
            (UnitsFrom::LenientText(reader), _) => {
                let first = numerals::read(unsigned, 0)
                    .map_err(|failure| reader.error(failure, unsigned, &Unit::empty()))?;
                let is_alias = reader.alias(unsigned.after(first.end)).is_some();
                numerals::spaced(unsigned, &first).filter(|_| !is_alias).unwrap_or(first)
            }
            (_, Some((decimal, end))) => Numeral { decimal, fraction: None, start: 0, end },
            (UnitsFrom::StrictText, None) => {
                return Err(malformed(&[
                    "expected a number",
                    "write a decimal; `parse_lenient` takes more",
                ]));
            }
            #[cfg(feature = "alloc")]
            (UnitsFrom::Header(_), None) => return Err(not_a_cell()),
        };
        let mut number = Rational::zero();
        numeral.times(&Magnitude::ONE, &mut number).ok_or_else(too_long)?;
        if text.starts(|c| fold(c) == '-') {
            number.negate();
        }
        // The strict scan takes the first dot of `1..5` for a decimal point.
        let is_range = unsigned.before(numeral.end).ends_with('.')
            && unsigned.after(numeral.end).starts_with('.');
        let end = numeral.end - usize::from(is_range);
        let decimal = numeral.fraction.is_none().then_some(numeral.decimal);
        let scientific = unsigned.before(end).rsplit_once(['e', 'E']);
        Ok(Leading { number, decimal, scientific, rest: trimmed(unsigned.after(end)) })
    }

    /// Refuses `1.66 ± 0.02e-27` and `1.2-1.5e3`, where the exponent of the `last` number may be meant for the `first` too.
    pub fn check_own_exponent(&self, first: &Leading<'_>, last: &Leading<'_>) -> Result<(), Error> {
        let is_zero = first.decimal.is_some_and(|decimal| decimal.head == 0);
        let Some((digits, exponent)) =
            last.scientific.filter(|_| first.scientific.is_none() && !is_zero)
        else {
            return Ok(());
        };
        // Files and cells have `1.5 ± 2e-6` from a program, which writes one digit before the point, and only a large exponent.
        let is_printed =
            matches!(digits.as_bytes(), [b'1'..=b'9'] | [b'1'..=b'9', b'.', .., b'1'..=b'9'])
                && exponent.parse().is_ok_and(|power: i32| !(-4..16).contains(&power));
        let words = &[
            "the exponent may belong to the last number, or to both",
            "give each number its own, as in `1.5e0 ± 2e-6`",
        ];
        match is_printed && self.layout.marks.is_stored {
            true => Ok(()),
            false => Err(Error::fixed(ErrorKind::Ambiguous, words)),
        }
    }

    pub fn convert(&self, number: &Rational, unit: &GivenIn) -> Result<Converted, Error> {
        unit.clone().convert(&[Exact::Rational(number)], &self.layout)
    }
}
