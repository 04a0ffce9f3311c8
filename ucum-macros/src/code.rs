//! The terms of a valid code. `Terms` would limit their number where `alloc` is off.

use ucum_syntax::grammar::{Codes, read};
use ucum_syntax::number::Exponent;
use ucum_syntax::unit::{Signs, StrictMeaning, Term};

pub struct Code {
    /// Each term, with its data beside it.
    terms: Vec<(Term<'static>, Vec<u8>)>,
}

impl Code {
    /// The caller has checked the code.
    pub fn read(code: &str) -> Self {
        let (mut meaning, mut terms) = (StrictMeaning::one(), Vec::new());
        let keep = |Term { operator, part, exponent, data }: Term<'_>| {
            terms.push((Term { operator, part, exponent, data: &[] }, data.to_vec()));
            Ok(())
        };
        read(code, Codes::STRICT, &mut meaning, keep).expect("the code is valid");
        Self { terms }
    }

    pub fn terms(&self) -> impl Iterator<Item = Term<'_>> + Clone {
        self.terms.iter().map(|(term, data)| Term { data, ..*term })
    }

    /// Each term, and the power to which it counts in the whole.
    pub fn powers(&self) -> impl Iterator<Item = (Term<'_>, i32)> {
        let mut signs = Signs::default();
        self.terms().map(move |term| (term, Exponent::numerator(signs.power(&term))))
    }
}
