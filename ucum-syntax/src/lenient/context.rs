//! Judges a word by the words around it.

use super::lookup::Matches;
use super::readings::{Alone, Reading, Readings, Surroundings, is_capitals};
use super::structure::{INLINE_ITEMS, Item, ItemKind};
use crate::dimension::Exponents;
use crate::list::List;
use crate::readings::{Conventions, Family, NeighbourTest, Rank, Units};
use crate::scan::{Scan, is_digit};
use crate::table::{Symbol, base};
use crate::unit::Operator;
use crate::usage::bulk::{self, Neighbour};
use core::cell::OnceCell;

/// The chemical elements whose symbols also spell a unit.
const ELEMENTS: &str = "H B C N F Mg P S K V Mn Ga Pt Tl Pm Gd Tm Es Fm U W Fl Cm Ts";

/// The items of a unit, which its words are judged among.
pub struct Context<'a> {
    text: &'a str,
    items: &'a [Item],
    conventions: Conventions,
    /// The likeliest symbol of each item, without its neighbours. Many units never need this.
    neighbours: OnceCell<List<Neighbour, INLINE_ITEMS>>,
}

impl<'a> Context<'a> {
    pub fn new(text: &'a str, items: &'a [Item], conventions: Conventions) -> Self {
        Self { text, items, conventions, neighbours: OnceCell::new() }
    }

    /// Everything that an item may mean here. It has no readings unless it is a word of the table.
    pub fn readings(&self, index: usize) -> Readings {
        let item = &self.items[index];
        match &item.kind {
            ItemKind::Word(matches) => {
                WordInContext { context: self, index, item }.readings(matches)
            }
            _ => Readings::NONE,
        }
    }

    fn neighbours(&self) -> &[Neighbour] {
        self.neighbours.get_or_init(|| {
            let mut all = List::with_room(Neighbour::Other);
            for item in self.items {
                all.push(self.by_itself(item)).expect("there is room for each item");
            }
            all
        })
    }

    fn by_itself(&self, item: &Item) -> Neighbour {
        let readings = match &item.kind {
            ItemKind::Word(matches) => {
                Readings::of(self.text.part(item.span()), matches, &Alone, self.conventions)
                    .strongest()
            }
            ItemKind::Number(_) | ItemKind::Annotation => return Neighbour::Count,
            ItemKind::Open | ItemKind::Close => return Neighbour::Bracket,
            ItemKind::Own => return Neighbour::Other,
            ItemKind::Alias(symbol) => return item.as_neighbour(symbol.map(|own| (own, 1))),
        };
        match item.as_neighbour(readings.all().iter().find_map(Reading::symbol)) {
            Neighbour::Other if readings.all().iter().all(Reading::is_annotation) => {
                Neighbour::Count
            }
            neighbour => neighbour,
        }
    }

    /// The likeliest symbol of an item, with the size of its exponent.
    fn symbol(&self, index: usize) -> Option<(Symbol, i32)> {
        self.items.get(index)?;
        let Neighbour::Symbol { symbol, size, .. } = self.neighbours()[index] else { return None };
        Some((symbol, size))
    }

    fn is_one_of(&self, index: usize, units: Units) -> bool {
        self.symbol(index).is_some_and(|(symbol, size)| units.has(symbol, size))
    }
}

/// Whether a text in capitals has a word that the user has aliased. The text has then lost its letter case, so an `M`
/// in it need not be mega: in a well log, `MS/M` is millisiemens per metre.
pub fn has_lost_case(text: &str, items: &[Item]) -> bool {
    items.iter().any(|item| matches!(item.kind, ItemKind::Alias(_))) && is_capitals(text)
}

impl Item {
    /// An item as the neighbour tests of other items see it, given the symbol and the power that its word stands for.
    pub fn as_neighbour(&self, word: Option<(Symbol, i32)>) -> Neighbour {
        match (word, self.power().and_then(|power| power.to_integer())) {
            (Some((symbol, own)), Some(power)) => {
                Neighbour::Symbol { symbol, size: own * power.abs(), divides: self.divides() }
            }
            _ => Neighbour::Other,
        }
    }
}

struct WordInContext<'a> {
    context: &'a Context<'a>,
    index: usize,
    item: &'a Item,
}

