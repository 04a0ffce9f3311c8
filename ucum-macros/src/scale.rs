//! Expands `scale!`, and `unit!` with an integer suffix.

use crate::dimension;
use crate::input::{Call, Options, Result};
use crate::limits::{CONSTANT_DIGITS, CONSTANT_PRIMES, FLAT, MAX_POWER, PRIME_DIGITS};
use crate::named::name_of;
use crate::number::NumberLiteral;
use crate::resolved::Resolved;
use crate::tokens::{trees, ungrouped};
use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::{format_ident, quote, quote_spanned};
use syn::Error;
use ucum_syntax::table::Function;
use ucum_syntax::unit::Part;

/// Trial division up to this finds every prime of the twelve digits that a scale can spell.
const LARGEST_DIVISOR: u128 = 1_000_000;

/// The string may be followed by constants, each after a `*` or a `/`.
pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let mut tokens = trees(input);
    let options = Options::take(&mut tokens);
    let sign = |token: &TokenTree| match token {
        TokenTree::Punct(punct) if punct.as_char() == '*' => Some(quote!()),
        TokenTree::Punct(punct) if punct.as_char() == '/' => Some(quote!(-)),
        _ => None,
    };
    let mut pieces = tokens.split(|token| sign(token).is_some());
    let call = Call::of(pieces.next().unwrap_or_default().to_vec(), options)?;
    call.refuse_exact()?;
    call.expect_only_a_string()?;
    let mut scale = scale_type(&call, &call.resolve()?)?;
    for (sign, constant) in tokens.iter().filter_map(sign).zip(pieces) {
        scale = times_constant(&call, &scale, constant, sign)?;
    }
    Ok(scale)
}

