//! Puts a fault in words: what was found, where, and what to write instead.

use crate::dimension::Form;
use crate::display::printer;
use crate::grammar::{Fault, FaultKind, MAX_DEPTH, MAX_EXPONENT, MAX_LENGTH};
use crate::lenient::{
    self, Knowledge, MAX_ITEMS, Readings, Refusal, advice, is_space, read_product,
};
use crate::number::Exponent;
use crate::table::{Case, Symbol};
use crate::unit::{Combined, MAX_SYMBOLS, Part, Terms};
use core::fmt::{self, Display, Write};
use core::ops::Range;

/// Which reader found the fault.
#[derive(Clone, Copy, PartialEq)]
pub enum Reader<'a> {
    Strict(Case),
    /// With the readings of the word at fault.
    Lenient(&'a Readings),
}

pub struct Report<'a> {
    pub text: &'a str,
    pub fault: &'a Fault,
    pub reader: Reader<'a>,
}

impl Report<'_> {
    fn found(&self) -> &str {
        self.text.get(self.fault.span.clone()).unwrap_or_default()
    }

    fn setting(&self, strict: bool) -> advice::Setting {
        advice::Setting { strict, in_compound: self.found() != self.text.trim_matches(is_space) }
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
            FaultKind::Character => match self.found().chars().next().unwrap_or_default() {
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
            FaultKind::Ambiguous | FaultKind::Doubtful(_) => {
                write!(f, "{found} has more than one meaning")
            }
            FaultKind::LostSuperscript => {
                write!(f, "{found} looks like a power of ten that has lost its superscript")
            }
            FaultKind::AmbiguousProduct => write!(f, "a product after a division has two readings"),
            FaultKind::NotAUnit => write!(f, "UCUM has no unit for {found}"),
        })
    }

    /// What to write instead.
    pub fn advice(&self) -> impl Display {
        printer(move |f| match self.reader {
            Reader::Strict(Case::Sensitive) => self.translation(f),
            Reader::Strict(_) => self.standard_advice(f, &Readings::default(), true),
            Reader::Lenient(readings) => self.standard_advice(f, readings, false),
        })
    }

    /// Advises on a strict code by what the lenient reader makes of it, or of its unknown symbol.
    fn translation(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_slip = !matches!(
            self.fault.kind,
            FaultKind::TooLong | FaultKind::NeedsAlloc | FaultKind::SharedSymbol
        );
        let symbol = (self.fault.kind == FaultKind::Unknown && self.found() != self.text)
            .then(|| self.found());
        let mut near = Readings::default();
        for text in [is_slip.then_some(self.text), symbol].into_iter().flatten() {
            match lenient::read(text, &Knowledge::NONE) {
                Ok((terms, _))
                    if terms.iter().any(|term| {
                        term.part == Part::Base || term.exponent.denominator() != 1
                    }) =>
                {
                    return f.write_str("UCUM has no fractional powers, money or pixels; in a type, use `Sqrt` or the base's name");
                }
                Ok((terms, _)) => {
                    let subject = if text == self.found() && self.fault.kind == FaultKind::Unknown {
                        "this"
                    } else {
                        "the whole unit"
                    };
                    return write!(
                        f,
                        "UCUM writes {subject} as {}",
                        quoted(terms.code(Form::Shown))
                    );
                }
                Err(Refusal { fault, readings })
                    if fault.kind.is_ambiguity() || fault.kind == FaultKind::NotAUnit =>
                {
                    return Report { text, fault: &fault, reader: self.reader }
                        .standard_advice(f, &readings, true);
                }
                Err(refusal) if text == self.found() => near = refusal.readings,
                Err(_) => {}
            }
        }
        self.standard_advice(f, &near, true)
    }

    /// With `strict`, the advice is for the strict reader.
    fn standard_advice(
        &self,
        f: &mut fmt::Formatter<'_>,
        readings: &Readings,
        strict: bool,
    ) -> fmt::Result {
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
            FaultKind::Character if !strict => {
                "write one number and one unit; a range or a bound is not one quantity"
            }
            FaultKind::Character => {
                "UCUM uses printable ASCII, with `.` between the factors of a product"
            }
            FaultKind::Unknown => return self.advise_on_unknown(f, readings, strict),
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
            FaultKind::Doubtful(advice) => advice,
            FaultKind::LostSuperscript => {
                "write `10^9` or the like, or multiply the factor into the number"
            }
            FaultKind::Ambiguous | FaultKind::NotAUnit => {
                return advice::choice(self.found(), readings, self.setting(strict)).fmt(f);
            }
            FaultKind::AmbiguousProduct => {
                let [Some(divided), Some(multiplied)] =
                    [true, false].map(|divides| read_product(self.text, divides))
                else {
                    return f.write_str("write `a/(b.c)` or `a.c/b`");
                };
                // The lenient reader would doubt `a/b.c` again, so each reading is laid out anew.
                let mut product = Terms::new();
                let mut combined = Combined::default();
                let _ = combined
                    .multiply(&multiplied, Exponent::ONE)
                    .and_then(|()| combined.lay_out(&mut product));
                let [divided, product] =
                    [&divided, &product].map(|terms| quoted(terms.code(Form::Shown)));
                return write!(
                    f,
                    "write {divided} to divide by it, or {product} to multiply, as UCUM's {} does",
                    quoted(multiplied.code(Form::Shown))
                );
            }
        })
    }

    fn advise_on_unknown(
        &self,
        f: &mut fmt::Formatter<'_>,
        readings: &Readings,
        strict: bool,
    ) -> fmt::Result {
        let case = if let Reader::Strict(case) = self.reader { case } else { Case::Sensitive };
        let misprefixed = Symbol::find_misprefixed(self.found().as_bytes(), case);
        let misprefixed = misprefixed
            .and_then(|symbol| Some((symbol.atom.atom(), symbol.prefix_factor().decades()?)));
        let near = advice::near_misses(self.found(), readings, self.setting(strict));
        let has_variants = near.is_some();
        near.map_or(Ok(()), |near| near.fmt(f))?;
        match misprefixed {
            Some((atom, power)) => {
                let code =
                    if case == Case::Sensitive { atom.code } else { atom.case_insensitive_code };
                write!(
                    f,
                    "{}`{code}` takes no prefix, so that is `10*{power}.{code}`",
                    if has_variants { "; " } else { "" }
                )
            }
            None if has_variants => Ok(()),
            None if case == Case::Insensitive => f.write_str(
                "the case-insensitive codes are a table of their own: the pascal is `PAL`",
            ),
            None => f.write_str(
                "look it up in `ucum_core::units`; text that is not a unit goes in braces",
            ),
        }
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
    struct Clipped<'a, 'b>(&'a mut fmt::Formatter<'b>, usize);
    impl Write for Clipped<'_, '_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            for c in text.chars().take(self.1) {
                self.1 -= 1;
                self.0.write_char(if self.1 == 0 { '…' } else { printable(c) })?;
            }
            Ok(())
        }
    }
    let mut clipped = Clipped(f, limit + 1);
    write!(clipped, "{text}").map(|()| limit + 1 - clipped.1)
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
        let part = |range: Range<usize>| text.get(range).unwrap_or_default();
        let before = part(0..span.start);
        let cut = before.char_indices().rev().nth(24).map_or(0, |(at, _)| at);
        f.write_str(if cut > 0 { "  …" } else { "  " })?;
        let indent = usize::from(cut > 0) + write_clipped(f, &&before[cut..], 25)?;
        let width = write_clipped(f, &part(span.clone()), 32)?.max(1);
        write_clipped(f, &part(span.end..text.len()), 24)?;
        write!(f, "\n  {:indent$}{:^<width$}", "", "")
    })
}
