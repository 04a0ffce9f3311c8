//! Judges a word by the words around it.

use super::lookup::{Matches, longest};
use super::readings::{Alone, Place, Reading, Readings};
use super::structure::{Item, Kind};
use super::table::{AnyPrefix, Company, Conventions, Family, Standing, Usage};
use crate::scan::{Scan, is_digit};
use crate::table::{Kind as AtomKind, Symbol, base};
use crate::unit::Operator;
use core::cell::Cell;

/// The chemical elements whose symbols also spell a unit, in two bytes each.
const ELEMENTS: &[[u8; 2]] = b"H B C N F MgP S K V MnGaPtTlPmGdTmEsFmU W FlCmTs".as_chunks().0;

/// No real unit of a bulk amount has more other parts, and each of them takes time to judge.
const MAX_NEIGHBOURS: usize = 12;

/// One item of a unit, among the others.
#[derive(Clone, Copy)]
pub struct Among<'a> {
    pub text: &'a str,
    pub items: &'a [Item],
    pub index: usize,
    pub conventions: Conventions,
    /// How many of the first items are known not to be customary units. It spares each word a search from the start.
    pub not_customary: &'a Cell<usize>,
}

/// Whether a power of a symbol has these exponents of the fixed bases.
fn has_dimension((symbol, exponent): (Symbol, i32), wanted: &[i8; base::COUNT]) -> bool {
    let own = symbol.atom.exponents();
    (0..base::COUNT).all(|at| i32::from(own[at]) * exponent == wanted[at].into())
}

fn is_power_of(found: (Symbol, i32), position: usize, power: i8) -> bool {
    let mut wanted = [0; base::COUNT];
    wanted[position] = power;
    has_dimension(found, &wanted)
}

