//! Reads a value with a spread: `9.81 ± 0.02 m/s2`, `9.81(2) m/s2`, `10 kΩ ±5%` or `25 +0.1/-0.05 mm`.
//!
//! The type that is asked for says whether that is a deviation or a tolerance.

use super::amounts::{AmountReader, Leading, malformed, too_long, trimmed};
use super::apart::GivenIn;
use super::numerals::{self, exponent};
use crate::dynamic::mismatch::cannot_convert;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use ucum_exact::dimension::Exponents;
use ucum_exact::number::{Decimal, Magnitude, Rational};
use ucum_exact::scan::{Scan, is_digit};
use ucum_exact::table::base;
use ucum_syntax::lenient::{fold, is_space, is_word_character};

/// All its numbers are exact, and in its unit.
pub struct Spread {
    pub value: Rational,
    /// How far it reaches on each side, with a sign.
    pub reach: [Rational; 2],
    pub unit: GivenIn,
    pub notation: Notation,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Notation {
    PlusMinus,
    /// In parentheses after the last digits. It is always a deviation.
    Concise,
    /// With two limits that differ in size. It is always a tolerance.
    Uneven,
}

impl AmountReader<'_> {
    /// It is `None` if the text has none of these shapes.
    pub fn spread(&self, text: &str) -> Result<Option<Spread>, Error> {
        let text = trimmed(text);
        // A sign in an annotation or a code's brackets is none.
        let is_outside = |&at: &usize| {
            text.before(at)
                .skip_back(|c| !"{}[]".has_character(c))
                .last()
                .is_none_or(|c| c == '}' || c == ']')
        };
        let sign = ["±", "+/-", "+/−", "+-"].iter().find_map(|sign| {
            let at = text.match_indices(sign).map(|found| found.0).find(is_outside)?;
            Some((text.before(at), text.after(at + sign.len())))
        });
        match sign {
            Some((left, right)) => self.plus_minus(left, right).map(Some),
            None => {
                self.concise(text).transpose().or_else(|| self.uneven(text).transpose()).transpose()
            }
        }
    }

    fn plus_minus(&self, left: &str, right: &str) -> Result<Spread, Error> {
        let (inside, before_group) = (left.strip_prefix('('), trimmed(left).strip_suffix('('));
        let (mut value, mut size) =
            (self.number(inside.or(before_group).unwrap_or(left))?, self.number(right)?);
        if inside.is_none() && before_group.is_some() {
            // The unit stands before or after the group, as in `12.3 m (±0.4 m)` and `12.3 (±0.4) m`.
            let parts =
                size.rest.split_once(')').map(|(own, after)| (trimmed(own), trimmed(after)));
            (value.rest, size.rest) = match (value.rest, parts) {
                ("", Some(("", after))) => ("", after),
                ("", Some((own, unit))) if !unit.is_empty() => (unit, own),
                (unit, Some((own, ""))) if !unit.is_empty() => (unit, own),
                _ => {
                    return Err(malformed(&[
                        "the value has no one unit outside the parentheses",
                        "write it as in `12.3 (±0.4) m`",
                    ]));
                }
            };
        }
        if trimmed(right).starts(|c| fold(c) == '-') {
            return Err(Error::fixed(
                ErrorKind::Domain,
                &["the number after `±` is negative", "leave its sign out"],
            ));
        }
        if value.rest.is_empty() {
            self.check_own_exponent(&value, &size)?;
        }
        if inside.is_some() {
            let after = size.rest.strip_prefix(')').filter(|_| value.rest.is_empty());
            let after = after.ok_or(malformed(&[
                "expected two numbers in the parentheses",
                "write it as in `(9.81 ± 0.02) m/s2`",
            ]))?;
            let (power, unit) = power_of_ten(after)?;
            value
                .number
                .scale(&power)
                .and_then(|()| size.number.scale(&power))
                .ok_or_else(too_long)?;
            size.rest = unit;
        }
        let unit = self.unit(if value.rest.is_empty() { size.rest } else { value.rest })?;
        let above = self.in_unit_of(&value, &unit, size)?;
        Ok(even(value.number, above, unit, Notation::PlusMinus))
    }

