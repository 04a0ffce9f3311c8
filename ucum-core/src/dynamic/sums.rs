//! The unit of a sum or a difference: that of its first operand, with the marks that the result has.

use super::unit::Unit;
use crate::error::Error;
use ucum_exact::table::Symbol;
use ucum_syntax::grammar::{Codes, FaultKind, read_any};
use ucum_syntax::marks::{KINDS, annotations, is_basis, is_origin, signs};
use ucum_syntax::unit::{Operator, Part, Term, Terms};

impl Unit {
    /// A sum has the marks of both operands. So a total that starts from a plain zero gains `{as_N}` from its first
    /// term, and then refuses `{as_NO3}`. Two readings from one origin subtract to an amount with none.
    #[inline]
    pub(crate) fn of_sum(&self, other: &Self, subtracts: bool) -> Result<Self, Error> {
        let mut unit = if other.meaning.may_have_any_mark() {
            self.with_marks_of(other, subtracts)?
        } else {
            self.clone()
        };
        if subtracts && !other.side().is_difference() {
            unit.mark_as_difference()?;
        }
        Ok(unit)
    }

    /// The unit of an amount that was converted to this one. It keeps its origin and its basis, since they say what the number is.
    pub(crate) fn keeping_marks_of(&self, source: &Self) -> Result<Self, Error> {
        let is_lacking = |mark: &str| (is_basis(mark) || is_origin(mark)) && !self.side().has(mark);
        match source.meaning.may_be_marked && source.side().first(&is_lacking).is_some() {
            true => self.with_marks_of(source, false),
            false => Ok(self.clone()),
        }
    }

    fn with_marks_of(&self, other: &Self, subtracts: bool) -> Result<Self, Error> {
        let (ours, theirs) = (self.side(), other.side());
        let mut unit = Self::build(|terms| {
            for term in self.terms.iter() {
                match term.part == Part::Annotation
                    && subtracts
                    && is_origin(term.text())
                    && theirs.has(term.text())
                {
                    true if term.operator == Operator::None
                        && terms.last_part().is_some_and(|last| last != Part::Open) => {}
                    true => terms.push_plain(term.operator, Part::Number, "1")?,
                    false => terms.push(term)?,
                }
            }
            let is_kept = |mark: &&str| is_basis(mark) || (is_origin(mark) && !subtracts);
            for mark in
                annotations(other.terms.iter()).filter(is_kept).filter(|mark| !ours.has(mark))
            {
                append(terms, mark, true)?;
            }
            for kind in
                KINDS.iter().filter(|kind| kind.power_in(signs(self.terms.iter())).is_none())
            {
                let power = kind
                    .power_in(signs(other.terms.iter()))
                    .and_then(|power| power.to_integer())
                    .unwrap_or(0);
                (0..power.abs()).try_for_each(|_| {
                    append(terms, kind.one.unwrap_or(kind.marks[0]), power > 0)
                })?;
            }
            Ok(())
        })?;
        unit.meaning.may_be_suspect = self.meaning.may_be_suspect;
        Ok(unit)
    }

    /// If it is a temperature, keeps its amounts from being taken for readings.
    #[inline]
    pub(crate) fn mark_as_difference(&mut self) -> Result<(), Error> {
        let is_temperature = self.bases().is(const { Symbol::bare("K").atom.exponents() });
        if is_temperature && !self.is_special() && !self.side().is_difference() {
            self.terms.push(Term::DIFFERENCE).map_err(Error::without_text)?;
            self.meaning.may_be_marked = true;
        }
        Ok(())
    }
}

/// Multiplies or divides by a code that means 1. An annotation goes straight after a last symbol.
fn append(terms: &mut Terms, code: &str, multiplies: bool) -> Result<(), FaultKind> {
    let attaches =
        multiplies && code.starts_with('{') && matches!(terms.last_part(), Some(Part::Symbol(_)));
    let mut first = Some(if attaches {
        Operator::None
    } else if multiplies {
        Operator::Times
    } else {
        Operator::Over
    });
    let mut push = |term: Term<'_>| {
        terms.push(Term { operator: first.take().unwrap_or(term.operator), ..term })
    };
    read_any(code, Codes::STRICT, None, &mut push).map_err(|fault| fault.kind)
}