impl Among<'_> {
    fn item(&self) -> &Item {
        &self.items[self.index]
    }

    /// Everything that the word may mean here, given its entries in the table.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn readings(&self, matches: &Matches) -> Readings {
        let (item, mut all) = (self.item(), Readings::NONE);
        // An exponent on `Nm` belongs to the metre, or to both.
        for &reading in
            Readings::of(self.text.part(item.span()), matches, self, self.conventions).all()
        {
            let runs_together =
                || reading.code().has_character('.') && !reading.code().starts(is_digit);
            if item.own == 1 || reading.raises_last || reading.rule().is_none() || !runs_together()
            {
                all.add(reading);
                continue;
            }
            let standing = reading.standing.max(Standing::Secondary);
            all.add(Reading { standing, raises_last: true, ..reading });
            all.add(Reading { standing, ..reading });
        }
        if all.best() <= Standing::Secondary && self.may_be_label() {
            all.add(Reading {
                prefix: None,
                source: None,
                standing: all.best().min(Standing::Plain),
                raises_last: false,
            });
        }
        all
    }

    /// `kg N` is nitrogen, and `% C` carbon, or else a product.
    fn may_be_label(&self) -> bool {
        let (item, word) = (self.item(), self.text.part(self.item().span()));
        let is_plain = item.own.denominator() == 1
            && item.own.numerator() > 0
            && word.all(|c| c.is_ascii() && c != ' ');
        if !is_plain || item.join.below || item.join.after_division {
            return false;
        }
        let Some(before) = self.before() else { return false };
        let is_portion = is_power_of(before, base::MASS, 1)
            || is_power_of(before, base::AMOUNT, 1)
            || is_power_of(before, base::LENGTH, 3);
        let is_element = || match *word.as_bytes() {
            [first] => ELEMENTS.contains(&[first, b' ']),
            [first, second] => ELEMENTS.contains(&[first, second]),
            _ => false,
        };
        Family::Fraction.has(before.0.atom) || (is_portion && is_element())
    }

    fn is_cubed(&self) -> bool {
        self.item()
            .own
            .checked_mul(self.item().outer)
            .is_some_and(|power| power == 3 || power == -3)
    }

    /// What an item most plainly means by itself.
    fn alone(&self, index: usize) -> Readings {
        match self.items.get(index) {
            Some(item @ Item { kind: Kind::Spelled(_) | Kind::Word(_), .. }) => {
                let is_first = index == 0 && item.join.operator == Operator::None;
                let matches = longest(self.text.after(item.span().start), is_first);
                Readings::of(self.text.part(item.span()), &matches, &Alone, self.conventions)
                    .strongest()
            }
            _ => Readings::NONE,
        }
    }

    /// The symbol that an item most plainly is, with the size of its exponent.
    fn symbol(&self, index: usize) -> Option<(Symbol, i32)> {
        let (symbol, exponent) = self.alone(index).all().iter().find_map(Reading::symbol)?;
        let item = &self.items[index];
        Some((symbol, exponent * item.own.checked_mul(item.outer)?.to_integer()?.abs().min(9)))
    }

    /// The symbol just before it, if only a space is between them and it is above the line.
    fn before(&self) -> Option<(Symbol, i32)> {
        let index = self.index.checked_sub(1).filter(|_| self.item().join.spaced)?;
        self.symbol(index).filter(|_| !self.items[index].divides())
    }

    fn follows_customary(&self) -> bool {
        let is_customary = |found: (Symbol, i32)| Family::Customary.has(found.0.atom);
        while self.not_customary.get() < self.index
            && !self.symbol(self.not_customary.get()).is_some_and(is_customary)
        {
            self.not_customary.update(|count| count + 1);
        }
        self.not_customary.get() < self.index
    }

    /// The first word that divides it, if it is above the line and has no exponent.
    fn divisor(&self) -> Option<usize> {
        let next = (self.index + 1..self.items.len()).find(|&index| self.items[index].is_word())?;
        let is_explicit = self.items[next].join.below || self.items[next].join.spaced;
        (!self.item().divides()
            && self.item().own == 1
            && self.items[next].divides()
            && is_explicit)
            .then_some(next)
    }

    /// The codes of an item's prefix and atom, and the size of its exponent. They are empty if it is no symbol.
    fn codes(&self, index: Option<usize>) -> (&'static [u8], &'static [u8], i32) {
        match index.and_then(|index| self.symbol(index)) {
            Some((symbol, exponent)) => {
                (symbol.prefix_code().as_bytes(), symbol.atom.code().as_bytes(), exponent)
            }
            None => (b"", b"", 0),
        }
    }
}

