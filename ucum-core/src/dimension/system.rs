//! A unit system as constant data, and the sizes of its units.
//!
//! A system has up to ten independent units: its bases, the constants that it takes for 1, and SI's units for the rest. The
//! unit of any dimension is one product of their powers. A type's exponent and a unit's share of a base are both in twelfths,
//! so such a power is in 144ths.
//!
//! Most of this runs only in constants. It is `#[inline]` so that no machine code is made for it.

#![allow(missing_docs, reason = "only `system!` names these")]

use super::Exponent;
use super::list::TermList;
use ucum_exact::dimension::{BaseId, Exponents};
use ucum_exact::fault::FaultKind;
use ucum_exact::number::{Approximation, Magnitude};
use ucum_exact::table::base::COUNT;

pub const PARTS: i32 = 144;

/// A prefix, a symbol or a word, and its power.
pub type NamedPower = (&'static str, &'static str, i32);

pub struct SystemUnit {
    /// How it is printed. A constant that is taken for 1 is left out of every unit, and so has nothing here.
    pub shown: &'static [NamedPower],
    /// Its UCUM code, unless that needs a number.
    pub code: Option<&'static [NamedPower]>,
    /// For each power from -4 to 4, whether that code may be suspect. Other types would refuse it in stored data.
    pub may_be_suspect: [bool; 9],
    pub dimension: [i32; COUNT],
    /// Its size in SI.
    pub size: Magnitude,
    /// The 144th root of that, and its reciprocal.
    pub roots: [Approximation; 2],
    /// Its power in the unit of each fixed base, in twelfths.
    pub shares: [i32; COUNT],
}

impl SystemUnit {
    /// Its power in the unit of these terms, in 144ths.
    #[inline]
    pub const fn power_in(&self, mut terms: TermList) -> i32 {
        let mut power = 0;
        while let Some(entry) = terms.0 {
            if let Some(position) = entry.base.position() {
                power += self.shares[position] * entry.twelfths as i32;
            }
            terms = entry.rest;
        }
        power
    }

    /// The same, but zero for a constant that is taken for 1.
    #[inline]
    pub const fn printed_power_in(&self, terms: TermList) -> i32 {
        if self.shown.is_empty() { 0 } else { self.power_in(terms) }
    }

    #[inline]
    const fn has_code_for(&self, parts: i32) -> bool {
        let place = parts / PARTS + 4;
        self.code.is_some()
            && parts % PARTS == 0
            && 0 <= place
            && place <= 8
            && !self.may_be_suspect[place as usize]
    }

    #[inline]
    const fn raised(&self, parts: i32) -> Approximation {
        self.roots[(parts < 0) as usize].powi(parts.unsigned_abs() as u64)
    }
}

/// A word that a system declares, with the code of its unit.
pub struct SystemWord {
    pub name: &'static str,
    pub code: &'static str,
    pub takes_prefix: bool,
    pub is_alias: bool,
    /// Whether the lenient reader's table has this spelling too.
    pub is_in_table: bool,
}

/// The vocabulary of a system, by which its types read everyday text.
pub struct SystemWords {
    /// The bits of the conventions that it assumes.
    pub conventions: u8,
    pub words: &'static [SystemWord],
}

pub struct SystemUnits {
    pub key: u128,
    pub units: &'static [SystemUnit],
    pub words: SystemWords,
    // The readers reach these two by pointer, so that firmware with no system does not link them.
    pub multiply_into: fn(&SystemTerms, &mut Exponents, Exponent) -> Result<(), FaultKind>,
    pub bridge: fn(&Self, &Exponents, &Exponents) -> Option<Magnitude>,
}

impl SystemUnits {
    pub const fn new(key: u128, units: &'static [SystemUnit], words: SystemWords) -> Self {
        Self { key, units, words, multiply_into: SystemTerms::multiply_into, bridge: Self::bridge }
    }

    /// What a held number is multiplied by to go between two dimensions that this system takes for one. The terms that are in
    /// the system are already in its units, so only those in SI count.
    #[inline]
    pub const fn factor(&self, from: TermList, to: TermList) -> Approximation {
        let (mut factor, mut units) = (Approximation::ONE, self.units);
        while let [unit, rest @ ..] = units {
            (factor, units) =
                (factor.times(unit.raised(unit.power_in(to) - unit.power_in(from))), rest);
        }
        factor
    }

    /// The size of one dimension's SI unit in the other's, if they differ only by the constants that are taken for 1.
    #[inline]
    fn bridge(&self, from: &Exponents, to: &Exponents) -> Option<Magnitude> {
        let (mut rest, mut bridge) = (to.clone(), Magnitude::ONE);
        rest.multiply(from, -Exponent::ONE).ok()?;
        let difference = rest.clone();
        for unit in self.units.iter().filter(|unit| unit.shown.is_empty()) {
            let mut power = Exponent::default();
            for (position, &share) in unit.shares.iter().enumerate() {
                power = power.checked_add(
                    difference.fixed(position).checked_mul(Exponent::new(share, 12)?)?,
                )?;
            }
            rest.multiply(&Exponents::whole(unit.dimension), -power).ok()?;
            bridge = bridge.times(&unit.size.pow(power));
        }
        rest.bases().next().is_none().then_some(bridge)
    }
}

/// The terms of a dimension that are in a system.
pub struct SystemTerms {
    pub system: &'static SystemUnits,
    pub terms: TermList,
}

impl SystemTerms {
    /// The exponent of a fixed base in the unit that is printed, in 144ths.
    #[inline]
    pub const fn exponent(&self, position: usize) -> i32 {
        let (mut sum, mut units) = (0, self.system.units);
        while let [unit, rest @ ..] = units {
            (sum, units) =
                (sum + unit.dimension[position] * unit.printed_power_in(self.terms), rest);
        }
        sum
    }

    #[inline]
    fn multiply_into(&self, dimension: &mut Exponents, power: Exponent) -> Result<(), FaultKind> {
        for position in 0..COUNT {
            let exponent = Exponent::new(self.exponent(position), PARTS)
                .and_then(|own| own.checked_mul(power));
            dimension
                .add(&BaseId::built_in(position), exponent.ok_or(FaultKind::ExponentTooLarge)?)?;
        }
        Ok(())
    }

    /// The size of the unit that is printed, as digits and a power of ten, unless UCUM's symbols can spell that unit.
    ///
    /// UCUM has no powers of a number, so a user's word or a root is stored as a multiple of the SI unit. Its twenty digits
    /// are a thousand times finer than an `f64`.
    #[inline]
    pub const fn decimal(&self) -> Option<(u128, i32)> {
        let (mut size, mut has_code, mut units) = (Approximation::ONE, true, self.system.units);
        while let [unit, rest @ ..] = units {
            let power = unit.printed_power_in(self.terms);
            has_code &= power == 0 || unit.has_code_for(power);
            (size, units) = (size.times(unit.raised(power)), rest);
        }
        if has_code { None } else { Some(size.to_decimal()) }
    }

    /// The size of the unit that is stored, in SI.
    #[inline]
    pub const fn size(&self) -> Magnitude {
        if let Some((digits, tens)) = self.decimal() {
            return Magnitude::decimal(digits, tens);
        }
        let (mut size, mut units) = (Magnitude::ONE, self.system.units);
        while let [unit, rest @ ..] = units {
            (size, units) =
                (size.times(&unit.size.powi(unit.printed_power_in(self.terms) / PARTS)), rest);
        }
        size
    }
}
