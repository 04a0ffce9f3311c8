//! `fugit`'s durations and rates, which convert as any integer on a scale does.

use crate::convert::rounding::Round;
use crate::error::NumberWords;
use crate::number::primitive::{Arithmetic, Raw};
use crate::typed::measured::{Layout, Measured};
use crate::typed::scaled::convert::{convert_or_explain, in_si};
use crate::typed::scaled::factor::PrimePowers;
use crate::typed::scaled::forms::{Convertible, OfDimension, Saturates};
use crate::typed::scaled::scale::{Either, ScaleData};
use crate::{Error, Frequency, Primitive, Quantity, Scale, Scaled, Time};
use core::fmt;

macro_rules! counts {
    (@exactly $ratio:ty, $dimension:ident, $from:ty => $to:ty) => {
        /// Converts exactly, or fails.
        impl<S: Scale<Dimension = $dimension>, V: Primitive, const N: $ratio, const D: $ratio> TryFrom<$from> for $to {
            type Error = Error;
            #[inline]
            fn try_from(source: $from) -> Result<Self, Error> { convert_or_explain(source, Round::Exact) }
        }
    };
    ($name:ident $ratio:ty, $dimension:ident $unit:literal $new:ident $get:ident: $($integer:ty)*) => {$(
        impl<const N: $ratio, const D: $ratio> Measured for $name<$integer, N, D> {
            const LAYOUT: Layout = {
                assert!(N > 0 && D > 0, "a tick cannot be zero or infinite");
                // A conversion only multiplies these out, so they need not be prime, only different.
                let powers = if N == D { PrimePowers(None) } else { PrimePowers(Some(&(N as u64, 1, PrimePowers(Some(&(D as u64, -1, PrimePowers(None))))))) };
                let (range, name) = (<$integer>::RANGE, <$integer>::NAME);
                Layout { range, name, words: NumberWords::of(name), scale: ScaleData { powers, zero: 0 }, ..Layout::of::<$dimension, f64>() }
            };

            #[inline(always)]
            fn raw_number(&self, _index: usize) -> Raw { self.$get().raw() }
            #[inline(always)]
            fn from_raw_numbers(number: impl Fn(usize) -> Raw) -> Self { Self::$new(<$integer>::from_raw(number(0))) }
            fn write_held_unit(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { write!(f, "{N}.{}/{D}", $unit) }
        }

        #[diagnostic::do_not_recommend]
        impl<const N: $ratio, const D: $ratio> OfDimension<$dimension> for $name<$integer, N, D> {}
        #[diagnostic::do_not_recommend]
        impl<const N: $ratio, const D: $ratio> Saturates for $name<$integer, N, D> {}
        #[diagnostic::do_not_recommend]
        impl<const N: $ratio, const D: $ratio> Convertible<$dimension> for $name<$integer, N, D> {
            type Role = Either;
            type Saturated<U> = U;

            #[inline(always)]
            fn saturated<U>(result: Option<U>) -> U {
                u64::unless_nan(result)
            }
        }

        counts!(@exactly $ratio, $dimension, $name<$integer, N, D> => Scaled<S, V>);
        counts!(@exactly $ratio, $dimension, Scaled<S, V> => $name<$integer, N, D>);

        /// The nearest `f64`.
        impl<const N: $ratio, const D: $ratio> From<$name<$integer, N, D>> for Quantity<$dimension> {
            fn from(count: $name<$integer, N, D>) -> Self { Self::holding(in_si(count)) }
        }
    )*};
}

/// One version of fugit: the type of the two numbers of its ratios, and its names for a duration's and a rate's count.
macro_rules! version {
    ($feature:literal, $krate:ident, $ratio:ty, $ticks:ident, $raw:ident) => {
        #[cfg(feature = $feature)]
        const _: () = {
            use ::$krate::{Duration, Rate};
    counts!(Duration $ratio, Time "s" from_ticks $ticks: u32 u64);
    counts!(Rate $ratio, Frequency "Hz" from_raw $raw: u32 u64);
        };
    };
}

version!("fugit", fugit, u64, as_ticks, to_raw);
version!("fugit-03", fugit_03, u32, ticks, raw);
