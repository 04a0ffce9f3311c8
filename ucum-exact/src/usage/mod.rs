//! Which prefixes people really put on each atom.
//!
//! UCUM lets any prefix stand on any metric atom, and nobody means most of the results. So the
//! reader lists what is in use, and refuses any other where the symbol has a second reading. Micro is in use on
//! every atom, since nothing else is written with its sign.

pub mod bulk;
#[cfg_attr(ucum_blank, path = "blank.rs")]
#[rustfmt::skip]
mod generated;
mod prefix;
mod units;

pub use prefix::{AnyPrefix, Prefixes};
pub use units::{BulkCase, Member, Units};

use crate::table::{AtomId, Symbol};
use generated::{USAGE, USAGE_OF_ATOM};

#[derive(Clone, Copy, Debug)]
pub struct Usage {
    pub used: Prefixes,
    /// In use for bulk amounts only. `ML` is a reservoir's megalitre, but not in `ng/ML`.
    pub bulk: Prefixes,
    /// In clinical use, where any letter case stands for it.
    pub clinical: Prefixes,
}

impl Usage {
    #[inline]
    pub fn of(atom: AtomId) -> &'static Self {
        &USAGE[usize::from(USAGE_OF_ATOM[usize::from(atom.0)])]
    }

    /// Whether the prefix is in use whatever words stand beside it.
    #[inline]
    pub fn has(&self, prefix: Option<AnyPrefix>) -> bool {
        self.used.has(prefix) || prefix == Some(AnyPrefix::MICRO)
    }
}

impl Symbol {
    /// Whether its prefix is in use for bulk amounts only.
    #[inline]
    pub fn is_bulk(self) -> bool {
        Usage::of(self.atom).bulk.has(self.prefix.map(AnyPrefix::from))
    }
}
