//! Converts numbers between units.

use super::mismatch::cannot_convert;
use super::unit::Unit;
use crate::convert::Route;
use crate::error::Error;
use ucum_exact::conversion::Affine;
use ucum_exact::number::{Magnitude, Width};
use ucum_syntax::grammar::resolve_into;
use ucum_syntax::unit::StrictMeaning;

/// Converts a number between two strict UCUM units.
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
/// It gives the number that was meant, or an error. So it refuses a [suspect](Unit::warnings) code such as `ft`, two rival
/// [marks](crate::DynQuantity#marks), and a step that needs a substance. [`Converter::by_the_letter`] takes those as UCUM does.
///
/// ```
/// use ucum_core::convert;
///
/// assert!(convert(5.0, "ct", "g").is_err());                  // the centitonne, or the carat?
/// assert!(convert(9.5, "meq/L", "mmol/L").is_err());          // that depends on the ion
/// assert!(convert(10.0, "mg/L{as_N}", "mg/L{as_NO3}").is_err());
/// ```
///
/// As in UCUM, a mole is the number 6.02214076e23 and a bit is 1. Arbitrary units convert
/// where the same ones stand on both sides. It allocates only for an error, or for a long unit.
///
/// # Errors
///
/// In those cases, and if a unit is not valid UCUM, if the two are not commensurable, if `value` is not finite or is outside a
/// scale's domain, or if the result is out of range.
pub fn convert(value: f64, from: &str, to: &str) -> Result<f64, Error> {
    if let Some(affine) = Affine::between_degrees(from, to) {
        return Route::Straight(*affine).apply_float(value);
    }
    let (mut source, mut target) = (StrictMeaning::one(), StrictMeaning::one());
    if resolve_into(from, &mut source).is_ok()
        && resolve_into(to, &mut target).is_ok()
        && let Some(bridge) = source.dimension.bridge(&target.dimension)
    {
        if !target.surely_meets(&source) {
            judge(from, to)?;
        }
        return Route::new(&source.mapping, &target.mapping, &bridge)?.apply_float(value);
    }
    refusal(from, to)
}

/// Checks two units for suspect codes and rival marks. For most pairs that needs no look at their terms.
#[inline(never)]
fn judge(from: &str, to: &str) -> Result<(), Error> {
    to.parse::<Unit>()?.meet(&from.parse()?)
}

#[cold]
fn refusal(from: &str, to: &str) -> Result<f64, Error> {
    Unit::validate(from).and_then(|()| Unit::validate(to))?;
    Err(cannot_convert(&from.parse()?, &to.parse()?))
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
    pub(crate) route: Route,
    /// The slope and the offset, if floats hold them with full precision.
    coefficients: Option<(f64, f64)>,
}

impl Converter {
    /// Prepares a conversion by the rules of [`convert`].
    ///
    /// ```
    /// let to_kilometres = ucum_core::Converter::new(&"[mi_i]".parse()?, &"km".parse()?)?;
    /// assert_eq!(to_kilometres.convert(26.2)?, 42.1648128);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the units are not commensurable, if one is suspect, if they have rival marks, or if it takes a substance to relate them.
    pub fn new(from: &Unit, to: &Unit) -> Result<Self, Error> {
        let converter = Self::by_the_letter(from, to)?;
        to.meet(from).map(|()| converter)
    }

    /// Prepares a conversion by UCUM's rules alone. Every code has its UCUM meaning, an annotation means 1, and an equivalent is a mole.
    ///
    /// ```
    /// let centitonnes = ucum_core::Converter::by_the_letter(&"ct".parse()?, &"g".parse()?)?;
    /// assert_eq!(centitonnes.convert(5.0)?, 50_000.0);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the units are not commensurable.
    pub fn by_the_letter(from: &Unit, to: &Unit) -> Result<Self, Error> {
        Self::bridged(
            from,
            to,
            &from.bases().bridge(to.bases()).ok_or_else(|| cannot_convert(from, to))?,
        )
    }

    pub(crate) fn bridged(from: &Unit, to: &Unit, bridge: &Magnitude) -> Result<Self, Error> {
        let route = Route::new(&from.meaning.mapping, &to.meaning.mapping, bridge)?;
        let coefficients = route
            .affine()
            .and_then(|affine| affine.coefficients(Width::F64))
            .filter(|pair| pair.0.is_normal());
        Ok(Self { route, coefficients })
    }

    /// Converts one value, as exactly as [`convert`] does.
    ///
    /// # Errors
    ///
    /// If `value` is not finite or is outside a scale's domain, or if the result is out of range.
    pub fn convert(&self, value: f64) -> Result<f64, Error> {
        self.route.apply_float(value)
    }

    /// Converts values in place, with one multiplication each, and an addition if there is an offset.
    ///
    /// This is plain float arithmetic: a result can be off in its last bit, or in more near an
    /// offset's zero, and NaN and infinity pass through. Where the conversion is not a factor and an offset,
    /// each value goes through [`convert`](Self::convert), and one that fails becomes NaN.
    ///
    /// ```
    /// let (to_celsius, mut values) = (ucum_core::Converter::new(&"[degF]".parse()?, &"Cel".parse()?)?, [32.0, 212.0]);
    /// to_celsius.convert_fast(&mut values);
    /// assert!(values[0].abs() < 1e-12 && (values[1] - 100.0).abs() < 1e-12);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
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
