//! Reads a macro's arguments, and reports on its unit string.

use crate::code::OwnedTerms;
use crate::everyday;
use crate::resolved::Resolved;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use std::fmt::Display;
use syn::{Error, Lit};
use ucum_syntax::grammar::{FaultKind, resolve};
use ucum_syntax::report::{Report, excerpt};
use ucum_syntax::table::Case;
use ucum_syntax::warning::warnings;

pub use syn::Result;

/// Every macro ends in a string. `ucum-core`'s wrappers put `@[$crate]` first, and the everyday ones
/// then put `@{…}` with their vocabulary's packed words.
#[derive(Clone)]
pub struct Call {
    /// The path to `ucum-core`.
    pub krate: TokenStream,
    pub vocabulary: Option<TokenStream>,
    /// What stands before the string.
    pub head: Vec<TokenTree>,
    pub text: String,
    pub span: Span,
}

impl Call {
    pub fn parse(input: TokenStream) -> Result<Self> {
        let mut head: Vec<TokenTree> = input.into_iter().collect();
        let krate = take_argument(&mut head).unwrap_or_else(|| quote!(::ucum_core));
        let vocabulary = take_argument(&mut head);
        head.pop_if(|last| is_comma(last));
        let last = head.pop();
        match last
            .as_ref()
            .map(|last| ungrouped(std::slice::from_ref(last)))
            .as_deref()
            .and_then(literal)
        {
            Some(Lit::Str(text)) if text.suffix().is_empty() => {
                Ok(Self { krate, vocabulary, head, text: text.value(), span: text.span() })
            }
            _ => {
                let message = "expected a string literal last, as in `unit!(5 \"N\")`; \
                               text that is known only at run time is read with `parse`";
                Err(Error::new(last.map_or_else(Span::call_site, |last| last.span()), message))
            }
        }
    }

    pub fn without_head(&self) -> Self {
        let Self { krate, vocabulary, text, span, .. } = self;
        Self {
            krate: krate.clone(),
            vocabulary: vocabulary.clone(),
            head: Vec::new(),
            text: text.clone(),
            span: *span,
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

    pub fn resolve(&self) -> Result<Resolved> {
        self.resolve_like(None)
    }

    /// The dimension of the `model` chooses among the readings of an everyday spelling.
    pub fn resolve_like(&self, model: Option<&Resolved>) -> Result<Resolved> {
        if let Some(words) = &self.vocabulary {
            return everyday::resolve(self, words, model);
        }
        let meaning = resolve(&self.text).map_err(|fault| {
            let report = Report { text: &self.text, fault };
            self.error(describe(&report, &report.translation(Case::Sensitive)))
        })?;
        Ok(Resolved::plain(meaning, OwnedTerms::read(&self.text), self.text.clone()))
    }

    /// Statements that use a deprecated item, which is how a macro warns on stable Rust.
    fn warnings(&self) -> Option<TokenStream> {
        // The lenient reader refuses what the strict one warns of.
        self.vocabulary.is_none().then_some(())?;
        let notes: Vec<String> = warnings(OwnedTerms::read(&self.text).terms())
            .map(|warning| warning.to_string())
            .collect();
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

/// Stable Rust cannot point into a literal, so the message draws its own caret.
pub fn describe(report: &Report<'_>, advice: &dyn Display) -> String {
    let (Report { text, fault }, headline) = (report, report.headline());
    match fault.kind {
        FaultKind::Empty | FaultKind::TooLong | FaultKind::DoubtfulLevel(_) => {
            format!("{headline}; {advice}")
        }
        _ => format!("{headline}\n{} {advice}", excerpt(text, fault.span.clone())),
    }
}

/// Takes `@` and the group after it off the front.
pub fn take_argument(tokens: &mut Vec<TokenTree>) -> Option<TokenStream> {
    let [TokenTree::Punct(at), TokenTree::Group(group), ..] = tokens.as_slice() else {
        return None;
    };
    let inside = (at.as_char() == '@').then(|| group.stream())?;
    tokens.drain(..2);
    Some(inside)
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
