//! Reads the number that stands before a unit.

use crate::input::{Call, Result, is_comma, literal, ungrouped};
use proc_macro2::{Span, TokenTree};
use syn::{Error, Lit};

/// A number as written.
pub struct NumberLiteral {
    /// In base ten, with its sign and without underscores.
    pub digits: String,
    pub suffix: String,
    pub span: Span,
}

/// The literal before the string, or 1 if nothing is there. It is `None` for any other expression.
pub fn number(call: &Call) -> Result<Option<NumberLiteral>> {
    if let Some(comma) = call.head.last().filter(|last| is_comma(last)) {
        return Err(Error::new(
            comma.span(),
            "write the number and the unit without a comma, as in `unit!(5 \"N\")`",
        ));
    }
    let tokens = ungrouped(&call.head);
    let (sign, tokens) = match tokens.as_slice() {
        [] => {
            return Ok(Some(NumberLiteral {
                digits: "1".into(),
                suffix: String::new(),
                span: call.span,
            }));
        }
        [TokenTree::Punct(minus), rest @ ..] if minus.as_char() == '-' => ("-", rest),
        all => ("", all),
    };
    let number = |digits: &str, suffix: &str, span: Span| {
        // Another macro can hand over a literal that has a sign of its own.
        let digits = format!("{sign}{digits}").replace("--", "");
        Ok(Some(NumberLiteral { digits, suffix: suffix.into(), span }))
    };
    match literal(tokens) {
        Some(Lit::Int(int)) => number(int.base10_digits(), int.suffix(), int.span()),
        Some(Lit::Float(float)) => number(float.base10_digits(), float.suffix(), float.span()),
        Some(other) => Err(Error::new(other.span(), "expected a number before the unit")),
        None => Ok(None),
    }
}
