//! A column's settings, and its conversion between cells and held numbers. None of it is generic.

use super::digits::shortest;
use super::header::Header;
use super::notation::{Digits, Notation};
use crate::convert::plan::Plan;
use crate::convert::rounding::Round;
use crate::convert::{Exact, Route};
use crate::dynamic::fit::Misfit;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::interval::{Interval, read::ends};
use crate::number::primitive::{Arithmetic, Range, Raw, Wide};
use crate::text::read::amounts::{AmountReader, trimmed};
use crate::text::read::apart::GivenIn;
use crate::typed::measured::Layout;
use alloc::borrow::Cow;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Display;
use core::ops::RangeBounds;
use ucum_exact::conversion::Affine;
use ucum_exact::display::printer;
use ucum_exact::number::{Decimal, Magnitude, Width};
use ucum_exact::table::Symbol;
use ucum_syntax::grammar::MAX_LENGTH;
use ucum_syntax::lenient::trim;
use ucum_syntax::report::quoted;
use ucum_syntax::unit::Mapping;

#[derive(Clone)]
pub struct Column {
    pub header: Header,
    pub layout: &'static Layout,
    /// From the header's unit to the held one.
    pub route: Route,
    /// The same as a shortcut, for an `f64` in a column with no mistake.
    quick: Option<Plan>,
    pub notation: Notation,
    /// The most decimal places that are written.
    pub places: Option<u8>,
    /// What a cell says where it has no value.
    pub missing: Vec<String>,
    /// The values of those that are numbers.
    missing_numbers: Vec<f64>,
    /// The held numbers that are valid. It is an error if they could not be put in this column's unit.
    pub valid: Option<Result<Interval<Raw>, Error>>,
    /// The held number for absolute zero, if the cells are readings of a temperature.
    coldest: Option<f64>,
    /// A mistake in what the column was told. A builder cannot report it, so every use does.
    mistake: Option<Error>,
}

impl Column {
    pub fn new(header: Header, layout: &'static Layout) -> Result<Self, Error> {
        let route = match &header.unit {
            GivenIn::Unit(unit) => {
                layout.route_from(unit).map_err(|misfit| layout.explain(misfit, unit))?
            }
            GivenIn::Decibels(affine) => Route::Straight(*affine),
        };
        let (notation, missing, missing_numbers) = (Notation::PLAIN, Vec::new(), Vec::new());
        let mut column = Self {
            coldest: absolute_zero(&header, layout),
            header,
            layout,
            route,
            quick: None,
            notation,
            places: None,
            missing,
            missing_numbers,
            valid: None,
            mistake: None,
        };
        column.settle();
        Ok(column)
    }

    /// Works out what follows from its settings, which may come in any order.
    pub fn settle(&mut self) {
        let (mut numbers, mut mistake) = (Vec::new(), self.notation.check().err());
        for marker in &self.missing {
            match self.notation.marker_value(marker) {
                Ok(value) => numbers.extend(value),
                Err(error) => mistake = mistake.or(Some(error)),
            }
        }
        self.missing_numbers = numbers;
        self.mistake = mistake.or_else(|| self.valid.clone()?.err());
        let is_usual =
            matches!(self.layout.range, Range::Floats(Width::F64)) && self.mistake.is_none();
        self.quick = self.route.affine().filter(|_| is_usual).and_then(Plan::of);
    }

    pub fn check(&self) -> Result<(), Error> {
        self.mistake.clone().map_or(Ok(()), Err)
    }

    pub fn unit(&self) -> Option<&Unit> {
        self.header.unit()
    }