/// A macro cannot see a constant's value, so rustc is left to work out each digit of its primes.
fn times_constant(
    call: &Call,
    scale: &TokenStream,
    constant: &[TokenTree],
    sign: TokenStream,
) -> Result<TokenStream> {
    let is_operator = |token: &TokenTree| matches!(token, TokenTree::Punct(punct) if !":.".contains(punct.as_char()));
    if constant.is_empty() || constant.iter().any(is_operator) {
        return Err(call.error("after `*` or `/` comes one constant, as in `scale!(\"s\" / TICK_HZ)`; put an expression in parentheses"));
    }
    let (krate, value) = (&call.krate, ungrouped(constant).into_iter().collect::<TokenStream>());
    let terms = (0..2 + CONSTANT_PRIMES).map(|place| {
        let digits = 0..if place < 2 { 0 } else { CONSTANT_DIGITS };
        quote!(#({ #krate::__private::constant_digit(#value, #place, #digits) },)* { #sign #krate::__private::constant_power(#value, #place) })
    });
    Ok(quote!(#krate::__private::TimesConstant<#scale, #(#terms),*>))
}

pub fn literal(call: &Call, unit: &Resolved, number: &NumberLiteral) -> Result<TokenStream> {
    let NumberLiteral { digits, suffix, span } = number;
    let (signed, bits) = match suffix.split_at_checked(1) {
        Some((sign @ ("i" | "u"), bits @ ("8" | "16" | "32" | "64" | "128" | "size"))) => {
            (sign == "i", bits.parse().unwrap_or(64))
        }
        _ => return Err(Error::new(*span, format!("`{suffix}` is not a float or integer type"))),
    };
    let magnitude = digits.trim_start_matches('-');
    if !magnitude.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Error::new(
            *span,
            format!("{digits} is not a whole number; choose a smaller unit"),
        ));
    }
    let largest = match (signed, digits.starts_with('-')) {
        (true, negative) => (1u128 << (bits - 1)) - u128::from(!negative),
        (false, negative) => {
            if negative {
                0
            } else {
                u128::MAX >> (128 - bits)
            }
        }
    };
    let magnitude = magnitude.parse::<u128>().ok().filter(|&magnitude| magnitude <= largest);
    let magnitude = magnitude
        .ok_or_else(|| Error::new(*span, format!("{digits} does not fit in `{suffix}`")))?;
    let mut value: Literal = format!("{magnitude}{suffix}").parse()?;
    // The user's span keeps rustc's own check, which knows the target's `usize`.
    value.set_span(*span);
    let minus = (digits.starts_with('-') && magnitude != 0).then(|| quote!(-));
    let (krate, scale, new) = (&call.krate, scale_type(call, unit)?, Ident::new("new", call.span));
    let ty = quote!(#krate::Scaled<#scale, _>);
    Ok(quote_spanned!(call.span=> <#ty>::#new(#minus #value)))
}

fn scale_type(call: &Call, unit: &Resolved) -> Result<TokenStream> {
    let krate = &call.krate;
    let is_kelvins = || {
        unit.factors.is_empty()
            && unit.meaning.dimension.as_whole().and_then(name_of) == Some("Temperature")
    };
    let is_absolute = unit.origin_mark().is_some_and(|mark| mark.is_empty()) && is_kelvins();
    if (unit.origin_mark().is_some() && !is_absolute) || unit.decibels.is_some() {
        return Err(call.error(format!(
            "`{}` is for a point or for decibels, so it has no scale; hold it in a float, or write the plain unit",
            call.text
        )));
    }
    let (name, first) = match unit.meaning.mapping.function() {
        None if is_absolute => (quote!(Degrees), quote!(#krate::origins::Absolute)),
        None => (quote!(ScaleOf), dimension::of(call, unit)?),
        Some(Function::Cel | Function::DegRe) => (quote!(Degrees), quote!(#krate::Celsius)),
        Some(Function::DegF) => (quote!(Degrees), quote!(#krate::Fahrenheit)),
        Some(_) => {
            return Err(call.error(format!(
                "`{}` is not linear, so it has no scale; hold it in a `Level`",
                call.text
            )));
        }
    };
    let mut powers = prime_powers(call, unit)?.0;
    powers.retain(|term| term.1 != 0);
    if powers.iter().any(|term| term.1.abs() > MAX_POWER) {
        return Err(
            call.error(format!("the factor of `{}` has a power beyond ±{MAX_POWER}", call.text))
        );
    }
    let primes = powers.iter().filter(|term| !matches!(term.0, 10 | PI));
    // Clippy counts every type inside a user's, but no constant.
    if let count @ 1..=FLAT = primes.clone().count() {
        let power = |base: u128| {
            Literal::i32_unsuffixed(
                powers.iter().find(|term| term.0 == base).map_or(0, |term| term.1),
            )
        };
        let terms = primes.map(|&(prime, _)| {
            let (digits, power) = (digits(prime, PRIME_DIGITS), power(prime));
            quote!(#digits #power)
        });
        let (flat, tens, pi) = (format_ident!("Primes{count}"), power(10), power(PI));
        return Ok(
            quote!(#krate::__private::#flat<#krate::#name<#first>, #tens, #pi, #(#terms),*>),
        );
    }
    let term = |&(base, power): &(u128, i32)| {
        let digits = digits(base, 0);
        let base = match base {
            10 => quote!(#krate::engine::Ten),
            PI => quote!(#krate::engine::Pi),
            _ => quote!(#krate::engine::Prime<#digits>),
        };
        dimension::term(&base, power)
    };
    let list: Vec<TokenStream> = powers.iter().map(term).collect();
    if let ([term], None, false) = (&list[..], unit.meaning.mapping.function(), is_absolute) {
        return Ok(quote!(#krate::__private::Scale1<#first, #term>));
    }
    let factor =
        dimension::nested(&list, &quote!(#krate::engine::Factor), quote!(#krate::engine::Unscaled));
    Ok(quote!(#krate::#name<#first, #factor>))
}

/// The digits of a prime and then zeros up to so many, each with a comma after it.
fn digits(prime: u128, least: usize) -> TokenStream {
    let mut list = TokenStream::new();
    for digit in format!("{prime:0<least$}").bytes() {
        let digit = Literal::u8_unsuffixed(digit - b'0');
        list.extend(quote!(#digit,));
    }
    list
}

/// π takes the place of a number that is not prime.
const PI: u128 = 4;

/// In the engine's order, which compares digits from the left as text does.
struct Factorization(Vec<(u128, i32)>);

impl Factorization {
    fn add(&mut self, base: u128, power: i32) {
        let at = self.0.iter().take_while(|known| known.0.to_string() < base.to_string()).count();
        match self.0.get_mut(at) {
            Some(known) if known.0 == base => known.1 += power,
            _ => self.0.insert(at, (base, power)),
        }
    }
}

/// Factors each component by itself, so that no product has to be factored. Each 5 is 10 over 2.
fn prime_powers(call: &Call, unit: &Resolved) -> Result<Factorization> {
    let mut powers = Factorization(Vec::new());
    for (term, exponent) in unit.terms.exponents() {
        let (factor, exponent) = exponent
            .to_integer()
            .map_or_else(|| (term.size().pow(exponent), 1), |whole| (term.size(), whole));
        if !factor.exact {
            return Err(call.error(format!(
                "the factor of `{}` is irrational, so it has no scale",
                call.text
            )));
        }
        let text = term.text();
        let mut add = |base: u128, power: i32| powers.add(base, power * exponent);
        add(10, factor.five);
        add(2, factor.two - factor.five);
        add(PI, factor.pi);
        for (number, sign) in [(factor.numerator, 1), (factor.denominator, -1)] {
            let primes = odd_primes(number).ok_or_else(|| {
                let text =
                    if let Part::Symbol(symbol) = term.part { &symbol.to_string() } else { text };
                call.error(format!("`{text}` has prime factors too large for a scale"))
            })?;
            primes.into_iter().for_each(|prime| add(prime, sign));
        }
    }
    Ok(powers)
}

fn odd_primes(mut number: u128) -> Option<Vec<u128>> {
    let (mut primes, mut divisor) = (Vec::new(), 3);
    while number > 1 {
        if divisor * divisor > number {
            divisor = number;
        } else if divisor > LARGEST_DIVISOR {
            return None;
        }
        if number.is_multiple_of(divisor) {
            primes.push(divisor);
            number /= divisor;
        } else {
            divisor += 2;
        }
    }
    primes.iter().all(|&prime| prime < LARGEST_DIVISOR * LARGEST_DIVISOR).then_some(primes)
}
