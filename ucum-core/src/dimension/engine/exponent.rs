//! Whole exponents. Addition steps through a table, which rustc does faster than binary arithmetic.

use super::fraction::{Fraction, Mixed, Row, Twelfths};
use super::power::{Count, RootDegree, Sign};
use super::refuse::ExponentOutOfRange;
use super::terms::{Slot, Term, Terms};
use super::trie::{Branch, Node, Unnamed};
use crate::dimension::BaseDimension;
use crate::dimension::face::{Face, Pow};
use typenum::{Equal, Greater, Less};

pub trait Exponent {
    type Next: Exponent;
    type Previous: Exponent;
    type Negated: Exponent;
    type Plus<E: Exponent>: Exponent;
    /// One twelfth more.
    type Nudged: Exponent;
    /// This whole exponent with a fractional part.
    type With<F: Twelfths>: Exponent;
    /// The faces of the exponents between this one and the next.
    type Fractions: Row;
    /// The sign of the whole part, its magnitude, and the twelfths beyond it.
    type Sign: Sign;
    type Wholes: Count;
    type Part: Count;
    /// Puts a term in front of a list. Zero leaves the list alone, which keeps it sparse.
    type Prepend<S: Slot, Rest: Terms>: Terms;
    type Spell<B: BaseDimension, Rest: Face>: Face;
    type Pick<Br: Branch>: Node;
    const TWELFTHS: i16;
}

pub type Sum<A, B> = <A as Exponent>::Plus<B>;

/// A number as a type, for the bounds [`WholePower`] and [`RootDegree`](crate::RootDegree).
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
    type Exponent: Exponent;
}

macro_rules! whole {
    ($ty:ty = $n:literal, $sign:ty, $magnitude:ty, $next:ty, $previous:ty, $negated:ty, $fractions:ty,
     |$e:ident| $plus:ty, |$branch:ident| $pick:ty, |$slot:ident, $rest:ident| $prepend:ty) => {
        impl Exponent for $ty {
            type Next = $next;
            type Previous = $previous;
            type Negated = $negated;
            type Plus<$e: Exponent> = $plus;
            type Nudged = Mixed<Self, typenum::U1>;
            type With<F: Twelfths> = Mixed<Self, F>;
            type Fractions = $fractions;
            type Sign = $sign;
            type Wholes = $magnitude;
            type Part = typenum::U0;
            type Prepend<$slot: Slot, $rest: Terms> = $prepend;
            type Spell<B: BaseDimension, Rest: Face> = Pow<B, $n, Rest>;
            type Pick<$branch: Branch> = $pick;
            const TWELFTHS: i16 = i16::saturating_mul($n, 12);
        }

        #[diagnostic::do_not_recommend]
        impl WholePower for Int<$n> {
            type Exponent = $ty;
        }

        #[diagnostic::do_not_recommend]
        impl<B: BaseDimension, Rest: Face> Face for Pow<B, $n, Rest> {
            type Terms = Term<B::Slot, $ty, Rest::Terms>;
        }
    };
}

ucum_macros::engine_table!(exponents);
