//! Reads the structure of an everyday unit: its operators, groups, numbers and exponents.

use super::spelling::{fold, is_space, is_word_character, phrase, superscript, word_length};
use super::{Products, Vocabulary, word};
use crate::buffer::Buffer;
use crate::grammar::{
    Code, Fault, FaultKind, MAX_DEPTH, MAX_EXPONENT, TokenKind, Tokens, write_power,
};
use crate::number::{Decimal, Exponent};
use crate::table::{Case, Kind, Symbol};
use crate::warning::names_a_turn;
use core::fmt::{self, Write};
use core::ops::Range;

pub fn read(
    text: &str,
    start: usize,
    vocabulary: Option<Vocabulary<'_>>,
    products: Products,
) -> Result<Code, Fault> {
    let run = |differences: bool| {
        let out = Code::new();
        let mut reader = Reader {
            text,
            at: start,
            out,
            vocabulary,
            products,
            differences,
            special: None,
            words: 0,
            compound: false,
            divided: false,
        };
        reader.term(Exponent::ONE, 0)?;
        match reader.peek() {
            None => Ok((reader.out, reader.special.filter(|_| reader.compound))),
            Some(_) => Err(reader.here(FaultKind::Unopened)),
        }
    };
    match run(false)? {
        (code, None) => Ok(code),
        _ => match run(true)? {
            (code, None) => Ok(code),
            (_, Some(span)) => Err(FaultKind::SpecialAlgebra.at(span)),
        },
    }
}

struct Reader<'a> {
    text: &'a str,
    at: usize,
    out: Code,
    vocabulary: Option<Vocabulary<'a>>,
    products: Products,
    /// Whether degrees are written as differences.
    differences: bool,
    special: Option<Range<usize>>,
    words: usize,
    /// Whether there is more to the unit than one word and a factor.
    compound: bool,
    divided: bool,
}

