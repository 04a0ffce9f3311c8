//! The factors of a type's own code, for printing it in symbols without the grammar.
//!
//! Such a code was spelled at build time. It is valid, has no factor but 1, and its like terms need no combining.

use crate::spell::Code;
use core::fmt::Display;
use ucum_exact::display::printer;
use ucum_exact::number::Exponent;
use ucum_exact::scan::Scan;
use ucum_exact::symbols::{self, Place};
use ucum_exact::table::{Case, Symbol};
use ucum_exact::term::{Entry, Operator, Part, Signs, Term};

/// The code in print symbols.
#[inline]
pub fn printed(code: Code) -> impl Display {
    printer(move |f| symbols::write(f, Factors::of(code), Place::AfterNumber))
}

#[derive(Clone)]
pub struct Factors {
    rest: &'static str,
    signs: Signs,
    /// A term to give in the place of the first. `Chain` would have every caller compile the printer twice.
    pub lead: Option<Term<'static>>,
}

impl Factors {
    #[inline]
    pub fn of(Code(code): Code) -> Self {
        Self { rest: if code == "1" { "" } else { code }, signs: Signs::default(), lead: None }
    }

    /// Takes the text up to the first byte that `ends` it, outside brackets, braces and quotes.
    #[inline]
    fn take(&mut self, ends: fn(u8) -> bool) -> &'static str {
        let mut closing: Option<u8> = None;
        let length = self.rest.bytes().position(|byte| {
            closing = match (closing, byte) {
                (Some(wanted), _) => Some(wanted).filter(|_| byte != wanted),
                (None, _) if ends(byte) => return true,
                (None, b'[' | b'{') => Some(byte + 2),
                (None, _) => Some(byte).filter(|_| byte == b'"'),
            };
            false
        });
        let taken: &'static str;
        (taken, self.rest) = self.rest.split_at(length.unwrap_or(self.rest.len()));
        taken
    }

    /// Takes nothing, `-2` or `^(1/2)`.
    #[inline]
    fn exponent(&mut self) -> Exponent {
        let is_fraction = self.rest.starts_with('^');
        let text = self.take(if is_fraction {
            |byte| byte == b')'
        } else {
            |byte| b"./){".contains(&byte)
        });
        self.rest = self.rest.after(usize::from(is_fraction));
        let (above, below) = text.split_once('/').unwrap_or((text, "1"));
        let above: i32 = above.trim_start_matches("^(").parse().unwrap_or(1);
        Exponent::new(above, below.number() as i32).unwrap_or_default()
    }
}

impl Iterator for Factors {
    type Item = Entry<'static>;

    #[inline]
    fn next(&mut self) -> Option<Entry<'static>> {
        let mut operator = Operator::None;
        for sign in self.take(|byte| !b"./()".contains(&byte)).bytes() {
            operator = match sign {
                b'.' => Operator::Times,
                b'/' => Operator::Over,
                _ => {
                    self.signs.power(&Term::new(
                        operator,
                        if sign == b'(' { Part::Open } else { Part::Close },
                        "",
                    ));
                    Operator::None
                }
            };
        }
        let start: &'static str = Some(self.rest).filter(|rest| !rest.is_empty())?;
        self.rest = start.strip_prefix("10*").or(start.strip_prefix("10^")).unwrap_or(start);
        self.take(|byte| byte.is_ascii_digit() || b"./)^{+-".contains(&byte));
        let (stem, exponent) = (start.before(start.len() - self.rest.len()), self.exponent());
        let annotation = self.take(|byte| b"./)".contains(&byte)).as_bytes();
        let term = match Symbol::find(stem.as_bytes(), Case::Sensitive) {
            Some(symbol) => Term::new(operator, Part::Symbol(symbol), ""),
            None if stem.is_empty() => Term::new(operator, Part::Annotation, ""),
            // A base that UCUM lacks is shown as it is spelled.
            None => Term::new(operator, Part::Name, stem),
        };
        // Unlike a name's, a symbol's term opens no group.
        let exponent = self.signs.power(&Term::power(operator, Symbol::TEN, exponent));
        let shown = self.lead.take().unwrap_or(Term { exponent, ..term });
        Some(Entry { term: shown, annotation, key: term.part.key() })
    }
}
