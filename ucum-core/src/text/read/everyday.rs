//! Reads a quantity as people write it, mixed forms such as `6 ft 9 in` included.

use super::numerals::{self, Numeral, vulgar_fraction};
use crate::dimension::Base;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use core::cmp::Ordering;
use core::ops::Range;
use ucum_syntax::grammar::Code;
use ucum_syntax::lenient::{fold, is_space, is_word_character, superscript, trim};
use ucum_syntax::number::{Magnitude, Rational};

pub type UnitReader<'a> = &'a dyn Fn(&str) -> Result<Unit, Error>;

/// As in days, hours, minutes and seconds.
const MAX_PARTS: usize = 4;

/// The number, as a decimal, and the unit.
pub fn read(
    text: &str,
    read_unit: UnitReader<'_>,
) -> Result<(Result<Code, Rational>, Unit), Error> {
    Error::check_length(text)?;
    let span = trim(text);
    let (text, mut start) = (&text[..span.end], span.start);
    let sign = text[start..].chars().next().filter(|&c| matches!(fold(c), '+' | '-'));
    start += sign.map_or(0, char::len_utf8);
    let negative = sign.is_some_and(|sign| fold(sign) == '-');
    let first = numerals::read(text, start)?;
    let rest = trim_from(text, first.end);
    let reader = Reader { text, read_unit };
    let (mut sum, unit, in_dbm) = if matches!(&text[rest.clone()], "dBm" | "dBmW") {
        (first.exact(), "dB[W]".parse()?, true)
    } else {
        let (sum, unit, parts) = reader.parts(&first, start, 1, false)?;
        if parts == 1 && first.fraction.is_none() && !reader.is_power_of_ten(&first, start) {
            return Ok((
                Ok(compose(&format_args!("{}{}", if negative { "-" } else { "" }, first.decimal))?),
                unit,
            ));
        }
        (sum, unit, false)
    };
    let value = sum.take().and_then(|mut sum| {
        if negative {
            sum.negate();
        }
        // A milliwatt is 30 dB below a watt.
        sum.add(Rational::integer(true, if in_dbm { 30 } else { 0 }))?;
        Some(sum)
    });
    Ok((Err(value.ok_or_else(|| Error::out_of_range("f64").at(text, span))?), unit))
}

fn trim_from(text: &str, start: usize) -> Range<usize> {
    let span = trim(&text[start..]);
    start + span.start..start + span.end
}

struct Reader<'a> {
    text: &'a str,
    read_unit: UnitReader<'a>,
}

/// A sum in the last unit, that unit, and how many parts there were.
type Parts = (Option<Rational>, Unit, usize);

