//! The one error type.

use core::fmt::{self, Display, Write};
use core::ops::Range;
use ucum_syntax::grammar::{Fault, FaultKind};
use ucum_syntax::lenient::Readings;
use ucum_syntax::report::{Reader, Report, excerpt};

/// What kind of thing went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text does not follow the grammar.
    Syntax,
    /// A symbol or name is not a unit.
    UnknownUnit,
    /// The text has more than one plausible reading.
    Ambiguous,
    /// A length, depth or exponent is past its limit.
    Limit,
    /// The dimensions differ.
    Incommensurable,
    /// The conversion needs a [`Substance`](crate::Substance)'s molar mass or charge.
    NeedsSubstance,
    /// A special unit, such as `Cel` or `dB`, is used where only a linear one can be.
    SpecialUnit,
    /// The value is outside the domain of a scale or an operation.
    Domain,
    /// The value is NaN or infinite.
    NotFinite,
    /// The result does not fit its number type.
    OutOfRange,
    /// The result would have to be rounded, and no rounding was asked for.
    Inexact,
    /// A name cannot be defined, because it is taken or malformed.
    Definition,
    /// The operation needs a feature of this crate that is off.
    Unsupported,
}

#[cfg(feature = "alloc")]
type Words = alloc::string::String;
#[cfg(not(feature = "alloc"))]
type Words = ucum_syntax::buffer::Buffer<318>;

/// An error with a kind, the place at fault and advice.
///
/// `Display` writes all of it, with a caret where there is text to point at:
///
/// ```
/// use ucum_core::{ErrorKind, Unit};
///
/// let error = "mcg/kg".parse::<Unit>().unwrap_err();
/// assert_eq!((error.kind(), error.span()), (ErrorKind::UnknownUnit, 0..3));
/// assert_eq!(error.to_string(), "\
/// unknown unit `mcg`
///   mcg/kg
///   ^^^ UCUM writes the whole unit as `ug/kg`");
/// ```
///
/// Match on the kind, since the wording may improve. Without `alloc`, a long error is cut short.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    span: Range<usize>,
    /// The message, the advice and the excerpt, one after another.
    words: Words,
    ends: [u16; 2],
}

impl Error {
    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The bytes at fault, in the text that was being read. It is `0..0` where no text is at fault.
    /// If two units do not convert, it is the whole of the second.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// What is wrong, in one line.
    pub fn message(&self) -> &str {
        &self.words.as_str()[..self.ends[0].into()]
    }

    /// What to do about it, in one line.
    pub fn advice(&self) -> &str {
        &self.words.as_str()[self.ends[0].into()..self.ends[1].into()]
    }

    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: &dyn Display, advice: &dyn Display) -> Self {
        let mut words = Words::new();
        let ends = [message, advice].map(|part| {
            // A part that does not fit is cut short, which is better than no error.
            let _ = write!(Clipped(&mut words), "{part}");
            words.as_str().len() as u16
        });
        Self { kind, span: 0..0, words, ends }
    }

    /// Points at `span` in `text`, instead of wherever it pointed before.
    #[cold]
    pub(crate) fn at(mut self, text: &str, span: Range<usize>) -> Self {
        self.words.truncate(self.ends[1].into());
        let shown = !text.is_empty() && text.len() <= ucum_syntax::grammar::MAX_LENGTH;
        if shown && write!(self.words, "{}", excerpt(text, span.clone())).is_err() {
            self.words.truncate(self.ends[1].into());
        }
        Self { span, ..self }
    }

    /// Moves an error about the part of `text` at `part` to the whole.
    #[cold]
    pub(crate) fn within(self, text: &str, part: Range<usize>) -> Self {
        let span = if self.span == (0..0) {
            part
        } else {
            self.span.start + part.start..self.span.end + part.start
        };
        self.at(text, span)
    }

    #[cold]
    pub(crate) fn from_fault(text: &str, fault: &Fault, reader: Reader<'_>) -> Self {
        use FaultKind::*;
        let kind = match fault.kind {
            TooLong | TooDeep | ExponentTooLarge | NumberTooLong | TooManySymbols | NeedsAlloc
            | TooManyWords => ErrorKind::Limit,
            Unknown | NotAUnit => ErrorKind::UnknownUnit,
            SpecialAlgebra => ErrorKind::SpecialUnit,
            kind if kind.is_ambiguity() => ErrorKind::Ambiguous,
            _ => ErrorKind::Syntax,
        };
        let report = Report { text, fault, reader };
        Self::new(kind, &report.headline(), &report.advice()).at(text, fault.span.clone())
    }

    /// Refuses a text that is past the limit, before anything else looks at it.
    pub(crate) fn check_length(text: &str) -> Result<(), Self> {
        match text.len() {
            ..=ucum_syntax::grammar::MAX_LENGTH => Ok(()),
            length => Err(Self::from_fault(
                text,
                &FaultKind::TooLong.at(0..length),
                Reader::Lenient(&Readings::default()),
            )),
        }
    }

    #[cold]
    pub(crate) fn not_finite() -> Self {
        Self::new(ErrorKind::NotFinite, &"the value is NaN or infinite", &"give a finite number")
    }

    #[cold]
    pub(crate) fn out_of_range(number_type: &str) -> Self {
        let message = format_args!("the result is out of range for `{number_type}`");
        Self::new(
            ErrorKind::OutOfRange,
            &message,
            &"choose a unit nearer to the value's size, or a wider number type",
        )
    }

    /// A fault of a unit or a dimension that was put together, and so has no text.
    #[cold]
    pub(crate) fn without_text(kind: FaultKind) -> Self {
        Self::from_fault("", &kind.at(0..0), Reader::Lenient(&Readings::default()))
    }

    #[cold]
    pub(crate) fn exponent_limit() -> Self {
        Self::without_text(FaultKind::ExponentTooLarge)
    }
}

/// Refuses NaN and infinity.
#[inline]
pub fn finite(value: f64) -> Result<f64, Error> {
    if value.is_finite() { Ok(value) } else { Err(Error::not_finite()) }
}

/// Writes as many characters as fit, and at most 1,000 bytes in all.
struct Clipped<'a>(&'a mut Words);

impl Write for Clipped<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let room = 1_000usize.saturating_sub(self.0.as_str().len());
        text[..text.floor_char_boundary(room)].chars().try_for_each(|c| self.0.write_char(c))
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.words.as_str()[self.ends[1].into()..] {
            "" => write!(f, "{}; {}", self.message(), self.advice()),
            excerpt => write!(f, "{}\n{excerpt} {}", self.message(), self.advice()),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Error");
        fields.field("kind", &self.kind).field("span", &self.span);
        fields.field("message", &self.message()).field("advice", &self.advice()).finish()
    }
}

impl core::error::Error for Error {}
