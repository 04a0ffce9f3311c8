//! The way from one scale to another: a straight line where there is one, and else a curve.

use super::Exact;
use crate::error::{Error, ErrorKind, finite};
use ucum_syntax::conversion::Affine;
use ucum_syntax::number::{Decimal, Magnitude, Width};
use ucum_syntax::unit::Mapping;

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
            None => Err(Error::fixed(
                ErrorKind::Unsupported,
                &[
                    "this conversion needs a logarithm or a tangent",
                    "turn on the feature `std` or `libm`",
                ],
            )),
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
        self.apply(&Exact::Decimal(Decimal::of_f64(finite(value)?)), Width::F64)
    }

    #[inline]
    pub fn apply(&self, value: &Exact<'_>, width: Width) -> Result<f64, Error> {
        let out_of_range = || Error::out_of_range(width);
        match self {
            Self::Straight(line) => value.rounded(line, width).ok_or_else(out_of_range),
            #[cfg(any(feature = "std", feature = "libm"))]
            Self::Curved { from, to, bridge } => {
                use crate::convert::curve::{Miss, convert};
                let value = value
                    .rounded(&Affine::linear(Magnitude::ONE), Width::F64)
                    .ok_or_else(out_of_range)?;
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
