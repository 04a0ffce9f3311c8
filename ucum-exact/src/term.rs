//! One term of a unit: an operator, and what follows it.

use crate::dimension::{BaseId, Form};
use crate::display::{each_piece, printer};
use crate::fault::FaultKind;
use crate::marks::DELTA;
use crate::number::{Exponent, Magnitude, checked_mul};
use crate::table::{ATOMS, AtomId, Case, PREFIXES, PrefixId, Symbol};
use core::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// Nothing is written: the term starts the unit or a group, or it ends what came before.
    None,
    Times,
    Over,
}

/// What a term is. Each kind says what its [`Term::data`] holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The exponent as it was written, where that is not the plain way, as in `m+2`.
    Symbol(Symbol),
    /// A base that UCUM lacks. The bytes of its [`BaseId`].
    Base,
    /// Its digits.
    Number,
    /// Its text, with the braces.
    Annotation,
    Open,
    Close,
    /// Starts the terms that stand for a unit without a code, such as `Torr`. The name, which only
    /// people are shown. The exponent is the name's: the terms have theirs already.
    Name,
    EndName,
}

impl Part {
    const NO_PREFIX: u16 = {
        assert!(PREFIXES.len() <= 24 && ATOMS.len() <= 512, "a key has no room for these");
        24
    };

    /// Itself in 14 bits: nine for the atom, and five that count the prefixes, no prefix and the other parts.
    #[inline]
    pub fn key(self) -> u16 {
        match self {
            Self::Symbol(Symbol { prefix, atom }) => {
                atom.0 << 5 | prefix.map_or(Self::NO_PREFIX, |prefix| prefix.0.into())
            }
            _ => self.other_key(),
        }
    }

    #[inline]
    fn other_key(self) -> u16 {
        let other = match self {
            Self::Symbol(_) => 0,
            Self::Base => 1,
            Self::Number => 2,
            Self::Annotation => 3,
            Self::Open => 4,
            Self::Close => 5,
            Self::Name => 6,
            Self::EndName => 7,
        };
        Self::NO_PREFIX + other
    }

    #[inline]
    pub fn of_key(key: u16) -> Self {
        let (atom, sort) = (AtomId(key >> 5), key & 31);
        const OTHERS: &[Part] = &[
            Part::Base,
            Part::Number,
            Part::Annotation,
            Part::Open,
            Part::Close,
            Part::Name,
            Part::EndName,
        ];
        match sort {
            ..Self::NO_PREFIX => Self::Symbol(Symbol { prefix: Some(PrefixId(sort as u8)), atom }),
            Self::NO_PREFIX => Self::Symbol(Symbol { prefix: None, atom }),
            _ => OTHERS[usize::from(sort - Self::NO_PREFIX - 1)],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term<'a> {
    pub operator: Operator,
    pub part: Part,
    pub exponent: Exponent,
    pub data: &'a [u8],
}

impl<'a> Term<'a> {
    /// Follows a degree that was written as a difference, as in `Δ°C`. It is an annotation without text, so
    /// people are not shown it and a product drops it. Stored data has [`DELTA`] for it.
    pub const DIFFERENCE: Self = Self::new(Operator::None, Part::Annotation, "");

    #[inline]
    pub const fn new(operator: Operator, part: Part, text: &'a str) -> Self {
        Self { operator, part, exponent: Exponent::ONE, data: text.as_bytes() }
    }

    #[inline]
    pub const fn power(operator: Operator, symbol: Symbol, exponent: Exponent) -> Self {
        Self { operator, part: Part::Symbol(symbol), exponent, data: &[] }
    }

    /// The data of any term but a base.
    #[inline]
    pub fn text(&self) -> &'a str {
        core::str::from_utf8(self.data).unwrap_or_default()
    }

    #[inline]
    pub fn base(&self) -> Option<BaseId> {
        self.data.try_into().ok().filter(|_| self.part == Part::Base).map(BaseId)
    }

    /// How many bytes it takes in a code.
    #[inline]
    pub fn length(self, form: Form) -> usize {
        let mut length = 0;
        // Counting cannot fail.
        let _ = each_piece(&self.code(form), &mut |piece| {
            length += piece.len();
            Ok(())
        });
        length
    }

    /// As it stands in a code.
    #[inline]
    pub fn code(self, form: Form) -> impl fmt::Display {
        printer(move |f| {
            f.write_str(match self.operator {
                Operator::None => "",
                Operator::Times => ".",
                Operator::Over => "/",
            })?;
            let exponent = exponent_text(self.exponent);
            match (self.part, self.base()) {
                (_, Some(base)) => write!(f, "{}{exponent}", base.text(form)),
                (Part::Symbol(symbol), _) if self.data.is_empty() => {
                    write!(f, "{symbol}{exponent}")
                }
                (Part::Symbol(symbol), _) => write!(f, "{symbol}{}", self.text()),
                (Part::Open, _) => f.write_str("("),
                (Part::Close, _) => f.write_str(")"),
                (Part::Name | Part::EndName, _) => Ok(()),
                _ if self == Self::DIFFERENCE && form == Form::Stored => write!(f, ".{DELTA}"),
                _ => f.write_str(self.text()),
            }
        })
    }
}

/// Takes terms as they come, so that whoever makes them needs no list.
pub type Sink<'a> = &'a mut dyn FnMut(Term<'_>) -> Result<(), FaultKind>;

/// What follows a symbol: nothing, `-2` or `^(1/2)`.
#[inline]
pub fn exponent_text(exponent: Exponent) -> impl fmt::Display {
    printer(move |f| match exponent.to_integer() {
        Some(1) => Ok(()),
        Some(whole) => write!(f, "{whole}"),
        None => write!(f, "^({exponent})"),
    })
}

/// Follows the operators and groups of a unit, to tell on which side of the line each term is.
#[derive(Clone, Copy, Default)]
pub struct Signs {
    /// One bit for each open group, innermost lowest: whether it is below the line.
    groups: u64,
    below: bool,
}

impl Signs {
    /// Whether the last term stands after a `/` of its own group.
    #[inline]
    pub fn follows_division(&self) -> bool {
        self.below != (self.groups & 1 == 1)
    }

    /// The power to which the next term counts in the whole unit.
    #[inline]
    pub fn power(&mut self, term: &Term<'_>) -> Exponent {
        if term.operator != Operator::None {
            self.below = (self.groups & 1 == 1) != (term.operator == Operator::Over);
        }
        match term.part {
            Part::Open | Part::Name => self.groups = self.groups << 1 | u64::from(self.below),
            Part::Close | Part::EndName => {
                (self.below, self.groups) = (self.groups & 1 == 1, self.groups >> 1);
            }
            _ => {}
        }
        if self.below { -term.exponent } else { term.exponent }
    }
}

/// A term whose exponent is its power in the whole unit, with its annotation.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    /// For an annotation that stands alone, this is an annotation without data.
    pub term: Term<'a>,
    pub annotation: &'a [u8],
    /// The term's part, in a form that is quick to compare.
    pub key: u16,
}

impl Entry<'_> {
    #[inline]
    pub fn is_above(&self) -> bool {
        self.term.exponent.numerator() > 0
    }

