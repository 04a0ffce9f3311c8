//! `num-rational`'s fractions, which keep a quantity exact.

use crate::number::{Number, Value};
use crate::typed::quantity::Quantity;
use crate::typed::scaled::factor::{PI, PrimePowers};
use crate::typed::scaled::scale::LinearScale;
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{CheckedDiv, CheckedMul, FromPrimitive};

impl<T> Value for Ratio<T> {}

macro_rules! numbers {
    ($($integer:ty)*) => {$(
        /// A constant becomes the simple fraction whose float it is, so 0.1 becomes 1/10. One that has no such fraction in
        /// this width panics, as an overflow of the fraction's own arithmetic does.
        impl Number for Ratio<$integer> {
            #[track_caller]
            fn from_f64(value: f64) -> Self {
                let fraction = Self::approximate_float(value).filter(|near| *near.numer() as f64 / *near.denom() as f64 == value);
                fraction.expect("this constant does not fit the fraction's integers")
            }
        }
    )*};
}
numbers!(i32 i64 i128 isize);

impl<D: crate::Dimension, T: Clone + Integer + CheckedMul + FromPrimitive> Quantity<D, Ratio<T>> {
    /// A quantity from a fraction in any unit, exactly. It is `None` if the integers overflow, or the unit's size has π in it.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let gap = Quantity::from_fraction::<scale!("[in_i]")>((3, 8).into()).unwrap();
    /// assert_eq!(gap.fraction_in::<scale!("mm")>(), Some((381, 40).into()));
    /// ```
    pub fn from_fraction<S: LinearScale<Dimension = D>>(number: Ratio<T>) -> Option<Self> {
        number.checked_mul(&size(S::DATA.powers)?).map(Self::holding)
    }

    /// Its exact number in any unit. It is `None` where [`from_fraction`](Self::from_fraction) would be.
    pub fn fraction_in<S: LinearScale<Dimension = D>>(&self) -> Option<Ratio<T>> {
        self.value.checked_div(&size(S::DATA.powers)?)
    }
}

fn size<T: Clone + Integer + CheckedMul + FromPrimitive>(
    mut powers: PrimePowers,
) -> Option<Ratio<T>> {
    let mut size: Ratio<T> = T::one().into();
    while let Some(&(prime, power, rest)) = powers.0 {
        let prime: Ratio<T> = T::from_u64(prime).filter(|_| prime != PI)?.into();
        for _ in 0..power.unsigned_abs() {
            size = if power > 0 { size.checked_mul(&prime)? } else { size.checked_div(&prime)? };
        }
        powers = rest;
    }
    Some(size)
}
