//! The arithmetic of decibels that only adds and scales.

use super::{AmplitudeDecibels, Gain, PowerDecibels, PowerLevel};
use crate::dimension::names::{Power, Pressure, Voltage};
use crate::dimension::{Dimension, Quotient};
use crate::number::Float;
use crate::typed::level::{Decibels, Level};
use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

macro_rules! operator {
    ($op:ident $method:ident [$($generics:tt)*] $left:ty, $right:ty => $output:ty) => {
        #[diagnostic::do_not_recommend]
        impl<V: $op<Output = V>, $($generics)*> $op<$right> for $left {
            type Output = $output;

            #[inline]
            fn $method(self, other: $right) -> $output {
                Level { value: self.value.$method(other.value), scale: PhantomData }
            }
        }
    };
}

macro_rules! with_a_gain {
    ($($scale:ty)*) => {$(
        operator!(Add add [D] Level<D, V, $scale>, Gain<V> => Level<D, V, $scale>);
        operator!(Sub sub [D] Level<D, V, $scale>, Gain<V> => Level<D, V, $scale>);
        with_a_gain!(@assign $scale, AddAssign add_assign);
        with_a_gain!(@assign $scale, SubAssign sub_assign);
    )*};
    (@assign $scale:ty, $op:ident $method:ident) => {
        #[diagnostic::do_not_recommend]
        impl<D, V: $op> $op<Gain<V>> for Level<D, V, $scale> {
            #[inline]
            fn $method(&mut self, gain: Gain<V>) {
                self.value.$method(gain.value);
            }
        }
    };
}
with_a_gain!(Decibels PowerDecibels AmplitudeDecibels);

macro_rules! referenced {
    ($([$($generics:tt)*] $level:ty;)*) => {$(
        operator!(Add add [$($generics)*] Gain<V>, $level => $level);
        operator!(Sub sub [$($generics)*] $level, $level => Gain<V>);
    )*};
}

referenced! {
    [] Level<Pressure, V>;
    [] Level<Voltage, V>;
    [] Level<Power, V>;
    [D] Level<D, V, AmplitudeDecibels>;
}

// A carrier less a noise density is a level of a frequency.
operator!(Add add [D] Gain<V>, Level<D, V, PowerDecibels> => Level<D, V, PowerDecibels>);
operator!(Sub sub [D: Dimension, E: Dimension] Level<D, V, PowerDecibels>, Level<E, V, PowerDecibels> => PowerLevel<Quotient<D, E>, V>);
operator!(Sub sub [E: Dimension] Level<Power, V>, Level<E, V, PowerDecibels> => PowerLevel<Quotient<Power, E>, V>);
operator!(Sub sub [D: Dimension] Level<D, V, PowerDecibels>, Level<Power, V> => PowerLevel<Quotient<D, Power>, V>);

impl<V: Neg<Output = V>> Neg for Gain<V> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::new(-self.value)
    }
}

/// The gain of stages in a row.
impl<V: Float> Sum for Gain<V> {
    fn sum<I: Iterator<Item = Self>>(gains: I) -> Self {
        gains.fold(Self::new(V::POSITIVE_ZERO), Add::add)
    }
}

impl<'a, V: Float> Sum<&'a Self> for Gain<V> {
    fn sum<I: Iterator<Item = &'a Self>>(gains: I) -> Self {
        gains.copied().sum()
    }
}

macro_rules! scaling {
    ($($op:ident $method:ident)*) => {$(
        /// Scales the decibels, as for so many equal stages.
        #[diagnostic::do_not_recommend]
        impl<V: Float> $op<V> for Gain<V> {
            type Output = Self;

            #[inline]
            fn $method(self, number: V) -> Self {
                Self::new(self.value.$method(number))
            }
        }
    )*};
}
scaling!(Mul mul Div div);

macro_rules! from_the_left {
    ($($float:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Mul<Gain<$float>> for $float {
            type Output = Gain<$float>;

            #[inline]
            fn mul(self, gain: Gain<$float>) -> Gain<$float> {
                gain * self
            }
        }
    )*};
}
from_the_left!(f32 f64);