    /// How often it is written on its side of the line. A number takes no exponent, so it is repeated.
    #[inline]
    pub fn count(&self) -> usize {
        let size = self.term.exponent.numerator().unsigned_abs() as usize;
        if matches!(self.term.part, Part::Number) { size } else { size.min(1) }
    }

    /// How it is written there.
    #[inline]
    pub fn written(&self) -> Self {
        let exponent = match self.term.part {
            Part::Number | Part::Annotation => Exponent::ONE,
            _ if self.is_above() => self.term.exponent,
            _ => -self.term.exponent,
        };
        Self { term: Term { exponent, ..self.term }, ..*self }
    }
}

impl<'a> Term<'a> {
    /// A power of a base's unit: its symbol if UCUM has one, and else the base itself.
    #[inline]
    pub fn of_base(operator: Operator, base: &'a BaseId, exponent: Exponent) -> Self {
        match Symbol::find(base.symbol().as_bytes(), Case::Sensitive).filter(|_| base.is_ucum()) {
            Some(symbol) => Self::power(operator, symbol, exponent),
            None => Self { operator, part: Part::Base, exponent, data: &base.0 },
        }
    }
}

impl Term<'_> {
    /// Its factor alone, without its exponent. For a special atom, that of the proper unit.
    #[inline]
    pub fn size(&self) -> Magnitude {
        match self.part {
            Part::Symbol(symbol) => symbol.prefix_factor().times(&symbol.atom.factor()),
            Part::Number => number(self.data).unwrap_or(Magnitude::ONE),
            _ => Magnitude::ONE,
        }
    }
}

/// The value of a term's digits.
#[inline]
pub fn number(digits: &[u8]) -> Result<Magnitude, FaultKind> {
    let significant =
        digits.iter().rposition(|&digit| digit != b'0').ok_or(FaultKind::ZeroFactor)? + 1;
    let value = digits[..significant].iter().try_fold(0, |value: u128, digit| {
        checked_mul(value, 10)?.checked_add((digit - b'0').into())
    });
    Ok(Magnitude::decimal(
        value.ok_or(FaultKind::NumberTooLong)?,
        (digits.len() - significant) as i32,
    ))
}
