//! Reads a number and a unit from one text, into any type that can hold them.
//!
//! Each file uses only those above it:
//!
//! | File | Job |
//! |---|---|
//! | `failure` | why a text was refused |
//! | `reader` | what every way of reading units does, and the one place where a failure becomes an [`Error`] |
//! | `codes`, `lenient` | the strict and the lenient way, over the readers of `ucum_syntax` |
//! | `numerals`, `slips`, `mixed` | numbers as people write them, what only looks like one amount, and the parts of a text: one in `2.5 Nm`, and two in `6 ft 9 in` |
//! | `shorthand` | a prefix with no unit, as in `4k7` |
//! | `strict`, `everyday`, `apart` | numbers with their unit |
//! | `unit`, and this file | the public functions |
//! | `amounts`, `spread` | the pieces of a longer text, and a value with a `±`, for uncertain values and intervals |

pub mod amounts;
pub mod apart;
mod codes;
mod everyday;
mod failure;
pub mod lenient;
mod mixed;
mod numerals;
mod reader;
mod shorthand;
mod slips;
pub mod spread;
mod strict;
mod unit;

use crate::dynamic::fit::{HeldNumbers, value};
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::unit::Unit;
use crate::error::Error;
use crate::number::Shape;
use crate::number::primitive::Primitive;
use crate::number::{Components, Float};
use crate::typed::measured::Measured;
use core::str::FromStr;
use lenient::Lenient;
use reader::UnitReader;
use ucum_exact::scan::Scan;
use ucum_syntax::lenient::trim;

/// Reads numbers, a space and a strict unit. It leaves the unit in `unit`.
pub fn read_strictly(
    text: &str,
    reader: &dyn UnitReader,
    unit: &mut Unit,
) -> Result<HeldNumbers, Error> {
    strict::read(text, reader, unit).map_err(|failure| reader.error(failure, text, unit))
}

/// Likewise, for a text as people write it. The numbers of a vector or a complex number are still strict.
pub fn read_leniently(
    text: &str,
    reader: &Lenient<'_>,
    unit: &mut Unit,
) -> Result<HeldNumbers, Error> {
    Error::check_length(text)?;
    let text = text.before(trim(text).end);
    let read = match reader.layout.shape {
        Shape::Scalar => everyday::read(text, reader, unit),
        _ => strict::read(text, reader, unit),
    };
    read.map_err(|failure| reader.error(failure, text, unit))
}

fn parse<T: Measured>(text: &str, reader: &dyn UnitReader) -> Result<T, Error> {
    let mut unit = Unit::empty();
    read_strictly(text, reader, &mut unit).map(|numbers| value(&numbers, unit))
}

/// What `parse_lenient` and a `Catalogue` read: a typed value, a [`DynQuantity`], an uncertain value or an interval. It is sealed.
///
/// ```
/// use ucum_core::{origins::Gauge, prelude::*};
///
/// assert_eq!(Quantity::<Velocity>::parse_lenient("10 kt")?, unit!(10 "[kn_i]"));
/// assert_eq!(Point::<Temperature>::parse_lenient("37 C")?, unit!(37 "Cel"));
/// assert_eq!(Point::<Pressure, f64, Gauge>::parse_lenient("2 barg")?.offset(), unit!(2 "bar"));
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` cannot be read from text")]
pub trait Readable: Sized {
    #[doc(hidden)]
    fn from_known_text(text: &str, knowledge: Lenient<'_>) -> Result<Self, Error>;

    #[doc(hidden)]
    fn from_lenient_text(text: &str) -> Result<Self, Error> {
        Self::from_known_text(text, Lenient::NONE)
    }
}

#[diagnostic::do_not_recommend]
impl<T: Measured> Readable for T {
    fn from_known_text(text: &str, knowledge: Lenient<'_>) -> Result<Self, Error> {
        let (reader, mut unit) = (knowledge.for_layout(const { &T::LAYOUT }), Unit::empty());
        read_leniently(text, &reader, &mut unit).map(|numbers| value(&numbers, unit))
    }

    fn from_lenient_text(text: &str) -> Result<Self, Error> {
        let (reader, mut unit) = (const { &Lenient::NONE.for_layout(&T::LAYOUT) }, Unit::empty());
        read_leniently(text, reader, &mut unit).map(|numbers| value(&numbers, unit))
    }
}

macro_rules! readable {
    ([$($generics:tt)*] [$($bounds:tt)*] $ty:ty, $($rest:tt)*) => {
        /// Reads a number, a space and a strict unit of the right dimension, and converts exactly.
        /// An integer must come out whole and fit.
        impl<$($generics)*> FromStr for $ty where $($bounds)* {
            type Err = Error;
            fn from_str(text: &str) -> Result<Self, Error> {
                match const { Self::LAYOUT.decibels.is_some() } {
                    true => parse(text, const { &Self::LAYOUT }),
                    false => parse(text, const { &codes::NoDecibels(Self::LAYOUT) }),
                }
            }
        }
    };
}
value_types!(readable[Components][Float][Primitive]);

macro_rules! lenient {
    ([$($generics:tt)*] [$($bounds:tt)*] $ty:ty, $($rest:tt)*) => {
        impl<$($generics)*> $ty where Self: Readable, $($bounds)* {
            /// Reads text as people type it, as [`DynQuantity::parse_lenient`] does.
            ///
            /// The type's dimension chooses among the readings of a spelling. So `37 C` is a
            /// temperature where one is wanted, `10 kt` a speed, and `2.5 Nm` a torque. [`Readable`] has an example.
            ///
            /// # Errors
            ///
            /// If no reading has the dimension, if several do, or if the text names another origin. An integer must come out whole.
            pub fn parse_lenient(text: &str) -> Result<Self, Error> {
                Self::from_lenient_text(text)
            }
        }
    };
}
value_types!(lenient []);

/// Reads a number, a space and a strict unit, or a bare number. The unit may also have the
/// fractional exponents and the built-in bases that `Display` writes.
impl FromStr for DynQuantity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        parse(text, &codes::AnyUnit)
    }
}

impl DynQuantity {
    /// Reads a quantity as people type or paste it. The unit is read as by
    /// [`Unit::parse_lenient`]. It also takes fractions, mixed forms, grouped digits and `dBm`.
    ///
    /// ```
    /// # use ucum_core::DynQuantity;
    /// let read = |text| DynQuantity::parse_lenient(text).map(|quantity| quantity.to_string());
    /// assert_eq!(read("9.81 m/s²")?, "9.81 m/s2");
    /// assert_eq!(read("6 ft 9 in")?, "81 [in_i]");
    /// assert_eq!(read("10 dBm")?, "-20 dB[W]");
    /// assert!(read("1,500 kg").is_err());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the unit is unknown or has several readings. An uncertainty, a bound or a range is an error
    /// too, since it is not one amount.
    pub fn parse_lenient(text: &str) -> Result<Self, Error> {
        Self::from_lenient_text(text)
    }
}
