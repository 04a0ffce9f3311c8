//! The sorts of atom that the lenient reader's rules speak of.

use crate::generated::FAMILIES;
use crate::table::AtomId;

/// An atom may be in several. The generator finds them from its class and its property in UCUM's table.
#[derive(Clone, Copy)]
pub enum Family {
    /// SI's base units and its named ones.
    Si,
    /// Plain numbers, such as `10*` and `%`.
    Number,
    /// Those of them that are a share of something.
    Fraction,
    Frequency,
    EnergyOrPower,
    /// The foot, the pound, the gallon, the Btu and their kin.
    Customary,
    /// The lengths and volumes of the United States, without the kitchen's metric ones.
    American,
    British,
}

impl Family {
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn has(self, atom: AtomId) -> bool {
        FAMILIES[usize::from(atom.0)] >> self as u8 & 1 == 1
    }
}
