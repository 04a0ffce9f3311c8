//! Rational powers of run-time quantities, which need the elementary functions.

use super::dimension::{fraction, ratio};
use super::quantity::DynQuantity;
use super::unit::Unit;
use super::unit::components::Components;
use crate::dimension::Exponent;
use crate::error::{Error, ErrorKind};
use crate::typed::quantity::math::root;

impl DynQuantity {
    /// A rational power. The unit is kept if its exponents stay whole, as from `km2` to `km`.
    /// Otherwise the result is in the coherent unit.
    ///
    /// ```
    /// # use ucum_core::DynQuantity;
    /// assert_eq!("9 km2".parse::<DynQuantity>()?.sqrt()?.to_string(), "3 km");
    /// assert_eq!("4 hm".parse::<DynQuantity>()?.sqrt()?.to_string(), "20 m^(1/2)");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    #[inline]
    pub fn pow(&self, power: Exponent) -> Result<Self, Error> {
        let (value, code) = (self.operand()?, self.unit().stored_code()?);
        if value < 0.0 && power.denominator() % 2 == 0 {
            return Err(Error::new(
                ErrorKind::Domain,
                &"a negative quantity has no even root",
                &"take its magnitude first",
            ));
        }
        let whole = Components::of(&[(code.as_str(), power)])?
            .iter()
            .all(|part| part.stem.is_empty() || part.power.denominator() == 1);
        let (value, unit) = match whole {
            true => (value, self.unit().product(power, None)?),
            false => (
                self.value_in(&Unit::coherent(self.dimension()))?,
                self.unit().bases().pow(power)?.coherent_unit()?,
            ),
        };
        Self::raised(root(value, power.denominator()), power.numerator(), unit)
    }

    /// The power `numerator / denominator`.
    #[inline]
    pub fn pow_ratio(&self, numerator: i32, denominator: i32) -> Result<Self, Error> {
        self.pow(ratio(numerator, denominator)?)
    }

    /// A power that is a small fraction, as [`Exponent::from_f64`] finds it.
    #[inline]
    pub fn powf(&self, power: f64) -> Result<Self, Error> {
        self.pow(fraction(power)?)
    }

    /// The square root.
    #[inline]
    pub fn sqrt(&self) -> Result<Self, Error> {
        self.pow_ratio(1, 2)
    }

    /// The cube root.
    #[inline]
    pub fn cbrt(&self) -> Result<Self, Error> {
        self.pow_ratio(1, 3)
    }
}
