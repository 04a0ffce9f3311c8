//! Products, quotients and powers of units. Each writes a new code and reads it, so that a unit's
//! text and its meaning cannot part.

use super::components::{Component, Components};
use super::{Unit, compose};
use crate::dimension::Exponent;
use crate::dynamic::dimension::{checked_operators, ratio};
use crate::error::{Error, ErrorKind};
use crate::format;
use core::fmt;
use core::ops::{Div, Mul};
use ucum_syntax::grammar::{TokenKind, exponent_text, is_writable};

impl Unit {
    /// `self` to a power, times another unit to a power.
    #[inline]
    pub(crate) fn product(
        &self,
        power: Exponent,
        other: Option<(&Self, Exponent)>,
    ) -> Result<Self, Error> {
        let operands = || core::iter::once((self, power)).chain(other);
        let mut special = operands().filter(|operand| operand.0.is_special());
        if let Some((unit, power)) = special.next()
            && (power != 1
                || special.next().is_some()
                || operands().any(|(o, _)| !o.is_special() && !o.bases().is_dimensionless()))
        {
            return Err(unit.not_linear());
        }
        let (first, second) =
            (self.stored_code()?, other.map(|other| other.0.stored_code()).transpose()?);
        let second = (
            second.as_ref().map_or("1", |code| code.as_str()),
            other.map_or(power, |other| other.1),
        );
        let all = Components::of(&[(first.as_str(), power), second])?;
        let mut numbers = 0;
        for component in all.iter() {
            let is_number = component.kind == TokenKind::Number;
            if !is_writable(component.power) || (is_number && component.power.denominator() != 1) {
                return Err(Error::exponent_limit());
            }
            numbers += if is_number { component.power.numerator().abs() } else { 0 };
        }
        let written = |above: bool| {
            all.side(above).map(move |Component { kind, stem, annotation, power }| {
                // Parentheses keep two numbers from looking like one decimal.
                let (open, close) =
                    if kind == TokenKind::Number && numbers > 1 { ("(", ")") } else { ("", "") };
                fmt::from_fn(move |f| {
                    write!(f, "{open}{stem}{}{annotation}{close}", exponent_text(power))
                })
            })
        };
        Self::stored(
            compose(&fmt::from_fn(|f| format::quotient(f, ".", written(true), written(false))))?
                .as_str(),
        )
    }

    #[cold]
    #[inline]
    pub(crate) fn not_linear(&self) -> Error {
        let message = format_args!("`{self}` is a special unit, which has no arithmetic");
        Error::new(
            ErrorKind::SpecialUnit,
            &message,
            &"convert to a linear unit first, such as `K` for a temperature",
        )
    }

    /// The product, which `*` gives too. Like symbols are combined.
    #[inline]
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        self.product(Exponent::ONE, Some((other, Exponent::ONE)))
    }

    /// The quotient, which `/` gives too. Like symbols are combined.
    #[inline]
    pub fn checked_div(&self, other: &Self) -> Result<Self, Error> {
        self.product(Exponent::ONE, Some((other, -Exponent::ONE)))
    }

    /// A whole power.
    #[inline]
    pub fn powi(&self, power: i32) -> Result<Self, Error> {
        self.product(ratio(power, 1)?, None)
    }

    /// One over this unit.
    #[inline]
    pub fn recip(&self) -> Result<Self, Error> {
        self.powi(-1)
    }
}

checked_operators!(Unit: Mul mul checked_mul, Div div checked_div);
