//! Conversions that need a logarithm, a tangent or a root. They are as good as those functions.

use crate::number::Real;
use core::f64::consts::{FRAC_PI_2, LN_2, LN_10, LOG2_E, LOG10_E, PI};
use ucum_exact::mapping::Mapping;
use ucum_exact::number::{Decimal, Exponent, Magnitude, Width};
use ucum_exact::table::Function;

/// Why a value has no image.
pub enum NoImage {
    /// It is outside the scale's domain, which this describes.
    #[cfg_attr(
        not(feature = "text"),
        expect(dead_code, reason = "only a run-time conversion reports the rule")
    )]
    Domain(&'static str),
    Range,
}

/// Converts a finite value. `bridge` is the size of the first coherent unit in the second.
#[inline]
pub fn convert(
    value: f64,
    from: &Mapping,
    to: &Mapping,
    bridge: &Magnitude,
) -> Result<f64, NoImage> {
    let ratio = from.proper().times(bridge).over(&to.proper());
    let reading = match from.special {
        Some(_) => scaled(value, &from.factor)?,
        None => value,
    };
    let steps = from.function().and_then(step).zip(to.function().and_then(step));
    let result = match (steps, from.function(), to.function()) {
        // Between two logarithms the linear value is never formed.
        (Some((a, b)), ..) => {
            finite((reading * a + LinearValue(1.0, ratio).logarithm(Real::ln, 1.0)) / b)?
        }
        (None, from, to) => {
            let LinearValue(number, factor) = from
                .map_or(Ok(LinearValue(reading, Magnitude::ONE)), |function| {
                    leave(function, reading)
                })?;
            let linear = LinearValue(number, factor.times(&ratio));
            to.map_or_else(|| scaled(linear.0, &linear.1), |function| enter(function, &linear))?
        }
    };
    // Adding zero turns the logarithm's -0 into 0.
    to.special.map_or(Ok(result), |_| scaled(result + 0.0, &to.factor.recip()))
}

/// For a logarithm: its natural logarithm for each 1 of the reading, and at the reading 0.
#[inline]
fn logarithm(scale: &Mapping) -> Option<(f64, f64)> {
    Some((
        step(scale.function()?)? * scale.factor.round(Width::F64)?,
        Real::ln(scale.proper().round(Width::F64)?),
    ))
}

/// A level's linear value. Where [`convert`] has none, float arithmetic gives the limit or NaN.
#[inline]
pub fn to_linear(reading: f64, scale: &Mapping) -> f64 {
    convert(reading, scale, &Mapping::COHERENT, &Magnitude::ONE).unwrap_or_else(
        |_| match logarithm(scale) {
            Some((slope, at_zero)) => Real::exp(reading * slope + at_zero),
            None if scale.function() == Some(Function::TanTimes100) => Real::atan(reading / 100.0),
            None if reading < 0.0 => f64::NAN,
            None => reading * reading,
        },
    )
}

/// The reverse of [`to_linear`].
#[inline]
pub fn from_linear(value: f64, scale: &Mapping) -> f64 {
    convert(value, &Mapping::COHERENT, scale, &Magnitude::ONE).unwrap_or_else(|_| {
        match logarithm(scale) {
            Some((slope, at_zero)) => (Real::ln(value) - at_zero) / slope,
            None if scale.function() == Some(Function::Sqrt) => Real::sqrt(value),
            None => f64::NAN,
        }
    })
}

fn finite(value: f64) -> Result<f64, NoImage> {
    if value.is_finite() { Ok(value) } else { Err(NoImage::Range) }
}

#[inline]
fn scaled(value: f64, factor: &Magnitude) -> Result<f64, NoImage> {
    Decimal::shortest(finite(value)?, Width::F64).times(factor, Width::F64).ok_or(NoImage::Range)
}

/// For a decimal logarithm, the powers of ten in one step.
#[inline]
fn decades(function: Function) -> Option<f64> {
    let (size, descends) = function.decades()?;
    Decimal::new(descends, 1, 0).times(&size, Width::F64)
}

/// For any logarithm, the natural logarithm of the ratio in one step.
#[inline]
fn step(function: Function) -> Option<f64> {
    match function {
        Function::Ln => Some(1.0),
        Function::Ld => Some(LN_2),
        Function::HpQ => Some(-Real::ln(50_000.0)),
        _ => Some(decades(function)? * LN_10),
    }
}

