//! Reads numbers as people write them: grouped digits, decimal commas and fractions.

use super::failure::{Failure, Slip};
use ucum_exact::number::{Decimal, Magnitude, Rational, gcd};
use ucum_exact::scan::{Scan, is_digit};
use ucum_syntax::lenient::{fold, is_space, is_superscript, is_word_character, trim_start};

/// A number without its sign: a decimal, plus a fraction.
#[derive(Clone, Copy)]
pub struct Numeral<'a> {
    pub decimal: Decimal<'a>,
    pub fraction: Option<(u32, u32)>,
    pub start: usize,
    pub end: usize,
}

impl Numeral<'_> {
    /// Leaves its product with `factor` in `product`.
    pub fn times(&self, factor: &Magnitude, product: &mut Rational) -> Option<()> {
        product.set(&self.decimal)?;
        if let Some((above, below)) = self.fraction {
            let below = Magnitude::decimal(below.into(), 0);
            product.scale(&below)?;
            product.add_whole(above.into())?;
            product.scale(&below.recip())?;
        }
        product.scale(factor)
    }
}

pub fn vulgar_fraction(c: char) -> Option<(u32, u32)> {
    // In the order of Unicode.
    let (above, below) = (b"113121234151357", b"424335555668888");
    let index = match c {
        '¼'..='¾' => c as usize - '¼' as usize,
        '⅓'..='⅞' => c as usize - '⅓' as usize + 3,
        _ => return None,
    };
    Some(((above[index] - b'0').into(), (below[index] - b'0').into()))
}

fn is_slash(c: char) -> bool {
    fold(c) == '/'
}

/// Whether people write this as a fraction. `120/80 mmHg` and `3/24 h` are something else.
fn is_customary((above, below): (u32, u32)) -> bool {
    above < below
        && matches!(below, 2..=6 | 8 | 10 | 16 | 32 | 64)
        && gcd(above.into(), below.into()) == 1
}

/// `½` or `1/2`, where a space, a word or the end follows, and what does follow.
fn fraction(text: &str) -> Option<((u32, u32), &str)> {
    let first = text.first()?;
    if let Some(value) = vulgar_fraction(first) {
        return Some((value, text.after(first.len_utf8())));
    }
    let after = text.skip_one(is_digit)?.skip(is_digit);
    let slash = trim_start(after);
    let rest = slash.skip_one(is_slash)?;
    let below = trim_start(rest);
    let end = below.skip_one(is_digit)?.skip(is_digit);
    // In `5 / 100 mL` and `3 /24 h` the slash starts the unit.
    let is_hundreds = below.starts_with("100") && below.after(1).number() == 0;
    let starts_unit = slash.len() < after.len() && (is_hundreds || below.len() == rest.len());
    let goes_on = end.starts(|c| !is_space(c) && !is_word_character(c));
    (!goes_on && !starts_unit).then(|| ((text.number(), below.number()), end))
}

pub fn read(text: &str, start: usize) -> Result<Numeral<'_>, Failure<'_>> {
    if let Some((value, rest)) = fraction(text.after(start)) {
        let end = text.len() - rest.len();
        let numeral = Numeral { decimal: Decimal::ZERO, fraction: Some(value), start, end };
        return if is_customary(value) {
            Ok(numeral)
        } else {
            Err(Slip::UnclearFraction.at(start..end))
        };
    }
    let mut numeral = decimal(text, start)?;
    let after = text.after(numeral.end);
    let rest = after.skip_one(|c| c == '-').unwrap_or(trim_start(after));
    if numeral.decimal.exponent != 0 || text.part(start..numeral.end).has(is_e) {
        return Ok(numeral);
    }
    // `3 /4 in` is three quarters, or three for each four.
    if let Some(below) = rest.skip_one(is_slash)
        && is_customary((numeral.decimal.head.try_into().unwrap_or(u32::MAX), below.number()))
    {
        return Err(Slip::UnclearFraction.at(start..text.len() - below.skip(is_digit).len()));
    }
    if let Some(((above, below), rest)) = fraction(rest) {
        (numeral.fraction, numeral.end) = (Some((above, below)), text.len() - rest.len());
        if !(0 < above && above < below && below < u32::MAX) {
            return Err(Slip::ImproperFraction.at(start..numeral.end));
        }
    }
    Ok(numeral)
}

fn is_point(c: char) -> bool {
    c == '.' || c == ','
}

fn is_e(c: char) -> bool {
    c == 'e' || c == 'E'
}

