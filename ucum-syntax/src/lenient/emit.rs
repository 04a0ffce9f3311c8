//! Writes the terms of a unit whose words have each been given one reading.

use super::body::Body;
use super::readings::Reading;
use super::structure::{Item, ItemKind};
use super::{Knowledge, Own, OwnUnit};
use crate::buffer::Buffer;
use crate::grammar::{Fault, FaultKind};
use crate::number::Exponent;
use crate::readings::{AnyPrefix, Family, Rank};
use crate::scan::Scan;
use crate::suspect::names_a_turn;
use crate::table::{AtomKind, Symbol};
use crate::unit::{Operator, Part, Term, Terms, exponent_text};

/// The size of a degree of a scale with an offset. In a compound unit, a degree is such a difference.
fn degree(prefix: Option<AnyPrefix>, scale: &str) -> Option<Body<'static>> {
    const DEGREES: [(&str, &str); 3] = [("Cel", "K"), ("[degF]", "[degR]"), ("[degRe]", "5.K/4")];
    DEGREES.iter().find(|known| known.0 == scale).map(|known| Body::Code(prefix, known.1))
}

/// What to make of a product after a division, as in `mg/kg day`.
#[derive(Clone, Copy, PartialEq)]
pub enum Products {
    Refuse,
    Multiply,
    Divide,
}

/// Writes `items`. `reading` gives the reading of the word at an index.
pub fn emit(
    text: &str,
    items: &[Item],
    reading: &dyn Fn(usize) -> Option<Reading>,
    products: Products,
    knowledge: &Knowledge<'_>,
    terms: &mut Terms,
) -> Result<(), Fault> {
    let mut units: usize = 0;
    for (index, item) in items.iter().enumerate() {
        units +=
            usize::from(item.is_word() && !reading(index).is_some_and(|own| own.is_annotation()));
    }
    for (index, item) in items.iter().enumerate() {
        let (written, reading) = (text.part(item.span()), reading(index));
        let is_label = item.join.spaced && reading.is_some_and(|reading| reading.is_annotation());
        // A label from a row that applies anywhere, such as `cells`, is a factor of its own.
        let attaches = |label: Reading| {
            item.join.after_division
                || label.rule().is_none_or(|rule| !rule.neighbour_tests.is_empty())
        };
        let operator = match (item.join.after_division, products) {
            _ if is_label && reading.is_some_and(attaches) => Operator::None,
            (true, Products::Refuse) if !matches!(item.kind, ItemKind::Annotation) => {
                let before = items[index - 1].span().end;
                return Err(FaultKind::AmbiguousProduct.at(before..item.span().start));
            }
            (true, Products::Divide) => Operator::Over,
            _ => item.join.operator,
        };
        let is_number =
            |reading: Reading| reading.symbol().is_some_and(|own| Family::Number.has(own.0.atom));
        if item.is_word() && item.own == 0 && !reading.is_some_and(is_number) {
            let advice = &"a 0 after a unit is an exponent, which makes the unit 1; if it is a subscript, write that unit's own code";
            return Err(FaultKind::Unclear(advice).at(item.span()));
        }
        let mut writer = Writer { terms, item, operator };
        let result = match (&item.kind, reading) {
            (ItemKind::Open, _) => writer.mark(Part::Open),
            (ItemKind::Close, _) => writer.mark(Part::Close),
            (ItemKind::Annotation, _) if written.starts_with('{') => writer.annotation(written),
            (ItemKind::Annotation, _) => writer.label("as_", written),
            (ItemKind::Number(number), _) => writer.unit(&Body::Number(*number, written), None),
            (ItemKind::Word(_), Some(Reading { source: None, .. })) => writer.label("", written),
            (ItemKind::Word(_), Some(reading)) => {
                match knowledge.redefined(written, reading.prefix.is_some(), reading.source) {
                    Some(own) => writer.unit(&Body::Own(reading.prefix, own), Some(written)),
                    None => writer.word(written, reading, units > 1),
                }
            }
            _ => match knowledge.vocabulary.and_then(|own| own.word(written)) {
                Some((_, Own::Alias(unit))) => writer.alias(unit, units > 1),
                Some((prefix, own)) => writer.unit(&Body::Own(prefix, own), Some(written)),
                None => Err(FaultKind::Unknown),
            },
        };
        result.map_err(|kind| kind.at(item.span()))?;
    }
    Ok(())
}

