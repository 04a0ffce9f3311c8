//! Reads the number that stands before a unit.

use crate::input::{Call, Result};
use crate::tokens::{is_comma, is_sign, literal, ungrouped};
use proc_macro2::{Spacing, Span, TokenTree};
use syn::{Error, Lit};

/// A number as written.
pub struct NumberLiteral {
    /// In base ten, with its sign and without underscores.
    pub digits: String,
    pub suffix: String,
    pub span: Span,
}

impl NumberLiteral {
    pub fn has_exponent(&self) -> bool {
        self.digits.contains(['e', 'E'])
    }
}

/// The literal before the string, or 1 if nothing is there. It is `None` for any other expression.
pub fn number(call: &Call) -> Result<Option<NumberLiteral>> {
    if let Some(comma) = call.head.last().filter(|last| is_comma(last)) {
        return Err(Error::new(
            comma.span(),
            "write the number and the unit without a comma, as in `unit!(5 \"N\")`",
        ));
    }
    let (mut tokens, mut sign) = (ungrouped(&call.head), String::new());
    if tokens.is_empty() {
        return Ok(Some(NumberLiteral {
            digits: "1".into(),
            suffix: String::new(),
            span: call.span,
        }));
    }
    while tokens.first().is_some_and(|first| is_sign(first, '-')) {
        sign.push('-');
        tokens = ungrouped(&tokens[1..]);
    }
    let number = |digits: &str, suffix: &str, span: Span| {
        // Another macro can hand over a literal that has a sign of its own.
        let digits = format!("{sign}{digits}").replace("--", "");
        Ok(Some(NumberLiteral { digits, suffix: suffix.into(), span }))
    };
    match literal(&tokens) {
        Some(Lit::Int(int)) => number(int.base10_digits(), int.suffix(), int.span()),
        Some(Lit::Float(float)) => number(float.base10_digits(), float.suffix(), float.span()),
        Some(other) => Err(Error::new(other.span(), "expected a number before the unit")),
        None => Ok(None),
    }
}

/// The place of a `+-` at any depth, which Rust would take for adding a negative number.
pub fn plus_minus(tokens: &[TokenTree]) -> Option<Span> {
    tokens.iter().enumerate().find_map(|(index, token)| match token {
        TokenTree::Group(group) => plus_minus(&group.stream().into_iter().collect::<Vec<_>>()),
        _ => starts_plus_minus(&tokens[index..]).then(|| token.span()),
    })
}

/// A user's `macro_rules!` loses the spacing of two signs, but their spans still touch.
pub fn starts_plus_minus(tokens: &[TokenTree]) -> bool {
    let [TokenTree::Punct(plus), TokenTree::Punct(minus), ..] = tokens else { return false };
    let touches = || {
        let (end, start) = (plus.span().unwrap().end(), minus.span().unwrap().start());
        (end.line(), end.column(), end.file()) == (start.line(), start.column(), start.file())
            && plus.span().source_text().is_some_and(|text| text == "+")
    };
    (plus.as_char(), minus.as_char()) == ('+', '-')
        && (plus.spacing() == Spacing::Joint || touches())
}
