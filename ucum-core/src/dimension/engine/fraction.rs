//! Exponents with a fractional part, in twelfths. Whole exponents never touch this code.

use super::exponent::{Exponent, Int, Sum};
use super::power::Count;
use super::refuse::ExponentOutOfRange;
use super::terms::{Slot, Term, Terms};
use super::trie::{Branch, Unnamed};
use crate::dimension::BaseDimension;
pub use crate::dimension::face::Fraction;
use crate::dimension::face::{Face, FracPow};
use core::marker::PhantomData;
use typenum::{U1, U2, U3, U4, U5, U6, U7, U8, U9, U10, U11, Unsigned};

/// The whole exponent `W`, plus `F` twelfths.
pub struct Mixed<W, F>(PhantomData<(W, F)>);

impl<W: Exponent, F: Twelfths> Exponent for Mixed<W, F> {
    type Next = <W::Next as Exponent>::With<F>;
    type Previous = <W::Previous as Exponent>::With<F>;
    type Negated = <<W::Negated as Exponent>::Previous as Exponent>::With<F::Complement>;
    // The fraction goes first. After it the sum moves one way, so it cannot overflow and return.
    type Plus<E: Exponent> = Sum<W, F::Nudge<E>>;
    type Nudged = F::After<W>;
    type With<G: Twelfths> = G::Nudge<Self>;
    type Fractions = W::Fractions;
    type Sign = W::Sign;
    type Wholes = W::Wholes;
    type Part = F;
    type Prepend<S: Slot, Rest: Terms> = <W::Fractions as Row>::Keep<Term<S, Self, Rest>>;
    type Spell<B: BaseDimension, Rest: Face> = FracPow<B, F::Select<W::Fractions>, Rest>;
    type Pick<Br: Branch> = Unnamed;
    const TWELFTHS: i16 = W::TWELFTHS + F::I16;
}

/// From one to eleven twelfths.
pub trait Twelfths: Count + Unsigned {
    type Complement: Twelfths;
    /// `W` plus one twelfth more than this.
    type After<W: Exponent>: Exponent;
    /// `E` plus this many twelfths.
    type Nudge<E: Exponent>: Exponent;
    type Select<R: Row>: InTwelfths;
}

/// Leads from the face of a fraction back to its exponent.
pub trait InTwelfths: crate::dimension::face::Marker {
    type Exponent: Exponent;
}

macro_rules! twelfths {
    ($($f:ident $column:ident: $complement:ty, $after:ty, $before:ty;)*) => {
        /// The faces of the eleven fractions above a whole exponent.
        pub trait Row {
            $(type $column: InTwelfths;)*
            /// The list, unless such fractions are out of range.
            type Keep<T: Terms>: Terms;
        }

        impl<$($column: InTwelfths),*> Row for ($($column,)*) {
            $(type $column = $column;)*
            type Keep<T: Terms> = T;
        }

        impl Row for ExponentOutOfRange {
            $(type $column = Fraction<1, 12>;)*
            type Keep<T: Terms> = T::Fail<Self>;
        }

        $(impl Twelfths for $f {
            type Complement = $complement;
            type After<W: Exponent> = $after;
            type Nudge<E: Exponent> = <$before as Exponent>::Nudged;
            type Select<R: Row> = R::$column;
        })*
    };
}

type Nudge<F, E> = <F as Twelfths>::Nudge<E>;

twelfths! {
    U1 F1: U11, W::With<U2>, E;
    U2 F2: U10, W::With<U3>, Nudge<U1, E>;
    U3 F3: U9, W::With<U4>, Nudge<U2, E>;
    U4 F4: U8, W::With<U5>, Nudge<U3, E>;
    U5 F5: U7, W::With<U6>, Nudge<U4, E>;
    U6 F6: U6, W::With<U7>, Nudge<U5, E>;
    U7 F7: U5, W::With<U8>, Nudge<U6, E>;
    U8 F8: U4, W::With<U9>, Nudge<U7, E>;
    U9 F9: U3, W::With<U10>, Nudge<U8, E>;
    U10 F10: U2, W::With<U11>, Nudge<U9, E>;
    U11 F11: U1, W::Next, Nudge<U10, E>;
}

/// One trait for each denominator, because rustc compares every two impls of one trait.
macro_rules! denominators {
    ($($denominator:literal $name:ident)*) => {$(
        pub trait $name {
            type Exponent: Exponent;
        }

        impl<const N: i32> InTwelfths for Fraction<N, $denominator> where Int<N>: $name {
            type Exponent = <Int<N> as $name>::Exponent;
        }
    )*};
}

denominators!(2 Over2 3 Over3 4 Over4 6 Over6 12 Over12);

ucum_macros::engine_table!(fractions);
