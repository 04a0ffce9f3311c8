//! The one error type.

#[cfg(feature = "text")]
mod written;

use core::fmt::{self, Display};
use core::ops::Range;

/// What kind of thing went wrong.
///
/// ```
/// use ucum_core::{ErrorKind, convert};
///
/// assert_eq!(convert(1.0, "mg/dL", "mmol/L").unwrap_err().kind(), ErrorKind::NeedsSubstance);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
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
    /// No column of a table has the name.
    NotFound,
}

#[cfg(all(feature = "text", feature = "alloc"))]
type Written = alloc::string::String;
#[cfg(all(feature = "text", not(feature = "alloc")))]
type Written = ucum_exact::buffer::Buffer<318>;

#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "there may be no allocator")]
enum Wording {
    /// The message and the advice, which cost firmware no code to make.
    Fixed(&'static [&'static str; 2]),
    /// The message, the advice and the excerpt one after another, and where the first two end.
    #[cfg(feature = "text")]
    Written(Written, [u16; 2]),
}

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
#[derive(Clone)]
pub struct Error {
    kind: ErrorKind,
    span: Range<usize>,
    words: Wording,
    /// Whether an alias would settle the error. That hint is kept out of the advice, since programs take the spellings
    /// that the advice quotes for replacements.
    is_about_word: bool,
}

impl Error {
    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The bytes at fault, in the text that was being read. It is `0..0` where no text is at fault.
    /// If two units do not convert, it is the whole of the second.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let text = "25 ng/ML";
    /// let error = ucum_core::DynQuantity::parse_lenient(text).unwrap_err();
    /// assert_eq!(&text[error.span()], "ML");
    /// ```
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// What is wrong, in one line.
    pub fn message(&self) -> &str {
        self.parts()[0]
    }

    /// What to do about it, in one line.
    ///
    /// ```
    /// let error = ucum_core::Unit::parse_lenient("ng/ML").unwrap_err();
    /// assert_eq!(error.advice(), "write `mL` (milliliter) or `megaliter`");
    /// ```
    pub fn advice(&self) -> &str {
        self.parts()[1]
    }

    /// The message, the advice and the excerpt.
    pub(crate) fn parts(&self) -> [&str; 3] {
        match &self.words {
            Wording::Fixed([message, advice]) => [message, advice, ""],
            #[cfg(feature = "text")]
            Wording::Written(words, ends) => {
                use ucum_exact::scan::Scan;
                let (text, message, advice) = (words.as_str(), ends[0].into(), ends[1].into());
                [text.before(message), text.part(message..advice), text.after(advice)]
            }
        }
    }

    #[inline(always)]
    pub(crate) const fn fixed(
        kind: ErrorKind,
        message_and_advice: &'static [&'static str; 2],
    ) -> Self {
        Self { kind, span: 0..0, words: Wording::Fixed(message_and_advice), is_about_word: false }
    }

    #[inline]
    pub(crate) const fn not_finite() -> Self {
        Self::fixed(ErrorKind::NotFinite, &["the value is NaN or infinite", "give a finite number"])
    }

    #[cfg(feature = "text")]
    #[inline]
    pub(crate) const fn out_of_range(width: ucum_exact::number::Width) -> Self {
        use ucum_exact::number::Width;
        match width {
            Width::F32 => const { NumberWords::of("f32") },
            Width::F64 => const { NumberWords::of("f64") },
        }
        .too_large()
    }
}

/// What is said when a number type cannot hold a result.
#[derive(Clone, Copy)]
pub struct NumberWords {
    pub out_of_range: &'static [&'static str; 2],
    pub inexact: &'static [&'static str; 2],
}

impl NumberWords {
    #[inline]
    pub const fn too_large(self) -> Error {
        Error::fixed(ErrorKind::OutOfRange, self.out_of_range)
    }

    /// In a constant, this leaves a program with the words of that one type.
    #[inline]
    pub const fn of(number_type: &str) -> Self {
        macro_rules! words {
            ($name:expr) => {
                Self {
                    out_of_range: &[
                        concat!("the result is out of range for `", $name, "`"),
                        "choose a unit nearer to the value's size, or a wider number type",
                    ],
                    inexact: &[
                        concat!("`", $name, "` cannot hold the value exactly in this unit"),
                        "use a finer unit, or round with `round_to`, `floor_to` or `ceil_to`",
                    ],
                }
            };
        }
        macro_rules! choose {
            ($($name:ident)*) => {
                $(if crate::spell::same(number_type, stringify!($name)) { words!(stringify!($name)) } else)* { words!("float") }
            };
        }
        choose!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize Duration)
    }
}

/// Refuses NaN and infinity.
#[inline]
pub fn finite(value: f64) -> Result<f64, Error> {
    if value.is_finite() { Ok(value) } else { Err(Error::not_finite()) }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.parts()[2] {
            "" => write!(f, "{}; {}", self.message(), self.advice())?,
            excerpt => write!(f, "{}\n{excerpt} {}", self.message(), self.advice())?,
        }
        match cfg!(feature = "alloc") && self.is_about_word {
            true => f.write_str(
                "; or say once what your source means by it, with `Catalogue::alias_word`",
            ),
            false => Ok(()),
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

impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        (self.kind, &self.span, self.parts()) == (other.kind, &other.span, other.parts())
    }
}

impl Eq for Error {}

impl core::error::Error for Error {}
