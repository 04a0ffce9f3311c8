//! The sorts of atom that the lenient reader's rules speak of.

use crate::table::{ATOMS, Atom, AtomId};

/// An atom may be in several. Each comes from its class or its property in UCUM's table.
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

static FAMILIES: [u8; ATOMS.len()] = column!(ATOMS, |atom| families(atom));

/// One bit for each family.
const fn families(atom: &Atom) -> u8 {
    let (class, property, code) =
        (atom.class.as_bytes(), atom.property.as_bytes(), atom.code.as_bytes());
    let is_customary =
        matches!(class, b"intcust" | b"avoirdupois" | b"us-volumes" | b"brit-volumes")
            || matches!(code, [b'[', b'B', b't', b'u', ..]);
    let is_american =
        matches!(class, b"us-lengths" | b"us-volumes") && !matches!(code, [.., b'_', b'm', b']']);
    (matches!(class, b"base" | b"si") as u8) << Family::Si as u8
        | (matches!(class, b"dimless") as u8) << Family::Number as u8
        | (matches!(property, b"fraction") as u8) << Family::Fraction as u8
        | (matches!(property, b"frequency") as u8) << Family::Frequency as u8
        | (matches!(property, b"energy" | b"power") as u8) << Family::EnergyOrPower as u8
        | (is_customary as u8) << Family::Customary as u8
        | (is_american as u8) << Family::American as u8
        | (matches!(class, b"brit-length" | b"brit-volumes") as u8) << Family::British as u8
}

impl Family {
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn has(self, atom: AtomId) -> bool {
        FAMILIES[usize::from(atom.0)] >> self as u8 & 1 == 1
    }
}
