//! Spells a dimension as the one type that the engine gives it. This is all of `dim!`.

use crate::input::{Call, Result};
use crate::limits::{FLAT, MAX_EXPONENT};
use crate::named::{NAMED, fixed, name_of};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use ucum_syntax::conversion::Affine;
use ucum_syntax::grammar::resolve;
use ucum_syntax::names::LEVELS;
use ucum_syntax::number::Magnitude;
use ucum_syntax::unit::{Mapping, StrictMeaning};

pub fn expand(call: &Call) -> Result<TokenStream> {
    call.expect_only_a_string()?;
    Ok(call.type_with_warnings(of(call, &call.resolve()?)?))
}

pub fn of(call: &Call, unit: &StrictMeaning) -> Result<TokenStream> {
    let path = |name: &str| {
        let (krate, name) = (&call.krate, format_ident!("{name}"));
        quote!(#krate::#name)
    };
    if let Some(name) = unit.dimension.as_whole().and_then(name_of) {
        return Ok(path(name));
    }
    let fixed = NAMED.iter().zip(fixed(unit)).map(|(named, exponent)| (named.0, exponent));
    let arbitrary = unit.dimension.open().iter();
    let arbitrary =
        arbitrary.filter_map(|(base, exponent)| Some((base.open_name()?, exponent.numerator())));
    let terms: Vec<(&str, i32)> = fixed.filter(|term| term.1 != 0).chain(arbitrary).collect();
    if let [(name, 1)] = terms[..] {
        return Ok(path(name));
    }
    let mut list = Vec::new();
    for (name, exponent) in terms {
        if exponent.abs() > MAX_EXPONENT {
            let limit = format!("a type's exponents run from -{MAX_EXPONENT} to {MAX_EXPONENT}");
            return Err(
                call.error(format!("`{name}` has the exponent {exponent} here, but {limit}"))
            );
        }
        list.push(term(&path(name), exponent));
    }
    let (krate, flat) = (&call.krate, format_ident!("Pows{}", list.len()));
    Ok(if list.len() <= FLAT {
        quote!(#krate::__private::#flat<#(#list),*>)
    } else {
        nested(&list, &path("Pow"), path("Dimensionless"))
    })
}

pub fn term(base: &TokenStream, exponent: i32) -> TokenStream {
    let exponent = Literal::i32_unsuffixed(exponent);
    quote!(#base, #exponent)
}

pub fn nested(terms: &[TokenStream], link: &TokenStream, end: TokenStream) -> TokenStream {
    let Some((first, rest)) = terms.split_first() else { return end };
    let rest = nested(rest, link, end);
    quote!(#link<#first, #rest>)
}

/// Which kind of value a unit gives.
pub enum Holder {
    Quantity,
    Point,
    /// A level on the scale with this type.
    Level(TokenStream),
}

/// The kind of value, and the line from a number in `unit` to the number that the value holds.
pub fn holder(call: &Call, unit: &StrictMeaning) -> (Holder, Affine) {
    let line = |to: &Mapping| Affine::between(&unit.mapping, to, &Magnitude::ONE);
    if let Some(line) = line(&Mapping::COHERENT) {
        return (if unit.mapping.has_offset() { Holder::Point } else { Holder::Quantity }, line);
    }
    let level = LEVELS.iter().find_map(|(name, code)| {
        let held = resolve(code).ok()?;
        let line = line(&held.mapping).filter(|_| {
            held.mapping.function() == unit.mapping.function() && held.dimension == unit.dimension
        })?;
        let (krate, name) = (&call.krate, format_ident!("{name}"));
        Some((Holder::Level(quote!(#krate::#name)), line))
    });
    level.expect("every special atom has a scale")
}
