//! The sorts of atom that the lenient reader's rules speak of.

use super::generated::FAMILIES;
use crate::table::AtomId;

/// An atom may be in several. The generator finds them from its class and its property in UCUM's table.
#[derive(Clone, Copy)]
pub enum Family {
    /// Those that take SI's prefixes by SI's own rules: its base and named units, the litre and a few more.
    Si,
    /// Plain numbers, such as `10*` and `%`.
    Number,
    /// Those of them that are a share of something.
    Fraction,
    Frequency,
    EnergyOrPower,
    /// `l` and `[iU]`, which are `L` and `[IU]` again.
    SecondCode,
    /// The lengths and volumes of the United States, without the kitchen's metric ones.
    American,
    British,
}

impl Family {
    pub fn has(self, atom: AtomId) -> bool {
        FAMILIES[usize::from(atom.0)] >> self as u8 & 1 == 1
    }
}
