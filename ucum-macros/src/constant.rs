//! Expands `constant!`.

use crate::input::{Result, is_comma, take_argument};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;
use syn::Error;

pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let mut tokens: Vec<TokenTree> = input.into_iter().collect();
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
fn on_numbers(krate: &TokenStream, tokens: &[TokenTree]) -> TokenStream {
    let is_operator = |token: &TokenTree| matches!(token, TokenTree::Punct(sign) if "+-*/%".contains(sign.as_char()));
    let mut formula = TokenStream::new();
    for piece in tokens.split_inclusive(is_operator) {
        let (operand, operator) =
            piece.split_at(piece.len() - usize::from(piece.last().is_some_and(is_operator)));
        formula.extend(match operand {
            [] | [TokenTree::Literal(_)] => quote!(#(#operand)*),
            [TokenTree::Group(group)]
                if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
            {
                let inner = on_numbers(krate, &group.stream().into_iter().collect::<Vec<_>>());
                quote!((#inner))
            }
            _ => quote!(#krate::__private::ConstOperand(#(#operand)*).number()),
        });
        formula.extend(operator.iter().cloned());
    }
    formula
}
