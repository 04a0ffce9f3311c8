//! Expands the part of `kind!` that reads its unit.

use crate::base::open_base;
use crate::dimension;
use crate::input::{Call, Result};
use proc_macro2::TokenStream;
use quote::quote;
use ucum_syntax::dimension::MAX_BASE_SYMBOL;
use ucum_syntax::marks::{KINDS, is_origin};
use ucum_syntax::unit::{Mapping, Operator, Part};

const MAX_UNIT: usize = 64;

pub fn expand(call: &Call) -> Result<TokenStream> {
    let krate = &call.krate;
    // The impl is written even for a bad unit, so that the complaint is the only error.
    Ok(match meaning(call) {
        Ok(meaning) => open_base(call, &call.text[..call.text.len().min(MAX_BASE_SYMBOL)], meaning),
        Err(error) => {
            let base = open_base(call, "?", quote!(type Meaning = #krate::__private::Itself;));
            let error = error.into_compile_error();
            quote!(#error #base)
        }
    })
}

fn meaning(call: &Call) -> Result<TokenStream> {
    let (krate, text, unit) = (&call.krate, &call.text, call.resolve_code()?);
    let code = &unit.terms;
    let mut annotations = code.terms().filter(|term| term.part == Part::Annotation);
    let has_mark = matches!((annotations.next(), annotations.next()), (Some(mark), None) if mark.text() != "{}" && !is_origin(mark.text()));
    if unit.meaning.mapping != Mapping::COHERENT
        || code.terms().any(|term| term.part == Part::Number && term.data != b"1")
    {
        return Err(
            call.error("a kind's unit is a coherent one of SI, such as `kg{CO2}` and not `t{CO2}`")
        );
    } else if !(has_mark || KINDS.iter().any(|kind| kind.code == text)) || text.len() > MAX_UNIT {
        return Err(call.error(format!("a kind's unit has up to {MAX_UNIT} bytes, and one annotation of its own, as in `kg{{CO2}}`")));
    }
    let mut parts: Vec<(TokenStream, &str)> = Vec::new();
    for (term, power) in code.exponents() {
        match (term.part, parts.last_mut()) {
            (Part::Symbol(symbol), _) => {
                let prefix = symbol
                    .prefix
                    .map(|prefix| prefix.0)
                    .map_or(quote!(None), |index| quote!(Some(#index)));
                let (atom, power) = (symbol.atom.0, power.numerator() as i16);
                parts.push((quote!(Some(#krate::__private::power(::core::option::Option::#prefix, #atom, #power))), ""));
            }
            (Part::Annotation, Some(last)) if term.operator == Operator::None => {
                last.1 = term.text()
            }
            (Part::Annotation, _) if power.numerator() > 0 => {
                parts.push((quote!(None), term.text()))
            }
            (Part::Annotation, _) => {
                return Err(call.error("put a kind's annotation on a symbol, or above the line"));
            }
            _ => {}
        }
    }
    let parts = parts.iter().map(|(symbol, mark)| quote!((::core::option::Option::#symbol, #mark)));
    let plain = dimension::of(call, &unit)?;
    Ok(quote! {
        type Meaning = #krate::__private::KindOf<#plain>;
        const KIND: ::core::option::Option<&'static #krate::__private::Kind> = ::core::option::Option::Some(
            &#krate::__private::Kind::of::<#plain>(#text, const { &[#(#parts),*] })
        );
    })
}
