//! The terms of a dimension whose bases are not among the fixed ten.

use crate::dimension::{Base, Exponent};
use crate::error::Error;

type Term = (Base, Exponent);

/// How many terms are held without an allocator. With one, a second term goes to the heap, which
/// keeps every `Unit` small.
pub const INLINE: usize = if cfg!(feature = "alloc") { 1 } else { 4 };

/// Sorted by base, with no zero exponent.
#[derive(Clone, Default)]
pub enum OpenTerms {
    #[default]
    None,
    Inline(u8, [Term; INLINE]),
    #[cfg(feature = "alloc")]
    Heap(alloc::vec::Vec<Term>),
}

impl OpenTerms {
    #[inline]
    pub fn as_slice(&self) -> &[Term] {
        match self {
            Self::None => &[],
            Self::Inline(length, terms) => &terms[..usize::from(*length)],
            #[cfg(feature = "alloc")]
            Self::Heap(terms) => terms,
        }
    }

    /// Adds to a base's exponent.
    #[inline]
    pub fn add(&mut self, base: Base, exponent: Exponent) -> Result<(), Error> {
        let terms = self.as_slice();
        let (before, sum, after) = match terms.binary_search_by_key(&base, |term| term.0) {
            Ok(at) => (
                &terms[..at],
                terms[at].1.checked_add(exponent).ok_or_else(Error::exponent_limit)?,
                &terms[at + 1..],
            ),
            Err(at) => (&terms[..at], exponent, &terms[at..]),
        };
        let changed = (sum != 0).then_some((base, sum));
        let length = before.len() + usize::from(changed.is_some()) + after.len();
        let merged = before.iter().copied().chain(changed).chain(after.iter().copied());
        *self = match length {
            0 => Self::None,
            1..=INLINE => {
                let mut terms = [(base, sum); INLINE];
                terms.iter_mut().zip(merged).for_each(|(slot, term)| *slot = term);
                Self::Inline(length as u8, terms)
            }
            #[cfg(feature = "alloc")]
            _ => Self::Heap(merged.collect()),
            #[cfg(not(feature = "alloc"))]
            _ => {
                let message = "the dimension has more than four arbitrary or added bases";
                return Err(Error::new(
                    crate::ErrorKind::Limit,
                    &message,
                    &"turn on the feature `alloc`",
                ));
            }
        };
        Ok(())
    }
}

impl PartialEq for OpenTerms {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.as_slice() == other.as_slice()
    }
}

impl Eq for OpenTerms {}

impl core::hash::Hash for OpenTerms {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.as_slice().hash(state);
    }
}
