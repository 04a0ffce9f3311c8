//! Sets of symbols, which the rules about a unit's neighbours speak of.

use super::{AnyPrefix, Prefixes};
use crate::table::Symbol;

/// Which symbols for bulk amounts a neighbouring unit makes suspect.
#[derive(Clone, Copy, Debug)]
pub enum BulkCase {
    Any,
    Above,
    Below,
    Of(Units),
    Except(Units),
}

/// A set of symbols, each to some power.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Units {
    pub members: &'static [Member],
}

/// The index of an atom, its prefixes, and the size of its exponent if that matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Member(pub u16, pub Prefixes, pub Option<u8>);

impl Units {
    #[inline]
    pub fn has(self, symbol: Symbol, size: i32) -> bool {
        self.members.iter().any(|&Member(atom, prefixes, power)| {
            atom == symbol.atom.0
                && prefixes.has(symbol.prefix.map(AnyPrefix::from))
                && power.is_none_or(|power| size == power.into())
        })
    }
}
