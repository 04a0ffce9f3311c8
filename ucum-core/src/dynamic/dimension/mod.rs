//! A dimension as a value, and its algebra.

pub mod code;
mod registry;
pub mod ucum;

pub use code::quoted_base;
pub use registry::described;

use crate::dimension::list::TermList;
use crate::dimension::{Base, Dimension, Exponent, list};
use crate::error::{Error, ErrorKind};
use core::ops::Mul;
use ucum_exact::dimension::{Exponents, INLINE_BASES};
use ucum_exact::table::base;

/// A dimension as a value: a sparse product of [`Base`]s with exact rational exponents.
///
/// It is as fine as the types, so amount, information and each arbitrary unit are bases. The
/// default is no dimension. Arithmetic returns a `Result`, because an exponent can overflow.
///
/// ```
/// use ucum_core::{DynDimension, Force, Length};
///
/// let force: DynDimension = "T-2LM".parse()?;
/// assert_eq!(force, DynDimension::of::<Force>());
/// assert_eq!(force.to_string(), "M^1 L^1 T^-2");
/// assert_eq!(format!("{force:?}"), "{M: 1, L: 1, T: -2}");
/// assert_eq!(force.powi(2)?.code(), "M2L2T-4");
/// assert_eq!((3 * DynDimension::of::<Length>())?.name(), Some("Volume"));
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct DynDimension(pub(crate) Exponents);

impl DynDimension {
    /// The value of a dimension type. A [kind](crate::kinds) gives the dimension that it stands for.
    pub fn of<D: Dimension>() -> Self {
        Self::assert_fits::<D>();
        Self::of_list(list::<D>()).expect("a type's exponents are small")
    }

    pub(crate) fn assert_fits<D: Dimension>() {
        const {
            let fits = cfg!(feature = "alloc") || list::<D>().open_bases() <= INLINE_BASES;
            assert!(
                fits,
                "a `DynDimension` with more than four arbitrary or added bases needs the feature `alloc`"
            );
        }
    }

    pub(crate) fn of_list(list: TermList) -> Result<Self, Error> {
        let mut dimension = Self::default();
        list.multiply_into(&mut dimension.0, Exponent::ONE).map_err(Error::without_text)?;
        Ok(dimension)
    }

    /// The product of some terms, in any order.
    ///
    /// ```
    /// use ucum_core::{Base, DynDimension};
    ///
    /// let velocity = DynDimension::from_terms([(Base::TIME, -1), (Base::LENGTH, 1)])?;
    /// assert_eq!(velocity.code(), "LT-1");
    /// assert_eq!(velocity.exponent(Base::TIME), -1);
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If an exponent's numerator would pass a million, or its denominator a thousand.
    pub fn from_terms<E: Into<Exponent>>(
        terms: impl IntoIterator<Item = (Base, E)>,
    ) -> Result<Self, Error> {
        let mut dimension = Self::default();
        for (base, exponent) in terms {
            dimension.add(base, exponent.into())?;
        }
        Ok(dimension)
    }

    pub(crate) fn add(&mut self, base: Base, exponent: Exponent) -> Result<(), Error> {
        self.0.add(&base.0, exponent).map_err(Error::without_text)
    }

    /// The exponent of a base, which is zero if the base is absent.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use ucum_core::{Base, DynDimension};
    ///
    /// assert_eq!(DynDimension::of::<Force>().exponent(Base::TIME), -2);
    /// ```
    pub fn exponent(&self, base: Base) -> Exponent {
        self.0.of(&base.0)
    }

    /// The bases whose exponent is not zero, in order.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let speed = ucum_core::DynDimension::of::<Velocity>();
    /// let terms: Vec<String> = speed.terms().map(|(base, power)| format!("{}^{power}", base.symbol())).collect();
    /// assert_eq!(terms, ["m^1", "s^-1"]);
    /// ```
    pub fn terms(&self) -> impl Iterator<Item = (Base, Exponent)> + Clone {
        self.0.bases().map(|(base, exponent)| (Base(*base), exponent))
    }

    /// `self` times `other` to a power.
    fn combine(&self, other: &Self, power: Exponent) -> Result<Self, Error> {
        let mut product = self.clone();
        product.0.multiply(&other.0, power).map_err(Error::without_text)?;
        Ok(product)
    }

