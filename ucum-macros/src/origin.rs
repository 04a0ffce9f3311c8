//! Expands the part of `origin!` that reads its unit.

use crate::dimension;
use crate::input::{Call, Result};
use proc_macro2::TokenStream;
use quote::quote;

/// With its braces. A `Unit` without an allocator has room for it.
const MAX_MARK: usize = 64;

pub fn expand(call: &Call) -> Result<TokenStream> {
    let (krate, name) = (&call.krate, call.head.iter().cloned().collect::<TokenStream>());
    // The impls are written even for a bad unit, so that the complaint is the only error.
    let (origin, mark) = match read(call) {
        Ok((dimension, mark)) => {
            (quote!(impl #krate::origins::Origin<#dimension> for #name {}), mark)
        }
        Err(error) => {
            let complaint = error.into_compile_error();
            (quote!(#complaint impl<D> #krate::origins::Origin<D> for #name {}), String::new())
        }
    };
    let key = ucum_syntax::marks::origin_key(&mark);
    Ok(quote! {
        #origin
        impl #krate::__private::Marked for #name {
            const MARK: &'static str = #mark;
            type Key = #krate::__private::OriginKey<#key>;
        }
    })
}

/// The dimension and the mark.
fn read(call: &Call) -> Result<(TokenStream, String)> {
    let unit = call.resolve()?;
    match unit.terms.origins()[..] {
        [mark] if mark.starts_with("{above:") && ("{above:x}".len()..=MAX_MARK).contains(&mark.len()) => Ok((dimension::of(call, &unit)?, mark.into())),
        _ => Err(call.error("an origin's unit has one mark of up to 64 bytes that starts with `above:`, as in `m{above:MSL}`")),
    }
}
