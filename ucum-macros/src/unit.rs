//! Expands `unit!`.

use crate::dimension::{self, Holder, line_tokens};
use crate::input::{Call, Result, is_comma, ungrouped};
use crate::number::{NumberLiteral, number, plus_minus, starts_plus_minus};
use crate::resolved::Resolved;
use crate::scale;
use proc_macro2::{Delimiter, Group, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::Error;
use ucum_syntax::conversion::Affine;
use ucum_syntax::grammar::MAX_LENGTH;
use ucum_syntax::number::{Decimal, Magnitude, Width};
use ucum_syntax::unit::Mapping;

pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let mut tokens: Vec<TokenTree> = input.into_iter().collect();
    let is_exact = take_exact(&mut tokens);
    let call = &Call::parse(tokens.into_iter().collect())?;
    let unit = call.resolve()?;
    let value = match &ungrouped(&call.head)[..] {
        [TokenTree::Group(list)] if list.delimiter() == Delimiter::Bracket => {
            array(call, &unit, list, is_exact)?
        }
        _ => one(call, &unit, number(call)?, is_exact)?,
    };
    Ok(call.expression_with_warnings(value))
}

/// Each element as if it stood alone, but with any suffix that another has.
fn array(call: &Call, unit: &Resolved, list: &Group, is_exact: bool) -> Result<TokenStream> {
    let tokens: Vec<TokenTree> = list.stream().into_iter().collect();
    let semicolon = tokens.iter().position(|token| token.to_string() == ";");
    let (tokens, count) = tokens.split_at(semicolon.unwrap_or(tokens.len()));
    let (mut elements, mut suffix) = (Vec::new(), String::new());
    for head in tokens.split(is_comma).filter(|head| !head.is_empty()) {
        let call = Call { head: head.to_vec(), ..call.without_head() };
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
        values.push(one(&call, unit, number, is_exact)?);
    }
    Ok(quote_spanned!(list.span()=> [#(#values),* #(#count)*]))
}

fn one(
    call: &Call,
    unit: &Resolved,
    number: Option<NumberLiteral>,
    is_exact: bool,
) -> Result<TokenStream> {
    let head = ungrouped(&call.head);
    if let Some(at) = (0..head.len()).find(|&at| starts_plus_minus(&head[at..])) {
        return uncertain(call, unit, [&head[..at], &head[at + 2..]], is_exact);
    } else if let Some(span) = plus_minus(&head) {
        let message = "`+-` stands between a whole value and its deviation, as in `unit!(9.81 +- 0.02 \"m/s2\")`; to add a negative number, write `+ -`";
        return Err(Error::new(span, message));
    }
    let width = match number.as_ref().map(|number| (number, number.suffix.as_str())) {
        None | Some((_, "" | "f64")) => Width::F64,
        Some((_, "f32")) => Width::F32,
        Some((number, _)) => {
            return scale::literal(call, unit, number);
        }
    };
    let (krate, dimension) = (&call.krate, dimension::of(call, unit)?);
    let (holder, line) = dimension::holder(call, unit);
    let held = held(call, unit, number.as_ref(), &line, width, is_exact)?;
    let (ty, constructor) = match holder {
        Holder::Quantity => (quote!(#krate::Quantity<#dimension, _>), "from_si"),
        Holder::Point(origin) => (quote!(#krate::Point<#dimension, _, #origin>), "__from_si"),
        Holder::GainPer(extent) => (quote!(#krate::decibels::GainPer<#extent, _>), "from_si"),
        Holder::Level(scale) => (quote!(#krate::Level<#dimension, _, #scale>), "new"),
    };
    // An expression that starts and ends in the string's span is reported there, as the user's.
    let constructor = Ident::new(constructor, call.span);
    Ok(quote_spanned!(call.span=> <#ty>::#constructor(#held)))
}

/// The number that a type holds, where `line` leads to that.
fn held(
    call: &Call,
    unit: &Resolved,
    number: Option<&NumberLiteral>,
    line: &Affine,
    width: Width,
    is_exact: bool,
) -> Result<TokenStream> {
    match number {
        Some(number) => rounded(call, number, line, width),
        None if is_exact => {
            let (krate, value) = (&call.krate, variable());
            let line = line_tokens(krate, line);
            Ok(with_variable(call, quote!(#krate::__private::exactly(#value, #line))))
        }
        None => computed(call, &unit.meaning.mapping, line),
    }
}

/// A value and its deviation, which is a difference and so has only the size of the unit.
fn uncertain(
    call: &Call,
    unit: &Resolved,
    heads: [&[TokenTree]; 2],
    is_exact: bool,
) -> Result<TokenStream> {
    let [value, deviation] = heads.map(|head| Call { head: head.to_vec(), ..call.without_head() });
    let (holder, line) = dimension::holder(call, unit);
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
    }
    let [number, size] = numbers;
    let size =
        held(&deviation, unit, size.as_ref(), &Affine::linear(line.slope), Width::F64, is_exact)?;
    let (krate, value) = (&call.krate, one(&value, unit, number, is_exact)?);
    Ok(quote_spanned!(call.span=> #krate::__private::doubted(#value, #size)))
}

/// Takes `, exact` off the end.
fn take_exact(tokens: &mut Vec<TokenTree>) -> bool {
    tokens.pop_if(|last| is_comma(last));
    let is_exact =
        matches!(&tokens[..], [.., comma, word] if is_comma(comma) && word.to_string() == "exact");
    tokens.pop_if(|_| is_exact).is_some()
}

/// A literal, converted exactly and rounded once.
fn rounded(
    call: &Call,
    number: &NumberLiteral,
    line: &Affine,
    width: Width,
) -> Result<TokenStream> {
    let decimal = Decimal::parse(&number.digits).filter(|_| number.digits.len() <= MAX_LENGTH);
    let decimal = decimal.ok_or_else(|| {
        Error::new(number.span, format!("a number has at most {MAX_LENGTH} digits"))
    })?;
    let value = line.apply(&decimal, width).ok_or_else(|| {
        let message = format!(
            "{} `{}` is out of range for `{}` in SI units",
            number.digits,
            call.text,
            width.name()
        );
        Error::new(number.span, format!("{message}; a `Scaled` holds a number in its own unit"))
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

/// An expression, converted by one operation, unless its scale has an offset.
fn computed(call: &Call, scale: &Mapping, line: &Affine) -> Result<TokenStream> {
    let (krate, value) = (&call.krate, variable());
    let constant = |round: &dyn Fn(Width) -> Option<f64>| {
        let normal = |x: &f64| x.is_normal() || *x == 0.0;
        let wide = round(Width::F64).filter(normal);
        let wide = wide.ok_or_else(|| {
            call.error(format!("the factor of `{}` is out of range for `f64`", call.text))
        })?;
        let narrow =
            round(Width::F32).map(|x| x as f32).filter(|x| !x.is_subnormal()).unwrap_or(f32::NAN);
        let (wide, narrow) =
            (Literal::u64_unsuffixed(wide.to_bits()), Literal::u32_unsuffixed(narrow.to_bits()));
        Ok::<_, Error>(quote!(#krate::__private::constant::<_, #wide, #narrow>(&#value)))
    };
    let exact = |factor: Magnitude| constant(&|width| factor.round(width));
    let scaling = if line.slope.is_applied_by_division() {
        (quote!(/), exact(line.slope.recip())?)
    } else {
        (quote!(*), exact(line.slope)?)
    };
    let steps = match line.shift {
        // In hundredths of a degree the zero is a whole number, and so is a thermometer's reading.
        // Only the division then rounds, and the result is the literal's.
        1.. if scale.has_offset() => {
            let zero = Magnitude::decimal(line.shift.unsigned_abs().into(), 0)
                .times(&line.step)
                .times(&scale.factor);
            let hundredths = |factor: &Magnitude| exact(factor.times(&Magnitude::power_of_ten(2)));
            vec![
                (quote!(*), hundredths(&scale.factor)?),
                (quote!(+), hundredths(&zero)?),
                (quote!(/), hundredths(&scale.proper().recip())?),
            ]
        }
        0 => vec![scaling],
        _ => vec![scaling, (quote!(+), constant(&|width| Some(line.coefficients(width)?.1))?)],
    };
    // The constants come first, because they borrow the value and the arithmetic may move it.
    let (mut constants, mut result) = (TokenStream::new(), quote!(#value));
    for (name, (operator, constant)) in
        ["__ucum_first", "__ucum_second", "__ucum_third"].into_iter().zip(steps)
    {
        let name = Ident::new(name, Span::mixed_site());
        constants.extend(quote!(let #name = #constant;));
        result = quote!((#result) #operator #name);
    }
    Ok(with_variable(call, quote!(#constants #result)))
}

/// Hygiene does not keep a binding from matching a constant of its name, hence the long name.
fn variable() -> Ident {
    Ident::new("__ucum_value", Span::mixed_site())
}

/// A block that binds the call's expression to the [`variable`], and goes on with `rest`.
fn with_variable(call: &Call, rest: TokenStream) -> TokenStream {
    let (krate, value) = (&call.krate, variable());
    // The closure is never called, so it may stand in a `const`.
    let hint = quote!({ #[allow(unused_imports)] use #krate::__private::AnyWidth as _; let _ = || #krate::__private::WidthOf::new(&#value).settle(); });
    let expression: TokenStream = call.head.iter().cloned().collect();
    quote!({ #[allow(unused_parens, unused_braces)] let #value = #expression; #hint #rest })
}
