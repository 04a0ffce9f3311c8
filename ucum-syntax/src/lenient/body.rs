//! The terms that one item stands for, before its operator and its exponent are applied.

use super::numbers::UnitNumber;
use super::readings::Reading;
use super::{Own, OwnUnit};
use crate::dimension::BaseId;
use crate::grammar::{Codes, FaultKind, read_any};
use crate::number::Exponent;
use crate::readings::AnyPrefix;
use crate::table::Symbol;
use crate::unit::{Meaning, Operator, Part, Signs, Sink, Term, Terms};

/// It gives its terms as often as it is asked, since a list of them would take a kilobyte of stack.
#[derive(Clone, Copy)]
pub enum Body<'a> {
    Power(Symbol, i32),
    Code(Option<AnyPrefix>, &'static str),
    Own(Option<AnyPrefix>, Own<'a>),
    /// With how it was written.
    Number(UnitNumber, &'a str),
}

impl Body<'_> {
    pub fn each_term(&self, keep: Sink<'_>) -> Result<(), FaultKind> {
        match *self {
            Self::Power(symbol, power) => {
                keep(Term::power(Operator::None, symbol, Exponent::whole(power)))
            }
            Self::Code(prefix, code) => each_of_code(prefix, code, keep),
            Self::Own(prefix, Own::Base(base)) => {
                prefixed(prefix, Term::of_base(Operator::None, &base, Exponent::ONE), keep)
            }
            Self::Own(prefix, Own::Unit(OwnUnit::Code(code)) | Own::Alias(OwnUnit::Code(code))) => {
                each_of_code(prefix, code, keep)
            }
            Self::Own(mut prefix, Own::Unit(OwnUnit::Terms(unit))) => {
                for term in unit.iter() {
                    prefixed(prefix.take(), term, keep)?;
                }
                Ok(())
            }
            Self::Own(_, Own::Alias(OwnUnit::Terms(unit))) => {
                // The unit was read as a whole text, which alone may start with `/`.
                if unit.iter().next().is_some_and(|first| first.operator == Operator::Over) {
                    keep(Term::new(Operator::None, Part::Number, "1"))?;
                }
                unit.iter().try_for_each(keep)
            }
            Self::Number(number, written) => number.each_term(written, keep),
        }
    }
}

fn each_of_code(
    mut prefix: Option<AnyPrefix>,
    code: &str,
    keep: Sink<'_>,
) -> Result<(), FaultKind> {
    let base = |quoted: &str| {
        BaseId::find_built_in(crate::grammar::unquoted(quoted)).ok_or(FaultKind::Unknown)
    };
    let keep = &mut |term: Term<'_>| prefixed(prefix.take(), term, keep);
    read_any(code, Codes::Extended(&base), None, keep).map_err(|fault| fault.kind)
}

/// Gives the first term of a unit. A prefix that UCUM cannot attach to it is written as a factor.
fn prefixed(
    prefix: Option<AnyPrefix>,
    mut term: Term<'_>,
    keep: Sink<'_>,
) -> Result<(), FaultKind> {
    /// 2 to the 10th, 20th, 30th and 40th.
    const BINARY: [&str; 4] = ["1024", "1048576", "1073741824", "1099511627776"];
    match (prefix, &mut term.part) {
        (None, _) => {}
        (Some(prefix), Part::Symbol(symbol))
            if prefix.ucum().is_some() && symbol.prefix.is_none() && symbol.atom.is_metric() =>
        {
            symbol.prefix = prefix.ucum();
        }
        (Some(prefix), _) => {
            keep(match prefix.prefix().powers {
                (twos, 0) => {
                    Term::new(Operator::None, Part::Number, BINARY[twos as usize / 10 - 1])
                }
                (_, tens) => Term::power(Operator::None, Symbol::TEN, Exponent::whole(tens.into())),
            })?;
            term.operator = Operator::Times;
        }
    }
    keep(term)
}

impl Reading {
    pub(super) fn body(&self) -> Body<'static> {
        match self.symbol() {
            Some((symbol, power)) => Body::Power(symbol, power),
            None => Body::Code(self.prefix, self.code()),
        }
    }

    /// Its terms, in a list of their own.
    pub fn terms(&self) -> Result<Terms, FaultKind> {
        let mut terms = Terms::new();
        self.body().each_term(&mut |term| terms.push(term)).map(|()| terms)
    }

    /// Whether the two are the same unit, or neither is one.
    pub fn agrees_with(&self, other: &Self, scratch: &mut Meaning) -> bool {
        let mut ours = Meaning::one();
        scratch.clear();
        match (self.multiply_into(&mut ours), other.multiply_into(scratch)) {
            (Ok(()), Ok(())) => ours.is_same_unit(scratch) && self.raises_last == other.raises_last,
            (ours, theirs) => ours.is_err() && theirs.is_err(),
        }
    }

    fn multiply_into(&self, meaning: &mut Meaning) -> Result<(), FaultKind> {
        let mut signs = Signs::default();
        self.body().each_term(&mut |term| meaning.multiply(&term, signs.power(&term)))?;
        meaning.check_special()
    }
}
