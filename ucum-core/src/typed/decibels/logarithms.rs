//! The arithmetic of decibels that needs a logarithm or a power.

use super::{AmplitudeDecibels, Gain, PowerDecibels, TenLgScale, TwentyLgScale};
use crate::dimension::names::{Dimensionless, Power, Pressure, Voltage};
use crate::dimension::{Dimension, Product, Quotient, assert_distinct};
use crate::number::{Float, Real};
use crate::typed::level::{Decibels, Level, LevelScale};
use crate::typed::quantity::Quantity;
use core::ops::{Div, Mul};

#[diagnostic::on_unimplemented(
    message = "a level of `{D}` on the scale `{Self}` is not in decibels"
)]
pub trait InDecibels<D>: LevelScale<D> {
    /// The scale with the same logarithm, for another dimension.
    type Like<E: Dimension>;
    const PER_DECADE: f64;
    /// The reference, in decibels above 1 in the coherent unit.
    const REFERENCE: f64;
}

/// A level, as opposed to a gain.
pub trait HasReference<D>: InDecibels<D> {}

/// 20 lg of 20 µPa over 1 Pa.
const SOUND: f64 = 20.0 * core::f64::consts::LOG10_2 - 100.0;

macro_rules! in_decibels {
    ($([$($generics:tt)*] $scale:ty, $dimension:ty: $like:ident $per_decade:literal, $reference:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> InDecibels<$dimension> for $scale {
            type Like<E: Dimension> = $like<E>;
            const PER_DECADE: f64 = $per_decade;
            const REFERENCE: f64 = $reference;
        }
    )*};
}

in_decibels! {
    [] Decibels, Dimensionless: TenLgScale 10.0, 0.0;
    [] Decibels, Power: TenLgScale 10.0, 0.0;
    [] Decibels, Voltage: TwentyLgScale 20.0, 0.0;
    [] Decibels, Pressure: TwentyLgScale 20.0, SOUND;
    [D: Dimension] PowerDecibels, D: TenLgScale 10.0, 0.0;
    [D: Dimension] AmplitudeDecibels, D: TwentyLgScale 20.0, 0.0;
}

impl HasReference<Power> for Decibels {}
impl HasReference<Voltage> for Decibels {}
impl HasReference<Pressure> for Decibels {}
impl<D: Dimension> HasReference<D> for PowerDecibels {}
impl<D: Dimension> HasReference<D> for AmplitudeDecibels {}

macro_rules! with_a_quantity {
    ($($op:ident $method:ident $result:ident $sign:tt;)*) => {$(
        /// The level of the result, with the same logarithm. It is NaN for a negative quantity.
        #[diagnostic::do_not_recommend]
        impl<D: Dimension, E: Dimension, V: Float, S: HasReference<D>> $op<Quantity<E, V>> for Level<D, V, S>
        where
            S::Like<$result<D, E>>: InDecibels<$result<D, E>>,
        {
            type Output = Level<$result<D, E>, V, S::Like<$result<D, E>>>;

            #[inline]
            fn $method(self, quantity: Quantity<E, V>) -> Self::Output {
                assert_distinct::<D, E>();
                let shift = S::REFERENCE - <S::Like<$result<D, E>> as InDecibels<$result<D, E>>>::REFERENCE;
                let factor = S::PER_DECADE * Real::log10(quantity.value.widened());
                Level::new(V::from_f64(self.value.widened() $sign factor + shift))
            }
        }
    )*};
}

with_a_quantity! {
    Mul mul Product +;
    Div div Quotient -;
}

impl<D, V: Float, S: InDecibels<D>> Level<D, V, S> {
    /// The level of independent signals together, whose powers add. For none it is minus infinity.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let both = Level::power_sum([unit!(80 "dB[SPL]"); 2]);
    /// assert_eq!(format!("{both:.2}"), "83.01 dB[SPL]");
    /// ```
    pub fn power_sum(levels: impl IntoIterator<Item = Self>) -> Self {
        // The sum is kept as a multiple of the greatest power so far, so it cannot leave the range.
        let (mut greatest, mut sum) = (f64::NEG_INFINITY, 1.0);
        for level in levels.into_iter().map(|level| level.value.widened()) {
            let gap = if level == greatest { 0.0 } else { (level - greatest).abs() };
            let share = Real::powf(10.0, -gap / 10.0);
            (greatest, sum) =
                if level > greatest { (level, 1.0 + sum * share) } else { (greatest, sum + share) };
        }
        Self::new(V::from_f64(greatest + 10.0 * Real::log10(sum)))
    }
}

impl<V: Float> Gain<V> {
    /// By what factor it multiplies a power: 100 for 20 dB.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(20 "dB").power_ratio(), 100.0);
    /// ```
    #[must_use]
    pub fn power_ratio(self) -> V {
        V::from_f64(Real::powf(10.0, self.value.widened() / 10.0))
    }

    /// By what factor it multiplies an amplitude, such as a voltage: 10 for 20 dB.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use ucum_core::decibels::Gain;
    ///
    /// assert_eq!(unit!(1 "V") * unit!(20 "dB").amplitude_ratio(), unit!(10 "V"));
    /// assert_eq!(Gain::from_amplitude_ratio(unit!(10 "V") / unit!(1 "V")), unit!(20 "dB"));
    /// ```
    #[must_use]
    pub fn amplitude_ratio(self) -> V {
        V::from_f64(Real::powf(10.0, self.value.widened() / 20.0))
    }

    /// The gain of one power over another: 10 lg of their quotient. It is NaN if that is negative.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(ucum_core::decibels::Gain::from_power_ratio(unit!(100 "W") / unit!(1 "W")), unit!(20 "dB"));
    /// ```
    pub fn from_power_ratio(ratio: Quantity<Dimensionless, V>) -> Self {
        Self::new(V::from_f64(10.0 * Real::log10(ratio.value.widened())))
    }

    /// The gain of one amplitude over another: 20 lg of their quotient, whose sign plays no part.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(ucum_core::decibels::Gain::from_amplitude_ratio(unit!(100 "V") / unit!(1 "V")), unit!(40 "dB"));
    /// ```
    pub fn from_amplitude_ratio(ratio: Quantity<Dimensionless, V>) -> Self {
        Self::new(V::from_f64(20.0 * Real::log10(ratio.value.widened().abs())))
    }
}
