//! Writes an uncertain value to the digits that its deviation supports.

use super::Uncertain;
use super::number::Loss;
use crate::format::{for_people, outward};
use crate::human::ForPeople;
use crate::human::prefix::{Coherent, prefixed};
use crate::number::{Value, written};
use crate::typed::in_unit::Floats;
use core::fmt::{self, Alignment, Display};
use ucum_exact::buffer::Buffer;
use ucum_exact::conversion::Affine;
use ucum_exact::display::printer;
use ucum_exact::number::{Decimal, Magnitude, Width};

/// Without the last bits that arithmetic leaves, so that 0.1 + 0.2 is not rounded up to 0.4.
#[inline]
fn tidied(deviation: f64) -> f64 {
    let digits = Buffer::<24>::format(format_args!("{deviation:.13e}")).unwrap_or_default();
    digits.as_str().parse().unwrap_or(deviation)
}

/// The power of ten of a number's first digit.
#[inline]
fn first_place(number: &Decimal<'_>) -> i64 {
    number.exponent + i64::from(number.head.checked_ilog10().unwrap_or(0))
}

/// A number's size, rounded at the digit for ten to the power `last`, and counted in ten to the power `unit`.
#[inline]
fn digits(number: Decimal<'static>, last: i64, unit: i64) -> impl Display {
    let dropped = (last - number.exponent).clamp(0, 30) as u32;
    let head = (u128::from(number.head) + 10u128.pow(dropped) / 2) / 10u128.pow(dropped);
    let places = (unit - last).max(0) as usize;
    let zeros = if head == 0 {
        0
    } else {
        ((number.exponent - last).max(0) + (last - unit).max(0)) as usize
    };
    printer(move |f| {
        let width = (places + 1).saturating_sub(zeros);
        let all = Buffer::<700>::format(format_args!("{head:0width$}{:0<zeros$}", ""))
            .ok_or(fmt::Error)?;
        let (whole, part) = all.as_str().split_at(all.as_str().len() - places);
        write!(f, "{whole}{}{part}", if places == 0 { "" } else { "." })
    })
}

impl<const N: usize> Uncertain<N> {
    fn write(&self, f: &mut fmt::Formatter<'_>, is_short: bool, has_exponent: bool) -> fmt::Result {
        let Some(deviation) = self.deviation() else {
            if has_exponent { fmt::LowerExp::fmt(&self.value, f) } else { self.value.__write(f) }?;
            return match self.lost {
                Some(Loss::TooManySources) => {
                    write!(f, " ± (unknown: more sources than there was room for)")
                }
                Some(Loss::BadDeviation) => {
                    write!(f, " ± (unknown: a deviation was negative or not finite)")
                }
                None if self.first_order().is_some() => {
                    write!(f, " ± (unknown: the formula bends too much within the deviation)")
                }
                None => write!(f, " ± (unknown: a value or a slope is not finite)"),
            };
        };
        // Beside an exponent, the precision counts the places after the first digit of the larger number.
        let larger = Decimal::shortest(self.value.abs().max(deviation), Width::F64);
        let shift = if has_exponent && larger.head > 0 { first_place(&larger) } else { 0 };
        let places = f.precision().map(|places| places.min(340) as i64 - shift);
        let deviation =
            places.map_or(deviation, |places| outward(tidied(deviation), Width::F64, places, true));
        let [value, size] =
            [self.value, deviation].map(|number| Decimal::shortest(number, Width::F64));
        // Two digits of the deviation, after its own rounding, which may carry as in 0.0996.
        let carries = u128::from(size.head) * 200
            >= 199 * 10u128.pow(size.head.checked_ilog10().unwrap_or(0) + 1);
        let last = match places {
            Some(places) => -places,
            None if size.head == 0 => value.exponent,
            None => first_place(&size) - 1 + i64::from(carries),
        };
        let top = [value, size]
            .iter()
            .filter(|number| number.head > 0)
            .map(first_place)
            .max()
            .unwrap_or(0);
        let unit = match places {
            Some(_) => shift,
            None if has_exponent || !(-4..6).contains(&top) => top,
            None => 0,
        };
        let is_zero = first_place(&value) < last - 1
            || self.value.abs() * 2.0
                < Magnitude::power_of_ten(last as i32).round(Width::F64).unwrap_or(0.0);
        let sign = if self.value < 0.0 && !is_zero {
            "-"
        } else if f.sign_plus() {
            "+"
        } else {
            ""
        };
        let number = digits(value, last, unit);
        let spread = match (size.head, is_short) {
            (0, _) => digits(size, 0, 0),
            (_, true) => digits(size, last, last.min(unit)),
            (_, false) => digits(size, last, unit),
        };
        match (is_short, unit) {
            (true, 0) => write!(f, "{sign}{number}({spread})"),
            (true, _) => write!(f, "{sign}{number}({spread})e{unit}"),
            (false, 0) if !has_exponent => write!(f, "{sign}{number} ± {spread}"),
            (false, _) => write!(f, "({sign}{number} ± {spread})e{unit}"),
        }
    }
}

impl<const N: usize> Value for Uncertain<N> {
    fn __write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, false, false)
    }

    fn __write_short(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, true, false)
    }
}

/// The deviation has two digits, and the value ends at the same place. A precision sets the places of both instead, and rounds the deviation up. `{:#}`
/// writes `9.798(42)`.
impl<const N: usize> Display for Uncertain<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::format::measure(f, &written(self, f.alternate()), &"")
    }
}

/// It has every digit.
/// Both numbers share one exponent, as in `(-1.2346 ± 0.0079)e5`.
impl<const N: usize> fmt::LowerExp for Uncertain<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::format::measure(f, &printer(|f| self.write(f, false, true)), &"")
    }
}

impl<const N: usize> fmt::Debug for Uncertain<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.deviation() {
            // An exponent on the deviation alone could be meant for both numbers.
            Some(size) if size != 0.0 && !(1e-4..1e16).contains(&size) => crate::format::pad(
                f,
                &format_args!("{:e} ± {size:e}", self.value),
                Alignment::Right,
            ),
            Some(size) => crate::format::pad(
                f,
                &format_args!("{:?} ± {size:?}", self.value),
                Alignment::Right,
            ),
            None => self.write(f, false, false),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<const N: usize> Floats for Uncertain<N> {
    type Shown = Self;

    fn number_in(&self, affine: &Affine) -> Self {
        self.map(
            self.value.number_in(affine),
            affine.slope.recip().round(Width::F64).unwrap_or(f64::NAN),
        )
    }
}

impl<const N: usize> ForPeople for Uncertain<N> {
    fn write_with_prefix(self, f: &mut fmt::Formatter<'_>, coherent: &Coherent) -> fmt::Result {
        let size = self.value.abs().max(self.deviation().unwrap_or(0.0));
        let chosen = prefixed(size, Width::F64, None, None, coherent);
        let (tens, lead) = chosen.map_or((0, None), |chosen| (chosen.tens, Some(chosen.lead)));
        let number = self.number_in(&Affine::linear(Magnitude::power_of_ten(-tens as i32)));
        for_people(f, &written(&number, f.alternate()), &coherent.symbols(lead))
    }
}
