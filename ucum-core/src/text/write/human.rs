//! Display for people: an automatic prefix, and print symbols.

use crate::dimension::base::Form;
use crate::dimension::names::Temperature;
use crate::dimension::{Dimension, coherent};
use crate::dynamic::quantity::DynQuantity;
use crate::format;
use crate::number::{Float, Value};
use crate::text::write::symbols::printed;
use crate::typed::in_unit::{InUnit, number_in};
use crate::typed::point::Point;
use crate::typed::quantity::Quantity;
use core::fmt::{self, Display};
use ucum_syntax::buffer::Buffer;
use ucum_syntax::conversion::Affine;
use ucum_syntax::grammar::{Code, Tokens};
use ucum_syntax::number::{Decimal, Magnitude, Width};
use ucum_syntax::table::{AtomId, Case, Function, PREFIXES};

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
            with_prefix(
                f,
                self.value.widened(),
                V::WIDTH,
                &coherent::unit_of::<D>(),
                D::COHERENT.is_some(),
            )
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
            format::measure(
                f,
                &fmt::from_fn(|f| self.value().__write(f)),
                &printed(self.unit(), true),
            )
        })
    }
}

impl DynQuantity {
    /// Shows it in the print symbols of its unit, which it keeps.
    #[inline]
    pub fn human(&self) -> impl Display {
        fmt::from_fn(|f| {
            let code = Code::format(self.unit().text(Form::Stored)).unwrap_or_default();
            format::measure(f, &self.value(), &printed(code.as_str(), true))
        })
    }
}

/// Puts the prefix on the first symbol of a coherent unit, if that takes one.
#[inline]
fn with_prefix(
    f: &mut fmt::Formatter<'_>,
    value: f64,
    width: Width,
    unit: &dyn Display,
    is_named: bool,
) -> fmt::Result {
    let Some(code) = Code::format(unit) else { return format::measure(f, &value, unit) };
    let stem = match code.as_str() {
        "m3" if value.abs() < 1.0 => "L",
        "m3/s" if value.abs() < 1.0 => "L/s",
        code => coherent::without_kilo(code),
    };
    let is_metric = |symbol: &str| {
        AtomId::find(symbol.as_bytes(), Case::Sensitive).is_some_and(|id| id.atom().metric)
    };
    let first = Tokens::of_valid(stem).next().filter(|first| is_metric(&stem[first.span.clone()]));
    let power = first.and_then(|first| first.exponent.to_integer()).map(i64::from);
    // Beyond the prefixes, an exponent is easier to read than a row of zeros.
    let Some(power) = power.filter(|_| is_named && (1e-27..1e27).contains(&value.abs())) else {
        let (narrow, unit) = (value as f32, printed(code.as_str(), true));
        return match (width, value == 0.0 || (1e-4..1e9).contains(&value.abs())) {
            (Width::F32, true) => format::measure(f, &narrow, &unit),
            (Width::F64, true) => format::measure(f, &value, &unit),
            (Width::F32, false) => format::measure(f, &format::exponential(&narrow), &unit),
            (Width::F64, false) => format::measure(f, &format::exponential(&value), &unit),
        };
    };
    let mut number = Decimal::shortest(value, width);
    // Both the gram and the litre are a thousandth of the coherent unit.
    number.exponent += if stem == code.as_str() { 0 } else { 3 };
    let shifted = |steps: i64| Decimal { exponent: number.exponent - 3 * power * steps, ..number };
    // One prefix of an area spans six digits, so two of them go after the decimal point.
    let below_one = 2 * (power - 1);
    let least = if stem.starts_with("By") { 0 } else { -8 };
    let mut steps = (number.exponent + i64::from(number.head.ilog10()) + below_one)
        .div_euclid(3 * power)
        .clamp(least, 8);
    if let Some(places) = f.precision()
        && let Some(rounded) = Buffer::<160>::format(format_args!(
            "{:.places$}",
            shifted(steps).times(&Magnitude::ONE, Width::F64).unwrap_or(0.0).abs()
        ))
        && rounded.as_str().bytes().take_while(u8::is_ascii_digit).count() as i64
            > 3 * power - below_one
    {
        steps = (steps + 1).min(8);
    }
    let prefix = PREFIXES
        .iter()
        .find(|prefix| prefix.factor.decades() == Some(3 * steps as i32))
        .map_or("", |prefix| prefix.code);
    let code = Code::format(format_args!("{prefix}{stem}")).unwrap_or_default();
    format::measure(f, &digits(shifted(steps)), &printed(code.as_str(), true))
}

/// Without a precision every digit is kept, which a float of the shifted number might not do.
#[inline]
fn digits(number: Decimal<'_>) -> impl Display {
    fmt::from_fn(move |f| {
        if f.precision().is_some() {
            return number.times(&Magnitude::ONE, Width::F64).unwrap_or(0.0).fmt(f);
        }
        let (zeros, places) = (number.exponent.max(0) as usize, (-number.exponent).max(0) as usize);
        let all = Code::format(format_args!(
            "{:0width$}{:0<zeros$}",
            number.head,
            "",
            width = places + 1
        ))
        .unwrap_or_default();
        let (whole, part) = all.as_str().split_at(all.as_str().len().saturating_sub(places));
        let part = part.trim_end_matches('0');
        let text =
            Code::format(format_args!("{whole}{}{part}", if part.is_empty() { "" } else { "." }));
        f.pad_integral(!number.negative, "", text.unwrap_or_default().as_str())
    })
}
