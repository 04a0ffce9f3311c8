//! The factor of a scale as a type: a sorted list of powers of ten, of π and of primes.
//!
//! It shares its keys with the dimension engine. Its exponents need a wider range and are rarely
//! generic, so it adds them with `typenum`'s operators.

use crate::dimension::engine::exponent::Int;
use crate::dimension::engine::key::{Digit, Key, Pair};
use crate::dimension::pow::Marker;
use core::marker::PhantomData;
use core::ops::{Add, Neg};
use typenum::{Equal, Greater, Less, Negate, Sum, Z0};

/// How rustc prints a scale's factor: `Base` to the power `N`, times `Rest`. Write
/// [`scale!`](crate::scale) instead.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Factor<Base, const N: i32, Rest = Unscaled>(PhantomData<(Base, Rest)>);

markers! {
    Unscaled "How rustc prints the factor 1."
    Ten "How rustc prints 10 in a [`Factor`]."
    Pi "How rustc prints π in a [`Factor`]."
}

/// How rustc prints a prime in a [`Factor`], digit by digit: `Prime<1, 2, 7>` is 127.
// No prime ends in 0, so the zeros that fill the rest are not ambiguous.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
#[rustfmt::skip]
pub struct Prime<
    const A: u8, const B: u8 = 0, const C: u8 = 0, const D: u8 = 0, const E: u8 = 0, const F: u8 = 0,
    const G: u8 = 0, const H: u8 = 0, const I: u8 = 0, const J: u8 = 0, const K: u8 = 0, const L: u8 = 0,
> {}

/// The number that stands for π in [`PrimePowers`].
pub const PI: u64 = 0;

pub trait Radix: Marker {
    type Key: Key;
    const VALUE: u64;
}

type Four<const A: u8, const B: u8, const C: u8, const D: u8> =
    Pair<Pair<Digit<A>, Digit<B>>, Pair<Digit<C>, Digit<D>>>;

#[rustfmt::skip]
impl<
    const A: u8, const B: u8, const C: u8, const D: u8, const E: u8, const F: u8,
    const G: u8, const H: u8, const I: u8, const J: u8, const K: u8, const L: u8,
> Radix for Prime<A, B, C, D, E, F, G, H, I, J, K, L>
where
    Four<A, B, C, D>: Key, Four<E, F, G, H>: Key, Four<I, J, K, L>: Key,
{
    type Key = Pair<Four<A, B, C, D>, Pair<Four<E, F, G, H>, Four<I, J, K, L>>>;
    const VALUE: u64 = from_digits(&[A, B, C, D, E, F, G, H, I, J, K, L]);
}

#[inline]
const fn from_digits(digits: &[u8]) -> u64 {
    match digits {
        [] => 0,
        [before @ .., 0] => from_digits(before),
        _ => {
            let (mut value, mut i) = (0, 0);
            while i < digits.len() {
                (value, i) = (value * 10 + digits[i] as u64, i + 1);
            }
            value
        }
    }
}

// These two take the keys of numbers that are not prime.
impl Radix for Ten {
    type Key = <Prime<1> as Radix>::Key;
    const VALUE: u64 = 10;
}

impl Radix for Pi {
    type Key = <Prime<4> as Radix>::Key;
    const VALUE: u64 = PI;
}

/// A factor as constant data: a radix, its power and the rest.
#[derive(Clone, Copy)]
pub struct PrimePowers(pub Option<&'static (u64, i32, PrimePowers)>);

pub trait Factors: Marker {
    const POWERS: PrimePowers;
}

impl Factors for Unscaled {
    const POWERS: PrimePowers = PrimePowers(None);
}

impl<B: Radix, const N: i32, Rest: Factors> Factors for Factor<B, N, Rest> {
    const POWERS: PrimePowers = PrimePowers(Some(&(B::VALUE, N, Rest::POWERS)));
}

/// Leads from a power's number to its `typenum` type.
pub trait PowerNumber {
    type Typenum;
}

/// Leads back, and puts the power in front of a list unless it is zero.
pub trait Prepend {
    type List<B: Radix, Rest: Factors>: Factors;
}

impl Prepend for Z0 {
    type List<B: Radix, Rest: Factors> = Rest;
}

macro_rules! power {
    ($ty:ty = $n:literal) => {
        impl PowerNumber for Int<$n> {
            type Typenum = $ty;
        }

        impl Prepend for $ty {
            type List<B: Radix, Rest: Factors> = Factor<B, $n, Rest>;
        }
    };
}

ucum_macros::engine_table!(powers);

type Typenum<const N: i32> = <Int<N> as PowerNumber>::Typenum;

pub trait Invert {
    type Output: Factors;
}

impl Invert for Unscaled {
    type Output = Self;
}

impl<B: Radix, const N: i32, Rest: Invert> Invert for Factor<B, N, Rest>
where
    Int<N>: PowerNumber<Typenum: Neg<Output: Prepend>>,
{
    type Output = <Negate<Typenum<N>> as Prepend>::List<B, Rest::Output>;
}

pub trait Times<R> {
    type Output: Factors;
}

impl<R: Factors> Times<R> for Unscaled {
    type Output = R;
}

impl<B: Radix, const N: i32, Rest: Factors> Times<Unscaled> for Factor<B, N, Rest> {
    type Output = Self;
}

type RadixOrder<B, C> = <<B as Radix>::Key as Key>::Order<<C as Radix>::Key>;

impl<B: Radix, const N: i32, L, C: Radix, const M: i32, R> Times<Factor<C, M, R>>
    for Factor<B, N, L>
where
    RadixOrder<B, C>: MergeFactors<Self, Factor<C, M, R>>,
{
    type Output = <RadixOrder<B, C> as MergeFactors<Self, Factor<C, M, R>>>::Output;
}

/// The product of two lists whose first radixes compare as `Self`.
pub trait MergeFactors<Left, Right> {
    type Output: Factors;
}

impl<B: Radix, const N: i32, L: Times<Right>, Right> MergeFactors<Factor<B, N, L>, Right> for Less {
    type Output = Factor<B, N, L::Output>;
}

impl<Left: Times<R>, C: Radix, const M: i32, R> MergeFactors<Left, Factor<C, M, R>> for Greater {
    type Output = Factor<C, M, Left::Output>;
}

impl<B: Radix, const N: i32, L: Times<R>, const M: i32, R>
    MergeFactors<Factor<B, N, L>, Factor<B, M, R>> for Equal
where
    Int<M>: PowerNumber,
    Int<N>: PowerNumber<Typenum: Add<Typenum<M>, Output: Prepend>>,
{
    type Output = <Sum<Typenum<N>, Typenum<M>> as Prepend>::List<B, L::Output>;
}

impl PowerNumber for Int<0> {
    type Typenum = Z0;
}

/// The factor `F` times a power of `B`, which may be zero.
pub type WithPower<F, B, const N: i32> =
    <F as Times<<Typenum<N> as Prepend>::List<B, Unscaled>>>::Output;
