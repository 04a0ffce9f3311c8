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
    let module = Module::parse(input, "pub mod plant { \"rack\" = 1.75 \"in\"; }")?;
    Ok(module.write(&Words::of(module.lines.clone()), None, TokenStream::new()))
}

/// The module that a `vocabulary!` or a `system!` declares.
pub struct Module {
    pub krate: TokenStream,
    /// Its attributes and its visibility.
    head: Vec<TokenTree>,
    pub name: TokenTree,
    pub lines: TokenStream,
    /// A number that no other module has.
    pub key: u128,
}

/// What the lines of a module declare.
pub struct Words {
    declarations: Declarations,
    words: DeclaredWords,
    pub errors: Vec<Error>,
}

impl Words {
    pub fn of(lines: TokenStream) -> Self {
        let (declarations, mut errors) = declarations::parse(lines);
        let (words, more) = DeclaredWords::of(&declarations);
        errors.extend(more);
        Self { declarations, words, errors }
    }

    pub fn packed(&self) -> TokenStream {
        self.words.packed()
    }

    pub fn has(&self, name: &str) -> bool {
        self.declarations.definitions.iter().any(|definition| definition.name.value() == name)
    }

    pub fn constant(&self, krate: &TokenStream) -> TokenStream {
        self.words.constant(krate)
    }
}

impl Module {
    pub fn parse(input: TokenStream, example: &str) -> Result<Self> {
        let mut tokens: Vec<TokenTree> = input.into_iter().collect();
        let krate = take_argument(&mut tokens).unwrap_or_else(|| quote!(::ucum_core));
        match tokens.as_slice() {
            [head @ .., TokenTree::Ident(keyword), name, TokenTree::Group(lines)]
                if keyword == "mod" && lines.delimiter() == Delimiter::Brace =>
            {
                let key = unique(name.span(), &format!("{name} {lines}"));
                Ok(Self {
                    krate,
                    head: head.to_vec(),
                    name: name.clone(),
                    lines: lines.stream(),
                    key,
                })
            }
            _ => Err(Error::new(
                Span::call_site(),
                format!("expected one module, as in `{example}`"),
            )),
        }
    }

    /// A macro of the module, which puts `arguments` before its input and hands that to the procedural macro `target`.
    pub fn forward(
        &self,
        name: &str,
        doc: &str,
        target: &str,
        arguments: &TokenStream,
    ) -> TokenStream {
        let (krate, target) = (&self.krate, format_ident!("{target}"));
        let (short, long) =
            (format_ident!("{name}"), format_ident!("__ucum_{name}_{:032x}", self.key));
        quote! {
            #[doc = #doc]
            #[doc(hidden)]
            #[macro_export]
            macro_rules! #long {
                ($($input:tt)*) => { #krate::__private::#target!(@[#krate] #arguments $($input)*) };
            }
            #[doc(inline)]
            pub use #long as #short;
        }
    }

    /// The module with its macros, its catalogue and any further `items`. A `Scaled` has a unit of its own, so `scale!` gets no system.
    pub fn write(
        &self,
        words: &Words,
        system: Option<TokenStream>,
        items: TokenStream,
    ) -> TokenStream {
        let (Self { krate, head, name, .. }, lines) = (self, with_dollar_crate(words.packed()));
        let macros = MACROS.map(|(name, doc)| {
            let system = system.iter().filter(|_| name != "scale");
            self.forward(name, doc, name, &quote!(@{#lines} #(@{#system})*))
        });
        let errors = words.errors.iter().map(Error::to_compile_error);
        let catalogue = catalogue(krate, &words.declarations, &words.words);
        quote! {
            #(#errors)*
            #[allow(dead_code, unused_imports, unused_macros, non_local_definitions)]
            #(#head)* mod #name {
                #(#macros)*
                #krate::__private::with_catalogue! { #catalogue }
                #items
            }
        }
    }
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
