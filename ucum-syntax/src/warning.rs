//! Finds valid codes that people do not mean.

use crate::buffer::Buffer;
use crate::dimension::Form;
use crate::display::printer;
use crate::lenient::Readings;
use crate::lenient::advice::{Setting, rivals};
use crate::lenient::bulk::{self, Neighbour};
use crate::lenient::table::Standing;
use crate::table::Symbol;
use crate::unit::{Operator, Part, Signs, Term, Terms};
use core::fmt;
use core::ops::Range;

/// Whether an annotation, braces and all, is a word for a full turn.
pub fn names_a_turn(annotation: &str) -> bool {
    let words = ["{rev}", "{revs}", "{revolution}", "{revolutions}"];
    words.iter().any(|word| word.eq_ignore_ascii_case(annotation))
}

/// UCUM's table of common codes has these two slips. Systems exchange them letter for letter, so they
/// are neither doubted nor warned of.
pub const PUBLISHED_SLIPS: [&str; 2] = ["{Ehrlich'U}/100.g", "pmol/H/mg{protein}"];

/// A part of a valid code that probably does not mean what its writer meant.
///
/// It prints as a sentence that names both readings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning<'a> {
    slip: Surprise<'a>,
    span: Range<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Surprise<'a> {
    /// A symbol that nobody uses, and the readings that people give it.
    Symbol {
        symbol: Symbol,
        readings: Readings,
        in_compound: bool,
    },
    /// Two numbers that look like one decimal.
    Decimal(&'a str, &'a str),
    Turn(&'a str),
    /// A product after a division.
    Product,
}

impl Warning<'_> {
    /// The bytes of the code that the warning is about.
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }
}

impl fmt::Display for Warning<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.slip {
            Surprise::Symbol { symbol, ref readings, in_compound } => write_rivals(f, symbol, readings, in_compound),
            Surprise::Decimal(whole, part) => {
                let (digits, places) = (whole.trim_start_matches('0'), part.len());
                write!(f, "in UCUM `{whole}.{part}` is {whole} times {part}; ")?;
                write!(f, "for the decimal number, write `({digits}{part}.10*-{places})`")
            }
            Surprise::Turn(text) => write!(f, "in UCUM `{text}` is an annotation, which means 1; for a full turn, write `circ`"),
            Surprise::Product => f.write_str(
                "in UCUM `a/b.c` is `a.c/b`, since `/` divides only by what follows it directly; to divide by both, write `a/(b.c)`",
            ),
        }
    }
}

fn write_rivals(
    f: &mut fmt::Formatter<'_>,
    symbol: Symbol,
    readings: &Readings,
    in_compound: bool,
) -> fmt::Result {
    match symbol.prefix.filter(|_| symbol.atom == const { Symbol::bare("u").atom }) {
        Some(prefix) => write!(f, "in UCUM `{symbol}` is the {}dalton", prefix.prefix().name),
        None => write!(f, "in UCUM `{symbol}` is the {}", symbol.name()),
    }?;
    if readings.best() == Standing::Unused {
        return f.write_str(", which is seldom meant");
    }
    let word = Buffer::<32>::format(symbol).unwrap_or_default();
    for reading in readings.strongest().all().iter().take(3) {
        let code = reading.replacement(word.as_str(), Setting { strict: true, in_compound });
        match reading.description() {
            _ if reading.code().is_empty() => write!(f, "; {}", reading.note()),
            Some(meant) if !reading.note().is_empty() => write!(f, "; for {meant}, write `{code}`"),
            Some(name) => write!(f, "; for the {name}, write `{code}`"),
            None => write!(f, "; it may stand for `{code}`"),
        }?;
    }
    Ok(())
}

/// Whether a symbol for bulk amounts, at this index, is plausible among the other terms.
fn suits_bulk_at<'a>(terms: impl Iterator<Item = Term<'a>>, index: usize) -> bool {
    let mut signs = Signs::default();
    bulk::suits(&mut terms.map(|term| Neighbour::of_term(&term, signs.power(&term))), index)
}

fn is_published<'a>(terms: impl Iterator<Item = Term<'a>> + Clone) -> bool {
    let code =
        printer(|f| terms.clone().try_for_each(|term| write!(f, "{}", term.code(Form::Shown))));
    Buffer::<24>::format(code).is_some_and(|code| PUBLISHED_SLIPS.contains(&code.as_str()))
}

/// Follows the terms of a unit, and finds the slip in each.
#[derive(Default)]
struct Finder<'a> {
    last: Option<Term<'a>>,
    /// One bit for each open group, innermost lowest: whether a `/` has stood in it.
    divided: u64,
    in_decimal: bool,
}

impl<'a> Finder<'a> {
    fn slip(
        &mut self,
        term: Term<'a>,
        suits_bulk: &dyn Fn() -> bool,
        is_published: &dyn Fn() -> bool,
    ) -> Option<Surprise<'a>> {
        let before = self.last.replace(term);
        let alone =
            term.operator != Operator::None || before.is_none_or(|last| last.part == Part::Open);
        let whole = before.filter(|last| {
            last.part == Part::Number
                && term.operator == Operator::Times
                && term.part == Part::Number
        });
        let after_decimal = core::mem::replace(&mut self.in_decimal, whole.is_some());
        let is_product = term.operator == Operator::Times
            && self.divided & 1 == 1
            && !after_decimal
            && term.part != Part::Annotation;
        self.divided = match (term.part, self.divided | u64::from(term.operator == Operator::Over))
        {
            (Part::Open | Part::Name, divided) => divided << 1,
            (Part::Close | Part::EndName, divided) => divided >> 1,
            (_, divided) => divided,
        };
        if let Part::Symbol(symbol) = term.part
            && let Some(readings) = rivals(symbol, suits_bulk)
        {
            let in_compound = term.operator == Operator::Over || term.exponent != 1;
            return Some(Surprise::Symbol { symbol, readings, in_compound });
        }
        match whole {
            Some(whole) => Some(Surprise::Decimal(whole.text(), term.text())),
            None if term.part == Part::Annotation && alone && names_a_turn(term.text()) => {
                Some(Surprise::Turn(term.text()))
            }
            None => (is_product && !is_published()).then_some(Surprise::Product),
        }
    }
}

/// The warnings about the terms of a unit.
pub fn warnings<'a>(
    terms: impl Iterator<Item = Term<'a>> + Clone,
) -> impl Iterator<Item = Warning<'a>> {
    let (mut finder, mut end) = (Finder::default(), 0);
    terms.clone().enumerate().filter_map(move |(index, term)| {
        let start = end + usize::from(term.operator != Operator::None);
        end += term.length(Form::Shown);
        let slip = finder
            .slip(term, &|| suits_bulk_at(terms.clone(), index), &|| is_published(terms.clone()))?;
        let span = match slip {
            Surprise::Symbol { symbol, .. } => {
                start..start + symbol.prefix_code().len() + symbol.atom.code().len()
            }
            Surprise::Turn(_) => start..end,
            Surprise::Decimal(whole, _) => start - 1 - whole.len()..end,
            Surprise::Product => start - 1..end,
        };
        Some(Warning { slip, span })
    })
}

/// Whether there are any.
pub fn is_warned_of(terms: &Terms) -> bool {
    warnings(terms.iter()).next().is_some()
}
