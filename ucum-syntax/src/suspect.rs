//! Finds suspect codes: valid UCUM that its writer probably did not mean.
//!
//! The macros and the run time both ask here. The answer comes from two small generated tables, so that firmware need
//! not link the lenient reader. Only the wording asks that reader for the other readings.

use crate::buffer::Buffer;
use crate::dimension::Form;
use crate::display::printer;
use crate::number::Exponent;
use crate::readings::{
    Family, Member, NeighbourTest, Prefixes, RIVALS_IN_CONTEXT, SUSPECT_PREFIXES, Units, Usage,
};
use crate::table::{ATOMS, AtomId, Symbol, base};
use crate::term::{Operator, Part, Signs, Term};
use crate::usage::bulk::{self, Neighbour};
use core::ops::Range;

/// Whether an annotation, braces and all, is a word for a full turn.
pub fn names_a_turn(annotation: &[u8]) -> bool {
    let words = ["{rev}", "{revs}", "{revolution}", "{revolutions}"];
    words.iter().any(|word| word.as_bytes().eq_ignore_ascii_case(annotation))
}

/// UCUM's table of common codes has these two slips. Systems exchange them letter for letter, so they
/// are not suspect.
pub const PUBLISHED_SLIPS: [&str; 2] = ["{Ehrlich'U}/100.g", "pmol/H/mg{protein}"];

/// A part of a valid code that probably does not mean what its writer meant.
///
/// It prints as a sentence that names both readings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning<'a> {
    pub(crate) slip: Surprise<'a>,
    span: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Surprise<'a> {
    /// A symbol that people use for something else, anywhere or beside such neighbours.
    Symbol {
        symbol: Symbol,
        neighbour_tests: &'static [NeighbourTest],
        in_compound: bool,
    },
    /// A symbol to the power 0, whose digit is more likely a subscript, as in `g0`.
    Zeroth(Symbol),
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

    /// Whether it is about a product after a division.
    pub fn is_product(&self) -> bool {
        self.slip == Surprise::Product
    }

    /// The symbol that people use for something else, if that is what it is about.
    pub fn symbol(&self) -> Option<Symbol> {
        if let Surprise::Symbol { symbol, .. } = self.slip { Some(symbol) } else { None }
    }
}

/// Whether these neighbours are a volume that divides, as in `K/uL`, where the `K` counts thousands of cells.
pub const fn is_per_volume(neighbour_tests: &[NeighbourTest]) -> bool {
    let [NeighbourTest::Per(Units { members })] = neighbour_tests else { return false };
    let mut members: &[Member] = members;
    while let [Member(atom, ..), rest @ ..] = members {
        if AtomId(*atom).exponents()[base::LENGTH] == 0 {
            return false;
        }
        members = rest;
    }
    true
}

fn has_suspect_prefix(symbol: Symbol) -> bool {
    let prefixes = SUSPECT_PREFIXES.get(usize::from(symbol.atom.0));
    prefixes.is_some_and(|&set| Prefixes(set).has(symbol.prefix.map(Into::into)))
}

/// Whether it may be suspect with this exponent, other than [over a volume](may_count_cells).
#[inline]
pub fn may_be_suspect(symbol: Symbol, is_plain_factor: bool) -> bool {
    has_suspect_prefix(symbol) && !(is_plain_factor && is_safe_as_plain_factor(symbol))
}

/// `ms` and `nm` are suspect only below the line, or with an exponent.
fn is_safe_as_plain_factor(symbol: Symbol) -> bool {
    let key: u16 = Part::Symbol(symbol).key();
    Usage::of(symbol.atom).has(symbol.prefix.map(Into::into))
        && !RIVALS_IN_CONTEXT
            .iter()
            .any(|rival| rival.0 == key && matches!(rival.1, [NeighbourTest::Per(_)]))
}

/// Whether a symbol of its atom is suspect where a volume divides it.
#[inline]
pub fn may_count_cells(symbol: Symbol) -> bool {
    const SET: [u8; ATOMS.len().div_ceil(8)] = {
        let (mut set, mut rivals) = ([0; ATOMS.len().div_ceil(8)], RIVALS_IN_CONTEXT);
        while let [(key, neighbour_tests), rest @ ..] = rivals {
            let atom: usize = *key as usize >> 5;
            set[atom / 8] |= (is_per_volume(neighbour_tests) as u8) << (atom % 8);
            rivals = rest;
        }
        set
    };
    SET[usize::from(symbol.atom.0 / 8)] >> (symbol.atom.0 % 8) & 1 == 1
}

/// One term of a code, among the others.
struct Place<I> {
    terms: I,
    index: usize,
}