/// A number times a factor. Their product may be far outside the range of floats, and still have a
/// logarithm within it.
struct LinearValue(f64, Magnitude);

impl LinearValue {
    /// The product, if a float holds it with full precision.
    fn normal(&self) -> Option<f64> {
        scaled(self.0, &self.1).ok().filter(|product| product.is_normal() || self.0 == 0.0)
    }

    /// The logarithm of a positive product. `log` is the function, and `of_e` its value at e.
    #[inline]
    fn logarithm(&self, log: fn(f64) -> f64, of_e: f64) -> f64 {
        let Magnitude { numerator, denominator, two, five, pi, .. } = self.1;
        let (number, tens) = (Decimal::shortest(self.0, Width::F64), f64::from(five));
        let in_parts = || {
            let fraction = number.head as f64 * (numerator as f64 / denominator as f64);
            let powers = (f64::from(two) - tens) * LN_2 + f64::from(pi) * Real::ln(PI);
            log(fraction) + powers * of_e + (tens + number.exponent as f64) * log(10.0)
        };
        self.normal().map_or_else(in_parts, log)
    }
}

/// From a reading on a scale to a value in the proper unit.
#[inline]
fn leave(function: Function, reading: f64) -> Result<LinearValue, NoImage> {
    if let Some(decades) = decades(function) {
        // The whole part is applied exactly, so 7 [pH] is 1e-7 mol/L.
        let whole = (reading * decades).clamp(-1e6, 1e6) as i32;
        let part = Real::powf(10.0, (reading * decades - f64::from(whole)).clamp(-1.0, 1.0));
        return Ok(LinearValue(part, Magnitude::power_of_ten(whole)));
    }
    let grow: fn(f64) -> f64 = match function {
        Function::TanTimes100 => {
            return Ok(LinearValue(Real::atan(reading / 100.0), Magnitude::ONE));
        }
        Function::Sqrt if reading < 0.0 => return Err(NoImage::Domain("a root is never negative")),
        Function::Sqrt if reading == 0.0 || (reading * reading).is_normal() => {
            return Ok(LinearValue(reading * reading, Magnitude::ONE));
        }
        Function::Sqrt => return raised(reading, 2),
        Function::Ld => Real::exp2,
        Function::HpQ => |reading| Real::powf(50_000.0, -reading),
        _ => Real::exp,
    };
    // An exponential that leaves the range is a power of one that does not.
    let parts = (0..16)
        .map(|halvings| 1 << halvings)
        .find(|&parts| grow(reading / f64::from(parts)).is_normal());
    match parts.ok_or(NoImage::Range)? {
        1 => Ok(LinearValue(grow(reading), Magnitude::ONE)),
        parts => raised(grow(reading / f64::from(parts)), parts),
    }
}

#[inline]
fn raised(base: f64, power: i32) -> Result<LinearValue, NoImage> {
    let base =
        Magnitude::from_decimal(&Decimal::shortest(base, Width::F64)).ok_or(NoImage::Range)?;
    Ok(LinearValue(1.0, base.powi(power)))
}

/// From a value in the proper unit to a reading on the scale.
#[inline]
fn enter(function: Function, linear: &LinearValue) -> Result<f64, NoImage> {
    match function {
        Function::TanTimes100 => match scaled(linear.0, &linear.1)? {
            angle if angle.abs() < FRAC_PI_2 => Ok(100.0 * Real::tan(angle)),
            _ => Err(NoImage::Domain("a slope needs less than a right angle")),
        },
        Function::Sqrt if linear.0 < 0.0 => {
            Err(NoImage::Domain("a root needs a value that is not negative"))
        }
        Function::Sqrt => match linear.normal() {
            Some(square) => Ok(Real::sqrt(square)),
            None => {
                scaled(Real::sqrt(linear.0), &linear.1.pow(const { Exponent::new(1, 2).unwrap() }))
            }
        },
        _ if linear.0 <= 0.0 => Err(NoImage::Domain("a logarithm needs a positive value")),
        Function::Ld => Ok(linear.logarithm(Real::log2, LOG2_E)),
        _ => Ok(match decades(function) {
            Some(decades) => linear.logarithm(Real::log10, LOG10_E) / decades,
            None => linear.logarithm(Real::ln, 1.0) / step(function).unwrap_or(1.0),
        }),
    }
}
