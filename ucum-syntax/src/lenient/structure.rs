//! Splits an everyday unit into its words, numbers, operators, groups and exponents.

use super::cursor::Cursor;
use super::lookup::{Matches, longest};
use super::numbers::UnitNumber;
use super::{Knowledge, MAX_NAME, Own, Vocabulary};
use crate::characters::{
    fold, is_space, is_superscript, is_word_character, keyword, trim_start, word_length,
};
use crate::fault::MAX_ITEMS;
use crate::grammar::{Fault, FaultKind, MAX_DEPTH};
use crate::list::List;
use crate::number::Exponent;
use crate::scan::{Scan, is_digit};
use crate::table::Symbol;
use crate::unit::Operator;
use core::ops::Range;

/// With an allocator, an everyday unit's items are still held on the stack.
pub const INLINE_ITEMS: usize = if cfg!(feature = "alloc") { 10 } else { MAX_ITEMS };

pub type Items = List<Item, INLINE_ITEMS>;

#[derive(Clone, Copy)]
pub enum ItemKind {
    /// A word, with its entries in the table.
    Word(Matches),
    /// A word that the caller has defined.
    Own,
    /// A word that the caller has aliased, with its symbol if it stands for just one.
    Alias(Option<Symbol>),
    Number(UnitNumber),
    /// An annotation in its braces, or the name after the `as` of `mg/L as N`.
    Annotation,
    Open,
    Close,
}

/// How an item is joined to the one before it.
#[derive(Clone, Copy)]
pub struct Join {
    pub operator: Operator,
    /// Only a space or a hyphen stands between them, as it does before a label.
    pub spaced: bool,
    /// It is a product after a division, as in `mg/kg day`.
    pub after_division: bool,
    /// It is below the line, if each such product multiplies.
    pub below: bool,
}

#[derive(Clone, Copy)]
pub struct Item {
    pub kind: ItemKind,
    pub join: Join,
    /// The exponent that is written on it, and that of the groups and roots around it.
    pub own: Exponent,
    pub outer: Exponent,
    start: u16,
    end: u16,
}

impl Item {
    /// The `(` that starts a text.
    pub const OPEN: Self = Self {
        kind: ItemKind::Open,
        join: Join::plain(Operator::None, false),
        own: Exponent::ONE,
        outer: Exponent::ONE,
        start: 0,
        end: 0,
    };

    /// Its place in the text, without its exponent.
    pub fn span(&self) -> Range<usize> {
        self.start.into()..self.end.into()
    }

    pub fn is_word(&self) -> bool {
        matches!(self.kind, ItemKind::Word(_) | ItemKind::Own | ItemKind::Alias(_))
    }

    /// Both its exponents together, if that is in range.
    pub fn power(&self) -> Option<Exponent> {
        self.own.checked_mul(self.outer)
    }

    /// Whether it counts below the line, by its operators or by its exponent.
    pub fn divides(&self) -> bool {
        self.join.below != ((self.own.numerator() < 0) != (self.outer.numerator() < 0))
    }
}

impl Join {
    const fn plain(operator: Operator, below: bool) -> Self {
        Self { operator, spaced: false, after_division: false, below }
    }
}

/// Adds the items of `text` to a list. After a fault, the list has those before it.
pub fn split(text: &str, knowledge: &Knowledge<'_>, items: &mut Items) -> Result<(), Fault> {
    Splitter { cursor: Cursor { text, at: 0 }, knowledge, items }.unit()
}

/// The caller's word that starts `text`, and its length. It may go on past the `letters`, as `tCO2` does, or be the
/// table's `longest` spelling. A longer spelling is another word, so `mm Hg` stays a pressure whatever `mm` is.
fn own_word(
    vocabulary: &dyn Vocabulary,
    text: &str,
    letters: usize,
    longest: usize,
) -> Option<(ItemKind, usize)> {
    let run = text.len() - text.skip(|c| is_word_character(c) || is_digit(c)).len();
    let mut end = run.min(MAX_NAME + "da".len()).max(letters).max(longest);
    loop {
        if text.is_char_boundary(end) && !text.after(end).starts(is_word_character) {
            match vocabulary.word(text.before(end)) {
                Some((_, Own::Alias(unit))) => {
                    return (longest <= end).then(|| (ItemKind::Alias(unit.lone_symbol()), end));
                }
                Some(_) => return (longest <= end).then_some((ItemKind::Own, end)),
                None => {}
            }
        }
        end = end.checked_sub(1).filter(|&end| end >= letters)?;
    }
}

