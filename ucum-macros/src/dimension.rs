//! Spells a dimension as the one type that the engine gives it. This is all of `dim!`.

use crate::input::{Call, Result};
use crate::limits::{FLAT, MAX_EXPONENT};
use crate::named::{name_of, name_of_base};
use crate::resolved::Resolved;
use crate::system::System;
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use ucum_syntax::conversion::{Affine, Logarithm};
use ucum_syntax::dimension::Exponents;
use ucum_syntax::grammar::resolve;
use ucum_syntax::names::LEVELS;
use ucum_syntax::number::{Exponent, Magnitude};
use ucum_syntax::unit::{Mapping, StrictMeaning};

pub fn expand(call: &Call) -> Result<TokenStream> {
    call.expect_only_a_string()?;
    with_system(call, &call.resolve()?, |system| system.path(call))
}

/// For an expression, in which rustc infers the type of a unit system.
pub fn of(call: &Call, unit: &Resolved) -> Result<TokenStream> {
    with_system(call, unit, |_| quote!(_))
}

fn with_system(
    call: &Call,
    unit: &Resolved,
    path: impl FnOnce(&System) -> TokenStream,
) -> Result<TokenStream> {
    match call.system_for(unit) {
        Some(system) => {
            system.dimension(call, &path(system), &unit.meaning.dimension, &unit.factors)
        }
        None => spell(call, &unit.meaning.dimension, &unit.factors),
    }
}

/// Kinds, the user's bases and roots are left to the engine, as a product.
pub fn spell<const N: usize>(
    call: &Call,
    dimension: &Exponents<N>,
    factors: &[(TokenStream, Exponent)],
) -> Result<TokenStream> {
    let (krate, mut whole, mut factors) = (&call.krate, StrictMeaning::one(), factors.to_vec());
    for (base, exponent) in dimension.bases() {
        let name = name_of_base(base);
        let name = format_ident!("{}", name.expect("a user's base is among the factors"));
        if exponent.denominator() > 1 || whole.dimension.add(base, exponent).is_err() {
            factors.push((quote!(#krate::__private::#name), exponent));
        }
    }
    let mut product = (factors.is_empty() || whole.dimension.bases().next().is_some())
        .then(|| of_whole(call, &whole))
        .transpose()?;
    for (base, exponent) in factors {
        let [above, below] = [exponent.numerator(), exponent.denominator()];
        if 12 % below != 0 || above.abs() > MAX_EXPONENT {
            let limit = format!(
                "a type's exponents run from -{MAX_EXPONENT} to {MAX_EXPONENT}, in steps of a twelfth"
            );
            return Err(
                call.error(format!("`{}` has the exponent {exponent}, but {limit}", call.text))
            );
        }
        let power =
            if exponent == 1 { base } else { quote!(#krate::PowRatio<#base, #above, #below>) };
        product =
            Some(product.map_or(power.clone(), |rest| quote!(#krate::Product<#rest, #power>)));
    }
    Ok(product.unwrap_or_default())
}

fn of_whole(call: &Call, unit: &StrictMeaning) -> Result<TokenStream> {
    let path = |name: &str| {
        let (krate, name) = (&call.krate, format_ident!("{name}"));
        quote!(#krate::__private::#name)
    };
    if let Some(name) = unit.dimension.as_whole().and_then(name_of) {
        return Ok(path(name));
    }
    let mut terms: Vec<(&str, i32)> = Vec::new();
    for (base, exponent) in unit.dimension.bases() {
        if let Some(name) = name_of_base(base) {
            terms.push((name, exponent.numerator()));
        }
    }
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
    /// With its origin as a type.
    Point(TokenStream),
    /// A level on the scale with this type.
    Level(TokenStream),
    /// A gain for each unit of the dimension with this type.
    GainPer(TokenStream),
}

/// The kind of value, and the affine map from a number in `unit` to the number that the value holds.
pub fn holder(call: &Call, unit: &Resolved) -> (Holder, Affine) {
    let krate = &call.krate;
    if let Some((logarithm, affine)) = unit.decibels {
        let name =
            unit.meaning.dimension.as_whole().and_then(name_of).filter(|_| unit.factors.is_empty());
        let holder = match (logarithm, name) {
            (Logarithm::Rate, Some("Frequency")) => Holder::GainPer(quote!(#krate::Time)),
            (Logarithm::Rate, _) => Holder::GainPer(quote!(#krate::Length)),
            (Logarithm::Power, Some("Dimensionless" | "Power"))
            | (Logarithm::Amplitude, Some("Voltage")) => Holder::Level(quote!(#krate::Decibels)),
            (Logarithm::Power, _) => Holder::Level(quote!(#krate::decibels::PowerDecibels)),
            (Logarithm::Amplitude, _) => Holder::Level(quote!(#krate::decibels::AmplitudeDecibels)),
        };
        return (holder, affine);
    }
    let origin = unit
        .origin(krate)
        .or_else(|| unit.meaning.mapping.has_offset().then(|| quote!(#krate::origins::Absolute)));
    let held =
        call.system_for(unit).map_or(Magnitude::ONE, |system| system.size(&unit.meaning.dimension));
    let unit = &unit.meaning;
    let affine = |to: &Mapping| Affine::between(&unit.mapping, to, &Magnitude::ONE);
    if let Some(affine) = affine(&Mapping::linear(held)) {
        return (origin.map_or(Holder::Quantity, Holder::Point), affine);
    }
    let level = LEVELS.iter().find_map(|(name, code)| {
        let held = resolve(code).ok()?;
        let affine = affine(&held.mapping).filter(|_| {
            held.mapping.function() == unit.mapping.function() && held.dimension == unit.dimension
        })?;
        let name = format_ident!("{name}");
        Some((Holder::Level(quote!(#krate::__private::#name)), affine))
    });
    level.expect("every special atom has a scale")
}

/// A reference to the same affine map, as an expression.
pub fn affine_tokens(krate: &TokenStream, affine: &Affine) -> TokenStream {
    let factor = |factor: Magnitude| magnitude_tokens(krate, factor);
    let (slope, shift, step, negated) =
        (factor(affine.slope), affine.shift, factor(affine.step), affine.negated);
    quote!(&#krate::__private::Affine { slope: #slope, shift: #shift, step: #step, negated: #negated })
}

pub fn magnitude_tokens(
    krate: &TokenStream,
    Magnitude { numerator, denominator, two, five, pi, exact }: Magnitude,
) -> TokenStream {
    quote!(#krate::__private::Magnitude { numerator: #numerator, denominator: #denominator, two: #two, five: #five, pi: #pi, exact: #exact })
}

/// Tells rustc which system a value is in, where [`of`] has left that open.
pub fn tied(call: &Call, unit: &Resolved, value: TokenStream) -> TokenStream {
    match call.system_for(unit).filter(|system| system.holds(&unit.meaning.dimension)) {
        Some(system) => {
            let (krate, key) = (&call.krate, system.key);
            quote!(#krate::__private::in_system::<#key, _>(#value))
        }
        None => value,
    }
}
