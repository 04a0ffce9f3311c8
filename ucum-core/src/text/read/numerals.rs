//! Reads numbers as people write them: grouped digits, decimal commas and fractions.

use super::expected_number;
use crate::error::{Error, ErrorKind};
use core::fmt::Write;
use ucum_syntax::grammar::Code;
use ucum_syntax::lenient::{fold, is_space, is_word_character};
use ucum_syntax::number::{Decimal, Magnitude, Rational, gcd};
use ucum_syntax::report::quoted;

/// A number without its sign: a decimal, plus a fraction.
pub struct Numeral {
    /// In the form that [`Decimal`] reads.
    pub decimal: Code,
    pub fraction: Option<(u32, u32)>,
    pub end: usize,
}

impl Numeral {
    pub fn exact(&self) -> Option<Rational> {
        let mut sum = Rational::decimal(&Decimal::parse(self.decimal.as_str())?)?;
        if let Some((above, below)) = self.fraction {
            sum.add(Rational::factor(
                &Magnitude::decimal(above.into(), 0).over(&Magnitude::decimal(below.into(), 0)),
            )?)?;
        }
        Some(sum)
    }
}

pub fn vulgar_fraction(c: char) -> Option<(u32, u32)> {
    let values = [
        (1, 2),
        (1, 3),
        (2, 3),
        (1, 4),
        (3, 4),
        (1, 5),
        (2, 5),
        (3, 5),
        (4, 5),
        (1, 6),
        (5, 6),
        (1, 8),
        (3, 8),
        (5, 8),
        (7, 8),
    ];
    "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞".chars().position(|known| known == c).map(|index| values[index])
}

fn count_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// `½` or `1/2`, where a space, a word or the end follows, and its length.
fn fraction(text: &str) -> Option<((u32, u32), usize)> {
    let first = text.chars().next()?;
    if let Some(value) = vulgar_fraction(first) {
        return Some((value, first.len_utf8()));
    }
    let (above, rest) = text.split_at(count_digits(text));
    let rest = rest.strip_prefix(|c: char| fold(c) == '/')?;
    let (below, rest) = rest.split_at(count_digits(rest));
    let ends = rest.chars().next().is_none_or(|c| is_space(c) || is_word_character(c));
    let number = |digits: &str| (!digits.is_empty()).then(|| digits.parse().unwrap_or(u32::MAX));
    ends.then_some(((number(above)?, number(below)?), text.len() - rest.len()))
}

pub fn read(text: &str, start: usize) -> Result<Numeral, Error> {
    let ambiguous = |end: usize, advice: &str| {
        let message = format_args!("{} has more than one reading", quoted(&text[start..end]));
        Error::new(ErrorKind::Ambiguous, &message, &advice).at(text, start..end)
    };
    if let Some(((above, below), length)) = fraction(&text[start..]) {
        // `120/80 mmHg` and `3/24 h` are not fractions.
        if !(above < below
            && gcd(above.into(), below.into()) == 1
            && matches!(below, 2..=6 | 8 | 10 | 16 | 32 | 64))
        {
            return Err(ambiguous(
                start + length,
                "write a fraction as a decimal, a rate as in `3 /(24 h)`, and two values apart",
            ));
        }
        return Ok(Numeral {
            decimal: Code::copy_of("0").unwrap_or_default(),
            fraction: Some((above, below)),
            end: start + length,
        });
    }
    let (decimal, end) = decimal(text, start)?;
    let rest = text[end..].trim_start_matches(is_space);
    let rest =
        if rest.len() == text.len() - end { rest.strip_prefix('-').unwrap_or(rest) } else { rest };
    match fraction(rest).filter(|_| count_digits(decimal.as_str()) == decimal.as_str().len()) {
        Some(((above, below), length)) => {
            let end = text.len() - rest.len() + length;
            match 0 < above && above < below && below < u32::MAX {
                true => Ok(Numeral { decimal, fraction: Some((above, below)), end }),
                false => Err(ambiguous(
                    end,
                    "write one decimal number, or a whole number and a proper fraction",
                )),
            }
        }
        None => Ok(Numeral { decimal, fraction: None, end }),
    }
}

fn is_group_mark(c: char) -> bool {
    matches!(c, '\u{a0}' | '\u{2009}' | '\u{202f}' | '\'' | '’')
}

fn decimal(text: &str, start: usize) -> Result<(Code, usize), Error> {
    let mut end = start + count_digits(&text[start..]);
    while let Some(mark) = text[end..].chars().next() {
        let digits = count_digits(&text[end + mark.len_utf8()..]);
        // `2 500 mg` may be two tablets, but `2 050 mg` and `2 500 000 mg` are one number.
        let after = &text[end + mark.len_utf8()..];
        let third_group =
            after[digits..].strip_prefix(' ').is_some_and(|rest| count_digits(rest) == 3);
        let by_space = mark == ' '
            && (after.starts_with('0') || third_group || text[start..end].contains(' '));
        let grouping = (is_group_mark(mark) || by_space)
            && digits == 3
            && end > start
            && !text[start..end].contains(['.', ',']);
        if digits == 0 || !(matches!(mark, '.' | ',') || grouping) {
            break;
        }
        end += mark.len_utf8() + digits;
    }
    let written = &text[start..end];
    if written.is_empty() {
        return Err(expected_number(text, start));
    }
    // The last mark is the decimal one, unless it also occurs earlier.
    let point = written.rfind(['.', ',']).filter(|&at| !written[..at].contains(&written[at..=at]));
    let (whole, part) = point.map_or((written, ""), |at| (&written[..at], &written[at + 1..]));
    let is_group_start = |digits: &str| (1..=3).contains(&digits.len()) && !digits.starts_with('0');
    if written[whole.len()..].starts_with(',') && part.len() == 3 && is_group_start(whole) {
        let advice = format_args!(
            "write `{whole}{part}` if the comma groups thousands, or `{whole}.{part}` if it is a decimal mark"
        );
        return Err(Error::new(
            ErrorKind::Ambiguous,
            &format_args!("`{written}` has two readings"),
            &advice,
        )
        .at(text, start..end));
    }
    if let Some(mark) = whole.chars().find(|c| !c.is_ascii_digit()) {
        let mut groups = whole.split(mark);
        if !(groups.next().is_some_and(is_group_start)
            && groups.all(|group| group.len() == 3 && count_digits(group) == 3))
        {
            let message = format_args!("{} is not a number", quoted(written));
            return Err(Error::new(
                ErrorKind::Syntax,
                &message,
                &"group digits in threes, or not at all",
            )
            .at(text, start..end));
        }
    }
    let marked = text[end..]
        .strip_prefix(['e', 'E'])
        .map(|rest| rest.strip_prefix(|c: char| matches!(fold(c), '+' | '-')).unwrap_or(rest));
    let exponent_end = marked
        .filter(|rest| count_digits(rest) > 0)
        .map_or(end, |rest| text.len() - rest.len() + count_digits(rest));
    let point = (!part.is_empty()).then_some('.');
    let plain = whole
        .chars()
        .filter(char::is_ascii_digit)
        .chain(point)
        .chain(part.chars())
        .chain(text[end..exponent_end].chars().map(fold));
    let mut code = Code::new();
    // It is no longer than the text, which is within the limit.
    plain
        .into_iter()
        .try_for_each(|c| code.write_char(c))
        .map_err(|_| expected_number(text, start))?;
    Ok((code, exponent_end))
}
