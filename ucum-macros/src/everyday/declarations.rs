//! Parses the lines of a `vocabulary!`.

use crate::tokens::{is_sign, literal, ungrouped};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::{Error, Lit, LitStr, Result};
use ucum_syntax::lenient::{Own, OwnUnit};
use ucum_syntax::number::Decimal;
use ucum_syntax::readings::Convention;
use ucum_syntax::unit::Terms;

#[derive(Default)]
pub struct Declarations {
    pub conventions: Vec<(Convention, Ident)>,
    pub definitions: Vec<WordDefinition>,
}

pub struct WordDefinition {
    pub name: LitStr,
    pub role: Role,
    /// Its digits, and a power of ten.
    pub number: (u64, i64),
    pub body: RightSide,
}

/// What the keyword before a name makes of it.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Plain,
    /// It takes prefixes.
    Metric,
    /// It is another spelling of a unit, and beats every other reading.
    Alias,
}

impl Role {
    /// What the reader is told of a word with these terms.
    pub fn own(self, terms: &Terms) -> Own<'_> {
        let unit = OwnUnit::Terms(terms);
        if self == Self::Alias { Own::Alias(unit) } else { Own::Unit(unit) }
    }
}

pub enum RightSide {
    Unit(LitStr),
    /// The path of a base or a kind.
    Type(TokenStream),
}

const SHAPE: &str = "expected `assume Clinical;`, `\"rack\" = 1.75 \"in\";`, `alias \"M\" = \"m\";` or `metric \"EUR\" = crate::Euro;`";

/// The lines that are right, and an error for each other one.
pub fn parse(input: TokenStream) -> (Declarations, Vec<Error>) {
    let (mut declarations, mut errors) = (Declarations::default(), Vec::new());
    let tokens: Vec<TokenTree> = flattened(input);
    for line in tokens.split(|token| is_sign(token, ';')).filter(|line| !line.is_empty()) {
        errors.extend(match line {
            [TokenTree::Ident(assume), TokenTree::Ident(name)] if assume == "assume" => {
                convention(name)
                    .map(|found| declarations.conventions.push((found, name.clone())))
                    .err()
            }
            _ => definition(line).map(|found| declarations.definitions.push(found)).err(),
        });
    }
    (declarations, errors)
}

/// Without the invisible groups that another macro's fragments come in. A vocabulary has no formulas to group.
pub fn flattened(input: TokenStream) -> Vec<TokenTree> {
    let mut tokens = Vec::new();
    for token in input {
        match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                tokens.append(&mut flattened(group.stream()))
            }
            other => tokens.push(other),
        }
    }
    tokens
}

fn convention(name: &Ident) -> Result<Convention> {
    let known = [Convention::Clinical, Convention::UsCustomary, Convention::Imperial];
    let found = known.into_iter().find(|convention| *name == format!("{convention:?}"));
    found.ok_or_else(|| {
        Error::new(
            name.span(),
            format!(
                "unknown convention `{name}`; there are `Clinical`, `UsCustomary` and `Imperial`"
            ),
        )
    })
}

fn definition(line: &[TokenTree]) -> Result<WordDefinition> {
    let role = match &line[0] {
        TokenTree::Ident(word) if word == "metric" => Role::Metric,
        TokenTree::Ident(word) if word == "alias" => Role::Alias,
        _ => Role::Plain,
    };
    let (name, rest) = match &line[usize::from(role != Role::Plain)..] {
        [name, equals, rest @ ..] if is_sign(equals, '=') && !rest.is_empty() => {
            (literal(std::slice::from_ref(name)), rest)
        }
        _ => (None, line),
    };
    let Some(Lit::Str(name)) = name else { return Err(Error::new(line[0].span(), SHAPE)) };
    if role == Role::Alias && !matches!(literal(&ungrouped(rest)), Some(Lit::Str(_))) {
        return Err(Error::new(
            rest[0].span(),
            "an alias stands for a unit in quotes, as in `alias \"M\" = \"m\";`",
        ));
    }
    let (number, rest) = match literal(&rest[..1]) {
        Some(Lit::Int(int)) if int.suffix().is_empty() => {
            (number(int.base10_digits(), int.span())?, &rest[1..])
        }
        Some(Lit::Float(float)) if float.suffix().is_empty() => {
            (number(float.base10_digits(), float.span())?, &rest[1..])
        }
        _ if is_sign(&rest[0], '-') => (number("0", rest[0].span())?, rest),
        _ => ((1, 0), rest),
    };
    let is_in_path =
        |token: &TokenTree| matches!(token, TokenTree::Ident(_)) || is_sign(token, ':');
    let body = match (literal(&ungrouped(rest)), rest) {
        (Some(Lit::Str(unit)), _) => RightSide::Unit(unit),
        (None, [first, others @ ..]) if rest.iter().all(is_in_path) => {
            let is_constant = |token: &TokenTree| {
                let name = token.to_string();
                name == "constants" || (name.contains('_') && !name.contains(char::is_lowercase))
            };
            if rest.iter().any(is_constant) {
                let message = "a macro cannot read a constant's value; write its number and its unit, as in `\"bohr\" = 5.29177210544e-11 \"m\";`";
                return Err(Error::new(first.span(), message));
            } else if others.is_empty() || ["self", "super"].contains(&first.to_string().as_str()) {
                let message = "write the type's whole path, as in `crate::Euro`, since the macros are used in other modules";
                return Err(Error::new(first.span(), message));
            }
            RightSide::Type(rest.iter().cloned().collect())
        }
        _ => return Err(Error::new(rest.first().map_or(name.span(), TokenTree::span), SHAPE)),
    };
    Ok(WordDefinition { name, role, number, body })
}

fn number(digits: &str, span: Span) -> Result<(u64, i64)> {
    let number = Decimal::parse(digits).filter(|number| {
        !number.negative
            && number.head > 0
            && number.tail.is_empty()
            && number.exponent.abs() <= 300
    });
    let message = "a unit's size is above zero, with up to 19 digits and an exponent of up to 300";
    number.map(|number| (number.head, number.exponent)).ok_or_else(|| Error::new(span, message))
}
