//! Reads the structure of an everyday unit: its operators, groups, numbers and exponents.

use super::cursor::Cursor;
use super::spelling::{fold, is_space, is_word_character, phrase, superscript, word_length};
use super::{Products, Vocabulary, word};
use crate::buffer::Buffer;
use crate::grammar::{Code, Fault, FaultKind, MAX_DEPTH, TokenKind, Tokens, write_power};
use crate::number::Exponent;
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
            cursor: Cursor { text, at: start },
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
        match reader.cursor.peek() {
            None => Ok((reader.out, reader.special.filter(|_| reader.compound))),
            Some(_) => Err(reader.cursor.here(FaultKind::Unopened)),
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
    cursor: Cursor<'a>,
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

impl Reader<'_> {
    fn write(&mut self, text: impl fmt::Display) -> Result<(), Fault> {
        write!(self.out, "{text}").map_err(|_| FaultKind::TooLong.at(0..self.cursor.text.len()))
    }

    fn eat_division(&mut self) -> bool {
        let found = self.cursor.eat("/")
            || (phrase(self.cursor.rest(), "per cent", true).is_none()
                && self.cursor.eat_word(&["per"]));
        self.divided |= found;
        found
    }

    /// `x` is a sign of multiplication before a number or a space.
    fn eat_cross(&mut self) -> bool {
        let after = self.cursor.rest().strip_prefix(['x', 'X']);
        after.is_some_and(|after| after.starts_with(|c: char| is_space(c) || c.is_ascii_digit()))
            && (self.cursor.eat("x") || self.cursor.eat("X"))
    }

    fn term(&mut self, power: Exponent, depth: u32) -> Result<(), Fault> {
        self.cursor.skip_space();
        let mut dividing = self.eat_division();
        if dividing {
            self.write(if depth == 0 { "/" } else { "1/" })?;
        } else if depth == 0 && (self.eat_cross() || self.cursor.eat("*")) {
            self.cursor.skip_space();
            if !self.cursor.peek().is_some_and(|c| c.is_ascii_digit()) {
                let advice = &"write `[g]` for a multiple of gravity, or leave out the sign of multiplication";
                return Err(FaultKind::AmbiguousWord(advice).at(0..self.cursor.text.len()));
            }
        }
        let mut after_division = dividing;
        loop {
            self.cursor.skip_space();
            self.component(power, depth, dividing)?;
            let start = self.cursor.at;
            let spaced = self.cursor.skip_space();
            // A full stop may end an abbreviation, as in `lbs.` or `ft./s`.
            let after_stop =
                self.cursor.rest().strip_prefix('.').map(|rest| rest.trim_start_matches(is_space));
            if after_stop.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
                && self.cursor.eat(".")
            {
                self.cursor.skip_space();
            }
            if matches!(self.cursor.peek(), None | Some(')')) {
                return Ok(());
            }
            dividing = self.eat_division();
            if !dividing {
                self.product_sign(spaced)?;
                if after_division && self.products == Products::Refuse {
                    return Err(FaultKind::AmbiguousProduct.at(start..self.cursor.at));
                }
                dividing = after_division && self.products == Products::Divide;
            }
            after_division |= dividing;
            self.write(if dividing { '/' } else { '.' })?;
        }
    }

    fn product_sign(&mut self, spaced: bool) -> Result<(), Fault> {
        let hyphen = self.cursor.peek() == Some('-')
            && self.cursor.rest().chars().nth(1).is_some_and(is_word_character);
        if self.cursor.eat(".")
            || self.cursor.eat("*")
            || self.eat_cross()
            || (hyphen && !spaced && self.cursor.eat("-"))
        {
            return Ok(());
        }
        let after_superscript =
            self.cursor.text[..self.cursor.at].chars().next_back().and_then(superscript).is_some();
        let aside = self
            .cursor
            .rest()
            .strip_prefix('(')
            .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
        match self.cursor.peek() {
            Some(c) if c == '%' || aside => Err(self.cursor.here(FaultKind::AmbiguousWord(
                &"write `.` if this multiplies the unit, or else leave it out",
            ))),
            Some(c)
                if (spaced || after_superscript)
                    && (is_word_character(c) || matches!(c, '(' | '√')) =>
            {
                Ok(())
            }
            _ => Err(self.cursor.here(FaultKind::ExpectedOperator)),
        }
    }

    fn component(&mut self, mut power: Exponent, depth: u32, dividing: bool) -> Result<(), Fault> {
        let start = self.cursor.at;
        if self.cursor.eat("√") || self.cursor.eat_word(&["sqrt"]) {
            power = self.product(power, Exponent::new(1, 2), start)?;
        }
        let annotated = match self.cursor.peek() {
            Some('(') => self.group(power, depth).map(|()| false)?,
            Some('0'..='9') => self.number(power, dividing)?,
            Some('{') => self.annotation(true).map(|()| true)?,
            Some(c) if is_word_character(c) => self.word(power, dividing)?,
            None | Some('/' | '.' | '*' | ')') => {
                return Err(self.cursor.here(FaultKind::ExpectedUnit));
            }
            Some(_) => return Err(self.cursor.here(FaultKind::Character)),
        };
        if self.cursor.rest().trim_start_matches(is_space).starts_with('{') {
            self.cursor.skip_space();
            if annotated {
                return Err(self.cursor.here(FaultKind::ExpectedOperator));
            }
            self.annotation(false)?;
        }
        Ok(())
    }

    fn annotation(&mut self, alone: bool) -> Result<(), Fault> {
        let length = self.cursor.rest().find('}').ok_or(self.cursor.here(FaultKind::Unclosed))? + 1;
        let text = &self.cursor.rest()[..length];
        if let Some(bad) =
            text[1..].find(|c: char| c == '{' || !(c.is_ascii_graphic() || is_space(c)))
        {
            self.cursor.at += bad + 1;
            return Err(self.cursor.here(FaultKind::Character));
        }
        self.cursor.at += length;
        if alone && names_a_turn(text) {
            return self.write("circ");
        }
        text.chars().try_for_each(|c| self.write(if is_space(c) { '_' } else { c }))
    }

    /// UCUM has no exponent after a group, so the exponent is read first and passed inwards.
    fn group(&mut self, power: Exponent, depth: u32) -> Result<(), Fault> {
        if depth == MAX_DEPTH {
            return Err(self.cursor.here(FaultKind::TooDeep));
        }
        let (open, unclosed) = (self.cursor.at, self.cursor.here(FaultKind::Unclosed));
        let (mut level, mut quoted) = (0, false);
        let length = self.cursor.rest().find(|c: char| {
            quoted = matches!(c, '[' | '{') || (quoted && !matches!(c, ']' | '}'));
            level += if quoted { 0 } else { i32::from(c == '(') - i32::from(c == ')') };
            level == 0
        });
        let close = open + length.ok_or(unclosed.clone())?;
        self.cursor.at = close + 1;
        let exponent = self.cursor.exponent()?;
        let end = core::mem::replace(&mut self.cursor.at, open + 1);
        self.write('(')?;
        self.term(self.product(power, exponent.or(Some(Exponent::ONE)), open)?, depth + 1)?;
        if self.cursor.at != close {
            return Err(unclosed);
        }
        self.cursor.at = end;
        self.write(')')
    }

    /// A number, and the word that it is written against: `g/100 mL` is per 100 mL. Like
    /// [`Self::word`], it says whether it ended in an annotation.
    fn number(&mut self, power: Exponent, dividing: bool) -> Result<bool, Fault> {
        let start = self.cursor.at;
        let (term, decimal) = self.number_term()?;
        let end = self.cursor.at;
        self.cursor.skip_space();
        let dot = decimal
            && self
                .cursor
                .rest()
                .strip_prefix('.')
                .is_some_and(|rest| rest.starts_with(is_word_character));
        let operator =
            ["per", "x"].iter().any(|word| phrase(self.cursor.rest(), word, true).is_some());
        if operator
            || !((dot && self.cursor.eat(".")) || self.cursor.peek().is_some_and(is_word_character))
        {
            self.cursor.at = end;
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
        let (start, whole) = (self.cursor.at, self.cursor.digits());
        let digit_follows = |rest: &str| rest.starts_with(|c: char| c.is_ascii_digit());
        let has_part = self
            .cursor
            .rest()
            .strip_prefix('.')
            .is_some_and(|rest| digit_follows(rest) && !rest.starts_with("10*"));
        let part = if has_part && self.cursor.eat(".") { self.cursor.digits() } else { "" };
        if whole.bytes().chain(part.bytes()).all(|digit| digit == b'0') {
            return Err(FaultKind::ZeroFactor.at(start..self.cursor.at));
        }
        let ten = whole == "10" && !has_part;
        let sign =
            self.cursor.text[..start].trim_end_matches(is_space).chars().next_back().map(fold);
        if matches!(sign, Some('x' | 'X' | '*'))
            && matches!(whole.as_bytes(), [b'1', b'0', b'1'..=b'9'] | [b'1', b'0', b'1', _])
        {
            let advice = &"write `10^9` or the like if a superscript was lost, or multiply the factor into the number";
            return Err(FaultKind::AmbiguousWord(advice).at(start..self.cursor.at));
        }
        let marked = |rest: &str| digit_follows(rest.trim_start_matches(['+', '-']));
        let exponent = match self.cursor.rest().strip_prefix(['*', 'E', 'e', '(']) {
            Some(rest) if ten && marked(rest) && self.cursor.eat("(") => {
                let exponent = self.cursor.signed(false)?.filter(|_| self.cursor.eat(")"));
                Some(exponent.ok_or(FaultKind::MissingDigits.at(start..self.cursor.at))?)
            }
            Some(rest) if ten && marked(rest) => {
                self.cursor.at += 1;
                self.cursor.signed(false)?
            }
            _ if ten && self.cursor.peek().is_some_and(|c| c != '-' && c != '+') => {
                self.cursor.exponent()?
            }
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
        Ok((term.ok_or(FaultKind::NumberTooLong.at(start..self.cursor.at))?, has_part))
    }

    /// Writes a word with its exponent, and says whether it ended in an annotation.
    fn word(&mut self, mut power: Exponent, dividing: bool) -> Result<bool, Fault> {
        let start = self.cursor.at;
        for (words, exponent) in [(["square", "sq"], 2), (["cubic", "cu"], 3)] {
            // `cu` is also a centidalton, but not before another word.
            let after =
                words.iter().find_map(|word| phrase(self.cursor.rest(), word, true)).filter(
                    |&length| word::find(self.cursor.rest()).is_none_or(|found| found.0 <= length),
                );
            let rest = after.map(|length| {
                self.cursor.rest()[length..].trim_start_matches(|c| c == '.' || is_space(c))
            });
            if let Some(rest) =
                rest.filter(|rest| self.cursor.at == start && rest.starts_with(is_word_character))
            {
                self.cursor.at = self.cursor.text.len() - rest.len();
                power = self.product(power, Some(Exponent::whole(exponent)), start)?;
            }
        }
        let (mut term, is_product) = self.meaning()?;
        let span = start..self.cursor.at;
        let exponent = self.cursor.exponent()?.unwrap_or(Exponent::ONE);
        if is_product && exponent != 1 {
            let advice =
                &"write the factors apart, as in `N·m²`, or raise them together, as in `(N·m)²`";
            return Err(FaultKind::AmbiguousWord(advice).at(start..self.cursor.at));
        }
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

    /// Reads a word or phrase, and gives its term, and whether it runs two units together.
    fn meaning(&mut self) -> Result<(Code, bool), Fault> {
        let (start, rest) = (self.cursor.at, self.cursor.rest());
        if let Some((length, meaning)) = word::find(rest) {
            self.cursor.at += length;
            return match meaning {
                Ok(word) => Ok((Code::format(word).unwrap_or_default(), word.is_product())),
                // Users may settle an ambiguous word for themselves.
                Err(kind) => self
                    .vocabulary
                    .and_then(|known| Some((known(&rest[..length])?, false)))
                    .ok_or(kind.at(start..self.cursor.at)),
            };
        }
        let word = &rest[..word_length(rest)];
        self.cursor.at += word.len();
        match word.rfind('[') {
            _ if word.is_empty() => Err(self.cursor.here(FaultKind::ExpectedUnit)),
            Some(open) if !word[open..].contains(']') => {
                Err(FaultKind::Unclosed.at(start + open..start + open + 1))
            }
            _ => self
                .vocabulary
                .and_then(|known| Some((known(word)?, false)))
                .ok_or(FaultKind::Unknown.at(start..self.cursor.at)),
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
            .map_err(|_| FaultKind::ExponentTooLarge.at(start..self.cursor.at))?;
        self.write(if grouped { ")" } else { "" })
    }

    fn product(&self, a: Exponent, b: Option<Exponent>, start: usize) -> Result<Exponent, Fault> {
        b.and_then(|b| a.checked_mul(b))
            .ok_or(FaultKind::ExponentTooLarge.at(start..self.cursor.at))
    }
}

/// The code of the special atom in a term, if it has one.
fn special_atom(term: &str) -> Option<&'static str> {
    Tokens::of_valid(term)
        .filter(|token| token.kind == TokenKind::Symbol)
        .filter_map(|token| Symbol::find(&term.as_bytes()[token.span], Case::Sensitive))
        .find(|symbol| matches!(symbol.atom.resolved().kind, Kind::Special(_)))
        .map(|symbol| symbol.atom.atom().code)
}
