//! Takes a macro's input apart, without losing the grouping of a `macro_rules!` fragment.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::Lit;

/// The tokens of a stream, with each fragment of several tokens in parentheses.
///
/// A fragment such as `$e:expr` comes in an invisible group, which rustc ignores once a procedural macro has
/// handled it. So `$e * 2.0` would become `a + b * 2.0`. A group that is handed on unopened keeps the fragments
/// inside it, so it is enough that every stream of the user's is opened here.
pub fn trees(stream: TokenStream) -> Vec<TokenTree> {
    let mut tokens = Vec::new();
    for token in stream {
        match token {
            TokenTree::Group(fragment) if fragment.delimiter() == Delimiter::None => {
                let inside = trees(fragment.stream());
                if inside.len() < 2 || is_path(&inside) {
                    tokens.extend(inside);
                } else {
                    let mut group =
                        Group::new(Delimiter::Parenthesis, inside.into_iter().collect());
                    // Lints pass over a macro's own parentheses.
                    group.set_span(Span::call_site().located_at(fragment.span()));
                    tokens.push(group.into());
                }
            }
            other => tokens.push(other),
        }
    }
    tokens
}

/// A path needs no parentheses, and with them could not go on as in `$t::from(x)`.
fn is_path(tokens: &[TokenTree]) -> bool {
    let (mut depth, mut needs_colon): (usize, bool) = (0, false);
    for token in tokens {
        match token {
            _ if is_sign(token, '<') => depth += 1,
            _ if is_sign(token, '>') && depth > 0 => (depth, needs_colon) = (depth - 1, true),
            _ if depth > 0 => {}
            _ if is_sign(token, ':') => needs_colon = false,
            TokenTree::Ident(_) if !needs_colon => needs_colon = true,
            _ => return false,
        }
    }
    depth == 0
}

/// Takes `@` and the group after it off the front.
pub fn take_argument(tokens: &mut Vec<TokenTree>) -> Option<TokenStream> {
    let [at, TokenTree::Group(group), ..] = tokens.as_slice() else { return None };
    let inside = is_sign(at, '@').then(|| group.stream())?;
    tokens.drain(..2);
    Some(inside)
}

pub fn is_sign(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}

pub fn is_comma(token: &TokenTree) -> bool {
    is_sign(token, ',')
}

/// Without the parentheses that hold all of it.
pub fn ungrouped(tokens: &[TokenTree]) -> Vec<TokenTree> {
    match tokens {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
            ungrouped(&trees(group.stream()))
        }
        _ => tokens.to_vec(),
    }
}

pub fn literal(tokens: &[TokenTree]) -> Option<Lit> {
    match tokens {
        [TokenTree::Literal(literal)] => Some(Lit::new(literal.clone())),
        _ => None,
    }
}
