//! Why a text was refused. It is small, and is put in words only once the reader has given up.

use crate::dynamic::fit::Misfit;
use crate::error::{Error, ErrorKind};
use crate::number::Shape;
use core::ops::Range;
use ucum_exact::scan::Scan;
use ucum_syntax::report::{Report, quoted};

pub struct Failure<'a> {
    pub cause: Cause<'a>,
    /// The bytes of the text that it is about.
    pub span: Range<usize>,
}

pub enum Cause<'a> {
    /// They are no unit. The report is on them, or on the reference of their decibels.
    Unit(Report<'a>),
    /// They are decibels that UCUM lacks, and that the type does not hold.
    Decibels,
    Misfit(Misfit),
    Slip(Slip),
}

impl<'a> Cause<'a> {
    pub fn at(self, span: Range<usize>) -> Failure<'a> {
        Failure { cause: self, span }
    }
}

/// What can be wrong with the numbers of a text.
#[derive(Clone, Copy)]
pub enum Slip {
    NoNumber,
    NotFinite,
    /// The strict reader missed this sign, in a text of this shape.
    Expected(&'static str, Shape),
    Uncertainty,
    Bound,
    Range,
    TwoNumbers,
    /// `120/80`, or `3 /4`.
    UnclearFraction,
    ImproperFraction,
    /// `1,500`.
    Comma,
    Groups,
    /// `10*5 m`.
    Star,
    /// `5'9"`, with no dimension to go by.
    Primes,
    NoLastUnit,
    NotMixed,
    LongParts,
}

impl Slip {
    pub fn at<'a>(self, span: Range<usize>) -> Failure<'a> {
        Cause::Slip(self).at(span)
    }

    /// The failure for the word at `at`, where a number should be.
    pub fn no_number<'a>(text: &str, at: usize) -> Failure<'a> {
        let end = text.len() - text.after(at).skip(|c| c != ' ' && c != ',').len();
        let word = text.part(at..end).skip(|c| c == '+' || c == '-');
        let is_special =
            ["nan", "inf", "infinity", "∞"].iter().any(|name| name.eq_ignore_ascii_case(word));
        if is_special { Self::NotFinite } else { Self::NoNumber }.at(at..end)
    }

    /// `found` is the text at fault.
    #[cold]
    #[rustfmt::skip]
    pub fn error(self, found: &str) -> Error {
        use ErrorKind::{Ambiguous, OutOfRange, Syntax};
        let (shown, comma) = (quoted(found), found.split_once(',').unwrap_or_default());
        let unclear = |advice: &str| Error::new(Ambiguous, &format_args!("{shown} has more than one reading"), &advice);
        match self {
            Self::NoNumber => Error::fixed(Syntax, &["expected a number", "write a number and then its unit, as in `9.81 m/s2`"]),
            Self::NotFinite => Error::not_finite(),
            Self::Expected(sign, shape) => expected(sign, shape),
            Self::Uncertainty => Error::fixed(Syntax, &["this is a value with an uncertainty, not one amount", "an uncertain value has one deviation, as in `9.81(2) m` or `9.81 ± 0.02 m`, and is read as a quantity of `Uncertain`; a tolerance is read as an `Interval`"]),
            Self::Bound => Error::fixed(Syntax, &["this is a bound, not one amount", "read it as an `Interval`"]),
            Self::Range => Error::fixed(Syntax, &["this is a range, not one amount", "read it as an `Interval`"]),
            Self::TwoNumbers => Error::fixed(Ambiguous, &["two numbers stand side by side", "join them if they are one number, or write a power of ten as `10^9` if its superscript was lost"]),
            Self::UnclearFraction => unclear("write a fraction as a decimal, a rate as in `3 /(24 h)`, and two values apart"),
            Self::ImproperFraction => unclear("write one decimal number, or a whole number and a proper fraction"),
            Self::Comma => Error::new(Ambiguous, &format_args!("{shown} has two readings"), &format_args!("write `{0}{1}` if the comma groups thousands, or `{0}.{1}` if it is a decimal mark", comma.0, comma.1)),
            Self::Groups => Error::new(Syntax, &format_args!("{shown} is not a number"), &"group digits in threes, or not at all"),
            Self::Star => Error::fixed(Ambiguous, &["`*` multiplies, but in UCUM it raises ten to a power", "write `10^5` for a power of ten, or multiply the numbers"]),
            Self::Primes => Error::fixed(Ambiguous, &["these marks stand for feet and inches, or for an angle", "write `ft` and `in` for a length, or put the degrees first for an angle"]),
            Self::NoLastUnit => Error::fixed(Syntax, &["the last number has no unit", "write it, as in `6 ft 9 in`"]),
            Self::NotMixed => Error::fixed(Syntax, &["a second number does not continue the first", "each part of a mixed form is a remainder in a subdivision of the unit before, as in `6 ft 9 in`"]),
            Self::LongParts => Error::fixed(OutOfRange, &["the parts have too many digits to be added exactly", "write one number in one unit"]),
        }
    }
}

fn expected(sign: &str, shape: Shape) -> Error {
    let count = shape.count();
    let list = format_args!(
        "write {count} numbers in square brackets, with commas between, and then the unit"
    );
    let advice: &dyn core::fmt::Display = match shape {
        Shape::Scalar => &"write a number, a space and a unit; `parse_lenient` takes more",
        Shape::Complex => &"write a complex quantity as in `(3+4i) Ohm`",
        Shape::List(_) => &list,
    };
    Error::new(ErrorKind::Syntax, &format_args!("expected {sign} here"), advice)
}
