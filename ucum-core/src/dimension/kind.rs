//! A kind: a base of its own that remembers the dimension that it stands for.

use super::coherent::{NAMED, SymbolPower};
use super::engine::exponent::{Int, TypeExponent};
use super::engine::power::{Count, Raised};
use super::engine::terms::{BaseKey, Nil, Term as TypeTerm, Terms as TypeTerms};
use super::list::TermList;
use super::pow::HasTerms;
use super::{Dimension, Exponent};
use core::marker::PhantomData;
use ucum_syntax::grammar::FaultKind;
use ucum_syntax::table::base;
use ucum_syntax::unit::{Combined, Operator, Part, Term, Terms};

/// What an open base stands for.
pub trait StandsFor {
    /// The terms that take the place of the base `S` to the power `E`.
    type Plain<S: BaseKey, E: TypeExponent>: TypeTerms;
}

#[doc(hidden)]
pub enum Itself {}

impl StandsFor for Itself {
    type Plain<S: BaseKey, E: TypeExponent> = TypeTerm<S, E, Nil>;
}

#[doc(hidden)]
pub struct KindOf<D>(PhantomData<D>);

/// The whole power, times the twelfth root once for each twelfth that is left.
impl<D: HasTerms> StandsFor for KindOf<D> {
    type Plain<S: BaseKey, E: TypeExponent> = <Raised<D::Terms, E> as TypeTerms>::Times<
        <E::Part as Count>::Raise<<D::Terms as TypeTerms>::Root<Int<12>>>,
    >;
}

/// A kind as constant data.
#[doc(hidden)]
pub struct Kind {
    pub(crate) code: &'static str,
    pub(crate) parts: &'static [KindPart],
    pub(crate) plain: TermList,
}

/// A symbol of a kind's unit, and the annotation on it. Either may be missing.
pub type KindPart = (Option<SymbolPower>, &'static str);

impl Kind {
    pub const fn of<D: Dimension>(code: &'static str, parts: &'static [KindPart]) -> Self {
        Self { code, parts, plain: super::list::<D>() }
    }
}

/// The coherent unit of a dimension that has kinds, as in `Sv/s` or `kg{CO2}/J`.
pub fn unit(list: TermList) -> Result<Terms, FaultKind> {
    let (mut factors, mut combined, mut unit) = (Terms::new(), Combined::default(), Terms::new());
    push_factors(list, &mut factors)?;
    combined.multiply(&factors, Exponent::ONE)?;
    combined.lay_out(&mut unit).map(|()| unit)
}

/// The same unit before like terms are combined.
pub fn push_factors(list: TermList, terms: &mut Terms) -> Result<(), FaultKind> {
    let mut push = |term: Term<'_>, mark: &str| {
        let operator = match terms.count() {
            _ if term.exponent < Exponent::ZERO => Operator::Over,
            0 => Operator::None,
            _ => Operator::Times,
        };
        terms.push(Term { operator, exponent: term.exponent.max(-term.exponent), ..term })?;
        if mark.is_empty() {
            Ok(())
        } else {
            terms.push_plain(Operator::None, Part::Annotation, mark)
        }
    };
    for entry in list.entries() {
        for &(symbol, mark) in entry.kind.map_or(&[][..], |kind| kind.parts) {
            let own = Exponent::whole(symbol.map_or(1, |symbol| symbol.1.into()));
            let power = own.checked_mul(entry.exponent()).unwrap_or_default();
            let exponent = Exponent::whole(power.numerator().signum());
            match symbol {
                Some((symbol, _)) => push(Term::power(Operator::None, symbol, power), mark),
                None => {
                    push(Term { exponent, ..Term::new(Operator::None, Part::Annotation, mark) }, "")
                }
            }?;
        }
    }
    if let Some((symbol, power)) = named_rest(list) {
        push(Term::power(Operator::None, symbol, power.into()), "")?;
    } else {
        for entry in list.entries().filter(|entry| entry.kind.is_none()) {
            push(Term::of_base(Operator::None, &entry.base.0, entry.exponent()), "")?;
        }
    }
    Ok(())
}

/// The one symbol that all the bases beside the kinds make, above or below the line, if there are several.
pub const fn named_rest(list: TermList) -> Option<SymbolPower> {
    let (mut exponents, mut count, mut rest) = ([0; base::COUNT], 0, list);
    while let Some(entry) = rest.0 {
        match (entry.kind, entry.base.0.position()) {
            (Some(_), _) => {}
            (None, Some(position)) if entry.twelfths % 12 == 0 => {
                (exponents[position], count) = ((entry.twelfths / 12) as i8, count + 1)
            }
            (None, _) => return None,
        }
        rest = entry.rest;
    }
    let mut i = 0;
    while count > 1 && list.has_kind() && i < 2 * NAMED.len() {
        let (named, sign, mut rank) = (&NAMED[i / 2], [1, -1][i % 2], 0);
        while rank < base::COUNT && named.exponents[rank] == sign as i8 * exponents[rank] {
            rank += 1;
        }
        if let ([(symbol, 1)], base::COUNT) = (named.unit, rank) {
            return Some((*symbol, sign));
        }
        i += 1;
    }
    None
}
