//! Reads a quantity as people write it, mixed forms such as `6 ft 9 in` included.
//!
//! Without an allocator, units and big numbers are large. So the steps that hold them are not
//! inlined into the recursion.

use super::lenient::Lenient;
use super::numerals::{self, Numeral, count_digits, vulgar_fraction};
use super::slips;
use crate::convert::Exact;
use crate::dimension::Base;
use crate::dimension::names::Power;
use crate::dynamic::typed::Converted;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::typed::level::{Decibels, HeldIn};
use crate::typed::measured::Layout;
use core::cmp::Ordering;
use core::ops::Range;
use ucum_syntax::conversion::Affine;
use ucum_syntax::dimension::Exponents;
use ucum_syntax::lenient::{fold, is_space, is_word_character, superscript, trim};
use ucum_syntax::number::{Decimal, Magnitude, Rational};
use ucum_syntax::table::Symbol;

/// As in days, hours, minutes and seconds.
const MAX_PARTS: usize = 4;

/// A milliwatt is 30 dB below a watt.
const FROM_DBM: Affine = Affine { shift: -30, ..Affine::linear(Magnitude::ONE) };

pub fn read(
    text: &str,
    lenient: &Lenient<'_>,
    wanted: Option<&Exponents>,
    layout: &Layout,
) -> Result<Converted, Error> {
    Error::check_length(text)?;
    let span = trim(text);
    let text = &text[..span.end];
    let sign = text[span.start..].chars().next().filter(|&c| matches!(fold(c), '+' | '-'));
    let (start, negative) =
        (span.start + sign.map_or(0, char::len_utf8), sign.is_some_and(|sign| fold(sign) == '-'));

    let (reader, mut sum) = (Reader { text, lenient }, None);
    let explain = |error: Error| slips::explain(text, span.start, error);
    let first = numerals::read(text, start).map_err(explain)?;
    if layout.decibels.is_some()
        && let rest = trim_from(text, first.end)
        && let Some(line) = lenient.decibel_line(&text[rest.clone()])
    {
        let line = line.map_err(|error| explain(error.within(text, rest)))?;
        return reader
            .decibels(&first, negative, line, layout)
            .map_err(|error| error.at(text, span));
    }
    let (decimal, unit, in_dbm) = reader.amount(first, wanted, &mut sum).map_err(explain)?;
    let number = match &mut sum {
        None => Exact::Decimal(Decimal { negative, ..decimal }),
        Some(sum) => {
            if negative {
                sum.negate();
            }
            if in_dbm {
                FROM_DBM.add_shift(sum).ok_or_else(|| reader.out_of_range())?;
            }
            Exact::Rational(sum)
        }
    };
    layout.convert(&[number], unit).map_err(|error| error.at(text, span))
}

fn trim_from(text: &str, start: usize) -> Range<usize> {
    let span = trim(&text[start..]);
    start + span.start..start + span.end
}

struct Reader<'a> {
    text: &'a str,
    lenient: &'a Lenient<'a>,
}

/// The unit of a part of a mixed form, and of the last part.
struct Units {
    first: Unit,
    last: Option<Unit>,
    /// The sum of the parts in the last unit, where it is a short decimal.
    short: Option<Decimal<'static>>,
}

impl<'a> Reader<'a> {
    fn out_of_range(&self) -> Error {
        Error::out_of_range("f64").at(self.text, trim(self.text))
    }

    fn unit(&self, span: Range<usize>, wanted: Option<&Exponents>) -> Result<Unit, Error> {
        let written = if span.is_empty() { "1" } else { &self.text[span.clone()] };
        self.lenient.unit(written, wanted).map_err(|error| error.within(self.text, span))
    }

    #[inline(never)]
    fn decibels(
        &self,
        number: &Numeral<'_>,
        negative: bool,
        line: Affine,
        layout: &Layout,
    ) -> Result<Converted, Error> {
        let mut number = number.exact().ok_or_else(|| self.out_of_range())?;
        if negative {
            number.negate();
        }
        layout.convert_decibels(&Exact::Rational(&number), line)
    }

    /// The number, the unit and whether the number is in `dBm`. A number that is no decimal is left
    /// in `sum` instead.
    #[inline(never)]
    fn amount(
        &self,
        first: Numeral<'a>,
        wanted: Option<&Exponents>,
        sum: &mut Option<Rational>,
    ) -> Result<(Decimal<'a>, Unit, bool), Error> {
        let (text, rest) = (self.text, trim_from(self.text, first.end));
        let in_dbm = matches!(&text[rest.clone()], "dBm" | "dBmW");
        let unit = match self.lenient.alias(&text[rest]) {
            Some(unit) => unit.clone(),
            None if in_dbm => Unit::of_level(&<Decibels as HeldIn<Power>>::SCALE),
            None if self.is_power_of_ten(&first)? => {
                return Ok((
                    Decimal::new(false, 1, 0),
                    self.unit(first.start..text.len(), wanted)?,
                    false,
                ));
            }
            None => {
                let units = self.parts(&first, 1, wanted, sum)?;
                match units {
                    Units { last: Some(last), short: Some(short), .. } => {
                        return Ok((short, last, false));
                    }
                    Units { first, last, .. } => last.unwrap_or(first),
                }
            }
        };
        let in_dbm = in_dbm && self.lenient.alias(&text[first.end..]).is_none();
        if sum.is_none() && (in_dbm || first.fraction.is_some()) {
            *sum = Some(first.exact().ok_or_else(|| self.out_of_range())?);
        }
        Ok((first.decimal, unit, in_dbm))
    }

