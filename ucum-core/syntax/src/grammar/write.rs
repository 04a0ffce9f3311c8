//! Writes powers of terms, which UCUM can only spell symbol by symbol.

use super::{MAX_EXPONENT, TokenKind, Tokens};
use crate::number::Exponent;
use crate::unit::exponent_text;
use core::fmt::{self, Write};

/// Whether an exponent is within the limit for written ones.
pub fn is_writable(exponent: Exponent) -> bool {
    exponent.numerator().abs().max(exponent.denominator()) <= MAX_EXPONENT
}

/// Writes a valid term raised to a power, with its operators as they are. It fails past the
/// limits, and for the root of a number.
pub fn write_power(out: &mut dyn Write, term: &str, power: Exponent) -> fmt::Result {
    for token in Tokens::of_valid(term) {
        let text = &term[token.span.clone()];
        match token.kind {
            TokenKind::Symbol => {
                let exponent =
                    token.exponent.checked_mul(power).filter(|&exponent| is_writable(exponent));
                write!(out, "{text}{}", exponent_text(exponent.ok_or(fmt::Error)?))?;
            }
            TokenKind::Number if text != "1" && power != 1 => {
                // A number takes no exponent, so it is repeated.
                let count = power.to_integer().ok_or(fmt::Error)?;
                out.write_str("(1")?;
                for _ in 0..count.abs() {
                    write!(out, "{}{text}", if count > 0 { '.' } else { '/' })?;
                }
                out.write_str(")")?;
            }
            _ => out.write_str(text)?,
        }
    }
    Ok(())
}
