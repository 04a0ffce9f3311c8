//! Expands `#[generic]`, which writes its item twice.
//!
//! In the *checked copy* each dimension parameter is a new base, so rustc can cancel dimensions. A formula that is right for a
//! base that nothing else knows is right for every dimension. That copy is type-checked and never called. The *real item* keeps
//! its parameters, and converts each computed quantity to the type that it meets.

mod body;
mod calls;
mod checked;
mod facts;
mod literal;
mod macros;
mod operators;
mod parameters;
mod wrap;

use body::{Mode, Rewriter};
use parameters::Parameters;
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Expr, ImplItem, Item, ItemFn, ItemImpl, Path, Result, Stmt, Token};

pub fn expand(arguments: TokenStream, item: TokenStream) -> TokenStream {
    let expanded = support(arguments).and_then(|support| match syn::parse2(item.clone())? {
        Item::Fn(function) => of_function(&support, function),
        Item::Impl(block) => of_impl(&support, block),
        Item::Trait(_) => Err(misplaced(
            "`#[generic]` cannot check a trait's own methods; move the formula to a function that has the attribute, and call that",
        )),
        _ => Err(misplaced(
            "`#[generic]` goes on a function or an `impl` block; a type needs only the bound `Dimension`",
        )),
    });
    // The item is kept beside the error, so that its callers get no further errors.
    expanded.unwrap_or_else(|error| error.into_compile_error().into_iter().chain(item).collect())
}

fn misplaced(message: &str) -> Error {
    Error::new(Span::call_site(), message)
}

/// The path of the module that the expansion calls.
///
/// An attribute gets no `$crate`. But `ucum-core` gives that module the attribute's name, so the path by which the user wrote
/// the one also leads to the other, whatever the dependency is called.
fn support(arguments: TokenStream) -> Result<TokenStream> {
    if !arguments.is_empty() {
        let krate = |input: ParseStream<'_>| {
            input.parse::<Token![crate]>()?;
            input.parse::<Token![=]>()?;
            input.parse::<Path>()
        };
        let message =
            "`#[generic]` takes only the path of this library, as in `#[generic(crate = units)]`";
        let krate = krate.parse2(arguments).map_err(|error| Error::new(error.span(), message))?;
        return Ok(quote!(#krate::generic));
    }
    let written = Span::call_site().source_text().unwrap_or_default();
    let path = syn::parse_str::<Path>(written.trim_matches(['#', '[', ']', '(', ')']));
    Ok(path.map_or_else(|_| quote!(::ucum_core::generic), Path::into_token_stream))
}

fn of_function(support: &TokenStream, mut real: ItemFn) -> Result<TokenStream> {
    if real.sig.receiver().is_some() || facts::mentions(&real.sig, &|name| name == "Self") {
        return Err(misplaced("put `#[generic]` on the `impl` block that holds this method"));
    }
    let parameters = Parameters::of([&real.sig.generics])?;
    parameters.check(&real.sig)?;
    let copy =
        parameters.has_dimensions().then(|| checked::function(support, &parameters, real.clone()));
    Rewriter::new(support, &parameters, Mode::of_real(&parameters))
        .function(&mut real.sig, &mut real.block);
    // The copy stands in the body, which is the one place for it that a function in an `impl` block has too.
    real.block.stmts.splice(0..0, copy.map(|copy| Stmt::Expr(Expr::Verbatim(copy), None)));
    Ok(real.into_token_stream())
}

fn of_impl(support: &TokenStream, mut real: ItemImpl) -> Result<TokenStream> {
    let methods = || {
        real.items.iter().filter_map(|item| {
            if let ImplItem::Fn(method) = item { Some(&method.sig) } else { None }
        })
    };
    let parameters =
        Parameters::of(methods().map(|method| &method.generics).chain([&real.generics]))?;
    methods().try_for_each(|method| parameters.check(method))?;
    let copy =
        parameters.has_dimensions().then(|| checked::block(support, &parameters, real.clone()));
    for item in &mut real.items {
        if let ImplItem::Fn(method) = item {
            Rewriter::new(support, &parameters, Mode::of_real(&parameters))
                .function(&mut method.sig, &mut method.block);
        }
    }
    Ok(quote!(#real #copy))
}
