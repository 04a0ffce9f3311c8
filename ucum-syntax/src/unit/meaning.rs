//! What a unit means, apart from how it is written.

use super::{Combined, Mapping, Operator, Part, Portions, Signs, Term, Terms};
use crate::FOR_FIRMWARE;
use crate::dimension::{BaseId, Exponents, INLINE_BASES};
use crate::fault::FaultKind;
use crate::marks::{is_mark, is_of_a_kind};
use crate::number::Exponent;
use crate::suspect::{may_be_suspect, may_count_cells, names_a_turn};
use crate::table::{ARBITRARY_BASES, AtomId, AtomKind, Symbol, base};
use crate::term::number;

#[derive(Clone, Debug)]
pub struct Meaning<const N: usize = INLINE_BASES> {
    pub mapping: Mapping,
    pub dimension: Exponents<N>,
    /// How much of the exponent of amount comes from equivalents.
    pub equivalents: i32,
    /// Whether an amount of substance is written, even if it cancels.
    pub counts_moles: bool,
    /// Whether its terms may be [suspect](crate::suspect). It is false for a unit that the library itself has put
    /// together.
    pub may_be_suspect: bool,
    /// Whether its terms may have a [mark](crate::marks) other than `eq`. With neither of these, a unit is judged without its terms.
    pub may_be_marked: bool,
    /// Whether one of those marks is a count, such as `osm`, which does not even convert to a unit without marks.
    pub may_be_count: bool,
    pub portions: Portions,
    /// Whether the last symbol would be suspect if a volume divided it.
    may_count_cells: bool,
}

/// A meaning with room for every strict code, even without an allocator.
pub type StrictMeaning =
    Meaning<{ if cfg!(feature = "alloc") { INLINE_BASES } else { ARBITRARY_BASES } }>;

impl<const N: usize> Meaning<N> {
    const ONE: Self = Self::of(Exponents::NONE);

    #[inline(always)] // With the others that make an empty unit, saves 0.4 kB of stack.
    const fn of(dimension: Exponents<N>) -> Self {
        Self {
            mapping: Mapping::COHERENT,
            dimension,
            equivalents: 0,
            counts_moles: false,
            may_be_suspect: false,
            may_be_marked: false,
            may_be_count: false,
            portions: Portions::NONE,
            may_count_cells: false,
        }
    }

    /// The meaning of the unit 1. Copying a constant also copies its unused room, but needs no temporary on the stack.
    #[inline(always)] // With the others that make an empty unit, saves 0.4 kB of stack.
    pub fn one() -> Self {
        if FOR_FIRMWARE && N <= INLINE_BASES {
            Self::ONE
        } else {
            Self::of(Exponents::whole([0; base::COUNT]))
        }
    }

    /// Makes it 1 again.
    pub fn clear(&mut self) {
        (self.mapping, self.equivalents, self.counts_moles) = (Mapping::COHERENT, 0, false);
        (self.may_be_suspect, self.may_be_marked, self.portions) = (false, false, Portions::NONE);
        (self.may_be_count, self.may_count_cells) = (false, false);
        self.dimension.clear();
    }

    #[inline]
    pub fn may_have_any_mark(&self) -> bool {
        self.may_be_marked || self.equivalents != 0
    }

    /// Whether the two have one factor, scale and dimension.
    pub fn is_same_unit(&self, other: &Self) -> bool {
        self.dimension == other.dimension && self.mapping.is_close_to(&other.mapping)
    }

    /// Multiplies in all the terms of a unit that was put together, and checks its limits.
    pub fn multiply_all(&mut self, terms: &Terms) -> Result<(), FaultKind> {
        terms.check_limits()?;
        let mut signs = Signs::default();
        for term in terms.iter() {
            self.multiply(&term, signs.power(&term))?;
        }
        self.check_special()
    }

    /// Multiplies in one term. Every reader and every product works out a unit's meaning through this function.
    // Inlining this saves a tenth of the time of `parse`.
    #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
    pub fn multiply(&mut self, term: &Term<'_>, power: Exponent) -> Result<(), FaultKind> {
        match term.part {
            Part::Symbol(symbol) => self.multiply_symbol(symbol, term.exponent, power),
            Part::Number | Part::Base => self.multiply_other(term, power),
            Part::Annotation => {
                self.note_annotation(term.data);
                Ok(())
            }
            _ => Ok(()),
        }
    }