impl Reader<'_> {
    /// Whether the number is the 10 of `10^3 m`, and so belongs to the unit.
    fn is_power_of_ten(&self, number: &Numeral, start: usize) -> bool {
        let rest = &self.text[number.end..];
        let starred = rest.strip_prefix('*').is_some_and(|rest| {
            rest.starts_with(|c: char| c.is_ascii_digit() || "*-+".contains(c))
        });
        &self.text[start..number.end] == "10"
            && (starred || rest.starts_with(|c: char| c == '^' || superscript(c).is_some()))
    }

    fn unit(&self, span: Range<usize>, after_degrees: bool) -> Result<Unit, Error> {
        let written = match &self.text[span.clone()] {
            "" => "1",
            "\"" | "”" if after_degrees => "''",
            written => written,
        };
        (self.read_unit)(written).map_err(|error| error.within(self.text, span))
    }

    /// Reads the unit after `number`, and any further parts. Each further part is in a smaller
    /// unit of the same dimension.
    fn parts(
        &self,
        number: &Numeral,
        start: usize,
        count: usize,
        after_degrees: bool,
    ) -> Result<Parts, Error> {
        let text = self.text;
        if count == 1 && self.is_power_of_ten(number, start) {
            return Ok((
                Some(Rational::integer(false, 1)),
                self.unit(start..text.len(), false)?,
                1,
            ));
        }
        let rest = trim_from(text, number.end);
        let attached = rest.start == number.end;
        if count == 1
            && text[rest.clone()].starts_with(['\'', '’', '′'])
            && next_part(text, rest.start).is_some()
        {
            let advice = "write `5 ft 9 in` for a length, or `0° 5′ 9″` for an angle";
            return Err(Error::new(
                ErrorKind::Ambiguous,
                &"these marks stand for feet and inches, or for an angle",
                &advice,
            )
            .at(text, rest));
        }
        self.refuse_second_number(rest.clone(), count)?;
        let whole = || Ok((number.exact(), self.unit(rest.clone(), after_degrees)?, 1));
        let Some((unit_end, next)) = next_part(text, rest.start) else { return whole() };
        let mixed = || {
            let larger = self.unit(rest.start..unit_end, after_degrees)?;
            let not_mixed = || {
                let advice = "each part of a mixed form is a remainder in a subdivision of the unit before, as in `6 ft 9 in`";
                Error::new(
                    ErrorKind::Syntax,
                    &"a second number does not continue the first",
                    &advice,
                )
                .at(text, next..text.len())
            };
            if count == MAX_PARTS {
                return Err(not_mixed());
            }
            let after_degrees = after_degrees
                || larger.lone_symbol().is_some_and(|symbol| symbol.atom.atom().code == "deg");
            let following = numerals::read(text, next)?;
            let (sum, last, parts) = self.parts(&following, next, count + 1, after_degrees)?;
            let next_end = next_part(text, following.end)
                .filter(|_| parts > 1)
                .map_or(text.len(), |part| part.0);
            let smaller = self.unit(trim_from(&text[..next_end], following.end), after_degrees)?;
            // So `5 kg 11 lb` and `1 L 1000 mL`, which say one thing twice, are not sums.
            let size = larger.meaning.mapping.factor.over(&smaller.meaning.mapping.factor);
            let is_multiple = size.denominator == 1
                && size.pi == 0
                && size.two >= 0
                && size.five >= 0
                && size != Magnitude::ONE;
            let is_less = || following.exact()?.compare(Rational::factor(&size)?);
            if larger.is_special()
                || smaller.is_special()
                || larger.bases() != smaller.bases()
                || !is_multiple
                || is_less() != Some(Ordering::Less)
            {
                return Err(not_mixed());
            }
            let total = number.exact().zip(sum).and_then(|(mut total, sum)| {
                total.scale(&larger.meaning.mapping.factor.over(&last.meaning.mapping.factor))?;
                total.add(sum).map(|()| total)
            });
            Ok((total, last, parts + 1))
        };
        // Digits against a letter may be an exponent, as in `m2 s`, or a new part, as in `6ft9in`.
        let digits = text[next..].trim_start_matches(|c: char| c.is_ascii_digit());
        match unit_end < next {
            true => mixed(),
            // `5m2` is an area, but `3V3` and `1m80` are slips.
            false
                if attached
                    && digits.is_empty()
                    && text[rest.start..next].chars().all(is_word_character) =>
            {
                let is_area =
                    |parts: &Parts| parts.1.dimension().terms().all(|term| term.0 == Base::LENGTH);
                whole()
                    .ok()
                    .filter(|parts| matches!(&text[next..], "2" | "3") && is_area(parts))
                    .map_or_else(mixed, Ok)
            }
            false if attached || digits.starts_with(is_word_character) => {
                mixed().or_else(|_: Error| whole())
            }
            false => whole(),
        }
    }

    /// Refuses `1 500 kg`, but not `5 10^9/L` or the strict `2 24.h`.
    fn refuse_second_number(&self, rest: Range<usize>, count: usize) -> Result<(), Error> {
        let written = &self.text[rest.clone()];
        let after = written.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = &written[..written.len() - after.len()];
        let raised = digits == "10"
            && after.starts_with(|c: char| "^*Ee(".contains(c) || superscript(c).is_some());
        let strict = || {
            after.starts_with(['.', '{'])
                && written.parse::<Unit>().is_ok_and(|unit| unit.warnings().next().is_none())
        };
        if (digits.is_empty() || raised || (digits == "1" && after.starts_with('/')) || strict())
            && !(written.is_empty() && count > 1)
        {
            return Ok(());
        }
        let error = match written {
            "" => Error::new(
                ErrorKind::Syntax,
                &"the last number has no unit",
                &"write it, as in `6 ft 9 in`",
            ),
            _ => Error::new(
                ErrorKind::Ambiguous,
                &"two numbers stand side by side",
                &"join them if they are one number, or write a power of ten as `10^9`",
            ),
        };
        Err(error.at(self.text, rest.start..rest.start + digits.len()))
    }
}

/// Where the unit that starts at `from` ends, and where a number that follows its word starts.
fn next_part(text: &str, from: usize) -> Option<(usize, usize)> {
    let mut depth = 0;
    text[from..].char_indices().find_map(|(at, c)| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        if depth != 0 || !(c.is_ascii_digit() || vulgar_fraction(c).is_some()) {
            return None;
        }
        let before = &text[from..from + at];
        let unit = before.trim_end_matches(is_space);
        let unit = if unit.len() < before.len() {
            unit.strip_suffix(" and").unwrap_or(unit).trim_end_matches([',', '.'])
        } else {
            unit
        };
        let word = unit.rsplit(|c: char| !is_word_character(c)).next()?;
        let is_operator = ["per", "x"].iter().any(|operator| operator.eq_ignore_ascii_case(word));
        ((!word.is_empty() || unit.ends_with(']')) && !is_operator)
            .then_some((from + unit.len(), from + at))
    })
}

pub fn compose(text: &dyn core::fmt::Display) -> Result<Code, Error> {
    Code::format(text).ok_or_else(|| Error::without_text(ucum_syntax::grammar::FaultKind::TooLong))
}
