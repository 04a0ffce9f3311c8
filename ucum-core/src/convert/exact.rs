//! An exact number during a conversion. It is rounded once, by the type that receives it.

use super::rounding::MachineFraction;
use crate::error::{Error, finite};
use crate::number::primitive::{Raw, Wide};
use crate::number::{Intrinsics, Number, Precision};
use core::borrow::Borrow;
use ucum_exact::conversion::Affine;
use ucum_exact::number::{Decimal, Magnitude, Rational, Width};

#[derive(Clone, Copy)]
pub enum Exact<'a> {
    /// A finite float, which counts as the decimal that prints it.
    ///
    /// It carries the function that finds that decimal, so that firmware which only reads text does not link it: 18 kB.
    Float(f64, Width, fn(f64, Width) -> Decimal<'static>),
    /// `factors[0] * factors[1] / divisor`, where the divisor is not zero.
    Whole { factors: [Wide; 2], divisor: u128 },
    #[cfg(feature = "text")]
    Decimal(Decimal<'a>),
    /// A fraction, or the sum of a mixed form.
    #[cfg_attr(not(feature = "text"), expect(dead_code, reason = "only a reader makes one"))]
    Rational(&'a Rational),
}

impl Exact<'_> {
    #[inline(always)]
    pub const fn float(value: f64, width: Width) -> Self {
        Self::Float(value, width, Decimal::shortest)
    }

    /// The caller has checked that a float is finite.
    #[inline(always)]
    pub const fn of_finite(raw: Raw) -> Self {
        match raw {
            Raw::Float(value, width) => Self::float(value, width),
            Raw::Integer(wide) => Self::Whole { factors: [wide, Wide::new(false, 1)], divisor: 1 },
        }
    }

    pub fn of(raw: Raw) -> Result<Self, Error> {
        if let Raw::Float(value, _) = raw {
            finite(value)?;
        }
        Ok(Self::of_finite(raw))
    }

    #[inline(always)]
    pub fn fraction(self) -> Option<MachineFraction> {
        let Self::Whole { factors: [a, b], divisor } = self else { return None };
        Some(MachineFraction {
            above: Wide::new(a.negative != b.negative, a.magnitude.checked_mul(b.magnitude)?),
            below: divisor,
        })
    }

    #[inline(always)]
    pub fn is_negative(self) -> bool {
        match self {
            Self::Float(value, ..) => value.is_sign_negative(),
            Self::Whole { factors: [a, b], .. } => a.negative != b.negative,
            #[cfg(feature = "text")]
            Self::Decimal(decimal) => decimal.negative,
            Self::Rational(rational) => rational.is_negative(),
        }
    }

    /// Leaves it in `number`, unless it outgrows the big integers.
    #[inline]
    fn put_in(&self, number: &mut Rational) -> Option<()> {
        match *self {
            Self::Float(value, width, shortest) => number.set(&shortest(value, width))?,
            Self::Whole { factors: [a, b], divisor } => {
                number.set_integer(self.is_negative(), a.magnitude);
                number.scale(&Magnitude::new(b.magnitude, divisor, 0, 0, 0))?
            }
            #[cfg(feature = "text")]
            Self::Decimal(decimal) => number.set(&decimal)?,
            Self::Rational(rational) => number.copy_from(rational),
        }
        Some(())
    }

    pub fn rational(self) -> Option<Rational> {
        let mut number = Rational::zero();
        self.put_in(&mut number).map(|()| number)
    }

    /// Leaves its image in `image`, unless that outgrows the big integers.
    pub fn map(&self, affine: &Affine, image: &mut Rational) -> Option<()> {
        self.put_in(image)?;
        affine.apply_in_place(image)
    }
}

#[cfg(feature = "text")]
impl Exact<'_> {
    /// The float nearest to its image, unless that is out of range.
    #[inline]
    pub fn rounded(&self, affine: &Affine, width: Width) -> Option<f64> {
        match self {
            Self::Decimal(decimal) => affine.apply(decimal, width),
            _ => self.rounded_slowly(affine, width),
        }
    }

    fn rounded_slowly(&self, affine: &Affine, width: Width) -> Option<f64> {
        match *self {
            Self::Float(value, own, shortest) => affine.apply(&shortest(value, own), width),
            Self::Whole {
                factors: [Wide { negative, magnitude }, Wide { negative: false, magnitude: 1 }],
                divisor: 1,
            } if magnitude >> 64 == 0 => {
                affine.apply(&Decimal::new(negative, magnitude as u64, 0), width)
            }
            _ => self.rounded_exactly(affine, width),
        }
    }

    #[inline(never)] // Keeps a big number, 1.3 kB, off its caller's stack.
    fn rounded_exactly(&self, affine: &Affine, width: Width) -> Option<f64> {
        let mut image = Rational::zero();
        self.map(affine, &mut image)?;
        image.round(width)
    }
}

/// What `unit!(value "…", exact)` holds. Like arithmetic, it gives infinity or zero past the range.
#[doc(hidden)]
pub fn exactly<V: Precision + Borrow<V::Float>>(value: V, affine: &Affine) -> V::Float {
    let (value, width): (f64, Width) = (value.borrow().widened(), V::Float::WIDTH);
    if !value.is_finite() {
        return Number::from_f64(if affine.negated { -value } else { value });
    }
    let number = Decimal::shortest(value, width);
    let past_range =
        || Some(affine.apply_exactly(Rational::decimal(&number)?)?.saturating_round(width));
    Number::from_f64(affine.apply(&number, width).or_else(past_range).unwrap_or(f64::NAN))
}
