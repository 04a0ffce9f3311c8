//! Expands `constant!`.

use crate::input::Result;
use crate::tokens::{is_comma, is_sign, take_argument, trees};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::Error;

pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let mut tokens = trees(input);
    let krate = take_argument(&mut tokens).unwrap_or_else(|| quote!(::ucum_core));
    tokens.pop_if(|last| is_comma(last));
    if tokens.is_empty() {
        return Err(Error::new(
            Span::call_site(),
            "expected a formula, as in `constant!(WIDTH * HEIGHT)`",
        ));
    }
    Ok(typed(&krate, &tokens, on_numbers(&krate, &tokens)))
}

/// The bare `number` that a formula comes to, as the type that the formula has.
fn typed(krate: &TokenStream, formula: &[TokenTree], number: TokenStream) -> TokenStream {
    quote!(#krate::__private::ConstResult::of(&|| #(#formula)*).with(#number))
}

/// One operand as an expression that can run in a `const`. Its functions are worked out on the bare number.
fn operand_value(krate: &TokenStream, operand: &[TokenTree]) -> TokenStream {
    for (at, token) in operand.iter().enumerate().rev() {
        if let ([TokenTree::Ident(name), after @ ..], true) =
            (&operand[at + 1..], is_sign(token, '.'))
            && ["abs", "cbrt", "powi", "recip", "sqrt"].iter().any(|known| name == known)
            && let Some(end) = after.iter().position(|token| parenthesized(token).is_some())
        {
            // A quantity's power stands in `::<…>`, and a bare number's in the parentheses.
            let arguments = match &after[..end] {
                [_, _, _, power @ .., _] => quote!(#(#power)*),
                _ => parenthesized(&after[end]).unwrap_or_default(),
            };
            let ((call, rest), receiver) =
                (operand.split_at(at + end + 3), operand_value(krate, &operand[..at]));
            let value = typed(
                krate,
                call,
                quote!(#krate::__private::ConstOperand(#krate::__private::ConstOperand(#receiver).number()).#name(#arguments)),
            );
            return quote!(#value #(#rest)*);
        }
    }
    match operand
        .first()
        .and_then(parenthesized)
        .map(trees)
        .filter(|inner| !inner.iter().any(is_comma))
    {
        Some(inner) => typed(krate, &inner, on_numbers(krate, &inner))
            .into_iter()
            .chain(operand[1..].iter().cloned())
            .collect(),
        None => quote!(#(#operand)*),
    }
}

fn parenthesized(token: &TokenTree) -> Option<TokenStream> {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
            Some(group.stream())
        }
        _ => None,
    }
}

/// The same formula, with the number of each operand in its place.
fn on_numbers(krate: &TokenStream, mut tokens: &[TokenTree]) -> TokenStream {
    let mut formula = TokenStream::new();
    while !tokens.is_empty() {
        let (operand, rest) = tokens.split_at(operand_length(tokens));
        formula.extend(match operand {
            [] | [TokenTree::Literal(_)] => quote!(#(#operand)*),
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::Parenthesis => {
                let inner = on_numbers(krate, &trees(group.stream()));
                quote!((#inner))
            }
            _ => {
                let value = operand_value(krate, operand);
                quote!(#krate::__private::ConstOperand(#value).number())
            }
        });
        formula.extend(rest.first().cloned());
        tokens = rest.get(1..).unwrap_or_default();
    }
    formula
}

/// How many tokens stand before the next operator. One in the head of an `if` or a `match`, or in `::<…>`, does not count.
fn operand_length(tokens: &[TokenTree]) -> usize {
    let (mut in_head, mut depth): (bool, usize) = (false, 0);
    for (index, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Ident(word) if word == "if" || word == "match" => in_head = true,
            TokenTree::Group(block) if block.delimiter() == Delimiter::Brace => in_head = false,
            _ if in_head => {}
            _ if is_sign(token, '<') => depth += 1,
            _ if is_sign(token, '>') => depth = depth.saturating_sub(1),
            TokenTree::Punct(sign) if depth == 0 && "+-*/%".contains(sign.as_char()) => {
                return index;
            }
            _ => {}
        }
    }
    tokens.len()
}

/// A system's `constant!`, which gets the system's key after the crate's path. The `const` block makes a value that is out
/// of range a compile error, wherever the macro stands.
pub fn in_system(input: TokenStream) -> Result<TokenStream> {
    let mut tokens = trees(input);
    let (krate, key) = (take_argument(&mut tokens), take_argument(&mut tokens));
    let (value, target) =
        (expand(quote!(@[#krate] #(#tokens)*))?, Ident::new("__ucum_target", Span::mixed_site()));
    Ok(quote! {
        (const {
            let #target = #krate::__private::Target::NEW;
            #krate::__private::with_width(#target, #target.convert(#krate::__private::SystemKey::<#key>::system(), #krate::__private::Source(#value).widened()))
        })
    })
}
