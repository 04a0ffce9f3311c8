//! The terms of a unit, as they were written.

use super::{Combined, Operator, Part, Term};
use crate::buffer::Buffer;
use crate::dimension::Form;
use crate::display::printer;
use crate::fault::{FaultKind, MAX_DEPTH, MAX_EXPONENT, MAX_LENGTH};
use crate::list::List;
use crate::number::Exponent;
use crate::symbols::{self, Place};
use crate::table::Symbol;
use core::fmt;

/// With an allocator, these hold every common code. Without one they are the limits.
const INLINE_TERMS: usize = if cfg!(feature = "alloc") { 8 } else { 64 };
const INLINE_BYTES: usize = if cfg!(feature = "alloc") { 30 } else { 192 };

/// No term takes more bytes of a code than this, beside those of its data.
const WIDEST_TERM: usize = 32;

#[derive(Clone, Default)]
pub struct Terms {
    held: List<Held, INLINE_TERMS>,
    /// The data of all the terms, one after another.
    data: List<u8, INLINE_BYTES>,
}

/// A [`Term`] in eight bytes.
#[derive(Clone, Copy)]
struct Held {
    /// The key of its part, and below that two bits for its operator.
    head: u16,
    numerator: i16,
    denominator: u16,
    /// How many bytes of data it has.
    length: u16,
}

impl Held {
    #[inline]
    fn part(self) -> Part {
        Part::of_key(self.head >> 2)
    }

    #[inline]
    fn operator(self) -> Operator {
        match self.head & 3 {
            0 => Operator::None,
            1 => Operator::Times,
            _ => Operator::Over,
        }
    }
}

/// Goes through the terms of a unit.
#[derive(Clone)]
pub struct Iter<'a> {
    held: &'a [Held],
    data: &'a [u8],
}

impl<'a> Iterator for Iter<'a> {
    type Item = Term<'a>;

    #[inline]
    fn next(&mut self) -> Option<Term<'a>> {
        let (held, data);
        (held, self.held) = self.held.split_first()?;
        (data, self.data) = self.data.split_at_checked(held.length.into())?;
        let exponent = Exponent::from_parts(held.numerator.into(), held.denominator.into());
        Some(Term { operator: held.operator(), part: held.part(), exponent, data })
    }
}

impl Terms {
    #[inline(always)] // With the others that make an empty unit, saves 0.4 kB of stack.
    pub fn new() -> Self {
        // Zeros are the quickest filling to write, and are written in place.
        let filling = Held { head: 0, numerator: 0, denominator: 0, length: 0 };
        Self { held: List::with_room(filling), data: List::Empty }
    }

    /// Adds a term. The caller keeps the order grammatical.
    #[inline]
    pub fn push(&mut self, term: Term<'_>) -> Result<(), FaultKind> {
        let Term { operator, part, exponent, data } = term;
        if exponent.numerator().abs().max(exponent.denominator()) > MAX_EXPONENT {
            return Err(FaultKind::ExponentTooLarge);
        }
        if !data.is_empty() {
            self.data.extend(data)?;
        }
        let (numerator, denominator) = (exponent.numerator() as i16, exponent.denominator() as u16);
        self.held.push(Held {
            head: part.key() << 2 | operator as u16,
            numerator,
            denominator,
            length: data.len() as u16,
        })
    }

    /// Adds to the data of the last term.
    pub fn extend_last(&mut self, data: &[u8]) -> Result<(), FaultKind> {
        self.data.extend(data)?;
        if let Some(last) = self.held.last_mut() {
            last.length += data.len() as u16;
        }
        Ok(())
    }

    pub fn clear(&mut self) {
        self.held.truncate(0);
        self.data.truncate(0);
    }

    /// Adds a term that has no exponent.
    pub fn push_plain(
        &mut self,
        operator: Operator,
        part: Part,
        text: &str,
    ) -> Result<(), FaultKind> {
        self.push(Term::new(operator, part, text))
    }

    pub fn push_number(&mut self, operator: Operator, number: u128) -> Result<(), FaultKind> {
        self.push_plain(
            operator,
            Part::Number,
            Buffer::<39>::format(number).unwrap_or_default().as_str(),
        )
    }

