//! Chooses among the readings of a unit's words, by what the caller knows.

use super::context::{Context, has_lost_case};
use super::emit::{Products, emit};
use super::readings::{Reading, Readings};
use super::structure::{INLINE_ITEMS, Item, ItemKind, Items, split};
use super::{Knowledge, is_word, trim};
use crate::dimension::Exponents;
use crate::fault::MAX_ITEMS;
use crate::grammar::{Codes, Fault, FaultKind, MAX_LENGTH, read_any, read_in_place};
use crate::list::with_slice;
use crate::readings::{Convention, Family, Rank};
use crate::scan::Scan;
use crate::suspect::{PUBLISHED_SLIPS, is_warned_of};
use crate::table::{Symbol, base};
use crate::unit::{Mapping, Meaning, Operator, Part, Signs, Term, Terms};
use crate::usage::bulk;

/// The most words, over all the combinations of readings, that are tried against a dimension.
const MAX_TRIALS: usize = 1_024;

/// Reads a unit. With a wanted dimension that no reading has, it reads as if none were wanted.
pub fn read(text: &str, knowledge: &Knowledge<'_>) -> Result<(Terms, Meaning), Fault> {
    let (mut terms, mut meaning) = (Terms::new(), Meaning::one());
    read_into(text, knowledge, &mut terms, &mut meaning).map(|()| (terms, meaning))
}

/// Like [`read`], but it overwrites the caller's unit, since firmware has no stack for copies of one.
pub fn read_into(
    text: &str,
    knowledge: &Knowledge<'_>,
    terms: &mut Terms,
    meaning: &mut Meaning,
) -> Result<(), Fault> {
    if text.len() > MAX_LENGTH {
        return Err(FaultKind::TooLong.at(0..text.len()));
    } else if trim(text).is_empty() {
        return Err(FaultKind::Empty.at(0..0));
    }
    let read =
        with_chooser(text, knowledge, terms, meaning, &mut |chooser, found| chooser.read(found));
    // A writer who spells out `femtotonne` does mean UCUM's `ft`, so that is not suspect.
    meaning.may_be_suspect = false;
    read
}

/// One of the two readings of a product after a division, for advice.
pub fn read_product(text: &str, products: Products) -> Option<Terms> {
    let (mut terms, mut meaning) = (Terms::new(), Meaning::one());
    let read = &mut |chooser: &mut Chooser<'_>, found: Result<(), Fault>| {
        found.and_then(|()| chooser.plainly(products))
    };
    with_chooser(text, &Knowledge::NONE, &mut terms, &mut meaning, read).ok()?;
    Some(terms)
}

/// The readings of the word that a text was refused for, if it was for one word.
pub fn readings_at(text: &str, knowledge: &Knowledge<'_>, fault: &Fault) -> Readings {
    if !matches!(fault.kind, FaultKind::Unknown | FaultKind::Ambiguous | FaultKind::NotAUnit) {
        return Readings::NONE;
    }
    let (text, mut items) = (text.before(trim(text).end), Items::default());
    // The word comes before any fault of the structure.
    let _ = split(text, knowledge, &mut items);
    let index = items.iter().position(|item| item.span() == fault.span);
    index.map_or(Readings::NONE, |index| {
        Context::new(text, &items, knowledge.conventions).readings(index)
    })
}

/// A job also gets any fault that occurred while the items and their readings were found.
type Job<'a> = &'a mut dyn FnMut(&mut Chooser<'_>, Result<(), Fault>) -> Result<(), Fault>;

fn with_chooser(
    text: &str,
    knowledge: &Knowledge<'_>,
    terms: &mut Terms,
    meaning: &mut Meaning,
    job: Job<'_>,
) -> Result<(), Fault> {
    let text = text.before(trim(text).end);
    let mut items = Items::with_room(Item::OPEN);
    let mut found = split(text, knowledge, &mut items);
    let context = Context::new(text, &items, knowledge.conventions);
    with_slice::<_, _, INLINE_ITEMS>(Readings::NONE, items.len(), |readings| {
        for (index, item) in items.iter().enumerate() {
            readings[index] = context.readings(index);
            // An unknown word is the first thing to put right.
            if matches!(item.kind, ItemKind::Word(_)) && readings[index].best() == Rank::Absent {
                found = Err(FaultKind::Unknown.at(item.span()));
                break;
            }
        }
        job(&mut Chooser { text, knowledge, items: &items, readings, terms, meaning }, found)
    })
}

/// The items of a unit with their readings, and the place where a choice of those is written.
struct Chooser<'a> {
    text: &'a str,
    knowledge: &'a Knowledge<'a>,
    items: &'a [Item],
    readings: &'a [Readings],
    terms: &'a mut Terms,
    meaning: &'a mut Meaning,
}

