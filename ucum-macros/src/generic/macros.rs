//! Rewrites the arguments of the standard macros. Any other macro may give its tokens any meaning, so it is left alone.

use super::body::{Goal, Mode, Rewriter};
use super::facts::{Facts, Form, mentions};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Expr, Macro, Token};

const TAKE_EXPRESSIONS: [&str; 18] = [
    "assert",
    "assert_eq",
    "assert_ne",
    "debug_assert",
    "debug_assert_eq",
    "debug_assert_ne",
    "eprint",
    "eprintln",
    "format",
    "format_args",
    "in_unit",
    "panic",
    "print",
    "println",
    "unreachable",
    "vec",
    "write",
    "writeln",
];

impl Rewriter<'_> {
    /// Gives the expression that takes the call's place, where new arguments are not enough.
    pub fn macro_call(&mut self, call: &mut Macro, goal: &Goal) -> (Facts, Option<Expr>) {
        let name = call.path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default();
        let is_generic = name == "unit"
            || mentions(&call.tokens, &|word: &Ident| self.variable(word).is_generic);
        let mut facts = Facts { is_generic, ..Facts::default() };
        let Some((mut arguments, rest)) =
            TAKE_EXPRESSIONS.contains(&name.as_str()).then(|| arguments(call)).flatten()
        else {
            return (facts.with(if name == "unit" { Form::Computed } else { Form::Any }), None);
        };
        // An assertion prints its source, which must stay the user's.
        let source = arguments.first().map(Expr::to_token_stream);
        let mut each: Vec<Facts> = Vec::new();
        for argument in &mut arguments {
            each.push(match argument {
                _ if name == "vec" => self.value(argument, &goal.of_element()),
                Expr::Assign(named) => self.expr(&mut named.right),
                _ => self.expr(argument),
            });
        }
        facts = each.iter().fold(facts, |all, &one| all.and(one));
        if name.ends_with("assert") && arguments.len() == 1 && facts.is_generic {
            call.tokens = quote!(#(#arguments)*, "{}", ::core::concat!("assertion failed: ", ::core::stringify!(#source)));
        } else if let ([left, right, message @ ..], true) =
            (&arguments[..], name.contains("assert_") && self.mode == Mode::Real)
            && each[0].and(each[1]).is_usable()
        {
            let wrap = self.wrap(call);
            let [a, b] = wrap.names();
            call.tokens = quote!(*#a, *#b #(, #message)*);
            let assertion = wrap.aligned(left, right, true, quote!(#call));
            let condition =
                name.starts_with("debug").then(|| quote!(if ::core::cfg!(debug_assertions)));
            return (facts, Some(Expr::Verbatim(quote!(#condition { #assertion }))));
        } else if facts.is_generic {
            call.tokens = quote!(#(#arguments),* #rest);
        }
        (facts, None)
    }
}

/// The expressions between commas, and what follows them, such as the `; 3` of `vec!`.
fn arguments(call: &Macro) -> Option<(Vec<Expr>, TokenStream)> {
    let list = |input: ParseStream<'_>| {
        let mut list: Punctuated<Expr, Token![,]> = Punctuated::new();
        while !input.is_empty() && !input.peek(Token![;]) {
            list.push_value(input.parse()?);
            if !input.is_empty() && !input.peek(Token![;]) {
                list.push_punct(input.parse()?);
            }
        }
        Ok((list.into_iter().collect(), input.parse()?))
    };
    list.parse2(call.tokens.clone()).ok()
}
