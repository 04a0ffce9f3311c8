//! A key that tells apart the units that a substance makes different.

use super::Unit;

/// A [`Unit`] as the key of a map, from [`Unit::key`].
///
/// Two keys are equal if their units convert alike for every [`Substance`](crate::Substance).
///
/// ```
/// let (equivalents, moles): (ucum_core::Unit, ucum_core::Unit) = ("meq/L".parse()?, "mmol/L".parse()?);
/// assert!(equivalents == moles && equivalents.key() != moles.key());
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct UnitKey {
    unit: Unit,
    equivalents: i32,
    counts_moles: bool,
}

impl Unit {
    /// A key that is finer than `==`.
    ///
    /// UCUM takes an equivalent for a mole, so `meq/L == mmol/L`. For calcium one is half the
    /// other. In the same way `mg/g == mmol/mol`, though one is a share of the mass and the other
    /// of the particles. Their keys differ, so use this to look up a
    /// [`Converter::with_substance`](crate::Converter::with_substance).
    ///
    /// ```
    /// # use ucum_core::Unit;
    /// let [equivalents, moles, same]: [Unit; 3] = ["meq/L".parse()?, "mmol/L".parse()?, "umol/mL".parse()?];
    /// assert_eq!(equivalents, moles);
    /// assert_ne!(equivalents.key(), moles.key());
    /// assert_eq!(moles.key(), same.key());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn key(&self) -> UnitKey {
        let (equivalents, counts_moles) = (self.meaning.equivalents, self.meaning.counts_moles);
        UnitKey { unit: self.clone(), equivalents, counts_moles }
    }
}
