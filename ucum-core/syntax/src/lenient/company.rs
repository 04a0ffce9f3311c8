//! Judges a word by the words around it.

use super::readings::{Alone, Place, Reading, Readings};
use super::structure::{Item, Kind};
use super::table::{Company, Conventions, Standing};
use crate::table::{Kind as AtomKind, Symbol, base};
use crate::unit::Operator;

/// The chemical elements whose symbols also spell a unit.
const ELEMENTS: &str = "H B C N F Mg P S K V Mn Ga Pt Tl Pm Gd Tm Es Fm U W Fl Cm Ts";

/// No real unit of a bulk amount has more other parts, and each of them takes time to judge.
const MAX_NEIGHBOURS: usize = 12;

/// One item of a unit, among the others.
#[derive(Clone, Copy)]
pub struct Among<'a> {
    pub text: &'a str,
    pub items: &'a [Item],
    pub index: usize,
    pub conventions: Conventions,
}

/// The exponents of the fixed bases in a power of a symbol.
fn dimension((symbol, exponent): (Symbol, i32)) -> [i32; base::COUNT] {
    symbol.atom.exponents().map(|own| own * exponent)
}

fn is_power_of(found: (Symbol, i32), position: usize, power: i32) -> bool {
    dimension(found)
        .iter()
        .enumerate()
        .all(|(at, &exponent)| exponent == if at == position { power } else { 0 })
}

fn is_customary(symbol: Symbol) -> bool {
    let atom = symbol.atom.atom();
    matches!(atom.class, "intcust" | "avoirdupois" | "us-volumes" | "brit-volumes")
        || atom.code.starts_with("[Btu")
}