    /// Whether the number is the 10 of `10^3 m`, and so belongs to the unit.
    fn is_power_of_ten(&self, number: &Numeral<'_>) -> Result<bool, Error> {
        let rest = &self.text[number.end..];
        if &self.text[number.start..number.end] != "10" {
            return Ok(false);
        }
        let Some(power) = rest.strip_prefix('*').filter(|power| !power.starts_with('*')) else {
            return Ok(rest.starts_with(|c: char| "^*".contains(c) || superscript(c).is_some()));
        };
        let digits = power.trim_start_matches(['+', '-']);
        let after = &digits[count_digits(digits)..];
        if after.len() == digits.len() || after.starts_with(['/', '.']) {
            return Ok(after.len() < digits.len());
        }
        let advice = "write `10^5` for a power of ten, or multiply the numbers";
        let error = Error::new(
            ErrorKind::Ambiguous,
            &"`*` multiplies, but in UCUM it raises ten to a power",
            &advice,
        );
        Err(error.at(self.text, number.start..self.text.len() - after.len()))
    }

    /// Reads the unit after `number`, which is part `count` of a mixed form, and any further parts.
    /// If there are some, their sum is in the last unit, and is left in `sum` unless it is short.
    /// Otherwise, and after an error, `sum` is empty.
    fn parts(
        &self,
        number: &Numeral<'_>,
        count: usize,
        wanted: Option<&Exponents>,
        sum: &mut Option<Rational>,
    ) -> Result<Units, Error> {
        let (text, rest) = (self.text, trim_from(self.text, number.end));
        if rest.is_empty() && count > 1 {
            return Err(Error::new(
                ErrorKind::Syntax,
                &"the last number has no unit",
                &"write it, as in `6 ft 9 in`",
            )
            .at(text, rest));
        }
        slips::check_after_number(text, number.end)?;
        let whole = || {
            Ok(Units { first: self.unit(rest.clone(), wanted)?, last: None, short: number.short() })
        };
        if count == 1
            && wanted.is_none()
            && text[rest.clone()].starts_with(['\'', '’', '′'])
            && text[rest.clone()].contains(char::is_numeric)
            && (text[rest.clone()].ends_with(['"', '”', '″'])
                || next_part(text, rest.start).is_some())
        {
            let advice = "write `ft` and `in` for a length, or put the degrees first for an angle";
            return Err(Error::new(
                ErrorKind::Ambiguous,
                &"these marks stand for feet and inches, or for an angle",
                &advice,
            )
            .at(text, rest));
        }
        if let Some(hyphen) = self.hyphen(rest.clone(), wanted)? {
            return self.mixed(number, rest.start..hyphen.start, hyphen.end, count, wanted, sum);
        }
        let Some((unit_end, next)) = next_part(text, rest.start) else { return whole() };
        let mut mixed = || self.mixed(number, rest.start..unit_end, next, count, wanted, sum);
        // Digits against a letter may be an exponent, as in `m2 s`, or a new part, as in `6ft9in`.
        let (attached, after) =
            (rest.start == number.end, &text[next + count_digits(&text[next..])..]);
        match unit_end < next {
            true => mixed(),
            // `5m2` is an area, but `3V3` and `1m80` are slips.
            false
                if attached
                    && after.is_empty()
                    && text[rest.start..next].chars().all(is_word_character) =>
            {
                let is_area = |units: &Units| {
                    units.first.dimension().terms().all(|term| term.0 == Base::LENGTH)
                };
                whole()
                    .ok()
                    .filter(|units| matches!(&text[next..], "2" | "3") && is_area(units))
                    .map_or_else(mixed, Ok)
            }
            false
                if attached
                    || after.starts_with(is_word_character)
                    || text[..next].ends_with(['\'', '’', '′', '°']) =>
            {
                mixed().or_else(|_: Error| whole())
            }
            false => whole(),
        }
    }

