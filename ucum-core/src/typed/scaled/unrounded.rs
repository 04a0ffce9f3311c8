//! Products and quotients of integers that wait for their target, so that they are rounded once.

use super::Scaled;
use super::convert::{ConversionSource, Given};
use super::factor::Unscaled;
use super::ops::Operand;
use super::rounding::RoundingFailure;
use super::scale::{Line, LinearScale, Scale, ScaleOf};
use crate::dimension::names::Dimensionless;
use crate::number::primitive::{Integer, Raw, Wide};
use core::marker::PhantomData;

/// The product or the quotient of two integers on the scale `S`, with nothing lost yet.
///
/// It comes from [`mul_exact`](Scaled::mul_exact), [`div_exact`](Scaled::div_exact) or
/// [`recip_exact`](Scaled::recip_exact). Its conversions go straight to a scale and a width, in
/// arithmetic as wide as that needs, and round once.
///
/// ```
/// use ucum_core::prelude::*;
///
/// let current: Scaled<scale!("mA"), u16> = unit!(25u8 "mV").div_exact(unit!(10u8 "mOhm")).round_to()?;
/// let period: Scaled<scale!("us"), u32> = unit!(20u16 "kHz").recip_exact().try_to()?;
/// let power: Scaled<scale!("mW"), u16> = unit!(12_000u16 "mV").mul_exact(current).saturating_round_to();
/// assert_eq!((current.value(), period.value(), power.value()), (2500, 50, 30_000));
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "it is not a number until it is converted, as by `round_to`"]
pub struct Unrounded<S, A, B, const DIVIDES: bool>(A, B, PhantomData<S>);

impl<S: Scale, A: Integer, B: Integer, const DIVIDES: bool> ConversionSource
    for Unrounded<S, A, B, DIVIDES>
{
    const FROM: Line = S::LINE;
    const BOUNDS: [Option<u128>; 2] = match (A::RANGE.bound(), B::RANGE.bound()) {
        (Some(a), Some(b)) if !DIVIDES => [a.checked_mul(b), Some(1)],
        (a, b) => [a, b],
    };

    #[inline(always)]
    fn given(self) -> Result<Given, RoundingFailure> {
        let wide = |raw: Raw| if let Raw::Integer(wide) = raw { wide } else { Wide::new(false, 0) };
        let (a, b) = (wide(self.0.raw()), wide(self.1.raw()));
        match b.magnitude {
            _ if !DIVIDES => Ok(Given::Whole { factors: [a, b], divisor: 1 }),
            0 => Err(RoundingFailure::ZeroDivisor {
                negative: (a.magnitude != 0).then_some(a.negative),
            }),
            divisor => Ok(Given::Whole { factors: [a, Wide::new(b.negative, 1)], divisor }),
        }
    }
}

type PlainCount<V> = Scaled<ScaleOf<Dimensionless, Unscaled>, V>;

impl<S: LinearScale, V: Integer> Scaled<S, V> {
    /// The product with a `Scaled` of any integer type, which cannot overflow. [`Unrounded`] has an example.
    #[inline]
    pub fn mul_exact<T, W: Integer>(
        self,
        other: Scaled<T, W>,
    ) -> Unrounded<<Scaled<T, W> as Operand<S, W>>::Product, V, W, false>
    where
        Scaled<T, W>: Operand<S, W>,
    {
        Unrounded(self.value, other.number(), PhantomData)
    }

    /// The quotient by a `Scaled` of any integer type, with its remainder kept. A divisor of zero is
    /// an error when the quotient is converted.
    #[inline]
    pub fn div_exact<T, W: Integer>(
        self,
        divisor: Scaled<T, W>,
    ) -> Unrounded<<Scaled<T, W> as Operand<S, W>>::Quotient, V, W, true>
    where
        Scaled<T, W>: Operand<S, W>,
    {
        Unrounded(self.value, divisor.number(), PhantomData)
    }

    /// One over this number, as for the period of a frequency.
    #[inline]
    pub fn recip_exact(
        self,
    ) -> Unrounded<<Self as Operand<ScaleOf<Dimensionless, Unscaled>, V>>::Quotient, u8, V, true>
    where
        Self: Operand<ScaleOf<Dimensionless, Unscaled>, V>,
    {
        PlainCount::new(1u8).div_exact(self)
    }
}
