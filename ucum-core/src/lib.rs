//! Typed quantities from UCUM unit strings: checked at build time, converted exactly at run time.
//!
//! ```
//! use ucum_core::prelude::*;
//!
//! let force: Quantity<Force> = unit!(5 "N");
//! let work: Quantity<Energy> = force * unit!(2 "km");
//! assert_eq!(in_unit!(work, "kJ").to_string(), "10 kJ");
//!
//! // With the feature `text`, the same grammar and table work at run time:
//! assert_eq!(ucum_core::convert(100.0, "mg/dL", "g/L")?, 1.0);
//! let speed: Quantity<Velocity> = "36 km/h".parse()?;
//! # Ok::<(), ucum_core::Error>(())
//! ```
//!
//! New here? The [`manual`] starts with [a first program](manual::first_program), and has a page for [moving from uom](manual::from_uom).
//!
//! | To | Use |
//! |---|---|
//! | compute with checked dimensions | [`unit!`], [`Quantity`], [`dim!`], [`in_unit!`] |
//! | write one function for every dimension | `#[generic]`, and the page on [generic code](manual::generic_code) |
//! | work in nanometres, parsecs or GeV | [`system!`] |
//! | write `gpm`, `psig` or your own units | [`everyday`], [`vocabulary!`] |
//! | hold a temperature, a gauge pressure or a position | [`Point`], [`origins`] |
//! | hold a gain, a level or a pH | [`Level`], [`decibels`] |
//! | hold a value with its uncertainty, or a tolerance, range or bound | `uncertain`, [`interval`] |
//! | keep grays apart from sieverts | [`kinds`], [`kind!`] |
//! | keep integers in a declared unit | [`Scaled`], [`scale!`] |
//! | add a base, such as a currency | [`base_dimension!`] |
//! | convert and check strings | [`convert`](convert()), [`Converter`], [`Unit`], [`DynQuantity`], [`DynDimension`] |
//! | read text as people write it | [`Quantity::parse_lenient`], [`DynQuantity::parse_lenient`], `Catalogue` |
//! | read and write a table's columns | `TableColumn`, and the page on [tables](manual::tables) |
//! | find a unit's code, or a dimension's name | [`units`], [`dimensions`] |
//! | use a physical constant, or work out your own | [`constants`], [`constant!`] |
//! | sweep a range, or interpolate in a table | [`series`] |
//!
//! # Features
//!
//! With the default features you can compute and print. `text` adds reading and converting at run time, and `generic` the attribute
//! of that name. [Choosing a type](manual::choosing_a_type#features) lists the others, which are for other crates' types.
//!
//! UCUM is copyright Regenstrief Institute, Inc., and has a licence of its own. See the `NOTICE` file.
#![no_std]
#![warn(missing_docs, clippy::missing_errors_doc)]
#![cfg_attr(
    not(feature = "text"),
    allow(rustdoc::broken_intra_doc_links, reason = "many pages point to what `text` adds")
)]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(
    not(feature = "alloc"),
    allow(
        clippy::result_large_err,
        reason = "without an allocator an error holds its words inline"
    )
)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// Each group of modules uses only those above it.
#[macro_use]
mod marker;

pub mod everyday;
mod format;
mod macros;
mod number;
mod spell;

mod error;

mod dimension;

mod convert;

mod typed;

pub mod constants;
#[cfg(feature = "generic")]
#[doc(hidden)]
pub mod generic;
mod human;

#[cfg(feature = "text")]
mod dynamic;

#[cfg(feature = "text")]
mod text;
#[cfg(not(feature = "text"))]
mod without_text;

pub mod interval;
#[cfg(all(target_has_atomic = "64", any(feature = "std", feature = "libm")))]
pub mod uncertain;

#[cfg(all(feature = "text", feature = "alloc"))]
mod catalogue;
#[cfg(feature = "serde")]
pub mod stored;
#[cfg(all(feature = "text", feature = "alloc"))]
mod table;

#[cfg(feature = "nalgebra")]
pub mod linear;

mod integrations;

#[cfg(feature = "num-dual")]
pub mod calculus;

#[cfg(feature = "plotters")]
pub use integrations::plot;

#[cfg(doc)]
pub mod manual;

#[doc = include_str!("units.md")]
pub mod units {}

