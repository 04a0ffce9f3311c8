//! Expands `in_unit!`: one unit, parts joined by `+`, or a choice of units joined by `|`.

use crate::dimension::{self, Holder};
use crate::input::{Call, Result};
use crate::resolved::Resolved;
use crate::tokens::{is_comma, literal, ungrouped};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::Lit;
use ucum_syntax::grammar::{Codes, read_any};
use ucum_syntax::marks::origin_key;
use ucum_syntax::number::Width;
use ucum_syntax::symbols::Place;
use ucum_syntax::table::base;
use ucum_syntax::unit::Terms;

pub fn expand(call: &Call) -> Result<TokenStream> {
    let (calls, sign, head) = strings(call)?;
    let value: TokenStream = match head.split_last() {
        Some((comma, value)) if is_comma(comma) && !value.is_empty() => {
            value.iter().cloned().collect()
        }
        _ => {
            return Err(call.error(
                "expected a quantity and a comma first, as in `in_unit!(speed, \"km/h\")`",
            ));
        }
    };
    let (krate, value) = (&call.krate, quote!((#value)));
    let mut units: Vec<(&Call, Resolved)> = Vec::new();
    for call in &calls {
        units.push((call, call.resolve_like(units.first().map(|first| &first.1))?));
    }
    if sign.is_some() {
        check_alike(&units)?;
    }
    Ok(match sign {
        None => show(call, &units[0].1, &value)?,
        Some('+') => {
            let mut steps: Vec<u128> = Vec::new();
            for pair in units.windows(2) {
                steps.push(step(&pair[0], &pair[1])?);
            }
            let (texts, (call, last)) =
                (calls.iter().map(|call| &call.text), &units[units.len() - 1]);
            let name = Ident::new("__ucum_value", Span::mixed_site());
            let total = show(call, last, &quote!(#name))?;
            // The other parts have the last one's dimension, but may have marks of their own.
            let mut checks = TokenStream::new();
            for (call, unit) in &units[..units.len() - 1] {
                if unit.origin_mark().is_some() || unit.terms.is_difference() {
                    let shown = shown(call, unit)?;
                    checks
                        .extend(quote_spanned!(call.span=> let _ = <_ as #shown>::number(#name);));
                }
            }
            let parts =
                quote!(#krate::__private::in_parts(#total, [#(#texts),*], [1, #(#steps),*]));
            quote!((match &#value { #name => { #checks #parts } }))
        }
        Some(_) => {
            let size =
                |unit: &Resolved| unit.meaning.mapping.factor.round(Width::F64).unwrap_or(0.0);
            let (name, mut each) = (Ident::new("__ucum_value", Span::mixed_site()), Vec::new());
            // From the largest down. There are few, and a library's sort is slow to build.
            for (index, (call, unit)) in units.iter().enumerate() {
                let larger = units[..index].iter().filter(|other| size(&other.1) >= size(unit));
                each.insert(larger.count(), show(call, unit, &quote!(#name))?);
            }
            quote!(({ let #name = &#value; #krate::__private::best_fit([#(#each),*]) }))
        }
    })
}

/// A call for each string, the sign between them, and what stands before the first.
fn strings(call: &Call) -> Result<(Vec<Call>, Option<char>, &[TokenTree])> {
    let (mut calls, mut sign, mut head) = (vec![call.clone()], None, &call.head[..]);
    while let [rest @ .., string, TokenTree::Punct(between)] = head
        && matches!(between.as_char(), '+' | '|')
        && let Some(Lit::Str(text)) = literal(&ungrouped(std::slice::from_ref(string)))
    {
        if sign.replace(between.as_char()).is_some_and(|other| other != between.as_char()) {
            return Err(syn::Error::new(
                between.span(),
                "join the units with `+` for parts, or with `|` for the best fit, but not both",
            ));
        }
        calls.insert(0, Call { text: text.value(), span: text.span(), ..call.clone() });
        head = rest;
    }
    Ok((calls, sign, head))
}

fn check_alike(units: &[(&Call, Resolved)]) -> Result<()> {
    let spelled = |(call, unit): &(&Call, Resolved)| {
        Ok::<_, syn::Error>(dimension::of(&call.in_si(), unit)?.to_string())
    };
    for other in units {
        let (call, first) = (other.0, &units[0].0.text);
        if other.1.meaning.mapping.special.is_some() || other.1.decibels.is_some() {
            return Err(call.error(format!(
                "`{}` is not a linear unit, so it cannot be joined to others",
                call.text
            )));
        } else if spelled(other)? != spelled(&units[0])? {
            return Err(call.error(format!("`{}` has another dimension than `{first}`", call.text)));
        }
    }
    Ok(())
}

/// How many of the smaller unit make the larger.
fn step(larger: &(&Call, Resolved), (call, smaller): &(&Call, Resolved)) -> Result<u128> {
    let ratio = larger.1.meaning.mapping.factor.over(&smaller.meaning.mapping.factor);
    match ratio.fraction() {
        Some([step, 1]) if step > 1 => Ok(step),
        _ => Err(call.error(format!(
            "`{}` is not a whole number of `{}`; write the largest unit first, and let each of the others divide the one before it",
            larger.0.text, call.text
        ))),
    }
}

fn show(call: &Call, unit: &Resolved, value: &TokenStream) -> Result<TokenStream> {
    let (krate, shown, affine) = (&call.krate, shown(call, unit)?, dimension::holder(call, unit).1);
    let affine = dimension::affine_tokens(krate, &affine);
    let (code, text, mut terms) = (&unit.code, &call.text, Terms::new());
    let read = read_any(code, Codes::STRICT, None, &mut |term| terms.push(term));
    let symbols =
        if read.is_ok() { terms.symbols(Place::AfterNumber).to_string() } else { text.clone() };
    let value = dimension::tied(call, unit, quote_spanned!(call.span=> &#value));
    Ok(
        quote_spanned!(call.span=> #krate::__private::show(<_ as #shown>::number(#value), [#code, #text, #symbols], #affine)),
    )
}

/// The trait of the values that a unit can show.
fn shown(call: &Call, unit: &Resolved) -> Result<TokenStream> {
    let (krate, dimension) = (&call.krate, dimension::of(call, unit)?);
    let origin = unit.origin_mark();
    let is_in_system =
        || call.system_for(unit).is_some_and(|system| system.rescales(base::TEMPERATURE));
    Ok(match (dimension::holder(call, unit).0, origin.as_deref()) {
        (Holder::Quantity, Some(mark)) => {
            let key = origin_key(mark);
            quote!(#krate::__private::InMarkedUnit<#dimension, #krate::__private::OriginKey<#key>>)
        }
        (Holder::Quantity, None) if unit.terms.is_difference() => {
            quote!(#krate::__private::InDifference<#dimension>)
        }
        (Holder::Quantity, None) => quote!(#krate::__private::InLinearUnit<#dimension>),
        (Holder::Point(origin), _) if !unit.meaning.mapping.has_offset() || is_in_system() => {
            quote!(#krate::__private::InUnitAbove<#dimension, #origin>)
        }
        (Holder::Point(_), None | Some("")) => quote!(#krate::__private::InDegrees),
        (Holder::Point(_), Some(mark)) => {
            return Err(call.error(format!(
                "`{}` has a zero of its own, so it cannot have the origin `{mark}`",
                call.text
            )));
        }
        (Holder::Level(scale), _) => quote!(#krate::__private::InLevelUnit<#dimension, #scale>),
        (Holder::GainPer(extent), _) => quote!(#krate::__private::InGainPer<#extent>),
    })
}