/// For each item, which of its readings is taken.
type Picks = [u8; MAX_ITEMS];

impl Chooser<'_> {
    fn read(&mut self, found: Result<(), Fault>) -> Result<(), Fault> {
        let plain = self.beside_strict(&found);
        if plain.is_ok() && self.knowledge.wanted.is_none() {
            return self.check_initials();
        }
        let has = |wanted: &Exponents| plain.is_ok() && self.meaning.dimension == *wanted;
        let Some(wanted) = self.knowledge.wanted.filter(|wanted| found.is_ok() && !has(wanted))
        else {
            return plain;
        };
        // The trials have overwritten the terms, so if they fail, the plain reading is written again.
        self.by_dimension(wanted)
            .map_or_else(|| plain.and_then(|()| self.beside_strict(&found)), Ok)
    }

    /// `T.U.` is an abbreviation that the table lacks, and no product.
    fn check_initials(&self) -> Result<(), Fault> {
        let is_initial = |item: &Item| {
            matches!(self.text.after(item.span().start).as_bytes(), [b'A'..=b'Z', b'.', ..])
                && item.span().len() == 1
        };
        for (index, pair) in self.items.windows(2).enumerate() {
            let ends =
                self.items.get(index + 2).is_none_or(|next| next.join.operator == Operator::Over);
            if ends && pair.iter().all(is_initial) {
                let advice = &"capitals with full stops are an abbreviation; for a product, leave out the last stop";
                return Err(
                    FaultKind::Unclear(advice).at(pair[0].span().start..pair[1].span().end + 1)
                );
            }
        }
        Ok(())
    }

    fn picked(&self, picks: &Picks, index: usize) -> Option<Reading> {
        self.readings[index].all().get(usize::from(picks[index])).copied()
    }

    fn build(&mut self, picks: &Picks, products: Products) -> Result<(), Fault> {
        self.terms.clear();
        self.meaning.clear();
        let readings: &[Readings] = self.readings;
        let reading = |index: usize| readings[index].all().get(usize::from(picks[index])).copied();
        emit(self.text, self.items, &reading, products, self.knowledge, self.terms)?;
        self.meaning.multiply_all(self.terms).map_err(|kind| kind.at(0..self.text.len()))
    }

    /// Gives each word its reading of the highest rank. A tie is an error.
    fn plainly(&mut self, products: Products) -> Result<(), Fault> {
        let mut picks: Picks = [0; MAX_ITEMS];
        for (index, item) in self.items.iter().enumerate() {
            picks[index] = strongest(&self.readings[index], self.meaning)
                .map_err(|kind| kind.at(item.span()))?;
        }
        self.build(&picks, products)
    }

    /// The plain reading. But a valid code keeps its own terms, and only a warning or an alias gives it another meaning.
    fn beside_strict(&mut self, structure: &Result<(), Fault>) -> Result<(), Fault> {
        let span = trim(self.text);
        let code = self.text.part(span.clone());
        let lenient = structure.clone().and_then(|()| self.plainly(Products::Refuse));
        let is_refused = lenient.as_ref().is_err_and(|fault| fault.kind.is_ambiguity())
            && !PUBLISHED_SLIPS.contains(&code);
        if is_refused || self.items.iter().any(|item| matches!(item.kind, ItemKind::Alias(_))) {
            return lenient;
        }
        let Some((is_same, is_linear)) = compare_with_strict(code, self.meaning) else {
            return lenient;
        };
        let (agrees, differs) =
            (lenient.is_ok() && is_same, lenient.is_ok() && !is_same && is_linear);
        // The warning for a lone word comes from the readings that have just been weighed.
        if differs
            && (self.knowledge.conventions.has_custom()
                || self.knowledge.vocabulary.is_some()
                || is_word(code))
        {
            return lenient;
        }
        let fits = read_in_place(code, Codes::STRICT, self.terms, self.meaning).is_ok();
        if !fits || (!agrees && is_warned_of(self.terms.iter())) {
            return lenient.and_then(|()| self.plainly(Products::Refuse));
        }
        let advice = &"in UCUM each `.` multiplies, so write a space if it only ends an abbreviation, and else parentheses";
        if differs { Err(FaultKind::Unclear(advice).at(span)) } else { Ok(()) }
    }

    /// The weakest of a word's readings that a wanted dimension may choose.
    fn weakest(&self, readings: &Readings) -> Rank {
        let is_clinical = self.knowledge.conventions.has(Convention::Clinical);
        // `NM3` is no cubic nautical mile, and in the clinic `u` is no dalton, whatever is wanted.
        let is_final = |reading: &Reading| {
            reading
                .rule()
                .is_some_and(|rule| reading.code().is_empty() || rule.rank == Rank::Absent)
        };
        match readings.best() {
            Rank::Assumed if is_clinical => Rank::Assumed,
            best @ (Rank::Assumed | Rank::Plain)
                if readings.strongest().all().iter().any(is_final) =>
            {
                best
            }
            // If a word is in common use with the letter case that it has, other cases of it are not tried.
            Rank::Plain if readings.has(Rank::OtherCase) => Rank::Secondary,
            _ => Rank::Unused,
        }
    }

    /// Tries every combination of readings. Of those with the wanted dimension, the ones that
    /// depart least from the strongest readings must agree, and must be in use or regular.
    fn by_dimension(&mut self, wanted: &Exponents) -> Option<()> {
        // For each item, one bit for each reading that may be taken.
        let (mut open, mut picks): ([u8; MAX_ITEMS], Picks) = ([1; MAX_ITEMS], [0; MAX_ITEMS]);
        let (mut work, mut combinations, mut ways): (usize, usize, &[Products]) =
            (0, 1, &[Products::Refuse]);
        for (index, item) in self.items.iter().enumerate() {
            if let ItemKind::Word(_) = item.kind {
                let readings = &self.readings[index];
                let weakest = self.weakest(readings);
                open[index] = 0;
                for (bit, reading) in readings.all().iter().enumerate() {
                    open[index] |=
                        u8::from(reading.rank <= weakest && !reading.code().is_empty()) << bit;
                }
            }
            picks[index] = open[index].trailing_zeros() as u8;
            combinations = combinations.saturating_mul(open[index].count_ones() as usize);
            // A fractional exponent is slow to work out, so it counts as many words towards the limit on trials.
            work += if item.own.denominator() * item.outer.denominator() == 1 { 1 } else { 32 };
            if item.join.after_division {
                ways = &[Products::Divide, Products::Multiply];
            }
        }
        if combinations > MAX_TRIALS / (work * ways.len()) {
            return None;
        }

        let (mut least, mut best): (usize, Option<(Picks, Products, Mapping)>) = (usize::MAX, None);
        for _ in 0..combinations {
            let (cost, is_in_use) = self.departure(&picks);
            for &products in ways {
                if cost > least || self.fit(&picks, products, wanted).is_none() {
                    continue;
                }
                let mapping = self.meaning.mapping;
                if cost < least {
                    (least, best) = (cost, Some((picks, products, mapping)));
                }
                if !is_in_use || matches!(&best, Some((.., known)) if !known.is_close_to(&mapping))
                {
                    best = None;
                }
            }
            advance(&mut picks, &open);
        }
        let (picks, products, _) = best.as_ref()?;
        self.fit(picks, *products, wanted)
    }

    /// How far some readings are from the strongest, and whether each is in use or regular.
    fn departure(&self, picks: &Picks) -> (usize, bool) {
        let (mut cost, mut is_in_use) = (0, true);
        for index in 0..self.items.len() {
            if let Some(reading) = self.picked(picks, index) {
                cost += reading.rank.min(Rank::Secondary) as usize;
                is_in_use &= match reading.rank {
                    Rank::Unused => reading.is_regular(),
                    _ => !reading.is_bulk() || self.suits_bulk(index, picks),
                };
            }
        }
        (cost, is_in_use)
    }

    /// Checks a bulk symbol again, beside the readings that were chosen. In `ML/H`, the first check took `H` for the
    /// henry and not the hour.
    fn suits_bulk(&self, index: usize, picks: &Picks) -> bool {
        let part = |at: usize| {
            self.items[at].as_neighbour(match self.items[at].kind {
                ItemKind::Alias(symbol) => symbol.map(|own| (own, 1)),
                _ => self.picked(picks, at).and_then(|own| own.symbol()),
            })
        };
        !has_lost_case(self.text, self.items)
            && bulk::suits(&mut (0..self.items.len()).map(part), index)
    }

    /// Builds a reading, if it has the wanted dimension or lacks only radians for it.
    fn fit(&mut self, picks: &Picks, products: Products, wanted: &Exponents) -> Option<()> {
        self.build(picks, products).ok()?;
        if self.meaning.dimension == *wanted {
            Some(())
        } else {
            supply_radians(self.terms, self.meaning, wanted)
        }
    }
}