    /// A size, in the unit of the value that it follows.
    fn in_unit_of(
        &self,
        value: &Leading<'_>,
        unit: &GivenIn,
        mut size: Leading<'_>,
    ) -> Result<Rational, Error> {
        let own = if let GivenIn::Unit(own) = unit { Some(own) } else { None };
        if value.rest.is_empty() {
            // Here `%` would be a mere factor of the unit. In `50 ± 5 % w/v` it is part of its name.
            let after = size.rest.strip_prefix('%').filter(|after| after.starts(is_space));
            if let (Some(own), Some(Ok(GivenIn::Unit(plain)))) =
                (own, after.map(|after| self.unit(trimmed(after))))
                && own.bases() == plain.bases()
            {
                let words = &[
                    "the `%` may belong to the spread, or to the unit",
                    "write the unit after the value, as in `5 kg ± 2%`",
                ];
                return Err(Error::fixed(ErrorKind::Ambiguous, words));
            }
            return Ok(size.number);
        } else if let Some(tens) = share(size.rest, own) {
            let is_clear =
                own.is_some_and(|own| !own.is_special() && !value.rest.has_character('%'));
            let words = &[
                "this does not say what the percentage is of",
                "give the spread in the value's own unit, as in `50 ± 5 %` or `20 ± 0.2 °C`",
            ];
            let percent = size
                .decimal
                .filter(|_| is_clear)
                .ok_or(Error::fixed(ErrorKind::Ambiguous, words))?;
            let Some(share) = Magnitude::from_decimal(&percent) else {
                return Ok(Rational::zero());
            };
            let mut part = value.number.clone();
            if part.is_negative() != size.number.is_negative() {
                part.negate();
            }
            return part.scale(&share.times_ten_to(tens)).map(|()| part).ok_or_else(too_long);
        } else if size.rest == value.rest || (size.rest == "dB" && value.rest.starts_with("dB")) {
            return Ok(size.number);
        } else if size.rest.is_empty() {
            return Err(malformed(&[
                "the last number has no unit",
                "write the unit after both, or only after the last",
            ]));
        }
        let unlike = Error::fixed(
            ErrorKind::SpecialUnit,
            &[
                "the spread of a level must be on its own scale",
                "write one unit, after both numbers",
            ],
        );
        let (Some(own), GivenIn::Unit(other)) = (own, self.unit(size.rest)?) else {
            return Err(unlike);
        };
        // Only the size of a degree counts, and not its zero.
        let ((ours, _), (theirs, _)) =
            own.meaning.mapping.affine().zip(other.meaning.mapping.affine()).ok_or(unlike)?;
        if own.bases() != other.bases() {
            return Err(cannot_convert(&other, own));
        } else if !own.is_special() && !other.is_special() {
            own.meet(&other)?;
        }
        if let Err(clash) = self.layout.for_people().meet(&other)
            && !other.is_special()
            && !other.side().is_difference()
        {
            return Err(self.layout.explain_clash(clash, &other));
        }
        size.number.scale(&theirs.over(&ours)).map(|()| size.number).ok_or_else(too_long)
    }

