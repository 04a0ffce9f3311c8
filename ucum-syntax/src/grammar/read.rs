//! The strict reader: from a code to its terms and their meaning.

use super::scanner::{Scanner, starts_symbol};
use super::{Fault, FaultKind, MAX_DEPTH, MAX_LENGTH};
use crate::FOR_FIRMWARE;
use crate::dimension::BaseId;
use crate::number::Exponent;
use crate::table::{AtomId, Case, Symbol};
use crate::unit::{Meaning, Operator, Part, Signs, Sink, StrictMeaning, Term, Terms};
use core::ops::Range;

/// Gives the base that a symbol outside UCUM's table stands for.
pub type BaseFinder<'a> = &'a dyn Fn(&str) -> Result<BaseId, FaultKind>;

/// Which codes are read.
#[derive(Clone, Copy)]
pub enum Codes<'a> {
    Ucum(Case),
    /// Case-sensitive UCUM, with fractional exponents and further bases.
    Extended(BaseFinder<'a>),
    /// The same for a type's own unit, which may be longer than any text that is taken from outside.
    Spelled(BaseFinder<'a>),
}

impl Codes<'_> {
    pub const STRICT: Self = Self::Ucum(Case::Sensitive);

    #[inline]
    pub fn case(self) -> Case {
        if let Self::Ucum(case) = self { case } else { Case::Sensitive }
    }
}

/// Hands each term of a code to `keep`, and multiplies it into `meaning`, which must be 1 so far. Only a code
/// that is known to be valid may be read without one.
#[inline]
pub fn read<const N: usize>(
    code: &str,
    codes: Codes<'_>,
    meaning: Option<&mut Meaning<N>>,
    keep: impl FnMut(Term<'_>) -> Result<(), FaultKind>,
) -> Result<(), Fault> {
    if code.is_empty() {
        return Err(FaultKind::Empty.at(0..0));
    } else if code.len() > MAX_LENGTH && !matches!(codes, Codes::Spelled(_)) {
        return Err(FaultKind::TooLong.at(0..code.len()));
    }
    let scanner = Scanner::new(code, !matches!(codes, Codes::Ucum(_)));
    CodeReader { scanner, codes, meaning, keep, signs: Signs::default(), special: 0..0 }.unit()
}

/// The same reader without generics, so that it is compiled once. It serves the callers whose speed does not matter.
pub fn read_any(
    code: &str,
    codes: Codes<'_>,
    meaning: Option<&mut Meaning>,
    keep: Sink<'_>,
) -> Result<(), Fault> {
    read(code, codes, meaning, keep)
}

/// Reads a code into `terms` and `meaning`, and overwrites both.
pub fn read_in_place(
    code: &str,
    codes: Codes<'_>,
    terms: &mut Terms,
    meaning: &mut Meaning,
) -> Result<(), Fault> {
    terms.clear();
    meaning.clear();
    read_any(code, codes, Some(meaning), &mut |term| terms.push(term))
}

struct CodeReader<'a, K, const N: usize> {
    scanner: Scanner<'a>,
    codes: Codes<'a>,
    meaning: Option<&'a mut Meaning<N>>,
    keep: K,
    signs: Signs,
    /// The place of the special atom, once there is one.
    special: Range<usize>,
}

