//! Gains and levels in decibels, as a link budget has them.
//!
//! A *gain* is a ratio in decibels. A *level* is a quantity, in decibels above a reference. Gains
//! add to each other and to a level, but two levels never add.
//!
//! | Text | Type | Holds |
//! |---|---|---|
//! | `dB`, `dBi`, `dBc`, `dBFS` | [`Gain`] | decibels |
//! | `dB/km`, `dB/s` | [`GainPer`] | decibels for each metre or second |
//! | `dBm`, `dBW`, `dBm/Hz`, `dBc/Hz`, `dBHz`, `dBsm`, `dB(1/K)` | [`PowerLevel`] | 10 lg of the quantity in SI |
//! | `dBV`, `dBµV/m` | [`AmplitudeLevel`] | 20 lg of the quantity in SI |
//!
//! A level times or over a quantity is the level of their product, with the same logarithm. So a
//! level always knows whether it is 10 lg or 20 lg. That needs the feature `std` or `libm`.
//!
//! ```
//! use ucum_core::decibels::{Gain, PowerLevel};
//! use ucum_core::prelude::*;
//!
//! let density = PowerLevel::<Quotient<Power, Frequency>>::parse_lenient("-174 dBm/Hz")?;
//! let noise: Level<Power> = density * unit!(1 "MHz");
//! let signal = Level::<Power>::parse_lenient("-90 dBm")?;
//! let ratio: Gain = signal - noise;
//! assert_eq!(ratio.to_string(), "24 dB");
//! # Ok::<(), ucum_core::Error>(())
//! ```
//!
//! Two 10 lg levels subtract to the level of their quotient, which is how a carrier and a noise density
//! give `dBHz`. Two levels never add, so for the level of a product, multiply by the other's
//! [`linear`](Level::linear) value. [`from_linear`](Level::from_linear) goes the other way, and
//! [`power_sum`](Level::power_sum) gives the level of two signals together.
//!
//! ```
//! use ucum_core::decibels::PowerLevel;
//! use ucum_core::everyday::{dim, in_unit, unit};
//!
//! let g_over_t = PowerLevel::<dim!("1/K")>::from_linear(unit!(40 "dBi").linear() / unit!(100 "K"));
//! let c_over_t = unit!(-170 "dBW") * g_over_t.linear();
//! let c_over_n0 = c_over_t - unit!(-228.6 "dBW/K/Hz");
//! assert_eq!(format!("{:.1}", in_unit!(c_over_n0, "dBHz")), "78.6 dBHz");
//! ```
//!
//! # Text
//!
//! UCUM has levels of a power, a voltage and a sound pressure only. Any other is written with its
//! logarithm and its reference, as in `-204 dB10(J)` or `-60 dB20(V/m)`. That reads back, but it is not
//! UCUM, and a [`DynQuantity`](crate::DynQuantity) made from it has the linear value.
//!
//! The lenient reader and the [`everyday`](crate::everyday) macros also take the spellings above,
//! `dB(mW/m²)` and `dB re 1 µV/m`. A reference must be a power of ten of an SI unit. If it starts with
//! `V`, `A`, `Pa` or `T` the level is 20 lg, and with `W`, `J`, `Hz`, `K`, `m²` or `1/` it is 10 lg. For any
//! other, write `dB10(…)` or `dB20(…)`. A plain `dB` over anything but a length or a time, such as
//! `dB/K`, has two readings and is an error.

#[cfg(any(feature = "std", feature = "libm"))]
mod logarithms;
mod ops;
mod rate;

pub(crate) use rate::Extent;
pub use rate::GainPer;

use super::level::{Decibels, HeldIn, Level, LevelScale};
use crate::dimension::bel::Bel;
use crate::dimension::names::Dimensionless;
use crate::dimension::pow::IsDimension;
use crate::dimension::{Dimension, coherent};
use crate::spell::{Code, Spelled, Text, spelled};
use ucum_exact::conversion::Logarithm;
use ucum_exact::mapping::Mapping;
use ucum_exact::number::Magnitude;
use ucum_exact::table::Symbol;

/// A ratio in decibels.
///
/// ```
/// # use ucum_core::prelude::*;
/// let gain: ucum_core::decibels::Gain = unit!(17 "dB") + unit!(3 "dB");
/// assert_eq!((gain.power_ratio(), gain.amplitude_ratio()), (100.0, 10.0));
/// ```
pub type Gain<V = f64> = Level<Dimensionless, V>;

/// A level that is 10 lg of a quantity. For a power it is `Level<Power>`.
pub type PowerLevel<D, V = f64> = Level<D, V, TenLgScale<D>>;

/// A level that is 20 lg of a quantity. For a voltage it is `Level<Voltage>`, and for a pressure the
/// `Level<Pressure>` whose reference is 20 µPa.
pub type AmplitudeLevel<D, V = f64> = Level<D, V, TwentyLgScale<D>>;

type TenLgScale<D> = <<D as IsDimension>::Bel as Bel>::IfTenLg<Decibels, PowerDecibels>;
type TwentyLgScale<D> = <<D as IsDimension>::Bel as Bel>::IfTwentyLg<Decibels, AmplitudeDecibels>;

markers! {
    PowerDecibels "The scale of a [`PowerLevel`] that UCUM lacks: 10 lg of the quantity in SI."
    AmplitudeDecibels "The scale of an [`AmplitudeLevel`] that UCUM lacks: 20 lg of the quantity in SI."
}

macro_rules! scales {
    ($($scale:ident $logarithm:ident $atom:literal $start:literal;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D: Dimension> LevelScale<D> for $scale {}

        #[diagnostic::do_not_recommend]
        impl<D: Dimension> HeldIn<D> for $scale {
            const SCALE: Mapping = {
                crate::dimension::list::<D>().assert_si();
                Mapping { factor: Magnitude::power_of_ten(-1), special: Some(Symbol::bare($atom).atom) }
            };
            const IS_UCUM: bool = false;
            const LOGARITHM: Option<Logarithm> = Some(Logarithm::$logarithm);
            const CODE: Code = spelled::<Level<D, (), Self>>();
        }

        impl<D: Dimension> Spelled for Level<D, (), $scale> {
            const TEXT: &'static Text = &Text::of(&[$start, coherent::unit_of::<D>().0, ")"]);
        }
    )*};
}

scales! {
    PowerDecibels Power "B" "dB10(";
    AmplitudeDecibels Amplitude "B[V]" "dB20(";
}
