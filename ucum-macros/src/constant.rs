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
    let numbers = on_numbers(&krate, &tokens);
    Ok(quote!(#krate::__private::ConstResult::of(&|| #(#tokens)*).with(#numbers)))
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
            _ => quote!(#krate::__private::ConstOperand(#(#operand)*).number()),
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
            #krate::__private::with_width(#target, #target.convert::<#key, _, _>(#krate::__private::Source(#value).widened()))
        })
    })
}
