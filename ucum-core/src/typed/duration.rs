//! Times as [`Duration`]s, which convert as any integer count of nanoseconds does.

use super::quantity::Quantity;
use super::scaled::convert::{convert_or_explain, in_si};
use crate::convert::rounding::Round;
use crate::dimension::names::Time;
use crate::dimension::{Dimension, Product, Quotient};
use crate::error::{Error, ErrorKind};
use crate::number::{Float, Precision};
use core::ops::{Div, Mul};
use core::time::Duration;

/// The nearest `f64`. There is no impl for `f32`, so that rustc can infer the float type: use `from_duration`.
impl From<Duration> for Quantity<Time> {
    fn from(duration: Duration) -> Self {
        Self::holding(in_si(duration))
    }
}

/// The duration nearest to the decimal that prints the time, so `0.1` s is 100 ms in either float
/// width. `try_to` gives the same. A negative, NaN or huge time is an error.
impl<V: Float> TryFrom<Quantity<Time, V>> for Duration {
    type Error = Error;

    fn try_from(time: Quantity<Time, V>) -> Result<Self, Error> {
        if time.value < V::POSITIVE_ZERO {
            let words = &["a `Duration` cannot be negative", "take the time's magnitude first"];
            return Err(Error::fixed(ErrorKind::Domain, words));
        }
        convert_or_explain(time, Round::Exact)
    }
}

impl<V: Float> Quantity<Time, V> {
    /// The nearest time, in either width.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(Quantity::from_duration(std::time::Duration::from_millis(16)), unit!(16f32 "ms"));
    /// ```
    #[inline]
    pub fn from_duration(duration: Duration) -> Self {
        Self::holding(in_si(duration))
    }
}

// A `Duration` never stands on the left. A second right-hand type would stop rustc from inferring `duration * text.parse()?`.
operator!(Mul mul [D: Dimension, V: Precision + Mul<V::Float>] |a: Quantity<D, V>, b: Duration|
    -> Quantity<Product<D, Time>, V::Output> { Quantity::holding(a.value * Quantity::<Time, V::Float>::from_duration(b).value) });
operator!(Div div [D: Dimension, V: Precision + Div<V::Float>] |a: Quantity<D, V>, b: Duration|
    -> Quantity<Quotient<D, Time>, V::Output> { Quantity::holding(a.value / Quantity::<Time, V::Float>::from_duration(b).value) });
