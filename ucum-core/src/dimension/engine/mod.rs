//! The type-level algebra behind [`Dimension`](super::Dimension).
//!
//! Every operation is a generic associated type, so it is total: generic code needs no `where`
//! clause, and rustc has little to prove. Read `type Times<R>` in an impl as a function of `Self`
//! and `R`, and the impls of one trait as the arms of a `match` on `Self`. Nothing here can be named
//! from outside the crate.
//!
//! # Glossary
//!
//! | Word | Meaning | File |
//! |---|---|---|
//! | base | a dimension that is no product of others: mass, length, `[IU]`, a user's euro | |
//! | key | the type that a base sorts by. Mass is `Digit<0>`, length `Digit<1>` and time `Digit<5>` | `key` |
//! | open base | a base outside the fixed ten. Its key is a tree of digits | `terms` |
//! | kind | an open base that stands for another dimension, as `EquivalentDose` does for J/kg | `../kind` |
//! | exponent | a `typenum` integer such as `P1` or `N2`, from -32 to 32 | `exponent` |
//! | mixed exponent | a whole exponent and some twelfths. `Mixed<N1, U6>` is -1/2 | `fraction` |
//! | term | a key with an exponent | `terms` |
//! | list | the terms of a dimension in the order of their keys, with no zero exponent | `terms` |
//! | group | the terms that are in a unit system. It stands at the end of a list, in the place of `Nil` | `group` |
//! | shown type | what users write and rustc prints for a list: `Force`, or `Pow<Mass, 2>` | `../pow` |
//! | trie | the tree of empty types that leads from a list to its name | `trie` |
//! | refusal | a type with no normal form, whose name rustc then prints as the reason | `refuse` |
//!
//! Each operation goes from shown types to lists, computes, and goes back. The examples write the list
//! `TypeTerm<Digit<0>, P1, TypeTerm<Digit<1>, P1, Nil>>` as `[M 1, L 1]`.
//!
//! # Force times length
//!
//! ```text
//! Force::Terms     = [M 1, L 1, T -2]
//! Length::Terms    = [L 1]
//!
//! Terms::Times merges the two sorted lists. KeyOrder::Merged picks the step from the first keys:
//!   [M 1, L 1, T -2] × [L 1]    M is Less than L     keep M 1, and merge the rest
//!   [L 1, T -2]      × [L 1]    Equal                P1::Plus<P1> is P1::Next, which is P2
//!   [T -2]           × []       one list has ended   keep the other
//!   = [M 1, L 2, T -2]
//!
//! Terms::Named walks the trie, by a base and then by its exponent:
//!   At → AtByM → AtByMP1 → AtByMP1ByL → AtByMP1ByLP2 → AtByMP1ByLP2ByT → AtByMP1ByLP2ByTN2
//! ```
//!
//! That last node's `Name` is `Energy`. Had an exponent come to zero, `Prepend` would have left its
//! term out. A walk that leaves the trie stays at `Unnamed`, and the list is then shown as `Pow`s.
//!
//! # The square root of a volume
//!
//! `TypeTerms::Root` divides each exponent by counting, in `power`. A `Dividing` state takes one piece at a time, and
//! each time that it has taken as many as the divisor, the quotient grows by a piece.
//!
//! ```text
//! Volume::Terms = [L 3], divided by 2
//!   3 whole pieces        the quotient is 1, and 1 is left over
//!   that 1 as 12 twelfths the quotient grows by 6 twelfths, and nothing is left over
//!   = [L Mixed<P1, U6>]
//! ```
//!
//! No name has a mixed exponent, so it is shown as `FracPow<Length, Fraction<3, 2>>`. A fifth root
//! would leave twelfths over, and give the refusal `ExponentNotInTwelfths`.
//!
//! # The tables
//!
//! `engine_table!` writes the rows that would be tedious by hand, from `ucum-macros/src/engine`.
//! Most rows call a `macro_rules!` that stands beside its trait here. This is one row of each:
//!
//! ```text
//! // exponents: its number, sign and size; the next, previous and negated; the fractions above it;
//! // how it adds, which way it goes in the trie, how it joins a list, and what its `Pow` stands for
//! whole!(P2 = 2, Greater, U2, P3, P1, N2, (Fraction<25, 12>, Fraction<13, 6>, …),
//!     |E| <E::Next>::Next, |Br| Br::P2, |S, Rest| Term<S, Self, Rest>,
//!     |B, Rest| <Rest::Terms as Terms>::Insert<B::BaseKey, P2>);
//!
//! // fractions
//! impl Over2 for Int<3> { type Value = Mixed<P1, U6>; }
//!
//! // names
//! named!("The dimension whose…", Velocity, "m/s", Term<Digit<1>, P1, Term<Digit<5>, N1, Nil>>);
//!
//! // trie: the node after [L 1], and its branch for time
//! impl Node for AtByLP1 { type Name<T: Terms> = Length; type By5 = AtByLP1ByT; type By0 = Unnamed; … }
//! impl Branch for AtByLP1ByT { type N1 = AtByLP1ByTN1; type P2 = Unnamed; … }
//! ```

pub mod exponent;
pub mod fraction;
pub mod group;
pub mod key;
pub mod power;
pub mod refuse;
pub mod terms;
pub mod trie;
