//! The terms of a valid code. `Terms` would limit their number where `alloc` is off.

use ucum_syntax::grammar::{Codes, read_any};
use ucum_syntax::marks::{annotations, is_difference, is_origin};
use ucum_syntax::number::Exponent;
use ucum_syntax::unit::{Signs, Term, Terms};

#[derive(Default)]
pub struct OwnedTerms {
    /// Each term, with its data beside it.
    terms: Vec<(Term<'static>, Vec<u8>)>,
}

impl OwnedTerms {
    /// The caller has checked the code.
    pub fn read(code: &str) -> Self {
        let mut read = Self::default();
        let keep = &mut |term: Term<'_>| {
            read.push(term);
            Ok(())
        };
        read_any(code, Codes::STRICT, None, keep).expect("the code is valid");
        read
    }

    pub fn of(terms: &Terms) -> Self {
        let mut code = Self::default();
        for term in terms.iter() {
            code.push(term);
        }
        code
    }

    fn push(&mut self, Term { operator, part, exponent, data }: Term<'_>) {
        self.terms.push((Term { operator, part, exponent, data: &[] }, data.to_vec()));
    }

    pub fn terms(&self) -> OwnedTermsIter<'_> {
        OwnedTermsIter(&self.terms)
    }

    /// The marks of origins in it.
    pub fn origins(&self) -> Vec<&str> {
        let mut marks = Vec::new();
        for mark in annotations(self.terms()).filter(|mark| is_origin(mark)) {
            marks.push(mark);
        }
        marks
    }

    pub fn is_difference(&self) -> bool {
        annotations(self.terms()).any(is_difference)
    }

    /// Each term, and the power to which it counts in the whole.
    pub fn exponents(&self) -> impl Iterator<Item = (Term<'_>, Exponent)> {
        let mut signs = Signs::default();
        self.terms().map(move |term| (term, signs.power(&term)))
    }
}

#[derive(Clone)]
pub struct OwnedTermsIter<'a>(&'a [(Term<'static>, Vec<u8>)]);

impl<'a> Iterator for OwnedTermsIter<'a> {
    type Item = Term<'a>;

    fn next(&mut self) -> Option<Term<'a>> {
        let (term, data) = self.0.split_off_first()?;
        Some(Term { data, ..*term })
    }
}
