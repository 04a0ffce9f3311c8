//! A unit as a list of terms, and what such a list means.
//!
//! Every reader gives [`Terms`], and every writer takes them. `mg/(24.h)` is five terms: `mg`,
//! `/(`, `24`, `.h` and `)`. Their [`Meaning`] is a factor and a dimension. To multiply units,
//! like terms are [`Combined`] and laid out anew.

mod combined;
mod definition;
mod meaning;
mod portions;
mod terms;

pub use crate::mapping::Mapping;
pub use crate::term::{Entry, Operator, Part, Signs, Sink, Term, exponent_text};
pub use combined::Combined;
pub use meaning::{Meaning, StrictMeaning};
pub use portions::Portions;
pub use terms::Terms;
