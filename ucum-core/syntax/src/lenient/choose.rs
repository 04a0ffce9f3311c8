//! Chooses among the readings of a unit's words, by what the caller knows.

use super::company::Among;
use super::emit::{Products, emit};
use super::readings::{Reading, Readings};
use super::structure::{Items, Kind, MAX_ITEMS, split};
use super::table::{Convention, Standing};
use super::{Knowledge, Refusal, is_word, trim};
use crate::dimension::Exponents;
use crate::grammar::{self, Codes, Fault, FaultKind, MAX_LENGTH};
use crate::list::List;
use crate::number::Exponent;
use crate::table::{Symbol, base};
use crate::unit::{Meaning, Operator, Part, Signs, Term, Terms};
use crate::warning::{PUBLISHED_SLIPS, warnings};

/// The most words, over all the combinations of readings, that are tried against a dimension.
const MAX_TRIALS: usize = 1_024;

type Read = (Terms, Meaning);
type Choices = List<Readings, { if cfg!(feature = "alloc") { 6 } else { MAX_ITEMS } }>;

/// Reads a unit. With a wanted dimension that no reading has, it reads as if none were wanted.
pub fn read(text: &str, knowledge: &Knowledge<'_>) -> Result<Read, Refusal> {
    let span = trim(text);
    if text.len() > MAX_LENGTH {
        return Err(FaultKind::TooLong.at(0..text.len()).into());
    } else if span.is_empty() {
        return Err(FaultKind::Empty.at(0..0).into());
    }
    let mut words = Words::new(&text[..span.end], knowledge);
    let (is_split, plain) = match words.split(span.start) {
        Ok(()) => (true, words.plainly(Products::Refuse)),
        Err(refusal) => (false, Err(refusal)),
    };
    let informed = knowledge.conventions.has_custom() || knowledge.vocabulary.is_some();
    let plain = beside_strict(text, span, plain, informed);
    match knowledge.wanted {
        Some(wanted)
            if is_split && !plain.as_ref().is_ok_and(|read| read.1.dimension == *wanted) =>
        {
            words.by_dimension(wanted).map_or(plain, Ok)
        }
        _ => plain,
    }
}

/// One of the two readings of a product after a division, for advice.
pub fn read_product(text: &str, divides: bool) -> Option<Terms> {
    let (span, products) =
        (trim(text), if divides { Products::Divide } else { Products::Multiply });
    let mut words = Words::new(&text[..span.end], &Knowledge::NONE);
    words.split(span.start).ok()?;
    words.plainly(products).ok().map(|read| read.0)
}

/// A valid code keeps its own terms, and it never gets another meaning without a warning.
#[cfg_attr(target_os = "none", inline(never))]
fn beside_strict(
    text: &str,
    span: core::ops::Range<usize>,
    lenient: Result<Read, Refusal>,
    informed: bool,
) -> Result<Read, Refusal> {
    let (mut terms, mut meaning) = (Terms::new(), Meaning::one());
    let is_ambiguous = lenient.as_ref().is_err_and(|refusal| refusal.fault.kind.is_ambiguity());
    if (is_ambiguous && !PUBLISHED_SLIPS.contains(&&text[span.clone()]))
        || grammar::read(&text[span.clone()], Codes::STRICT, &mut meaning, |term| terms.push(term))
            .is_err()
    {
        return lenient;
    }
    match lenient {
        Ok((_, read)) if read.mapping == meaning.mapping && read.dimension == meaning.dimension => {
            Ok((terms, meaning))
        }
        // The warning for a lone word comes from the readings that have just been weighed.
        Ok(_)
            if (informed || is_word(&text[span.clone()])) && meaning.mapping.special.is_none() =>
        {
            lenient
        }
        _ if warnings(terms.iter()).next().is_some() => lenient,
        Ok(_) if meaning.mapping.special.is_none() => {
            let advice = &"in UCUM each `.` multiplies, so write a space if it only ends an abbreviation, and else parentheses";
            Err(FaultKind::Doubtful(advice).at(span).into())
        }
        _ => Ok((terms, meaning)),
    }
}

