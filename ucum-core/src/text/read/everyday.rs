//! Reads a quantity as people write it, mixed forms such as `6 ft 9 in` included.

use super::lenient::Lenient;
use super::mistake::{Mistake, Slip};
use super::numerals::{self, Numeral, vulgar_fraction};
use super::slips;
use crate::convert::{Exact, Route};
use crate::dynamic::fit::Numbers;
use crate::dynamic::unit::Unit;
use crate::error::Error;
use crate::error::ErrorKind::{Ambiguous, Limit, OutOfRange, Syntax};
use core::ops::Range;
use ucum_syntax::dimension::Exponents;
use ucum_syntax::grammar::{Codes, FaultKind, MAX_LENGTH};
use ucum_syntax::lenient::{
    Refusal, fold, is_space, is_superscript, is_word_character, trim, trim_start,
};
use ucum_syntax::number::{Decimal, Magnitude, Rational};
use ucum_syntax::scan::{Scan, is_digit};
use ucum_syntax::table::{Symbol, base};

/// As in days, hours, minutes and seconds.
const MAX_PARTS: usize = 4;

const STAR: Slip = Slip(
    Ambiguous,
    "`*` multiplies, but in UCUM it raises ten to a power",
    "write `10^5` for a power of ten, or multiply the numbers",
);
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
const TOO_LONG: Slip = Slip(
    OutOfRange,
    "the parts have too many digits to be added exactly",
    "write one number in one unit",
);

pub fn read(
    lenient: &Lenient<'_>,
    text: &str,
    wanted: Option<&Exponents>,
    keep: Option<&mut Unit>,
) -> Result<Numbers, Error> {
    let own = &mut Unit::empty();
    let parts = &mut [Part::NONE; MAX_PARTS];
    let mut reader = Reader::new(text, lenient, keep.unwrap_or(own), parts);
    match reader.first_number().and_then(|()| reader.amount(wanted)) {
        Ok(()) => reader.convert(),
        Err(failure) => reader.refuse(failure),
    }
}

/// Like [`read`], for a type that also takes the decibels that UCUM lacks.
pub fn read_decibels(
    lenient: &Lenient<'_>,
    text: &str,
    wanted: Option<&Exponents>,
    keep: Option<&mut Unit>,
) -> Result<Numbers, Error> {
    in_decibels(lenient, text).unwrap_or_else(|| read(lenient, text, wanted, keep))
}

#[inline(never)]
fn in_decibels(lenient: &Lenient<'_>, text: &str) -> Option<Result<Numbers, Error>> {
    let unused = &mut Unit::empty();
    let parts = &mut [Part::NONE; MAX_PARTS];
    let mut reader = Reader::new(text, lenient, unused, parts);
    reader.first_number().ok()?;
    let (text, rest) = (reader.text, reader.rest(0));
    Some(match lenient.decibel_line(text.part(rest.clone()))? {
        Ok(line) => reader.round(&Route::Straight(line)),
        Err(mut error) => match slips::explain(text).filter(|_| error.kind() != Limit) {
            Some(mistake) => Err(mistake.error(text)),
            None => Err(error.within(text, rest)),
        },
    })
}

enum Failure {
    Number(Mistake),
    /// The unit at this place was refused. The reader has the reason.
    Unit(Range<usize>),
}

impl From<Mistake> for Failure {
    fn from(mistake: Mistake) -> Self {
        Self::Number(mistake)
    }
}

/// One number of a mixed form.
#[derive(Clone, Copy)]
struct Part<'a> {
    number: Numeral<'a>,
    /// The size of its unit, unless that is not linear.
    size: Option<Magnitude>,
    /// Whether its unit has the dimension of the first.
    is_alike: bool,
}

impl Part<'_> {
    const NONE: Self = Self { number: Numeral::ZERO, size: None, is_alike: false };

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
    fn add_to(&self, sum: &mut Rational, unit: &Magnitude) -> Option<()> {
        let mut own = Rational::room();
        self.number.times(&self.size?.over(unit), &mut own)?;
        sum.add(&mut own)
    }
}

struct Reader<'a> {
    /// Without the space after it.
    text: &'a str,
    lenient: &'a Lenient<'a>,
    /// Each unit is read here, so the last one stays.
    unit: &'a mut Unit,
    parts: &'a mut [Part<'a>; MAX_PARTS],
    count: usize,
    /// Whether the number is in `dBm`, and the unit is `dB[W]`.
    in_dbm: bool,
    /// Why the last unit that was refused is none.
    refusal: Refusal,
}

