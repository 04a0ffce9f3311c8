//! The table of readings: what each spelling may mean, and when.
//!
//! A spelling's readings come from three lists. UCUM's own table gives the codes and the names of
//! its atoms. [`Usage`] says which prefixes people really put on each. The *rows* have everything that
//! is not UCUM. The reader, the macros' warnings and the errors' advice all work from these.
//!
//! The last two are written in `generator/src/readings`, at the top of the workspace.

mod family;
#[cfg_attr(ucum_blank, path = "generated/blank.rs")]
mod generated;
mod neighbour_test;
mod source;

pub use crate::usage::{AnyPrefix, BulkCase, Member, Prefixes, Units, Usage};
pub use family::Family;
pub(crate) use generated::{INDEX, RIVALS_IN_CONTEXT, SUSPECT_PREFIXES};
pub use neighbour_test::NeighbourTest;
pub use source::{IndexEntry, Rule, Source};

/// The customs of a field or a country, which settle some spellings that have several readings.
///
/// A `Catalogue` takes them with `assume`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Convention {
    /// Hospitals and their laboratories. Letter case is often lost there, so `MG/DL` is `mg/dL`.
    /// `K/uL` counts thousands, `units` are `[arb'U]`, and `dose` or `WBC` is an annotation.
    Clinical,
    /// The US gallon, quart, pint and fluid ounce, and the short ton.
    UsCustomary,
    /// The imperial gallon, quart, pint and fluid ounce, the long ton and the stone.
    Imperial,
}

/// A set of [`Convention`]s.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Conventions(pub u8);

impl Conventions {
    pub const NONE: Self = Self(0);

    /// Not a custom, but a fact about the caller: it holds a point, so `psig` has a meaning.
    pub const ORIGINS: Self = Self(1 << 7);

    /// Likewise: the caller holds a kind, so `VA` is marked as an apparent power.
    pub const KINDS: Self = Self(1 << 6);

    pub const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether it has any [`Convention`].
    pub const fn has_custom(self) -> bool {
        self.0 & 0x3f != 0
    }

    pub const fn with(self, convention: Convention) -> Self {
        Self(self.0 | 1 << convention as u8)
    }

    pub const fn has(self, convention: Convention) -> bool {
        self.meets(Self::NONE.with(convention))
    }

    pub const fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

/// How likely a reading is. A word takes its reading of the highest rank, if it has just one of that rank.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    /// The reading belongs to a convention that the caller assumes.
    Assumed,
    /// People use it.
    Plain,
    /// It is taken only where the wanted dimension rules out the others.
    Secondary,
    /// Like `Secondary`, for a spelling in another letter case.
    OtherCase,
    /// The reading is a valid prefix and atom that nobody uses. It is chosen only if the atom is a unit of SI.
    /// Otherwise it just makes a weak reading of the same dimension ambiguous.
    Unused,
    /// The reading belongs only to a convention that the caller does not assume.
    Absent,
}
