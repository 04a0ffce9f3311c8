//! Logs with `defmt`. The host formats the numbers, so none of `core::fmt` is linked.

use crate::decibels::{Extent, GainPer};
use crate::dimension::coherent;
use crate::number::{Elements, Shape};
use crate::origins::Origin;
use crate::typed::{point, scaled::code};
use crate::{
    Base, Dimension, Error, Float, InParts, InUnit, Level, LevelScale, Point, Quantity, Scale,
    Scaled,
};
use defmt::{Format, Formatter, write};
use ucum_exact::dimension::BaseId;
use ucum_exact::table::base;

/// The unit `1` is left out, as `Display` leaves it.
fn measure(f: Formatter<'_>, number: &impl Format, unit: &str) {
    if unit == "1" { write!(f, "{}", number) } else { write!(f, "{} {=str}", number, unit) }
}

/// A number, a list or a list of rows. Few vector crates implement `Format` themselves.
struct LoggedNumbers<'a, V>(&'a V);

impl<V: Elements<Scalar: Format>> Format for LoggedNumbers<'_, V> {
    fn format(&self, f: Formatter<'_>) {
        let [rows, columns] = self.0.extent();
        match V::WRITTEN {
            Some(Shape::Scalar) => write!(f, "{}", self.0.component(0)),
            Some(Shape::Complex) => {
                write!(f, "({}, {}i)", self.0.component(0), self.0.component(1))
            }
            _ => list(f, rows, |row| match columns {
                1 => write!(f, "{}", self.0.component(row)),
                _ => list(f, columns, |column| {
                    write!(f, "{}", self.0.component(column * rows + row))
                }),
            }),
        }
    }
}

fn list(f: Formatter<'_>, count: usize, item: impl Fn(usize)) {
    write!(f, "[");
    for index in 0..count {
        if index > 0 {
            write!(f, ", ");
        }
        item(index);
    }
    write!(f, "]");
}

/// Writes by a function.
struct Logged<F>(F);

impl<F: Fn(Formatter<'_>)> Format for Logged<F> {
    fn format(&self, f: Formatter<'_>) {
        self.0(f);
    }
}

/// Keeps the caller's hint from what is written. The decoder would hand `{:?}` on to each piece of a unit and quote it,
/// and `{:x}` on to each exponent. A width of one digit is the only hint that changes nothing.
fn without_hint(f: Formatter<'_>, write: impl Fn(Formatter<'_>)) {
    write!(f, "{:01}", Logged(write));
}

macro_rules! formats {
    ($([$($generics:tt)*] $ty:ty, |$this:ident, $f:ident| $body:expr;)*) => {$(
        impl<$($generics)*> Format for $ty {
            fn format(&self, f: Formatter<'_>) {
                let $this = self;
                without_hint(f, |$f| $body);
            }
        }
    )*};
}

formats! {
    [D: Dimension, V: Elements<Scalar: Format>] Quantity<D, V>, |quantity, f| measure(f, &LoggedNumbers(&quantity.value), coherent::shown_unit_of::<D>().0);
    [D: Dimension, V: Elements<Scalar: Format>, O: Origin<D>] Point<D, V, O>, |point, f| measure(f, &LoggedNumbers(&point.0.value), point::shown_unit_of::<D, O>().0);
    [D, V: Format, S: LevelScale<D>] Level<D, V, S>, |level, f| measure(f, &level.value, S::CODE.0);
    [D: Extent, V: Float + Format] GainPer<D, V>, |rate, f| measure(f, &rate.value, Self::unit().0);
    [S: Scale, V: Format] Scaled<S, V>, |scaled, f| measure(f, &scaled.value, code::unit_of::<S>().0);
    [V: Elements<Scalar: Format>] InUnit<V>, |shown, f| measure(f, &LoggedNumbers(&shown.value), shown.text);
    [const N: usize, V: Float + Format] InParts<N, V>, |parts, f| for (index, (value, text)) in parts.values().iter().zip(parts.texts).enumerate() {
        // Only the first has the sign, as `Display` writes it.
        write!(f, "{=str}", if index == 0 { "" } else { " " });
        measure(f, &if index == 0 { *value } else { value.with_sign_of(V::POSITIVE_ZERO) }, text);
    };
    [] Base, |base, f| match base.0.position() {
        Some(position) => write!(f, "{=str}", base::LETTERS[position]),
        None => symbol(f, &base.0),
    };
    [] Error, |error, f| write!(f, "{=str}; {=str}", error.message(), error.advice());
}

fn symbol(f: Formatter<'_>, base: &BaseId) {
    write!(f, "{1=str}{0=str}{1=str}", base.symbol(), if base.is_bare() { "" } else { "\"" });
}

#[cfg(feature = "nalgebra")]
formats! {
    [R: crate::linear::Space, C: crate::linear::Space, D: Dimension, V: crate::linear::Scalar + Format] crate::linear::Matrix<R, C, D, V>, |matrix, f| {
        let [rows, columns] = matrix.numbers.extent();
        let entry = |row: usize, column: usize| measure(f, &matrix.numbers[(row, column)], Self::unit_at(row, column).0);
        list(f, rows, |row| if columns == 1 { entry(row, 0) } else { list(f, columns, |column| entry(row, column)) });
    };
}

#[cfg(feature = "text")]
mod dynamic {
    use super::{symbol, without_hint};
    use crate::Exponent;
    use crate::{DynDimension, DynQuantity, UcumDimension, Unit};
    use defmt::{Format, Formatter, write};
    use ucum_exact::term::{Operator, Part};

    struct LoggedExponent(Exponent);

    formats! {
        [] LoggedExponent, |power, f| match power.0.to_integer() {
            Some(whole) => write!(f, "{=i32}", whole),
            None => write!(f, "{=i32}/{=i32}", power.0.numerator(), power.0.denominator()),
        };
        [] Unit, |unit, f| code(f, unit);
        [] DynQuantity, |quantity, f| write!(f, "{=f64} {}", quantity.value(), quantity.unit());
        [] DynDimension, |dimension, f| powers(f, dimension.terms());
        [] UcumDimension, |dimension, f| powers(f, dimension.terms());
    }

    fn powers(f: Formatter<'_>, terms: impl Iterator<Item = (impl Format, Exponent)>) {
        let mut gap = "";
        for (base, exponent) in terms {
            write!(
                f,
                "{=str}{}^{}",
                core::mem::replace(&mut gap, " "),
                base,
                LoggedExponent(exponent)
            );
        }
        if gap.is_empty() {
            write!(f, "1");
        }
    }

    fn code(f: Formatter<'_>, unit: &Unit) {
        for term in unit.terms.iter() {
            match term.operator {
                Operator::None => {}
                Operator::Times => write!(f, "."),
                Operator::Over => write!(f, "/"),
            }
            match (term.part, term.base()) {
                (_, Some(base)) => symbol(f, &base),
                (Part::Symbol(symbol), _) => {
                    write!(f, "{=str}{=str}", symbol.prefix_code(), symbol.atom.code())
                }
                (Part::Open, _) => write!(f, "("),
                (Part::Close, _) => write!(f, ")"),
                (Part::Name | Part::EndName, _) => continue,
                _ => write!(f, "{=str}", term.text()),
            }
            match term.exponent.to_integer() {
                Some(1) => {}
                Some(_) => LoggedExponent(term.exponent).format(f),
                None => write!(f, "^({})", LoggedExponent(term.exponent)),
            }
        }
    }
}
