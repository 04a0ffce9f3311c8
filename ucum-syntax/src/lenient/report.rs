//! Advice on a fault, from what the lenient reader knows.

use super::advice::{Setting, choice, near_misses};
use super::choose::{read_product, readings_at};
use super::emit::Products;
use super::{Knowledge, Readings, is_space, is_word_character, may_alias};
use crate::dimension::Form;
use crate::display::printer;
use crate::grammar::FaultKind;
use crate::number::Exponent;
use crate::readings::Rank;
use crate::report::{Report, quoted};
use crate::scan::{Scan, is_digit};
use crate::table::Case;
use crate::unit::{Combined, Part, Terms};
use core::fmt::{self, Display};

impl Report<'_> {
    /// Advises on a strict code by what the lenient reader makes of it, or of its unknown symbol.
    pub fn translation(&self, case: Case) -> impl Display {
        printer(move |f| match case {
            Case::Sensitive => self.write_translation(f),
            Case::Insensitive(_) => self.write_readings(f, &Readings::NONE, Some(case)),
        })
    }

    /// Advises on a text that the lenient reader refused with this knowledge.
    pub fn lenient_advice(&self, knowledge: &Knowledge<'_>) -> impl Display {
        printer(move |f| {
            self.write_readings(f, &readings_at(self.text, knowledge, &self.fault), None)
        })
    }

    /// The word that the lenient reader found ambiguous or did not know, which an alias would settle.
    pub fn word_to_settle(&self) -> Option<&str> {
        let is_about_word = matches!(
            self.fault.kind,
            FaultKind::Unknown | FaultKind::Ambiguous | FaultKind::NotAUnit
        );
        Some(self.found()).filter(|word| is_about_word && may_alias(word))
    }

    fn write_translation(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_slip = !matches!(
            self.fault.kind,
            FaultKind::TooLong
                | FaultKind::NeedsAlloc
                | FaultKind::SharedSymbol
                | FaultKind::AmbiguousLevel(_)
        );
        let symbol = (self.fault.kind == FaultKind::Unknown && self.found() != self.text)
            .then(|| self.found());
        let mut near = Readings::NONE;
        for text in &[is_slip.then_some(self.text), symbol] {
            let Some(text) = *text else { continue };
            match super::read(text, &Knowledge::NONE) {
                Ok((terms, _))
                    if terms.iter().any(|term| {
                        term.part == Part::Base || term.exponent.denominator() != 1
                    }) =>
                {
                    return f.write_str("UCUM has no fractional powers, money or pixels; `everyday::unit!` and `parse_lenient` read them, and a type takes `Sqrt` or the base's name");
                }
                Ok((terms, _)) => {
                    let subject = if text == self.found() && self.fault.kind == FaultKind::Unknown {
                        "this"
                    } else {
                        "the whole unit"
                    };
                    return write!(
                        f,
                        "UCUM writes {subject} as {}",
                        quoted(terms.code(Form::Shown))
                    );
                }
                Err(fault) if fault.kind.is_ambiguity() || fault.kind == FaultKind::NotAUnit => {
                    let readings = readings_at(text, &Knowledge::NONE, &fault);
                    return Report { text, fault }.write_readings(
                        f,
                        &readings,
                        Some(Case::Sensitive),
                    );
                }
                Err(fault) if text == self.found() => {
                    near = readings_at(text, &Knowledge::NONE, &fault)
                }
                Err(_) => {}
            }
        }
        self.write_readings(f, &near, Some(Case::Sensitive))
    }

    /// `strict` is the set of codes to advise in, if a strict reader will read the result.
    fn write_readings(
        &self,
        f: &mut fmt::Formatter<'_>,
        readings: &Readings,
        strict: Option<Case>,
    ) -> fmt::Result {
        let (found, case) = (self.found(), strict.unwrap_or(Case::Sensitive));
        let setting = Setting {
            strict: strict.is_some(),
            in_compound: found != self.text.skip(is_space).skip_back(is_space),
        };
        match self.fault.kind {
            FaultKind::Character if strict.is_none() => {
                f.write_str("write one number and one unit; a range or a bound is not one quantity")
            }
            FaultKind::Unknown | FaultKind::Ambiguous
                if readings.best() > Rank::Secondary && self.is_formula() =>
            {
                f.write_str("if the amount is counted as this substance, put it after `as`; if it is only a label, put it in braces")
            }
            FaultKind::Unknown => {
                match (near_misses(found, readings, setting), self.misprefixed(case)) {
                    (Some(near), Some(misprefixed)) => write!(f, "{near}; {misprefixed}"),
                    (Some(near), None) => near.fmt(f),
                    (None, _) => self.write_advice(f, case),
                }
            }
            FaultKind::Ambiguous | FaultKind::NotAUnit => choice(found, readings, setting).fmt(f),
            FaultKind::AmbiguousProduct => self.write_products(f),
            _ => self.write_advice(f, case),
        }
    }

    /// Whether the word stands where a substance would, as in `ppm CO2` and `mg/L Pb`. No unit is then a near miss.
    fn is_formula(&self) -> bool {
        let (before, after) =
            (self.text.before(self.fault.span.start), self.text.after(self.fault.span.end));
        let unit = before.skip_back(is_space);
        self.found().starts(|c| c.is_ascii_uppercase())
            && unit.len() < before.len()
            && unit.last().is_some_and(|c| is_word_character(c) || c.is_numeric())
            && (unit.has_character('/') || after.starts(is_digit))
    }

    fn write_products(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Some(divided), Some(multiplied)) = (
            &read_product(self.text, Products::Divide),
            &read_product(self.text, Products::Multiply),
        ) else {
            return self.write_advice(f, Case::Sensitive);
        };
        // The lenient reader would find `a/b.c` ambiguous again, so each reading is rewritten without that form.
        let mut product = Terms::new();
        let mut combined = Combined::default();
        let _ = combined
            .multiply(multiplied, Exponent::ONE)
            .and_then(|()| combined.lay_out(&mut product));
        let (divided, product) =
            (quoted(divided.code(Form::Shown)), quoted(product.code(Form::Shown)));
        write!(
            f,
            "write {divided} to divide by it, or {product} to multiply, as UCUM's {} does",
            quoted(multiplied.code(Form::Shown))
        )
    }
}
