//! Reads a macro's arguments, and reports on its unit string.

use crate::code::Code;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use std::fmt::Display;
use syn::{Error, Lit};
use ucum_syntax::grammar::{Fault, FaultKind, resolve};
use ucum_syntax::report::{Reader, Report, excerpt};
use ucum_syntax::table::Case;
use ucum_syntax::unit::StrictMeaning;
use ucum_syntax::warning::warnings;

pub use syn::Result;

/// Every macro ends in a string. `ucum-core`'s wrappers put `@[$crate]` first.
pub struct Call {
    /// The path to `ucum-core`.
    pub krate: TokenStream,
    /// What stands before the string.
    pub head: Vec<TokenTree>,
    pub text: String,
    pub span: Span,
}

impl Call {
    pub fn parse(input: TokenStream) -> Result<Self> {
        let mut head: Vec<TokenTree> = input.into_iter().collect();
        let krate = match head.as_slice() {
            [TokenTree::Punct(at), TokenTree::Group(path), ..] if at.as_char() == '@' => {
                let path = path.stream();
                head.drain(..2);
                path
            }
            _ => quote!(::ucum_core),
        };
        head.pop_if(|last| is_comma(last));
        let last = head.pop();
        match last
            .as_ref()
            .map(|last| ungrouped(std::slice::from_ref(last)))
            .as_deref()
            .and_then(literal)
        {
            Some(Lit::Str(text)) if text.suffix().is_empty() => {
                Ok(Self { krate, head, text: text.value(), span: text.span() })
            }
            _ => {
                let message = "expected a string literal last, as in `unit!(5 \"N\")`; \
                               text that is known only at run time is read with `parse`";
                Err(Error::new(last.map_or_else(Span::call_site, |last| last.span()), message))
            }
        }
    }

    pub fn error(&self, message: impl Display) -> Error {
        Error::new(self.span, message)
    }

    pub fn expect_only_a_string(&self) -> Result<()> {
        self.head
            .first()
            .map_or(Ok(()), |extra| Err(Error::new(extra.span(), "expected only a unit string")))
    }

    /// Stable Rust cannot point into a literal, so the message draws its own caret.
    pub fn resolve(&self) -> Result<StrictMeaning> {
        resolve(&self.text).map_err(|fault: Fault| {
            let report =
                Report { text: &self.text, fault: &fault, reader: Reader::Strict(Case::Sensitive) };
            let (headline, advice) = (report.headline(), report.advice());
            match fault.kind {
                FaultKind::Empty | FaultKind::TooLong => {
                    self.error(format!("{headline}; {advice}"))
                }
                _ => self.error(format!(
                    "{headline}\n{} {advice}",
                    excerpt(&self.text, fault.span.clone())
                )),
            }
        })
    }

    /// Statements that use a deprecated item, which is how a macro warns on stable Rust.
    fn warnings(&self) -> Option<TokenStream> {
        let notes: Vec<String> =
            warnings(Code::read(&self.text).terms()).map(|warning| warning.to_string()).collect();
        let note = (!notes.is_empty()).then(|| notes.join(". Also, "))?;
        let declaration = quote!(
            #[deprecated(note = #note)]
            struct SurprisingUnit;
        );
        let usage = quote_spanned!(self.span=> SurprisingUnit);
        Some(quote!(#declaration let _ = #usage;))
    }

    pub fn expression_with_warnings(&self, expression: TokenStream) -> TokenStream {
        match self.warnings() {
            Some(warnings) => quote!(({ { #warnings } #expression })),
            None => expression,
        }
    }

    pub fn type_with_warnings(&self, ty: TokenStream) -> TokenStream {
        let krate = &self.krate;
        match self.warnings() {
            Some(warnings) => quote!(#krate::__private::Warned<#ty, { #warnings true }>),
            None => ty,
        }
    }
}

pub fn is_comma(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == ',')
}

/// Strips the invisible groups that `macro_rules!` wraps fragments in, and parentheses, where
/// they hold all that is left after a sign.
pub fn ungrouped(tokens: &[TokenTree]) -> Vec<TokenTree> {
    match tokens {
        [TokenTree::Group(group)]
            if matches!(group.delimiter(), Delimiter::None | Delimiter::Parenthesis) =>
        {
            ungrouped(&group.stream().into_iter().collect::<Vec<_>>())
        }
        [minus @ TokenTree::Punct(_), rest] => {
            [vec![minus.clone()], ungrouped(std::slice::from_ref(rest))].concat()
        }
        _ => tokens.to_vec(),
    }
}

pub fn literal(tokens: &[TokenTree]) -> Option<Lit> {
    match tokens {
        [TokenTree::Literal(literal)] => Some(Lit::new(literal.clone())),
        _ => None,
    }
}