    /// The reader for a cell with several numbers.
    pub fn reader(&self) -> AmountReader<'_> {
        AmountReader::in_unit(self.layout, &self.header.unit)
    }

    /// The held number for an everyday cell that is valid and not missing. [`amount`](Self::amount) takes any other.
    #[inline]
    pub fn quickly(&self, cell: &str) -> Option<Raw> {
        let affine = self.quick.as_ref().filter(|_| cell.len() <= MAX_LENGTH)?;
        let number = Decimal::parse_with(cell, self.notation.point)?;
        let held = Raw::Float(affine.nearest_to_image(&number)?, Width::F64);
        (!self.is_missing(&number) && self.is_valid(held)).then_some(held)
    }

    /// The held number for a cell with one amount, unless it is missing.
    pub fn amount(&self, cell: &str) -> Result<Option<Raw>, Error> {
        let Some(plain) = self.plain(cell)? else { return Ok(None) };
        let number = Decimal::parse(&plain).ok_or_else(|| self.not_a_number(cell))?;
        self.held(&Exact::Decimal(number)).map(Some)
    }

    /// A cell with its numbers as Rust writes them, unless it is missing.
    pub fn plain<'a>(&self, cell: &'a str) -> Result<Option<Cow<'a, str>>, Error> {
        self.check()?;
        Error::check_length(cell)?;
        let text = trimmed(cell);
        if text.is_empty() || self.missing.iter().any(|marker| marker == text) {
            return Ok(None);
        }
        // A cell may repeat the column's unit, unless that could be the end of its number.
        let unit = Some(self.header.spelled.as_str())
            .filter(|unit| !unit.starts_with(|c: char| c.is_ascii_digit() || ".,-+(".contains(c)));
        let number = unit
            .and_then(|unit| text.strip_suffix(unit))
            .map(trimmed)
            .filter(|number| !number.is_empty());
        let plain =
            self.notation.plain(number.unwrap_or(text)).ok_or_else(|| self.not_a_number(cell))?;
        let is_missing = !self.missing_numbers.is_empty()
            && Decimal::parse(&plain).is_some_and(|number| self.is_missing(&number));
        Ok((!is_missing).then_some(plain))
    }

    /// The same for a cell that may have several numbers. None may be a marker, since `<-9999` is neither a gap nor a bound.
    pub fn plain_numbers<'a>(&self, cell: &'a str) -> Result<Option<Cow<'a, str>>, Error> {
        let Some(plain) = self.plain(cell)? else { return Ok(None) };
        let mut rest: &str = &plain;
        while let Some(first) = rest.chars().next() {
            rest = match Decimal::scan(rest) {
                Some((number, _)) if self.is_missing(&number) => {
                    let words = &[
                        "one of the numbers is a marker for gaps",
                        "if the whole cell is one, give its text to `missing`",
                    ];
                    return Err(Error::fixed(ErrorKind::Ambiguous, words));
                }
                // Straight after a number, these are the signs of a range.
                Some((_, length)) => rest[length..]
                    .strip_prefix('-')
                    .unwrap_or(rest[length..].trim_start_matches('.')),
                None => &rest[first.len_utf8()..],
            };
        }
        Ok(Some(plain))
    }

    #[inline]
    pub fn is_missing(&self, number: &Decimal<'_>) -> bool {
        let is_marker = |value: f64| self.missing_numbers.contains(&value);
        !self.missing_numbers.is_empty()
            && number.times(&Magnitude::ONE, Width::F64).is_some_and(is_marker)
    }

    /// The held number for a bare one in the column's unit, unless it is missing. NaN is.
    pub fn of_number(&self, number: Raw) -> Result<Option<Raw>, Error> {
        match number {
            Raw::Float(value, _) if value.is_nan() => Ok(None),
            // A file's `f32` holds a marker such as -9999.9 only to its own width.
            Raw::Float(value, Width::F32)
                if self.missing_numbers.iter().any(|&marker| marker as f32 == value as f32) =>
            {
                Ok(None)
            }
            Raw::Float(value, _) if self.missing_numbers.contains(&value) => Ok(None),
            Raw::Integer(Wide { negative, magnitude })
                if self
                    .missing_numbers
                    .contains(&(magnitude as f64 * if negative { -1.0 } else { 1.0 })) =>
            {
                Ok(None)
            }
            Raw::Float(value, Width::F64) if value.is_finite() => {
                self.held(&Exact::Decimal(Decimal::of_f64(value))).map(Some)
            }
            _ => self.held(&Exact::of(number)?).map(Some),
        }
    }

    fn held(&self, number: &Exact<'_>) -> Result<Raw, Error> {
        let held =
            self.layout.round_one(number, &self.route).map_err(|misfit| self.misfit(misfit))?;
        self.check_valid(held).map(|()| held)
    }

    #[inline]
    fn is_valid(&self, held: Raw) -> bool {
        match &self.valid {
            Some(Ok(valid)) => RangeBounds::contains(valid, &held),
            _ => !self.coldest.is_some_and(|coldest| f64::from_raw(held) < coldest),
        }
    }

    pub fn check_valid(&self, held: Raw) -> Result<(), Error> {
        match &self.valid {
            _ if self.is_valid(held) => Ok(()),
            Some(Ok(valid)) => Err(self.invalid(valid)),
            _ => Err(Error::fixed(
                ErrorKind::Domain,
                &[
                    "this temperature is below absolute zero",
                    "if it marks a gap, tell the column by `missing`; to take it as it is, give the column `valid`",
                ],
            )),
        }
    }

    fn digits(&self, held: Raw) -> Result<Digits, Error> {
        Ok(shortest(held, &self.route, self.layout)?.rounded(self.places, Round::Nearest))
    }

    /// The cell for a held number.
    pub fn text(&self, held: Raw) -> Result<String, Error> {
        Ok(self.notation.write(self.digits(held)?))
    }

    /// The bare number in the column's unit for a held one.
    pub fn number(&self, held: Raw) -> Result<f64, Error> {
        self.check_valid(held)?;
        self.digits(held)?.with_decimal(|number| {
            if self.is_missing(&number) {
                return Err(taken_for_missing());
            } else if self.places.is_some() {
                self.held(&Exact::Decimal(number)).map_err(once_rounded)?;
            }
            number.times(&Magnitude::ONE, Width::F64).ok_or(Error::out_of_range(Width::F64))
        })
    }

    /// The cell for an interval of held numbers. Its ends are rounded outward, so that it stays true.
    pub fn interval_text(&self, held: &Interval<Raw>, places: Option<u8>) -> Result<String, Error> {
        let turns = self.unit().is_some_and(|unit| self.layout.runs_against(unit));
        let Interval { start, end } =
            held.try_map(turns, |&end| shortest(end, &self.route, self.layout))?;
        let text = |end: Digits, outward: Round| {
            let mode = if held.lone().is_some() { Round::Nearest } else { outward };
            self.notation.write(end.rounded(places, mode))
        };
        let texts = Interval {
            start: start.map(|end| text(end, Round::Floor)),
            end: end.map(|end| text(end, Round::Ceil)),
        };
        Ok(printer(|f| texts.write_with(f, &|end, f| f.write_str(end))).to_string())
    }

    #[cold]
    fn misfit(&self, misfit: Misfit) -> Error {
        self.layout.explain(misfit, self.unit().unwrap_or(&Unit::empty()))
    }

    #[cold]
    fn not_a_number(&self, cell: &str) -> Error {
        let message = alloc::format!("the cell {} is not a number", quoted(cell));
        let has_several = self.notation.plain(trimmed(cell)).is_some_and(|plain| {
            let reader = self.reader();
            matches!(ends(&plain, &reader), Ok(Some(_)))
                || matches!(reader.spread(&plain), Ok(Some(_)))
        });
        let advice = match has_several {
            true => {
                "a bound or a range needs a column of `Interval`, and a deviation one of `Uncertain`"
            }
            false => self.notation.advice(),
        };
        Error::new(ErrorKind::Syntax, &message, &advice)
    }

    #[cold]
    fn invalid(&self, valid: &Interval<Raw>) -> Error {
        let shown = self
            .interval_text(valid, None)
            .map(|ends| alloc::format!(", {ends} {}", self.header.spelled));
        let message =
            alloc::format!("this is outside the valid values{}", shown.unwrap_or_default());
        Error::new(ErrorKind::Domain, &message, &"if it marks a gap, tell the column by `missing`")
    }

    /// Names the column in an error, and any `place` in it.
    #[cold]
    pub fn blame(&self, error: Error, place: &dyn Display) -> Error {
        let Header { name, spelled, .. } = &self.header;
        error.in_context(&format_args!(
            "{place}in the column {}",
            quoted(if name.is_empty() { spelled } else { name })
        ))
    }

    /// The same, for an error in a cell.
    #[cold]
    pub fn blame_cell(&self, error: Error, cell: &str) -> Error {
        let is_about_cell = self.mistake.is_none();
        self.blame(if is_about_cell { error.at(cell, trim(cell)) } else { error }, &"")
    }
}

fn absolute_zero(header: &Header, layout: &Layout) -> Option<f64> {
    let unit = header
        .unit()
        .filter(|unit| unit.bases().is(const { Symbol::bare("K").atom.exponents() }))?;
    let held = if layout.dimension.is_some() { &layout.mapping } else { &unit.meaning.mapping };
    let width = if let Range::Floats(width) = layout.range { width } else { Width::F64 };
    let is_reading = layout.marks.origin == Some("") || held.has_offset();
    Affine::between(&Mapping::COHERENT, held, &Magnitude::ONE)?
        .apply(&Decimal::ZERO, width)
        .filter(|_| is_reading)
}

pub fn taken_for_missing() -> Error {
    Error::fixed(
        ErrorKind::Ambiguous,
        &["the value would be read back as missing", "mark gaps with something that is no value"],
    )
}

/// An error in reading back a cell that lost digits.
pub fn once_rounded(error: Error) -> Error {
    error.in_context(&"rounded to its `decimals`")
}
