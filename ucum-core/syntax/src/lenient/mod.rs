//! Translates units as people type them into UCUM. None of these spellings is UCUM.
//!
//! The result is strict UCUM, unless the text has a fractional power or a base that UCUM lacks.

mod cursor;
mod everyday;
mod plural;
mod reader;
mod spelling;
mod word;

pub use everyday::{DOUBTFUL, EVERYDAY, EXTRA_PREFIXES, Everyday, Reading};
pub use plural::plural;
pub use spelling::{fold, is_space, is_word, is_word_character, superscript, trim};
pub use word::{atoms_named, case_variants, is_ambiguous, is_known};

use crate::dimension::MAX_BASE_SYMBOL;
use crate::grammar::{Code, Fault, FaultKind, MAX_LENGTH, Token, TokenKind, Tokens, resolve};
use crate::warning::warnings;

/// Gives the term for a word that the reader does not know.
pub type Vocabulary<'a> = &'a dyn Fn(&str) -> Option<Code>;

/// What to make of a product after a division, as in `mg/kg day`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Products {
    Refuse,
    Multiply,
    Divide,
}

pub fn translate(text: &str, vocabulary: Option<Vocabulary<'_>>) -> Result<Code, Fault> {
    translate_with(text, vocabulary, Products::Refuse).map_err(|fault| match fault.kind {
        // If what follows the division is no unit at all, that is the fault to report.
        FaultKind::AmbiguousProduct => {
            translate_with(text, vocabulary, Products::Multiply).err().unwrap_or(fault)
        }
        _ => fault,
    })
}

pub(crate) fn translate_with(
    text: &str,
    vocabulary: Option<Vocabulary<'_>>,
    mut products: Products,
) -> Result<Code, Fault> {
    if text.len() > MAX_LENGTH {
        return Err(FaultKind::TooLong.at(0..text.len()));
    }
    let span = trim(text);
    let trimmed = &text[span.clone()];
    if trimmed.is_empty() {
        return Err(FaultKind::Empty.at(0..0));
    }
    if resolve(trimmed).is_ok() {
        let doubtful = |token: Token| {
            token.kind == TokenKind::Symbol
                && word::doubtful(&trimmed[token.span.start..]).is_some()
        };
        let mut terms = crate::unit::Terms::new();
        let _ = crate::grammar::read(
            trimmed,
            crate::grammar::Codes::STRICT,
            &mut crate::unit::StrictMeaning::one(),
            |term| terms.push(term),
        );
        if warnings(terms.iter()).next().is_none() && !Tokens::of_valid(trimmed).any(doubtful) {
            return Ok(Code::copy_of(trimmed).unwrap_or_default());
        }
        products = Products::Multiply;
    }
    reader::read(&text[..span.end], span.start, vocabulary, products)
}

/// Whether a base may have this symbol.
pub fn is_base_symbol(symbol: &str) -> bool {
    let allowed = |c: char| !c.is_control() && !is_space(c) && c != '"' && c != '#';
    (1..=MAX_BASE_SYMBOL).contains(&symbol.len()) && symbol.chars().all(allowed)
}

/// Whether a base's symbol can go without quotes, because no reader takes it for anything else.
pub fn needs_no_quotes(symbol: &str) -> bool {
    symbol.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'_') && !is_known(symbol)
}