impl<'a, I: Iterator<Item = Term<'a>> + Clone> Place<I> {
    fn neighbours(&self) -> impl Iterator<Item = Neighbour> {
        let mut signs = Signs::default();
        self.terms.clone().map(move |term| Neighbour::of_term(&term, signs.power(&term)))
    }

    /// The neighbours beside which the symbol here is suspect. There are none if it is so anywhere.
    fn suspicion(&self, symbol: Symbol, exponent: Exponent) -> Option<&'static [NeighbourTest]> {
        (has_suspect_prefix(symbol) || may_count_cells(symbol)).then_some(())?;
        let is_in_use = !has_suspect_prefix(symbol)
            || Usage::of(symbol.atom).has(symbol.prefix.map(Into::into))
            || (symbol.is_bulk() && bulk::suits(&mut self.neighbours(), self.index));
        let applies = |neighbour_tests: &[NeighbourTest]| {
            neighbour_tests.iter().all(|&test| self.has(test, exponent))
        };
        let key = Part::Symbol(symbol).key();
        let rival = RIVALS_IN_CONTEXT.iter().find(|rival| rival.0 == key && applies(rival.1));
        rival.map(|rival| rival.1).or((!is_in_use).then_some(&[]))
    }

    /// Runs one of the lenient reader's neighbour tests on a term of a strict code.
    fn has(&self, test: NeighbourTest, exponent: Exponent) -> bool {
        let is_one_of = |other: Option<Neighbour>, units: Units, must_divide: bool| {
            matches!(other, Some(Neighbour::Symbol { symbol, size, divides })
                if units.has(symbol, size) && (divides || !must_divide))
        };
        let is_symbol = |other: &Neighbour| matches!(other, Neighbour::Symbol { .. });
        let mut onward = self.neighbours().skip(self.index);
        let divides = matches!(onward.next(), Some(Neighbour::Symbol { divides: true, .. }));
        let next = onward.find(is_symbol);
        match test {
            NeighbourTest::Cubed => exponent.numerator().abs() == 3,
            NeighbourTest::Inverted => exponent.numerator() < 0,
            NeighbourTest::Below => divides && exponent == 1,
            NeighbourTest::Over(units) => is_one_of(next, units, true),
            NeighbourTest::Per(units) => !divides && exponent == 1 && is_one_of(next, units, true),
            NeighbourTest::Under(units) => {
                divides
                    && self
                        .neighbours()
                        .take(self.index)
                        .any(|other| is_one_of(Some(other), units, false))
            }
            _ => false,
        }
    }

    fn is_published(&self) -> bool {
        let code = printer(|f| {
            self.terms.clone().try_for_each(|term| write!(f, "{}", term.code(Form::Shown)))
        });
        Buffer::<24>::format(code).is_some_and(|code| PUBLISHED_SLIPS.contains(&code.as_str()))
    }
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
        place: &Place<impl Iterator<Item = Term<'a>> + Clone>,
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
        if let Part::Symbol(symbol) = term.part {
            if let Some(neighbour_tests) = place.suspicion(symbol, term.exponent) {
                let in_compound = term.operator == Operator::Over || term.exponent != 1;
                return Some(Surprise::Symbol { symbol, neighbour_tests, in_compound });
            } else if term.exponent == 0 && !Family::Number.has(symbol.atom) {
                return Some(Surprise::Zeroth(symbol));
            }
        }
        match whole {
            Some(whole) => Some(Surprise::Decimal(whole.text(), term.text())),
            None if term.part == Part::Annotation && alone && names_a_turn(term.data) => {
                Some(Surprise::Turn(term.text()))
            }
            None => is_product.then_some(Surprise::Product),
        }
    }
}

/// What is suspect in the terms of a unit.
pub fn warnings<'a>(
    terms: impl Iterator<Item = Term<'a>> + Clone,
) -> impl Iterator<Item = Warning<'a>> {
    let (mut finder, mut end) = (Finder::default(), 0);
    terms.clone().enumerate().filter_map(move |(index, term)| {
        let start = end + usize::from(term.operator != Operator::None);
        end += term.length(Form::Shown);
        let place = Place { terms: terms.clone(), index };
        let slip = finder.slip(term, &place).filter(|_| !place.is_published())?;
        let span = match slip {
            Surprise::Symbol { symbol, .. } => {
                start..start + symbol.prefix_code().len() + symbol.atom.code().len()
            }
            Surprise::Turn(_) | Surprise::Zeroth(_) => start..end,
            Surprise::Decimal(whole, _) => start - 1 - whole.len()..end,
            Surprise::Product => start - 1..end,
        };
        Some(Warning { slip, span })
    })
}

/// Whether there are any.
pub fn is_warned_of<'a>(terms: impl Iterator<Item = Term<'a>> + Clone) -> bool {
    warnings(terms).next().is_some()
}
