//! The terms of a user's unit, for a catalogue and a vocabulary alike.

use super::{Combined, Entry, Operator, Part, Term, Terms};
use crate::fault::FaultKind;
use crate::marks::{annotations, is_difference};
use crate::number::{Exponent, Magnitude};
use crate::table::Symbol;

impl Terms {
    /// Adds `digits` times a power of ten of `parent`, in parentheses so that a prefix goes on the whole.
    ///
    /// It multiplies `parent` out, so that a unit is no longer or deeper for each one that it rests on.
    /// The annotations that are only those units' names, by `is_name`, are left out.
    pub fn push_definition(
        &mut self,
        (digits, tens): (u64, i32),
        parent: &Self,
        is_name: &dyn Fn(&str) -> bool,
    ) -> Result<(), FaultKind> {
        let mut rest = Combined::default();
        rest.multiply(parent, Exponent::ONE)?;
        let is_label = |entry: &Entry<'_>| {
            let text = Term { data: entry.annotation, ..entry.term }.text();
            entry.term.part == Part::Annotation && is_name(text.trim_matches(['{', '}']))
        };
        let is_number = |entry: &Entry<'_>| {
            entry.annotation.is_empty()
                && [Part::Number, Part::Symbol(Symbol::TEN)].contains(&entry.term.part)
        };
        let mut all = Magnitude::decimal(digits.into(), tens);
        for entry in rest.entries().filter(|entry| is_number(entry)) {
            all = all.times(&entry.term.size().pow(entry.term.exponent));
        }
        // If the product of all the numbers is too large for one fraction, the parent's numbers stay as separate terms.
        let folded = in_digits(&all);
        rest.retain(|entry| !is_label(entry) && (folded.is_none() || !is_number(entry)));
        let ([above, below], tens) = folded.unwrap_or(([digits.into(), 1], tens));
        let mut unit = Self::new();
        rest.lay_out(&mut unit)?;
        let unless_one = |number: u128| (number != 1).then_some(number).into_iter();
        self.push_plain(Operator::None, Part::Open, "")?;
        self.push_multiple(
            &mut unless_one(above),
            &[(Symbol::TEN, tens)],
            &unit,
            &mut unless_one(below),
        )?;
        if annotations(parent.iter()).any(is_difference) {
            self.push(Term::DIFFERENCE)?;
        }
        self.push_plain(Operator::None, Part::Close, "")
    }
}

/// A factor as a fraction of whole numbers times a power of ten, if they fit.
fn in_digits(factor: &Magnitude) -> Option<([u128; 2], i32)> {
    let tens = factor.two.min(factor.five);
    Some((factor.times_ten_to(tens.checked_neg()?).fraction()?, tens))
}
