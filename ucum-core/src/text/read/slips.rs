//! Recognizes what looks like one amount but is not: an uncertainty, a bound, a range, or two numbers.

use super::failure::{Cause, Failure, Slip};
use crate::dynamic::unit::Unit;
use ucum_exact::scan::{Scan, is_digit};
use ucum_syntax::grammar::Codes;
use ucum_syntax::lenient::{fold, is_space, is_superscript, keyword, trim_start};
use ucum_syntax::suspect::is_warned_of;

/// The end of the `-`, `~` or `to` that stands at `at` after any space, if a number follows.
fn range_sign(text: &str, at: usize) -> Option<usize> {
    let sign = trim_start(text.after(at));
    let after = match sign.skip_one(|c| matches!(fold(c), '-' | '—' | '~' | '〜' | '…')) {
        Some(after) => after,
        None if sign.starts_with("..") || keyword(sign, "to").is_some() => sign.after(2),
        None => return None,
    };
    let number = after.skip(|c| matches!(fold(c), ' ' | '+' | '-' | '.'));
    number.starts(is_digit).then_some(text.len() - after.len())
}

/// A better name for a failure, where the text as a whole shows what it is.
#[cold]
pub fn better<'a>(text: &'a str, failure: Failure<'a>) -> Failure<'a> {
    let is_limit = matches!(&failure.cause, Cause::Unit(report) if report.fault.kind.is_limit());
    if is_limit { failure } else { not_one_amount(text).unwrap_or(failure) }
}

fn not_one_amount(text: &str) -> Option<Failure<'_>> {
    let words =
        &["less", "more", "greater", "under", "over", "below", "above", "up", "at", "max", "min"];
    let mut rest = trim_start(text);
    let start = text.len() - rest.len();
    let opening = match rest
        .skip_one(|c| matches!(fold(c), '<' | '>' | '≤' | '≥' | '⩽' | '⩾' | '≦' | '≧'))
    {
        Some(after) => Some(rest.len() - after.len()),
        None => words.iter().find_map(|word| keyword(rest, word)),
    };
    if let Some(length) = opening.filter(|_| text.has(is_digit)) {
        return Some(Slip::Bound.at(start..start + length));
    }
    for sign in &["±", "+/-", "+/−", "+-"] {
        if let Some(at) = text.place_of(sign) {
            return Some(Slip::Uncertainty.at(at..at + sign.len()));
        }
    }
    while let Some(after) = rest.skip(|c| !is_space(c)).skip_one(is_space) {
        let at = text.len() - after.len();
        if let Some(end) = range_sign(text, at) {
            return Some(Slip::Range.at(at..end));
        }
        rest = trim_start(after);
    }
    None
}

/// What follows a number in parentheses, unless a code's `.` or `{` makes that a factor. So does being a power of ten with its sign, as in `(10^3)`.
fn after_stray_number(text: &str) -> Option<&str> {
    let inside = text.skip_one(|c| c == '(')?;
    let rest =
        inside.skip(|c| is_digit(c) || is_superscript(c) || ".,%±+-eEx*^ ".has_character(fold(c)));
    let (number, after) = (inside.before(inside.len() - rest.len()), rest.skip_one(|c| c == ')')?);
    let is_power = number
        .strip_prefix("10")
        .is_some_and(|rest| rest.starts_with_any("^*") || rest.starts(is_superscript));
    (number.has(is_digit) && !is_power && !after.starts_with_any(".{")).then_some(after)
}

/// Refuses what follows a number, from `end` on, unless it can start a unit. Digits there are a
/// factor only in the forms of `5 10^9/L`, `5 1e3/uL`, `5 1/s` and the strict `2 24.h`.
pub fn check_after_number<'a>(
    text: &str,
    end: usize,
    scratch: &mut Unit,
) -> Result<(), Failure<'a>> {
    let rest = trim_start(text.after(end));
    let start = text.len() - rest.len();
    if rest.starts(|c| c.is_ascii_alphabetic() && c != 't' && c != 'T') {
        return Ok(());
    } else if let Some(sign_end) = range_sign(text, end) {
        return Err(Slip::Range.at(start..sign_end));
    } else if start == end && rest.starts_with('+') && !rest.has(|c| c == '-' || c == '−') {
        return Err(Slip::Bound.at(end..end + 1));
    } else if let Some(after) = after_stray_number(rest) {
        return Err(Slip::Uncertainty.at(start..text.len() - after.len()));
    }
    let number = rest.skip(|c| c == '(' || c == ' ');
    let (digits, after) = (number.digits(), number.skip(is_digit));
    let before_digit = after.skip_one(|_| true).is_some_and(|rest| rest.starts(is_digit));
    let is_factor = match digits {
        "" => true,
        "10" => after.starts_with_any("^*Ee(") || after.starts(is_superscript),
        "1" => {
            after.is_empty()
                || after.starts_with_any("eE")
                || (after.starts_with('/') && !before_digit)
        }
        _ => false,
    };
    let mut is_code = || match number.len() < rest.len() {
        true => {
            after.starts_with(").")
                || (after.starts_with_any("./")
                    && (!before_digit || after.after(1).starts_with("10*")))
        }
        false => {
            after.starts_with_any(".{")
                && scratch.read(rest, Codes::STRICT).is_ok()
                && !is_warned_of(scratch.terms.iter())
        }
    };
    // `12/25/2026` is a date.
    let only_numbers =
        start == end && rest.starts_with('/') && rest.all(|c| matches!(c, '0'..='9' | '/' | '.'));
    if (is_factor || is_code()) && !only_numbers {
        return Ok(());
    }
    let at = text.len() - number.len();
    Err(Slip::TwoNumbers.at(at..at + digits.len().max(1)))
}
