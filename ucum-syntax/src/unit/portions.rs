//! What a ratio is a share of. `mg/g` and `mmol/mol` have one size and no dimension, but only a mixture's molar masses relate them.

use super::{Part, Signs, Terms};
use crate::number::Exponent;
use crate::table::{ATOMS, AtomId, base};

/// Whether a unit has a mass, an amount and a volume: three bits for above the line, and three for below.
#[derive(Clone, Copy, Debug, Default)]
pub struct Portions(u8);

const MASS: u8 = 1;
const AMOUNT: u8 = 2;
const VOLUME: u8 = 4;
/// It is a volume where it is cubed.
const LENGTH: u8 = 8;

static OF_ATOM: [u8; ATOMS.len()] = {
    let (mut all, mut index) = ([0; ATOMS.len()], 0);
    while index < all.len() {
        let (exponents, mut position, mut count) = (AtomId(index as u16).exponents(), 0, 0);
        while position < base::COUNT {
            (count, position) = (count + (exponents[position] != 0) as u8, position + 1);
        }
        all[index] = match (
            count,
            exponents[base::MASS],
            exponents[base::AMOUNT],
            exponents[base::LENGTH],
        ) {
            (1, 1, ..) => MASS,
            (1, _, 1, _) => AMOUNT,
            (1, .., 3) => VOLUME,
            (1, .., 1) => LENGTH,
            _ => 0,
        };
        index += 1;
    }
    all
};

impl Portions {
    pub const NONE: Self = Self(0);

    pub fn of(terms: &Terms) -> Self {
        let (mut portions, mut signs) = (Self::NONE, Signs::default());
        for term in terms.iter() {
            if let (power, Part::Symbol(symbol)) = (signs.power(&term), term.part) {
                portions.add(symbol.atom, power);
            }
        }
        portions
    }

    #[inline]
    pub fn add(&mut self, atom: AtomId, power: Exponent) {
        let (own, power) = (OF_ATOM[usize::from(atom.0)], power.numerator());
        let bits = if power.abs() == 3 { own >> 1 & VOLUME } else { own & 7 };
        self.0 |= if power < 0 { bits << 3 } else { bits };
    }

    #[inline]
    pub fn may_be_volume(atom: AtomId) -> bool {
        OF_ATOM[usize::from(atom.0)] & (VOLUME | LENGTH) != 0
    }

    /// Whether both are shares, but of different things. Either still converts to a plain number, such as `%`.
    #[inline]
    pub fn clash(self, other: Self) -> bool {
        let (ours, theirs) = (self.0 & self.0 >> 3, other.0 & other.0 >> 3);
        ours & theirs == 0 && ours != 0 && theirs != 0
    }
}
