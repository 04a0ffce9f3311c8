//! Puts a fault in words: what was found, where, and what to write instead.

use crate::characters::is_space;
use crate::display::{each_character, printer};
use crate::fault::{Fault, FaultKind, MAX_DEPTH, MAX_EXPONENT, MAX_ITEMS, MAX_LENGTH, MAX_SYMBOLS};
use crate::scan::Scan;
use crate::table::{Case, Symbol};
use core::cmp::Ordering;
use core::fmt::{self, Display, Write};
use core::ops::Range;

/// A fault, with the text that it was found in.
#[derive(Clone)]
pub struct Report<'a> {
    pub text: &'a str,
    pub fault: Fault,
}

impl<'a> Report<'a> {
    /// Refuses a text that is past the limit, before anything else looks at it.
    pub fn check_length(text: &'a str) -> Result<(), Self> {
        let fault = FaultKind::TooLong.at(0..text.len());
        if text.len() <= MAX_LENGTH { Ok(()) } else { Err(Self { text, fault }) }
    }

    pub(crate) fn found(&self) -> &str {
        self.text.part(self.fault.span.clone())
    }

    /// What is wrong, in one line.
    pub fn headline(&self) -> impl Display {
        let found = quoted(self.found());
        printer(move |f| match self.fault.kind {
            FaultKind::Empty => write!(f, "the unit is empty"),
            FaultKind::TooLong if self.text.len() > MAX_LENGTH => {
                write!(f, "the text has {} bytes, and the limit is {MAX_LENGTH}", self.text.len())
            }
            FaultKind::TooLong => {
                write!(f, "in UCUM the unit is longer than the limit of {MAX_LENGTH} bytes")
            }
            FaultKind::TooDeep => write!(f, "parentheses are nested more than {MAX_DEPTH} deep"),
            FaultKind::TooManySymbols => {
                write!(f, "the unit has more than {MAX_SYMBOLS} different symbols")
            }
            FaultKind::NeedsAlloc => {
                write!(f, "the unit has too many terms or bases to be held inline")
            }
            FaultKind::SharedSymbol => write!(f, "two bases have the symbol {found}"),
            FaultKind::ExponentTooLarge if self.found().is_empty() => {
                write!(f, "an exponent is out of range")
            }
            FaultKind::ExponentTooLarge => write!(f, "the exponent in {found} is out of range"),
            FaultKind::NumberTooLong => write!(f, "the factor {found} has too many digits"),
            FaultKind::ZeroFactor => write!(f, "a unit cannot have a factor of zero"),
            FaultKind::Character => match self.found().first().unwrap_or_default() {
                ' ' => write!(f, "a unit cannot contain a space"),
                c if printable(c) == c => write!(f, "unexpected character {found}"),
                c => write!(f, "unexpected character U+{:04X}", u32::from(c)),
            },
            FaultKind::Unknown => write!(f, "unknown unit {found}"),
            FaultKind::ExpectedUnit if self.found().is_empty() => {
                write!(f, "a unit is missing at the end")
            }
            FaultKind::ExpectedUnit => write!(f, "expected a unit, found {found}"),
            FaultKind::ExpectedOperator => write!(f, "expected `.` or `/` before {found}"),
            FaultKind::Unclosed => write!(f, "unclosed {found}"),
            FaultKind::Unopened => write!(f, "{found} closes nothing"),
            FaultKind::MissingDigits => write!(f, "the exponent {found} is incomplete"),
            FaultKind::MisplacedExponent => write!(f, "an exponent cannot stand here"),
            FaultKind::SpecialAlgebra => write!(
                f,
                "{found} is a special unit, which cannot be multiplied, divided or raised"
            ),
            FaultKind::TooManyWords => {
                write!(f, "the unit has more than {MAX_ITEMS} words, numbers and parentheses")
            }
            FaultKind::Ambiguous | FaultKind::Unclear(_) => {
                write!(f, "{found} has more than one meaning")
            }
            FaultKind::AmbiguousLevel(_) => write!(f, "{found} has no one meaning as a level"),
            FaultKind::LostSuperscript => {
                write!(f, "{found} looks like a power of ten that has lost its superscript")
            }
            FaultKind::AmbiguousProduct => write!(f, "a product after a division has two readings"),
            FaultKind::NotAUnit => write!(f, "UCUM has no unit for {found}"),
        })
    }

    /// What to write instead, as far as the grammar and the table can tell. The lenient reader
    /// knows more, but is too large for some firmware.
    pub fn advice(&self, case: Case) -> impl Display {
        printer(move |f| self.write_advice(f, case))
    }