    // Inlining this saves 6% of the time of `convert`.
    #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
    fn multiply_symbol(
        &mut self,
        symbol: Symbol,
        written: Exponent,
        power: Exponent,
    ) -> Result<(), FaultKind> {
        let atom = symbol.atom;
        self.dimension.multiply_atom(atom, power)?;
        self.may_be_suspect |= may_be_suspect(symbol, written == 1 && power == 1)
            || written.numerator() == 0
            || (self.may_count_cells && power.numerator() < 0 && Portions::may_be_volume(atom));
        self.may_count_cells = may_count_cells(symbol);
        if is_of_a_kind(atom) {
            self.note_kind(atom, power);
        }
        self.portions.add(atom, power);
        if let Some(prefix) = symbol.prefix {
            self.mapping.factor.multiply(&prefix.prefix().factor(), power);
        }
        match atom.kind() {
            AtomKind::Plain => {}
            kind @ (AtomKind::Moles | AtomKind::Equivalents) => self.count(kind, power),
            AtomKind::Special(_) => {
                let alone = self.mapping.special.replace(symbol.atom).is_none();
                let plain = alone && written == 1 && power == 1;
                return if plain { Ok(()) } else { Err(FaultKind::SpecialAlgebra) };
            }
            AtomKind::Arbitrary(index) => {
                return self.multiply_arbitrary(index, power);
            }
        }
        self.mapping.factor.multiply(&atom.factor(), power);
        Ok(())
    }

    fn note_kind(&mut self, atom: AtomId, power: Exponent) {
        // `equivalents` already says all about a whole power of `eq`.
        if atom.kind() != AtomKind::Equivalents || power.to_integer().is_none() {
            self.may_be_marked = true;
            self.may_be_count |= atom.exponents()[base::AMOUNT] != 0;
        }
    }

    fn note_annotation(&mut self, annotation: &[u8]) {
        self.may_be_marked |= is_mark(annotation);
        self.may_be_suspect |= names_a_turn(annotation);
    }

    fn multiply_arbitrary(&mut self, index: u8, power: Exponent) -> Result<(), FaultKind> {
        self.dimension.add(&BaseId::built_in(base::COUNT + usize::from(index)), power)
    }

    fn multiply_other(&mut self, term: &Term<'_>, power: Exponent) -> Result<(), FaultKind> {
        match term.base() {
            Some(base) => return self.dimension.add(&base, power),
            None => self.mapping.factor.multiply(&number(term.data)?, power),
        }
        self.may_be_suspect |= term.operator == Operator::Times;
        Ok(())
    }

    /// Notes an atom that counts moles or equivalents.
    #[inline]
    fn count(&mut self, kind: AtomKind, power: Exponent) {
        self.counts_moles |= matches!(kind, AtomKind::Moles | AtomKind::Equivalents);
        if kind == AtomKind::Equivalents {
            self.equivalents += power.to_integer().unwrap_or(0);
        }
    }

    /// Refuses a special atom that is multiplied by more than a plain number.
    #[inline]
    pub fn check_special(&self) -> Result<(), FaultKind> {
        match self.mapping.special {
            Some(atom) if !self.dimension.is(atom.exponents()) => Err(FaultKind::SpecialAlgebra),
            _ => Ok(()),
        }
    }
}

impl Meaning {
    /// Becomes the meaning of `product`, from those of its factors, which is quicker than from its terms.
    ///
    /// It is `None` unless they are linear and everything stays exact. The terms may then still be exact, if
    /// what was not has cancelled.
    pub fn multiply_factors<'a>(
        &mut self,
        factors: impl Iterator<Item = (&'a Self, Exponent)>,
        product: &Combined<'_>,
    ) -> Option<()> {
        for (factor, power) in factors {
            let whole = power.to_integer().filter(|_| factor.mapping.special.is_none())?;
            self.mapping.factor = self.mapping.factor.times(&factor.mapping.factor.powi(whole));
            self.dimension.multiply(&factor.dimension, power).ok()?;
            self.may_be_marked |= factor.may_be_marked;
            self.may_be_count |= factor.may_be_count;
        }
        for entry in product.entries() {
            if let Part::Symbol(symbol) = entry.term.part {
                self.count(symbol.atom.kind(), entry.term.exponent);
                self.portions.add(symbol.atom, entry.term.exponent);
            }
        }
        self.mapping.factor.exact.then_some(())
    }
}
