//! Expands `unit!`.

use crate::dimension::{self, Holder};
use crate::input::{Call, Result};
use crate::number::{NumberLiteral, number, plus_minus, starts_plus_minus};
use crate::resolved::Resolved;
use crate::tokens::{is_comma, is_sign, trees, ungrouped};
use crate::{scale, variable};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::Error;
use ucum_syntax::conversion::Affine;
use ucum_syntax::grammar::MAX_LENGTH;
use ucum_syntax::number::{Decimal, Width};

pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let call = &Call::parse(input)?;
    let unit = call.resolve()?;
    unit.check_origin(call)?;
    match &ungrouped(&call.head)[..] {
        [TokenTree::Group(list)] if list.delimiter() == Delimiter::Bracket => {
            array(call, &unit, list)
        }
        _ => one(call, &unit, number(call)?),
    }
}

/// Each element as if it stood alone, but with any suffix that another has.
fn array(call: &Call, unit: &Resolved, list: &Group) -> Result<TokenStream> {
    let tokens = trees(list.stream());
    let semicolon = tokens.iter().position(|token| is_sign(token, ';'));
    let (tokens, count) = tokens.split_at(semicolon.unwrap_or(tokens.len()));
    let (mut elements, mut suffix) = (Vec::new(), String::new());
    for head in tokens.split(is_comma).filter(|head| !head.is_empty()) {
        let call = call.with_head(head);
        let number = number(&call)?;
        if let Some(number) = number.as_ref().filter(|_| suffix.is_empty()) {
            suffix.clone_from(&number.suffix);
        }
        elements.push((call, number));
    }
    let mut values = Vec::new();
    for (call, mut number) in elements {
        if let Some(number) = number.as_mut().filter(|number| number.suffix.is_empty()) {
            number.suffix.clone_from(&suffix);
        }
        values.push(one(&call, unit, number)?);
    }
    Ok(quote_spanned!(list.span()=> [#(#values),* #(#count)*]))
}

fn one(call: &Call, unit: &Resolved, number: Option<NumberLiteral>) -> Result<TokenStream> {
    let head = ungrouped(&call.head);
    if let Some(at) = (0..head.len()).find(|&at| starts_plus_minus(&head[at..])) {
        return uncertain(call, unit, [&head[..at], &head[at + 2..]]);
    } else if let Some(span) = plus_minus(&head) {
        let message = "`+-` stands between a whole value and its deviation, as in `unit!(9.81 +- 0.02 \"m/s2\")`; to add a negative number, write `+ -`";
        return Err(Error::new(span, message));
    }
    let width = match number.as_ref().map(|number| (number, number.suffix.as_str())) {
        None | Some((_, "" | "f64")) => Width::F64,
        Some((_, "f32")) => Width::F32,
        Some((number, _)) => {
            return scale::literal(&call.in_si(), unit, number);
        }
    };
    let (krate, dimension) = (&call.krate, dimension::of(call, unit)?);
    let (holder, affine) = dimension::holder(call, unit);
    let held = held(call, unit, number.as_ref(), &affine, width)?;
    let (ty, constructor) = match holder {
        Holder::Quantity => (quote!(#krate::Quantity<#dimension, _>), "holding"),
        Holder::Point(origin) => (quote!(#krate::Point<#dimension, _, #origin>), "holding"),
        Holder::GainPer(extent) => (quote!(#krate::decibels::GainPer<#extent, _>), "from_si"),
        Holder::Level(scale) => (quote!(#krate::Level<#dimension, _, #scale>), "new"),
    };
    // An expression that starts and ends in the string's span is reported there, as the user's.
    let constructor = Ident::new(constructor, call.span);
    Ok(dimension::tied(call, unit, quote_spanned!(call.span=> <#ty>::#constructor(#held))))
}

/// The number that a type holds, where `affine` converts to its unit.
fn held(
    call: &Call,
    unit: &Resolved,
    number: Option<&NumberLiteral>,
    affine: &Affine,
    width: Width,
) -> Result<TokenStream> {
    match number {
        Some(number) => rounded(call, unit, number, affine, width),
        None if call.options.exact.is_some() => Ok(variable::exactly(call, affine)),
        None => variable::converted(call, &unit.meaning.mapping, affine),
    }
}

/// A value and its deviation, which is a difference and so has only the size of the unit.
fn uncertain(call: &Call, unit: &Resolved, heads: [&[TokenTree]; 2]) -> Result<TokenStream> {
    let [value, deviation] = heads.map(|head| call.with_head(head));
    let (holder, affine) = dimension::holder(call, unit);
    let numbers = [number(&value)?, number(&deviation)?];
    if heads.iter().any(|head| head.is_empty() || plus_minus(head).is_some()) {
        return Err(call.error(
            "expected one value, `+-` and one deviation, as in `unit!(9.81 +- 0.02 \"m/s2\")`",
        ));
    } else if !matches!(holder, Holder::Quantity | Holder::Point(_)) {
        return Err(call
            .error(format!("`{}` is not linear, so a value in it takes no deviation", call.text)));
    } else if let Some(number) =
        numbers.iter().flatten().find(|number| !["", "f64"].contains(&number.suffix.as_str()))
    {
        return Err(Error::new(number.span, "an uncertain value is an `f64`"));
    } else if let Some(size) = numbers[1].as_ref().filter(|size| size.digits.starts_with('-')) {
        return Err(Error::new(size.span, "a deviation cannot be negative"));
    } else if let [Some(value), Some(size)] = &numbers
        && size.has_exponent()
        && !value.has_exponent()
        && Decimal::parse(&value.digits).is_some_and(|value| value.head != 0)
    {
        let (digits, exponent) =
            (&value.digits, size.digits.rsplit(['e', 'E']).next().unwrap_or_default());
        return Err(Error::new(
            size.span,
            format!(
                "this exponent may be meant for both numbers; give each its own, as in `{digits}e{exponent}` or `{digits}e0`"
            ),
        ));
    }
    let [number, size] = numbers;
    let size = held(&deviation, unit, size.as_ref(), &Affine::linear(affine.slope), Width::F64)?;
    let (krate, value) = (&call.krate, one(&value, unit, number)?);
    Ok(quote_spanned!(call.span=> #krate::__private::with_uncertainty(#value, #size)))
}

/// A literal, converted exactly and rounded once.
fn rounded(
    call: &Call,
    unit: &Resolved,
    number: &NumberLiteral,
    affine: &Affine,
    width: Width,
) -> Result<TokenStream> {
    let decimal = Decimal::parse(&number.digits).filter(|_| number.digits.len() <= MAX_LENGTH);
    let decimal = decimal.ok_or_else(|| {
        Error::new(number.span, format!("a number has at most {MAX_LENGTH} digits"))
    })?;
    let value = affine.apply(&decimal, width).ok_or_else(|| {
        let (units, advice) = match (call.system_for(unit), width) {
            (Some(system), _) => (
                format!("the units of `{}`", system.module),
                "choose bases that are nearer to its size",
            ),
            (None, Width::F32) => {
                ("SI units".into(), "use `f64`, or declare units that suit its size with `system!`")
            }
            (None, Width::F64) => {
                ("SI units".into(), "declare units that suit its size with `system!`")
            }
        };
        let (digits, text, width) = (&number.digits, &call.text, width.name());
        Error::new(
            number.span,
            format!("{digits} `{text}` is out of range for `{width}` in {units}; {advice}"),
        )
    })?;
    // Bits, because a decimal near π or with many digits would trip the user's lints.
    let krate = &call.krate;
    Ok(match width {
        Width::F32 => {
            let bits = (value as f32).to_bits();
            quote!(#krate::__private::f32_from_bits(#bits))
        }
        Width::F64 => {
            let bits = value.to_bits();
            quote!(#krate::__private::f64_from_bits(#bits))
        }
    })
}
