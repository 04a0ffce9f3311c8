//! Errors whose words are put together at run time, and that point into a text.

use super::{Error, ErrorKind, Wording, Written};
use core::fmt::{self, Display, Write};
use core::ops::Range;
use ucum_exact::display::each_character;
use ucum_exact::fault::FaultKind;
use ucum_exact::table::Case;
use ucum_syntax::report::{Report, excerpt};

impl Error {
    /// Points at `span` in `text`, instead of wherever it pointed before.
    #[cold]
    pub(crate) fn at(mut self, text: &str, span: Range<usize>) -> Self {
        if let Wording::Fixed([message, advice]) = self.words {
            self.words = Wording::Written(Written::new(), [0; 2]);
            self.write([message, advice]);
        }
        if let Wording::Written(words, [_, end]) = &mut self.words {
            words.truncate((*end).into());
            let shown = !text.is_empty() && text.len() <= ucum_syntax::grammar::MAX_LENGTH;
            if shown && append(words, &excerpt(text, span.clone()), usize::MAX).is_err() {
                words.truncate((*end).into());
            }
        }
        Self { span, ..self }
    }

    pub(crate) fn about_a_word(self, is_about_word: bool) -> Self {
        Self { is_about_word, ..self }
    }

    /// Moves an error about the part of `text` at `part` to the whole.
    #[cfg(feature = "alloc")]
    #[cold]
    pub(crate) fn within(self, text: &str, part: Range<usize>) -> Self {
        let Range { start, end } = self.span;
        self.at(text, if end == 0 { part } else { start + part.start..end + part.start })
    }

    /// Starts the message with where it happened.
    #[cfg(feature = "alloc")]
    #[cold]
    pub(crate) fn in_context(self, context: &dyn Display) -> Self {
        let [message, advice, excerpt] = self.parts();
        let mut words = Self::new(self.kind, &format_args!("{context}: {message}"), &advice).words;
        if let Wording::Written(text, _) = &mut words {
            text.push_str(excerpt);
        }
        Self { words, ..self }
    }

    /// A fault in words. It points nowhere yet.
    #[cold]
    pub(crate) fn reported(report: &Report<'_>, advice: &dyn Display) -> Self {
        let kind = match report.fault.kind {
            FaultKind::Unknown | FaultKind::NotAUnit => ErrorKind::UnknownUnit,
            FaultKind::SpecialAlgebra => ErrorKind::SpecialUnit,
            kind if kind.is_limit() => ErrorKind::Limit,
            kind if kind.is_ambiguity() => ErrorKind::Ambiguous,
            _ => ErrorKind::Syntax,
        };
        Self::new(kind, &report.headline(), advice)
    }

    /// With the advice that needs no lenient reader.
    #[cold]
    pub(crate) fn plainly(report: &Report<'_>, case: Case) -> Self {
        Self::reported(report, &report.advice(case))
    }

    /// Refuses a text that is past the limit, before anything else looks at it.
    pub(crate) fn check_length(text: &str) -> Result<(), Self> {
        Report::check_length(text)
            .map_err(|report| Self::plainly(&report, Case::Sensitive).at(text, report.fault.span))
    }

    /// A fault of a unit or a dimension that was put together, and so has no text.
    #[cold]
    pub(crate) fn without_text(kind: FaultKind) -> Self {
        Self::plainly(&Report { text: "", fault: kind.at(0..0) }, Case::Sensitive)
    }

    #[cold]
    pub(crate) fn exponent_limit() -> Self {
        Self::without_text(FaultKind::ExponentTooLarge)
    }

    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: &dyn Display, advice: &dyn Display) -> Self {
        let words = Wording::Written(Written::new(), [0; 2]);
        let mut error = Self { kind, span: 0..0, words, is_about_word: false };
        error.write([message, advice]);
        error
    }

    fn write(&mut self, parts: [&dyn Display; 2]) {
        if let Wording::Written(words, ends) = &mut self.words {
            for (part, end) in parts.iter().zip(ends) {
                // A part that does not fit is cut short, which is better than no error.
                let _ = append(words, part, 1_000);
                *end = words.len() as u16;
            }
        }
    }
}

/// Writes as many characters as fit, and at most so many bytes in all.
fn append(words: &mut Written, value: &dyn Display, limit: usize) -> fmt::Result {
    each_character(value, &mut |_, text| {
        if words.len() + text.len() <= limit { words.write_str(text) } else { Err(fmt::Error) }
    })
}
