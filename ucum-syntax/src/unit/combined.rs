//! Products and powers of units: like terms are added up, and then laid out as a quotient.

use super::{Operator, Part, Signs, Term, Terms};
use crate::dimension::BaseId;
use crate::fault::{FaultKind, MAX_EXPONENT, MAX_SYMBOLS};
use crate::list::List;
use crate::number::Exponent;
use crate::table::Symbol;
use crate::term::Entry;

/// The entries of a product, in the order in which they are first written.
#[derive(Default)]
pub struct Combined<'a>(List<Entry<'a>, { if cfg!(feature = "alloc") { 6 } else { MAX_SYMBOLS } }>);

impl<'a> Combined<'a> {
    /// Multiplies in a power of a unit.
    pub fn multiply(&mut self, terms: &'a Terms, power: Exponent) -> Result<(), FaultKind> {
        self.absorb(terms, power, false)
    }

    /// A unit as people are shown it: a name stands in the place of its terms.
    pub fn with_names(terms: &'a Terms) -> Result<Self, FaultKind> {
        let mut combined = Self::default();
        combined.absorb(terms, Exponent::ONE, true).map(|()| combined)
    }

    #[inline]
    fn absorb(&mut self, terms: &'a Terms, power: Exponent, names: bool) -> Result<(), FaultKind> {
        // A term waits for the next one, which may be its annotation.
        let (mut signs, mut waiting, mut in_name) = (Signs::default(), None, false);
        for term in terms.iter() {
            let mut exponent = signs.power(&term);
            if in_name {
                in_name = term.part != Part::EndName;
                continue;
            }
            let is_label = term.part == Part::Annotation && term.operator == Operator::None;
            if let Some(before) = waiting.take() {
                self.add(before, if is_label { term.data } else { &[] })?;
                if is_label {
                    continue;
                }
            }
            if power != 1 {
                exponent = exponent.checked_mul(power).ok_or(FaultKind::ExponentTooLarge)?;
            }
            let own = Term { operator: Operator::None, exponent, ..term };
            match (term.part, term.data) {
                (Part::Symbol(_), _) => waiting = Some(Term { data: &[], ..own }),
                (Part::Number, b"1") => {
                    waiting = Some(Term { part: Part::Annotation, data: &[], ..own })
                }
                (Part::Number | Part::Base, _) => waiting = Some(own),
                (Part::Name, _) if names => (waiting, in_name) = (Some(own), true),
                (Part::Annotation, text) => self.add(Term { data: &[], ..own }, text)?,
                _ => {}
            }
        }
        if let Some(last) = waiting { self.add(last, &[]) } else { Ok(()) }
    }

    /// Multiplies in a power of a symbol.
    pub fn multiply_symbol(&mut self, symbol: Symbol, exponent: Exponent) -> Result<(), FaultKind> {
        self.add(Term::power(Operator::None, symbol, exponent), &[])
    }

    /// Multiplies in a power of a base's unit. Each base is given once, and there may be any number.
    pub fn multiply_base(&mut self, base: &'a BaseId, exponent: Exponent) -> Result<(), FaultKind> {
        let term = Term::of_base(Operator::None, base, exponent);
        self.0.push(Entry { term, annotation: &[], key: term.part.key() })
    }

    #[inline]
    fn add(&mut self, term: Term<'a>, annotation: &'a [u8]) -> Result<(), FaultKind> {
        let key = term.part.key();
        let same = |a: &[u8], b: &[u8]| a.len() == b.len() && (a.is_empty() || a == b);
        for known in self.0.iter_mut() {
            if known.key == key
                && same(known.term.data, term.data)
                && same(known.annotation, annotation)
            {
                let sum = known.term.exponent.checked_add(term.exponent);
                known.term.exponent = sum.ok_or(FaultKind::ExponentTooLarge)?;
                return Ok(());
            }
        }
        match term.part {
            // The number 1 by itself.
            Part::Annotation if annotation.is_empty() => Ok(()),
            _ if self.0.len() >= MAX_SYMBOLS => Err(FaultKind::TooManySymbols),
            _ => self.0.push(Entry { term, annotation, key }),
        }
    }

    /// Cancels the entries that fail a test.
    pub fn retain(&mut self, mut keep: impl FnMut(&Entry<'a>) -> bool) {
        for entry in self.0.iter_mut() {
            if !keep(entry) {
                entry.term.exponent = Exponent::ZERO;
            }
        }
    }

    /// Those that do not cancel.
    pub fn entries(&self) -> Entries<'_, 'a> {
        Entries(&self.0)
    }

    /// Lays the entries out as `a.b/(c.d)`, `/c` or `1`.
    pub fn lay_out(&self, terms: &mut Terms) -> Result<(), FaultKind> {
        let (mut below, mut numbers) = (0, 0);
        for entry in self.0.iter() {
            let count = entry.count();
            if entry.term.part == Part::Number {
                if count > MAX_EXPONENT as usize || entry.term.exponent.denominator() != 1 {
                    return Err(FaultKind::ExponentTooLarge);
                }
                numbers += count;
            }
            below += if entry.is_above() { 0 } else { count };
        }
        self.push_side(terms, true, Operator::None, numbers > 1)?;
        match below {
            0 if terms.count() == 0 => terms.push_plain(Operator::None, Part::Number, "1"),
            0 => Ok(()),
            1 => self.push_side(terms, false, Operator::Over, numbers > 1),
            _ => {
                terms.push_plain(Operator::Over, Part::Open, "")?;
                self.push_side(terms, false, Operator::None, numbers > 1)?;
                terms.push_plain(Operator::None, Part::Close, "")
            }
        }
    }

    /// With `apart`, parentheses keep two numbers from looking like one decimal.
    fn push_side(
        &self,
        terms: &mut Terms,
        above: bool,
        mut operator: Operator,
        apart: bool,
    ) -> Result<(), FaultKind> {
        for entry in self.0.iter() {
            let count = if entry.is_above() == above { entry.count() } else { 0 };
            for _ in 0..count {
                let Entry { term, annotation, .. } = entry.written();
                let grouped = apart && term.part == Part::Number;
                let mut next = || core::mem::replace(&mut operator, Operator::None);
                if grouped {
                    terms.push_plain(next(), Part::Open, "")?;
                }
                if term.part != Part::Annotation {
                    terms.push(Term { operator: next(), ..term })?;
                }
                if !annotation.is_empty() {
                    terms.push(Term {
                        data: annotation,
                        ..Term::new(next(), Part::Annotation, "")
                    })?;
                }
                if grouped {
                    terms.push_plain(Operator::None, Part::Close, "")?;
                }
                operator = Operator::Times;
            }
        }
        Ok(())
    }
}

#[derive(Clone)]
pub struct Entries<'a, 'b>(&'a [Entry<'b>]);

impl<'a, 'b> Iterator for Entries<'a, 'b> {
    type Item = &'a Entry<'b>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let entry = self.0.split_off_first()?;
            if entry.term.exponent != 0 {
                return Some(entry);
            }
        }
    }
}
