//! Recognizes what looks like one amount but is not: an uncertainty, a bound, a range, or two numbers.

use super::numerals::count_digits;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use core::ops::Range;
use ucum_syntax::lenient::{fold, is_space, keyword, superscript, trim_start};

fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

#[cold]
fn not_one_amount(text: &str, span: Range<usize>, what: &str, advice: &str) -> Error {
    let message = format_args!("this is {what}, not one amount");
    Error::new(ErrorKind::Syntax, &message, &advice).at(text, span)
}

fn uncertainty(text: &str, span: Range<usize>) -> Error {
    not_one_amount(
        text,
        span,
        "a value with an uncertainty",
        "read the value and its uncertainty apart",
    )
}

fn bound(text: &str, span: Range<usize>) -> Error {
    not_one_amount(
        text,
        span,
        "a bound",
        "read the limit by itself, and keep the comparison beside it",
    )
}

pub fn range(text: &str, span: Range<usize>) -> Error {
    not_one_amount(text, span, "a range", "read each end by itself, with its unit")
}

/// The length of the `-`, `~` or `to` that starts `text`, with its spaces, if a number follows.
fn range_sign(text: &str) -> Option<usize> {
    let sign = trim_start(text);
    let mark = |c: char| matches!(fold(c), '-' | '—' | '~' | '〜' | '…');
    let after = sign
        .strip_prefix(mark)
        .or(sign.strip_prefix(".."))
        .or(keyword(sign, "to").map(|length| &sign[length..]))?;
    let number =
        after.trim_start_matches(|c: char| is_space(c) || matches!(fold(c), '+' | '-' | '.'));
    number.starts_with(is_digit).then_some(text.len() - after.len())
}

/// Puts a better name to a failure, where the text as a whole shows what it is.
#[cold]
pub fn explain(text: &str, start: usize, error: Error) -> Error {
    let words =
        ["less", "more", "greater", "under", "over", "below", "above", "up", "at", "max", "min"];
    let first = text[start..]
        .chars()
        .next()
        .filter(|&c| matches!(fold(c), '<' | '>' | '≤' | '≥' | '⩽' | '⩾' | '≦' | '≧'));
    let opening =
        first.map(char::len_utf8).or(words.iter().find_map(|word| keyword(&text[start..], word)));
    let plus_minus = ["±", "+/-", "+/−", "+-"]
        .iter()
        .find_map(|sign| text.find(sign).map(|at| at..at + sign.len()));
    let spaced_range = text.match_indices(is_space).find_map(|(at, space)| {
        let is_first = !text[..at].ends_with(is_space) && at > start;
        Some(at + space.len()..at + is_first.then(|| range_sign(&text[at..]))??)
    });
    match (opening.filter(|_| text.contains(is_digit)), plus_minus, spaced_range) {
        _ if error.kind() == ErrorKind::Limit => error,
        (Some(length), ..) => bound(text, start..start + length),
        (_, Some(span), _) => uncertainty(text, span),
        (.., Some(span)) => range(text, span),
        _ => error,
    }
}

/// Refuses what follows a number, from `end` on, unless it can start a unit. Digits there are a
/// factor only in the forms of `5 10^9/L`, `5 1/s` and the strict `2 24.h`.
pub fn check_after_number(text: &str, end: usize) -> Result<(), Error> {
    let rest = trim_start(&text[end..]);
    let start = text.len() - rest.len();
    if rest.starts_with(|c: char| c.is_ascii_alphabetic() && c != 't' && c != 'T') {
        return Ok(());
    } else if let Some(length) = range_sign(&text[end..]) {
        return Err(range(text, start..end + length));
    } else if text[end..].starts_with('+') && !text[end..].contains(['-', '−']) {
        return Err(bound(text, end..end + 1));
    } else if let Some((inside, after)) =
        rest.strip_prefix('(').and_then(|rest| rest.split_once(')'))
        && inside.contains(is_digit)
        && inside.chars().all(|c| is_digit(c) || ".,%± ".contains(fold(c)))
        && !after.starts_with(['.', '{'])
    {
        return Err(uncertainty(text, start..text.len() - after.len()));
    }
    let number = rest.trim_start_matches(['(', ' ']);
    let (digits, after) = number.split_at(count_digits(number));
    let is_raised = match digits {
        "10" => after.starts_with(|c: char| "^*Ee(".contains(c) || superscript(c).is_some()),
        "1" => {
            after.is_empty()
                || after
                    .strip_prefix(['/', 'e', 'E'])
                    .is_some_and(|next| !after.starts_with('/') || !next.starts_with(is_digit))
        }
        _ => false,
    };
    let is_code = || match number.len() < rest.len() {
        true => {
            after.starts_with(").")
                || after
                    .strip_prefix(['.', '/'])
                    .is_some_and(|next| !next.starts_with(is_digit) || next.starts_with("10*"))
        }
        false => {
            after.starts_with(['.', '{'])
                && rest.parse::<Unit>().is_ok_and(|unit| unit.warnings().next().is_none())
        }
    };
    // `12/25/2026` is a date.
    let only_numbers = start == end
        && rest.starts_with('/')
        && rest.bytes().all(|byte| byte.is_ascii_digit() || b"/.".contains(&byte));
    if (digits.is_empty() || is_raised || is_code()) && !only_numbers {
        return Ok(());
    }
    let advice = "join them if they are one number, or write a power of ten as `10^9` if its superscript was lost";
    let at = text.len() - number.len();
    Err(Error::new(ErrorKind::Ambiguous, &"two numbers stand side by side", &advice)
        .at(text, at..at + digits.len().max(1)))
}