/// The digits that start a text, with their marks.
fn written(text: &str) -> &str {
    let mut written = text.digits();
    while let Some(mark) = text.after(written.len()).first() {
        let after = text.after(written.len() + mark.len_utf8());
        let (digits, rest) = (after.digits().len(), after.skip(is_digit));
        let groups = match mark {
            // `2 500 mg` may be two tablets, but `2 050 mg` and `2 500 000 mg` are one number.
            ' ' => {
                after.starts_with('0')
                    || written.has_character(' ')
                    || (rest.starts_with(' ') && rest.after(1).digits().len() == 3)
            }
            _ => matches!(mark, '\u{a0}' | '\u{2009}' | '\u{202f}' | '\'' | '’'),
        };
        let is_group = groups && digits == 3 && !written.is_empty() && !written.has(is_point);
        if digits == 0 || !(is_point(mark) || is_group) {
            break;
        }
        written = text.before(text.len() - rest.len());
    }
    written
}

fn decimal(text: &str, start: usize) -> Result<Numeral<'_>, Failure<'_>> {
    let written = written(text.after(start));
    let end = start + written.len();
    if written.is_empty() {
        return Err(Slip::no_number(text, start));
    }
    // The last mark is the decimal one, unless it also occurs earlier.
    let front = written.skip_back(|c| !is_point(c));
    let before = front.before(front.len().saturating_sub(1));
    let point = front.last().filter(|&mark| !before.has_character(mark));
    let (whole, places) =
        if point.is_some() { (before, written.len() - front.len()) } else { (written, 0) };
    let (mut groups, may_group) = (
        whole.skip(is_digit),
        matches!(whole.digits().as_bytes(), [b'1'..=b'9', rest @ ..] if rest.len() < 3),
    );
    if point == Some(',') && places == 3 && may_group && groups.is_empty() {
        return Err(Slip::Comma.at(start..end));
    }
    let first_mark = groups.first();
    while let Some(mark) = groups.first() {
        let group = groups.after(mark.len_utf8());
        if !may_group || Some(mark) != first_mark || group.digits().len() != 3 {
            return Err(Slip::Groups.at(start..end));
        }
        groups = group.after(3);
    }
    let (exponent, rest) = exponent(text.after(end)).unwrap_or((0, text.after(end)));
    let decimal = Decimal::from_digits(written, exponent - places as i64);
    Ok(Numeral { decimal, fraction: None, start, end: text.len() - rest.len() })
}

/// A longer reading of a decimal, as SI prints constants: with its places in threes, and a space before its
/// exponent, as in `1.660 539 068 92 e-27`. The last group has from one to four digits.
pub fn spaced<'a>(text: &'a str, first: &Numeral<'_>) -> Option<Numeral<'a>> {
    let written = text.part(first.start..first.end);
    if first.fraction.is_some() || written.has(is_e) {
        return None;
    }
    let (mut rest, mut places) = (text.after(first.end), -first.decimal.exponent);
    let mut goes_on = places == 3;
    while let Some(group) = rest.skip_one(is_space).filter(|_| goes_on) {
        let (digits, after) = (group.digits().len(), group.skip(is_digit));
        // These make the digits part of the unit, as in `1/s` and `10^3`.
        let starts_unit = after.starts(|c| "/.,^*{".has_character(fold(c)) || is_superscript(c));
        if !(1..=4).contains(&digits) || starts_unit {
            break;
        }
        (rest, places, goes_on) = (after, places + digits as i64, digits == 3);
    }
    let digits = text.part(first.start..text.len() - rest.len());
    let (power, rest) = exponent(trim_start(rest))
        .filter(|(_, after)| !after.starts(|c| !is_space(c) && !is_word_character(c)))
        .unwrap_or((0, rest));
    let (decimal, end) = (Decimal::from_digits(digits, power - places), text.len() - rest.len());
    (end > first.end).then_some(Numeral { decimal, fraction: None, start: first.start, end })
}

/// Reads `e-12`, and gives what follows. A huge exponent saturates far outside every range.
pub fn exponent(text: &str) -> Option<(i64, &str)> {
    let signed = text.skip_one(is_e)?;
    let digits = signed.skip_one(|c| matches!(fold(c), '+' | '-')).unwrap_or(signed);
    let (size, rest) = (i64::from(digits.number()), digits.skip_one(is_digit)?.skip(is_digit));
    Some((if signed.starts(|c| fold(c) == '-') { -size } else { size }, rest))
}
