//! Writes the terms of a unit whose words have each been given one reading.

use super::readings::Reading;
use super::structure::{Item, Kind};
use super::table::{AnyPrefix, Company, Standing};
use super::{Knowledge, Own, is_space};
use crate::buffer::Buffer;
use crate::dimension::BaseId;
use crate::grammar::{Code, Codes, Fault, FaultKind, read};
use crate::number::Exponent;
use crate::table::{Kind as AtomKind, Symbol};
use crate::unit::{Meaning, Operator, Part, Term, Terms, exponent_text};
use crate::warning::names_a_turn;
use core::fmt::Write;

/// What to make of a product after a division, as in `mg/kg day`.
#[derive(Clone, Copy, PartialEq)]
pub enum Products {
    Refuse,
    Multiply,
    Divide,
}

impl Reading {
    /// Its terms, in a list of their own.
    pub fn terms(&self) -> Result<Terms, FaultKind> {
        self.terms_of(self.code())
    }

    fn terms_of(&self, code: &str) -> Result<Terms, FaultKind> {
        let mut terms = Terms::new();
        if let Some((symbol, exponent)) = self.symbol().filter(|_| code == self.code()) {
            return terms
                .push(Term::power(Operator::None, symbol, Exponent::whole(exponent)))
                .map(|()| terms);
        }
        let base = |quoted: &str| {
            BaseId::all_built_in()
                .find(|base| base.symbol() == quoted.trim_matches('"'))
                .ok_or(FaultKind::Unknown)
        };
        let mut prefix = self.prefix;
        let keep = |term: Term<'_>| push_prefixed(&mut terms, prefix.take(), term);
        read(code, Codes::Extended(&base), &mut <Meaning>::one(), keep)
            .map_err(|fault| fault.kind)?;
        Ok(terms)
    }
}

