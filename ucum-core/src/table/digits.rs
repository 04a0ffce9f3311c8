//! Finds the shortest decimal in a column's unit that is read back as a held number.
//!
//! That may have more digits than a float does. Between two floats in km/h there can lie a float in m/s, and
//! a cell is read exactly, so a few more digits reach it.

use super::notation::Digits;
use crate::convert::rounding::Round;
use crate::convert::{Exact, Route};
use crate::error::{Error, ErrorKind, finite};
use crate::number::primitive::Raw;
use crate::typed::measured::Layout;
use ucum_exact::buffer::Buffer;
use ucum_exact::number::{Decimal, Magnitude, Rational, Width};

/// A `u128` holds one digit more, which a carry may need.
const MAX_DIGITS: i64 = 37;

impl Digits {
    /// With at most so many decimal places, if there is a limit.
    pub fn rounded(self, places: Option<u8>, mode: Round) -> Self {
        let Some(tens) = places.map(|places| -i64::from(places)).filter(|&tens| tens > self.tens)
        else {
            return self;
        };
        // A step that a `u128` cannot hold is more than twice any count.
        let step = 10u128.saturating_pow((tens - self.tens) as u32);
        let rest = self.count % step;
        let grows = match mode {
            Round::Nearest => rest >= step / 2,
            Round::Exact | Round::Trunc => false,
            Round::Floor => rest > 0 && self.negative,
            Round::Ceil => rest > 0 && !self.negative,
        };
        Self { count: self.count / step + u128::from(grows), tens, ..self }
    }

    /// Hands it over as a reader's number.
    pub fn with_decimal<R>(self, job: impl FnOnce(Decimal<'_>) -> R) -> R {
        let text = Buffer::<40>::format(self.count).unwrap_or_default();
        job(Decimal { negative: self.negative, ..Decimal::from_digits(text.as_str(), self.tens) })
    }

    /// Rounded, with so many digits fewer.
    fn without(self, dropped: u32) -> Self {
        let step = 10u128.pow(dropped);
        Self { count: (self.count + step / 2) / step, tens: self.tens + i64::from(dropped), ..self }
    }
}

/// `route` leads from the column's unit to the held one. Along a curve there may be no such decimal, and it gives the nearest.
pub fn shortest(held: Raw, route: &Route, layout: &Layout) -> Result<Digits, Error> {
    let reads_back = |digits: &Digits| {
        digits.with_decimal(|number| {
            layout.round_one(&Exact::Decimal(number), route).ok() == Some(held)
        })
    };
    let zero = Digits { negative: false, count: 0, tens: 0 };
    if reads_back(&zero) {
        return Ok(zero);
    }
    let too_large = || Error::out_of_range(Width::F64);
    let mut exact = match (held, route.affine()) {
        (Raw::Integer(whole), Some(_)) => Rational::integer(whole.negative, whole.magnitude),
        (Raw::Float(value, _), Some(_)) => Rational::binary(finite(value)?),
        (_, None) => Rational::binary(route.inverse().apply(&Exact::of(held)?, Width::F64)?),
    };
    if let Some(affine) = route.affine() {
        affine.inverse().apply_in_place(&mut exact).ok_or_else(too_large)?;
    }
    let nearest =
        Decimal::shortest(exact.clone().round(Width::F64).ok_or_else(too_large)?, Width::F64);
    let tens =
        nearest.exponent + i64::from(nearest.head.checked_ilog10().unwrap_or(0)) + 1 - MAX_DIGITS;
    exact.scale(&Magnitude::power_of_ten(-tens as i32)).ok_or_else(too_large)?;
    let longest =
        Digits { negative: nearest.negative, count: exact.split().ok_or_else(too_large)?.0, tens };
    match (0..MAX_DIGITS as u32).rev().map(|dropped| longest.without(dropped)).find(reads_back) {
        Some(digits) => Ok(digits),
        None if route.affine().is_none() => {
            Ok(Digits { count: nearest.head.into(), tens: nearest.exponent, ..longest })
        }
        None => Err(Error::fixed(
            ErrorKind::Inexact,
            &[
                "no decimal in this unit is read back as the value",
                "write the column in the unit that the value is held in",
            ],
        )),
    }
}
