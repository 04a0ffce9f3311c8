//! Rational powers of run-time quantities, which need the elementary functions.

use super::dimension::{fraction, ratio};
use super::quantity::DynQuantity;
use super::unit::Unit;
use crate::convert::Route;
use crate::dimension::Exponent;
use crate::error::{Error, ErrorKind};
use crate::typed::quantity::math::root;
use ucum_exact::number::Magnitude;
use ucum_syntax::unit::{Combined, Mapping, Part};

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
    ///
    /// # Errors
    ///
    /// For a special unit, for an even root of a negative number, or if an exponent or the result is out of range.
    pub fn pow(&self, power: Exponent) -> Result<Self, Error> {
        let value = self.operand()?;
        if value < 0.0 && power.denominator() % 2 == 0 {
            return Err(Error::new(
                ErrorKind::Domain,
                &"a negative quantity has no even root",
                &"take its magnitude first",
            ));
        }
        self.unit().check_factor()?;
        let mut raised = Combined::default();
        raised.multiply(&self.unit().terms, power).map_err(Error::without_text)?;
        let whole = raised.entries().all(|entry| {
            entry.term.part == Part::Annotation || entry.term.exponent.denominator() == 1
        });
        let (value, unit) = if whole {
            (value, Unit::build(|terms| raised.lay_out(terms))?)
        } else {
            let route =
                Route::new(&self.unit().meaning.mapping, &Mapping::COHERENT, &Magnitude::ONE)?;
            (route.apply_float(value)?, self.dimension().pow(power)?.coherent_unit()?)
        };
        Self::raised(root(value, power.denominator()), power.numerator(), unit)
    }

    /// The power `numerator / denominator`.
    ///
    /// ```
    /// assert_eq!("16 m4".parse::<ucum_core::DynQuantity>()?.pow_ratio(1, 2)?.to_string(), "4 m2");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the denominator is zero, or as for [`pow`](Self::pow).
    pub fn pow_ratio(&self, numerator: i32, denominator: i32) -> Result<Self, Error> {
        self.pow(ratio(numerator, denominator)?)
    }

    /// A power that is a small fraction, as [`Exponent::from_f64`] finds it.
    ///
    /// # Errors
    ///
    /// If `power` is no small fraction, or as for [`pow`](Self::pow).
    pub fn powf(&self, power: f64) -> Result<Self, Error> {
        self.pow(fraction(power)?)
    }

    /// The square root.
    ///
    /// ```
    /// assert_eq!("9 cm2".parse::<ucum_core::DynQuantity>()?.sqrt()?.to_string(), "3 cm");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// For a special unit, for an even root of a negative number, or if an exponent or the result is out of range.
    pub fn sqrt(&self) -> Result<Self, Error> {
        self.pow_ratio(1, 2)
    }

    /// The cube root.
    ///
    /// # Errors
    ///
    /// For a special unit, or if an exponent is out of range.
    pub fn cbrt(&self) -> Result<Self, Error> {
        self.pow_ratio(1, 3)
    }
}
