//! Times as [`Duration`]s.

use crate::dimension::names::Time;
use crate::error::{Error, ErrorKind, finite};
use crate::number::Float;
use crate::typed::quantity::Quantity;
use core::time::Duration;
use ucum_syntax::number::{Decimal, Magnitude, Rational, Remainder, Width};

const NANOSECOND: Magnitude = Magnitude::power_of_ten(-9);

/// The nearest `f64`. There is no impl for `f32`, so that the width is never in doubt: use `cast`.
impl From<Duration> for Quantity<Time> {
    fn from(duration: Duration) -> Self {
        let mut exact = Rational::integer(false, duration.as_nanos());
        let seconds = exact.scale(&NANOSECOND).and_then(|()| exact.round(Width::F64));
        Self::from_si(seconds.expect("every duration is in range"))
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
        let duration = || {
            let mut exact = Rational::decimal(&Decimal::shortest(seconds, V::WIDTH))?;
            exact.scale(&NANOSECOND.recip())?;
            let (whole, rest) = exact.split()?;
            let nanoseconds = whole.checked_add((rest == Remainder::HalfOrMore).into())?;
            (nanoseconds <= Duration::MAX.as_nanos())
                .then(|| Duration::from_nanos_u128(nanoseconds))
        };
        duration().ok_or_else(|| Error::out_of_range("Duration"))
    }
}
