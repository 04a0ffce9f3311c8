//! Converts numbers between units.

use super::measure::Measure;
use super::unit::{Unit, resolve_strict};
use crate::error::{Error, ErrorKind, finite};
use ucum_syntax::conversion::Affine;
use ucum_syntax::grammar::{Mapping, Resolved};
use ucum_syntax::number::{Decimal, Magnitude, Width};
use ucum_syntax::report::quoted;
use ucum_syntax::table::Case;

/// Converts a number between two strict UCUM units, without allocating.
///
/// It takes `value` as the shortest decimal that prints it, and returns the `f64` nearest to the
/// true result, for every linear unit and temperature scale. Logarithms and tangents are as good as
/// the float functions. A result outside `f64` is an error, never zero or infinity.
///
/// ```
/// use ucum_core::convert;
///
/// assert_eq!(convert(100.0, "mg/dL", "g/L")?, 1.0);
/// assert_eq!(convert(0.29, "m", "cm")?, 29.0);
/// assert_eq!(convert(37.0, "Cel", "[degF]")?, 98.6);
/// assert!(convert(1.0, "mg/dL", "mmol/L").is_err());
/// # Ok::<(), ucum_core::Error>(())
/// ```
///
/// It follows UCUM, so a mole is the number 6.02214076e23 and a bit is 1. Arbitrary units convert
/// where the same ones stand on both sides.
#[inline]
pub fn convert(value: f64, from: &str, to: &str) -> Result<f64, Error> {
    let (mut source, mut target) = (Resolved::ONE, Resolved::ONE);
    resolve_strict(&mut source, from, Case::Sensitive)?;
    resolve_strict(&mut target, to, Case::Sensitive)?;
    let route = if source.same_dimension(&target) {
        Route::new(&source.scale, &target.scale, &Magnitude::ONE)?
    } else {
        let (source, target) = (Measure::from_resolved(&source)?, Measure::from_resolved(&target)?);
        let bridge = source
            .ucum_bridge(&target)
            .ok_or_else(|| cannot_convert(&source, from, &target, to))?;
        Route::new(&source.scale, &target.scale, &bridge)?
    };
    route.apply_float(value)
}

#[cold]
#[inline]
fn cannot_convert(source: &Measure, from: &str, target: &Measure, to: &str) -> Error {
    source
        .mismatch(
            target,
            [from, to],
            &format_args!("cannot convert {} to {}", quoted(from), quoted(to)),
        )
        .at(to, 0..to.len())
}

#[cold]
#[inline]
pub(crate) fn units_differ(from: &Unit, to: &Unit) -> Error {
    cannot_convert(&from.measure, from.shown().as_str(), &to.measure, to.shown().as_str())
}

/// The way from one scale to another.
#[derive(Clone, Debug)]
pub enum Route {
    Straight(Affine),
    #[cfg(any(feature = "std", feature = "libm"))]
    Curved {
        from: Mapping,
        to: Mapping,
        bridge: Magnitude,
    },
}

impl Route {
    /// `bridge` is the size of the first dimension's coherent unit in the second's.
    #[inline]
    pub fn new(from: &Mapping, to: &Mapping, bridge: &Magnitude) -> Result<Self, Error> {
        match Affine::between(from, to, bridge) {
            Some(line) => Ok(Self::Straight(line)),
            #[cfg(any(feature = "std", feature = "libm"))]
            None => Ok(Self::Curved { from: *from, to: *to, bridge: *bridge }),
            #[cfg(not(any(feature = "std", feature = "libm")))]
            None => {
                let message = "this conversion needs a logarithm or a tangent";
                Err(Error::new(
                    ErrorKind::Unsupported,
                    &message,
                    &"turn on the feature `std` or `libm`",
                ))
            }
        }
    }

    #[inline]
    pub fn line(&self) -> Option<&Affine> {
        match self {
            Self::Straight(line) => Some(line),
            #[cfg(any(feature = "std", feature = "libm"))]
            Self::Curved { .. } => None,
        }
    }

    #[inline]
    pub fn apply_float(&self, value: f64) -> Result<f64, Error> {
        self.apply(&Decimal::shortest(finite(value)?, Width::F64), Width::F64)
    }

    #[inline]
    pub fn apply(&self, value: &Decimal<'_>, width: Width) -> Result<f64, Error> {
        let out_of_range = || Error::out_of_range(width.name());
        match self {
            Self::Straight(line) => line.apply(value, width).ok_or_else(out_of_range),
            #[cfg(any(feature = "std", feature = "libm"))]
            Self::Curved { from, to, bridge } => {
                use crate::convert::curve::{Miss, convert};
                let value = value.times(&Magnitude::ONE, Width::F64).ok_or_else(out_of_range)?;
                match convert(value, from, to, bridge) {
                    Ok(result) => width.narrow(result).ok_or_else(out_of_range),
                    Err(Miss::Range) => Err(out_of_range()),
                    Err(Miss::Domain(rule)) => Err(Error::new(
                        ErrorKind::Domain,
                        &format_args!("{value:?} is outside the scale's domain"),
                        &rule,
                    )),
                }
            }
        }
    }
}

/// A conversion between two units, prepared once for many values.
///
/// ```
/// use ucum_core::{Converter, Unit};
///
/// let converter = Converter::new(&"[in_i]".parse()?, &"mm".parse()?)?;
/// assert_eq!(converter.convert(3.0)?, 76.2);
///
/// let mut values = [1.0, 2.0];
/// converter.convert_fast(&mut values);
/// assert_eq!(values, [25.4, 50.8]);
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Converter {
    route: Route,
    /// The slope and the offset, if floats hold them with full precision.
    coefficients: Option<(f64, f64)>,
}

impl Converter {
    /// Prepares a conversion by UCUM's rules, which are those of [`convert`].
    #[inline]
    pub fn new(from: &Unit, to: &Unit) -> Result<Self, Error> {
        Self::bridged(
            from,
            to,
            &from.measure.ucum_bridge(&to.measure).ok_or_else(|| units_differ(from, to))?,
        )
    }

    #[inline]
    pub(crate) fn bridged(from: &Unit, to: &Unit, bridge: &Magnitude) -> Result<Self, Error> {
        let route = Route::new(&from.measure.scale, &to.measure.scale, bridge)?;
        let coefficients = route
            .line()
            .and_then(|line| line.coefficients(Width::F64))
            .filter(|pair| pair.0.is_normal());
        Ok(Self { route, coefficients })
    }

    /// Converts one value, as exactly as [`convert`] does.
    #[inline]
    pub fn convert(&self, value: f64) -> Result<f64, Error> {
        self.route.apply_float(value)
    }

    /// Converts values in place, with one multiplication each, and an addition if there is an offset.
    ///
    /// This is plain float arithmetic: a result can be off in its last bit, or in more near an
    /// offset's zero, and NaN and infinity pass through. Where no straight line relates the units,
    /// each value goes through [`convert`](Self::convert), and one that fails becomes NaN.
    #[inline]
    pub fn convert_fast(&self, values: &mut [f64]) {
        match self.coefficients {
            Some((slope, 0.0)) => values.iter_mut().for_each(|value| *value *= slope),
            Some((slope, offset)) => {
                values.iter_mut().for_each(|value| *value = *value * slope + offset)
            }
            None => values
                .iter_mut()
                .for_each(|value| *value = self.convert(*value).unwrap_or(f64::NAN)),
        }
    }
}
