//! Reads the parts of a mixed form, such as `6 ft 9 in`.

use super::everyday::{Failure, Reader};
use super::mistake::{Mistake, Slip};
use super::numerals::{self, Numeral, vulgar_fraction};
use super::slips;
use crate::error::ErrorKind::{Ambiguous, Syntax};
use core::ops::Range;
use ucum_syntax::dimension::Exponents;
use ucum_syntax::lenient::{fold, is_space, is_word_character, trim_start};
use ucum_syntax::number::{Magnitude, Rational};
use ucum_syntax::scan::{Scan, is_digit};
use ucum_syntax::table::{Symbol, base};

/// As in days, hours, minutes and seconds.
pub const MAX_PARTS: usize = 4;

const NO_LAST_UNIT: Slip =
    Slip(Syntax, "the last number has no unit", "write it, as in `6 ft 9 in`");
const MARKS: Slip = Slip(
    Ambiguous,
    "these marks stand for feet and inches, or for an angle",
    "write `ft` and `in` for a length, or put the degrees first for an angle",
);
const NOT_MIXED: Slip = Slip(
    Syntax,
    "a second number does not continue the first",
    "each part of a mixed form is a remainder in a subdivision of the unit before, as in `6 ft 9 in`",
);

/// One number of a mixed form.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    pub number: Numeral<'a>,
    /// The size of its unit, unless that is not linear.
    pub size: Option<Magnitude>,
    /// Whether its unit has the dimension of the first.
    pub is_alike: bool,
}

impl Part<'_> {
    pub const NONE: Self = Self { number: Numeral::ZERO, size: None, is_alike: false };

    /// Whether it is less than one of a larger unit, which is a multiple of its own.
    /// So `5 kg 11 lb` and `1 L 1000 mL`, which say one thing twice, are not sums.
    #[inline(never)]
    fn is_remainder_of(&self, larger: &Self) -> bool {
        let (Some(ours), Some(theirs)) = (&self.size, &larger.size) else { return false };
        let (ratio, mut share) = (theirs.over(ours), Rational::room());
        let is_whole = ratio.denominator == 1 && ratio.pi == 0 && ratio.two >= 0 && ratio.five >= 0;
        self.is_alike
            && is_whole
            && !ratio.is(&Magnitude::ONE)
            && self.number.times(&ratio.recip(), &mut share).is_some()
            && matches!(share.split(), Some((0, _)))
    }

    /// Adds it to a sum that is counted in a unit of this size.
    #[inline(never)]
    pub fn add_to(&self, sum: &mut Rational, unit: &Magnitude) -> Option<()> {
        let mut own = Rational::room();
        self.number.times(&self.size?.over(unit), &mut own)?;
        sum.add(&mut own)
    }
}

