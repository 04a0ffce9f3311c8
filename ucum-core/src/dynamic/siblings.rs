//! What a run-time quantity shares with the typed ones, under the same names.

use super::quantity::DynQuantity;
use crate::error::{Error, ErrorKind};
use crate::format;
use core::fmt;

macro_rules! tests {
    ($($name:ident $doc:literal)*) => {$(
        #[doc = $doc]
        #[must_use]
        pub fn $name(&self) -> bool {
            self.value().$name()
        }
    )*};
}

impl DynQuantity {
    tests! {
        is_finite "Whether its number is neither infinite nor NaN."
        is_infinite "Whether its number is infinite."
        is_nan "Whether its number is NaN."
        is_sign_positive "Whether its number has a positive sign."
        is_sign_negative "Whether its number has a negative sign."
    }

    /// Its size, without its sign.
    ///
    /// # Errors
    ///
    /// If its unit is special, as `Cel` and `dB` are, or its number is not finite.
    pub fn abs(&self) -> Result<Self, Error> {
        Ok(Self::new(self.operand()?.abs(), self.unit().clone()))
    }

    /// The lower of two, in its own unit.
    ///
    /// # Errors
    ///
    /// As for [`try_cmp`](Self::try_cmp).
    pub fn min(&self, other: &Self) -> Result<Self, Error> {
        Ok(if self.try_cmp(other)?.is_gt() { other } else { self }.clone())
    }

    /// The higher of two, in its own unit.
    ///
    /// # Errors
    ///
    /// As for [`try_cmp`](Self::try_cmp).
    pub fn max(&self, other: &Self) -> Result<Self, Error> {
        Ok(if self.try_cmp(other)?.is_lt() { other } else { self }.clone())
    }

    /// Itself, or the one of `min` and `max` that it lies beyond.
    ///
    /// # Errors
    ///
    /// As for [`try_cmp`](Self::try_cmp), and if `min` exceeds `max`.
    pub fn clamp(&self, min: &Self, max: &Self) -> Result<Self, Error> {
        if min.try_cmp(max)?.is_gt() {
            return Err(Error::fixed(ErrorKind::Domain, &["`min` exceeds `max`", "swap the two"]));
        }
        self.max(min)?.min(max)
    }
}

impl fmt::LowerExp for DynQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &format::exponential(&self.value()), self.unit())
    }
}