impl Among<'_> {
    fn item(&self) -> &Item {
        &self.items[self.index]
    }

    /// Everything that the word may mean here.
    pub fn readings(&self) -> Readings {
        let (item, mut all) = (self.item(), Readings::default());
        let Kind::Word(matches) = &item.kind else { return all };
        // An exponent on `Nm` belongs to the metre, or to both.
        for reading in Readings::of(&self.text[item.span()], matches, self, self.conventions).iter()
        {
            let runs_together = reading.code().contains('.')
                && !reading.code().starts_with(|c: char| c.is_ascii_digit());
            if item.own == 1 || reading.raises_last || !runs_together || reading.row().is_none() {
                all.add(reading);
                continue;
            }
            let standing = reading.standing.max(Standing::Secondary);
            [true, false]
                .into_iter()
                .for_each(|raises_last| all.add(Reading { standing, raises_last, ..reading }));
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
        let (item, word) = (self.item(), &self.text[self.item().span()]);
        let Some(before) = self.before().filter(|_| !item.join.below && !item.join.after_division)
        else {
            return false;
        };
        let is_fraction = before.0.atom.atom().property == "fraction";
        let is_portion = [(base::MASS, 1), (base::AMOUNT, 1), (base::LENGTH, 3)]
            .iter()
            .any(|&(at, power)| is_power_of(before, at, power));
        let is_element = || ELEMENTS.split(' ').any(|element| element == word);
        item.own.to_integer().is_some_and(|own| own > 0)
            && word.is_ascii()
            && !word.contains(' ')
            && (is_fraction || (is_portion && is_element()))
    }

    fn is_cubed(&self) -> bool {
        self.item()
            .own
            .checked_mul(self.item().outer)
            .is_some_and(|power| power == 3 || power == -3)
    }

    /// What an item may mean by itself.
    fn alone(&self, index: usize) -> Readings {
        match self.items.get(index) {
            Some(item @ Item { kind: Kind::Word(matches), .. }) => {
                Readings::of(&self.text[item.span()], matches, &Alone, self.conventions)
            }
            _ => Readings::default(),
        }
    }

    /// The symbol that an item most plainly is, with the size of its exponent.
    fn symbol(&self, index: usize) -> Option<(Symbol, i32)> {
        let (symbol, exponent) =
            self.alone(index).strongest().find_map(|reading| reading.symbol())?;
        let item = &self.items[index];
        Some((symbol, exponent * item.own.checked_mul(item.outer)?.to_integer()?.abs().min(9)))
    }

    /// The symbol just before it, if only a space is between them and it is above the line.
    fn before(&self) -> Option<(Symbol, i32)> {
        let index = self.index.checked_sub(1).filter(|_| self.item().join.spaced)?;
        self.symbol(index).filter(|_| !self.items[index].divides())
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

    fn is_divided_by(&self, test: fn(&str, &str, i32) -> bool) -> bool {
        let found = self.divisor().and_then(|index| self.symbol(index));
        found.is_some_and(|(symbol, exponent)| {
            test(symbol.prefix_code(), symbol.atom.code(), exponent)
        })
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
                let divisor =
                    self.symbol(self.index + 1).filter(|_| self.items[self.index + 1].divides());
                self.is_cubed()
                    && divisor
                        .is_some_and(|(symbol, _)| matches!(symbol.atom.code(), "min" | "h" | "d"))
            }
            Company::BeforeAmount => {
                let is_amount = |found: (Symbol, i32)| {
                    found.1 == 1
                        && (is_customary(found.0) || matches!(found.0.atom.code(), "l" | "L"))
                };
                self.index == 0
                    && item.own == 1
                    && self.items.get(1).is_some_and(|next| next.join.spaced && !next.divides())
                    && self.symbol(1).is_some_and(is_amount)
            }
            Company::AmongCustomary => {
                (item.divides() || item.join.after_division)
                    && (0..self.index)
                        .any(|index| self.symbol(index).is_some_and(|found| is_customary(found.0)))
            }
            Company::AfterSpace => item.join.spaced && item.own == 1,
            Company::Inverted => item.own.numerator() < 0,
            Company::Above => !item.divides(),
            Company::Below => item.join.below && item.own == 1,
            Company::Divided => self
                .items
                .get(self.index + 1)
                .is_some_and(|next| next.join.operator == Operator::Over),
            Company::PerVolume => self.is_divided_by(|prefix, code, exponent| {
                matches!((prefix, code, exponent), (_, "l" | "L", 1) | ("c" | "m" | "u", "m", 3))
            }),
            Company::PerLitre => self.is_divided_by(|prefix, code, exponent| {
                matches!((prefix, code, exponent), ("", "l" | "L", 1))
            }),
            Company::PerMinute => self.is_divided_by(|prefix, code, exponent| {
                matches!((prefix, code, exponent), ("", "s" | "min", 1))
            }),
            Company::BesideCentimetre => self.symbol(self.index + 1).is_some_and(|(symbol, _)| {
                (symbol.prefix_code(), symbol.atom.code()) == ("c", "m")
            }),
            Company::AfterAngle => {
                item.own == 1
                    && self.before().is_some_and(|before| is_power_of(before, base::ANGLE, 1))
            }
            Company::AfterPressure => {
                let pressure = const { Symbol::bare("Pa") };
                item.own == 1
                    && self
                        .before()
                        .is_some_and(|before| dimension(before) == dimension((pressure, 1)))
            }
        }
    }

    fn suits_bulk(&self) -> bool {
        let Some((symbol, _)) = self.symbol(self.index) else { return true };
        let neighbour = |index: usize| match self.items[index].kind {
            Kind::Word(_) if self.symbol(index).is_some() => {
                self.symbol(index).map(|(symbol, exponent)| Neighbour::Symbol(symbol, exponent))
            }
            Kind::Word(_)
                if self.alone(index).strongest().any(|reading| !reading.is_annotation()) =>
            {
                Some(Neighbour::Other)
            }
            Kind::Word(_) | Kind::Number(_) | Kind::Annotation => Some(Neighbour::Count),
            Kind::Own => Some(Neighbour::Other),
            Kind::Open | Kind::Close => None,
        };
        let others =
            (0..self.items.len()).filter(|&index| index != self.index).filter_map(neighbour);
        suits_bulk(symbol, self.item().divides(), others)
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

/// Whether a symbol for bulk amounts, such as `Mg` or `ML`, is plausible beside the others in a
/// unit. It is not beside anything that a dose or a laboratory result has.
pub fn suits_bulk(bulk: Symbol, is_divisor: bool, others: impl Iterator<Item = Neighbour>) -> bool {
    let (is_volume, is_length) = (is_power_of((bulk, 1), base::LENGTH, 3), bulk.atom.code() == "m");
    let is_small =
        |symbol: Symbol, exponent: i32| match (symbol.prefix_factor().five, symbol.atom.code()) {
            (..0, _) | (0, "l" | "L" | "g" | "U" | "eq" | "osm" | "%" | "10*" | "10^") => true,
            (0, "min" | "h" | "wk") => !is_divisor,
            (0, "d") => !is_volume,
            (0, "s") => is_volume,
            (0, "mol") | (3, "g") if is_divisor => symbol.prefix.is_none(),
            (0, "m") => exponent == 2 && !is_length,
            (3, "g") => true,
            _ => matches!(symbol.atom.kind(), AtomKind::Arbitrary(_)),
        };
    let mut others = others.peekable();
    (others.peek().is_some() || !is_divisor)
        && others.enumerate().all(|(index, other)| match other {
            _ if index == MAX_NEIGHBOURS => false,
            Neighbour::Symbol(symbol, exponent) => !is_small(symbol, exponent),
            Neighbour::Count => false,
            Neighbour::Other => true,
        })
}
