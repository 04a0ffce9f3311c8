//! Whole exponents. Addition steps through a table, which rustc does faster than binary arithmetic.

use super::fraction::{Fraction, FractionRow, Mixed, Twelfths};
use super::power::{Count, RootDegree, Sign};
use super::refuse::ExponentOutOfRange;
use super::terms::{BaseKey, TypeTerm, TypeTerms};
use super::trie::{Branch, Node, Unnamed};
use crate::dimension::BaseDimension;
use crate::dimension::pow::{IsDimension, Pow};
use typenum::{Equal, Greater, Less};

pub trait TypeExponent {
    type Next: TypeExponent;
    type Previous: TypeExponent;
    type Negated: TypeExponent;
    type Plus<E: TypeExponent>: TypeExponent;
    /// One twelfth more.
    type NextTwelfth: TypeExponent;
    /// This whole exponent with a fractional part.
    type With<F: Twelfths>: TypeExponent;
    /// The shown types of the exponents between this one and the next.
    type Fractions: FractionRow;
    /// The sign of the whole part, its magnitude, and the twelfths beyond it.
    type Sign: Sign;
    type Wholes: Count;
    type Part: Count;
    /// Puts a term in front of a list. Zero leaves the list alone, which keeps it sparse.
    type Prepend<S: BaseKey, Rest: TypeTerms>: TypeTerms;
    type AsPow<B: BaseDimension, Rest: IsDimension>: IsDimension;
    type Pick<Br: Branch>: Node;
    const TWELFTHS: i16;
}

pub type Sum<A, B> = <A as TypeExponent>::Plus<B>;

/// A number as a type, for the bounds [`WholePower`] and [`RootDegree`](crate::bounds::RootDegree).
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Int<const N: i32> {}

pub trait Sealed {}

impl<const N: i32> Sealed for Int<N> {}

/// Holds for an [`Int`] from -32 to 32. Only code that is generic over a power names it. It is sealed.
#[diagnostic::on_unimplemented(
    message = "a power must be a whole number from -32 to 32",
    label = "out of range"
)]
pub trait WholePower: Sealed {
    #[doc(hidden)]
    type Value: TypeExponent;
}

macro_rules! whole {
    ($ty:ty = $n:literal, $sign:ty, $magnitude:ty, $next:ty, $previous:ty, $negated:ty, $fractions:ty,
     |$e:ident| $plus:ty, |$branch:ident| $pick:ty, |$key:ident, $rest:ident| $prepend:ty, |$base:ident, $tail:ident| $pow:ty) => {
        impl TypeExponent for $ty {
            type Next = $next;
            type Previous = $previous;
            type Negated = $negated;
            type Plus<$e: TypeExponent> = $plus;
            type NextTwelfth = Mixed<Self, typenum::U1>;
            type With<F: Twelfths> = Mixed<Self, F>;
            type Fractions = $fractions;
            type Sign = $sign;
            type Wholes = $magnitude;
            type Part = typenum::U0;
            type Prepend<$key: BaseKey, $rest: TypeTerms> = $prepend;
            type AsPow<B: BaseDimension, Rest: IsDimension> = Pow<B, $n, Rest>;
            type Pick<$branch: Branch> = $pick;
            const TWELFTHS: i16 = i16::saturating_mul($n, 12);
        }

        #[diagnostic::do_not_recommend]
        impl WholePower for Int<$n> {
            type Value = $ty;
        }

        #[diagnostic::do_not_recommend]
        impl<$base: BaseDimension, $tail: IsDimension> IsDimension for Pow<$base, $n, $tail> {
            type Terms = $pow;
            type Inverse = <Self::Terms as TypeTerms>::Inverse;
            type Bel = crate::dimension::bel::NoBel;
        }
    };
}

ucum_macros::engine_table!(exponents);
