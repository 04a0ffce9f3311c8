//! A unit as a list of terms, and what such a list means.
//!
//! Every reader gives [`Terms`], and every writer takes them. `mg/(24.h)` is five terms: `mg`,
//! `/(`, `24`, `.h` and `)`. Their [`Meaning`] is a factor and a dimension. To multiply units,
//! like terms are [`Combined`] and laid out anew.

mod combined;
mod definition;
mod mapping;
mod meaning;
mod portions;
mod term;
mod terms;

pub use combined::{Combined, Entry, MAX_SYMBOLS};
pub use mapping::Mapping;
pub use meaning::{Meaning, StrictMeaning};
pub use portions::Portions;
pub use term::{Operator, Part, Signs, Sink, Term, exponent_text};
pub use terms::Terms;
