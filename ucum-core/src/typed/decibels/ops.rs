//! The arithmetic of decibels that only adds and scales.

use super::{AmplitudeDecibels, Gain, PowerDecibels, PowerLevel};
use crate::dimension::names::{Power, Pressure, Voltage};
use crate::dimension::{Dimension, Quotient};
use crate::number::Float;
use crate::typed::level::{Decibels, Level};
use core::iter::Sum;
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Neg, Sub, SubAssign};

/// A sum or a difference of the decibels themselves.
macro_rules! in_decibels {
    ($op:ident $method:ident [$($generics:tt)*] $left:ty, $right:ty => $output:ty) => {
        operator!($op $method [V: $op<Output = V>, $($generics)*] |a: $left, b: $right| -> $output {
            Level { value: a.value.$method(b.value), scale: PhantomData }
        });
    };
}

macro_rules! with_a_gain {
    ($($scale:ty)*) => {$(
        in_decibels!(Add add [D] Level<D, V, $scale>, Gain<V> => Level<D, V, $scale>);
        in_decibels!(Sub sub [D] Level<D, V, $scale>, Gain<V> => Level<D, V, $scale>);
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
        in_decibels!(Add add [$($generics)*] Gain<V>, $level => $level);
        in_decibels!(Sub sub [$($generics)*] $level, $level => Gain<V>);
    )*};
}

referenced! {
    [] Level<Pressure, V>;
    [] Level<Voltage, V>;
    [] Level<Power, V>;
    [D] Level<D, V, AmplitudeDecibels>;
}

// A carrier less a noise density is a level of a frequency.
in_decibels!(Add add [D] Gain<V>, Level<D, V, PowerDecibels> => Level<D, V, PowerDecibels>);
in_decibels!(Sub sub [D: Dimension, E: Dimension] Level<D, V, PowerDecibels>, Level<E, V, PowerDecibels> => PowerLevel<Quotient<D, E>, V>);
in_decibels!(Sub sub [E: Dimension] Level<Power, V>, Level<E, V, PowerDecibels> => PowerLevel<Quotient<Power, E>, V>);
in_decibels!(Sub sub [D: Dimension] Level<D, V, PowerDecibels>, Level<Power, V> => PowerLevel<Quotient<D, Power>, V>);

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

// These scale the decibels, as for so many equal stages.
operator!(Mul mul [V: Float] |gain: Gain<V>, number: V| -> Gain<V> { Gain::new(gain.value * number) });
operator!(Div div [V: Float] |gain: Gain<V>, number: V| -> Gain<V> { Gain::new(gain.value / number) });
operator!(Mul mul [] |number: f32, gain: Gain<f32>| -> Gain<f32> { gain * number });
operator!(Mul mul [] |number: f64, gain: Gain<f64>| -> Gain<f64> { gain * number });
