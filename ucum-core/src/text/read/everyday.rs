//! Reads a quantity as people write it: a sign, a number and a unit, and perhaps further parts.

use super::failure::{Cause, Failure, Slip};
use super::lenient::Lenient;
use super::mixed::PartReader;
use super::numerals::{self, Numeral};
use super::reader::UnitReader;
use super::{shorthand, slips};
use crate::convert::{Exact, Route};
use crate::dynamic::fit::HeldNumbers;
use crate::dynamic::unit::Unit;
use ucum_exact::conversion::Logarithm;
use ucum_exact::number::{Decimal, Rational};
use ucum_exact::scan::{Scan, is_digit};
use ucum_syntax::grammar::Codes;
use ucum_syntax::lenient::{fold, is_superscript, trim, trim_start};

/// It leaves the last part's unit in `unit`. The text has no space at its end.
///
/// Spaced digits and shorthands are tried only on a text that is refused without them, so `0.125 1/s` is a frequency.
pub fn read<'a>(
    text: &'a str,
    lenient: &Lenient<'_>,
    unit: &mut Unit,
) -> Result<HeldNumbers, Failure<'a>> {
    let (reader, signed) = (lenient.as_reader(), trim_start(text));
    let unsigned = signed.skip_one(|c| matches!(fold(c), '+' | '-')).unwrap_or(signed);
    let failure = match numerals::read(text, text.len() - unsigned.len()) {
        Err(failure) => slips::better(text, failure),
        Ok(first) => match read_after(text, first, lenient, unit) {
            Ok(numbers) => return Ok(numbers),
            Err(failure) => match numerals::spaced(text, &first) {
                Some(longer) => return read_after(text, longer, lenient, unit),
                None => failure,
            },
        },
    };
    let number = shorthand::read(signed, lenient, unit).ok_or(failure)?;
    reader.round(&[Exact::Decimal(number)], &reader.route_from(unit, trim(text))?, text)
}

/// Reads the rest of a text, after its first number.
fn read_after<'a>(
    text: &'a str,
    first: Numeral<'a>,
    lenient: &Lenient<'_>,
    unit: &mut Unit,
) -> Result<HeldNumbers, Failure<'a>> {
    let reader = lenient.as_reader();
    let better = |failure: Failure<'a>| slips::better(text, failure);
    let mut parts = PartReader::new(text, lenient, unit, first);
    let (route, shift) = match reader.decibel_map(text, parts.rest(0)).map_err(better)? {
        Some(affine) => (Route::Straight(affine), 0),
        None => {
            let shift = match read_units(&mut parts) {
                Ok(()) => 0,
                Err(failure) => in_bels(&mut parts).ok_or_else(|| better(failure))?,
            };
            (reader.route_from(parts.unit, trim(text))?, shift)
        }
    };
    let negative = trim_start(text).starts(|c| fold(c) == '-');
    match parts.lone_decimal().filter(|_| shift == 0) {
        Some(decimal) => {
            reader.round(&[Exact::Decimal(Decimal { negative, ..decimal })], &route, text)
        }
        None => round_sum(&parts, negative, shift, &route),
    }
}

/// Reads what follows the first number.
fn read_units<'a>(parts: &mut PartReader<'a, '_>) -> Result<(), Failure<'a>> {
    let (text, rest, first) = (parts.text, parts.rest(0), *parts.first());
    let wanted =
        parts.lenient.layout.exponents().map_err(|misfit| Cause::Misfit(misfit).at(0..0))?;
    if parts.lenient.alias(text.part(rest.clone())).is_some() {
        parts.last_unit(0, rest, wanted.as_ref())
    } else if is_power_of_ten(text, &first)? {
        parts.first().decimal = Decimal::new(false, 1, 0);
        parts.last_unit(0, first.start..text.len(), wanted.as_ref())
    } else {
        parts.read_from(0, wanted.as_ref())
    }
}

/// Whether the first number is the 10 of `10^3 m`, and so belongs to the unit.
fn is_power_of_ten<'a>(
    text: &str,
    &Numeral { start, end, .. }: &Numeral<'_>,
) -> Result<bool, Failure<'a>> {
    let rest = text.after(end);
    if text.part(start..end) != "10" {
        return Ok(false);
    } else if !rest.starts_with('*') || rest.starts_with("**") {
        return Ok(rest.starts_with_any("^*") || rest.starts(is_superscript));
    }
    let digits = rest.after(1).skip(|c| c == '+' || c == '-');
    let after = digits.skip(is_digit);
    match after.len() == digits.len() || after.starts_with_any("/.") {
        true => Ok(after.len() < digits.len()),
        false => Err(Slip::Star.at(start..text.len() - after.len())),
    }
}

/// Takes decibels such as `dBm` for UCUM's `dB[W]` or `dB[V]`, and gives what must be added to their number.
fn in_bels(parts: &mut PartReader<'_, '_>) -> Option<i32> {
    let level = parts.lenient.read_decibels(parts.text.part(parts.rest(0))).ok()??;
    let code = match level.logarithm {
        Logarithm::Power => "dB[W]",
        Logarithm::Amplitude => "dB[V]",
        Logarithm::Rate => return None,
    };
    parts.unit.read(code, Codes::STRICT).ok()?;
    (level.dimension == *parts.unit.bases()).then_some(level.affine.shift)
}

#[inline(never)] // Saves 1.3 kB of stack while units are read.
fn round_sum<'a>(
    parts: &PartReader<'a, '_>,
    negative: bool,
    shift: i32,
    route: &Route,
) -> Result<HeldNumbers, Failure<'a>> {
    let mut sum = Rational::zero();
    let added = parts.add_up(&mut sum).and_then(|()| {
        if negative {
            sum.negate();
        }
        if shift == 0 { Some(()) } else { sum.add_whole(shift.into()) }
    });
    added.ok_or_else(|| Slip::LongParts.at(trim(parts.text)))?;
    parts.lenient.as_reader().round(&[Exact::Rational(&sum)], route, parts.text)
}
