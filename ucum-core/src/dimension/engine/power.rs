//! Powers by repeated multiplication, and roots by dividing an exponent one piece at a time.

use super::exponent::{Int, Sealed, Sum, TypeExponent};
use super::fraction::Mixed;
use super::refuse::ExponentNotInTwelfths;
use super::terms::{Nil, TypeTerms};
use core::marker::PhantomData;
use typenum::{B0, B1, Equal, Greater, Less, P1, U1, UInt, UTerm, Z0};

/// Holds for an [`Int`](crate::engine::Int) from 1 to 32. Only code that is generic over a root names it. It is sealed.
#[diagnostic::on_unimplemented(
    message = "the degree of a root must be from 1 to 32",
    label = "out of range"
)]
pub trait RootDegree: Sealed {
    #[doc(hidden)]
    type Value: TypeExponent;
}

/// A `typenum` unsigned integer, as a number of repetitions.
pub trait Count {
    type Raise<T: TypeTerms>: TypeTerms;
    /// The twelfth root of `T` to this power. For zero it takes no root, which `T` may lack.
    type RaiseRoot<T: TypeTerms>: TypeTerms;
    type Repeat<D: Division>: Division;
}

impl Count for UTerm {
    type Raise<T: TypeTerms> = Nil;
    type RaiseRoot<T: TypeTerms> = Nil;
    type Repeat<D: Division> = D;
}

impl<U: Count> Count for UInt<U, B0> {
    type Raise<T: TypeTerms> = <U::Raise<T> as TypeTerms>::Times<U::Raise<T>>;
    type RaiseRoot<T: TypeTerms> = Self::Raise<T::Root<Int<12>>>;
    type Repeat<D: Division> = U::Repeat<U::Repeat<D>>;
}

impl<U: Count> Count for UInt<U, B1> {
    type Raise<T: TypeTerms> = T::Times<<Twice<U> as Count>::Raise<T>>;
    type RaiseRoot<T: TypeTerms> = Self::Raise<T::Root<Int<12>>>;
    type Repeat<D: Division> = U::Repeat<U::Repeat<D::Next>>;
}

type Twice<U> = UInt<U, B0>;
type Repeat<C, D> = <C as Count>::Repeat<D>;

/// A division by `N` that has counted some pieces of size `Piece`. The quotient so far is `Share`,
/// and it grows by one piece after `Left` more.
pub struct Dividing<Share, Left, N, Piece>(PhantomData<(Share, Left, N, Piece)>);

pub trait Division {
    type Next: Division;
    type Share: TypeExponent;
    /// The pieces that were counted since the quotient last grew.
    type Leftover: TypeExponent;
}

impl<Share: TypeExponent, Left: TypeExponent, N: TypeExponent, Piece: TypeExponent> Division
    for Dividing<Share, Left, N, Piece>
{
    type Next = <<Left::Previous as TypeExponent>::Sign as Sign>::StepIfZero<
        Dividing<Sum<Piece, Share>, N, N, Piece>,
        Dividing<Share, Left::Previous, N, Piece>,
    >;
    type Share = Share;
    type Leftover = Sum<Left::Negated, N>;
}

/// Divides the whole part first, and then what is left of it and the fraction, as twelfths.
type Wholes<E, N> = Repeat<<E as TypeExponent>::Wholes, Dividing<Z0, N, N, P1>>;
type Fours<D> = Twice<Twice<<<D as Division>::Leftover as TypeExponent>::Wholes>>;
type TwelfthsOf<D, Part, N> = Repeat<
    Fours<D>,
    Repeat<Twice<Fours<D>>, Repeat<Part, Dividing<<D as Division>::Share, N, N, Mixed<Z0, U1>>>>,
>;
type ExactQuotient<D> =
    <<<D as Division>::Leftover as TypeExponent>::Sign as Sign>::IfZero<<D as Division>::Share>;
type Share<E, N> = ExactQuotient<TwelfthsOf<Wholes<E, N>, <E as TypeExponent>::Part, N>>;

pub type Divided<E, N> = <<E as TypeExponent>::Sign as Sign>::Divide<E, <N as RootDegree>::Value>;
pub type Raised<T, E> = <<E as TypeExponent>::Sign as Sign>::Raise<T, <E as TypeExponent>::Wholes>;
/// The whole power, times the twelfth root once for each twelfth that is left.
pub type RaisedInTwelfths<T, E> =
    <Raised<T, E> as TypeTerms>::Times<<<E as TypeExponent>::Part as Count>::RaiseRoot<T>>;

/// What depends on the sign of an exponent's whole part.
pub trait Sign {
    type Divide<E: TypeExponent, N: TypeExponent>: TypeExponent;
    type Raise<T: TypeTerms, C: Count>: TypeTerms;
    type StepIfZero<Then: Division, Else: Division>: Division;
    type IfZero<Then: TypeExponent>: TypeExponent;
}

impl Sign for Less {
    type Divide<E: TypeExponent, N: TypeExponent> = <Share<E::Negated, N> as TypeExponent>::Negated;
    type Raise<T: TypeTerms, C: Count> = C::Raise<T::Inverse>;
    type StepIfZero<Then: Division, Else: Division> = Else;
    type IfZero<Then: TypeExponent> = ExponentNotInTwelfths;
}

impl Sign for Equal {
    type Divide<E: TypeExponent, N: TypeExponent> = Share<E, N>;
    type Raise<T: TypeTerms, C: Count> = Nil;
    type StepIfZero<Then: Division, Else: Division> = Then;
    type IfZero<Then: TypeExponent> = Then;
}

impl Sign for Greater {
    type Divide<E: TypeExponent, N: TypeExponent> = Share<E, N>;
    type Raise<T: TypeTerms, C: Count> = C::Raise<T>;
    type StepIfZero<Then: Division, Else: Division> = Else;
    type IfZero<Then: TypeExponent> = ExponentNotInTwelfths;
}