impl<'a> Reader<'a> {
    #[inline(always)]
    fn new(
        text: &'a str,
        lenient: &'a Lenient<'a>,
        unit: &'a mut Unit,
        parts: &'a mut [Part<'a>; MAX_PARTS],
    ) -> Self {
        let refusal = FaultKind::Empty.at(0..0).into();
        Self { text, lenient, unit, parts, count: 1, in_dbm: false, refusal }
    }

    fn first_number(&mut self) -> Result<(), Failure> {
        if self.text.len() > MAX_LENGTH {
            self.refusal.fault = FaultKind::TooLong.at(0..self.text.len());
            return Err(Failure::Unit(0..self.text.len()));
        }
        self.text = self.text.before(trim(self.text).end);
        let signed = trim_start(self.text);
        let unsigned = signed.skip_one(|c| matches!(fold(c), '+' | '-')).unwrap_or(signed);
        self.parts[0].number = numerals::read(self.text, self.text.len() - unsigned.len())?;
        Ok(())
    }

    /// What follows the number of a part.
    fn rest(&self, index: usize) -> Range<usize> {
        self.text.len() - self.text.after(self.parts[index].number.end).skip(is_space).len()
            ..self.text.len()
    }

    #[cold]
    #[inline(never)]
    fn refuse(&self, failure: Failure) -> Result<Numbers, Error> {
        let is_limit = matches!(failure, Failure::Unit(_)) && self.refusal.fault.kind.is_limit();
        match (failure, if is_limit { None } else { slips::explain(self.text) }) {
            (_, Some(mistake)) | (Failure::Number(mistake), None) => Err(mistake.error(self.text)),
            (Failure::Unit(span), None) => Err(self
                .lenient
                .error(self.text.part(span.clone()), &self.refusal)
                .within(self.text, span)),
        }
    }

    /// Converts from the unit that has been read.
    #[inline(never)]
    fn convert(&self) -> Result<Numbers, Error> {
        match &mut self.lenient.target.route_from(self.unit) {
            Ok(route) => self.round(route),
            Err(error) => Err(error.within(self.text, trim(self.text))),
        }
    }

    /// Hands over the sum of the parts.
    #[inline(never)]
    fn round(&self, route: &Route) -> Result<Numbers, Error> {
        let (first, mut sum) = (&self.parts[0].number, Rational::room());
        let negative = trim_start(self.text).starts(|c| fold(c) == '-');
        let number = match (self.count, first.fraction, self.in_dbm) {
            (1, None, false) => Exact::Decimal(Decimal { negative, ..first.decimal }),
            _ if self.add_up(negative, &mut sum).is_some() => Exact::Rational(&sum),
            _ => return Err(TOO_LONG.at(trim(self.text)).error(self.text)),
        };
        self.lenient.target.round(&[number], route, self.text)
    }

    fn add_up(&self, negative: bool, sum: &mut Rational) -> Option<()> {
        let (last, earlier) = self.parts[..self.count].split_last()?;
        last.number.times(&Magnitude::ONE, sum)?;
        for part in earlier {
            part.add_to(sum, last.size.as_ref()?)?;
        }
        if negative {
            sum.negate();
        }
        // A milliwatt is 30 dB below a watt.
        if self.in_dbm { sum.add_whole(-30) } else { Some(()) }
    }

    /// Reads what follows the first number.
    #[inline(never)]
    fn amount(&mut self, wanted: Option<&Exponents>) -> Result<(), Failure> {
        let rest = self.text.part(self.rest(0));
        if self.lenient.alias(rest).is_some() {
            return self.whole(0, self.rest(0), wanted);
        }
        self.in_dbm =
            matches!(rest, "dBm" | "dBmW") && self.unit.read("dB[W]", Codes::STRICT).is_ok();
        if self.in_dbm {
            return Ok(());
        } else if !self.is_power_of_ten()? {
            return self.parts(0, wanted);
        }
        self.parts[0].number.decimal = Decimal::new(false, 1, 0);
        self.whole(0, self.parts[0].number.start..self.text.len(), wanted)
    }

    /// Whether the first number is the 10 of `10^3 m`, and so belongs to the unit.
    fn is_power_of_ten(&self) -> Result<bool, Mistake> {
        let Numeral { start, end, .. } = self.parts[0].number;
        let rest = self.text.after(end);
        if self.text.part(start..end) != "10" {
            return Ok(false);
        } else if !rest.starts_with('*') || rest.starts_with("**") {
            return Ok(rest.starts_with_any("^*") || rest.starts(is_superscript));
        }
        let digits = rest.after(1).skip(|c| c == '+' || c == '-');
        let after = digits.skip(is_digit);
        match after.len() == digits.len() || after.starts_with_any("/.") {
            true => Ok(after.len() < digits.len()),
            false => Err(STAR.at(start..self.text.len() - after.len())),
        }
    }

    /// Reads the unit at `span` for the part at `index`, which is then the last.
    #[inline(never)]
    fn whole(
        &mut self,
        index: usize,
        span: Range<usize>,
        wanted: Option<&Exponents>,
    ) -> Result<(), Failure> {
        let (written, unit) =
            (if span.is_empty() { "1" } else { self.text.part(span.clone()) }, &mut *self.unit);
        if let Err(refusal) = self.lenient.read_unit(written, wanted, unit) {
            self.refusal = refusal;
            return Err(Failure::Unit(span));
        }
        let part = &mut self.parts[index];
        part.size = (!unit.is_special()).then_some(unit.meaning.mapping.factor);
        (part.is_alike, self.count) = (wanted == Some(unit.bases()), index + 1);
        Ok(())
    }

    /// Reads the unit of the part at `index`, and any further parts.
    fn parts(&mut self, index: usize, wanted: Option<&Exponents>) -> Result<(), Failure> {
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