/// Moves on to the next combination, as an odometer does.
fn advance(picks: &mut Picks, open: &[u8; MAX_ITEMS]) {
    for (pick, &open) in picks.iter_mut().zip(open) {
        let later = open & 0xfe << *pick;
        *pick = if later == 0 { open } else { later }.trailing_zeros() as u8;
        if later != 0 {
            return;
        }
    }
}

/// For a valid code, whether it means just this, and whether it is linear.
fn compare_with_strict(code: &str, lenient: &Meaning) -> Option<(bool, bool)> {
    let mut strict = Meaning::one();
    read_any(code, Codes::STRICT, Some(&mut strict), &mut |_| Ok(())).ok()?;
    Some((strict.is_same_unit(lenient), strict.mapping.special.is_none()))
}

/// The place of a word's strongest reading, or why it has no single one.
fn strongest(readings: &Readings, scratch: &mut Meaning) -> Result<u8, FaultKind> {
    let (all, best) = (readings.all(), readings.best());
    let Some(place) = all.iter().position(|reading| reading.rank == best) else { return Ok(0) };
    let is_rival = |other: &Reading| other.rank == best && !other.agrees_with(&all[place], scratch);
    match best {
        Rank::OtherCase if !readings.has(Rank::Unused) => Err(FaultKind::Unknown),
        Rank::Secondary if readings.is_no_unit() => Err(FaultKind::NotAUnit),
        _ if best > Rank::Plain || all[place + 1..].iter().any(is_rival) => {
            Err(FaultKind::Ambiguous)
        }
        _ if all[place].code().is_empty() => Err(FaultKind::NotAUnit),
        _ => Ok(place as u8),
    }
}

