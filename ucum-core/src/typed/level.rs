//! Numbers on logarithmic and other non-linear scales.

use crate::dimension::names::*;
use crate::dimension::pow::Marker;
use crate::format;
use crate::number::Float;
use crate::spell::Code;
use core::fmt;
use core::marker::PhantomData;
use ucum_exact::conversion::Logarithm;
use ucum_exact::display::printer;
use ucum_exact::mapping::Mapping;
use ucum_exact::number::Magnitude;
use ucum_exact::table::AtomId;

/// A number on the non-linear scale `S`, which stands for a quantity of the dimension `D`.
///
/// It holds the number on its scale, so it orders as written and does not underflow. Its only
/// arithmetic is in [decibels](crate::decibels), such as a level plus or minus a gain, and the gain
/// between two levels. A gain is a `Level<Dimensionless>`.
///
/// ```
/// use ucum_core::prelude::*;
///
/// let loud: Level<Pressure> = unit!(94 "dB[SPL]");
/// assert_eq!((loud - unit!(20 "dB")).to_string(), "74 dB[SPL]");
/// assert_eq!((unit!(0 "dB[V]") + unit!(20 "dB")).linear(), unit!(10 "V"));
/// assert!(unit!(7.2 "[pH]") < unit!(7.35 "[pH]"));
/// ```
#[derive(Clone, Copy, PartialEq, PartialOrd)]
#[repr(transparent)]
#[doc(alias("logarithmic", "decibel", "dB"))]
pub struct Level<D, V = f64, S = Decibels> {
    pub(crate) value: V,
    pub(crate) scale: PhantomData<(D, S)>,
}

/// A scale that levels of the dimension `D` can be on. It is sealed.
#[diagnostic::on_unimplemented(message = "UCUM has no level of `{D}` on the scale `{Self}`")]
pub trait LevelScale<D>: HeldIn<D> {}

pub trait HeldIn<D>: Marker {
    /// Where the level is not UCUM's, this is for a reference of 1 in the coherent unit.
    const SCALE: Mapping;
    const IS_UCUM: bool = true;
    /// Which decibels they are, if the reference is 1 in the coherent unit.
    const LOGARITHM: Option<Logarithm>;
    const CODE: Code;
}

markers! {
    Decibels "The scale of all bel units. A level holds `dB`, `dB[SPL]`, `dB[V]` or `dB[W]`, by its dimension."
    Nepers "The scale of `Np`. UCUM's neper is the logarithm of any ratio, so it is not the engineers' 8.686 dB."
    Acidity "The scale of `[pH]`."
    BinaryLogarithm "The scale of `bit_s`."
    PrismDiopters "The scale of `[p'diop]`."
    PercentSlope "The scale of `%[slope]`."
    DecimalPotency "The scale of `[hp'_X]`."
    CentesimalPotency "The scale of `[hp'_C]`."
    MillesimalPotency "The scale of `[hp'_M]`."
    QuintamillesimalPotency "The scale of `[hp'_Q]`."
    AmplitudeSpectralDensity "The scale of `[m/s2/Hz^(1/2)]`."
}

macro_rules! level_unit {
    ($scale:ty, $dimension:ty, $unit:literal, $atom:literal, $decades:literal) => {
        impl LevelScale<$dimension> for $scale {}

        impl HeldIn<$dimension> for $scale {
            const SCALE: Mapping =
                Mapping { factor: Magnitude::power_of_ten($decades), special: Some(AtomId($atom)) };
            const LOGARITHM: Option<Logarithm> = match $unit.as_bytes() {
                b"dB" | b"dB[W]" => Some(Logarithm::Power),
                b"dB[V]" => Some(Logarithm::Amplitude),
                _ => None,
            };
            const CODE: Code = Code($unit);
        }
    };
}

ucum_macros::engine_table!(levels);

impl<D, V, S: LevelScale<D>> Level<D, V, S> {
    /// A level from its number on the scale.
    #[inline(always)]
    pub const fn new(value: V) -> Self {
        Self { value, scale: PhantomData }
    }

    /// Its number on the scale.
    #[inline]
    pub const fn value(&self) -> V
    where
        V: Copy,
    {
        self.value
    }
}

impl<D, V: Float, S: LevelScale<D>> Level<D, V, S> {
    /// The nearest level in another float width.
    #[inline]
    #[must_use]
    pub fn cast<W: Float>(self) -> Level<D, W, S> {
        Level::new(W::from_f64(self.value.widened()))
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
impl<D, V: Float, S: LevelScale<D>> Level<D, V, S> {
    /// The quantity that it stands for. For a gain that is a ratio of powers: see
    /// [`amplitude_ratio`](Self::amplitude_ratio) for voltages. Like the float functions, it gives zero or infinity past
    /// the range.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(20 "dB[W]").linear(), unit!(100 "W"));
    /// ```
    #[must_use]
    pub fn linear(self) -> crate::typed::quantity::Quantity<D, V> {
        crate::typed::quantity::Quantity::holding(V::from_f64(crate::convert::curve::to_linear(
            self.value.widened(),
            &S::SCALE,
        )))
    }

    /// The level of a quantity. Like the float functions, it gives an infinity for the logarithm
    /// of zero, and NaN outside the scale's domain. To get an error instead, go through
    /// [`DynQuantity`](crate::DynQuantity).
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let loud = Level::<Pressure>::from_linear(unit!(2 "Pa"));
    /// assert_eq!(format!("{loud:.0}"), "100 dB[SPL]");
    /// ```
    pub fn from_linear(quantity: crate::typed::quantity::Quantity<D, V>) -> Self {
        Self::new(V::from_f64(crate::convert::curve::from_linear(
            quantity.value.widened(),
            &S::SCALE,
        )))
    }
}

impl<D, V: Float, S: LevelScale<D>> fmt::Display for Level<D, V, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &crate::number::written(&self.value, false), &S::CODE)
    }
}

impl<D, V: fmt::Debug, S: LevelScale<D>> fmt::Debug for Level<D, V, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &printer(|f| self.value.fmt(f)), &S::CODE)
    }
}

impl<D, V: fmt::LowerExp, S: LevelScale<D>> fmt::LowerExp for Level<D, V, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &format::exponential(&self.value), &S::CODE)
    }
}