impl<'a> Reader<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn peek(&self) -> Option<char> {
        self.rest().chars().next().map(fold)
    }

    fn eat(&mut self, wanted: &str) -> bool {
        let mut rest = self.rest().chars();
        let found = wanted.chars().all(|c| rest.next().map(fold) == Some(c));
        if found {
            self.at = self.text.len() - rest.as_str().len();
        }
        found
    }

    /// Skips space and one of these words, if it is there.
    fn eat_word(&mut self, words: &[&str]) -> bool {
        let rest = self.rest().trim_start_matches(is_space);
        let length = words.iter().find_map(|word| phrase(rest, word, true));
        length.inspect(|length| self.at = self.text.len() - rest.len() + length).is_some()
    }

    fn skip_space(&mut self) -> bool {
        let before = self.at;
        self.at = self.text.len() - self.rest().trim_start_matches(is_space).len();
        self.at > before
    }

    fn here(&self, kind: FaultKind) -> Fault {
        kind.at(self.at..self.at + self.rest().chars().next().map_or(0, char::len_utf8))
    }

    fn write(&mut self, text: impl fmt::Display) -> Result<(), Fault> {
        write!(self.out, "{text}").map_err(|_| FaultKind::TooLong.at(0..self.text.len()))
    }

    fn eat_division(&mut self) -> bool {
        let found = self.eat("/")
            || (phrase(self.rest(), "per cent", true).is_none() && self.eat_word(&["per"]));
        self.divided |= found;
        found
    }

    /// `x` is a sign of multiplication before a number or a space.
    fn eat_cross(&mut self) -> bool {
        let after = self.rest().strip_prefix(['x', 'X']);
        after.is_some_and(|after| after.starts_with(|c: char| is_space(c) || c.is_ascii_digit()))
            && (self.eat("x") || self.eat("X"))
    }

    fn term(&mut self, power: Exponent, depth: u32) -> Result<(), Fault> {
        self.skip_space();
        let mut dividing = self.eat_division();
        if dividing {
            self.write(if depth == 0 { "/" } else { "1/" })?;
        } else if depth == 0 && !self.eat_cross() {
            self.eat("*");
        }
        let mut after_division = dividing;
        loop {
            self.skip_space();
            self.component(power, depth, dividing)?;
            let start = self.at;
            let spaced = self.skip_space();
            // A full stop may end an abbreviation, as in `lbs.` or `ft./s`.
            let after_stop =
                self.rest().strip_prefix('.').map(|rest| rest.trim_start_matches(is_space));
            if after_stop.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
                && self.eat(".")
            {
                self.skip_space();
            }
            if matches!(self.peek(), None | Some(')')) {
                return Ok(());
            }
            dividing = self.eat_division();
            if !dividing {
                self.product_sign(spaced)?;
                if after_division && self.products == Products::Refuse {
                    return Err(FaultKind::AmbiguousProduct.at(start..self.at));
                }
                dividing = after_division && self.products == Products::Divide;
            }
            after_division |= dividing;
            self.write(if dividing { '/' } else { '.' })?;
        }
    }

    fn product_sign(&mut self, spaced: bool) -> Result<(), Fault> {
        let hyphen =
            self.peek() == Some('-') && self.rest().chars().nth(1).is_some_and(is_word_character);
        if self.eat(".")
            || self.eat("*")
            || self.eat_cross()
            || (hyphen && !spaced && self.eat("-"))
        {
            return Ok(());
        }
        let after_superscript =
            self.text[..self.at].chars().next_back().and_then(superscript).is_some();
        match self.peek() {
            Some(c)
                if (spaced || after_superscript)
                    && (is_word_character(c) || matches!(c, '(' | '√')) =>
            {
                Ok(())
            }
            _ => Err(self.here(FaultKind::ExpectedOperator)),
        }
    }

    fn component(&mut self, mut power: Exponent, depth: u32, dividing: bool) -> Result<(), Fault> {
        let start = self.at;
        if self.eat("√") || self.eat_word(&["sqrt"]) {
            power = self.product(power, Exponent::new(1, 2), start)?;
        }
        let annotated = match self.peek() {
            Some('(') => self.group(power, depth).map(|()| false)?,
            Some('0'..='9') => self.number(power, dividing)?,
            Some('{') => self.annotation(true).map(|()| true)?,
            Some(c) if is_word_character(c) => self.word(power, dividing)?,
            None | Some('/' | '.' | '*' | ')') => return Err(self.here(FaultKind::ExpectedUnit)),
            Some(_) => return Err(self.here(FaultKind::Character)),
        };
        if self.rest().trim_start_matches(is_space).starts_with('{') {
            self.skip_space();
            if annotated {
                return Err(self.here(FaultKind::ExpectedOperator));
            }
            self.annotation(false)?;
        }
        Ok(())
    }

    fn annotation(&mut self, alone: bool) -> Result<(), Fault> {
        let length = self.rest().find('}').ok_or(self.here(FaultKind::Unclosed))? + 1;
        let text = &self.rest()[..length];
        if let Some(bad) =
            text[1..].find(|c: char| c == '{' || !(c.is_ascii_graphic() || is_space(c)))
        {
            self.at += bad + 1;
            return Err(self.here(FaultKind::Character));
        }
        self.at += length;
        if alone && names_a_turn(text) {
            return self.write("circ");
        }
        text.chars().try_for_each(|c| self.write(if is_space(c) { '_' } else { c }))
    }

    /// UCUM has no exponent after a group, so the exponent is read first and passed inwards.
    fn group(&mut self, power: Exponent, depth: u32) -> Result<(), Fault> {
        if depth == MAX_DEPTH {
            return Err(self.here(FaultKind::TooDeep));
        }
        let (open, unclosed) = (self.at, self.here(FaultKind::Unclosed));
        let (mut level, mut quoted) = (0, false);
        let length = self.rest().find(|c: char| {
            quoted = matches!(c, '[' | '{') || (quoted && !matches!(c, ']' | '}'));
            level += if quoted { 0 } else { i32::from(c == '(') - i32::from(c == ')') };
            level == 0
        });
        let close = open + length.ok_or(unclosed.clone())?;
        self.at = close + 1;
        let exponent = self.exponent()?;
        let end = core::mem::replace(&mut self.at, open + 1);
        self.write('(')?;
        self.term(self.product(power, exponent.or(Some(Exponent::ONE)), open)?, depth + 1)?;
        if self.at != close {
            return Err(unclosed);
        }
        self.at = end;
        self.write(')')
    }

    /// A number, and the word that it is written against: `g/100 mL` is per 100 mL. Like
    /// [`Self::word`], it says whether it ended in an annotation.
    fn number(&mut self, power: Exponent, dividing: bool) -> Result<bool, Fault> {
        let start = self.at;
        let (term, decimal) = self.number_term()?;
        let end = self.at;
        self.skip_space();
        let dot = decimal
            && self
                .rest()
                .strip_prefix('.')
                .is_some_and(|rest| rest.starts_with(is_word_character));
        let operator = ["per", "x"].iter().any(|word| phrase(self.rest(), word, true).is_some());
        if operator || !((dot && self.eat(".")) || self.peek().is_some_and(is_word_character)) {
            self.at = end;
            return self.write_term(term.as_str(), power, dividing, start).map(|()| false);
        }
        self.write(if dividing { "(" } else { "" })?;
        self.write_term(term.as_str(), power, false, start)?;
        self.write('.')?;
        let annotated = self.word(power, false)?;
        self.write(if dividing { ")" } else { "" }).map(|()| annotated && !dividing)
    }

    /// A whole number, a decimal or a power of ten as a term, and whether it was a decimal.
    fn number_term(&mut self) -> Result<(Buffer<64>, bool), Fault> {
        let (start, whole) = (self.at, self.digits());
        let digit_follows = |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit());
        let has_part = self
            .rest()
            .strip_prefix('.')
            .is_some_and(|rest| digit_follows(rest) && !rest.starts_with("10*"));
        let part = if has_part && self.eat(".") { self.digits() } else { "" };
        if whole.bytes().chain(part.bytes()).all(|digit| digit == b'0') {
            return Err(FaultKind::ZeroFactor.at(start..self.at));
        }
        let ten = whole == "10" && !has_part;
        let marked = |rest: &str| digit_follows(rest.trim_start_matches(['+', '-']));
        let exponent = match self.rest().strip_prefix(['*', 'E', 'e']) {
            Some(rest) if ten && marked(rest) => {
                self.at += 1;
                self.signed(false)?
            }
            _ if ten && self.peek().is_some_and(|c| c != '-' && c != '+') => self.exponent()?,
            _ => None,
        };
        let term = match exponent {
            Some(exponent) => {
                exponent.to_integer().and_then(|n| Buffer::format(format_args!("10*{n}")))
            }
            None if has_part => {
                let whole = whole.trim_start_matches('0');
                Buffer::format(format_args!("{whole}{part}.10*-{}", part.len()))
            }
            None => Buffer::copy_of(whole),
        };
        Ok((term.ok_or(FaultKind::NumberTooLong.at(start..self.at))?, has_part))
    }

    fn digits(&mut self) -> &'a str {
        let digits = &self.rest()[..self.rest().bytes().take_while(u8::is_ascii_digit).count()];
        self.at += digits.len();
        digits
    }

    /// Writes a word with its exponent, and says whether it ended in an annotation.
    fn word(&mut self, mut power: Exponent, dividing: bool) -> Result<bool, Fault> {
        let start = self.at;
        if word::find(self.rest()).is_none() {
            for (words, exponent) in [(["square", "sq"], 2), (["cubic", "cu"], 3)] {
                if self.at == start && self.eat_word(&words) {
                    self.eat(".");
                    self.skip_space();
                    power = self.product(power, Some(Exponent::whole(exponent)), start)?;
                }
            }
        }
        let mut term = self.meaning()?;
        let span = start..self.at;
        let exponent = self.exponent()?.unwrap_or(Exponent::ONE);
        power = self.product(power, Some(exponent), start)?;
        self.words += usize::from(!term.as_str().starts_with('{'));
        self.compound |= self.words > 1;
        if let Some(special) = special_atom(term.as_str()) {
            self.compound |= self.divided || power != 1;
            let steps = [("Cel", "K"), ("[degF]", "[degR]"), ("[degRe]", "5.K/4")];
            match steps.iter().find(|step| self.differences && step.0 == special) {
                Some((scale, step)) => {
                    let (before, after) = term.as_str().split_once(scale).unwrap_or_default();
                    term = Code::format(format_args!("{before}{step}{after}")).unwrap_or_default();
                }
                None => self.special = Some(span),
            }
        }
        self.write_term(term.as_str(), power, dividing, start)?;
        Ok(term.as_str().ends_with('}'))
    }

    /// Reads a word or phrase, and gives its term.
    fn meaning(&mut self) -> Result<Code, Fault> {
        let (start, rest) = (self.at, self.rest());
        if let Some((length, meaning)) = word::find(rest) {
            self.at += length;
            return match meaning {
                Ok(word) => Ok(Code::format(word).unwrap_or_default()),
                // Users may settle an ambiguous word for themselves.
                Err(kind) => self
                    .vocabulary
                    .and_then(|known| known(&rest[..length]))
                    .ok_or(kind.at(start..self.at)),
            };
        }
        let word = &rest[..word_length(rest)];
        self.at += word.len();
        match word.rfind('[') {
            _ if word.is_empty() => Err(self.here(FaultKind::ExpectedUnit)),
            Some(open) if !word[open..].contains(']') => {
                Err(FaultKind::Unclosed.at(start + open..start + open + 1))
            }
            _ => self
                .vocabulary
                .and_then(|known| known(word))
                .ok_or(FaultKind::Unknown.at(start..self.at)),
        }
    }

    fn write_term(
        &mut self,
        term: &str,
        power: Exponent,
        dividing: bool,
        start: usize,
    ) -> Result<(), Fault> {
        let grouped = dividing && Tokens::of_valid(term).nth(1).is_some();
        self.write(if grouped { "(" } else { "" })?;
        self.write(if term.starts_with('/') { "1" } else { "" })?;
        write_power(&mut self.out, term, power)
            .map_err(|_| FaultKind::ExponentTooLarge.at(start..self.at))?;
        self.write(if grouped { ")" } else { "" })
    }

    fn product(&self, a: Exponent, b: Option<Exponent>, start: usize) -> Result<Exponent, Fault> {
        b.and_then(|b| a.checked_mul(b)).ok_or(FaultKind::ExponentTooLarge.at(start..self.at))
    }

    /// An exponent in any of its forms, if one is there.
    fn exponent(&mut self) -> Result<Option<Exponent>, Fault> {
        let start = self.at;
        for (word, exponent) in [("squared", 2), ("cubed", 3)] {
            if self.eat_word(&[word]) {
                return Ok(Some(Exponent::whole(exponent)));
            }
        }
        let raised = self.rest().chars().map_while(superscript);
        if raised.clone().next().is_some() {
            self.at = self.text.len()
                - self.rest().trim_start_matches(|c| superscript(c).is_some()).len();
            let plain = Buffer::<16>::format(fmt::from_fn(|f| {
                raised.clone().try_for_each(|c| f.write_char(c))
            }));
            let whole = plain.and_then(|plain| plain.as_str().parse::<i16>().ok());
            let whole = whole.filter(|&n| i32::from(n).abs() <= MAX_EXPONENT);
            return whole
                .map(|n| Some(n.into()))
                .ok_or(FaultKind::ExponentTooLarge.at(start..self.at));
        }
        self.skip_space();
        if !self.eat("^") && !self.eat("**") {
            self.at = start;
            return self.signed(false);
        }
        self.skip_space();
        let grouped = self.eat("(");
        let mut exponent = self.signed(true)?;
        if grouped && self.eat("/") {
            let below = self.signed(false)?.and_then(|below| Exponent::new(1, below.numerator()));
            exponent = exponent.zip(below).and_then(|(above, below)| above.checked_mul(below));
        }
        let complete = exponent.filter(|_| !grouped || self.eat(")"));
        complete.map(Some).ok_or(FaultKind::MissingDigits.at(start..self.at))
    }

    /// A signed number. After a caret it may have decimals, as in `Hz^0.5`.
    fn signed(&mut self, decimals: bool) -> Result<Option<Exponent>, Fault> {
        let start = self.at;
        let negative = !self.eat("+") && self.eat("-");
        let digits = self.at;
        if self.digits().is_empty() {
            self.at = start;
            return Ok(None);
        }
        if decimals
            && self
                .rest()
                .strip_prefix('.')
                .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
        {
            self.eat(".");
            self.digits();
        }
        let number =
            Decimal::parse(&self.text[digits..self.at]).filter(|number| number.tail.is_empty());
        let exponent = number.and_then(|number| {
            let below = 10i32.checked_pow(number.exponent.unsigned_abs() as u32)?;
            Exponent::new(i32::try_from(number.head).ok()?, below)
                .filter(|e| e.numerator() <= MAX_EXPONENT)
        });
        let exponent = exponent.ok_or(FaultKind::ExponentTooLarge.at(start..self.at))?;
        Ok(Some(if negative { -exponent } else { exponent }))
    }
}

/// The code of the special atom in a term, if it has one.
fn special_atom(term: &str) -> Option<&'static str> {
    Tokens::of_valid(term)
        .filter(|token| token.kind == TokenKind::Symbol)
        .filter_map(|token| Symbol::find(&term.as_bytes()[token.span], Case::Sensitive))
        .find(|symbol| matches!(symbol.atom.meaning().kind, Kind::Special(_)))
        .map(|symbol| symbol.atom.atom().code)
}
