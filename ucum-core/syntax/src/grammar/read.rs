//! The strict reader: from a code to its terms and their meaning.

use super::{Dialect, Fault, FaultKind, Token, TokenKind, Tokens};
use crate::dimension::BaseId;
use crate::table::{Case, Symbol};
use crate::unit::{Meaning, Operator, Part, Signs, StrictMeaning, Term};

/// Gives the base that a symbol outside UCUM's table stands for.
pub type Bases<'a> = &'a dyn Fn(&str) -> Result<BaseId, FaultKind>;

/// Which codes are read.
#[derive(Clone, Copy)]
pub enum Codes<'a> {
    Ucum(Case),
    /// Case-sensitive UCUM, with fractional exponents and further bases.
    Extended(Bases<'a>),
}

impl Codes<'_> {
    pub const STRICT: Self = Self::Ucum(Case::Sensitive);

    #[inline]
    pub fn case(self) -> Case {
        if let Self::Ucum(case) = self { case } else { Case::Sensitive }
    }
}

/// Multiplies a code into `meaning`, and hands each of its terms to `keep`.
#[inline(always)]
pub fn read<const N: usize>(
    code: &str,
    codes: Codes<'_>,
    meaning: &mut Meaning<N>,
    mut keep: impl FnMut(Term<'_>) -> Result<(), FaultKind>,
) -> Result<(), Fault> {
    let dialect = if let Codes::Ucum(_) = codes { Dialect::Ucum } else { Dialect::Extended };
    let (mut tokens, mut signs) = (Tokens::new(code, dialect)?, Signs::default());
    let (mut operator, mut special) = (Operator::None, 0..0);
    while let Some(Token { kind, span, exponent, .. }) = tokens.advance()? {
        let base: BaseId;
        let written = &code.as_bytes()[span.clone()];
        let (part, data): (Part, &[u8]) = match kind {
            TokenKind::Times | TokenKind::Over => {
                operator = if kind == TokenKind::Over { Operator::Over } else { Operator::Times };
                continue;
            }
            TokenKind::Symbol => match (Symbol::find(written, codes.case()), codes) {
                (Some(symbol), Codes::Ucum(Case::Insensitive)) => (Part::Symbol(symbol), &[]),
                (Some(symbol), _) => (
                    Part::Symbol(symbol),
                    unless_plain(&code.as_bytes()[span.end..tokens.position()]),
                ),
                (None, Codes::Ucum(_)) => return Err(FaultKind::Unknown.at(span)),
                (None, Codes::Extended(bases)) => {
                    base = bases(&code[span.clone()]).map_err(|kind| kind.at(span.clone()))?;
                    (Part::Base, &base.0)
                }
            },
            TokenKind::Number => (Part::Number, written),
            TokenKind::Annotation => (Part::Annotation, written),
            TokenKind::Open => (Part::Open, &[]),
            TokenKind::Close => (Part::Close, &[]),
        };
        let term = Term { operator, part, exponent, data };
        if meaning.mapping.special.is_none() {
            special = span.clone();
        }
        if let Err(kind) = meaning.multiply(&term, signs.power(&term)).and_then(|()| keep(term)) {
            return Err(kind.at(span));
        }
        operator = Operator::None;
    }
    meaning.check_special().map_err(|kind| kind.at(special))
}

/// An exponent's text, unless it is just what would be written for its value.
#[inline(always)]
fn unless_plain(exponent: &[u8]) -> &[u8] {
    match exponent {
        [b'0'] | [b'2'..=b'9', ..] | [b'1', _, ..] | [b'-', b'1'..=b'9', ..] => &[],
        _ => exponent,
    }
}

/// Multiplies strict UCUM into `meaning`. Unlike [`resolve`], this moves nothing.
pub fn resolve_into(code: &str, meaning: &mut StrictMeaning) -> Result<(), Fault> {
    read(code, Codes::STRICT, meaning, |_| Ok(()))
}

/// The meaning of strict UCUM.
pub fn resolve(code: &str) -> Result<StrictMeaning, Fault> {
    let mut meaning = Meaning::ONE;
    resolve_into(code, &mut meaning).map(|()| meaning)
}
