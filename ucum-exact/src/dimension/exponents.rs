//! The exponent of every base in a dimension.

use super::BaseId;
use crate::FOR_FIRMWARE;
use crate::fault::FaultKind;
use crate::list::List;
use crate::number::{Exponent, Magnitude};
use crate::table::AtomId;
use crate::table::base::{AMOUNT, COUNT, INFORMATION};
use core::hash::{Hash, Hasher};

/// How many bases beyond the fixed ten are held inline. With an allocator a second one goes to the
/// heap, which keeps every unit small.
pub const INLINE_BASES: usize = if cfg!(feature = "alloc") { 1 } else { 4 };

const WHOLE: [u16; COUNT] = [1; COUNT];

/// UCUM's numbers for a mole and for a byte.
const AS_NUMBERS: [(usize, Magnitude); 2] =
    [(AMOUNT, Magnitude::decimal(602_214_076, 15)), (INFORMATION, Magnitude::decimal(8, 0))];

/// The numerators of the fixed bases lie side by side, so that whole exponents add as one vector.
#[derive(Clone, Debug)]
pub struct Exponents<const N: usize = INLINE_BASES> {
    numerators: [i32; COUNT],
    denominators: [u16; COUNT],
    /// The other bases, in order and with no zero exponent.
    open: List<(BaseId, Exponent), N>,
}

impl<const N: usize> Exponents<N> {
    pub const NONE: Self = Self::whole([0; COUNT]);

    #[inline(always)] // With the others that make an empty unit, saves 0.4 kB of stack.
    pub const fn whole(numerators: [i32; COUNT]) -> Self {
        Self { numerators, denominators: WHOLE, open: List::Empty }
    }

    pub fn clear(&mut self) {
        (self.numerators, self.denominators) = ([0; COUNT], WHOLE);
        self.open.truncate(0);
    }

    /// The exponents of the fixed bases, if they are whole and there is no other base.
    #[inline]
    pub fn as_whole(&self) -> Option<&[i32; COUNT]> {
        (self.denominators == WHOLE && self.open.is_empty()).then_some(&self.numerators)
    }

    /// Whether it has none of the fixed ten.
    pub fn has_only_open(&self) -> bool {
        self.numerators == [0; COUNT]
    }

    /// The exponent of one of the fixed ten.
    #[inline]
    pub fn fixed(&self, position: usize) -> Exponent {
        Exponent::from_parts(self.numerators[position], self.denominators[position].into())
    }

    #[inline]
    pub fn open(&self) -> &[(BaseId, Exponent)] {
        &self.open
    }

    pub fn of(&self, base: &BaseId) -> Exponent {
        match base.position() {
            Some(position) => self.fixed(position),
            None => {
                self.open.iter().find(|open| open.0 == *base).map_or(Exponent::ZERO, |open| open.1)
            }
        }
    }

