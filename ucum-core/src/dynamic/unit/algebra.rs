//! Products, quotients and powers of units.

use super::Unit;
use crate::dimension::Exponent;
use crate::dynamic::dimension::{fallible_operators, ratio};
use crate::error::{Error, ErrorKind};
use ucum_syntax::grammar::FaultKind;
use ucum_syntax::unit::Combined;

impl Unit {
    /// The product of some units, each to a power.
    pub(crate) fn product(factors: &[(&Self, Exponent)]) -> Result<Self, Error> {
        let mut unit = Self::empty();
        unit.become_product(factors).map(|()| unit)
    }

    /// The same, written into an empty unit, since a unit is slow to move.
    pub(crate) fn become_product(&mut self, factors: &[(&Self, Exponent)]) -> Result<(), Error> {
        let mut special = factors.iter().filter(|factor| factor.0.is_special());
        if let Some((unit, power)) = special.next() {
            let has_dimension =
                |unit: &Self| !unit.is_special() && unit.bases().bases().next().is_some();
            if *power != 1
                || special.next().is_some()
                || factors.iter().any(|factor| has_dimension(factor.0))
            {
                return Err(unit.not_linear());
            }
        }
        self.combine(factors).map_err(Error::without_text)?;
        // A computed quotient of kelvins and microlitres is not suspect, though the written code `K/uL` is.
        self.meaning.may_be_suspect = factors.iter().any(|factor| factor.0.is_suspect());
        Ok(())
    }

    fn combine(&mut self, factors: &[(&Self, Exponent)]) -> Result<(), FaultKind> {
        let mut product = Combined::default();
        for (unit, power) in factors {
            product.multiply(&unit.terms, *power)?;
        }
        product.lay_out(&mut self.terms)?;
        let meanings = factors.iter().map(|(unit, power)| (&unit.meaning, *power));
        if self.meaning.multiply_factors(meanings, &product).is_some() {
            return self.terms.check_limits();
        }
        self.meaning.clear();
        self.meaning.multiply_all(&self.terms)
    }

    #[cold]
    pub(crate) fn not_linear(&self) -> Error {
        let message = format_args!("`{self}` is a special unit, which has no arithmetic");
        Error::new(
            ErrorKind::SpecialUnit,
            &message,
            &"convert to a linear unit first, such as `K` for a temperature",
        )
    }

    fn times(&self, other: &Self) -> Result<Self, Error> {
        Self::product(&[(self, Exponent::ONE), (other, Exponent::ONE)])
    }

    fn over(&self, other: &Self) -> Result<Self, Error> {
        Self::product(&[(self, Exponent::ONE), (other, -Exponent::ONE)])
    }

    /// A whole power.
    ///
    /// ```
    /// assert_eq!("km/h".parse::<ucum_core::Unit>()?.powi(2)?.to_string(), "km2/h2");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// For a special unit, or if the result would pass a limit on its exponents, its symbols or its length.
    pub fn powi(&self, power: i32) -> Result<Self, Error> {
        Self::product(&[(self, ratio(power, 1)?)])
    }

    /// One over this unit.
    ///
    /// # Errors
    ///
    /// For a special unit, or if the result would pass a limit on its exponents, its symbols or its length.
    pub fn recip(&self) -> Result<Self, Error> {
        self.powi(-1)
    }
}

fallible_operators!(Unit: Mul mul times, Div div over);