pub use convert::rounding::Round;
pub use dimension::engine::group::{In, UnitSystem};
pub use dimension::pow::{FracPow, Fraction, Pow};
pub use dimension::{Base, BaseDimension, Dimension, Exponent};
pub use dimension::{
    Cbrt, InSystem, PowRatio, Powi, Product, Quotient, Reciprocal, Root, Sqrt, WithoutAngle,
    WithoutKind,
};
#[doc(no_inline)]
pub use dimensions::*;
#[cfg(feature = "text")]
pub use dynamic::converter::{Converter, convert};
#[cfg(feature = "text")]
pub use dynamic::dimension::{DynDimension, ucum::UcumDimension};
#[cfg(feature = "text")]
pub use dynamic::exact_line::{ExactLine, ExactNumber};
#[cfg(feature = "text")]
pub use dynamic::quantity::DynQuantity;
#[cfg(feature = "text")]
pub use dynamic::substance::Substance;
#[cfg(feature = "text")]
pub use dynamic::unit::{Unit, describe::UnitClass, key::UnitKey};
pub use error::{Error, ErrorKind};
pub use number::primitive::{Integer, Primitive};
#[cfg(any(
    feature = "glam",
    feature = "glam-032",
    feature = "glam-033",
    feature = "nalgebra"
))]
pub use number::vector::{Cross, Planar, Spatial, Vector};
pub use number::{Components, Float, Number, Precision, Real, RealFloat, Value};
#[cfg(feature = "text")]
pub use text::read::Readable;
pub use typed::in_parts::InParts;
pub use typed::in_unit::InUnit;
pub use typed::level::{
    Acidity, AmplitudeSpectralDensity, BinaryLogarithm, Decibels, Level, LevelScale, Nepers,
};
pub use typed::level::{PercentSlope, PrismDiopters};
pub use typed::point::Point;
pub use typed::quantity::Quantity;
pub use typed::scaled::Scaled;
pub use typed::scaled::forms::Convertible;
pub use typed::scaled::scale::{Celsius, Degrees, Fahrenheit, LinearScale, Scale, ScaleOf};
pub use typed::scaled::unrounded::Unrounded;
pub use typed::within::Within;
pub use typed::{decibels, kinds, origins, series};
#[cfg(feature = "text")]
pub use ucum_syntax::readings::Convention;
#[cfg(feature = "text")]
pub use ucum_syntax::suspect::Warning;
#[cfg(all(feature = "text", feature = "alloc"))]
pub use {
    catalogue::{Catalogue, entry::CatalogueEntry, entry::System},
    table::{CellValue, SingleValue, TableColumn},
};

/// Lets dimensions cancel in a function or an `impl` block that is generic over them, and checks it where it is written.
///
/// ```
/// use ucum_core::{Float, prelude::*};
///
/// #[generic]
/// fn midpoint_step<X: Dimension, Y: Dimension, V: Float>(
///     slope: impl Fn(Quantity<Y, V>) -> Quantity<Quotient<Y, X>, V>,
///     y: Quantity<Y, V>,
///     h: Quantity<X, V>,
/// ) -> Quantity<Y, V> {
///     y + h * slope(y + 0.5 * h * slope(y))
/// }
///
/// assert_eq!(midpoint_step(|y| -y / unit!(1 "s"), unit!(8 "V"), unit!(0.5 "s")), unit!(5 "V"));
/// ```
///
/// A computed quantity converts wherever the type that it must have is already known. A float literal takes the number type
/// of the operand beside it. [The manual](manual::generic_code) has more.
///
/// A macro that writes the attribute for other crates gives the path of this library, as in `#[generic(crate = $crate::units)]`.
#[cfg(feature = "generic")]
#[doc(inline)]
pub use ucum_macros::generic;

/// The names of dimensions, such as [`Length`] and [`Force`]. Each is also at the crate's root and in the [`prelude`].
///
/// A name is the `D` of a [`Quantity<D>`]: a variable has the type `Quantity<Length>`, and never `Length`. For a
/// dimension that has no name, write [`dim!`].
///
/// ```
/// use ucum_core::{Quantity, dimensions::Velocity, unit};
///
/// let speed: Quantity<Velocity> = unit!(36 "km/h");
/// ```
pub mod dimensions {
    pub use crate::dimension::names::*;
    pub use crate::kinds::{Osmolality, Osmolarity};
}

/// The rarer arbitrary units as dimensions, such as [`BethesdaUnit`](arbitrary::BethesdaUnit), and the homeopathic scales.
///
/// [`dim!`] gives the same types from their codes. The three common ones, such as [`InternationalUnit`], are at the crate's root.
pub mod arbitrary {
    pub use crate::dimension::names::rare::*;
    pub use crate::typed::level::{
        CentesimalPotency, DecimalPotency, MillesimalPotency, QuintamillesimalPotency,
    };
}

/// The types that the compiler computes with. An error may show them, and a program seldom names them.
pub mod engine {
    pub use crate::dimension::engine::exponent::Int;
    pub use crate::dimension::engine::refuse::{
        ExponentNotInTwelfths, ExponentOutOfRange, ProductOfTwoSystems,
    };
    pub use crate::typed::scaled::factor::{Factor, Pi, Prime, Ten, Unscaled};
}