    /// The bases whose exponent is not zero, in order.
    pub fn bases(&self) -> Bases<'_> {
        Bases {
            numerators: &self.numerators,
            denominators: &self.denominators,
            open: &self.open,
            next: 0,
        }
    }

    /// Adds to the exponent of a base.
    #[inline]
    pub fn add(&mut self, base: &BaseId, exponent: Exponent) -> Result<(), FaultKind> {
        let Some(position) = base.position() else { return self.add_open(base, exponent) };
        let sum = self.fixed(position).checked_add(exponent).ok_or(FaultKind::ExponentTooLarge)?;
        self.numerators[position] = sum.numerator();
        self.denominators[position] = sum.denominator() as u16;
        Ok(())
    }

    fn add_open(&mut self, base: &BaseId, exponent: Exponent) -> Result<(), FaultKind> {
        let known = self.open.iter().position(|open| open.0 == *base);
        if exponent == 0 {
            return Ok(());
        } else if known.is_none() {
            self.open.push((*base, Exponent::ZERO))?;
        }
        let open: &mut [(BaseId, Exponent)] = &mut self.open;
        let (last, mut at) = (open.len() - 1, known.unwrap_or(open.len() - 1));
        open[at].1 = open[at].1.checked_add(exponent).ok_or(FaultKind::ExponentTooLarge)?;
        // A base that has cancelled moves to the end, and a new one moves up to its place.
        if open[at].1 == 0 {
            (at..last).for_each(|i| open.swap(i, i + 1));
            self.open.truncate(last);
            return Ok(());
        }
        while at > 0 && open[at - 1].0 > *base {
            open.swap(at - 1, at);
            at -= 1;
        }
        Ok(())
    }

    /// Multiplies in an atom's dimension. A unit is too short for whole exponents to overflow.
    #[inline]
    pub fn multiply_atom(&mut self, atom: AtomId, power: Exponent) -> Result<(), FaultKind> {
        if FOR_FIRMWARE || power.denominator() != 1 || self.denominators != WHOLE {
            return self.multiply_atom_by_bases(atom.exponents(), power);
        }
        let pairs = self.numerators.iter_mut().zip(atom.wide_exponents());
        // The common powers have loops of their own, which vectorize without a multiplication.
        match power.numerator() {
            1 => pairs.for_each(|(sum, exponent)| *sum += exponent),
            -1 => pairs.for_each(|(sum, exponent)| *sum -= exponent),
            power => pairs.for_each(|(sum, exponent)| *sum += exponent * power),
        }
        Ok(())
    }

    fn multiply_atom_by_bases(
        &mut self,
        atom: &[i8; COUNT],
        power: Exponent,
    ) -> Result<(), FaultKind> {
        for (base, &exponent) in BaseId::FIXED.iter().zip(atom) {
            if exponent != 0 {
                self.add(
                    base,
                    Exponent::whole(exponent.into())
                        .checked_mul(power)
                        .ok_or(FaultKind::ExponentTooLarge)?,
                )?;
            }
        }
        Ok(())
    }

    /// Whether it has just these exponents of the fixed bases, and no other base.
    pub fn is(&self, fixed: &[i8; COUNT]) -> bool {
        self.as_whole().is_some_and(|whole| (0..COUNT).all(|i| whole[i] == i32::from(fixed[i])))
    }

    /// Multiplies in a power of another dimension.
    pub fn multiply(&mut self, other: &Self, power: Exponent) -> Result<(), FaultKind> {
        // Whole exponents add as one vector, if none comes near the limit.
        if let (Some(ours), Some(theirs), Some(sign @ (-1 | 1))) =
            (self.as_whole(), other.as_whole(), power.to_integer())
        {
            let (mut sums, mut largest) = (*ours, 0);
            for i in 0..COUNT {
                sums[i] += sign * theirs[i];
                largest |= sums[i].abs();
            }
            if largest < 1 << 19 {
                self.numerators = sums;
                return Ok(());
            }
        }
        for (base, exponent) in other.bases() {
            self.add(base, exponent.checked_mul(power).ok_or(FaultKind::ExponentTooLarge)?)?;
        }
        Ok(())
    }

    /// Whether the two agree in every base but these fixed ones.
    #[inline]
    pub fn agrees_outside(&self, other: &Self, ignored: &[usize]) -> bool {
        (0..COUNT).all(|i| self.fixed(i) == other.fixed(i) || ignored.contains(&i))
            && self.open() == other.open()
    }

    /// By how much its exponent of a fixed base exceeds the other's.
    #[inline]
    pub fn excess(&self, other: &Self, position: usize) -> Exponent {
        self.fixed(position).difference(other.fixed(position))
    }

    /// The size of its coherent unit in the other's, if UCUM calls them commensurable.
    #[inline]
    pub fn bridge(&self, other: &Self) -> Option<Magnitude> {
        if self == other { Some(Magnitude::ONE) } else { self.bridge_by_numbers(other) }
    }

    fn bridge_by_numbers(&self, other: &Self) -> Option<Magnitude> {
        let mut bridge =
            self.agrees_outside(other, &[AMOUNT, INFORMATION]).then_some(Magnitude::ONE)?;
        for (position, number) in &AS_NUMBERS {
            bridge = bridge.times(&number.pow(self.excess(other, *position)));
        }
        Some(bridge)
    }
}

/// Goes through the bases of a dimension. A chain of adapters would be compiled anew for each use.
#[derive(Clone)]
pub struct Bases<'a> {
    numerators: &'a [i32; COUNT],
    denominators: &'a [u16; COUNT],
    open: &'a [(BaseId, Exponent)],
    next: usize,
}

impl<'a> Iterator for Bases<'a> {
    type Item = (&'a BaseId, Exponent);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let at = self.next;
            self.next += 1;
            match self.numerators.get(at) {
                Some(0) => {}
                Some(&numerator) => {
                    return Some((
                        &BaseId::FIXED[at],
                        Exponent::from_parts(numerator, self.denominators[at].into()),
                    ));
                }
                None => return self.open.get(at - COUNT).map(|(base, exponent)| (base, *exponent)),
            }
        }
    }
}

impl<const N: usize> Default for Exponents<N> {
    fn default() -> Self {
        Self::NONE
    }
}

impl<const N: usize> PartialEq for Exponents<N> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        // With no early exit, this is a few vector instructions.
        let same = |i: usize| {
            (self.numerators[i] == other.numerators[i])
                & (self.denominators[i] == other.denominators[i])
        };
        (0..COUNT).fold(true, |all, i| all & same(i)) && self.open() == other.open()
    }
}

impl<const N: usize> Eq for Exponents<N> {}

impl<const N: usize> Hash for Exponents<N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.numerators, self.denominators, self.open()).hash(state);
    }
}
