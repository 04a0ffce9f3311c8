//! Splits an everyday unit into its words, numbers, operators, groups and exponents.

use super::cursor::Cursor;
use super::lookup::{Matches, longest, original_length};
use super::numbers::Number;
use super::spelling::{is_space, is_word_character, keyword, superscript, trim_start, word_length};
use super::{Knowledge, MAX_NAME, Vocabulary};
use crate::grammar::{Fault, FaultKind, MAX_DEPTH};
use crate::list::List;
use crate::number::Exponent;
use crate::unit::Operator;
use core::ops::Range;

/// The most words, numbers and parentheses in an everyday unit.
pub const MAX_ITEMS: usize = if cfg!(feature = "alloc") { 128 } else { 32 };

pub type Items = List<Item, { if cfg!(feature = "alloc") { 6 } else { MAX_ITEMS } }>;

#[derive(Clone, Copy)]
pub enum Kind {
    /// With its entries in the table.
    Word(Matches),
    /// A word of the caller's vocabulary.
    Own,
    Number(Number),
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
    pub kind: Kind,
    pub join: Join,
    /// The exponent that is written on it, and that of the groups and roots around it.
    pub own: Exponent,
    pub outer: Exponent,
    start: u16,
    end: u16,
}

impl Item {
    /// Its place in the text, without its exponent.
    pub fn span(&self) -> Range<usize> {
        self.start.into()..self.end.into()
    }

    pub fn is_word(&self) -> bool {
        matches!(self.kind, Kind::Word(_) | Kind::Own)
    }

    /// Whether it counts below the line, by its operators or by its exponent.
    pub fn divides(&self) -> bool {
        self.join.below != ((self.own.numerator() < 0) != (self.outer.numerator() < 0))
    }
}

impl Join {
    fn plain(operator: Operator, below: bool) -> Self {
        Self { operator, spaced: false, after_division: false, below }
    }
}

/// Reads `text` from `start` on.
pub fn split(
    text: &str,
    start: usize,
    knowledge: &Knowledge<'_>,
    items: &mut Items,
) -> Result<(), Fault> {
    let mut splitter = Splitter { cursor: Cursor { text, at: start }, knowledge, items };
    splitter.unit(false, 0)?;
    match splitter.cursor.peek() {
        None => Ok(()),
        Some(_) => Err(splitter.cursor.here(FaultKind::Unopened)),
    }
}

/// The length of the caller's word that starts `text`. It may go on past the `letters`, as `tCO2` does.
fn own_length(vocabulary: &dyn Vocabulary, text: &str, letters: usize) -> Option<usize> {
    let run =
        text.find(|c: char| !is_word_character(c) && !c.is_ascii_digit()).unwrap_or(text.len());
    let ends_word =
        |&end: &usize| text.is_char_boundary(end) && !text[end..].starts_with(is_word_character);
    let ends = (letters..=run.min(MAX_NAME + "da".len()).max(letters)).rev().filter(ends_word);
    ends.into_iter()
        .find(|&end| vocabulary.word(&text[..end]).is_some())
        .filter(|&end| original_length(text) <= end)
}

struct Splitter<'a> {
    cursor: Cursor<'a>,
    knowledge: &'a Knowledge<'a>,
    items: &'a mut Items,
}

const LABEL: FaultKind = FaultKind::Doubtful(
    &"write `.` if this multiplies the unit; if it changes the amount, as `(g)` does for a gauge pressure, allow for that before you leave it out",
);

