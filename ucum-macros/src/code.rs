//! The terms of a valid code. `Terms` would limit their number where `alloc` is off.

use ucum_syntax::grammar::{Codes, read_any};
use ucum_syntax::number::Exponent;
use ucum_syntax::unit::{Signs, Term, Terms};

#[derive(Default)]
pub struct Code {
    /// Each term, with its data beside it.
    terms: Vec<(Term<'static>, Vec<u8>)>,
}

impl Code {
    /// The caller has checked the code.
    pub fn read(code: &str) -> Self {
        let mut terms = Vec::new();
        let keep = &mut |Term { operator, part, exponent, data }: Term<'_>| {
            terms.push((Term { operator, part, exponent, data: &[] }, data.to_vec()));
            Ok(())
        };
        read_any(code, Codes::STRICT, None, keep).expect("the code is valid");
        Self { terms }
    }

    pub fn of(terms: &Terms) -> Self {
        let kept = |term: Term<'_>| {
            (
                Term {
                    operator: term.operator,
                    part: term.part,
                    exponent: term.exponent,
                    data: &[],
                },
                term.data.to_vec(),
            )
        };
        Self { terms: terms.iter().map(kept).collect() }
    }

    pub fn terms(&self) -> impl Iterator<Item = Term<'_>> + Clone {
        self.terms.iter().map(|(term, data)| Term { data, ..*term })
    }

    /// Each term, and the power to which it counts in the whole.
    pub fn exponents(&self) -> impl Iterator<Item = (Term<'_>, Exponent)> {
        let mut signs = Signs::default();
        self.terms().map(move |term| (term, signs.power(&term)))
    }

    /// The same for a strict code, whose powers are whole.
    pub fn powers(&self) -> impl Iterator<Item = (Term<'_>, i32)> {
        self.exponents().map(|(term, power)| (term, power.numerator()))
    }
}