/// The items of a unit, and the readings of each.
struct Words<'a> {
    text: &'a str,
    knowledge: &'a Knowledge<'a>,
    items: Items,
    choices: Choices,
}

impl<'a> Words<'a> {
    fn new(text: &'a str, knowledge: &'a Knowledge<'a>) -> Self {
        Self { text, knowledge, items: List::Empty, choices: List::Empty }
    }

    /// Finds the items from `start` on, and their readings.
    fn split(&mut self, start: usize) -> Result<(), Refusal> {
        let Self { text, knowledge, .. } = *self;
        let structure = split(text, start, knowledge, &mut self.items);
        for index in 0..self.items.len() {
            let readings =
                Among { text, items: &self.items, index, conventions: knowledge.conventions }
                    .readings();
            // An unknown word is the first thing to put right.
            if matches!(self.items[index].kind, Kind::Word(_))
                && readings.best() == Standing::Absent
            {
                return Err(Refusal {
                    fault: FaultKind::Unknown.at(self.items[index].span()),
                    readings,
                });
            }
            self.choices.push(readings).map_err(|kind| kind.at(0..text.len()))?;
        }
        structure.map_err(Refusal::from)
    }

    fn build(
        &self,
        reading: &dyn Fn(usize) -> Option<Reading>,
        products: Products,
    ) -> Result<Read, Fault> {
        let (mut terms, mut meaning) = (Terms::new(), Meaning::one());
        emit(self.text, &self.items, reading, products, self.knowledge, &mut terms)?;
        meaning.multiply_all(&terms).map_err(|kind| kind.at(0..self.text.len()))?;
        Ok((terms, meaning))
    }

    /// Reads each word in its strongest way, which must be its only one.
    #[cfg_attr(target_os = "none", inline(never))]
    fn plainly(&self, products: Products) -> Result<Read, Refusal> {
        for (item, readings) in self.items.iter().zip(self.choices.iter()) {
            if let Some(kind) = doubt(readings) {
                return Err(Refusal { fault: kind.at(item.span()), readings: *readings });
            }
        }
        Ok(self.build(&|index| self.choices[index].strongest().next(), products)?)
    }

    /// The weakest of a word's readings that a wanted dimension may choose.
    fn weakest(&self, readings: &Readings) -> Standing {
        let is_clinical = self.knowledge.conventions.has(Convention::Clinical);
        // `NM3` is no cubic nautical mile, and in the clinic `u` is no dalton, whatever is wanted.
        let is_final = |reading: Reading| {
            reading.row().is_some_and(|row| row.code.is_empty() || row.standing == Standing::Absent)
        };
        match readings.best() {
            Standing::Assumed if is_clinical => Standing::Assumed,
            best @ (Standing::Assumed | Standing::Plain) if readings.strongest().any(is_final) => {
                best
            }
            // A word that is in use as it stands has not lost its letter case.
            Standing::Plain
                if readings.iter().any(|reading| reading.standing == Standing::OtherCase) =>
            {
                Standing::Secondary
            }
            _ => Standing::Unused,
        }
    }

