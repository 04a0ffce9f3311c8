//! Reads a macro's arguments, and reports on its unit string.

use crate::code::OwnedTerms;
use crate::everyday;
use crate::resolved::Resolved;
use crate::system::System;
use crate::tokens::{is_comma, literal, take_argument, trees, ungrouped};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use std::fmt::Display;
use syn::{Error, Lit};
use ucum_syntax::grammar::{FaultKind, resolve};
use ucum_syntax::report::{Report, excerpt};
use ucum_syntax::suspect::warnings;
use ucum_syntax::table::Case;

pub use syn::Result;

/// The words that may follow a macro's last argument, each after a comma.
#[derive(Clone, Copy, Default)]
pub struct Options {
    /// The span of `exact`, which takes a variable as the decimal that prints it.
    pub exact: Option<Span>,
    /// The string is strict UCUM, even if it is suspect.
    pub by_the_letter: bool,
}

impl Options {
    /// Takes them, and a last comma, off the end.
    pub fn take(tokens: &mut Vec<TokenTree>) -> Self {
        let mut options = Self::default();
        loop {
            tokens.pop_if(|last| is_comma(last));
            match &tokens[..] {
                [.., comma, TokenTree::Ident(word)] if is_comma(comma) && word == "exact" => {
                    options.exact = Some(word.span())
                }
                [.., comma, TokenTree::Ident(word)]
                    if is_comma(comma) && word == "by_the_letter" =>
                {
                    options.by_the_letter = true
                }
                _ => return options,
            }
            tokens.pop();
        }
    }
}

/// Every macro ends in a string, and any options. `ucum-core`'s wrappers put `@[$crate]` first, and the
/// everyday ones then put `@{…}` with their vocabulary's packed words. A system's then put its own `@{…}`.
#[derive(Clone)]
pub struct Call {
    /// The path to `ucum-core`.
    pub krate: TokenStream,
    pub vocabulary: Option<TokenStream>,
    pub system: Option<System>,
    /// What stands before the string.
    pub head: Vec<TokenTree>,
    pub text: String,
    pub span: Span,
    pub options: Options,
}

impl Call {
    pub fn parse(input: TokenStream) -> Result<Self> {
        let mut tokens = trees(input);
        let options = Options::take(&mut tokens);
        Self::of(tokens, options)
    }

    pub fn of(mut head: Vec<TokenTree>, options: Options) -> Result<Self> {
        let krate = take_argument(&mut head).unwrap_or_else(|| quote!(::ucum_core));
        let vocabulary = take_argument(&mut head).filter(|_| !options.by_the_letter);
        let system = take_argument(&mut head).map(System::unpack);
        let last = head.pop();
        match literal(&ungrouped(last.as_slice())) {
            Some(Lit::Str(text)) if text.suffix().is_empty() => Ok(Self {
                krate,
                vocabulary,
                system,
                head,
                text: text.value(),
                span: text.span(),
                options,
            }),
            _ => {
                let message = "expected a string literal last, as in `unit!(5 \"N\")`; \
                               text that is known only at run time is read with `parse`";
                Err(Error::new(last.map_or_else(Span::call_site, |last| last.span()), message))
            }
        }
    }

    /// The same call, with something else before its string.
    pub fn with_head(&self, head: &[TokenTree]) -> Self {
        let Self { krate, vocabulary, system, text, .. } = self;
        let (krate, vocabulary, system, text) =
            (krate.clone(), vocabulary.clone(), system.clone(), text.clone());
        Self { krate, vocabulary, system, head: head.to_vec(), text, ..*self }
    }

    /// The same call, without its unit system.
    pub fn in_si(&self) -> Self {
        Self { system: None, ..self.clone() }
    }

    /// The unit system that holds a value in this unit. Levels and points above an origin are never in one.
    pub fn system_for(&self, unit: &Resolved) -> Option<&System> {
        let is_plain = || {
            unit.decibels.is_none()
                && unit.meaning.mapping.affine().is_some()
                && unit.origin_mark().is_none_or(|mark| mark.is_empty())
        };
        self.system.as_ref().filter(|_| is_plain())
    }

    /// For every macro but `unit!`.
    pub fn refuse_exact(&self) -> Result<()> {
        let message = "`exact` is for a variable in `unit!`";
        self.options.exact.map_or(Ok(()), |span| Err(Error::new(span, message)))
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
        let unit = match &self.vocabulary {
            Some(words) => everyday::resolve(self, words, model)?,
            None => self.resolve_code()?,
        };
        unit.with_kinds(self)
    }

    /// The meaning of a strict code, with no kinds in it.
    pub fn resolve_code(&self) -> Result<Resolved> {
        let meaning = resolve(&self.text).map_err(|fault| {
            let report = Report { text: &self.text, fault };
            self.error(describe(&report, &report.translation(Case::Sensitive)))
        })?;
        let terms = OwnedTerms::read(&self.text);
        if !self.options.by_the_letter
            && let Some(warning) = warnings(terms.terms()).next()
        {
            let (text, place) = (&self.text, excerpt(&self.text, warning.span()));
            return Err(self.error(format!(
                "`{text}` is valid UCUM, but may not mean what you meant\n{place} {warning}\n\
                 to read it as UCUM does, add `, by_the_letter` after the string"
            )));
        }
        Ok(Resolved::plain(meaning, terms, self.text.clone()))
    }
}

/// Stable Rust cannot point into a literal, so the message draws its own caret.
pub fn describe(report: &Report<'_>, advice: &dyn Display) -> String {
    let (Report { text, fault }, headline) = (report, report.headline());
    match fault.kind {
        FaultKind::Empty | FaultKind::TooLong | FaultKind::AmbiguousLevel(_) => {
            format!("{headline}; {advice}")
        }
        _ => format!("{headline}\n{} {advice}", excerpt(text, fault.span.clone())),
    }
}
