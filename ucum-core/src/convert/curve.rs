//! Conversions that need a logarithm, a tangent or a root. They are as good as those functions.

use crate::number::Real;
use core::f64::consts::{FRAC_PI_2, LN_2, LN_10};
use ucum_syntax::number::{Decimal, Magnitude, Width};
use ucum_syntax::table::Function;
use ucum_syntax::unit::Mapping;

/// Why a value has no image.
pub enum Miss {
    /// It is outside the scale's domain, which this describes.
    Domain(&'static str),
    Range,
}

/// Converts a finite value. `bridge` is the size of the first coherent unit in the second.
pub fn convert(value: f64, from: &Mapping, to: &Mapping, bridge: &Magnitude) -> Result<f64, Miss> {
    let ratio = from.proper().times(bridge).over(to.proper());
    let reading = match from.special {
        Some(_) => scaled(value, &from.factor)?,
        None => value,
    };
    let result = match (from.function(), to.function()) {
        // Between two logarithms the linear value, which may be out of range, is never formed.
        (Some(a), Some(b)) if let Some((a, b)) = step(a).zip(step(b)) => {
            finite((reading * a + Real::ln(scaled(1.0, &ratio)?)) / b)?
        }
        (from, to) => {
            let linear = from.map_or_else(
                || scaled(reading, &ratio),
                |function| leave(function, reading, &ratio),
            )?;
            to.map_or(Ok(linear), |function| enter(function, linear))?
        }
    };
    // Adding zero turns the logarithm's -0 into 0.
    to.special.map_or(Ok(result), |_| scaled(result + 0.0, &to.factor.recip()))
}

/// For a logarithm: its natural logarithm for each 1 of the reading, and at the reading 0.
fn logarithm(scale: &Mapping) -> Option<(f64, f64)> {
    Some((
        step(scale.function()?)? * scale.factor.round(Width::F64)?,
        Real::ln(scale.proper().round(Width::F64)?),
    ))
}

/// A level's linear value. Where [`convert`] has none, float arithmetic gives the limit or NaN.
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
pub fn from_linear(value: f64, scale: &Mapping) -> f64 {
    convert(value, &Mapping::COHERENT, scale, &Magnitude::ONE).unwrap_or_else(|_| {
        match logarithm(scale) {
            Some((slope, at_zero)) => (Real::ln(value) - at_zero) / slope,
            None if scale.function() == Some(Function::Sqrt) => Real::sqrt(value),
            None => f64::NAN,
        }
    })
}

fn finite(value: f64) -> Result<f64, Miss> {
    if value.is_finite() { Ok(value) } else { Err(Miss::Range) }
}

fn scaled(value: f64, factor: &Magnitude) -> Result<f64, Miss> {
    Decimal::shortest(finite(value)?, Width::F64).times(factor, Width::F64).ok_or(Miss::Range)
}

/// For a decimal logarithm, the powers of ten in one step.
fn decades(function: Function) -> Option<f64> {
    let (size, descends) = function.decades()?;
    Decimal::new(descends, 1, 0).times(&size, Width::F64)
}

/// For any logarithm, the natural logarithm of the ratio in one step.
fn step(function: Function) -> Option<f64> {
    match function {
        Function::Ln => Some(1.0),
        Function::Ld => Some(LN_2),
        Function::HpQ => Some(-Real::ln(50_000.0)),
        _ => Some(decades(function)? * LN_10),
    }
}

/// From a reading on a scale to a linear value, which is then multiplied by `ratio`.
fn leave(function: Function, reading: f64, ratio: &Magnitude) -> Result<f64, Miss> {
    if let Some(decades) = decades(function) {
        // The whole part is applied exactly, so 7 [pH] is 1e-7 mol/L.
        let whole = (reading * decades).clamp(-1e6, 1e6) as i32;
        let part = Real::powf(10.0, (reading * decades - f64::from(whole)).clamp(-1.0, 1.0));
        return scaled(part, &ratio.times(&Magnitude::power_of_ten(whole)));
    }
    let linear = match function {
        Function::TanTimes100 => return scaled(Real::atan(reading / 100.0), ratio),
        Function::Sqrt if reading < 0.0 => return Err(Miss::Domain("a root is never negative")),
        Function::Sqrt if reading == 0.0 => return Ok(0.0),
        Function::Sqrt => reading * reading,
        Function::Ld => Real::exp2(reading),
        Function::HpQ => Real::powf(50_000.0, -reading),
        _ => Real::exp(reading),
    };
    if linear == 0.0 { Err(Miss::Range) } else { scaled(linear, ratio) }
}

/// From a value in the proper unit to a reading on the scale.
fn enter(function: Function, linear: f64) -> Result<f64, Miss> {
    match function {
        Function::TanTimes100 if linear.abs() >= FRAC_PI_2 => {
            Err(Miss::Domain("a slope needs less than a right angle"))
        }
        Function::TanTimes100 => Ok(100.0 * Real::tan(linear)),
        Function::Sqrt if linear < 0.0 => {
            Err(Miss::Domain("a root needs a value that is not negative"))
        }
        Function::Sqrt => Ok(Real::sqrt(linear)),
        _ if linear <= 0.0 => Err(Miss::Domain("a logarithm needs a positive value")),
        Function::Ld => Ok(Real::log2(linear)),
        _ => Ok(match decades(function) {
            Some(decades) => Real::log10(linear) / decades,
            None => Real::ln(linear) / step(function).unwrap_or(1.0),
        }),
    }
}
