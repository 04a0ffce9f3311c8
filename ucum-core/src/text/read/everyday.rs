//! Reads a quantity as people write it: a sign, a number and a unit, and perhaps further parts.

use super::lenient::Lenient;
use super::mistake::{Mistake, Slip};
use super::mixed::{MAX_PARTS, Part};
use super::numerals::{self, Numeral};
use super::slips;
use crate::convert::{Exact, Route};
use crate::dynamic::fit::Numbers;
use crate::dynamic::unit::Unit;
use crate::error::Error;
use crate::error::ErrorKind::{Ambiguous, Limit, OutOfRange};
use core::ops::Range;
use ucum_syntax::dimension::Exponents;
use ucum_syntax::grammar::{Codes, Fault, FaultKind, MAX_LENGTH};
use ucum_syntax::lenient::{fold, is_space, is_superscript, trim, trim_start};
use ucum_syntax::number::{Decimal, Magnitude, Rational};
use ucum_syntax::scan::{Scan, is_digit};

const STAR: Slip = Slip(
    Ambiguous,
    "`*` multiplies, but in UCUM it raises ten to a power",
    "write `10^5` for a power of ten, or multiply the numbers",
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

pub enum Failure {
    Number(Mistake),
    /// The unit at this place was refused. The reader has the reason.
    Unit(Range<usize>),
}

impl From<Mistake> for Failure {
    fn from(mistake: Mistake) -> Self {
        Self::Number(mistake)
    }
}

pub struct Reader<'a> {
    /// Without the space after it.
    pub text: &'a str,
    pub lenient: &'a Lenient<'a>,
    /// Each unit is read here, so the last one stays.
    pub unit: &'a mut Unit,
    pub parts: &'a mut [Part<'a>; MAX_PARTS],
    count: usize,
    /// Whether the number is in `dBm`, and the unit is `dB[W]`.
    in_dbm: bool,
    /// Why the last unit that was refused is none.
    refusal: Fault,
}

impl<'a> Reader<'a> {
    #[inline(always)]
    fn new(
        text: &'a str,
        lenient: &'a Lenient<'a>,
        unit: &'a mut Unit,
        parts: &'a mut [Part<'a>; MAX_PARTS],
    ) -> Self {
        let refusal = FaultKind::Empty.at(0..0);
        Self { text, lenient, unit, parts, count: 1, in_dbm: false, refusal }
    }

    fn first_number(&mut self) -> Result<(), Failure> {
        if self.text.len() > MAX_LENGTH {
            self.refusal = FaultKind::TooLong.at(0..self.text.len());
            return Err(Failure::Unit(0..self.text.len()));
        }
        self.text = self.text.before(trim(self.text).end);
        let signed = trim_start(self.text);
        let unsigned = signed.skip_one(|c| matches!(fold(c), '+' | '-')).unwrap_or(signed);
        self.parts[0].number = numerals::read(self.text, self.text.len() - unsigned.len())?;
        Ok(())
    }

    /// What follows the number of a part.
    pub fn rest(&self, index: usize) -> Range<usize> {
        self.text.len() - self.text.after(self.parts[index].number.end).skip(is_space).len()
            ..self.text.len()
    }

    #[cold]
    #[inline(never)]
    fn refuse(&self, failure: Failure) -> Result<Numbers, Error> {
        let is_limit = matches!(failure, Failure::Unit(_)) && self.refusal.kind.is_limit();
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
    pub fn whole(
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
}