    pub(crate) fn write_advice(&self, f: &mut fmt::Formatter<'_>, case: Case) -> fmt::Result {
        f.write_str(match self.fault.kind {
            FaultKind::Empty => "write `1` for a plain number",
            FaultKind::TooLong if self.text.is_empty() => "convert to a simpler unit first",
            FaultKind::TooLong | FaultKind::TooManyWords => {
                "check that the text is one unit or one quantity"
            }
            FaultKind::TooDeep => "remove some: `.` and `/` bind from left to right",
            FaultKind::TooManySymbols => "convert to a simpler unit first",
            FaultKind::NeedsAlloc => "turn on the feature `alloc`",
            FaultKind::SharedSymbol => "write the unit just as `Display` does",
            FaultKind::ExponentTooLarge if self.found().is_empty() => {
                "a unit's exponents run to ±999, and a dimension's to a million over a thousand"
            }
            FaultKind::ExponentTooLarge => {
                return write!(f, "an exponent runs from -{MAX_EXPONENT} to {MAX_EXPONENT}");
            }
            FaultKind::NumberTooLong => "write at most 38 significant digits",
            FaultKind::ZeroFactor => "digits alone are a positive whole factor, and `.` multiplies",
            FaultKind::Character => {
                "UCUM uses printable ASCII, with `.` between the factors of a product"
            }
            FaultKind::Unknown => match self.misprefixed(case) {
                Some(advice) => return advice.fmt(f),
                None if !case.is_sensitive() => {
                    "the case-insensitive codes are a table of their own: the pascal is `PAL`"
                }
                None => "look it up in `ucum_core::units`; text that is not a unit goes in braces",
            },
            FaultKind::ExpectedUnit => {
                "an operator stands between two units; only the first `/` may stand alone"
            }
            FaultKind::ExpectedOperator => {
                "write `.` to multiply or `/` to divide; an annotation comes last"
            }
            FaultKind::Unclosed => "close it, or remove it",
            FaultKind::Unopened => "open it, or remove it",
            FaultKind::MissingDigits => {
                "write its digits, as in `s-1`; a product is written with `.`"
            }
            FaultKind::MisplacedExponent => {
                "one exponent follows a symbol directly, as in `m2` or `10*3`"
            }
            FaultKind::SpecialAlgebra if self.found().ends_with('B') => {
                "a level has no algebra, so use its linear unit; a byte is `By`"
            }
            FaultKind::SpecialAlgebra => {
                "use a linear unit here, as `K` is for a difference in `Cel`"
            }
            FaultKind::Unclear(advice) | FaultKind::AmbiguousLevel(advice) => advice,
            FaultKind::LostSuperscript => {
                "write its exponent after `10^`, or multiply the factor into the number"
            }
            FaultKind::Ambiguous | FaultKind::NotAUnit => "write the UCUM code that is meant",
            FaultKind::AmbiguousProduct => "write `a/(b.c)` or `a.c/b`",
        })
    }

    /// Advice on a symbol that is a prefix and an atom that takes none.
    pub(crate) fn misprefixed(&self, case: Case) -> Option<impl Display> {
        let symbol = Symbol::find_misprefixed(self.found().as_bytes(), case)?;
        let (code, power) = (symbol.atom.code_in(case), symbol.prefix_factor().decades()?);
        Some(printer(move |f| {
            write!(f, "`{code}` takes no prefix, so that is `10*{power}.{code}`")
        }))
    }
}

/// Control, invisible and direction-changing characters must not act on a terminal or a log.
fn printable(c: char) -> char {
    let hidden = c.is_control()
        || is_space(c)
        || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if hidden && c != ' ' { char::REPLACEMENT_CHARACTER } else { c }
}

/// Writes at most `limit` characters, and gives the width of what it wrote.
fn write_clipped(
    f: &mut fmt::Formatter<'_>,
    text: &dyn Display,
    limit: usize,
) -> Result<usize, fmt::Error> {
    let mut width = 0;
    each_character(text, &mut |c, _| {
        width += 1;
        match width.cmp(&(limit + 1)) {
            Ordering::Less => f.write_char(printable(c)),
            Ordering::Equal => f.write_char('…'),
            Ordering::Greater => Ok(()),
        }
    })?;
    Ok(width.min(limit + 1))
}

/// A user's text in backticks, cut short if it is long.
pub fn quoted(text: impl Display) -> impl Display {
    printer(move |f| {
        f.write_char('`')?;
        write_clipped(f, &text, 48)?;
        f.write_char('`')
    })
}

/// Two indented lines: the text around the span, and carets under the span.
pub fn excerpt(text: &str, span: Range<usize>) -> impl Display {
    printer(move |f| {
        let mut cut = text.before(span.start);
        for _ in 0..25 {
            cut = cut.before(cut.len() - cut.last().map_or(0, char::len_utf8));
        }
        f.write_str(if cut.is_empty() { "  " } else { "  …" })?;
        let indent =
            usize::from(!cut.is_empty()) + write_clipped(f, &text.part(cut.len()..span.start), 25)?;
        let width = write_clipped(f, &text.part(span.clone()), 32)?.max(1);
        write_clipped(f, &text.after(span.end), 24)?;
        write!(f, "\n  {:indent$}{:^<width$}", "", "")
    })
}
