//! Finds the name of a list of terms, by walking a trie of empty types.

use super::terms::TypeTerms;
use crate::dimension::names;
use crate::dimension::pow::IsDimension;
use core::marker::PhantomData;

macro_rules! trie {
    (bases: $($by:ident)*; exponents: $($exponent:ident)*) => {
        /// The place after some terms. It has a branch for each fixed base.
        pub trait Node {
            /// The shown type of the list `T`, which ends here.
            type Name<T: TypeTerms>: IsDimension;
            $(type $by: Branch;)*
        }

        /// The place after a base. It has a node for each exponent that any name has.
        pub trait Branch {
            type P1: Node;
            $(type $exponent: Node;)*
        }

        impl Node for Unnamed {
            type Name<T: TypeTerms> = T::AsPows;
            $(type $by = Unnamed;)*
        }

        impl Branch for Unnamed {
            type P1 = Unnamed;
            $(type $exponent = Unnamed;)*
        }

        // Open bases sort last, and `Open` picks `Unnamed`, so a walk ends here or leaves.
        impl<B: IsDimension> Node for SingleBase<B> {
            type Name<T: TypeTerms> = B;
            $(type $by = Unnamed;)*
        }

        impl<B: IsDimension> Branch for SingleBase<B> {
            type P1 = Self;
            $(type $exponent = Unnamed;)*
        }
    };
}

/// Where every walk that has left the trie stays.
pub enum Unnamed {}

/// The way to an open base by itself, which is its own name.
pub struct SingleBase<B>(PhantomData<B>);

ucum_macros::engine_table!(trie);
