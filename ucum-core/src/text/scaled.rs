//! Writes and reads a `Scaled`, in its declared unit and with every digit.

use crate::convert::Route;
use crate::dimension::list;
use crate::dimension::list::TermList;
use crate::dynamic::dimension::DynDimension;
use crate::dynamic::typed::route;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::format;
use crate::number::primitive::{Primitive, Range, Raw};
use crate::text::read::{Readable, read_lenient, read_strict};
use crate::typed::scaled::Scaled;
use crate::typed::scaled::code::unit_of;
use crate::typed::scaled::convert::{Failure, Rounding};
use crate::typed::scaled::plan::Split;
use crate::typed::scaled::scale::Scale;
use core::fmt::{self, Display};
use core::str::FromStr;
use ucum_syntax::number::{Decimal, Rational};

impl<S: Scale, V: Display> Display for Scaled<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &self.value, &unit_of::<S>())
    }
}

impl<S: Scale, V: fmt::LowerExp> fmt::LowerExp for Scaled<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &format::exponential(&self.value), &unit_of::<S>())
    }
}

impl<S: Scale, V: fmt::Debug> fmt::Debug for Scaled<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &fmt::from_fn(|f| self.value.fmt(f)), &unit_of::<S>())
    }
}

fn read_number(
    number: &Decimal<'_>,
    route: &Route,
    range: Range,
    name: &str,
) -> Result<Raw, Error> {
    if let Range::Floats(width) = range {
        return Ok(Raw::Float(route.apply(number, width)?, width));
    }
    let line = route.line().ok_or_else(|| {
        Error::new(
            ErrorKind::SpecialUnit,
            &"an integer cannot be read from a level",
            &"use a linear unit",
        )
    })?;
    let split = Rational::decimal(number).and_then(|x| Split::of(line.apply_exactly(x)?));
    split
        .ok_or(Failure::Overflow)
        .and_then(|split| split.rounded(Rounding::Exact, range))
        .map_err(|failure| failure.error(name))
}

impl<S: Scale, V: Primitive> Readable for Scaled<S, V> {
    const BASES: TermList = list::<S::Dimension>();

    fn own_unit() -> Option<Unit> {
        Some(DynDimension::of::<S::Dimension>().unit_of_type())
    }

    fn read(numbers: &[Decimal<'_>], unit: Unit) -> Result<Self, Error> {
        // A number on a linear scale may be a difference, just as a `Quantity` may.
        let route = route(
            &unit,
            DynDimension::of::<S::Dimension>(),
            &S::LINE.mapping(),
            S::LINE.zero == 0,
        )?;
        Ok(Self::new(V::from_raw(read_number(&numbers[0], &route, V::RANGE, V::NAME)?)))
    }
}

impl<S: Scale, V: Primitive> Scaled<S, V> {
    /// Reads text as people type it. An integer must come out whole.
    pub fn parse_lenient(text: &str) -> Result<Self, Error> {
        read_lenient(text, None)
    }

    /// Its dimension as a value.
    pub fn dimension(&self) -> DynDimension {
        DynDimension::of::<S::Dimension>()
    }
}

/// Reads a number, a space and any strict unit of the right dimension. An integer must come out
/// whole and fit.
impl<S: Scale, V: Primitive> FromStr for Scaled<S, V> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        read_strict(text)
    }
}