/// What there is among the terms of a [`Body`].
#[derive(Default)]
struct Survey {
    count: usize,
    has_special: bool,
    /// A number other than 1, or a power of ten.
    has_factor: bool,
    /// A symbol that is a plain number, such as `%`.
    has_number: bool,
    /// Any other symbol, or a base.
    has_unit: bool,
}

impl Survey {
    fn of(body: &Body<'_>) -> Result<Self, FaultKind> {
        let mut survey = Self::default();
        body.each_term(&mut |term| {
            survey.count += 1;
            match term.part {
                Part::Symbol(symbol) => {
                    survey.has_special |= matches!(symbol.atom.kind(), AtomKind::Special(_));
                    survey.has_factor |= symbol == Symbol::TEN;
                    survey.has_number |= Family::Number.has(symbol.atom);
                    survey.has_unit |= !Family::Number.has(symbol.atom);
                }
                Part::Number => survey.has_factor |= term.data != b"1",
                Part::Base => survey.has_unit = true,
                _ => {}
            }
            Ok(())
        })?;
        Ok(survey)
    }
}

/// Adds the terms of one item.
struct Writer<'a> {
    terms: &'a mut Terms,
    item: &'a Item,
    operator: Operator,
}

impl Writer<'_> {
    fn push(&mut self, term: Term<'_>) -> Result<(), FaultKind> {
        let is_annotation = |term: &Term<'_>| term.part == Part::Annotation;
        let operator = match core::mem::replace(&mut self.operator, Operator::None) {
            // An annotation cannot follow another without an operator.
            Operator::None
                if term.operator == Operator::None
                    && is_annotation(&term)
                    && self.terms.ends_in_annotation() =>
            {
                Operator::Times
            }
            Operator::None => term.operator,
            operator => operator,
        };
        self.terms.push(Term { operator, ..term })
    }

    fn mark(&mut self, part: Part) -> Result<(), FaultKind> {
        self.push(Term::new(Operator::None, part, ""))
    }

    fn annotation(&mut self, written: &str) -> Result<(), FaultKind> {
        let is_alone = self.operator != Operator::None
            || matches!(self.terms.last_part(), None | Some(Part::Open));
        if is_alone && names_a_turn(written.as_bytes()) {
            return self.push(Term::power(
                Operator::None,
                const { Symbol::bare("circ") },
                self.item.outer,
            ));
        }
        self.mark(Part::Annotation)?;
        // Anything but printable ASCII is some kind of space.
        let mut rest = written;
        while let Some(c) = rest.first() {
            self.terms.extend_last(&[if c.is_ascii_graphic() { c as u8 } else { b'_' }])?;
            rest = rest.after(c.len_utf8());
        }
        Ok(())
    }

    fn label(&mut self, start: &str, written: &str) -> Result<(), FaultKind> {
        let exponent = exponent_text(self.item.own);
        let label = Buffer::<64>::format(format_args!("{{{start}{written}{exponent}}}"));
        self.push(Term::new(
            Operator::None,
            Part::Annotation,
            label.ok_or(FaultKind::TooLong)?.as_str(),
        ))
    }

    fn is_compound(&self, has_others: bool) -> bool {
        has_others || self.item.join.below || self.item.own != 1 || self.item.outer != 1
    }

    fn alias(&mut self, unit: OwnUnit<'_>, has_others: bool) -> Result<(), FaultKind> {
        let is_compound = self.is_compound(has_others);
        let body = (unit.lone_symbol().filter(|_| is_compound))
            .and_then(|symbol| degree(symbol.prefix.map(Into::into), symbol.atom.code()))
            .unwrap_or(Body::Own(None, Own::Alias(unit)));
        match Survey::of(&body)? {
            Survey { has_special: true, .. } if is_compound => Err(FaultKind::SpecialAlgebra),
            Survey { count, .. } => self.raised(&body, count, None, false),
        }
    }

    fn word(&mut self, written: &str, reading: Reading, has_others: bool) -> Result<(), FaultKind> {
        let is_compound = self.is_compound(has_others);
        let body = degree(reading.prefix, reading.code()).filter(|_| is_compound);
        let body = body.unwrap_or_else(|| reading.body());
        let Survey { count, has_special, has_factor, has_number, has_unit } = Survey::of(&body)?;
        if is_compound && has_special {
            return Err(FaultKind::SpecialAlgebra);
        }
        // `5 mol %` and `5 mg/L ppm` qualify the unit, or say it twice.
        if self.item.join.spaced && self.item.own == 1 && has_number && !has_unit {
            return Err(FaultKind::Unclear(
                &"write `.` if this multiplies the unit, or else leave it out",
            ));
        }
        // People are shown the word in place of a bare factor, if the word means that anywhere.
        let stands_alone = reading.rank == Rank::Plain
            && reading.rule().is_none_or(|rule| rule.neighbour_tests.is_empty() && !rule.has_note);
        self.raised(
            &body,
            count,
            (has_factor && stands_alone).then_some(written),
            reading.raises_last,
        )?;
        let is_difference = !is_compound && reading.rule().is_some_and(|rule| rule.is_difference);
        if is_difference { self.terms.push(Term::DIFFERENCE) } else { Ok(()) }
    }

    fn unit(&mut self, body: &Body<'_>, name: Option<&str>) -> Result<(), FaultKind> {
        self.raised(body, Survey::of(body)?.count, name, false)
    }

    /// Adds a power of so many terms, which UCUM can only spell symbol by symbol. One term needs no name.
    fn raised(
        &mut self,
        body: &Body<'_>,
        count: usize,
        name: Option<&str>,
        raises_last: bool,
    ) -> Result<(), FaultKind> {
        let times = |a: Exponent, b: Exponent| a.checked_mul(b).ok_or(FaultKind::ExponentTooLarge);
        let (outer, whole) = (self.item.outer, times(self.item.own, self.item.outer)?);
        let (grouped, name) =
            (self.operator == Operator::Over && count > 1, name.filter(|_| count > 1));
        if let Some(name) = name {
            self.push(Term { exponent: whole, ..Term::new(Operator::None, Part::Name, name) })?;
        }
        if grouped {
            self.mark(Part::Open)?;
        }
        let mut left = count;
        body.each_term(&mut |mut term| {
            left -= 1;
            let power = if raises_last && left > 0 { outer } else { whole };
            match term.part {
                Part::Symbol(_) => (term.exponent, term.data) = (times(term.exponent, power)?, &[]),
                Part::Base | Part::Name => term.exponent = times(term.exponent, power)?,
                Part::Number if power != 1 && term.data != b"1" => {
                    return self.repeated(term, power);
                }
                _ => {}
            }
            self.push(term)
        })?;
        if grouped {
            self.mark(Part::Close)?;
        }
        if name.is_some() { self.mark(Part::EndName) } else { Ok(()) }
    }

    /// A number takes no exponent, so it is repeated.
    fn repeated(&mut self, number: Term<'_>, power: Exponent) -> Result<(), FaultKind> {
        let count = power.to_integer().ok_or(FaultKind::ExponentTooLarge)?;
        self.push(Term::new(number.operator, Part::Open, ""))?;
        self.push(Term::new(Operator::None, Part::Number, "1"))?;
        for _ in 0..count.abs() {
            self.push(Term {
                operator: if count > 0 { Operator::Times } else { Operator::Over },
                ..number
            })?;
            if self.terms.count() > crate::grammar::MAX_LENGTH / 2 {
                return Err(FaultKind::TooLong);
            }
        }
        self.mark(Part::Close)
    }
}