    fn concise(&self, text: &str) -> Result<Option<Spread>, Error> {
        let Some((before, after)) = text.split_once('(') else { return Ok(None) };
        let Some((inside, after)) = after.split_once(')') else { return Ok(None) };
        let digits = trimmed(before.skip_one(|c| matches!(fold(c), '+' | '-')).unwrap_or(before));
        let is_number = |part: &str| {
            part.starts(is_digit)
                && part.all(|c| is_digit(c) || is_space(c) || c == '.' || c == ',')
        };
        // `5 (2).m` and `5 (24.h)` have a code with a number in it.
        let is_code = before.ends_with(is_space) && after.starts_with_any(".{/");
        // In `1.81e-10(6)` the parentheses count the last digits too.
        let is_scientific = inside.all(is_digit)
            && exponent(digits.skip(|c| is_digit(c) || c == '.'))
                .is_some_and(|found| found.1.is_empty());
        if !(is_number(digits) || (is_scientific && digits.starts(is_digit)))
            || !is_number(inside)
            || is_code
        {
            return Ok(None);
        }
        let (mut value, mut size) = (self.grouped(digits)?, self.grouped(inside)?);
        if inside.all(is_digit) {
            // `7.5 (2)` may as well be a mean and its deviation.
            if before.ends_with(is_space) && value.exponent != 0 {
                let words = &[
                    "the number in parentheses has two readings",
                    "close the gap if it counts the last digits, or else write it after `±`",
                ];
                return Err(Error::fixed(ErrorKind::Ambiguous, words));
            }
            size.exponent += value.exponent;
        }
        value.negative = before.starts(|c| fold(c) == '-');
        let (power, unit) = power_of_ten(after)?;
        let exact = |decimal: &Decimal<'_>| {
            let mut number = Rational::decimal(decimal)?;
            number.scale(&power).map(|()| number)
        };
        let (value, size) = exact(&value).zip(exact(&size)).ok_or_else(too_long)?;
        Ok(Some(even(value, size, self.unit(unit)?, Notation::Concise)))
    }

    /// A text that is one decimal, whose digits may be grouped as in `6.674 30`.
    fn grouped<'t>(&self, digits: &'t str) -> Result<Decimal<'t>, Error> {
        let Leading { decimal, rest, .. } = self.number(digits)?;
        let spaced = || {
            let longer = numerals::spaced(digits, &numerals::read(digits, 0).ok()?)?;
            (longer.end == digits.len()).then_some(longer.decimal)
        };
        decimal.filter(|_| rest.is_empty()).or_else(spaced).ok_or(malformed(&[
            "the digits are not one number",
            "group digits in threes, or not at all",
        ]))
    }

    /// Reads `25 +0.1/-0.05 mm`, `3.3 V +0.3/-0.1 V` and `230 V +10%/-15%`.
    fn uneven(&self, text: &str) -> Result<Option<Spread>, Error> {
        let is_signed = |part: &str| {
            part.skip_one(|c| matches!(fold(c), '+' | '-'))
                .is_some_and(|rest| trimmed(rest).starts(|c| is_digit(c) || c == '.'))
        };
        let Ok(mut value) = self.number(text) else { return Ok(None) };
        let rest = value.rest;
        let starts_limits =
            |&at: &usize| is_signed(rest.after(at)) && rest.before(at).last().is_none_or(is_space);
        let Some(start) = rest.char_indices().map(|found| found.0).find(starts_limits) else {
            return Ok(None);
        };
        let is_second = |&at: &usize| {
            let second = trimmed(rest.after(at + 1));
            at > start && (is_signed(second) || second.starts_with("0 ") || second == "0%")
        };
        let Some(slash) = rest.match_indices('/').map(|found| found.0).find(is_second) else {
            return Ok(None);
        };
        let (mut first, second) =
            (self.number(rest.part(start..slash))?, self.number(rest.after(slash + 1))?);
        value.rest = trimmed(rest.before(start));
        if value.rest.is_empty() {
            if !first.rest.is_empty() {
                return Err(malformed(&[
                    "the value has no unit",
                    "write it as in `25 +0.1/-0.05 mm` or `230 V +10%/-15%`",
                ]));
            }
            self.check_own_exponent(&value, &second)?;
        }
        if first.rest.is_empty() {
            self.check_own_exponent(&first, &second)?;
            first.rest = second.rest;
        }
        let unit = self.unit(if value.rest.is_empty() { second.rest } else { value.rest })?;
        let [first, second] =
            [self.in_unit_of(&value, &unit, first)?, self.in_unit_of(&value, &unit, second)?];
        let mut mirrored = second.clone();
        mirrored.negate();
        let order = |other: &Rational| first.clone().compare(other.clone()).ok_or_else(too_long);
        let notation =
            if order(&mirrored)?.is_eq() { Notation::PlusMinus } else { Notation::Uneven };
        let reach = if order(&second)?.is_gt() { [second, first] } else { [first, second] };
        Ok(Some(Spread { value: value.number, reach, unit, notation }))
    }
}

/// The power of ten of a spread that is a share of its value. Beside a ratio or a concentration, `ppm` may be a unit of its own.
fn share(spread: &str, unit: Option<&Unit>) -> Option<i32> {
    let is_like_ppm = |unit: &Unit| {
        let bases = unit.bases();
        bases.agrees_outside(&Exponents::NONE, &[base::MASS, base::AMOUNT, base::LENGTH])
            && (bases.fixed(base::LENGTH) == -3
                || bases.fixed(base::MASS) == -1
                || bases.bases().next().is_none())
    };
    match spread {
        "%" => Some(-2),
        "ppm" | "[ppm]" if !unit.is_some_and(is_like_ppm) => Some(-6),
        _ => None,
    }
}

fn even(value: Rational, above: Rational, unit: GivenIn, notation: Notation) -> Spread {
    let mut below = above.clone();
    below.negate();
    Spread { value, reach: [below, above], unit, notation }
}

/// The `e-2` that may follow a parenthesis, and the unit after that.
fn power_of_ten(text: &str) -> Result<(Magnitude, &str), Error> {
    let text = trimmed(text);
    let (power, rest) =
        exponent(text).filter(|found| !found.1.starts(is_word_character)).unwrap_or((0, text));
    let power = i16::try_from(power).map_err(|_| too_long())?;
    Ok((Magnitude::power_of_ten(power.into()), trimmed(rest)))
}
