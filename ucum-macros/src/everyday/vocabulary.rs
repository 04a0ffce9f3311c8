//! Expands `vocabulary!` to a module with four macros and a catalogue.
//!
//! Each macro is a `macro_rules!` that hands the packed words to the procedural macro, since nothing
//! else carries them into another crate.

use super::declarations::{self, Declarations, RightSide, Role, flattened};
use super::words::DeclaredWords;
use crate::base::unique;
use crate::input::Result;
use crate::tokens::take_argument;
use proc_macro2::{Delimiter, Group, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{TokenStreamExt, format_ident, quote};
use syn::Error;

const MACROS: [(&str, &str); 4] = [
    ("unit", "A typed value from a number and a unit, which may use this vocabulary."),
    ("dim", "The dimension type of a unit, which may use this vocabulary."),
    ("in_unit", "A value in a chosen unit, which may use this vocabulary."),
    ("scale", "The scale type of a unit, which may use this vocabulary."),
];

pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let mut tokens: Vec<TokenTree> = input.into_iter().collect();
    let krate = take_argument(&mut tokens).unwrap_or_else(|| quote!(::ucum_core));
    let (head, name, lines) = match tokens.as_slice() {
        [head @ .., TokenTree::Ident(keyword), name, TokenTree::Group(lines)]
            if keyword == "mod" && lines.delimiter() == Delimiter::Brace =>
        {
            (head, name, lines.stream())
        }
        _ => {
            return Err(Error::new(
                Span::call_site(),
                "expected one module, as in `pub mod plant { \"rack\" = 1.75 \"in\"; }`",
            ));
        }
    };
    let (declarations, mut errors) = declarations::parse(lines);
    let (words, more) = DeclaredWords::of(&declarations);
    errors.extend(more);
    let errors = errors.into_iter().map(Error::into_compile_error);

    let (key, lines) = (unique(name.span(), &name.to_string()), with_dollar_crate(words.packed()));
    let macros = MACROS.map(|(short, doc)| {
        let (short, long) = (format_ident!("{short}"), format_ident!("__ucum_{short}_{key:032x}"));
        quote! {
            #[doc = #doc]
            #[doc(hidden)]
            #[macro_export]
            macro_rules! #long {
                ($($input:tt)*) => { #krate::__private::#short!(@[#krate] @{#lines} $($input)*) };
            }
            #[doc(inline)]
            pub use #long as #short;
        }
    });
    let catalogue = catalogue(&krate, &declarations, &words);
    Ok(quote! {
        #(#errors)*
        #[allow(dead_code, unused_imports, unused_macros, non_local_definitions)]
        #(#head)* mod #name {
            #(#macros)*
            #krate::__private::with_catalogue! { #catalogue }
        }
    })
}

/// In a macro that another crate uses, `crate` would be that crate. The `$` takes the user's span,
/// which is what makes `$crate` the user's.
fn with_dollar_crate(lines: TokenStream) -> TokenStream {
    let mut marked = TokenStream::new();
    for token in flattened(lines) {
        match &token {
            TokenTree::Group(path) => {
                marked.append(Group::new(path.delimiter(), with_dollar_crate(path.stream())));
                continue;
            }
            TokenTree::Ident(word) if word == "crate" => {
                let mut dollar = Punct::new('$', Spacing::Alone);
                dollar.set_span(token.span());
                marked.append(dollar);
            }
            _ => {}
        }
        marked.append(token);
    }
    marked
}

fn catalogue(
    krate: &TokenStream,
    declarations: &Declarations,
    words: &DeclaredWords,
) -> TokenStream {
    let conventions = declarations.conventions.iter().map(|convention| &convention.1);
    let lines = words.order.iter().map(|&index| {
        let definition = &declarations.definitions[index];
        let (name, (digits, tens), is_metric) =
            (definition.name.token(), definition.number, definition.role == Role::Metric);
        match &definition.body {
            RightSide::Unit(unit) if definition.role == Role::Alias => {
                let unit = unit.token();
                // As for a definition, a unit that rests on a user's type may pass a limit. The word is then left as it was.
                quote!(let _ = catalogue.alias_word(#name, #unit);)
            }
            RightSide::Unit(unit) => {
                let unit = unit.token();
                quote!(catalogue.__declare(#name, (#digits, #tens), #unit, #is_metric);)
            }
            RightSide::Type(path) => {
                quote!(catalogue.__declare_type::<#path>(#name, (#digits, #tens), #is_metric);)
            }
        }
    });
    quote! {
        /// A new catalogue that reads this vocabulary at run time. To read many texts, keep it.
        #[must_use]
        pub fn catalogue() -> #krate::Catalogue {
            #[allow(unused_mut)]
            let mut catalogue = #krate::Catalogue::new();
            #(catalogue.assume(#krate::Convention::#conventions);)*
            #(#lines)*
            catalogue
        }
    }
}
