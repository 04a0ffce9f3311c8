//! Times as [`Duration`]s, which convert as any integer count of nanoseconds does.

use super::measured::Measured;
use super::quantity::Quantity;
use super::scaled::convert::{Given, in_si, split_exactly};
use super::scaled::rounding::Rounding;
use super::scaled::scale::Line;
use crate::dimension::names::Time;
use crate::error::{Error, ErrorKind, finite};
use crate::number::Float;
use crate::number::primitive::Raw;
use core::time::Duration;

/// The nearest `f64`. There is no impl for `f32`, so that the width is never in doubt: use `cast`.
impl From<Duration> for Quantity<Time> {
    fn from(duration: Duration) -> Self {
        Self::from_si(in_si(duration))
    }
}

/// The duration nearest to the decimal that prints the time, so `0.1` s is 100 ms in either float
/// width. A negative, NaN or huge time is an error.
impl<V: Float> TryFrom<Quantity<Time, V>> for Duration {
    type Error = Error;

    fn try_from(time: Quantity<Time, V>) -> Result<Self, Error> {
        let seconds = finite(time.value.widened())?;
        if seconds < 0.0 {
            return Err(Error::new(
                ErrorKind::Domain,
                &"a `Duration` cannot be negative",
                &"take the time's magnitude first",
            ));
        }
        let layout = Self::LAYOUT;
        let split = split_exactly(Given::of(time.raw_number(0)), Line::COHERENT, layout.line);
        let nanoseconds = split.and_then(|split| split.rounded(Rounding::Nearest, layout.range));
        nanoseconds
            .map(|whole| Self::from_raw_numbers(|_| Raw::Integer(whole)))
            .map_err(|failure| failure.error(layout.words))
    }
}
