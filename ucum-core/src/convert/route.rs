//! The conversion from one scale to another: an affine map where there is one, and else a function such as a logarithm.

use super::Exact;
use crate::error::{Error, ErrorKind, finite};
use ucum_exact::conversion::Affine;
use ucum_exact::mapping::Mapping;
use ucum_exact::number::{Decimal, Magnitude, Width};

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

/// Why a number has no image.
#[derive(Clone, Copy)]
pub enum Miss {
    Range,
    /// This value breaks this rule of the scale's domain.
    #[cfg(any(feature = "std", feature = "libm"))]
    Domain(f64, &'static str),
    #[cfg(not(any(feature = "std", feature = "libm")))]
    Unsupported,
}

impl Miss {
    #[cold]
    pub fn error(self, width: Width) -> Error {
        match self {
            Self::Range => Error::out_of_range(width),
            #[cfg(any(feature = "std", feature = "libm"))]
            Self::Domain(value, rule) => Error::new(
                ErrorKind::Domain,
                &format_args!("{value:?} is outside the scale's domain"),
                &rule,
            ),
            #[cfg(not(any(feature = "std", feature = "libm")))]
            Self::Unsupported => Error::fixed(
                ErrorKind::Unsupported,
                &[
                    "this conversion needs a logarithm or a tangent",
                    "turn on the feature `std` or `libm`",
                ],
            ),
        }
    }
}

impl Route {
    /// `bridge` is the size of the first dimension's coherent unit in the second's.
    #[inline]
    pub fn between(from: &Mapping, to: &Mapping, bridge: &Magnitude) -> Result<Self, Miss> {
        match Affine::between(from, to, bridge) {
            Some(affine) => Ok(Self::Straight(affine)),
            None => Self::curved(from, to, bridge),
        }
    }

    #[cfg(any(feature = "std", feature = "libm"))]
    fn curved(from: &Mapping, to: &Mapping, bridge: &Magnitude) -> Result<Self, Miss> {
        Ok(Self::Curved { from: *from, to: *to, bridge: *bridge })
    }

    #[cfg(not(any(feature = "std", feature = "libm")))]
    fn curved(_from: &Mapping, _to: &Mapping, _bridge: &Magnitude) -> Result<Self, Miss> {
        Err(Miss::Unsupported)
    }

    /// The same, for a caller that gives up where there is none.
    #[inline]
    pub fn new(from: &Mapping, to: &Mapping, bridge: &Magnitude) -> Result<Self, Error> {
        match Affine::between(from, to, bridge) {
            Some(affine) => Ok(Self::Straight(affine)),
            None => Self::curved(from, to, bridge).map_err(|miss| miss.error(Width::F64)),
        }
    }

    #[inline]
    pub fn affine(&self) -> Option<&Affine> {
        match self {
            Self::Straight(affine) => Some(affine),
            #[cfg(any(feature = "std", feature = "libm"))]
            Self::Curved { .. } => None,
        }
    }

    /// The inverse conversion.
    #[cfg(feature = "alloc")]
    pub fn inverse(&self) -> Self {
        match self {
            Self::Straight(affine) => Self::Straight(affine.inverse()),
            #[cfg(any(feature = "std", feature = "libm"))]
            Self::Curved { from, to, bridge } => {
                Self::Curved { from: *to, to: *from, bridge: bridge.recip() }
            }
        }
    }

    #[inline]
    pub fn apply_float(&self, value: f64) -> Result<f64, Error> {
        self.apply(&Exact::Decimal(Decimal::of_f64(finite(value)?)), Width::F64)
    }

    #[inline]
    pub fn apply(&self, value: &Exact<'_>, width: Width) -> Result<f64, Error> {
        self.image(value, width).map_err(|miss| miss.error(width))
    }

    #[inline]
    pub fn image(&self, value: &Exact<'_>, width: Width) -> Result<f64, Miss> {
        match self {
            Self::Straight(affine) => value.rounded(affine, width).ok_or(Miss::Range),
            #[cfg(any(feature = "std", feature = "libm"))]
            Self::Curved { from, to, bridge } => {
                use super::curve::{NoImage, convert};
                let value = value
                    .rounded(&Affine::linear(Magnitude::ONE), Width::F64)
                    .ok_or(Miss::Range)?;
                match convert(value, from, to, bridge) {
                    Ok(result) => width.narrow(result).ok_or(Miss::Range),
                    Err(NoImage::Range) => Err(Miss::Range),
                    Err(NoImage::Domain(rule)) => Err(Miss::Domain(value, rule)),
                }
            }
        }
    }
}
