//! A kind: a base of its own that remembers the dimension that it stands for.

use super::Dimension;
use super::coherent::{NAMED, SymbolPower};
use super::engine::exponent::TypeExponent;
use super::engine::power::RaisedInTwelfths;
use super::engine::terms::{BaseKey, Nil, TypeTerm, TypeTerms};
use super::list::TermList;
use super::pow::IsDimension;
use core::marker::PhantomData;
use ucum_exact::table::base;

/// What an open base stands for.
pub trait StandsFor {
    /// The terms that take the place of the base `S` to the power `E`.
    type Plain<S: BaseKey, E: TypeExponent>: TypeTerms;
    /// `Rest`, times what is left of that power without its angles.
    type UnlessAngle<S: BaseKey, E: TypeExponent, Rest: TypeTerms>: TypeTerms;
}

#[doc(hidden)]
pub enum Itself {}

impl StandsFor for Itself {
    type Plain<S: BaseKey, E: TypeExponent> = TypeTerm<S, E, Nil>;
    type UnlessAngle<S: BaseKey, E: TypeExponent, Rest: TypeTerms> = TypeTerm<S, E, Rest>;
}

#[doc(hidden)]
pub struct KindOf<D>(PhantomData<D>);

impl<D: IsDimension> StandsFor for KindOf<D> {
    type Plain<S: BaseKey, E: TypeExponent> = RaisedInTwelfths<D::Terms, E>;
    type UnlessAngle<S: BaseKey, E: TypeExponent, Rest: TypeTerms> = TypeTerm<S, E, Rest>;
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

/// The one symbol that all the bases beside the kinds make, above or below the line, if there are several.
#[inline]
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
    while count > 1 && list.has_kind() && list.1.is_none() && i < 2 * NAMED.len() {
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
