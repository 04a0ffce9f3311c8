//! A number as a reader hands it over, which only its target rounds.

use crate::error::{Error, finite};
use crate::number::primitive::{Raw, Wide};
use crate::number::{Intrinsics, Number, Precision};
use core::borrow::Borrow;
use ucum_exact::conversion::Affine;
use ucum_exact::number::{Decimal, Rational, Width};

#[derive(Clone, Copy)]
pub enum Exact<'a> {
    Decimal(Decimal<'a>),
    Integer(Wide),
    /// A fraction, or the sum of a mixed form.
    Rational(&'a Rational),
}

impl Exact<'_> {
    /// A float is the decimal that prints it.
    pub fn of(raw: Raw) -> Result<Self, Error> {
        Ok(match raw {
            Raw::Integer(integer) => Self::Integer(integer),
            Raw::Float(value, width) => Self::Decimal(Decimal::shortest(finite(value)?, width)),
        })
    }

    /// Leaves its image in `image`, unless that outgrows the big integers.
    pub fn map(&self, line: &Affine, image: &mut Rational) -> Option<()> {
        match *self {
            Self::Decimal(decimal) => image.set(&decimal)?,
            Self::Integer(integer) => image.set_integer(integer.negative, integer.magnitude),
            Self::Rational(rational) => image.copy_from(rational),
        }
        line.apply_in_place(image)
    }

    /// The float nearest to its image, unless that is out of range.
    #[inline]
    pub fn rounded(&self, line: &Affine, width: Width) -> Option<f64> {
        match self {
            Self::Decimal(decimal) => line.apply(decimal, width),
            _ => self.rounded_slowly(line, width),
        }
    }

    fn rounded_slowly(&self, line: &Affine, width: Width) -> Option<f64> {
        match *self {
            Self::Integer(Wide { negative, magnitude }) if magnitude >> 64 == 0 => {
                line.apply(&Decimal::new(negative, magnitude as u64, 0), width)
            }
            _ => self.rounded_exactly(line, width),
        }
    }

    #[inline(never)] // Keeps a big number, 1.3 kB, off its caller's stack.
    fn rounded_exactly(&self, line: &Affine, width: Width) -> Option<f64> {
        let mut image = Rational::zero();
        self.map(line, &mut image)?;
        image.round(width)
    }
}

/// What `unit!(value "…", exact)` holds. Like arithmetic, it gives infinity or zero past the range.
#[doc(hidden)]
pub fn exactly<V: Precision + Borrow<V::Float>>(value: V, line: &Affine) -> V::Float {
    let (value, width): (f64, Width) = (value.borrow().widened(), V::Float::WIDTH);
    if !value.is_finite() {
        return Number::from_f64(if line.negated { -value } else { value });
    }
    let number = Decimal::shortest(value, width);
    let past_range =
        || Some(line.apply_exactly(Rational::decimal(&number)?)?.saturating_round(width));
    Number::from_f64(line.apply(&number, width).or_else(past_range).unwrap_or(f64::NAN))
}
