//! What a unit means, apart from how it is written, and whether two such meanings convert.

use super::dimension::DynDimension;
use crate::dimension::{Base, Exponent};
use crate::error::{Error, ErrorKind};
use core::fmt::Display;
use ucum_syntax::grammar::{Mapping, Resolved};
use ucum_syntax::number::Magnitude;
use ucum_syntax::table::base::{AMOUNT, ANGLE, COUNT, INFORMATION, MASS, TEMPERATURE};
use ucum_syntax::warning::warnings;

/// UCUM's numbers for a mole and for a byte.
const AS_NUMBERS: [(usize, Magnitude); 2] =
    [(AMOUNT, Magnitude::decimal(602_214_076, 15)), (INFORMATION, Magnitude::decimal(8, 0))];

#[derive(Clone)]
pub struct Measure {
    pub scale: Mapping,
    pub dimension: DynDimension,
    /// How much of the exponent of amount comes from equivalents.
    pub equivalents: i32,
    /// Whether an amount of substance is written, even if it cancels.
    pub counts_moles: bool,
}

impl Measure {
    /// Leaves out the arbitrary bases.
    #[inline(always)]
    pub fn of_fixed_bases(resolved: &Resolved) -> Self {
        let Resolved { scale, equivalents, counts_moles, .. } = *resolved;
        Self {
            scale,
            dimension: DynDimension::whole(&resolved.exponents),
            equivalents,
            counts_moles,
        }
    }

    #[inline]
    pub fn from_resolved(resolved: &Resolved) -> Result<Self, Error> {
        Ok(Self {
            dimension: DynDimension::from_resolved(resolved)?,
            ..Self::of_fixed_bases(resolved)
        })
    }

    #[inline]
    pub fn new(dimension: DynDimension, scale: Mapping) -> Self {
        Self { scale, counts_moles: dimension.fixed[AMOUNT] != 0, dimension, equivalents: 0 }
    }

    /// Whether the dimensions agree in every base but these fixed ones.
    #[inline]
    pub fn agrees_outside(&self, other: &Self, ignored: &[usize]) -> bool {
        let (ours, theirs) = (&self.dimension, &other.dimension);
        (0..COUNT).all(|i| ours.fixed[i] == theirs.fixed[i] || ignored.contains(&i))
            && ours.open_terms() == theirs.open_terms()
    }

    /// By how much this dimension's exponent of a fixed base exceeds the other's.
    #[inline]
    pub fn excess(&self, other: &Self, base: usize) -> Exponent {
        self.dimension.fixed[base].difference(other.dimension.fixed[base])
    }

    /// The size of this coherent unit in the other's, if UCUM calls them commensurable.
    #[inline]
    pub fn ucum_bridge(&self, other: &Self) -> Option<Magnitude> {
        if !self.agrees_outside(other, &[AMOUNT, INFORMATION]) {
            return None;
        }
        AS_NUMBERS.iter().try_fold(Magnitude::ONE, |bridge, (base, number)| {
            match self.excess(other, *base) {
                Exponent::ZERO => Some(bridge),
                excess => Some(bridge.times(&number.pow(excess))),
            }
        })
    }

    /// Whether one has mass where the other has amount of substance.
    #[inline]
    pub fn trades_mass_for_amount(&self, other: &Self) -> bool {
        let mass = self.excess(other, MASS);
        self.agrees_outside(other, &[MASS, AMOUNT])
            && mass != 0
            && mass == -self.excess(other, AMOUNT)
    }

    /// The error for two measures that do not convert. `problem` names them, and `codes` are their texts.
    #[cold]
    #[inline]
    pub fn mismatch(&self, other: &Self, codes: [&str; 2], problem: &dyn Display) -> Error {
        let arbitrary = |measure: &Self| {
            measure.dimension.open_terms().iter().any(|term| Base::is_arbitrary(&term.0))
        };
        let mistook = |symbols: &[&str], base: usize| {
            [(codes[0], other), (codes[1], self)]
                .iter()
                .any(|(code, wanted)| symbols.contains(code) && wanted.dimension.fixed[base] != 0)
        };
        let (kind, advice) = match () {
            () if mistook(&["C", "F"], TEMPERATURE) => (
                ErrorKind::Incommensurable,
                "`C` is the coulomb and `F` the farad; write `Cel` or `[degF]`",
            ),
            () if mistook(&["B"], INFORMATION) => {
                (ErrorKind::Incommensurable, "`B` is the bel; a byte is `By`")
            }
            () if self.trades_mass_for_amount(other) => (
                ErrorKind::NeedsSubstance,
                "a molar mass is needed: use `Converter::with_substance`",
            ),
            () if self.agrees_outside(other, &[ANGLE]) => (
                ErrorKind::Incommensurable,
                "angle is a dimension in UCUM: write `rad` or `circ` where it belongs",
            ),
            () if self.ucum_bridge(other).is_some() => (
                ErrorKind::Incommensurable,
                "only `convert` and `Converter` take moles and bits for plain numbers",
            ),
            () if arbitrary(self) || arbitrary(other) => (
                ErrorKind::Incommensurable,
                "an arbitrary unit converts only to the same arbitrary unit",
            ),
            () => (ErrorKind::Incommensurable, "use a unit of the same dimension"),
        };
        let (from, to) = (self.dimension.described(), other.dimension.described());
        let warning = codes.into_iter().flat_map(warnings).next();
        let advice: &dyn Display = warning.as_ref().map_or(&advice, |warning| warning);
        Error::new(kind, &format_args!("{problem}: {from} is not {to}"), advice)
    }
}