    /// Multiplies by a number. Parentheses keep it and a number before it from looking like one decimal.
    fn push_factor(&mut self, number: u128) -> Result<(), FaultKind> {
        match self.last_part() {
            None | Some(Part::Open | Part::Name) => self.push_number(Operator::None, number),
            Some(Part::Number) => {
                self.push_plain(Operator::Times, Part::Open, "")?;
                self.push_number(Operator::None, number)?;
                self.push_plain(Operator::None, Part::Close, "")
            }
            Some(_) => self.push_number(Operator::Times, number),
        }
    }

    #[inline]
    pub fn iter(&self) -> Iter<'_> {
        Iter { held: &self.held, data: &self.data }
    }

    #[inline]
    pub fn count(&self) -> usize {
        self.held.len()
    }

    /// Whether any term has data, as an annotation has.
    #[inline]
    pub fn has_text(&self) -> bool {
        !self.data.is_empty()
    }

    pub fn last_part(&self) -> Option<Part> {
        self.held.last().map(|last| last.part())
    }

    /// Its symbol, if it is just one with no exponent, and perhaps an annotation.
    pub fn lone_symbol(&self) -> Option<Symbol> {
        let mut terms = self.iter().filter(|term| !matches!(term.part, Part::Name | Part::EndName));
        let Term { operator: Operator::None, part: Part::Symbol(symbol), exponent, data: [] } =
            terms.next()?
        else {
            return None;
        };
        let is_label =
            |term: Term<'_>| term.part == Part::Annotation && term.operator == Operator::None;
        (exponent == 1 && terms.all(is_label)).then_some(symbol)
    }

    pub fn ends_in_annotation(&self) -> bool {
        let last = self.held.iter().rfind(|held| held.part() != Part::EndName);
        last.is_some_and(|last| last.part() == Part::Annotation)
    }

    pub fn code(&self, form: Form) -> impl fmt::Display {
        printer(move |f| self.iter().try_for_each(|term| fmt::Display::fmt(&term.code(form), f)))
    }

    /// In print symbols, for people.
    pub fn symbols(&self, place: Place) -> impl fmt::Display {
        printer(move |f| match Combined::with_names(self) {
            Ok(all) => symbols::write(f, all.entries().copied(), place),
            Err(_) => write!(f, "{}", self.code(Form::Stored)),
        })
    }

    /// Adds a multiple of a unit: numbers and powers of symbols before it, and divisors after it.
    pub fn push_multiple(
        &mut self,
        numbers: &mut dyn Iterator<Item = u128>,
        powers: &[(Symbol, i32)],
        unit: &Self,
        divisors: &mut dyn Iterator<Item = u128>,
    ) -> Result<(), FaultKind> {
        let start = self.count();
        let times =
            |terms: &Self| if terms.count() == start { Operator::None } else { Operator::Times };
        for number in numbers {
            self.push_factor(number)?;
        }
        for &(symbol, power) in powers {
            if power != 0 {
                self.push(Term::power(times(self), symbol, Exponent::whole(power)))?;
            }
        }
        // Only the first `/` of a code may stand alone.
        let is_one = unit.count() == 1 && unit.iter().all(|term| term.data == b"1");
        let mut divisor = divisors.next();
        let starts_with_slash =
            if is_one { divisor.is_some() } else { unit.held[0].operator() == Operator::Over };
        if self.count() == start && if starts_with_slash { start > 0 } else { is_one } {
            self.push_number(Operator::None, 1)?;
        }
        if !is_one {
            for (index, term) in unit.iter().enumerate() {
                let is_bare = index == 0 && term.operator == Operator::None;
                self.push(Term {
                    operator: if is_bare { times(self) } else { term.operator },
                    ..term
                })?;
            }
        }
        while let Some(number) = divisor {
            self.push_number(Operator::Over, number)?;
            divisor = divisors.next();
        }
        Ok(())
    }

    /// Refuses terms whose code the strict reader would refuse for its size.
    #[inline]
    pub fn check_limits(&self) -> Result<(), FaultKind> {
        if self.held.len() * WIDEST_TERM + self.data.len() <= MAX_LENGTH {
            return Ok(());
        }
        self.check_long()
    }

    #[cold]
    fn check_long(&self) -> Result<(), FaultKind> {
        let (mut length, mut depth): (usize, u32) = (0, 0);
        for term in self.iter() {
            depth =
                depth + u32::from(term.part == Part::Open) - u32::from(term.part == Part::Close);
            length += term.length(Form::Stored);
            if length > MAX_LENGTH {
                return Err(FaultKind::TooLong);
            } else if depth > MAX_DEPTH {
                return Err(FaultKind::TooDeep);
            }
        }
        Ok(())
    }
}
