//! How a total operation refuses a result.
//!
//! `Because` has no normal form once its argument is known, so rustc stops and prints the reason's
//! name. An ordinary error type would let two different failures pass for one dimension.

use super::exponent::TypeExponent;
use super::fraction::Twelfths;
use super::terms::{BaseKey, TypeTerms};
use super::trie::{Branch, Unnamed};
use crate::dimension::BaseDimension;
use crate::dimension::pow::IsDimension;

#[doc(hidden)]
pub trait Refuse {
    type Because<Why: Refuse>: TypeTerms;
}

macro_rules! reasons {
    ($($(#[$doc:meta])* $name:ident)*) => {$(
        $(#[$doc])*
        #[derive(Debug)]
        #[non_exhaustive]
        pub enum $name {}

        impl Refuse for $name {
            type Because<Why: Refuse> = Why::Because<Why>;
        }

        /// It passes through arithmetic unchanged, and fails when it is put in a list.
        impl TypeExponent for $name {
            type Next = Self;
            type Previous = Self;
            type Negated = Self;
            type Plus<E: TypeExponent> = Self;
            type NextTwelfth = Self;
            type With<F: Twelfths> = Self;
            type Fractions = ExponentOutOfRange;
            type Sign = typenum::Greater;
            type Wholes = typenum::U0;
            type Part = typenum::U0;
            type Prepend<S: BaseKey, Rest: TypeTerms> = Rest::Fail<Self>;
            type AsPow<B: BaseDimension, Rest: IsDimension> = Rest;
            type Pick<Br: Branch> = Unnamed;
            const TWELFTHS: i16 = 0;
        }
    )*};
}

reasons! {
    /// Named in the compile error for an exponent beyond ±32.
    ExponentOutOfRange
    /// Named in the compile error for a root whose exponent is not a multiple of a twelfth.
    ExponentNotInTwelfths
    /// Named in the compile error for a product or a quotient of quantities in two unit systems.
    ProductOfTwoSystems
}
