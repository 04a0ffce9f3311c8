//! UCUM's own dimension, over its seven bases.

use super::{fallible_operators, ratio};
use crate::dimension::Exponent;
use crate::error::Error;
use crate::format;
use core::fmt;
use ucum_exact::dimension::Exponents;
use ucum_exact::display::printer;
use ucum_exact::table::{Symbol, base};

/// A dimension over UCUM's seven bases, in the order L M T A Θ Q F: length, mass, time, angle,
/// temperature, charge and luminous intensity.
///
/// It is coarser than [`DynDimension`](crate::DynDimension): moles, bits and arbitrary units have none of it.
///
/// ```
/// use ucum_core::{UcumDimension, Unit};
///
/// let force = "N".parse::<Unit>()?.ucum_dimension();
/// assert_eq!(force.to_string(), "{L: 1, M: 1, T: -2}");
/// assert_eq!(force, UcumDimension::new([1, 1, -2, 0, 0, 0, 0]));
/// assert_eq!((force / UcumDimension::MASS)?.time(), -2);
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct UcumDimension(pub(crate) [Exponent; 7]);

pub const LETTERS: [&str; 7] = ["L", "M", "T", "A", "Θ", "Q", "F"];

pub const UNITS: [Symbol; 7] = [
    Symbol::bare("m"),
    Symbol::bare("g"),
    Symbol::bare("s"),
    Symbol::bare("rad"),
    Symbol::bare("K"),
    Symbol::bare("C"),
    Symbol::bare("cd"),
];

macro_rules! bases {
    ($($index:literal $constant:ident $method:ident $name:literal)*) => {$(
        #[doc = concat!("The dimension of ", $name, ".")]
        pub const $constant: Self = {
            let mut exponents = [Exponent::ZERO; 7];
            exponents[$index] = Exponent::ONE;
            Self(exponents)
        };

        #[doc = concat!("The exponent of ", $name, ".")]
        pub const fn $method(&self) -> Exponent {
            self.0[$index]
        }
    )*};
}

impl UcumDimension {
    bases! {
        0 LENGTH length "length"
        1 MASS mass "mass"
        2 TIME time "time"
        3 ANGLE angle "angle"
        4 TEMPERATURE temperature "temperature"
        5 CHARGE charge "electric charge"
        6 LUMINOUS_INTENSITY luminous_intensity "luminous intensity"
    }

    /// A dimension from whole exponents, in the order L M T A Θ Q F.
    pub fn new(exponents: [i16; 7]) -> Self {
        Self(exponents.map(Exponent::from))
    }

    /// Its exponents, in the order L M T A Θ Q F. Those of a strict UCUM unit are whole.
    pub const fn exponents(&self) -> [Exponent; 7] {
        self.0
    }

    pub(crate) fn of(fine: &Exponents) -> Self {
        let [mass, length, angle, _, _, time, current, _, temperature, luminosity]: [Exponent;
            base::COUNT] = core::array::from_fn(|position| fine.fixed(position));
        Self([length, mass, time.difference(current), angle, temperature, current, luminosity])
    }

    fn combine(&self, other: &Self, power: Exponent) -> Result<Self, Error> {
        let mut result = *self;
        for (ours, theirs) in result.0.iter_mut().zip(other.0) {
            *ours = theirs
                .checked_mul(power)
                .and_then(|theirs| ours.checked_add(theirs))
                .ok_or_else(Error::exponent_limit)?;
        }
        Ok(result)
    }

    fn times(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, Exponent::ONE)
    }

    fn over(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, -Exponent::ONE)
    }

    /// A whole power.
    ///
    /// # Errors
    ///
    /// If an exponent's numerator would pass a million, or its denominator a thousand.
    pub fn powi(&self, power: i32) -> Result<Self, Error> {
        Self::default().combine(self, ratio(power, 1)?)
    }

    pub(crate) fn terms(&self) -> impl Iterator<Item = (&'static str, Exponent)> + Clone + use<> {
        LETTERS.into_iter().zip(self.0).filter(|term| term.1 != 0)
    }
}

fallible_operators!(UcumDimension: Mul mul times, Div div over);

impl fmt::Display for UcumDimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let terms = printer(|f| {
            let mut joint = "";
            for (letter, exponent) in self.terms() {
                write!(f, "{}{letter}: {exponent}", core::mem::replace(&mut joint, ", "))?;
            }
            Ok(())
        });
        format::pad(f, &format_args!("{{{terms}}}"), fmt::Alignment::Left)
    }
}

impl fmt::Debug for UcumDimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
