//! The type-level algebra behind [`Dimension`](super::Dimension).
//!
//! A dimension is a sorted, sparse list of bases with `typenum` exponents. Every operation is a
//! generic associated type, so it is total: generic code needs no `where` clause, and rustc has
//! little to prove. Nothing here can be named from outside the crate.

pub mod exponent;
pub mod fraction;
pub mod key;
pub mod power;
pub mod refuse;
pub mod terms;
pub mod trie;
