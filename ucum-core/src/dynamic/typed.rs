//! The checked bridge between run-time units and the types.

use super::dimension::DynDimension;
use super::fit::{Converted, UNCHANGED};
use super::quantity::DynQuantity;
use super::unit::Unit;
use crate::convert::Exact;
use crate::dimension::Dimension;
use crate::dimension::names::Dimensionless;
use crate::error::{Error, ErrorKind};
use crate::number::Float;
use crate::number::primitive::{Arithmetic, Primitive, Raw};
use crate::typed::level::{Level, LevelScale};
use crate::typed::measured::{Layout, Measured};
use crate::typed::origins::Origin;
use crate::typed::point::{self, Point};
use crate::typed::quantity::Quantity;
use crate::typed::scaled::Scaled;
use crate::typed::scaled::scale::Scale;
use core::fmt::{self, Display};
use ucum_exact::dimension::Form;
use ucum_exact::number::Width;
use ucum_syntax::unit::{Meaning, Terms};

impl Measured for DynQuantity {
    const LAYOUT: Layout = Layout { dimension: None, ..Layout::of::<Dimensionless, f64>() };

    fn raw_number(&self, _index: usize) -> Raw {
        self.value().raw()
    }

    fn from_raw_numbers(number: impl Fn(usize) -> Raw) -> Self {
        Self::new(f64::from_raw(number(0)), Unit::empty())
    }

    fn write_held_unit(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.unit().code(Form::Stored).fmt(f)
    }

    fn keep_unit(&mut self, terms: Terms, meaning: Meaning) {
        *self = Self::new(self.value(), Unit { terms, meaning });
    }
}

impl DynQuantity {
    fn to_typed<T: Measured>(&self) -> Result<T, Error> {
        let number = Exact::of(self.raw_number(0))?;
        T::LAYOUT.convert(&[number], self.unit().clone()).map(Converted::into_value)
    }

    /// A level that UCUM lacks gives its linear value.
    fn of_level<D: Dimension, V: Float, S: LevelScale<D>>(level: Level<D, V, S>) -> Self {
        #[cfg(any(feature = "std", feature = "libm"))]
        if !S::IS_UCUM {
            return level.cast::<f64>().linear().into();
        }
        const {
            let has_logarithms = cfg!(any(feature = "std", feature = "libm"));
            assert!(
                S::IS_UCUM || has_logarithms,
                "a `DynQuantity` of this level needs the feature `std` or `libm`"
            );
        }
        Self::of_raw(level.raw_number(0), Unit::of_type_as::<D>(S::CODE))
    }

    /// A value whose type may be a difference of temperatures stays one.
    fn of_typed<T: Measured>(value: &T, mut unit: Unit) -> Self {
        if T::LAYOUT.marks.may_be_difference {
            unit.mark_as_difference().expect("a temperature's unit has few terms");
        }
        Self::of_raw(value.raw_number(0), unit)
    }

    /// An `f32` keeps the decimal that prints it, so that 0.1 stays 0.1.
    fn of_raw(raw: Raw, unit: Unit) -> Self {
        let decimal = Exact::of(raw).ok().and_then(|exact| exact.rounded(&UNCHANGED, Width::F64));
        Self::new(decimal.unwrap_or_else(|| f64::from_raw(raw)), unit)
    }
}

macro_rules! bridge {
    ($($ty:ty, [$($generics:tt)*], $number:ident;)*) => {$(
        /// Checks the dimension, and converts as reading the quantity's text would.
        impl<$($generics)*, V: $number> TryFrom<DynQuantity> for $ty {
            type Error = Error;
            fn try_from(quantity: DynQuantity) -> Result<Self, Error> {
                quantity.to_typed()
            }
        }

        impl<$($generics)*, V: $number> TryFrom<&DynQuantity> for $ty {
            type Error = Error;
            fn try_from(quantity: &DynQuantity) -> Result<Self, Error> {
                quantity.to_typed()
            }
        }
    )*};
}

bridge! {
    Quantity<D, V>, [D: Dimension], Float;
    Point<D, V, O>, [D: Dimension, O: Origin<D>], Float;
    Level<D, V, S>, [D: Dimension, S: LevelScale<D>], Float;
    Scaled<S, V>, [S: Scale], Primitive;
}

macro_rules! floats {
    ($($ty:ty, [$($scale:tt)*], |$typed:ident| $dynamic:expr;)*) => {$(
        impl<D: Dimension, V, $($scale)*> $ty {
            /// Its dimension as a value.
            pub fn dimension(&self) -> DynDimension {
                DynDimension::of::<D>()
            }
        }

        impl<D: Dimension, V: Float, $($scale)*> From<$ty> for DynQuantity {
            fn from($typed: $ty) -> Self {
                $dynamic
            }
        }
    )*};
}

floats! {
    Quantity<D, V>, [], |quantity| Self::of_typed(&quantity, Unit::of_type::<D>());
    Point<D, V, O>, [O: Origin<D>], |point| Self::of_raw(point.raw_number(0), Unit::of_type_as::<D>(point::unit_of::<D, O>()));
    Level<D, V, S>, [S: LevelScale<D>], |level| Self::of_level(level);
}

impl<S: Scale, V: Primitive> Scaled<S, V> {
    /// Its dimension as a value.
    pub fn dimension(&self) -> DynDimension {
        DynDimension::of::<S::Dimension>()
    }
}

macro_rules! scaled {
    (always: $($narrow:ty)*; checked: $($wide:ty)*) => {
        $(/// The same number, in the unit that the `Scaled` prints.
        impl<S: Scale> From<Scaled<S, $narrow>> for DynQuantity {
            fn from(scaled: Scaled<S, $narrow>) -> Self {
                Self::of_typed(&scaled, Unit::of_scale::<S>())
            }
        })*

        $(/// The same number, in the unit that the `Scaled` prints. It is an error if an `f64`
        /// would lose any of its digits.
        impl<S: Scale> TryFrom<Scaled<S, $wide>> for DynQuantity {
            type Error = Error;
            fn try_from(scaled: Scaled<S, $wide>) -> Result<Self, Error> {
                let quantity = Self::of_typed(&scaled, Unit::of_scale::<S>());
                if quantity.to_typed() == Ok(scaled) { Ok(quantity) } else { Err(too_many_digits()) }
            }
        })*
    };
}

scaled!(always: i8 i16 i32 u8 u16 u32 f32 f64; checked: i64 i128 isize u64 u128 usize);

#[cold]
fn too_many_digits() -> Error {
    let message = "the integer has more digits than the `f64` of a `DynQuantity` holds";
    Error::new(ErrorKind::Inexact, &message, &"round it first, with `quantity` or `round_to`")
}
