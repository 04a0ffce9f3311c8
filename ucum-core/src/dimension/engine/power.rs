//! Powers by repeated multiplication, and roots by dealing an exponent out in equal shares.

use super::exponent::{Exponent, Sealed, Sum};
use super::fraction::Mixed;
use super::refuse::ExponentNotInTwelfths;
use super::terms::{Nil, Terms};
use core::marker::PhantomData;
use typenum::{B0, B1, Equal, Greater, Less, P1, U1, UInt, UTerm, Z0};

/// Holds for an [`Int`](crate::Int) from 1 to 32. Only code that is generic over a root names it. It is sealed.
#[diagnostic::on_unimplemented(
    message = "the degree of a root must be from 1 to 32",
    label = "out of range"
)]
pub trait RootDegree: Sealed {
    #[doc(hidden)]
    type Exponent: Exponent;
}

/// A `typenum` unsigned integer, as a number of repetitions.
pub trait Count {
    type Raise<T: Terms>: Terms;
    type Repeat<D: Dealing>: Dealing;
}

impl Count for UTerm {
    type Raise<T: Terms> = Nil;
    type Repeat<D: Dealing> = D;
}

impl<U: Count> Count for UInt<U, B0> {
    type Raise<T: Terms> = <U::Raise<T> as Terms>::Times<U::Raise<T>>;
    type Repeat<D: Dealing> = U::Repeat<U::Repeat<D>>;
}

impl<U: Count> Count for UInt<U, B1> {
    type Raise<T: Terms> = T::Times<<Twice<U> as Count>::Raise<T>>;
    type Repeat<D: Dealing> = U::Repeat<U::Repeat<D::Next>>;
}

type Twice<U> = UInt<U, B0>;
type Repeat<C, D> = <C as Count>::Repeat<D>;

/// Deals pieces of size `Piece` to `N` hands. Each hand holds `Share`, and `Left` hands have yet
/// to get a piece in this round.
pub struct Deal<Share, Left, N, Piece>(PhantomData<(Share, Left, N, Piece)>);

pub trait Dealing {
    type Next: Dealing;
    type Share: Exponent;
    /// The pieces of the unfinished round.
    type Spare: Exponent;
}

impl<Share: Exponent, Left: Exponent, N: Exponent, Piece: Exponent> Dealing
    for Deal<Share, Left, N, Piece>
{
    type Next = <<Left::Previous as Exponent>::Sign as Sign>::DealIfZero<
        Deal<Sum<Piece, Share>, N, N, Piece>,
        Deal<Share, Left::Previous, N, Piece>,
    >;
    type Share = Share;
    type Spare = Sum<Left::Negated, N>;
}

/// Deals the whole part first, and then the spare wholes and the fraction as twelfths.
type Wholes<E, N> = Repeat<<E as Exponent>::Wholes, Deal<Z0, N, N, P1>>;
type Fours<D> = Twice<Twice<<<D as Dealing>::Spare as Exponent>::Wholes>>;
type Twelfths<D, Part, N> = Repeat<
    Fours<D>,
    Repeat<Twice<Fours<D>>, Repeat<Part, Deal<<D as Dealing>::Share, N, N, Mixed<Z0, U1>>>>,
>;
type Exact<D> = <<<D as Dealing>::Spare as Exponent>::Sign as Sign>::IfZero<<D as Dealing>::Share>;
type Share<E, N> = Exact<Twelfths<Wholes<E, N>, <E as Exponent>::Part, N>>;

pub type Divided<E, N> = <<E as Exponent>::Sign as Sign>::Divide<E, <N as RootDegree>::Exponent>;
pub type Raised<T, E> = <<E as Exponent>::Sign as Sign>::Raise<T, <E as Exponent>::Wholes>;

/// What depends on the sign of an exponent's whole part.
pub trait Sign {
    type Divide<E: Exponent, N: Exponent>: Exponent;
    type Raise<T: Terms, C: Count>: Terms;
    type DealIfZero<Then: Dealing, Else: Dealing>: Dealing;
    type IfZero<Then: Exponent>: Exponent;
}

impl Sign for Less {
    type Divide<E: Exponent, N: Exponent> = <Share<E::Negated, N> as Exponent>::Negated;
    type Raise<T: Terms, C: Count> = C::Raise<T::Inverse>;
    type DealIfZero<Then: Dealing, Else: Dealing> = Else;
    type IfZero<Then: Exponent> = ExponentNotInTwelfths;
}

impl Sign for Equal {
    type Divide<E: Exponent, N: Exponent> = Share<E, N>;
    type Raise<T: Terms, C: Count> = Nil;
    type DealIfZero<Then: Dealing, Else: Dealing> = Then;
    type IfZero<Then: Exponent> = Then;
}

impl Sign for Greater {
    type Divide<E: Exponent, N: Exponent> = Share<E, N>;
    type Raise<T: Terms, C: Count> = C::Raise<T>;
    type DealIfZero<Then: Dealing, Else: Dealing> = Else;
    type IfZero<Then: Exponent> = ExponentNotInTwelfths;
}