impl<K: FnMut(Term<'_>) -> Result<(), FaultKind>, const N: usize> CodeReader<'_, K, N> {
    /// Each round reads one component, and then what follows it up to the next operator.
    #[inline]
    fn unit(&mut self) -> Result<(), Fault> {
        let mut operator = if self.scanner.eat(b'/') { Operator::Over } else { Operator::None };
        let mut depth = 0;
        loop {
            let mut annotated = false;
            match self.scanner.peek() {
                Some(byte) if starts_symbol(byte) => self.symbol_or_number(operator)?,
                Some(b'(') if depth < MAX_DEPTH => {
                    self.mark(operator, Part::Open)?;
                    (operator, depth) = (Operator::None, depth + 1);
                    continue;
                }
                Some(b'{') => annotated = self.annotation(operator).map(|()| true)?,
                Some(b'"') if self.scanner.is_extended() => {
                    let span = self.scanner.quoted()?;
                    let exponent = self.scanner.exponent()?;
                    self.base(operator, exponent, span)?;
                }
                _ => return Err(self.scanner.unexpected(true, depth)),
            }
            operator = loop {
                match self.scanner.peek() {
                    None if depth == 0 => {
                        let checked =
                            self.meaning.as_deref().map_or(Ok(()), Meaning::check_special);
                        return checked.map_err(|kind| kind.at(self.special.clone()));
                    }
                    Some(b'/') => break Operator::Over,
                    Some(b'.') => break Operator::Times,
                    Some(b'{') if !annotated => {
                        annotated = self.annotation(Operator::None).map(|()| true)?
                    }
                    Some(b')') if depth > 0 => {
                        self.mark(Operator::None, Part::Close)?;
                        (annotated, depth) = (false, depth - 1);
                    }
                    _ => return Err(self.scanner.unexpected(false, depth)),
                }
            };
            self.scanner.skip();
        }
    }

    // Inlining this saves a sixth of the time of `parse`.
    #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
    fn take(&mut self, term: Term<'_>, span: Range<usize>) -> Result<(), Fault> {
        if let Some(meaning) = &mut self.meaning {
            meaning.may_be_suspect |=
                term.operator == Operator::Times && self.signs.follows_division();
            meaning
                .multiply(&term, self.signs.power(&term))
                .map_err(|kind| kind.at(span.clone()))?;
        }
        (self.keep)(term).map_err(|kind| kind.at(span))
    }

    #[inline]
    fn symbol_or_number(&mut self, operator: Operator) -> Result<(), Fault> {
        let mut ahead = self.scanner;
        if !FOR_FIRMWARE
            && self.codes.case().is_sensitive()
            && let Some((span, key)) = ahead.letters()
            && let Some(symbol) = Symbol::find_packed(key, span.len())
        {
            self.scanner = ahead;
            return self.symbol(Term::new(operator, Part::Symbol(symbol), ""), span);
        }
        let (span, is_number) = self.scanner.word()?;
        let written = self.scanner.bytes(span.clone());
        if is_number {
            return self
                .take(Term { data: written, ..Term::new(operator, Part::Number, "") }, span);
        }
        let (exponent, spelling) = match self.scanner.has_exponent() {
            true => (self.scanner.exponent()?, unless_plain(self.scanner.since(span.end))),
            false => (Exponent::ONE, &[][..]),
        };
        let Some(symbol) = Symbol::find(written, self.codes.case()) else {
            return self.base(operator, exponent, span);
        };
        let data = if self.codes.case().is_sensitive() { spelling } else { &[] };
        self.symbol(Term { operator, part: Part::Symbol(symbol), exponent, data }, span)
    }

    // Inlining this saves an eighth of the time of `parse`.
    #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
    fn symbol(&mut self, term: Term<'_>, span: Range<usize>) -> Result<(), Fault> {
        if self.meaning.as_ref().is_some_and(|meaning| meaning.mapping.special.is_none()) {
            self.special = span.clone();
        }
        self.take(term, span)
    }

    #[inline]
    fn base(
        &mut self,
        operator: Operator,
        exponent: Exponent,
        span: Range<usize>,
    ) -> Result<(), Fault> {
        let (Codes::Extended(bases) | Codes::Spelled(bases)) = self.codes else {
            return Err(FaultKind::Unknown.at(span));
        };
        let base = bases(self.scanner.text(span.clone())).map_err(|kind| kind.at(span.clone()))?;
        self.take(Term { operator, part: Part::Base, exponent, data: &base.0 }, span)
    }

    #[inline]
    fn annotation(&mut self, operator: Operator) -> Result<(), Fault> {
        let span = self.scanner.annotation()?;
        let data = self.scanner.bytes(span.clone());
        self.take(Term { data, ..Term::new(operator, Part::Annotation, "") }, span)
    }

    /// A parenthesis.
    #[inline]
    fn mark(&mut self, operator: Operator, part: Part) -> Result<(), Fault> {
        let span = self.scanner.skip();
        self.take(Term::new(operator, part, ""), span)
    }
}

/// An exponent's text, unless it is just what would be written for its value.
#[inline]
fn unless_plain(exponent: &[u8]) -> &[u8] {
    match exponent {
        [b'0'] | [b'2'..=b'9', ..] | [b'1', _, ..] | [b'-', b'1'..=b'9', ..] => &[],
        _ => exponent,
    }
}

/// Reads strict UCUM into `meaning`. Unlike [`resolve`], this moves nothing.
pub fn resolve_into(code: &str, meaning: &mut StrictMeaning) -> Result<(), Fault> {
    // Many codes are one atom. That needs no scanning.
    if let Some(atom) = AtomId::find_short(code.as_bytes()) {
        let term = Term::new(Operator::None, Part::Symbol(Symbol { prefix: None, atom }), "");
        return meaning.multiply(&term, Exponent::ONE).map_err(|kind| kind.at(0..code.len()));
    }
    read(code, Codes::STRICT, Some(meaning), |_| Ok(()))
}

/// The meaning of strict UCUM.
pub fn resolve(code: &str) -> Result<StrictMeaning, Fault> {
    let mut meaning = Meaning::one();
    resolve_into(code, &mut meaning).map(|()| meaning)
}