/// Adds the first term of a unit. A prefix that UCUM cannot attach to it is written as a factor.
fn push_prefixed(
    terms: &mut Terms,
    prefix: Option<AnyPrefix>,
    mut term: Term<'_>,
) -> Result<(), FaultKind> {
    match (prefix, &mut term.part) {
        (None, _) => {}
        (Some(prefix), Part::Symbol(symbol))
            if prefix.ucum().is_some() && symbol.prefix.is_none() && symbol.atom.is_metric() =>
        {
            symbol.prefix = prefix.ucum();
        }
        (Some(prefix), _) => {
            let factor = &prefix.prefix().factor();
            match factor.decades() {
                Some(tens) => {
                    terms.push(Term::power(Operator::None, Symbol::TEN, Exponent::whole(tens)))
                }
                None => terms.push_number(Operator::None, 1 << factor.two),
            }?;
            term.operator = Operator::Times;
        }
    }
    terms.push(term)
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
    let is_unit = |index: usize| {
        items[index].is_word() && !reading(index).is_some_and(|reading| reading.is_annotation())
    };
    let is_compound = (0..items.len()).filter(|&index| is_unit(index)).nth(1).is_some();
    for (index, item) in items.iter().enumerate() {
        let (written, reading) = (&text[item.span()], reading(index));
        let is_label = reading.is_some_and(|reading| reading.is_annotation()) && item.join.spaced;
        let operator = match (item.join.after_division, products) {
            (after_division, _)
                if is_label
                    && (after_division
                        || reading.is_some_and(|label| {
                            label.row().is_none_or(|row| row.company != Company::Any)
                        })) =>
            {
                Operator::None
            }
            (true, Products::Refuse) if !matches!(item.kind, Kind::Annotation) => {
                let before = items[index - 1].span().end;
                return Err(FaultKind::AmbiguousProduct.at(before..item.span().start));
            }
            (true, Products::Divide) => Operator::Over,
            _ => item.join.operator,
        };
        let mut writer = Writer { terms, item, operator };
        let result = match (item.kind, reading) {
            (Kind::Open, _) => writer.terms.push_plain(operator, Part::Open, ""),
            (Kind::Close, _) => writer.terms.push_plain(operator, Part::Close, ""),
            (Kind::Annotation, _) => writer.annotation(written),
            (Kind::Number(number), _) => {
                let mut own = Terms::new();
                number.terms(written, &mut own).and_then(|()| writer.raised(&own, None, false))
            }
            (Kind::Word(_), Some(reading)) => writer.word(written, reading, is_compound),
            _ => writer.own(written, knowledge),
        };
        result.map_err(|kind| kind.at(item.span()))?;
    }
    Ok(())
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
            || self.terms.iter().last().is_none_or(|last| last.part == Part::Open);
        if is_alone && names_a_turn(written) {
            return self.push(Term::power(
                Operator::None,
                const { Symbol::bare("circ") },
                self.item.outer,
            ));
        }
        let mut text = Code::new();
        written
            .chars()
            .try_for_each(|c| text.write_char(if is_space(c) { '_' } else { c }))
            .map_err(|_| FaultKind::TooLong)?;
        self.push(Term::new(Operator::None, Part::Annotation, text.as_str()))
    }

    fn word(
        &mut self,
        written: &str,
        reading: Reading,
        is_compound: bool,
    ) -> Result<(), FaultKind> {
        if reading.source.is_none() {
            let label =
                Buffer::<64>::format(format_args!("{{{written}{}}}", exponent_text(self.item.own)));
            return self.push(Term::new(
                Operator::None,
                Part::Annotation,
                label.ok_or(FaultKind::TooLong)?.as_str(),
            ));
        }
        // A degree in a compound unit is a difference.
        let is_compound =
            is_compound || self.item.join.below || self.item.own != 1 || self.item.outer != 1;
        let terms = reading.terms_of(match (is_compound, reading.code()) {
            (true, "Cel") => "K",
            (true, "[degF]") => "[degR]",
            (true, "[degRe]") => "5.K/4",
            (_, code) => code,
        })?;
        let symbols = || {
            terms.iter().filter_map(|term| {
                if let Part::Symbol(symbol) = term.part { Some(symbol) } else { None }
            })
        };
        if is_compound && symbols().any(|symbol| matches!(symbol.atom.kind(), AtomKind::Special(_)))
        {
            return Err(FaultKind::SpecialAlgebra);
        }
        // `5 mol %` and `5 mg/L ppm` qualify the unit, or say it twice.
        let is_number = |symbol: Symbol| symbol.atom.atom().class == "dimless";
        if self.item.join.spaced
            && self.item.own == 1
            && symbols().next().is_some()
            && symbols().all(is_number)
            && terms.iter().all(|term| term.part != Part::Base)
        {
            return Err(FaultKind::Doubtful(
                &"write `.` if this multiplies the unit, or else leave it out",
            ));
        }
        // People are shown the word in place of a bare factor, if the word means that anywhere.
        let has_factor = terms.count() > 1
            && (symbols().any(|symbol| symbol == Symbol::TEN)
                || terms.iter().any(|term| term.part == Part::Number && term.data != b"1"));
        let stands_alone = reading.standing == Standing::Plain
            && reading.row().is_none_or(|row| row.company == Company::Any && row.note.is_empty());
        self.raised(&terms, (has_factor && stands_alone).then_some(written), reading.raises_last)
    }

    fn own(&mut self, written: &str, knowledge: &Knowledge<'_>) -> Result<(), FaultKind> {
        let (prefix, own) =
            knowledge.vocabulary.and_then(|own| own.word(written)).ok_or(FaultKind::Unknown)?;
        let mut terms = Terms::new();
        match own {
            Own::Base(base) => push_prefixed(
                &mut terms,
                prefix,
                Term::of_base(Operator::None, &base, Exponent::ONE),
            )?,
            Own::Unit(unit) => {
                let mut prefix = prefix;
                unit.iter().try_for_each(|term| push_prefixed(&mut terms, prefix.take(), term))?;
            }
        }
        self.raised(&terms, (terms.count() > 1).then_some(written), false)
    }

    /// Adds a power of some terms, which UCUM can only spell symbol by symbol.
    fn raised(
        &mut self,
        terms: &Terms,
        name: Option<&str>,
        raises_last: bool,
    ) -> Result<(), FaultKind> {
        let times = |a: Exponent, b: Exponent| a.checked_mul(b).ok_or(FaultKind::ExponentTooLarge);
        let (outer, whole) = (self.item.outer, times(self.item.own, self.item.outer)?);
        let grouped = self.operator == Operator::Over && terms.count() > 1;
        if let Some(name) = name {
            self.push(Term { exponent: whole, ..Term::new(Operator::None, Part::Name, name) })?;
        }
        if grouped {
            self.mark(Part::Open)?;
        }
        for (index, term) in terms.iter().enumerate() {
            let power = if raises_last && index + 1 < terms.count() { outer } else { whole };
            match term.part {
                Part::Symbol(_) => {
                    self.push(Term { exponent: times(term.exponent, power)?, data: &[], ..term })
                }
                Part::Base => self.push(Term { exponent: times(term.exponent, power)?, ..term }),
                Part::Number if power != 1 && term.data != b"1" => self.repeated(term, power),
                _ => self.push(term),
            }?;
        }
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