impl Splitter<'_> {
    fn push(
        &mut self,
        kind: Kind,
        join: Join,
        own: Exponent,
        span: Range<usize>,
    ) -> Result<(), Fault> {
        if self.items.len() == MAX_ITEMS {
            return Err(FaultKind::TooManyWords.at(span));
        }
        let item = Item {
            kind,
            join,
            own,
            outer: Exponent::ONE,
            start: span.start as u16,
            end: span.end as u16,
        };
        self.items.push(item).map_err(|kind| kind.at(span))
    }

    fn mark(&mut self, kind: Kind, join: Join) -> Result<(), Fault> {
        self.push(kind, join, Exponent::ONE, self.cursor.at..self.cursor.at)
    }

    /// Raises the items from `first` on. UCUM has no exponent after a group, so it goes inwards.
    fn raise(&mut self, first: usize, power: Exponent, start: usize) -> Result<(), Fault> {
        for item in self.items[first..].iter_mut().filter(|_| power != 1) {
            item.outer = item
                .outer
                .checked_mul(power)
                .ok_or(FaultKind::ExponentTooLarge.at(start..self.cursor.at))?;
        }
        Ok(())
    }

    fn eat_division(&mut self) -> bool {
        let mut ahead = self.cursor;
        let found =
            ahead.eat("/") || (ahead.eat_word(&["per"]) && !{ ahead }.eat_word(&["cent", "cents"]));
        self.cursor = if found { ahead } else { self.cursor };
        found
    }

    /// `x` is a sign of multiplication before a number or a space.
    fn eat_cross(&mut self) -> bool {
        let ends = |c: char| is_space(c) || c.is_ascii_digit();
        (self.cursor.sees('x', ends) && self.cursor.eat("x"))
            || (self.cursor.sees('X', ends) && self.cursor.eat("X"))
    }

    /// The whole unit, or what is inside a group.
    fn unit(&mut self, below: bool, depth: u32) -> Result<(), Fault> {
        self.cursor.skip_space();
        let (start, mut join) = (self.cursor.at, Join::plain(Operator::None, below));
        if self.eat_division() {
            if depth > 0 {
                self.mark(Kind::Number(Number::ONE), join)?;
            }
            join = Join::plain(Operator::Over, !below);
        } else if depth == 0 && (self.eat_cross() || self.cursor.eat("*")) {
            self.cursor.skip_space();
            Number::check_multiplier(self.cursor, start)?;
        }
        let mut divided = join.operator == Operator::Over;
        loop {
            self.cursor.skip_space();
            self.component(join, depth)?;
            let spaced = self.cursor.skip_space();
            // A full stop may end an abbreviation, as in `lbs.` or `ft./s`.
            let after_stop = self.cursor.rest().strip_prefix('.').map(trim_start);
            if after_stop.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
                && self.cursor.eat(".")
            {
                self.cursor.skip_space();
            }
            if matches!(self.cursor.peek(), None | Some(')')) {
                return Ok(());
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

    /// Passes the sign of a product, and says whether there was only a space or a hyphen.
    fn product_sign(&mut self, spaced: bool, divided: bool) -> Result<bool, Fault> {
        if self.cursor.eat(".") || self.cursor.eat("*") || self.eat_cross() {
            return Ok(false);
        } else if !spaced && self.cursor.sees('-', is_word_character) {
            return Ok(self.cursor.eat("-"));
        }
        // `W/m2K` has no space, but before a division `H2O` and `1m80` are no products.
        let before = self.cursor.text[..self.cursor.at].chars().next_back();
        let after_exponent =
            before.is_some_and(|c| superscript(c).is_some() || (divided && c.is_ascii_digit()));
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

    fn component(&mut self, join: Join, depth: u32) -> Result<(), Fault> {
        let (start, first) = (self.cursor.at, self.items.len());
        let is_root = self.cursor.eat("√") || self.cursor.eat_word(&["sqrt"]);
        let join = Join { spaced: join.spaced && !is_root, ..join };
        match self.cursor.peek() {
            Some('(') => self.group(join, depth),
            Some('0'..='9') => self.number(join),
            Some('{') => self.annotation(join),
            Some(c) if is_word_character(c) => self.word(join),
            None | Some('/' | '.' | '*' | ')') => Err(self.cursor.here(FaultKind::ExpectedUnit)),
            Some(_) => Err(self.cursor.here(FaultKind::Character)),
        }?;
        if is_root {
            self.raise(first, const { Exponent::new(1, 2).unwrap() }, start)?;
        }
        if trim_start(self.cursor.rest()).starts_with('{') {
            self.cursor.skip_space();
            if matches!(self.items.last(), Some(Item { kind: Kind::Annotation, .. })) {
                return Err(self.cursor.here(FaultKind::ExpectedOperator));
            }
            self.annotation(Join::plain(Operator::None, join.below))?;
        }
        Ok(())
    }

    fn annotation(&mut self, join: Join) -> Result<(), Fault> {
        let (start, rest) = (self.cursor.at, self.cursor.rest());
        let length = rest
            .find('}')
            .filter(|_| rest.starts_with('{'))
            .ok_or(self.cursor.here(FaultKind::Unclosed))?
            + 1;
        if let Some(bad) =
            rest[1..length].find(|c: char| c == '{' || !(c.is_ascii_graphic() || is_space(c)))
        {
            self.cursor.at += bad + 1;
            return Err(self.cursor.here(FaultKind::Character));
        }
        self.cursor.at += length;
        self.push(Kind::Annotation, join, Exponent::ONE, start..self.cursor.at)
    }

    fn group(&mut self, join: Join, depth: u32) -> Result<(), Fault> {
        if depth == MAX_DEPTH {
            return Err(self.cursor.here(FaultKind::TooDeep));
        }
        let (start, first, unclosed) =
            (self.cursor.at, self.items.len(), self.cursor.here(FaultKind::Unclosed));
        self.mark(Kind::Open, join)?;
        self.cursor.eat("(");
        self.unit(join.below, depth + 1)?;
        if !self.cursor.eat(")") {
            return Err(unclosed);
        }
        self.mark(Kind::Close, Join::plain(Operator::None, join.below))?;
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
        let number = Number::read(&mut self.cursor, join.below, self.knowledge.conventions)?;
        let (span, mut ahead) = (start..self.cursor.at, self.cursor);
        ahead.skip_space();
        let is_operator = ["per", "x"].iter().any(|word| keyword(ahead.rest(), word).is_some());
        let after_stop =
            number.is_decimal() && ahead.sees('.', is_word_character) && ahead.eat(".");
        let has_word = !is_operator && (after_stop || ahead.peek().is_some_and(is_word_character));
        number.check(self.cursor, span.clone(), join, has_word, self.items.last())?;
        if !has_word {
            return self.push(Kind::Number(number), join, Exponent::ONE, span);
        }
        let grouped = join.operator == Operator::Over || join.after_division;
        if grouped {
            self.mark(Kind::Open, join)?;
        }
        let inner = if grouped { Join::plain(Operator::None, join.below) } else { join };
        self.push(Kind::Number(number), inner, Exponent::ONE, span)?;
        self.cursor = ahead;
        self.word(Join::plain(Operator::Times, join.below))?;
        if grouped {
            self.mark(Kind::Close, Join::plain(Operator::None, join.below))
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
        let after = rest[length..].trim_start_matches(|c| c == '.' || is_space(c));
        if !after.starts_with(is_word_character) || longest(rest, false).length > length {
            return Exponent::ONE;
        }
        self.cursor.at = self.cursor.text.len() - after.len();
        Exponent::whole(power)
    }

    fn word(&mut self, join: Join) -> Result<(), Fault> {
        let (before, power) = (self.cursor.at, self.power_word());
        let (start, rest) = (self.cursor.at, self.cursor.rest());
        let word = &rest[..word_length(rest)];
        if let Some(open) = word.rfind('[').filter(|&open| !word[open..].contains(']')) {
            return Err(FaultKind::Unclosed.at(start + open..start + open + 1));
        }
        let own_length =
            self.knowledge.vocabulary.and_then(|own| own_length(own, rest, word.len()));
        let is_first = self.items.is_empty() && join.operator == Operator::None;
        let (kind, length) = match own_length {
            Some(length) => (Kind::Own, length),
            None => {
                let matches = longest(rest, is_first);
                (Kind::Word(matches), matches.length.max(word.len()))
            }
        };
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
