//! Converts `rust_decimal`'s numbers, with no float in between.

use crate::convert::rounding::{Round, RoundingFailure, Split};
use crate::number::primitive::Range;
use crate::{Converter, Error, ErrorKind};
use rust_decimal::Decimal;
use ucum_exact::conversion::Affine;
use ucum_exact::number::{Magnitude, Rational};

const DIGITS: Range = Range::Integers { below: (1 << 96) - 1, above: (1 << 96) - 1 };

impl Converter {
    /// Converts a `Decimal` exactly. It needs the feature `rust_decimal`.
    ///
    /// Where the units differ by a power of ten, the result keeps the closing zeros that show how
    /// precise the value is.
    ///
    /// ```
    /// use rust_decimal::Decimal;
    /// use ucum_core::Converter;
    ///
    /// let converter = Converter::new(&"mg/dL".parse()?, &"g/L".parse()?)?;
    /// assert_eq!(converter.convert_decimal(Decimal::new(950, 1))?.to_string(), "0.950");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If no `Decimal` is the result, as for a third; if it is out of range; or if the conversion is
    /// not a factor and an offset, as for `[pH]` and `mol/L`.
    pub fn convert_decimal(&self, value: Decimal) -> Result<Decimal, Error> {
        let affine = self.straight()?;
        let mut result = image(affine, value, 0, Round::Exact);
        for places in 1..=Decimal::MAX_SCALE {
            let Err(RoundingFailure::Inexact) = result else { break };
            match image(affine, value, places, Round::Exact) {
                finer @ (Ok(_) | Err(RoundingFailure::Inexact)) => result = finer,
                Err(_) => break,
            }
        }
        let mut result = result.map_err(refusal)?;
        if let Some(decades) = affine.slope.decades() {
            let places =
                (i64::from(value.scale()) - i64::from(decades)).clamp(0, Decimal::MAX_SCALE.into());
            result.rescale(result.scale().max(places as u32));
        }
        Ok(result)
    }

    /// Converts a `Decimal`, and rounds the exact result once, to so many decimal places. A half goes away from zero.
    ///
    /// ```
    /// use rust_decimal::Decimal;
    /// use ucum_core::Converter;
    ///
    /// let converter = Converter::new(&"[degF]".parse()?, &"Cel".parse()?)?;
    /// assert_eq!(converter.convert_decimal_rounded(Decimal::from(100), 1)?.to_string(), "37.8");
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a `Decimal` has no room for the result with that many places, or if the conversion is not a factor and an offset.
    pub fn convert_decimal_rounded(&self, value: Decimal, places: u32) -> Result<Decimal, Error> {
        if places > Decimal::MAX_SCALE {
            return Err(Error::fixed(
                ErrorKind::Limit,
                &["a `Decimal` has at most 28 places", "ask for fewer"],
            ));
        }
        image(self.straight()?, value, places, Round::Nearest).map_err(refusal)
    }

    fn straight(&self) -> Result<&Affine, Error> {
        let words = &[
            "a logarithm or a tangent has no exact decimal",
            "use `convert`, which works in floats",
        ];
        self.route.affine().ok_or(Error::fixed(ErrorKind::SpecialUnit, words))
    }
}

fn image(
    affine: &Affine,
    value: Decimal,
    places: u32,
    rounding: Round,
) -> Result<Decimal, RoundingFailure> {
    let exact = || {
        let mut number =
            Rational::integer(value.is_sign_negative(), value.mantissa().unsigned_abs());
        number.scale(&Magnitude::power_of_ten(-(value.scale() as i32)))?;
        let mut image = affine.apply_exactly(number)?;
        image.scale(&Magnitude::power_of_ten(places as i32)).map(|()| image)
    };
    let digits = Split::of(exact().as_mut(), false)?.rounded(rounding, DIGITS)?;
    Ok(Decimal::from_i128_with_scale(digits.bits() as i128, places))
}

fn refusal(failure: RoundingFailure) -> Error {
    match failure {
        RoundingFailure::Inexact => Error::fixed(
            ErrorKind::Inexact,
            &["a `Decimal` cannot hold the result exactly", "use `convert_decimal_rounded`"],
        ),
        _ => Error::fixed(
            ErrorKind::OutOfRange,
            &[
                "the result has too many digits for a `Decimal`",
                "use a larger unit, or fewer places",
            ],
        ),
    }
}