    /// Tries every combination of readings. Of those with the wanted dimension, the ones that
    /// depart least from the strongest readings must agree, and must be in use or regular.
    #[cfg_attr(target_os = "none", inline(never))]
    fn by_dimension(&self, wanted: &Exponents) -> Option<Read> {
        let options = |index: usize| {
            let weakest = self.weakest(&self.choices[index]);
            self.choices[index]
                .iter()
                .filter(move |reading| reading.standing <= weakest && !reading.code().is_empty())
        };
        let count = |index: usize| {
            if self.choices[index].iter().next().is_none() { 1 } else { options(index).count() }
        };
        let has_product = self.items.iter().any(|item| item.join.after_division);
        let ways = if has_product {
            &[Products::Divide, Products::Multiply][..]
        } else {
            &[Products::Refuse]
        };
        // A root takes as long to work out as many words do.
        let work = self.items.iter().map(|item| {
            if item.own.denominator() * item.outer.denominator() == 1 { 1 } else { 32 }
        });
        let most = MAX_TRIALS / (work.sum::<usize>() * ways.len());
        let combinations = (0..self.items.len()).try_fold(1, |total: usize, index| {
            Some(total * count(index)).filter(|&total| total <= most)
        })?;

        let mut best: Option<(usize, Option<Read>)> = None;
        for (combination, &products) in
            (0..combinations).flat_map(|combination| ways.iter().map(move |way| (combination, way)))
        {
            let (mut chosen, mut rest) = (List::<Option<Reading>, MAX_ITEMS>::Empty, combination);
            for index in 0..self.items.len() {
                chosen.push(options(index).nth(rest % count(index))).ok()?;
                rest /= count(index);
            }
            let cost = chosen
                .iter()
                .flatten()
                .map(|reading| reading.standing.min(Standing::Secondary) as usize)
                .sum();
            if best.as_ref().is_some_and(|best| best.0 < cost) {
                continue;
            }
            let Some(read) = self
                .build(&|index| chosen[index], products)
                .ok()
                .and_then(|read| fitted(read, wanted))
            else {
                continue;
            };
            let read = Some(read).filter(|_| {
                chosen
                    .iter()
                    .flatten()
                    .all(|reading| reading.standing != Standing::Unused || reading.is_regular())
            });
            best = Some(match best {
                Some((least, known)) if least == cost => (
                    cost,
                    known
                        .filter(|known| read.is_some_and(|read| read.1.mapping == known.1.mapping)),
                ),
                _ => (cost, read),
            });
        }
        best?.1
    }
}

/// Why a word cannot be read in its strongest way, if it cannot.
#[cfg_attr(target_os = "none", inline(never))]
fn doubt(readings: &Readings) -> Option<FaultKind> {
    let mut strongest = readings.strongest();
    let first = strongest.next()?;
    let meaning = |reading: Reading| {
        let mut meaning = <Meaning>::one();
        meaning.multiply_all(&reading.terms().ok()?).ok()?;
        Some((meaning.mapping, meaning.dimension, reading.raises_last))
    };
    match first.standing {
        Standing::OtherCase
            if readings.iter().all(|reading| reading.standing != Standing::Unused) =>
        {
            Some(FaultKind::Unknown)
        }
        Standing::Assumed | Standing::Plain
            if strongest.all(|other| meaning(other) == meaning(first)) =>
        {
            first.code().is_empty().then_some(FaultKind::NotAUnit)
        }
        _ => Some(FaultKind::Ambiguous),
    }
}

/// The unit if it has the wanted dimension, perhaps after dividing it by radians.
///
/// SI leaves the radian out of a torque, a moment of inertia and their kin, which all have a mass
/// times an area in them. It is never supplied to an energy, a power or a frequency, nor above the
/// line, where cycles could be meant.
fn fitted((mut terms, mut meaning): Read, wanted: &Exponents) -> Option<Read> {
    if meaning.dimension == *wanted {
        return Some((terms, meaning));
    }
    let missing = meaning.dimension.excess(wanted, base::ANGLE);
    let mass = wanted.fixed(base::MASS);
    let is_rotational = mass != 0 && Some(wanted.fixed(base::LENGTH)) == mass.checked_add(mass);
    let mut signs = Signs::default();
    let is_otherwise = |term: Term<'_>| match (signs.power(&term) > Exponent::ZERO, term.part) {
        (above, Part::Symbol(symbol)) => {
            symbol.atom.atom().property == "frequency"
                || (above && matches!(symbol.atom.atom().property, "energy" | "power"))
        }
        _ => false,
    };
    if !(meaning.dimension.agrees_outside(wanted, &[base::ANGLE])
        && missing > Exponent::ZERO
        && is_rotational)
        || wanted.fixed(base::ANGLE) >= Exponent::ZERO
        || terms.iter().any(is_otherwise)
    {
        return None;
    }
    terms.push(Term::power(Operator::Over, const { Symbol::bare("rad") }, missing)).ok()?;
    meaning.dimension = wanted.clone();
    Some((terms, meaning))
}
