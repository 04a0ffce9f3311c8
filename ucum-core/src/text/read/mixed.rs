//! Reads the parts of a text, each a number with its unit. Only a mixed form, such as `6 ft 9 in`, has several.

use super::failure::{Cause, Failure, Slip};
use super::lenient::Lenient;
use super::numerals::{self, Numeral, vulgar_fraction};
use super::slips;
use crate::dynamic::unit::Unit;
use core::ops::Range;
use ucum_exact::dimension::Exponents;
use ucum_exact::number::{Decimal, Magnitude, Rational};
use ucum_exact::scan::{Scan, is_digit};
use ucum_exact::table::{Symbol, base};
use ucum_syntax::lenient::{fold, is_space, is_word_character, trim_start};
use ucum_syntax::report::Report;

/// As in days, hours, minutes and seconds.
const MAX_PARTS: usize = 4;

/// One number of a mixed form.
#[derive(Clone, Copy)]
struct Portion<'a> {
    number: Numeral<'a>,
    /// The size of its unit, once that has been read, unless it is not linear.
    size: Option<Magnitude>,
    /// Whether its unit has the dimension of the first.
    is_alike: bool,
}

impl Portion<'_> {
    /// Whether it is less than one of a larger unit, which is a multiple of its own.
    /// So `5 kg 11 lb` and `1 L 1000 mL`, which say one thing twice, are not sums.
    #[inline(never)] // Saves 1.3 kB of stack for each part.
    fn is_remainder_of(&self, larger: &Self) -> bool {
        let (Some(ours), Some(theirs)) = (&self.size, &larger.size) else { return false };
        let (ratio, mut share) = (theirs.over(ours), Rational::zero());
        let is_whole = ratio.denominator == 1 && ratio.pi == 0 && ratio.two >= 0 && ratio.five >= 0;
        self.is_alike
            && is_whole
            && !ratio.is(&Magnitude::ONE)
            && self.number.times(&ratio.recip(), &mut share).is_some()
            && matches!(share.split(), Some((0, _)))
    }

    /// Adds it to a sum that is counted in a unit of this size.
    fn add_to(&self, sum: &mut Rational, unit: &Magnitude) -> Option<()> {
        let mut own = Rational::zero();
        self.number.times(&self.size?.over(unit), &mut own)?;
        sum.add(&mut own)
    }
}

/// Reads what follows the first number of a text.
pub struct PartReader<'a, 'b> {
    pub text: &'a str,
    pub lenient: &'b Lenient<'b>,
    /// Each unit is read here, so the last one stays.
    pub unit: &'b mut Unit,
    /// Those from `count` on are left over from trials.
    parts: [Portion<'a>; MAX_PARTS],
    count: usize,
}

impl<'a, 'b> PartReader<'a, 'b> {
    pub fn new(
        text: &'a str,
        lenient: &'b Lenient<'b>,
        unit: &'b mut Unit,
        number: Numeral<'a>,
    ) -> Self {
        let parts = [Portion { number, size: None, is_alike: false }; MAX_PARTS];
        Self { text, lenient, unit, parts, count: 1 }
    }

    pub fn first(&mut self) -> &mut Numeral<'a> {
        &mut self.parts[0].number
    }

    /// What follows the number of a part.
    pub fn rest(&self, index: usize) -> Range<usize> {
        self.text.len() - trim_start(self.text.after(self.parts[index].number.end)).len()
            ..self.text.len()
    }

