//! Numbers held in a declared unit.

pub mod code;
mod compare;
pub mod constant;
pub mod convert;
pub mod factor;
pub mod forms;
mod ops;
pub mod plan;
pub mod scale;
pub mod spelling;
mod turns;
pub mod unrounded;

use crate::number::primitive::{Integer, Primitive};
use core::marker::PhantomData;

/// A number held in the declared unit `S`, which never truncates or overflows in silence.
///
/// Make one with an integer suffix in [`unit!`](crate::unit), or with [`new`](Self::new). It has
/// the layout of `V`, which is any primitive integer or float.
///
/// # Which conversion to choose
///
/// | You want | Use |
/// |---|---|
/// | a float, to compute with | [`quantity`](Self::quantity), and [`point`](Self::point) for a temperature. `into` gives either in `f32` too |
/// | a wider integer on the same scale | [`widen`](Self::widen) |
/// | a finer scale that holds every value | [`to`](Self::to), which builds only if that is so |
/// | another scale, and an error if it is not exact | [`try_to`](Self::try_to) |
/// | another scale, rounded | [`round_to`](Self::round_to). That is the usual choice. [`floor_to`](Self::floor_to), [`ceil_to`](Self::ceil_to) and [`trunc_to`](Self::trunc_to) round down, up and towards zero |
///
/// The other forms take the mode, a [`Round`](crate::Round):
///
/// | You want | Use |
/// |---|---|
/// | an `Option` for the `Result`, which is smaller on a chip | [`checked_to`](Self::checked_to) |
/// | to stop at the ends of the range. From a float, NaN gives `None` | [`saturating_to`](Self::saturating_to) |
/// | a constant | [`const_to`](Self::const_to) |
/// | to start from another crate's type, such as a `Duration` | [`round_from`](Self::round_from), [`saturating_from`](Self::saturating_from) |
///
/// ```
/// use ucum_core::{Quantity, Scaled, Voltage, scale, unit};
///
/// type Millivolts = Scaled<scale!("mV"), u16>;
/// let v: Millivolts = unit!(7700u16 "mV");
///
/// let fine: Scaled<scale!("uV"), u32> = v.to();
/// let volts: Scaled<scale!("V"), u8> = v.round_to()?;
/// let q: Quantity<Voltage> = v.quantity();
/// assert_eq!((fine.value(), volts.value(), q.si_value()), (7_700_000, 8, 7.7));
///
/// let power = v.to::<Scaled<scale!("mV"), u32>>() * unit!(20u32 "mA");
/// assert_eq!(power.to_string(), "154000 uW");
/// # Ok::<(), ucum_core::Error>(())
/// ```
///
/// A conversion that rounds fails only on overflow, and for NaN and infinity.
///
/// ```
/// # use ucum_core::prelude::*;
/// type Volts = Scaled<scale!("V"), u8>;
///
/// assert!(unit!(7700u16 "mV").try_to::<Volts>().is_err());
/// assert_eq!(unit!(7700u16 "mV").checked_to::<Volts>(Round::Floor), Some(Volts::new(7)));
/// assert_eq!(unit!(1 "kV").saturating_to::<Volts>(Round::Nearest), Some(Volts::MAX));
/// ```
///
/// A conversion leads to any [`Convertible`](crate::Convertible) type. Between integers they use integer
/// arithmetic alone, as narrow as the types allow and as wide as they need. A float counts as the
/// decimal that prints it, or as the integer that converts to it, so 0.29 m floors to 29 cm.
///
/// A [`DynQuantity`](crate::DynQuantity) converts to a `Scaled` with `try_into`, if it comes out
/// whole and fits. The other way is `into`, or `try_into` for an integer of more than 32 bits.
///
/// # Arithmetic
///
/// `+`, `-` and `%` need one scale, and comparison is exact across scales. A product or quotient
/// has its own scale. Integers divide with [`div_trunc`](Self::div_trunc), and floats with `/`.
/// [`mul_exact`](Self::mul_exact) and [`div_exact`](Self::div_exact) go straight to another scale and width.
/// An operator panics on integer overflow, in release builds too; the `checked_`, `saturating_`
/// and `wrapping_` forms do not.
///
/// A scale in `Cel`, `[degF]` or `[degRe]` holds readings, as a [`Point`](crate::Point) does: two
/// subtract to a difference, and they do not add or scale. A number in `K` or `[degR]` may be such a
/// difference, so it never compares with a reading or converts to one. For a sensor that reads in kelvins, declare the
/// scale `K{absolute}`.
///
/// `Display` writes the number as held. The type does not keep the unit's spelling, so it writes a
/// familiar code of the same size if it knows one (`mL` for `cm3`), and else spells out the factor
/// (`11.V/13650` for `3300.mV/4095`).
#[repr(transparent)]
#[doc(alias("integer", "fixed_point"))]
pub struct Scaled<S, V> {
    pub(crate) value: V,
    scale: PhantomData<S>,
}

impl<S, V> Scaled<S, V> {
    /// A value from its number in the declared unit.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(Scaled::<scale!("3300.mV/4095"), u16>::new(4095), unit!(3300u16 "mV"));
    /// ```
    #[inline(always)]
    pub const fn new(value: V) -> Self {
        Self { value, scale: PhantomData }
    }

    /// Its number, in the declared unit.
    #[inline(always)]
    pub const fn value(&self) -> V
    where
        V: Copy,
    {
        self.value
    }
}

impl<S, V: Primitive> Scaled<S, V> {
    /// The number 0 on this scale.
    pub const ZERO: Self = Self::new(V::ZERO_NUMBER);
}

impl<S, V: Integer> Scaled<S, V> {
    /// The least value.
    pub const MIN: Self = Self::new(V::LOWEST_INTEGER);
    /// The greatest value.
    pub const MAX: Self = Self::new(V::HIGHEST_INTEGER);
}

impl<S, V: Clone> Clone for Scaled<S, V> {
    #[inline]
    fn clone(&self) -> Self {
        Self::new(self.value.clone())
    }
}

impl<S, V: Copy> Copy for Scaled<S, V> {}

impl<S, V: Default> Default for Scaled<S, V> {
    #[inline]
    fn default() -> Self {
        Self::new(V::default())
    }
}
