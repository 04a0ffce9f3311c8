//! Exponents with a fractional part, in twelfths. Whole exponents never touch this code.

use super::exponent::{Int, Sum, TypeExponent};
use super::power::Count;
use super::refuse::ExponentOutOfRange;
use super::terms::{BaseKey, TypeTerm, TypeTerms};
use super::trie::{Branch, Unnamed};
use crate::dimension::BaseDimension;
pub use crate::dimension::pow::Fraction;
use crate::dimension::pow::{FracPow, IsDimension};
use core::marker::PhantomData;
use typenum::{U1, U2, U3, U4, U5, U6, U7, U8, U9, U10, U11, Unsigned};

/// The whole exponent `W`, plus `F` twelfths.
pub struct Mixed<W, F>(PhantomData<(W, F)>);

impl<W: TypeExponent, F: Twelfths> TypeExponent for Mixed<W, F> {
    type Next = <W::Next as TypeExponent>::With<F>;
    type Previous = <W::Previous as TypeExponent>::With<F>;
    type Negated = <<W::Negated as TypeExponent>::Previous as TypeExponent>::With<F::Complement>;
    // The fraction goes first. After it the sum moves one way, so it cannot overflow and return.
    type Plus<E: TypeExponent> = Sum<W, F::AddTo<E>>;
    type NextTwelfth = F::After<W>;
    type With<G: Twelfths> = G::AddTo<Self>;
    type Fractions = W::Fractions;
    type Sign = W::Sign;
    type Wholes = W::Wholes;
    type Part = F;
    type Prepend<S: BaseKey, Rest: TypeTerms> =
        <W::Fractions as FractionRow>::Keep<TypeTerm<S, Self, Rest>>;
    type AsPow<B: BaseDimension, Rest: IsDimension> = FracPow<B, F::Select<W::Fractions>, Rest>;
    type Pick<Br: Branch> = Unnamed;
    const TWELFTHS: i16 = W::TWELFTHS + F::I16;
}

/// From one to eleven twelfths.
pub trait Twelfths: Count + Unsigned {
    type Complement: Twelfths;
    /// `W` plus one twelfth more than this.
    type After<W: TypeExponent>: TypeExponent;
    /// `E` plus this many twelfths.
    type AddTo<E: TypeExponent>: TypeExponent;
    type Select<R: FractionRow>: InTwelfths;
}

/// Leads from the shown type of a fraction back to its exponent.
pub trait InTwelfths: crate::dimension::pow::Marker {
    type Value: TypeExponent;
}

macro_rules! twelfths {
    ($($f:ident $column:ident: $complement:ty, $after:ty, $before:ty;)*) => {
        /// The shown types of the eleven fractions above a whole exponent.
        pub trait FractionRow {
            $(type $column: InTwelfths;)*
            /// The list, unless such fractions are out of range.
            type Keep<T: TypeTerms>: TypeTerms;
        }

        impl<$($column: InTwelfths),*> FractionRow for ($($column,)*) {
            $(type $column = $column;)*
            type Keep<T: TypeTerms> = T;
        }

        impl FractionRow for ExponentOutOfRange {
            $(type $column = Fraction<1, 12>;)*
            type Keep<T: TypeTerms> = T::Fail<Self>;
        }

        $(impl Twelfths for $f {
            type Complement = $complement;
            type After<W: TypeExponent> = $after;
            type AddTo<E: TypeExponent> = <$before as TypeExponent>::NextTwelfth;
            type Select<R: FractionRow> = R::$column;
        })*
    };
}

type AddTo<F, E> = <F as Twelfths>::AddTo<E>;

twelfths! {
    U1 F1: U11, W::With<U2>, E;
    U2 F2: U10, W::With<U3>, AddTo<U1, E>;
    U3 F3: U9, W::With<U4>, AddTo<U2, E>;
    U4 F4: U8, W::With<U5>, AddTo<U3, E>;
    U5 F5: U7, W::With<U6>, AddTo<U4, E>;
    U6 F6: U6, W::With<U7>, AddTo<U5, E>;
    U7 F7: U5, W::With<U8>, AddTo<U6, E>;
    U8 F8: U4, W::With<U9>, AddTo<U7, E>;
    U9 F9: U3, W::With<U10>, AddTo<U8, E>;
    U10 F10: U2, W::With<U11>, AddTo<U9, E>;
    U11 F11: U1, W::Next, AddTo<U10, E>;
}

/// One trait for each denominator, because rustc compares every two impls of one trait.
macro_rules! denominators {
    ($($denominator:literal $name:ident)*) => {$(
        pub trait $name {
            type Value: TypeExponent;
        }

        impl<const N: i32> InTwelfths for Fraction<N, $denominator> where Int<N>: $name {
            type Value = <Int<N> as $name>::Value;
        }
    )*};
}

denominators!(2 Over2 3 Over3 4 Over4 6 Over6 12 Over12);

ucum_macros::engine_table!(fractions);
