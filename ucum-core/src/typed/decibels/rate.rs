//! A gain for each length or time.

use super::Gain;
use crate::dimension::names::{Length, Time};
use crate::dimension::{Dimension, coherent};
use crate::format;
use crate::number::Float;
use crate::spell::{Code, Spelled, Text, spelled};
use crate::typed::quantity::Quantity;
use core::fmt;
use core::marker::PhantomData;
use core::ops::Neg;
use ucum_exact::display::printer;

/// A gain for each [`Length`] or each [`Time`], such as a cable's loss. It is linear: twice the
/// length has twice the decibels.
///
/// ```
/// use ucum_core::{decibels::GainPer, prelude::*};
///
/// let tissue = GainPer::<Length>::parse_lenient("-0.5 dB/cm")?;
/// assert_eq!(tissue * unit!(10 "cm"), unit!(-5 "dB"));
/// assert_eq!(unit!(-50 "dB") / unit!(1 "m"), tissue);
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct GainPer<D, V = f64> {
    pub(crate) value: V,
    extent: PhantomData<D>,
}

#[diagnostic::on_unimplemented(
    message = "a gain is linear only over a length or a time, and this is `{Self}`",
    note = "for the level of a quotient, such as `dB(1/K)`, use `PowerLevel::from_linear`"
)]
pub trait Extent: Dimension {}

impl Extent for Length {}
impl Extent for Time {}

impl<D: Extent, V> GainPer<D, V> {
    /// From the decibels for each metre, or for each second.
    #[inline(always)]
    pub const fn from_si(value: V) -> Self {
        Self { value, extent: PhantomData }
    }

    /// The decibels for each metre, or for each second.
    #[inline]
    pub const fn si_value(&self) -> V
    where
        V: Copy,
    {
        self.value
    }

    pub(crate) const fn unit() -> Code {
        spelled::<Self>()
    }
}

impl<D: Extent, V> Spelled for GainPer<D, V> {
    const TEXT: &'static Text = &Text::of(&["dB/", coherent::unit_of::<D>().0]);
}

operator!(Mul mul [D: Extent, V: Float] |a: GainPer<D, V>, b: Quantity<D, V>| -> Gain<V> { Gain::new(a.value * b.value) });
operator!(Div div [D: Extent, V: Float] |a: Gain<V>, b: Quantity<D, V>| -> GainPer<D, V> { GainPer::from_si(a.value / b.value) });
operator!(Div div [D: Extent, V: Float] |a: Gain<V>, b: GainPer<D, V>| -> Quantity<D, V> { Quantity::from_si(a.value / b.value) });
operator!(Add add [D: Extent, V: Float] |a: GainPer<D, V>, b: GainPer<D, V>| -> GainPer<D, V> { GainPer::from_si(a.value + b.value) });
operator!(Sub sub [D: Extent, V: Float] |a: GainPer<D, V>, b: GainPer<D, V>| -> GainPer<D, V> { GainPer::from_si(a.value - b.value) });
operator!(Mul mul [D: Extent, V: Float] |a: GainPer<D, V>, b: V| -> GainPer<D, V> { GainPer::from_si(a.value * b) });
operator!(Div div [D: Extent, V: Float] |a: GainPer<D, V>, b: V| -> GainPer<D, V> { GainPer::from_si(a.value / b) });

// One impl for any extent would be tried in every product of two quantities, and slow `cargo check`.
operator!(Mul mul [V: Float] |a: Quantity<Length, V>, b: GainPer<Length, V>| -> Gain<V> { b * a });
operator!(Mul mul [V: Float] |a: Quantity<Time, V>, b: GainPer<Time, V>| -> Gain<V> { b * a });

impl<D: Extent, V: Float> Neg for GainPer<D, V> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::from_si(-self.value)
    }
}

impl<D: Extent, V: Float> fmt::Display for GainPer<D, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &crate::number::written(&self.value, false), &Self::unit())
    }
}

impl<D: Extent, V: fmt::Debug> fmt::Debug for GainPer<D, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &printer(|f| self.value.fmt(f)), &Self::unit())
    }
}

impl<D: Extent, V: fmt::LowerExp> fmt::LowerExp for GainPer<D, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &format::exponential(&self.value), &Self::unit())
    }
}
