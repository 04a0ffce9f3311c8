//! Reads numbers as people write them: grouped digits, decimal commas and fractions.

use super::strict::expected_number;
use crate::error::{Error, ErrorKind};
use ucum_syntax::display::printer;
use ucum_syntax::lenient::{fold, is_space, is_word_character, trim_start};
use ucum_syntax::number::{Decimal, Magnitude, Rational, gcd};
use ucum_syntax::report::quoted;

/// A number without its sign: a decimal, plus a fraction.
#[derive(Clone, Copy)]
pub struct Numeral<'a> {
    pub decimal: Decimal<'a>,
    pub fraction: Option<(u32, u32)>,
    pub start: usize,
    pub end: usize,
}

impl Numeral<'_> {
    /// The number, if it is a machine integer over a power of ten that is one too.
    pub fn short(&self) -> Option<Decimal<'static>> {
        let Decimal { head, exponent, tail, .. } = self.decimal;
        (self.fraction.is_none() && tail.is_empty() && (-19..=0).contains(&exponent))
            .then_some(Decimal::new(false, head, exponent))
    }

    pub fn exact(&self) -> Option<Rational> {
        let mut sum = Rational::decimal(&self.decimal)?;
        if let Some((above, below)) = self.fraction {
            let [above, below] = [above, below].map(|side| Magnitude::decimal(side.into(), 0));
            sum.add(&mut Rational::factor(&above.over(&below))?)?;
        }
        Some(sum)
    }
}

pub fn vulgar_fraction(c: char) -> Option<(u32, u32)> {
    const SIGNS: &str = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    let (above, below): (&[u8], &[u8]) = (b"112131234151357", b"233445555668888");
    let index = if c.is_ascii() { None } else { SIGNS.chars().position(|known| known == c) }?;
    Some(((above[index] - b'0').into(), (below[index] - b'0').into()))
}

pub fn count_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// Whether people write this as a fraction. `120/80 mmHg` and `3/24 h` are something else.
fn is_customary((above, below): (u32, u32)) -> bool {
    above < below
        && gcd(above.into(), below.into()) == 1
        && matches!(below, 2..=6 | 8 | 10 | 16 | 32 | 64)
}

/// `½` or `1/2`, where a space, a word or the end follows, and its length.
fn fraction(text: &str) -> Option<((u32, u32), usize)> {
    let first = text.chars().next()?;
    if let Some(value) = vulgar_fraction(first) {
        return Some((value, first.len_utf8()));
    }
    let (above, after) = text.split_at(count_digits(text));
    let slash = trim_start(after);
    let rest = slash.strip_prefix(|c: char| fold(c) == '/')?;
    let digits = trim_start(rest);
    let (below, end) = digits.split_at(count_digits(digits));
    let number = |digits: &str| (!digits.is_empty()).then(|| digits.parse().unwrap_or(u32::MAX));
    let value = (number(above)?, number(below)?);
    // In `5 / 100 mL` and `3 /24 h` the slash starts the unit.
    let is_hundreds =
        below.strip_prefix("100").is_some_and(|zeros| zeros.bytes().all(|digit| digit == b'0'));
    let starts_unit = slash.len() < after.len() && (is_hundreds || digits.len() == rest.len());
    let ends = end.chars().next().is_none_or(|c| is_space(c) || is_word_character(c));
    (ends && !starts_unit).then_some((value, text.len() - end.len()))
}

pub fn read(text: &str, start: usize) -> Result<Numeral<'_>, Error> {
    let ambiguous = |end: usize, advice: &str| {
        let message =
            printer(|f| write!(f, "{} has more than one reading", quoted(&text[start..end])));
        Error::new(ErrorKind::Ambiguous, &message, &advice).at(text, start..end)
    };
    let unclear = "write a fraction as a decimal, a rate as in `3 /(24 h)`, and two values apart";
    if let Some((value, length)) = fraction(&text[start..]) {
        let numeral =
            Numeral { decimal: Decimal::ZERO, fraction: Some(value), start, end: start + length };
        return if is_customary(value) {
            Ok(numeral)
        } else {
            Err(ambiguous(numeral.end, unclear))
        };
    }
    let (decimal, end) = decimal(text, start)?;
    let whole = Numeral { decimal, fraction: None, start, end };
    let rest = trim_start(&text[end..]);
    let rest =
        if rest.len() == text.len() - end { rest.strip_prefix('-').unwrap_or(rest) } else { rest };
    if decimal.exponent != 0 || text[start..end].contains(['e', 'E']) {
        return Ok(whole);
    }
    // `3 /4 in` is three quarters, or three for each four.
    if let Some(digits) =
        rest.strip_prefix(|c: char| fold(c) == '/').map(|rest| &rest[..count_digits(rest)])
        && u32::try_from(decimal.head).ok().zip(digits.parse().ok()).is_some_and(is_customary)
    {
        return Err(ambiguous(
            text.len() - rest.len() + rest.find(digits).unwrap_or(0) + digits.len(),
            unclear,
        ));
    }
    let Some(((above, below), length)) = fraction(rest) else { return Ok(whole) };
    let end = text.len() - rest.len() + length;
    match 0 < above && above < below && below < u32::MAX {
        true => Ok(Numeral { fraction: Some((above, below)), end, ..whole }),
        false => {
            Err(ambiguous(end, "write one decimal number, or a whole number and a proper fraction"))
        }
    }
}

fn is_group_mark(c: char) -> bool {
    matches!(c, '\u{a0}' | '\u{2009}' | '\u{202f}' | '\'' | '’')
}

fn decimal(text: &str, start: usize) -> Result<(Decimal<'_>, usize), Error> {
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
            let message = printer(|f| write!(f, "{} is not a number", quoted(written)));
            return Err(Error::new(
                ErrorKind::Syntax,
                &message,
                &"group digits in threes, or not at all",
            )
            .at(text, start..end));
        }
    }
    let (exponent, length) = exponent(&text[end..]).unwrap_or((0, 0));
    Ok((Decimal::from_digits(written, exponent - part.len() as i64), end + length))
}

/// Reads `e-12` and gives its length. A huge exponent saturates far outside every range.
fn exponent(text: &str) -> Option<(i64, usize)> {
    let signed = text.strip_prefix(['e', 'E'])?;
    let digits = signed.strip_prefix(|c: char| matches!(fold(c), '+' | '-')).unwrap_or(signed);
    let count = Some(count_digits(digits)).filter(|&count| count > 0)?;
    let size = digits[..count].parse().map_or(1 << 40, |size: i64| size.min(1 << 40));
    Some((
        if signed.starts_with(|c: char| fold(c) == '-') { -size } else { size },
        text.len() - digits.len() + count,
    ))
}
