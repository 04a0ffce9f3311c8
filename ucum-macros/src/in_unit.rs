//! Expands `in_unit!`.

use crate::dimension::{self, Holder};
use crate::input::{Call, Result, is_comma};
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use ucum_syntax::number::Magnitude;

pub fn expand(call: &Call) -> Result<TokenStream> {
    let value: TokenStream = match call.head.split_last() {
        Some((comma, value)) if is_comma(comma) && !value.is_empty() => {
            value.iter().cloned().collect()
        }
        _ => {
            return Err(call.error(
                "expected a quantity and a comma first, as in `in_unit!(speed, \"km/h\")`",
            ));
        }
    };
    let unit = call.resolve()?;
    let (krate, text, dimension) = (&call.krate, &call.text, dimension::of(call, &unit)?);
    let (holder, line) = dimension::holder(call, &unit);
    let shown = match holder {
        Holder::Quantity => quote!(#krate::__private::InLinearUnit<#dimension>),
        Holder::Point => quote!(#krate::__private::InDegrees),
        Holder::Level(scale) => quote!(#krate::__private::InLevelUnit<#dimension, #scale>),
    };
    let factor = |Magnitude { numerator, denominator, two, five, pi, exact }: Magnitude| quote!(#krate::__private::Magnitude { numerator: #numerator, denominator: #denominator, two: #two, five: #five, pi: #pi, exact: #exact });
    let (slope, shift, step, negated) =
        (factor(line.slope), line.shift, factor(line.step), line.negated);
    let line = quote!(&#krate::__private::Affine { slope: #slope, shift: #shift, step: #step, negated: #negated });
    let value = quote!((#value));
    Ok(call.expression_with_warnings(
        quote_spanned!(call.span=> <_ as #shown>::show(&#value, #text, #line)),
    ))
}
