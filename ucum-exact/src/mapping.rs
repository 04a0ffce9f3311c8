//! How a unit's numbers map to those of the coherent unit of its dimension.

use crate::number::Magnitude;
use crate::table::{AtomId, AtomKind, Function};

#[derive(Clone, Copy, Debug)]
pub struct Mapping {
    /// A linear unit's size, or the scale factor on a special atom.
    pub factor: Magnitude,
    pub special: Option<AtomId>,
}

impl Mapping {
    pub const COHERENT: Self = Self::linear(Magnitude::ONE);

    pub const fn linear(factor: Magnitude) -> Self {
        Self { factor, special: None }
    }

    #[inline]
    pub fn function(&self) -> Option<Function> {
        match self.special?.kind() {
            AtomKind::Special(function) => Some(function),
            _ => None,
        }
    }

    /// The size of the proper unit: of the unit itself, unless it is special.
    #[inline]
    pub fn proper(&self) -> Magnitude {
        self.special.map_or(self.factor, AtomId::factor)
    }

    /// Like `==`, but it needs no big numbers. See [`Magnitude::is_close_to`].
    #[inline]
    pub fn is_close_to(&self, other: &Self) -> bool {
        let has_same_scale = self.special == other.special
            || (self.function() == other.function() && self.proper().is(&other.proper()));
        has_same_scale && self.factor.is_close_to(&other.factor)
    }

    /// Whether this is a temperature scale whose zero is not absolute zero.
    pub fn has_offset(&self) -> bool {
        self.function().is_some_and(|function| function.zero() != 0)
    }

    /// For a linear unit or a temperature scale: the size of one step, and its [`Function::zero`].
    #[inline]
    pub fn affine(&self) -> Option<(Magnitude, i32)> {
        match self.function().map(Function::zero) {
            None => Some((self.factor, 0)),
            Some(0) => None,
            Some(zero) => Some((self.factor.times(&self.proper()), zero)),
        }
    }
}

impl PartialEq for Mapping {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.is_close_to(other) && self.factor == other.factor
    }
}
