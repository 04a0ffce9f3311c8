//! The checked bridge between run-time units and the types.

use super::dimension::DynDimension;
use super::mismatch::mismatch;
use super::quantity::DynQuantity;
use super::unit::Unit;
use crate::convert::Route;
use crate::dimension::list::TermList;
use crate::dimension::{Dimension, list};
use crate::error::{Error, ErrorKind, finite};
use crate::number::{Components, Float, Intrinsics, Number, Shape};
use crate::text::read::{Readable, read_lenient, read_strict};
use crate::typed::in_unit::Shown;
use crate::typed::level::{Level, LevelScale};
use crate::typed::point::Point;
use crate::typed::quantity::Quantity;
use core::str::FromStr;
use ucum_syntax::conversion::Affine;
use ucum_syntax::number::{Decimal, Magnitude, Width};
use ucum_syntax::report::quoted;
use ucum_syntax::unit::Mapping;

/// A value whose type has a dimension, and which holds floats on a known scale.
#[doc(hidden)]
pub trait Typed: Shown + Sized {
    type Dimension: Dimension;
    const SCALE: Mapping = Mapping::COHERENT;
    /// Whether it may be a difference, and so has no reading on a scale with an offset.
    const MAY_BE_DIFFERENCE: bool = false;

    fn from_held(value: Self::Value) -> Self;

    /// The unit of the number that it holds.
    #[cfg(feature = "serde")]
    fn write_unit(f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        write!(f, "{}", crate::dimension::coherent::unit_of::<Self::Dimension>())
    }

    /// The way from numbers in `unit` to those that it holds.
    fn route_from(unit: &Unit) -> Result<Route, Error> {
        route(unit, DynDimension::of::<Self::Dimension>(), &Self::SCALE, Self::MAY_BE_DIFFERENCE)
    }
}

pub fn route(
    unit: &Unit,
    dimension: DynDimension,
    scale: &Mapping,
    may_be_difference: bool,
) -> Result<Route, Error> {
    if *unit.bases() != dimension.0 {
        let problem = format_args!("the unit {} has the wrong dimension", quoted(unit));
        return Err(mismatch(unit, &dimension.unit_of_type(), &problem));
    }
    if may_be_difference && unit.meaning.mapping.has_offset() {
        let message = format_args!("a `Quantity` may be a difference, so it cannot be in `{unit}`");
        return Err(Error::new(
            ErrorKind::SpecialUnit,
            &message,
            &"use a `Point`, or write a difference in `K` or `[degR]`",
        ));
    }
    // Factors too large to keep exact would not quite cancel.
    if unit.meaning.mapping == *scale {
        return Ok(Route::Straight(Affine::linear(Magnitude::ONE)));
    }
    Route::new(&unit.meaning.mapping, scale, &Magnitude::ONE)
}

impl<D: Dimension, V: Components> Typed for Quantity<D, V> {
    type Dimension = D;
    const MAY_BE_DIFFERENCE: bool = true;

    fn from_held(value: V) -> Self {
        Self::from_si(value)
    }
}

impl<D: Dimension, V: Float> Typed for Point<D, V> {
    type Dimension = D;

    fn from_held(value: V) -> Self {
        Self::__from_si(value)
    }
}

impl<D: Dimension, V: Float, S: LevelScale<D>> Typed for Level<D, V, S> {
    type Dimension = D;
    const SCALE: Mapping = S::SCALE;

    fn from_held(value: V) -> Self {
        Self::new(value)
    }

    #[cfg(feature = "serde")]
    fn write_unit(f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(S::UNIT)
    }
}

impl<T: Typed> Readable for T {
    const SHAPE: Shape = <T::Value as Components>::SHAPE;
    const BASES: TermList = list::<T::Dimension>();

    fn own_unit() -> Option<Unit> {
        Some(DynDimension::of::<T::Dimension>().unit_of_type())
    }

    fn read(numbers: &[Decimal<'_>], unit: Unit) -> Result<Self, Error> {
        let (route, mut value) = (T::route_from(&unit)?, T::Value::ZEROS);
        for (index, number) in numbers.iter().enumerate() {
            let converted = route.apply(number, <<T::Value as Components>::Scalar>::WIDTH)?;
            value.set_component(index, Number::from_f64(converted));
        }
        Ok(T::from_held(value))
    }
}

impl DynQuantity {
    /// Converts into any type that text can be read into.
    pub(crate) fn read_as<T: Readable>(self) -> Result<T, Error> {
        T::read(&[Decimal::shortest(finite(self.value())?, Width::F64)], self.unit().clone())
    }
}

/// An `f32` keeps the decimal that prints it, so that 0.1 stays 0.1.
fn widened<V: Float>(value: V) -> f64 {
    let wide = value.widened();
    let decimal =
        (wide.is_finite() && V::WIDTH == Width::F32).then(|| Decimal::shortest(wide, V::WIDTH));
    decimal.and_then(|decimal| decimal.times(&Magnitude::ONE, Width::F64)).unwrap_or(wide)
}

macro_rules! bridge {
    ($($ty:ty, [$($scale:tt)*], $bound:ident, $unit:expr;)*) => {$(
        impl<D: Dimension, V, $($scale)*> $ty {
            /// Its dimension as a value.
            pub fn dimension(&self) -> DynDimension {
                DynDimension::of::<D>()
            }
        }

        impl<D: Dimension, V: $bound, $($scale)*> $ty {
            /// Reads text as people type it, as [`DynQuantity::parse_lenient`] does, and checks
            /// its dimension.
            pub fn parse_lenient(text: &str) -> Result<Self, Error> {
                read_lenient(text, None)
            }
        }

        /// Reads a number, a space and a strict unit of the right dimension, and converts exactly.
        impl<D: Dimension, V: $bound, $($scale)*> FromStr for $ty {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self, Error> {
                read_strict(text)
            }
        }

        impl<D: Dimension, V: Float, $($scale)*> TryFrom<DynQuantity> for $ty {
            type Error = Error;

            fn try_from(quantity: DynQuantity) -> Result<Self, Error> {
                quantity.read_as()
            }
        }

        impl<D: Dimension, V: Float, $($scale)*> TryFrom<&DynQuantity> for $ty {
            type Error = Error;

            fn try_from(quantity: &DynQuantity) -> Result<Self, Error> {
                quantity.clone().read_as()
            }
        }

        impl<D: Dimension, V: Float, $($scale)*> From<$ty> for DynQuantity {
            fn from(typed: $ty) -> Self {
                Self::new(widened(typed.held()), $unit)
            }
        }
    )*};
}

bridge! {
    Quantity<D, V>, [], Components, DynDimension::of::<D>().unit_of_type();
    Point<D, V>, [], Float, DynDimension::of::<D>().unit_of_type();
    Level<D, V, S>, [S: LevelScale<D>], Float, S::UNIT.parse().expect("a level's unit is valid");
}