/// Divides a unit by radians, if that gives it the wanted dimension.
///
/// SI leaves the radian out of a torque, a moment of inertia and their kin, which all have a mass
/// times an area in them. It is never supplied to an energy, a power or a frequency, nor above the
/// line, where cycles could be meant.
fn supply_radians(terms: &mut Terms, meaning: &mut Meaning, wanted: &Exponents) -> Option<()> {
    let (missing, mass) = (meaning.dimension.excess(wanted, base::ANGLE), wanted.fixed(base::MASS));
    let is_rotational = mass != 0 && Some(wanted.fixed(base::LENGTH)) == mass.checked_add(mass);
    let lacks_radians = missing.numerator() > 0 && wanted.fixed(base::ANGLE).numerator() < 0;
    if !(is_rotational && lacks_radians && meaning.dimension.agrees_outside(wanted, &[base::ANGLE]))
    {
        return None;
    }
    let mut signs = Signs::default();
    for term in terms.iter() {
        if let (above, Part::Symbol(Symbol { atom, .. })) =
            (signs.power(&term).numerator() > 0, term.part)
            && (Family::Frequency.has(atom) || (above && Family::EnergyOrPower.has(atom)))
        {
            return None;
        }
    }
    let radians = Term::power(Operator::Over, const { Symbol::bare("rad") }, missing);
    terms.push(radians).and_then(|()| meaning.multiply(&radians, -missing)).ok()
}
