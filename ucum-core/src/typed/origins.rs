//! The places that a [`Point`](crate::Point) is measured from.
//!
//! A height is measured from sea level, and a tyre's pressure from that of the air around it. A
//! point has its origin in its type, so points on two origins never mix. Declare your own with
//! [`origin!`](crate::origin).
//!
//! ```
//! use ucum_core::origins::{Absolute, Gauge};
//! use ucum_core::prelude::*;
//!
//! let tyre: Point<Pressure, f64, Gauge> = unit!(220 "kPa").above::<Gauge>();
//! let barometer: Point<Pressure> = unit!(98 "kPa").above::<Absolute>();
//!
//! // Nothing assumes a standard atmosphere: you say where the old origin lies.
//! assert_eq!(tyre.rebase(barometer).absolute(), unit!(318 "kPa"));
//! assert_eq!(tyre.to_string(), "220000 Pa{gauge}");
//! ```
//!
//! # Text
//!
//! A point is written with its origin's *mark*, which is a UCUM annotation. [`Absolute`] writes none.
//! Reading a point always refuses another origin's mark, and a `Quantity` refuses any but `{absolute}`.
//! `parse`, `try_from` and serde also need the point's own
//! mark, since a text without one is what an absolute point writes. The lenient reader does not,
//! since people leave it out. That reader is
//! [`parse_lenient`](crate::Point::parse_lenient).

use crate::dimension::names::Pressure;
use crate::dimension::pow::Marker;
use ucum_exact::marks::{GAUGE, origin_key};

/// An origin for points of the dimension `D`. It is sealed: new ones come from
/// [`origin!`](crate::origin).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an origin for points of `{D}`",
    label = "expected `Absolute`, or an origin that `origin!` declared with a unit of `{D}`"
)]
pub trait Origin<D>: Marked {}

#[doc(hidden)]
pub trait Marked: Marker {
    /// The annotation, with its braces.
    const MARK: &'static str;
    /// The same, as an [`OriginKey`].
    type Key;
}

/// A mark as a type, so that `in_unit!` can compare a point's origin with its unit's.
#[doc(hidden)]
pub struct OriginKey<const KEY: u128>;

markers! {
    Absolute "The default origin: absolute zero, a vacuum, or the one origin that a program has."
    Gauge "The pressure of the surroundings, whatever that is. Its mark is `{gauge}`."
}

impl<D> Origin<D> for Absolute {}

impl Marked for Absolute {
    const MARK: &'static str = "";
    type Key = OriginKey<{ origin_key("") }>;
}

impl Origin<Pressure> for Gauge {}

impl Marked for Gauge {
    const MARK: &'static str = GAUGE;
    type Key = OriginKey<{ origin_key(GAUGE) }>;
}