/// The bounds of single methods, for generic code that calls them. The common ones, such as [`Float`] and [`Dimension`], are at the crate's root.
pub mod bounds {
    pub use crate::dimension::engine::{exponent::WholePower, power::RootDegree};
    pub use crate::human::ForPeople;
    #[cfg(feature = "ndarray")]
    pub use crate::integrations::ndarray::fields::Element;
    #[cfg(any(
        feature = "glam",
        feature = "glam-032",
        feature = "glam-033",
        feature = "nalgebra"
    ))]
    pub use crate::number::vector::{Inverts, Normed, Transposes};
    pub use crate::number::{Elements, Lerp, Lift, OwnedElements, Rescale};
    pub use crate::typed::in_unit::Floats;
    pub use crate::typed::quantity::math::IsAngle;
    pub use crate::typed::quantity::system::{ConvertsIn, ConvertsToSi, ConvertsToSystem};
    pub use crate::typed::scaled::forms::Saturates;
}

/// The macros, the typed quantities and the names of dimensions, for `use ucum_core::prelude::*`.
pub mod prelude {
    #[doc(no_inline)]
    pub use crate::dimensions::*;
    #[cfg(feature = "generic")]
    #[doc(no_inline)]
    pub use crate::generic;
    #[doc(no_inline)]
    pub use crate::{
        Cbrt, Dimension, PowRatio, Powi, Product, Quotient, Reciprocal, Root, Round, Sqrt,
        WithoutAngle, WithoutKind,
    };
    #[doc(no_inline)]
    pub use crate::{
        Level, Point, Quantity, Scaled, base_dimension, constant, dim, in_unit, kind, origin,
        scale, unit,
    };
}

/// What the macros expand to. It is not part of the public interface.
#[doc(hidden)]
pub mod __private {
    pub use crate::__with_catalogue as with_catalogue;
    pub use crate::convert::exactly;
    pub use crate::dimension::coherent::power;
    pub use crate::dimension::engine::key::{Digit, Pair};
    pub use crate::dimension::engine::refuse::Refuse;
    pub use crate::dimension::kind::{Itself, Kind, KindOf};
    pub use crate::dimension::pow::OpenBase;
    #[cfg(feature = "nalgebra")]
    pub use crate::linear::state::{End, FieldList, Fields, StatePart, Then, rate_column};
    pub use crate::marker::NeedsText;
    pub use crate::number::variable::{DividedOnce, InTwoParts, MultipliedOnce, Variable};
    pub use crate::number::{AnyWidth, WidthOf, constant};
    pub use crate::typed::constant::{ConstOperand, ConstResult};
    pub use crate::typed::in_parts::in_parts;
    pub use crate::typed::in_unit::{
        InDegrees, InDifference, InGainPer, InLevelUnit, InLinearUnit, InMarkedUnit, InUnitAbove,
        best_fit, show,
    };
    pub use crate::typed::origins::{Marked, OriginKey};
    pub use crate::typed::scaled::constant::{constant_digit, constant_power};
    use crate::typed::scaled::{factor::WithPower, scale::Refactored};
    #[cfg(all(target_has_atomic = "64", any(feature = "std", feature = "libm")))]
    pub use crate::uncertain::inputs::with_uncertainty;
    pub use crate::{
        Acidity, AmplitudeSpectralDensity, BinaryLogarithm, Decibels, Nepers, PercentSlope, Pow,
        PrismDiopters,
    };
    pub use crate::{arbitrary::*, dimension::names::*, engine::*};
    pub use ucum_exact::conversion::Affine;
    pub use ucum_macros::{
        constant, dim, in_unit, kind, open_base, origin, scale, system, system_constant, unit,
        vocabulary,
    };
    #[cfg(feature = "serde")]
    pub use {
        crate::stored::adapters::{Adaptable, Adaptable as Field, Way, WrittenIn},
        crate::stored::reader::Adapter,
        ::serde::{Deserializer, Serializer},
    };

    pub use crate::dimension::system::{SystemUnit, SystemUnits, SystemWord, SystemWords};
    pub use crate::typed::system::{
        Names, Source, SystemKey, Target, convert_in, in_system, with_width,
    };
    pub use ucum_exact::number::{Approximation, Magnitude};

    ucum_macros::engine_table!(lists);

    #[inline(always)]
    pub const fn f32_from_bits(bits: u32) -> f32 {
        f32::from_bits(bits)
    }

    #[inline(always)]
    pub const fn f64_from_bits(bits: u64) -> f64 {
        f64::from_bits(bits)
    }
}
