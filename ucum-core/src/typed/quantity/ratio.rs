//! What only a plain ratio has, since its number is the same in every system of units.

use super::Quantity;
use super::steps::{floor, truncated};
use crate::dimension::names::Dimensionless;
use crate::number::{Float, Number, Real, whole_power};
use core::iter::Product;
use core::ops::{AddAssign, DivAssign, MulAssign, SubAssign};

impl<V: Copy> Quantity<Dimensionless, V> {
    /// Its bare number.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!((unit!(1.5 "m") / unit!(50 "cm")).value(), 3.0);
    /// ```
    #[inline]
    pub const fn value(&self) -> V {
        self.value
    }
}

impl<V: Number> Quantity<Dimensionless, V> {
    /// A whole power that is known only at run time. For any other dimension the power must be known to the
    /// type, as in [`powi`](Self::powi).
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let years: i32 = "3".parse().unwrap();
    /// assert_eq!(unit!(50 "%").pown(years), 0.125);
    /// ```
    #[inline]
    #[must_use]
    pub fn pown(self, power: i32) -> V {
        whole_power(self.value, power.into())
    }
}

macro_rules! roundings {
    ($($name:ident |$x:ident| $rounded:expr, $doc:literal;)*) => {
        impl<V: Float> Quantity<Dimensionless, V> {$(
            #[doc = $doc]
            #[inline]
            #[must_use]
            pub fn $name(self) -> V {
                let $x = self.value.widened();
                V::from_f64(if $x.is_finite() { $rounded.copysign($x) } else { $x })
            }
        )*}
    };
}

roundings! {
    floor |x| floor(x), "The greatest whole number that is not above it. This is the float's own: for how many steps fit a length, [`floor_to_step`](Self::floor_to_step) forgives the last bit.";
    ceil |x| floor(-x), "The least whole number that is not below it.";
    round |x| truncated(x + 0.5f64.next_down().copysign(x)), "The nearest whole number. A tie goes away from zero.";
    trunc |x| truncated(x), "Its whole part.";
}

impl<V: Float> Quantity<Dimensionless, V> {
    /// What is left without its whole part.
    #[inline]
    #[must_use]
    pub fn fract(self) -> V {
        self.value - self.trunc()
    }
}

#[diagnostic::on_unimplemented(
    message = "this function takes a plain ratio, and this is a `{D}`",
    label = "expected `Quantity<Dimensionless>`",
    note = "the formula is wrong by `{D}`: look for a factor that is missing or extra, such as `BOLTZMANN` where an energy for each mole needs `MOLAR_GAS`",
    note = "only where a formula is defined in a unit, divide by that unit, as in `(pressure / unit!(1 \"bar\")).ln()`"
)]
pub trait IsRatio<D> {}

#[diagnostic::do_not_recommend]
impl IsRatio<Dimensionless> for () {}

/// These are the functions that empirical formulas put units into. They exist for every dimension, so that the
/// error can say what to do. A bound on `D` itself would keep it from being inferred.
macro_rules! functions {
    ($($name:ident $doc:literal)*) => {
        impl<D, V: Real> Quantity<D, V> {$(
            #[doc = $doc]
            #[inline]
            #[must_use]
            pub fn $name(self) -> V where (): IsRatio<D> {
                self.value.$name()
            }
        )*}
    };
}

functions! {
    exp "e to the power of a plain ratio."
    ln "The natural logarithm of a plain ratio."
    log2 "The logarithm of a plain ratio, to base 2."
    log10 "The logarithm of a plain ratio, to base 10."
}

#[diagnostic::on_unimplemented(
    message = "`powf` takes a plain ratio, and this is a `{D}`",
    label = "its type must know the power",
    note = "write a fraction as `pow_ratio::<5, 3>()`, and a whole power as `powi::<2>()`",
    note = "for any other power, divide by a reference first, as in `(density / reference).powf(gamma)`"
)]
pub trait HasAnyPower<D> {}

#[diagnostic::do_not_recommend]
impl HasAnyPower<Dimensionless> for () {}

impl<D, V: Real> Quantity<D, V> {
    /// Any power of a plain ratio. For any other dimension, use [`pow_ratio`](Self::pow_ratio).
    #[inline]
    #[must_use]
    pub fn powf(self, power: V) -> V
    where
        (): HasAnyPower<D>,
    {
        self.value.powf(power)
    }
}

impl<V: Number> Product for Quantity<Dimensionless, V> {
    fn product<I: Iterator<Item = Self>>(items: I) -> Self {
        Self::holding(items.fold(V::from_f64(1.0), |product, item| product * item.value))
    }
}

impl<'a, V: Number> Product<&'a Self> for Quantity<Dimensionless, V> {
    fn product<I: Iterator<Item = &'a Self>>(items: I) -> Self {
        items.copied().product()
    }
}

macro_rules! into_floats {
    ($($op:ident $method:ident)*) => { $(into_floats!(@ $op $method f32 f64);)* };
    (@ $op:ident $method:ident $($float:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl $op<Quantity<Dimensionless, $float>> for $float {
            #[inline]
            fn $method(&mut self, ratio: Quantity<Dimensionless, $float>) {
                self.$method(ratio.value);
            }
        }
    )*};
}

into_floats!(AddAssign add_assign SubAssign sub_assign MulAssign mul_assign DivAssign div_assign);