    fn times(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, Exponent::ONE)
    }

    fn over(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, -Exponent::ONE)
    }

    /// One over this dimension.
    #[must_use]
    pub fn recip(&self) -> Self {
        Self::default().over(self).expect("the limits on exponents are symmetric")
    }

    /// A rational power.
    ///
    /// # Errors
    ///
    /// If an exponent's numerator would pass a million, or its denominator a thousand.
    pub fn pow(&self, power: Exponent) -> Result<Self, Error> {
        Self::default().combine(self, power)
    }

    /// A whole power. Multiplying by a whole number gives it too.
    ///
    /// # Errors
    ///
    /// If an exponent's numerator would pass a million, or its denominator a thousand.
    pub fn powi(&self, power: i32) -> Result<Self, Error> {
        self.pow_ratio(power, 1)
    }

    /// The power `numerator / denominator`.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use ucum_core::DynDimension;
    ///
    /// assert_eq!(DynDimension::of::<Volume>().pow_ratio(2, 3)?, DynDimension::of::<Area>());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the denominator is zero, or an exponent's numerator would pass a million, or its denominator a thousand.
    pub fn pow_ratio(&self, numerator: i32, denominator: i32) -> Result<Self, Error> {
        self.pow(ratio(numerator, denominator)?)
    }

    /// A power that is a small fraction, as [`Exponent::from_f64`] finds it. Multiplying by a float
    /// gives it too.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let area = ucum_core::DynDimension::of::<Area>();
    /// assert_eq!(area.powf(1.5)?.name(), Some("Volume"));
    /// assert!(area.powf(std::f64::consts::PI).is_err());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `power` is no small fraction, or an exponent's numerator would pass a million, or its denominator a thousand.
    pub fn powf(&self, power: f64) -> Result<Self, Error> {
        self.pow(fraction(power)?)
    }

    /// The square root.
    ///
    /// # Errors
    ///
    /// If an exponent's numerator would pass a million, or its denominator a thousand.
    pub fn sqrt(&self) -> Result<Self, Error> {
        self.pow_ratio(1, 2)
    }

    /// The cube root.
    ///
    /// # Errors
    ///
    /// If an exponent's numerator would pass a million, or its denominator a thousand.
    pub fn cbrt(&self) -> Result<Self, Error> {
        self.pow_ratio(1, 3)
    }

    /// Whether it has no base at all.
    pub fn is_dimensionless(&self) -> bool {
        self.0.bases().next().is_none()
    }

    /// Whether SI calls it dimensionless: it has no base but angle.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let angle = ucum_core::DynDimension::of::<Angle>();
    /// assert!(angle.is_si_dimensionless() && !angle.is_dimensionless());
    /// ```
    pub fn is_si_dimensionless(&self) -> bool {
        self.0.agrees_outside(&Exponents::NONE, &[base::ANGLE])
    }

    /// Whether it is one base to the first power, as length is and area is not.
    pub fn is_base(&self) -> bool {
        self.is_simple() && self.0.bases().all(|term| term.1 == 1)
    }

    /// Whether it is not [a base](Self::is_base).
    pub fn is_derived(&self) -> bool {
        !self.is_base()
    }

    /// Whether it is a power of one base, as area is and velocity is not.
    pub fn is_simple(&self) -> bool {
        self.0.bases().count() == 1
    }

    /// Whether it has more than one base.
    pub fn is_composite(&self) -> bool {
        self.0.bases().count() > 1
    }
}

pub(crate) fn ratio(numerator: i32, denominator: i32) -> Result<Exponent, Error> {
    Exponent::new(numerator, denominator).ok_or_else(|| match denominator {
        0 => Error::new(
            ErrorKind::Domain,
            &"a power has the denominator zero",
            &"give a finite power",
        ),
        _ => Error::exponent_limit(),
    })
}

pub(crate) fn fraction(power: f64) -> Result<Exponent, Error> {
    Exponent::from_f64(crate::error::finite(power)?).ok_or_else(|| match power.abs() {
        ..=1e6 => {
            let message = format_args!("the power {power:?} is not a small fraction");
            Error::new(ErrorKind::Domain, &message, &"write it as a quotient, such as `1.0 / 3.0`")
        }
        _ => Error::exponent_limit(),
    })
}

impl From<Base> for DynDimension {
    fn from(base: Base) -> Self {
        Self::from_terms([(base, Exponent::ONE)]).expect("one term is within the limits")
    }
}

/// An operator that returns a `Result`, by value and by reference on either side.
macro_rules! fallible_operators {
    ($ty:ty: $($op:ident $method:ident $by:ident),*) => {$(
        operator!($op $method [] |a: $ty, b: $ty| -> Result<$ty, Error> { a.$by(&b) });
        operator!($op $method [] |a: $ty, b: &$ty| -> Result<$ty, Error> { a.$by(b) });
        operator!($op $method [] |a: &$ty, b: $ty| -> Result<$ty, Error> { a.$by(&b) });
        operator!($op $method [] |a: &$ty, b: &$ty| -> Result<$ty, Error> { a.$by(b) });
    )*};
}
pub(crate) use fallible_operators;

fallible_operators!(DynDimension: Mul mul times, Div div over);

macro_rules! powers {
    ($($dimension:ty, $number:ty, $method:ident;)*) => {$(
        /// Raises the dimension to the number.
        impl Mul<$number> for $dimension {
            type Output = Result<DynDimension, Error>;

            fn mul(self, power: $number) -> Self::Output {
                self.$method(power)
            }
        }

        /// Raises the dimension to the number.
        impl Mul<$dimension> for $number {
            type Output = Result<DynDimension, Error>;

            fn mul(self, dimension: $dimension) -> Self::Output {
                dimension.$method(self)
            }
        }
    )*};
}

powers! {
    DynDimension, i32, powi;
    &DynDimension, i32, powi;
    DynDimension, f64, powf;
    &DynDimension, f64, powf;
}
