//! What can be wrong with the numbers of a text.

use crate::error::{Error, ErrorKind};
use core::fmt::Display;
use core::ops::Range;
use ucum_syntax::display::printer;
use ucum_syntax::report::quoted;
use ucum_syntax::scan::Scan;

/// A mistake is small, and becomes an [`Error`] only when the reader has given up.
pub struct Mistake {
    pub slip: &'static Slip,
    pub span: Range<usize>,
}

/// A sort of mistake: its kind, its message and its advice.
///
/// In the words, `{quoted}` stands for the text at fault in backticks. Where that text has a comma,
/// `{before}` and `{after}` stand for its two sides.
pub struct Slip(pub ErrorKind, pub &'static str, pub &'static str);

impl Slip {
    pub const fn at(&'static self, span: Range<usize>) -> Mistake {
        Mistake { slip: self, span }
    }
}

const NO_NUMBER: Slip = Slip(
    ErrorKind::Syntax,
    "expected a number",
    "write a number and then its unit, as in `9.81 m/s2`",
);
const NOT_FINITE: Slip =
    Slip(ErrorKind::NotFinite, crate::error::NOT_FINITE[0], crate::error::NOT_FINITE[1]);

impl Mistake {
    #[cold]
    pub fn no_number(text: &str, at: usize) -> Self {
        let end = text.len() - text.after(at).skip(|c| c != ' ' && c != ',').len();
        let word = text.part(at..end).skip(|c| c == '+' || c == '-');
        let is_special =
            ["nan", "inf", "infinity", "∞"].iter().any(|name| name.eq_ignore_ascii_case(word));
        if is_special { &NOT_FINITE } else { &NO_NUMBER }.at(at..end)
    }

    #[cold]
    pub fn error(self, text: &str) -> Error {
        let (Slip(kind, message, advice), found) = (self.slip, text.part(self.span.clone()));
        Error::about(*kind, &filled(message, found), &filled(advice, found), text, self.span)
    }
}

fn filled(words: &'static str, found: &str) -> impl Display {
    printer(move |f| {
        let (mut rest, comma) = (words, found.place_of(",").unwrap_or(0));
        while let Some((open, close)) = rest.place_of("{").zip(rest.place_of("}")) {
            f.write_str(rest.before(open))?;
            match rest.part(open + 1..close) {
                "before" => f.write_str(found.before(comma)),
                "after" => f.write_str(found.after(comma + 1)),
                _ => quoted(found).fmt(f),
            }?;
            rest = rest.after(close + 1);
        }
        f.write_str(rest)
    })
}
