//! Expands the conversion of an expression in `unit!`, whose number is known only at run time.

use crate::dimension::affine_tokens;
use crate::input::{Call, Result};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use ucum_syntax::conversion::Affine;
use ucum_syntax::number::{Magnitude, Width};
use ucum_syntax::unit::Mapping;
use ucum_syntax::variable::Scaling;

/// As the decimal that prints it.
pub fn exactly(call: &Call, affine: &Affine) -> TokenStream {
    let (krate, value, affine) = (&call.krate, variable(), affine_tokens(&call.krate, affine));
    with_variable(call, quote!(#krate::__private::exactly(#value, #affine)))
}

/// By at most three float operations, which give a whole number the bits of its literal.
pub fn converted(call: &Call, scale: &Mapping, affine: &Affine) -> Result<TokenStream> {
    let (krate, value) = (&call.krate, variable());
    // The constants come first, because they borrow the value and the arithmetic may move it.
    let [a, b, c] = ["__ucum_first", "__ucum_second", "__ucum_third"]
        .map(|name| Ident::new(name, Span::mixed_site()));
    if affine.shift != 0 {
        let [times, plus, over] =
            whole_coefficients(scale, affine).map(|factor| rounded(call, &factor));
        let (times, plus, over, sign) =
            (times?, plus?, over?, if affine.shift < 0 { quote!(-) } else { quote!(+) });
        let steps = quote!(let (#a, #b, #c) = (#times, #plus, #over); (#value * #a #sign #b) / #c);
        return Ok(with_variable(call, steps));
    }
    let (operator, once, operand) = match affine.slope.is_applied_by_division() {
        true => (quote!(/), quote!(DividedOnce), rounded(call, &affine.slope.recip())?),
        false => (quote!(*), quote!(MultipliedOnce), rounded(call, &affine.slope)?),
    };
    let steps = match [Width::F64, Width::F32].map(|width| affine.slope.scaling(width)) {
        [Some(Scaling::Times(_)), Some(Scaling::Times(_)) | None]
        | [Some(Scaling::Over(_)), Some(Scaling::Over(_)) | None] => {
            quote!(let #a = #operand; #value #operator #a)
        }
        [wide, narrow] => {
            // A width that cannot hold the factor is refused once, for `operand`.
            let [wide, narrow] =
                [wide, narrow].map(|scaling| scaling.map_or([0.0; 2], Scaling::numbers));
            let [first, second] =
                [0, 1].map(|index| constant(call, wide[index], narrow[index] as f32));
            quote! {
                #[allow(unused_imports)]
                use #krate::__private::{InTwoParts as _, #once as _};
                let (#a, #b) = (#operand, [#first, #second]);
                #krate::__private::Variable(::core::option::Option::Some(#value)).scaled(#a, #b)
            }
        }
    };
    Ok(with_variable(call, steps))
}

/// The sizes of `a`, `b` and `c` in `(x * a + b) / c`. All are whole, so only the division rounds.
fn whole_coefficients(scale: &Mapping, affine: &Affine) -> [Magnitude; 3] {
    // In hundredths of a degree the zero is a whole number, and so is a thermometer's reading.
    let over =
        if scale.has_offset() { scale.proper().recip().times_ten_to(2) } else { Magnitude::ONE };
    let denominator = affine.slope.times(&over).fraction().map_or(1, |sides| sides[1]);
    let over = over.times(&Magnitude::decimal(denominator, 0));
    let times = affine.slope.times(&over);
    let shift = Magnitude::decimal(affine.shift.unsigned_abs().into(), 0).times(&affine.step);
    [times, shift.times(&times), over]
}

/// The nearest constant in the variable's width.
fn rounded(call: &Call, factor: &Magnitude) -> Result<TokenStream> {
    let wide = factor.round(Width::F64).filter(|x| x.is_normal()).ok_or_else(|| {
        call.error(format!("the factor of `{}` is out of range for `f64`", call.text))
    })?;
    let narrow = factor.round(Width::F32).map(|x| x as f32).filter(|x| x.is_normal());
    Ok(constant(call, wide, narrow.unwrap_or(f32::NAN)))
}

/// NaN stands for a factor that `f32` cannot hold, and stops the build if it is used.
fn constant(call: &Call, wide: f64, narrow: f32) -> TokenStream {
    let (krate, value) = (&call.krate, variable());
    let (wide, narrow) =
        (Literal::u64_unsuffixed(wide.to_bits()), Literal::u32_unsuffixed(narrow.to_bits()));
    quote!(#krate::__private::constant::<_, #wide, #narrow>(&#value))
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
    quote!({ #[allow(unused_parens, unused_braces)] let #value = #expression; #hint { #rest } })
}
