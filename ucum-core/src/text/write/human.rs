//! Display for people, in print symbols.

use super::prefix::with_prefix;
use super::symbols::printed;
use crate::dimension::Dimension;
use crate::dimension::names::Temperature;
use crate::dynamic::dimension::DynDimension;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::unit::Unit;
use crate::format;
use crate::number::{Float, Value};
use crate::typed::in_unit::{InUnit, number_in};
use crate::typed::point::Point;
use crate::typed::quantity::Quantity;
use core::fmt::{self, Display};
use ucum_syntax::conversion::Affine;
use ucum_syntax::number::Magnitude;
use ucum_syntax::table::Function;

impl<D: Dimension, V: Float> Quantity<D, V> {
    /// Shows it to people, with an automatic prefix and print symbols. The text is not UCUM, but
    /// [`parse_lenient`](Self::parse_lenient) reads it back. A small volume is shown in litres, and a
    /// dimension with no name gets no prefix.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(4700 "Ohm").human().to_string(), "4.7 kΩ");
    /// assert_eq!(unit!(9.81 "m/s2").human().to_string(), "9.81 m/s²");
    /// assert_eq!(format!("{:.1}", unit!(999.96 "m").human()), "1.0 km");
    /// ```
    pub fn human(self) -> impl Display {
        fmt::from_fn(move |f| {
            with_prefix(f, self.value.widened(), V::WIDTH, &DynDimension::of::<D>())
        })
    }
}

impl<V: Float> Point<Temperature, V> {
    /// Shows it to people, in `°C`. For another scale, use [`InUnit::human`].
    pub fn human(self) -> impl Display {
        let line = Affine::shifted(Magnitude::ONE, &Magnitude::ONE, Function::Cel.zero());
        fmt::from_fn(move |f| format::measure(f, &number_in(self.0.value, &line), &"°C"))
    }
}

impl<V: Value + Copy + Display> InUnit<V> {
    /// Shows it in the print symbols of its unit.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(in_unit!(unit!(37 "Cel"), "[degF]").human().to_string(), "98.6 °F");
    /// ```
    pub fn human(self) -> impl Display {
        fmt::from_fn(move |f| {
            let unit: Unit = self.unit().parse().map_err(|_| fmt::Error)?;
            let number = fmt::from_fn(|f| self.value().__write(f));
            format::measure(f, &number, &printed(&unit.terms, true))
        })
    }
}

impl DynQuantity {
    /// Shows it in the print symbols of its unit, which it keeps.
    pub fn human(&self) -> impl Display {
        fmt::from_fn(|f| format::measure(f, &self.value(), &printed(&self.unit().terms, true)))
    }
}
