//! The checked bridge between run-time units and the types.

use super::dimension::DynDimension;
use super::marks::check_kinds;
use super::mismatch::mismatch;
use super::quantity::DynQuantity;
use super::unit::Unit;
use crate::convert::{Exact, Route};
use crate::dimension::Dimension;
use crate::error::{Error, ErrorKind, NumberWords};
use crate::number::primitive::{Arithmetic, Primitive, Range, Raw};
use crate::number::{Float, Shape};
use crate::typed::level::{Level, LevelScale};
use crate::typed::measured::{Layout, Measured};
use crate::typed::origins::Origin;
use crate::typed::point::Point;
use crate::typed::quantity::Quantity;
use crate::typed::scaled::Scaled;
use crate::typed::scaled::rounding::{Rounding, Split};
use crate::typed::scaled::scale::Scale;
use core::fmt::{self, Display};
use ucum_syntax::conversion::Affine;
use ucum_syntax::decibels::Logarithm;
use ucum_syntax::dimension::Form;
use ucum_syntax::display::printer;
use ucum_syntax::number::{Magnitude, Rational, Width};
use ucum_syntax::report::quoted;
use ucum_syntax::unit::{Meaning, Terms};

const UNCHANGED: Affine = Affine::linear(Magnitude::ONE);

impl Measured for DynQuantity {
    const LAYOUT: Layout = Layout::of::<f64>(None);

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

/// Numbers that are ready for a type of some layout, and the unit that they were given in.
pub struct Converted {
    pub numbers: [Raw; Shape::MAX_COUNT],
    unit: Unit,
}

impl Converted {
    pub fn into_value<T: Measured>(self) -> T {
        let mut value = T::from_raw_numbers(|index| self.numbers[index]);
        value.keep_unit(self.unit.terms, self.unit.meaning);
        value
    }
}

impl Layout {
    /// The way from numbers in `unit` to those that are held.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn route_from(&self, unit: &Unit) -> Result<Route, Error> {
        let Some(list) = self.dimension else { return Ok(Route::Straight(UNCHANGED)) };
        let (dimension, mapping) = (DynDimension::of_list(list)?, self.mapping());
        if *unit.bases() != dimension.0 {
            let problem =
                printer(|f| write!(f, "the unit {} has the wrong dimension", quoted(unit)));
            return Err(mismatch(&[unit], &dimension.0, &problem));
        }
        if self.decibels == Some(Logarithm::Rate) {
            let message = printer(|f| write!(f, "the unit {} has no decibels", quoted(unit)));
            return Err(Error::new(ErrorKind::SpecialUnit, &message, &"write it as in `dB/m`"));
        }
        self.check_origin(unit)?;
        if list.has_kind() {
            check_kinds(list, unit)?;
        }
        if self.may_be_difference && unit.meaning.mapping.has_offset() {
            let message =
                format_args!("a `Quantity` may be a difference, so it cannot be in `{unit}`");
            let advice = "use a `Point`, or write a difference in `K` or `[degR]`";
            return Err(Error::new(ErrorKind::SpecialUnit, &message, &advice));
        }
        // Factors too large to keep exact would not quite cancel.
        if unit.meaning.mapping == mapping {
            return Ok(Route::Straight(UNCHANGED));
        }
        Route::new(&unit.meaning.mapping, &mapping, &Magnitude::ONE)
    }

    /// Converts as many numbers as the shape has. This is the one place where they are rounded.
    pub fn convert(&self, numbers: &[Exact<'_>], unit: Unit) -> Result<Converted, Error> {
        let (route, mut held) = (self.route_from(&unit)?, [0.0.raw(); Shape::MAX_COUNT]);
        for (held, number) in held.iter_mut().zip(numbers) {
            *held = match self.range {
                Range::Floats(width) => Raw::Float(route.apply(number, width)?, width),
                Range::Integers { .. } => self.integer(number, &route)?,
            };
        }
        Ok(Converted { numbers: held, unit })
    }

    /// Like [`convert`](Self::convert), for decibels that have no [`Unit`].
    pub fn convert_decibels(&self, number: &Exact<'_>, line: Affine) -> Result<Converted, Error> {
        let width = if let Range::Floats(width) = self.range { width } else { Width::F64 };
        let held = Raw::Float(Route::Straight(line).apply(number, width)?, width);
        Ok(Converted { numbers: [held; Shape::MAX_COUNT], unit: Unit::empty() })
    }

    #[inline(never)]
    fn integer(&self, number: &Exact<'_>, route: &Route) -> Result<Raw, Error> {
        let line = route.line().ok_or_else(|| {
            Error::new(
                ErrorKind::SpecialUnit,
                &"an integer cannot be read from a level",
                &"use a linear unit",
            )
        })?;
        let mut image = Rational::integer(false, 0);
        let split = Split::of(number.map(line, &mut image).map(|()| &mut image), false);
        let whole = split.and_then(|split| split.rounded(Rounding::Exact, self.range));
        whole.map(Raw::Integer).map_err(|failure| failure.error(NumberWords::of(self.name)))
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
        Self::of_raw(level.raw_number(0), Unit::of_level(&S::SCALE))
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
    Quantity<D, V>, [], |quantity| Self::of_raw(quantity.raw_number(0), Unit::of_type::<D>());
    Point<D, V, O>, [O: Origin<D>], |point| Self::of_raw(point.raw_number(0), Unit::of_type::<D>().marked(O::MARK));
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
                Self::of_raw(scaled.raw_number(0), Unit::of_scale::<S>())
            }
        })*

        $(/// The same number, in the unit that the `Scaled` prints. It is an error if an `f64`
        /// would lose any of its digits.
        impl<S: Scale> TryFrom<Scaled<S, $wide>> for DynQuantity {
            type Error = Error;
            fn try_from(scaled: Scaled<S, $wide>) -> Result<Self, Error> {
                let quantity = Self::of_raw(scaled.raw_number(0), Unit::of_scale::<S>());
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
