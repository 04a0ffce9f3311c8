//! Expands the part of `base_dimension!` that gives a new base its key.

use crate::input::{Call, Result};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::atomic::{AtomicU64, Ordering};
use ucum_syntax::dimension::{KEYS, MAX_BASE_SYMBOL};
use ucum_syntax::lenient::{is_base_symbol, needs_no_quotes};

/// Tells apart the bases that one line of a user's macro declares.
static DECLARED: AtomicU64 = AtomicU64::new(0);

pub fn expand(call: &Call) -> Result<TokenStream> {
    let complaint = (!is_base_symbol(&call.text)).then(|| {
        let message =
            format!("a base's symbol has 1 to {MAX_BASE_SYMBOL} bytes, and no space, `\"` or `#`");
        call.error(message).into_compile_error()
    });
    // The impl is written even for a bad symbol, so that the complaint is the only error.
    let (krate, symbol) = (&call.krate, if complaint.is_some() { "?" } else { &call.text });
    let base = open_base(call, symbol, quote!(type Meaning = #krate::__private::Itself;));
    Ok(quote!(#complaint #base))
}

/// A number that differs for each declaration in a program.
///
/// Keys decide the order of a type's terms. So the file's path is left out, and a program has the same types wherever it is built.
pub fn unique(position: proc_macro2::Span, declaration: &str) -> u128 {
    let position = position.unwrap();
    let package = ["CARGO_PKG_NAME", "CARGO_CRATE_NAME", "CARGO_PKG_VERSION"]
        .map(|key| std::env::var(key).ok());
    let place = (position.line(), position.column(), DECLARED.fetch_add(1, Ordering::Relaxed));
    let half = |salt: u8| {
        let mut hasher = DefaultHasher::new();
        (salt, &package, &place, declaration).hash(&mut hasher);
        u128::from(hasher.finish())
    };
    // The digits that a type spells never start with a zero, so they are no built-in base's.
    (half(0) << 32) * KEYS + KEYS / 10 + half(1) % (KEYS - KEYS / 10)
}

/// The impl for the type before the string. `meaning` is the items that say what it stands for.
pub fn open_base(call: &Call, symbol: &str, meaning: TokenStream) -> TokenStream {
    let (krate, name) = (&call.krate, call.head.iter().cloned().collect::<TokenStream>());
    let key = unique(call.span, &format!("{name} {symbol} {meaning}"));
    let (key_type, bare) = (key_type(krate, key), needs_no_quotes(symbol));
    quote! {
        impl #krate::__private::OpenBase for #name {
            type Key = #key_type;
            const KEY: u128 = #key;
            const BASE: #krate::Base =
                #krate::Base::__declared(::core::concat!(::core::module_path!(), "::", ::core::stringify!(#name)), #symbol, #bare);
            #meaning
        }
    }
}

/// The type that spells the last digits of a key.
pub fn key_type(krate: &TokenStream, key: u128) -> TokenStream {
    tree(krate, (key % KEYS).to_string().as_bytes())
}

fn tree(krate: &TokenStream, digits: &[u8]) -> TokenStream {
    if let [digit] = digits {
        let digit = Literal::u8_unsuffixed(digit - b'0');
        return quote!(#krate::__private::Digit<#digit>);
    }
    let (left, right) = digits.split_at(digits.len() / 2);
    let (left, right) = (tree(krate, left), tree(krate, right));
    quote!(#krate::__private::Pair<#left, #right>)
}
