//! The procedural macros of [`ucum-core`](https://docs.rs/ucum-core).
//!
//! Use them through `ucum-core`, which documents them. Called from here, they need that crate to
//! be a dependency under its own name.

mod base;
mod code;
mod constant;
mod dimension;
mod engine;
mod everyday;
#[cfg(feature = "generic")]
mod generic;
mod in_unit;
mod input;
mod kind;
mod limits;
mod named;
mod number;
mod origin;
mod resolved;
mod scale;
#[cfg(feature = "derive")]
mod state;
mod system;
mod tokens;
mod unit;
mod variable;

use input::{Call, Result};
use proc_macro::TokenStream;

fn run(input: TokenStream, expand: fn(&Call) -> Result<proc_macro2::TokenStream>) -> TokenStream {
    Call::parse(input.into())
        .and_then(|call| call.refuse_exact().and_then(|()| expand(&call)))
        .unwrap_or_else(syn::Error::into_compile_error)
        .into()
}

/// A typed quantity from a number and a UCUM string: `unit!(5 "N")`.
#[proc_macro]
pub fn unit(input: TokenStream) -> TokenStream {
    unit::expand(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// A formula that is checked and worked out in a `const`: `constant!(WIDTH * HEIGHT)`.
#[proc_macro]
pub fn constant(input: TokenStream) -> TokenStream {
    constant::expand(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// The dimension type of a UCUM string: `dim!("m/s3")`.
#[proc_macro]
pub fn dim(input: TokenStream) -> TokenStream {
    run(input, dimension::expand)
}

/// A quantity in a chosen unit, for people to read: `in_unit!(speed, "km/h")`.
#[proc_macro]
pub fn in_unit(input: TokenStream) -> TokenStream {
    run(input, in_unit::expand)
}

/// The scale type of a UCUM string: `scale!("mV")`.
#[proc_macro]
pub fn scale(input: TokenStream) -> TokenStream {
    scale::expand(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

#[cfg(feature = "generic")]
#[proc_macro_attribute]
pub fn generic(arguments: TokenStream, item: TokenStream) -> TokenStream {
    generic::expand(arguments.into(), item.into()).into()
}

#[cfg(feature = "derive")]
#[proc_macro_derive(State, attributes(state))]
pub fn state(input: TokenStream) -> TokenStream {
    syn::parse(input).and_then(state::expand).unwrap_or_else(syn::Error::into_compile_error).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn open_base(input: TokenStream) -> TokenStream {
    run(input, base::expand)
}

#[doc(hidden)]
#[proc_macro]
pub fn kind(input: TokenStream) -> TokenStream {
    run(input, kind::expand)
}

#[doc(hidden)]
#[proc_macro]
pub fn origin(input: TokenStream) -> TokenStream {
    run(input, origin::expand)
}

#[doc(hidden)]
#[proc_macro]
pub fn vocabulary(input: TokenStream) -> TokenStream {
    everyday::vocabulary::expand(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn system(input: TokenStream) -> TokenStream {
    system::module::expand(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn system_constant(input: TokenStream) -> TokenStream {
    constant::in_system(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn engine_table(input: TokenStream) -> TokenStream {
    engine::table(&input.to_string()).parse().expect("the tables are valid Rust")
}
