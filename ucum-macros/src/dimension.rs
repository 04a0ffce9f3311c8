//! Spells a dimension as the one type that the engine gives it. This is all of `dim!`.

use crate::engine::FLAT;
use crate::input::{Call, Result};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use std::sync::LazyLock;
use ucum_syntax::conversion::Affine;
use ucum_syntax::grammar::{Resolved, resolve};
use ucum_syntax::names::{ARBITRARY, DIMENSIONS, LEVELS};
use ucum_syntax::number::Magnitude;
use ucum_syntax::table::{Case, base};

/// The largest exponent that a type can have.
pub const MAX_EXPONENT: i32 = 32;

pub type Exponents = [i32; base::COUNT];

/// The type name and the exponents of each of [`DIMENSIONS`].
pub static NAMED: LazyLock<Vec<(&str, Exponents)>> = LazyLock::new(|| {
    let exponents = |index: usize, unit: &str| match index {
        ..base::COUNT => std::array::from_fn(|i| i32::from(i == index)),
        _ => resolve(unit, Case::Sensitive).expect("a named dimension has a valid unit").exponents,
    };
    let named = DIMENSIONS.iter().enumerate();
    named
        .map(|(i, (names, unit))| (names.split('|').next().unwrap_or(names), exponents(i, unit)))
        .collect()
});

pub fn name_of(exponents: &Exponents) -> Option<&'static str> {
    NAMED.iter().find(|named| named.1 == *exponents).map(|named| named.0)
}

pub fn expand(call: &Call) -> Result<TokenStream> {
    call.expect_only_a_string()?;
    Ok(call.type_with_warnings(of(call, &call.resolve()?)?))
}

pub fn of(call: &Call, unit: &Resolved) -> Result<TokenStream> {
    let path = |name: &str| {
        let (krate, name) = (&call.krate, format_ident!("{name}"));
        quote!(#krate::#name)
    };
    let arbitrary =
        || unit.arbitrary_terms().map(|(index, exponent)| (ARBITRARY[index].0, exponent));
    if arbitrary().next().is_none()
        && let Some(name) = name_of(&unit.exponents)
    {
        return Ok(path(name));
    }
    let fixed = NAMED.iter().zip(unit.exponents).map(|(named, exponent)| (named.0, exponent));
    let terms: Vec<(&str, i32)> = fixed.filter(|term| term.1 != 0).chain(arbitrary()).collect();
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
pub fn holder(call: &Call, unit: &Resolved) -> (Holder, Affine) {
    let line = |to: &Resolved| Affine::between(&unit.scale, &to.scale, &Magnitude::ONE);
    if let Some(line) = line(&Resolved::ONE) {
        return (if unit.scale.has_offset() { Holder::Point } else { Holder::Quantity }, line);
    }
    let level = LEVELS.iter().find_map(|(name, code)| {
        let held = resolve(code, Case::Sensitive).ok()?;
        let line = line(&held).filter(|_| {
            held.scale.function() == unit.scale.function() && held.same_dimension(unit)
        })?;
        let (krate, name) = (&call.krate, format_ident!("{name}"));
        Some((Holder::Level(quote!(#krate::#name)), line))
    });
    level.expect("every special atom has a scale")
}
