//! Products and quotients of integers that are kept exact until they are converted, so that they are rounded once.

use super::Scaled;
use super::convert::ConversionSource;
use super::factor::Unscaled;
use super::ops::Operand;
use super::scale::{LinearScale, Scale, ScaleData, ScaleOf};
use crate::convert::Exact;
use crate::convert::rounding::RoundingFailure;
use crate::dimension::names::Dimensionless;
use crate::number::primitive::{Integer, Wide};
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
/// let power: Scaled<scale!("mW"), u16> = unit!(12_000u16 "mV").mul_exact(current).saturating_to(Round::Nearest);
/// assert_eq!((current.value(), period.value(), power.value()), (2500, 50, 30_000));
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "it is not a number until it is converted, as by `round_to`"]
pub struct Unrounded<S, A, B, const DIVIDES: bool>(A, B, PhantomData<S>);

/// An integer, or a product or quotient that ends in one.
pub trait ExactChain: Copy {
    /// The largest that the two sides of its fraction can be, if they fit 128 bits.
    const CHAIN_BOUNDS: [Option<u128>; 2];
    /// Two factors over a divisor.
    fn chain_parts(self) -> Result<([Wide; 2], u128), RoundingFailure>;
}

impl<A: Integer> ExactChain for A {
    const CHAIN_BOUNDS: [Option<u128>; 2] = [A::RANGE.bound(), Some(1)];

    #[inline(always)]
    fn chain_parts(self) -> Result<([Wide; 2], u128), RoundingFailure> {
        Ok(([Wide::of(self), Wide::new(false, 1)], 1))
    }
}

impl<S: Scale, A: ExactChain, B: Integer, const DIVIDES: bool> ExactChain
    for Unrounded<S, A, B, DIVIDES>
{
    const CHAIN_BOUNDS: [Option<u128>; 2] = {
        let (mut bounds, side) = (A::CHAIN_BOUNDS, DIVIDES as usize);
        let before = bounds[side];
        bounds[side] = match (before, B::RANGE.bound()) {
            (Some(before), Some(last)) => before.checked_mul(last),
            _ => None,
        };
        assert!(
            if DIVIDES { bounds[1].is_some() } else { before.is_some() },
            "this chain could outgrow 128 bits before its last factor: use narrower integers"
        );
        bounds
    };

    #[inline(always)]
    fn chain_parts(self) -> Result<([Wide; 2], u128), RoundingFailure> {
        let (_, last) = (Self::CHAIN_BOUNDS, Wide::of(self.1));
        let ([a, b], divisor) = self.0.chain_parts().map_err(|failure| match failure {
            RoundingFailure::ZeroDivisor { negative } => RoundingFailure::ZeroDivisor {
                negative: negative
                    .filter(|_| DIVIDES || last.magnitude != 0)
                    .map(|own| own != last.negative),
            },
            other => other,
        })?;
        let negative = a.negative != b.negative;
        // The bounds have shown that these products fit.
        match last.magnitude {
            _ if !DIVIDES => {
                Ok(([Wide::new(negative, a.magnitude.wrapping_mul(b.magnitude)), last], divisor))
            }
            0 => Err(RoundingFailure::ZeroDivisor {
                negative: (a.magnitude != 0 && b.magnitude != 0).then_some(negative),
            }),
            size => Ok((
                [a, Wide::new(b.negative != last.negative, b.magnitude)],
                divisor.wrapping_mul(size),
            )),
        }
    }
}

impl<S: Scale, A: ExactChain, B: Integer, const DIVIDES: bool> ConversionSource
    for Unrounded<S, A, B, DIVIDES>
{
    const FROM: ScaleData = S::DATA;
    const BOUNDS: [Option<u128>; 2] = Self::CHAIN_BOUNDS;

    #[inline(always)]
    fn given(self) -> Result<Exact<'static>, RoundingFailure> {
        self.chain_parts().map(|(factors, divisor)| Exact::Whole { factors, divisor })
    }
}

impl<S: LinearScale, A: ExactChain, B: Integer, const DIVIDES: bool> Unrounded<S, A, B, DIVIDES> {
    /// Goes on with a product, so that the whole chain is rounded once.
    ///
    /// The divisors together, and the factors before the last, must fit 128 bits whatever their values. Otherwise `cargo build` fails.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let voltage = unit!(1000u16 "uA").mul_exact(unit!(47u8 "kOhm")).div_exact(unit!(3u8 "1"));
    /// assert_eq!(voltage.round_to(), Ok(unit!(15_667u16 "mV")));
    /// ```
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let power: Scaled<scale!("W"), u8> = unit!(12_000u16 "mV").mul_exact(unit!(5_050u16 "mA")).round_to()?;
    /// assert_eq!(power.value(), 61);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    #[inline]
    pub fn mul_exact<T, W: Integer>(
        self,
        other: Scaled<T, W>,
    ) -> Unrounded<<Scaled<T, W> as Operand<S, W>>::Product, Self, W, false>
    where
        Scaled<T, W>: Operand<S, W>,
    {
        Unrounded(self, other.number(), PhantomData)
    }

    /// Like [`mul_exact`](Self::mul_exact), for a quotient.
    #[inline]
    pub fn div_exact<T, W: Integer>(
        self,
        divisor: Scaled<T, W>,
    ) -> Unrounded<<Scaled<T, W> as Operand<S, W>>::Quotient, Self, W, true>
    where
        Scaled<T, W>: Operand<S, W>,
    {
        Unrounded(self, divisor.number(), PhantomData)
    }

    /// Like [`div_exact`](Self::div_exact), by a bare integer.
    #[inline]
    pub fn div_count<W: Integer>(self, count: W) -> Unrounded<S, Self, W, true> {
        Unrounded(self, count, PhantomData)
    }
}

impl<S: LinearScale, V: Integer> Scaled<S, V> {
    /// Like [`div_exact`](Self::div_exact), by a bare integer. It gives the mean of a sum, which may be finer than the samples.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let samples = unit!([1u16, 2, 2] "mV");
    /// let sum: Scaled<_, u32> = samples.iter().map(|sample| sample.widen()).sum();
    /// assert_eq!(sum.div_count(samples.len()).round_to(), Ok(unit!(1_667u16 "uV")));
    /// ```
    #[inline]
    pub fn div_count<W: Integer>(self, count: W) -> Unrounded<S, V, W, true> {
        Unrounded(self.value, count, PhantomData)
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
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let period: Scaled<scale!("ns"), u32> = unit!(48u8 "MHz").recip_exact().round_to()?;
    /// assert_eq!(period.value(), 21);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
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
