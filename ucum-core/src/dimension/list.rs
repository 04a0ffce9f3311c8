//! A dimension type's terms as constant data, for build-time assertions and for printing.

use super::kind::Kind;
use super::system::SystemTerms;
use super::{Base, Exponent};
use ucum_exact::dimension::{Exponents, KEYS};
use ucum_exact::fault::FaultKind;

pub struct ListEntry {
    pub base: Base,
    pub key: u128,
    pub kind: Option<&'static Kind>,
    pub twelfths: i16,
    pub rest: TermList,
}

impl ListEntry {
    #[inline]
    pub fn exponent(&self) -> Exponent {
        match self.twelfths % 12 {
            0 => Exponent::from(self.twelfths / 12),
            _ => Exponent::new(self.twelfths.into(), 12).unwrap_or_default(),
        }
    }

    #[inline]
    const fn precedes(&self, other: &Self) -> bool {
        let (ours, theirs, mut i) = (&self.base.0.0, &other.base.0.0, 0);
        while i < ours.len() && ours[i] == theirs[i] {
            i += 1;
        }
        if i < ours.len() { ours[i] < theirs[i] } else { self.key < other.key }
    }
}

/// The first of the entries that are in SI, and the terms that are in a unit system.
#[derive(Clone, Copy)]
pub struct TermList(pub Option<&'static ListEntry>, pub Option<&'static SystemTerms>);

impl TermList {
    pub const EMPTY: Self = Self(None, None);

    /// Stops the build where a system's number would pass for one in SI.
    #[track_caller]
    #[inline]
    pub const fn assert_si(self) {
        assert!(
            self.1.is_none(),
            "this quantity is in a unit system, so its number is not in SI; convert it with `to_si` or `to_system`, or use `value_in` and the system's `unit!`"
        );
    }

    #[track_caller]
    #[inline]
    pub const fn assert_equal(self, other: Self) {
        assert!(self.equals(other), "`simplify` cannot change a dimension");
    }

    #[inline]
    pub const fn equals(self, other: Self) -> bool {
        match (self.0, other.0) {
            (Some(a), Some(b)) => {
                a.key == b.key
                    && a.base.0.is(&b.base.0)
                    && a.twelfths == b.twelfths
                    && a.rest.equals(b.rest)
            }
            (None, None) => match (self.1, other.1) {
                (Some(a), Some(b)) => a.system.key == b.system.key && a.terms.equals(b.terms),
                (a, b) => a.is_none() && b.is_none(),
            },
            _ => false,
        }
    }

    /// Whether the lists have two different bases or systems whose types have one key, which a product would merge.
    #[inline]
    pub const fn collides(self, other: Self) -> bool {
        let mut ours = self;
        while let Some(a) = ours.0 {
            let mut theirs = other;
            while let Some(b) = theirs.0 {
                if a.key % KEYS == b.key % KEYS && !(a.key == b.key && a.base.0.is(&b.base.0)) {
                    return true;
                }
                theirs = b.rest;
            }
            ours = a.rest;
        }
        matches!((self.1, other.1), (Some(a), Some(b)) if a.system.key != b.system.key)
    }

    /// Whether it has just these exponents for the bases of these ranks, from 0 on.
    #[inline]
    pub const fn is(self, exponents: &[i8]) -> bool {
        let (mut list, mut unmatched, mut rank) = (self, 0, 0);
        while let Some(entry) = list.0 {
            let rank = entry.base.0.rank();
            if rank >= exponents.len() || exponents[rank] as i16 * 12 != entry.twelfths {
                return false;
            }
            (list, unmatched) = (entry.rest, unmatched - 1);
        }
        while rank < exponents.len() {
            (unmatched, rank) = (unmatched + (exponents[rank] != 0) as i32, rank + 1);
        }
        unmatched == 0 && self.1.is_none()
    }

    /// How many bases that are not among the fixed ten it has at run time, at most.
    #[inline]
    pub const fn open_bases(self) -> usize {
        match self.0 {
            Some(ListEntry { kind: Some(kind), rest, .. }) => {
                kind.plain.open_bases() + rest.open_bases()
            }
            Some(link) => link.base.position().is_none() as usize + link.rest.open_bases(),
            None => 0,
        }
    }

    #[inline]
    pub const fn has_kind(self) -> bool {
        matches!(self.0, Some(link) if link.kind.is_some() || link.rest.has_kind())
    }

    /// The entry that follows another in the order of [`Base`], which unlike the order of keys does not change when a
    /// program is edited.
    #[inline]
    pub const fn after(self, last: Option<&ListEntry>) -> Option<&'static ListEntry> {
        let (mut list, mut next): (Self, Option<&ListEntry>) = (self, None);
        while let Some(entry) = list.0 {
            if !matches!(last, Some(last) if !last.precedes(entry))
                && !matches!(next, Some(next) if next.precedes(entry))
            {
                next = Some(entry);
            }
            list = entry.rest;
        }
        next
    }

    /// Multiplies a power of the dimension that it stands for into `dimension`.
    #[inline]
    pub fn multiply_into(
        self,
        dimension: &mut Exponents,
        power: Exponent,
    ) -> Result<(), FaultKind> {
        let mut list = self;
        while let Some(entry) = list.0 {
            let exponent =
                entry.exponent().checked_mul(power).ok_or(FaultKind::ExponentTooLarge)?;
            match entry.kind {
                Some(kind) => kind.plain.multiply_into(dimension, exponent)?,
                None => dimension.add(&entry.base.0, exponent)?,
            }
            list = entry.rest;
        }
        self.1.map_or(Ok(()), |group| (group.system.multiply_into)(group, dimension, power))
    }

    /// Its entries, in the order of their bases.
    pub fn entries(self) -> ListEntries {
        ListEntries { list: self, last: None }
    }
}

pub struct ListEntries {
    list: TermList,
    last: Option<&'static ListEntry>,
}

impl Iterator for ListEntries {
    type Item = &'static ListEntry;

    fn next(&mut self) -> Option<Self::Item> {
        let entry = self.list.after(self.last)?;
        self.last = Some(entry);
        Some(entry)
    }
}