    /// The number, if it is one decimal and so needs no fractions.
    pub fn lone_decimal(&self) -> Option<Decimal<'a>> {
        let Numeral { decimal, fraction, .. } = self.parts[0].number;
        (self.count == 1 && fraction.is_none()).then_some(decimal)
    }

    /// Leaves the sum of the parts in `sum`, in the unit of the last.
    pub fn add_up(&self, sum: &mut Rational) -> Option<()> {
        let (last, earlier) = self.parts[..self.count].split_last()?;
        last.number.times(&Magnitude::ONE, sum)?;
        earlier.iter().try_for_each(|part| part.add_to(sum, last.size.as_ref()?))
    }

    /// Reads the unit at `span` for the part at `index`, which is then the last.
    pub fn last_unit(
        &mut self,
        index: usize,
        span: Range<usize>,
        wanted: Option<&Exponents>,
    ) -> Result<(), Failure<'a>> {
        let text = match self.text.part(span.clone()) {
            "" => "1",
            "m" if self.may_be_minutes(index, span.end, wanted) => "min",
            written => written,
        };
        let unit = &mut *self.unit;
        let read = self.lenient.read_wanting(text, wanted, &mut unit.terms, &mut unit.meaning);
        read.map_err(|fault| Cause::Unit(Report { text, fault }).at(span))?;
        let part = &mut self.parts[index];
        part.size = (!unit.is_special()).then_some(unit.meaning.mapping.factor);
        (part.is_alike, self.count) = (wanted == Some(unit.bases()), index + 1);
        Ok(())
    }

    /// Whether an `m` that ends at `end` is that of `1h30m` or `1m30s`. Alone it is never a time, and in `1y6m` it is a month.
    fn may_be_minutes(&self, index: usize, end: usize, wanted: Option<&Exponents>) -> bool {
        let passes_neighbour_tests = match index.checked_sub(1) {
            Some(before) => self.parts[before].size == Some(const { Magnitude::decimal(3600, 0) }),
            None => end < self.text.len(),
        };
        let is_time = |wanted: &Exponents| wanted.is(const { Symbol::bare("s").atom.exponents() });
        let is_typed = self.lenient.layout.dimension.is_some();
        passes_neighbour_tests
            && is_typed
            && wanted.is_some_and(is_time)
            && !self.lenient.is_own("m")
    }

    /// Reads the unit of the part at `index`, and any further parts.
    pub fn read_from(
        &mut self,
        index: usize,
        wanted: Option<&Exponents>,
    ) -> Result<(), Failure<'a>> {
        let rest = self.rest(index);
        match self.next(index, wanted)? {
            NextPart::None => self.last_unit(index, rest, wanted),
            NextPart::Sure(end, next) => self.mixed(index, rest.start..end, next, wanted),
            NextPart::Likely(next) => match self.mixed(index, rest.start..next, next, wanted) {
                Ok(()) => Ok(()),
                Err(_) => self.last_unit(index, rest, wanted),
            },
        }
    }

    /// Finds whether another number follows the unit of the part at `index`.
    fn next(&mut self, index: usize, wanted: Option<&Exponents>) -> Result<NextPart, Failure<'a>> {
        let (text, rest) = (self.text, self.rest(index));
        let (written, number_end) = (text.part(rest.clone()), self.parts[index].number.end);
        if written.is_empty() && index > 0 {
            return Err(Slip::NoLastUnit.at(rest));
        }
        slips::check_after_number(text, number_end, self.unit)?;
        let found = next_part(text, rest.start);
        if index == 0
            && wanted.is_none()
            && written.starts_with_any("'’′")
            && written.has(char::is_numeric)
            && (written.ends_with_any("\"”″") || found.is_some())
        {
            return Err(Slip::Primes.at(rest));
        } else if let Some(hyphen) = self.hyphen(index, wanted)? {
            return Ok(NextPart::Sure(hyphen.start, hyphen.end));
        }
        let Some((end, next)) = found else { return Ok(NextPart::None) };
        // Digits against a letter may be an exponent, as in `m2 s`, or a new part, as in `6ft9in`.
        let (attached, after) = (rest.start == number_end, text.after(next).skip(is_digit));
        Ok(if end < next {
            NextPart::Sure(end, next)
        } else if attached && after.is_empty() && text.part(rest.start..next).all(is_word_character)
        {
            // `5m2` is an area, but `3V3` and `1m80` are slips.
            let is_power = matches!(text.after(next), "2" | "3")
                && self.last_unit(index, rest, wanted).is_ok();
            let is_area =
                is_power && self.unit.bases().agrees_outside(&Exponents::NONE, &[base::LENGTH]);
            if is_area { NextPart::None } else { NextPart::Sure(end, next) }
        } else if attached
            || after.starts(is_word_character)
            || text.before(next).ends_with_any("'’′°")
        {
            NextPart::Likely(next)
        } else {
            NextPart::None
        })
    }

    /// The place of the hyphen in `5 ft-9 in`. Between other units of one dimension, as in
    /// `5 kg-7 kg`, it is no exponent either, but marks a range.
    #[inline(never)] // Saves 1.4 kB of stack in a form of four parts.
    fn hyphen(
        &mut self,
        index: usize,
        wanted: Option<&Exponents>,
    ) -> Result<Option<Range<usize>>, Failure<'a>> {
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
        if !is_pair || self.last_unit(index, rest.start..hyphen.start, wanted).is_err() {
            return Ok(None);
        }
        let is_foot = self.unit.terms.lone_symbol() == Some(const { Symbol::bare("[ft_i]") });
        let first = self.unit.meaning.clone();
        let is_read = self
            .lenient
            .read_wanting(
                last,
                Some(&first.dimension),
                &mut self.unit.terms,
                &mut self.unit.meaning,
            )
            .is_ok();
        match &self.unit.meaning {
            last if !is_read || last.dimension != first.dimension => Ok(None),
            last if is_foot && !last.mapping.is_close_to(&first.mapping) => Ok(Some(hyphen)),
            _ => Err(Slip::Range.at(hyphen)),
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
    ) -> Result<(), Failure<'a>> {
        self.last_unit(index, span, wanted)?;
        // All the later parts have the dimension of the first.
        let first = (index == 0).then(|| self.unit.bases().clone());
        if let Some(part) = self.parts.get_mut(index + 1) {
            part.number = numerals::read(self.text, next)?;
            self.read_from(index + 1, first.as_ref().or(wanted))?;
            if self.parts[index + 1].is_remainder_of(&self.parts[index]) {
                return Ok(());
            }
        }
        Err(Slip::NotMixed.at(next..self.text.len()))
    }
}

/// Whether a text goes on after a unit, with another number.
enum NextPart {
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