impl Place for Among<'_> {
    fn has(&self, company: Company) -> bool {
        let item = self.item();
        match company {
            // The lookup has seen to these.
            Company::Any | Company::Whole | Company::Unraised => true,
            Company::Raised => {
                item.own.numerator().abs() > 1 || (item.own == 1 && item.outer.numerator() > 1)
            }
            Company::Cubed => self.is_cubed(),
            Company::Flow => {
                self.is_cubed()
                    && matches!(self.codes(Some(self.index + 1)).1, b"min" | b"h" | b"d")
                    && self.items[self.index + 1].divides()
            }
            Company::BeforeAmount => {
                let is_amount = |found: (Symbol, i32)| {
                    found.1 == 1
                        && (Family::Customary.has(found.0.atom)
                            || matches!(found.0.atom.code(), "l" | "L"))
                };
                self.index == 0
                    && item.own == 1
                    && self.items.get(1).is_some_and(|next| next.join.spaced && !next.divides())
                    && self.symbol(1).is_some_and(is_amount)
            }
            Company::AmongCustomary => {
                (item.divides() || item.join.after_division) && self.follows_customary()
            }
            Company::AfterSpace => item.join.spaced && item.own == 1,
            Company::Inverted => item.own.numerator() < 0,
            Company::Above => !item.divides(),
            Company::Below => item.join.below && item.own == 1,
            Company::Divided => self
                .items
                .get(self.index + 1)
                .is_some_and(|next| next.join.operator == Operator::Over),
            Company::PerVolume => matches!(
                self.codes(self.divisor()),
                (_, b"l" | b"L", 1) | (b"c" | b"m" | b"u", b"m", 3)
            ),
            Company::PerLitre => matches!(self.codes(self.divisor()), (b"", b"l" | b"L", 1)),
            Company::PerMinute => matches!(self.codes(self.divisor()), (b"", b"s" | b"min", 1)),
            Company::BesideCentimetre => {
                matches!(self.codes(Some(self.index + 1)), (b"c", b"m", _))
            }
            Company::AfterAngle => {
                item.own == 1
                    && self.before().is_some_and(|before| is_power_of(before, base::ANGLE, 1))
            }
            Company::AfterPressure => {
                let pressure = const { Symbol::bare("Pa").atom.exponents() };
                item.own == 1 && self.before().is_some_and(|before| has_dimension(before, pressure))
            }
        }
    }

    fn suits_bulk(&self) -> bool {
        let Some((symbol, _)) = self.symbol(self.index) else { return true };
        let is_part = |item: &&Item| !matches!(item.kind, Kind::Open | Kind::Close);
        if self.items.iter().filter(is_part).nth(MAX_NEIGHBOURS + 1).is_some() {
            return false;
        }
        let mut others = Neighbours::of(symbol, self.item().divides());
        for (index, item) in self.items.iter().enumerate() {
            let neighbour = match item.kind {
                Kind::Open | Kind::Close => continue,
                _ if index == self.index => continue,
                Kind::Own => Neighbour::Other,
                _ => match self.symbol(index) {
                    Some((symbol, exponent)) => Neighbour::Symbol(symbol, exponent),
                    None if self.alone(index).all().iter().all(Reading::is_annotation) => {
                        Neighbour::Count
                    }
                    None => Neighbour::Other,
                },
            };
            if !others.allow(neighbour) {
                return false;
            }
        }
        others.are_enough()
    }
}

/// Another part of the unit.
pub enum Neighbour {
    /// With the size of its exponent.
    Symbol(Symbol, i32),
    /// A number, or an annotation.
    Count,
    Other,
}

/// Judges whether a symbol for bulk amounts, such as `Mg` or `ML`, is plausible beside the other parts of a
/// unit. It is not beside anything that a dose or a laboratory result has.
pub struct Neighbours {
    bulk: Symbol,
    is_divisor: bool,
    count: usize,
}

impl Neighbours {
    pub fn of(bulk: Symbol, is_divisor: bool) -> Self {
        Self { bulk, is_divisor, count: 0 }
    }

    /// Whether it is plausible beside one more.
    pub fn allow(&mut self, other: Neighbour) -> bool {
        self.count += 1;
        match other {
            _ if self.count > MAX_NEIGHBOURS => false,
            Neighbour::Symbol(symbol, exponent) => !self.is_small(symbol, exponent),
            Neighbour::Count => false,
            Neighbour::Other => true,
        }
    }

    /// Nobody counts for each bulk amount and nothing else.
    pub fn are_enough(&self) -> bool {
        self.count > 0 || !self.is_divisor
    }

    fn is_small(&self, symbol: Symbol, exponent: i32) -> bool {
        // Two such symbols in one unit, as in `Pg/ML`, have more likely both lost their case.
        if Usage::of(symbol.atom).bulk.has(symbol.prefix.map(AnyPrefix::from)) {
            return true;
        }
        let is_volume = is_power_of((self.bulk, 1), base::LENGTH, 3);
        match (symbol.prefix_factor().five, symbol.atom.code().as_bytes()) {
            (..0, _) | (0, b"l" | b"L" | b"g" | b"U" | b"eq" | b"osm" | b"%" | b"10*" | b"10^") => {
                true
            }
            (0, b"min" | b"h" | b"wk") => !self.is_divisor,
            (0, b"d") => !is_volume,
            (0, b"s") => is_volume,
            (0, b"mol") | (3, b"g") if self.is_divisor => symbol.prefix.is_none(),
            (0, b"m") => exponent == 2 && self.bulk.atom.code() != "m",
            (3, b"g") => true,
            _ => matches!(symbol.atom.kind(), AtomKind::Arbitrary(_)),
        }
    }
}