impl Reader<'_> {
    /// Reads the unit of the part at `index`, and any further parts.
    pub fn parts(&mut self, index: usize, wanted: Option<&Exponents>) -> Result<(), Failure> {
        let rest = self.rest(index);
        match self.division(index, wanted)? {
            Division::None => self.whole(index, rest, wanted),
            Division::Sure(end, next) => self.mixed(index, rest.start..end, next, wanted),
            Division::Likely(next) => match self.mixed(index, rest.start..next, next, wanted) {
                Ok(()) => Ok(()),
                Err(_) => self.whole(index, rest, wanted),
            },
        }
    }

    /// Finds whether another number follows the unit of the part at `index`.
    #[inline(never)]
    fn division(&mut self, index: usize, wanted: Option<&Exponents>) -> Result<Division, Mistake> {
        let (text, rest) = (self.text, self.rest(index));
        let (written, number_end) = (text.part(rest.clone()), self.parts[index].number.end);
        if written.is_empty() && index > 0 {
            return Err(NO_LAST_UNIT.at(rest));
        }
        slips::check_after_number(text, number_end, self.unit)?;
        let found = next_part(text, rest.start);
        if index == 0
            && wanted.is_none()
            && written.starts_with_any("'’′")
            && written.has(char::is_numeric)
            && (written.ends_with_any("\"”″") || found.is_some())
        {
            return Err(MARKS.at(rest));
        } else if let Some(hyphen) = self.hyphen(index, wanted)? {
            return Ok(Division::Sure(hyphen.start, hyphen.end));
        }
        let Some((end, next)) = found else { return Ok(Division::None) };
        // Digits against a letter may be an exponent, as in `m2 s`, or a new part, as in `6ft9in`.
        let (attached, after) = (rest.start == number_end, text.after(next).skip(is_digit));
        Ok(if end < next {
            Division::Sure(end, next)
        } else if attached && after.is_empty() && text.part(rest.start..next).all(is_word_character)
        {
            // `5m2` is an area, but `3V3` and `1m80` are slips.
            let is_power =
                matches!(text.after(next), "2" | "3") && self.whole(index, rest, wanted).is_ok();
            let is_area =
                is_power && self.unit.bases().agrees_outside(&Exponents::NONE, &[base::LENGTH]);
            if is_area { Division::None } else { Division::Sure(end, next) }
        } else if attached
            || after.starts(is_word_character)
            || text.before(next).ends_with_any("'’′°")
        {
            Division::Likely(next)
        } else {
            Division::None
        })
    }

    /// The place of the hyphen in `5 ft-9 in`. Between other units of one dimension, as in
    /// `5 kg-7 kg`, it is no exponent either, but marks a range.
    #[inline(never)]
    fn hyphen(
        &mut self,
        index: usize,
        wanted: Option<&Exponents>,
    ) -> Result<Option<Range<usize>>, Mistake> {
        let (text, rest) = (self.text, self.rest(index));
        let after = text.after(rest.start).skip(is_word_character);
        let Some(number) =
            after.skip_one(|c| fold(c) == '-').filter(|number| number.starts(is_digit))
        else {
            return Ok(None);
        };
        let hyphen = rest.end - after.len()..rest.end - number.len();
        let last = numerals::read(text, hyphen.end)
            .map_or("", |second| trim_start(text.after(second.end)));
        let is_pair = hyphen.start > rest.start && !last.is_empty() && last.all(is_word_character);
        if !is_pair || self.whole(index, rest.start..hyphen.start, wanted).is_err() {
            return Ok(None);
        }
        let is_foot = self.unit.lone_symbol() == Some(const { Symbol::bare("[ft_i]") });
        let first = self.unit.meaning.clone();
        let is_read = self.lenient.read_unit(last, Some(&first.dimension), self.unit).is_ok();
        match &self.unit.meaning {
            last if !is_read || last.dimension != first.dimension => Ok(None),
            last if is_foot && !last.mapping.is_close_to(&first.mapping) => Ok(Some(hyphen)),
            _ => Err(slips::RANGE.at(hyphen)),
        }
    }

    /// Reads the unit at `span` for the part at `index`, and the parts from `next` on. Each is a remainder, in
    /// a subdivision of the unit before it.
    fn mixed(
        &mut self,
        index: usize,
        span: Range<usize>,
        next: usize,
        wanted: Option<&Exponents>,
    ) -> Result<(), Failure> {
        self.whole(index, span, wanted)?;
        if index == 0 {
            self.continue_first(next)
        } else {
            self.continue_at(index + 1, next, wanted)
        }
    }

    /// All the later parts have the dimension of the first.
    #[inline(never)]
    fn continue_first(&mut self, next: usize) -> Result<(), Failure> {
        self.continue_at(1, next, Some(&self.unit.bases().clone()))
    }

    fn continue_at(
        &mut self,
        index: usize,
        next: usize,
        wanted: Option<&Exponents>,
    ) -> Result<(), Failure> {
        if let Some(part) = self.parts.get_mut(index) {
            part.number = numerals::read(self.text, next)?;
            self.parts(index, wanted)?;
            if self.parts[index].is_remainder_of(&self.parts[index - 1]) {
                return Ok(());
            }
        }
        Err(NOT_MIXED.at(next..self.text.len()).into())
    }
}

/// Whether a text goes on after a unit, with another number.
enum Division {
    None,
    /// Where the unit ends, and where the number starts.
    Sure(usize, usize),
    /// Digits start here, against the unit. They are its exponent unless a mixed form can be read.
    Likely(usize),
}

/// Where the unit that starts at `from` ends, and where a number that follows its word starts.
fn next_part(text: &str, from: usize) -> Option<(usize, usize)> {
    let (mut depth, mut at): (i32, usize) = (0, from);
    while let Some(c) = text.after(at).first() {
        depth += i32::from(matches!(c, '(' | '[' | '{')) - i32::from(matches!(c, ')' | ']' | '}'));
        if depth == 0 && (is_digit(c) || vulgar_fraction(c).is_some()) {
            let mut unit = text.part(from..at).skip_back(is_space);
            if from + unit.len() < at {
                unit =
                    unit.strip_suffix(" and").unwrap_or(unit).skip_back(|c| c == ',' || c == '.');
            }
            let word = unit.after(unit.skip_back(is_word_character).len());
            let is_operator =
                ["per", "x", "e", "re"].iter().any(|operator| operator.eq_ignore_ascii_case(word));
            if (!word.is_empty() || unit.ends_with(']')) && !is_operator {
                return Some((from + unit.len(), at));
            }
        }
        at += c.len_utf8();
    }
    None
}
