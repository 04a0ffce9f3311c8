//! Writes a `Scaled`, with the UCUM code of its scale.

use super::Scaled;
use super::factor::{PI, PrimePowers};
use super::scale::{Scale, ScaleData};
use super::spelling::{FamiliarCode, Stem, familiar};
use crate::dimension::{coherent, list};
use crate::format;
use crate::number::primitive::{Primitive, Raw};
use crate::number::write_float;
use crate::spell::{Code, Spelled, Text, same, spelled};
use core::fmt::{self, Display};
use ucum_exact::display::printer;
use ucum_exact::table::Function;

impl FamiliarCode {
    #[inline]
    const fn text(self, coherent: &str) -> Text {
        let stem = match self.stem {
            Stem::Code(code) => code,
            Stem::Coherent => coherent,
            Stem::InGrams => coherent.split_at("k".len()).1,
        };
        Text::of(&[self.prefix, stem, ["", "/10", "/100", "/1000"][self.places as usize]])
    }
}

/// The factor of a scale that has no familiar code, as whole numbers and powers of ten and of π.
#[derive(Clone, Copy)]
struct InFull {
    powers: PrimePowers,
    /// The size of the unit that the factor stands before.
    unit: PrimePowers,
    /// A large power of ten is written as one, and a small one stays in the numbers.
    tens: i32,
}

impl InFull {
    #[inline]
    const fn of(scale: ScaleData) -> Self {
        const FIVE_NINTHS: PrimePowers =
            PrimePowers(Some(&(5, 1, PrimePowers(Some(&(3, -2, PrimePowers(None)))))));
        let unit =
            if scale.zero == Function::DegF.zero() { FIVE_NINTHS } else { PrimePowers(None) };
        let (twos, fives) = (scale.powers.of(2) - unit.of(2), scale.powers.of(5) - unit.of(5));
        let shared = if twos.abs() < fives.abs() { twos } else { fives };
        let tens = if twos.signum() == fives.signum() && shared.abs() > 3 { shared } else { 0 };
        Self { powers: scale.powers, unit, tens }
    }

    #[inline]
    const fn pi(self) -> i32 {
        self.powers.of(PI)
    }

    /// The numbers above the line for the sign 1, and below it for -1, are each as large as fits.
    /// This is the one that has a given place among them.
    #[inline]
    const fn number(self, sign: i32, mut index: usize) -> Option<u128> {
        let (mut product, mut place): (u128, usize) = (1, 0);
        while let Some((prime, power)) = self.powers.quotient_term(self.unit, place) {
            let mut left = sign * (power - if place < 2 { self.tens } else { 0 });
            while left > 0 && prime != PI {
                (product, index) = match product.checked_mul(prime as u128) {
                    Some(larger) => (larger, index),
                    None if index == 0 => return Some(product),
                    None => (prime as u128, index - 1),
                };
                left -= 1;
            }
            place += 1;
        }
        if index == 0 && product > 1 { Some(product) } else { None }
    }

    /// The factor written out before a unit, as in `381.m/s/1250`.
    #[inline]
    const fn text(self, unit: &str) -> Text {
        #[inline]
        const fn times(text: &mut Text, piece: &str) {
            text.push_all(&[if text.is_empty() { "" } else { "." }, piece]);
        }
        let (mut text, mut i) = (Text::of(&[]), 0);
        while let Some(number) = self.number(1, i) {
            times(&mut text, if i == 0 { "" } else { "(" });
            text.push_number(number);
            text.push(if i == 0 { "" } else { ")" });
            i += 1;
        }
        let mut powers: &[(&str, i32)] = &[("10*", self.tens), ("[pi]", self.pi())];
        while let [(symbol, power), rest @ ..] = powers {
            if *power != 0 {
                times(&mut text, symbol);
                text.push_exponent(12 * *power, 12);
            }
            powers = rest;
        }
        match unit.as_bytes() {
            [b'/', ..] => text.push(unit),
            _ if same(unit, "1") => {}
            _ => times(&mut text, unit),
        }
        i = 0;
        while let Some(number) = self.number(-1, i) {
            text.push("/");
            text.push_number(number);
            i += 1;
        }
        text
    }
}

#[inline(always)]
pub const fn unit_of<S: Scale>() -> Code {
    spelled::<Scaled<S, ()>>()
}

impl<S: Scale> Spelled for Scaled<S, ()> {
    const TEXT: &'static Text = &{
        let coherent = coherent::unit_of::<S::Dimension>().0;
        match (familiar(S::DATA, list::<S::Dimension>()), S::DATA.zero) {
            (Some(spelling), _) => spelling.text(coherent),
            (None, 0) => InFull::of(S::DATA).text(coherent),
            (None, zero) => InFull::of(S::DATA).text(if zero == Function::Cel.zero() {
                "Cel"
            } else {
                "[degF]"
            }),
        }
    };
}

impl<S: Scale, V: Primitive> Display for Scaled<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.value.raw() {
            Raw::Float(size, _) => {
                format::measure(f, &printer(|f| write_float(&self.value, size, f)), &unit_of::<S>())
            }
            Raw::Integer(_) => format::measure(f, &self.value, &unit_of::<S>()),
        }
    }
}

impl<S: Scale, V: fmt::LowerExp> fmt::LowerExp for Scaled<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &format::exponential(&self.value), &unit_of::<S>())
    }
}

impl<S: Scale, V: fmt::Debug> fmt::Debug for Scaled<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &printer(|f| self.value.fmt(f)), &unit_of::<S>())
    }
}