    /// The place of the hyphen in `5 ft-9 in`. Between other units of one dimension, as in
    /// `5 kg-7 kg`, it is no exponent either, but marks a range.
    #[inline(never)]
    fn hyphen(
        &self,
        rest: Range<usize>,
        wanted: Option<&Exponents>,
    ) -> Result<Option<Range<usize>>, Error> {
        let after = self.text[rest.clone()].trim_start_matches(is_word_character);
        let Some(number) =
            after.strip_prefix(|c: char| fold(c) == '-').filter(|number| count_digits(number) > 0)
        else {
            return Ok(None);
        };
        let hyphen = rest.end - after.len()..rest.end - number.len();
        let Ok(second) = numerals::read(self.text, hyphen.end) else { return Ok(None) };
        let last = trim_from(self.text, second.end);
        if hyphen.start == rest.start
            || last.is_empty()
            || !self.text[last.clone()].chars().all(is_word_character)
        {
            return Ok(None);
        }
        let Ok(first) = self.unit(rest.start..hyphen.start, wanted) else { return Ok(None) };
        match self.unit(last, Some(first.bases())) {
            Ok(last) if last.bases() != first.bases() => Ok(None),
            Ok(last)
                if first.lone_symbol() == Some(const { Symbol::bare("[ft_i]") })
                    && last != first =>
            {
                Ok(Some(hyphen))
            }
            Ok(_) => Err(slips::range(self.text, hyphen)),
            Err(_) => Ok(None),
        }
    }

    /// Reads `number` in the unit at `span`, and the parts from `next` on. Each is a remainder, in
    /// a subdivision of the unit before it.
    fn mixed(
        &self,
        number: &Numeral<'_>,
        span: Range<usize>,
        next: usize,
        count: usize,
        wanted: Option<&Exponents>,
        sum: &mut Option<Rational>,
    ) -> Result<Units, Error> {
        let not_mixed = || {
            let advice = "each part of a mixed form is a remainder in a subdivision of the unit before, as in `6 ft 9 in`";
            Error::new(ErrorKind::Syntax, &"a second number does not continue the first", &advice)
                .at(self.text, next..self.text.len())
        };
        let larger = self.unit(span, wanted)?;
        if count == MAX_PARTS {
            return Err(not_mixed());
        }
        let following = numerals::read(self.text, next)?;
        let mut units = self.parts(&following, count + 1, Some(larger.bases()), sum)?;
        if !is_remainder(&following, &units.first, &larger) {
            *sum = None;
            return Err(not_mixed());
        }
        let smaller = core::mem::replace(&mut units.first, larger);
        let last = units.last.get_or_insert(smaller);
        let size = units.first.meaning.mapping.factor.over(&last.meaning.mapping.factor);
        let rest = units.short;
        units.short = rest.and_then(|rest| short_sum(number, &size, rest));
        let rest =
            rest.map_or(following, |decimal| Numeral { decimal, fraction: None, ..following });
        if units.short.is_none() && long_sum(number, &size, &rest, sum).is_none() {
            *sum = None;
            return Err(self.out_of_range());
        }
        Ok(units)
    }
}

/// Whether `count` of the smaller unit are less than one of the larger, which is a multiple of it.
/// So `5 kg 11 lb` and `1 L 1000 mL`, which say one thing twice, are not sums.
#[inline(never)]
fn is_remainder(count: &Numeral<'_>, smaller: &Unit, larger: &Unit) -> bool {
    let size = larger.meaning.mapping.factor.over(&smaller.meaning.mapping.factor);
    let is_multiple = size.denominator == 1
        && size.pi == 0
        && size.two >= 0
        && size.five >= 0
        && size != Magnitude::ONE;
    let is_less = || match count.short().zip(whole(&size)) {
        Some((short, size)) => {
            Some(short.head / 10u64.pow(short.exponent.unsigned_abs() as u32) < size)
        }
        None => Some(count.exact()?.compare(Rational::factor(&size)?)? == Ordering::Less),
    };
    !larger.is_special()
        && !smaller.is_special()
        && larger.bases() == smaller.bases()
        && is_multiple
        && is_less() == Some(true)
}

/// A whole multiple, if it fits.
fn whole(size: &Magnitude) -> Option<u64> {
    size.fraction()?[0].try_into().ok()
}

/// Sets `sum` to `count * size + sum`. An empty `sum` stands for `rest`.
#[inline(never)]
fn long_sum(
    count: &Numeral<'_>,
    size: &Magnitude,
    rest: &Numeral<'_>,
    sum: &mut Option<Rational>,
) -> Option<()> {
    if sum.is_none() {
        *sum = rest.exact();
    }
    let mut total = count.exact()?;
    total.scale(size)?;
    sum.as_mut()?.add(&mut total)
}

/// `count * size + rest`, if machine integers hold it.
fn short_sum(
    count: &Numeral<'_>,
    size: &Magnitude,
    rest: Decimal<'static>,
) -> Option<Decimal<'static>> {
    let count = count.short().filter(|count| count.exponent == 0)?.head;
    let shift = 10u64.pow(rest.exponent.unsigned_abs() as u32);
    let head = count.checked_mul(whole(size)?)?.checked_mul(shift)?.checked_add(rest.head)?;
    (head < 10u64.pow(19)).then_some(Decimal { head, ..rest })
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
        let is_operator =
            ["per", "x", "e", "re"].iter().any(|operator| operator.eq_ignore_ascii_case(word));
        ((!word.is_empty() || unit.ends_with(']')) && !is_operator)
            .then_some((from + unit.len(), from + at))
    })
}