struct Splitter<'a> {
    cursor: Cursor<'a>,
    knowledge: &'a Knowledge<'a>,
    items: &'a mut Items,
}

/// A group that has been opened. Recursion would take ten times the stack.
#[derive(Clone, Copy, Default)]
struct Group {
    /// The index of its first item.
    first: u8,
    /// Whether a `/` has stood in what is around it.
    divided: bool,
    /// Where the sign of its root is, if it has one.
    root: Option<u16>,
}

const LABEL: FaultKind = FaultKind::Unclear(
    &"write `.` if this multiplies the unit; if it changes the amount, as `(g)` does for a gauge pressure, allow for that before you leave it out",
);

impl Splitter<'_> {
    fn push(
        &mut self,
        kind: ItemKind,
        join: Join,
        own: Exponent,
        span: Range<usize>,
    ) -> Result<(), Fault> {
        if self.items.len() == MAX_ITEMS {
            return Err(FaultKind::TooManyWords.at(span));
        }
        let (start, end) = (span.start as u16, span.end as u16);
        let item = Item { kind, join, own, outer: Exponent::ONE, start, end };
        self.items.push(item).map_err(|kind| kind.at(span))
    }

    fn mark(&mut self, kind: ItemKind, join: Join) -> Result<(), Fault> {
        self.push(kind, join, Exponent::ONE, self.cursor.at..self.cursor.at)
    }

    /// Raises the items from `first` on. UCUM has no exponent after a group, so it goes inwards.
    fn raise(&mut self, first: usize, power: Exponent, start: usize) -> Result<(), Fault> {
        for item in &mut self.items[first..] {
            item.outer = item
                .outer
                .checked_mul(power)
                .ok_or(FaultKind::ExponentTooLarge.at(start..self.cursor.at))?;
        }
        Ok(())
    }

    fn eat_division(&mut self) -> bool {
        let mut ahead = self.cursor;
        let found = ahead.eat('/')
            || (ahead.eat_word("per")
                && !{ ahead }.eat_word("cent")
                && !{ ahead }.eat_word("cents"));
        if found {
            self.cursor = ahead;
        }
        found
    }

    /// `x` is a sign of multiplication before a number or a space.
    fn eat_cross(&mut self) -> bool {
        let ends = |c: char| is_space(c) || c.is_ascii_digit();
        (self.cursor.sees('x', ends) && self.cursor.eat('x'))
            || (self.cursor.sees('X', ends) && self.cursor.eat('X'))
    }

    /// Each round reads one component, and then what follows it up to the next one.
    fn unit(&mut self) -> Result<(), Fault> {
        let (mut groups, mut depth) = ([Group::default(); MAX_DEPTH as usize], 0);
        let mut join = self.opening(false, true)?;
        let (mut below, mut divided) = (false, join.below);
        loop {
            self.cursor.skip_space();
            let (start, first) = (self.cursor.at as u16, self.items.len() as u8);
            let root = (self.cursor.eat('√') || self.cursor.eat_word("sqrt")).then_some(start);
            join.spaced &= root.is_none();
            if self.cursor.peek() == Some('(') {
                *groups.get_mut(depth).ok_or(self.cursor.here(FaultKind::TooDeep))? =
                    Group { first, divided, root };
                self.mark(ItemKind::Open, join)?;
                self.cursor.step();
                (depth, below) = (depth + 1, join.below);
                join = self.opening(below, false)?;
                divided = join.operator == Operator::Over;
                continue;
            }
            self.component(join)?;
            let mut spaced = self.finish(first.into(), root, join.below)?;
            while let None | Some(')') = self.cursor.peek() {
                let Some(group) = groups[..depth].last() else {
                    return self
                        .cursor
                        .peek()
                        .map_or(Ok(()), |_| Err(self.cursor.here(FaultKind::Unopened)));
                };
                self.close(group.first.into())?;
                spaced = self.finish(group.first.into(), group.root, below)?;
                (divided, depth) = (group.divided, depth - 1);
                below = groups[..depth]
                    .last()
                    .is_some_and(|outer| self.items[usize::from(outer.first)].join.below);
            }
            join = if self.eat_division() {
                divided = true;
                Join::plain(Operator::Over, !below)
            } else {
                let spaced = self.product_sign(spaced, divided)?;
                Join { operator: Operator::Times, spaced, after_division: divided, below }
            };
        }
    }

    /// Passes what may stand before the first component of the whole unit, or of a group.
    fn opening(&mut self, below: bool, is_whole: bool) -> Result<Join, Fault> {
        self.cursor.skip_space();
        let (start, join) = (self.cursor.at, Join::plain(Operator::None, below));
        if self.eat_division() {
            if !is_whole {
                self.mark(ItemKind::Number(UnitNumber::ONE), join)?;
            }
            return Ok(Join::plain(Operator::Over, !below));
        } else if is_whole && (self.eat_cross() || self.cursor.eat('*')) {
            self.cursor.skip_space();
            UnitNumber::check_multiplier(self.cursor, start)?;
        }
        Ok(join)
    }

    /// Passes the sign of a product, and says whether there was only a space or a hyphen.
    fn product_sign(&mut self, spaced: bool, divided: bool) -> Result<bool, Fault> {
        if self.cursor.eat('.') || self.cursor.eat('*') || self.eat_cross() {
            return Ok(false);
        } else if !spaced && self.cursor.sees('-', is_word_character) {
            return Ok(self.cursor.eat('-'));
        }
        // `W/m2K` has no space, but before a division `H2O` and `1m80` are no products.
        let before = self.cursor.text.before(self.cursor.at);
        // Nor is a signed exponent part of a word, as in `W+1m-2`.
        let is_signed =
            || before.skip_back(is_digit).last().is_some_and(|c| matches!(fold(c), '+' | '-'));
        let after_exponent = matches!(before.last(), Some(c) if is_superscript(c) || (is_digit(c) && (divided || is_signed())));
        match self.cursor.peek() {
            Some(c)
                if (spaced || after_exponent)
                    && (is_word_character(c) || matches!(c, '(' | '√')) =>
            {
                Ok(true)
            }
            Some('(') => Err(self.cursor.here(LABEL)),
            _ => Err(self.cursor.here(FaultKind::ExpectedOperator)),
        }
    }

    fn component(&mut self, join: Join) -> Result<(), Fault> {
        match self.cursor.peek() {
            Some('0'..='9') => self.number(join),
            Some('{') => self.annotation(join),
            Some(c) if is_word_character(c) => self.word(join),
            None | Some('/' | '.' | '*' | ')') => Err(self.cursor.here(FaultKind::ExpectedUnit)),
            Some(_) => Err(self.cursor.here(FaultKind::Character)),
        }
    }

    /// Takes the root of the items from `first` on, and reads their annotation. It tells whether space follows.
    fn finish(&mut self, first: usize, root: Option<u16>, below: bool) -> Result<bool, Fault> {
        if let Some(start) = root {
            self.raise(first, const { Exponent::new(1, 2).unwrap() }, start.into())?;
        }
        if trim_start(self.cursor.rest()).starts_with('{') {
            self.cursor.skip_space();
            if matches!(self.items.last(), Some(Item { kind: ItemKind::Annotation, .. })) {
                return Err(self.cursor.here(FaultKind::ExpectedOperator));
            }
            self.annotation(Join::plain(Operator::None, below))?;
        }
        self.basis(below)?;
        let spaced = self.cursor.skip_space();
        // A full stop may end an abbreviation, as in `lbs.` or `ft./s`.
        if let Some(rest) = self.cursor.rest().skip_one(|c| c == '.').map(trim_start)
            && !rest.starts(|c| c != '/')
        {
            self.cursor.leave(rest);
        }
        Ok(spaced)
    }

    /// Reads the `as CaCO3` that may follow a unit.
    fn basis(&mut self, below: bool) -> Result<(), Fault> {
        let mut ahead = self.cursor;
        let is_basis = ahead.skip_space() && ahead.eat_word("as") && ahead.skip_space();
        if !is_basis || !ahead.rest().starts(|c| c.is_ascii_alphabetic()) {
            return Ok(());
        }
        self.cursor.leave(ahead.rest().skip(|c| c.is_ascii_alphanumeric() || c == '-' || c == '+'));
        let (join, name) = (Join::plain(Operator::None, below), ahead.at..self.cursor.at);
        self.push(ItemKind::Annotation, join, Exponent::ONE, name)
    }

    fn annotation(&mut self, join: Join) -> Result<(), Fault> {
        let (start, rest) = (self.cursor.at, self.cursor.rest());
        let close = rest.place_of("}").filter(|_| rest.starts_with('{'));
        let length = close.ok_or(self.cursor.here(FaultKind::Unclosed))? + 1;
        let bad = rest.part(1..length).skip(|c| c != '{' && (c.is_ascii_graphic() || is_space(c)));
        if !bad.is_empty() {
            self.cursor.at += length - bad.len();
            return Err(self.cursor.here(FaultKind::Character));
        }
        self.cursor.at += length;
        self.push(ItemKind::Annotation, join, Exponent::ONE, start..self.cursor.at)
    }

    /// Ends the group that starts with the item at `first`.
    fn close(&mut self, first: usize) -> Result<(), Fault> {
        let (start, join) = (self.items[first].span().start, self.items[first].join);
        if !self.cursor.eat(')') {
            return Err(Cursor { at: start, ..self.cursor }.here(FaultKind::Unclosed));
        }
        self.mark(ItemKind::Close, Join::plain(Operator::None, join.below))?;
        match self.cursor.exponent()? {
            Some(power) => self.raise(first, power, start),
            // `dtex (g/10km)` explains the unit, and `bar (g)` qualifies it.
            None if join.spaced => Err(LABEL.at(start..self.cursor.at)),
            None => Ok(()),
        }
    }

    /// A number, and the word that it is written against: `g/100 mL` is per 100 mL.
    fn number(&mut self, join: Join) -> Result<(), Fault> {
        let start = self.cursor.at;
        let number = UnitNumber::read(&mut self.cursor, join.below, self.knowledge.conventions)?;
        let (span, mut ahead) = (start..self.cursor.at, self.cursor);
        ahead.skip_space();
        let is_operator = { ahead }.eat_word("per") || { ahead }.eat_word("x");
        let after_stop =
            number.is_decimal() && ahead.sees('.', is_word_character) && ahead.eat('.');
        let has_word = !is_operator && (after_stop || ahead.peek().is_some_and(is_word_character));
        number.check(self.cursor, span.clone(), join, has_word, self.items.last())?;
        if !has_word {
            return self.push(ItemKind::Number(number), join, Exponent::ONE, span);
        }
        let grouped = join.operator == Operator::Over || join.after_division;
        if grouped {
            self.mark(ItemKind::Open, join)?;
        }
        let inner = if grouped { Join::plain(Operator::None, join.below) } else { join };
        self.push(ItemKind::Number(number), inner, Exponent::ONE, span)?;
        self.cursor = ahead;
        self.word(Join::plain(Operator::Times, join.below))?;
        if grouped {
            self.mark(ItemKind::Close, Join::plain(Operator::None, join.below))
        } else {
            Ok(())
        }
    }

    /// Passes `square` or `cubic` before another word, and gives its power.
    fn power_word(&mut self) -> Exponent {
        let rest = self.cursor.rest();
        let powers = [("square", 2), ("sq", 2), ("cubic", 3), ("cu", 3)];
        let Some((length, power)) =
            powers.iter().find_map(|(word, power)| Some((keyword(rest, word)?, *power)))
        else {
            return Exponent::ONE;
        };
        let after = rest.after(length).skip(|c| c == '.' || is_space(c));
        if !after.starts(is_word_character)
            || (longest(rest, false).length() > length && !self.knowledge.starts_redefined(after))
            || self.knowledge.is_alias(rest.before(length))
        {
            return Exponent::ONE;
        }
        self.cursor.leave(after);
        Exponent::whole(power)
    }

    fn word(&mut self, join: Join) -> Result<(), Fault> {
        let (before, power) = (self.cursor.at, self.power_word());
        let (start, rest) = (self.cursor.at, self.cursor.rest());
        let word = rest.before(word_length(rest));
        let last_bracket = word.skip_back(|c| c != '[' && c != ']');
        if last_bracket.ends_with('[') {
            return Err(
                FaultKind::Unclosed.at(start + last_bracket.len() - 1..start + last_bracket.len())
            );
        }
        let matches = longest(rest, self.items.is_empty() && join.operator == Operator::None);
        let own =
            |vocabulary: &dyn Vocabulary| own_word(vocabulary, rest, word.len(), matches.length());
        let (kind, length) = (self.knowledge.vocabulary.and_then(own))
            .unwrap_or((ItemKind::Word(matches), matches.length().max(word.len())));
        self.cursor.at += length;
        // The word is kept even if its exponent is at fault, since it may be unknown, as in `log10`.
        let own = self.cursor.exponent();
        self.push(
            kind,
            join,
            own.clone().ok().flatten().unwrap_or(Exponent::ONE),
            start..start + length,
        )?;
        own.and_then(|_| self.raise(self.items.len() - 1, power, before))
    }
}