impl WordInContext<'_> {
    fn readings(&self, matches: &Matches) -> Readings {
        let (word, mut all) = (self.context.text.part(self.item.span()), Readings::NONE);
        for &reading in Readings::of(word, matches, self, self.context.conventions).all() {
            let runs_together =
                || reading.code().has_character('.') && !reading.code().starts(is_digit);
            if self.item.own == 1
                || reading.raises_last
                || reading.rule().is_none()
                || !runs_together()
            {
                all.add(reading);
                continue;
            }
            // An exponent on `Nm` belongs to the metre, or to both.
            let rank = reading.rank.max(Rank::Secondary);
            all.add(Reading { rank, raises_last: true, ..reading });
            all.add(Reading { rank, ..reading });
        }
        if all.best() <= Rank::Secondary && self.may_be_label(word) {
            let rank = all.best().min(Rank::Plain);
            all.add(Reading { prefix: None, source: None, rank, raises_last: false });
        }
        all
    }

    /// `kg N` is nitrogen, and `% C` carbon, or else a product.
    fn may_be_label(&self, word: &str) -> bool {
        let Item { own, join, .. } = self.item;
        let is_plain =
            own.denominator() == 1 && own.numerator() > 0 && word.all(|c| c.is_ascii() && c != ' ');
        if !is_plain || !join.spaced || join.below || join.after_division {
            return false;
        }
        let Some((symbol, size)) = self.before().and_then(|index| self.context.symbol(index))
        else {
            return false;
        };
        let dimension: Exponents =
            Exponents::whole(symbol.atom.exponents().map(|own| i32::from(own) * size));
        let is = |position: usize, power: i32| {
            dimension.fixed(position) == power && dimension.bases().count() == 1
        };
        let is_portion = is(base::MASS, 1) || is(base::AMOUNT, 1) || is(base::LENGTH, 3);
        Family::Fraction.has(symbol.atom)
            || (is_portion && ELEMENTS.split(' ').any(|element| element == word))
    }

    /// The item just before it, if that is above the line.
    fn before(&self) -> Option<usize> {
        self.index.checked_sub(1).filter(|&index| !self.context.items[index].divides())
    }

    /// The first word that divides it, if it is above the line and has no exponent.
    fn divisor(&self) -> Option<usize> {
        let items = self.context.items;
        let next = (self.index + 1..items.len()).find(|&index| items[index].is_word())?;
        let is_explicit = items[next].join.below || items[next].join.spaced;
        (!self.item.divides() && self.item.own == 1 && items[next].divides() && is_explicit)
            .then_some(next)
    }
}

impl Surroundings for WordInContext<'_> {
    fn has(&self, neighbour_tests: NeighbourTest) -> bool {
        let Self { context, index, item } = *self;
        let next_is = |test: fn(&Item) -> bool| context.items.get(index + 1).is_some_and(test);
        match neighbour_tests {
            // `lookup` has already run these tests.
            NeighbourTest::Whole | NeighbourTest::Unraised => true,
            NeighbourTest::Raised => {
                item.own.numerator().abs() > 1 || (item.own == 1 && item.outer.numerator() > 1)
            }
            NeighbourTest::Cubed => item.power().is_some_and(|power| power == 3 || power == -3),
            NeighbourTest::Inverted => item.own.numerator() < 0,
            NeighbourTest::Above => !item.divides(),
            NeighbourTest::Below => item.join.below && item.own == 1,
            NeighbourTest::Divided => next_is(|next| next.join.operator == Operator::Over),
            NeighbourTest::Spaced => item.join.spaced && item.own == 1,
            NeighbourTest::Leading => {
                index == 0 && item.own == 1 && next_is(|next| next.join.spaced && !next.divides())
            }
            NeighbourTest::After(units) => {
                self.before().is_some_and(|at| context.is_one_of(at, units))
            }
            NeighbourTest::Before(units) => context.is_one_of(index + 1, units),
            NeighbourTest::Over(units) => {
                next_is(Item::divides) && context.is_one_of(index + 1, units)
            }
            NeighbourTest::Per(units) => {
                self.divisor().is_some_and(|at| context.is_one_of(at, units))
            }
            NeighbourTest::Under(units) => {
                (item.divides() || item.join.after_division)
                    && (0..index).any(|at| context.is_one_of(at, units))
            }
        }
    }

    fn shows_case(&self) -> bool {
        let Context { text, items, .. } = self.context;
        let has_small_letter =
            |item: &Item| item.is_word() && text.part(item.span()).has(|c| c.is_lowercase());
        items.iter().enumerate().any(|(index, item)| index != self.index && has_small_letter(item))
    }

    fn suits_bulk(&self) -> bool {
        !has_lost_case(self.context.text, self.context.items)
            && bulk::suits(&mut self.context.neighbours().iter().copied(), self.index)
    }
}
