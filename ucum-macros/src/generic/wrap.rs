//! The code that goes round an expression. `ucum_core::generic` has the methods that it calls.
//!
//! The user's expression always stands in the head of a `match`. There it is evaluated once and in its turn, and its
//! temporaries live as long as they did.

use super::facts::bare;
use super::literal::FloatLiteral;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{BinOp, Expr};

/// Writes the code for one expression, so that an error in it is reported on that expression.
pub struct Wrap<'a> {
    support: &'a TokenStream,
    /// Where the expression starts and ends.
    first: Span,
    last: Span,
}

impl<'a> Wrap<'a> {
    /// Code that is `hidden` counts as the macro's, so lints pass over it. The checked copy allows every lint, and its
    /// errors are shorter without that.
    pub fn new(support: &'a TokenStream, expr: &impl ToTokens, is_hidden: bool) -> Self {
        let mut spans = expr.to_token_stream().into_iter().map(|token| match is_hidden {
            true => Span::mixed_site().located_at(token.span()),
            false => token.span(),
        });
        let first = spans.next().unwrap_or_else(Span::call_site);
        Self { support, first, last: spans.last().unwrap_or(first) }
    }

    /// The variables have long names, since a pattern would match a constant of its name.
    fn variables(&self) -> [Ident; 3] {
        ["__ucum_left", "__ucum_right", "__ucum_type"].map(|name| Ident::new(name, self.first))
    }

    /// One expression from `first` to `last`, which needs no parentheses.
    fn whole(&self, value: TokenStream) -> Expr {
        let (tuple, field) =
            (quote_spanned!(self.first=> (#value,)), quote_spanned!(self.last=> .0));
        Expr::Verbatim(quote!(#tuple #field))
    }

    /// The operands of an operator by value, or of a comparison by reference.
    fn operands(&self, op: &BinOp) -> (TokenStream, TokenStream) {
        match is_comparison(op) {
            true => (quote_spanned!(self.first=> &), quote_spanned!(self.first=> *)),
            false => (TokenStream::new(), TokenStream::new()),
        }
    }

    /// `left op right`, where the two must have one dimension.
    pub fn same_dimension(&self, left: &Expr, op: &BinOp, right: &Expr) -> Expr {
        let ([a, b, _], (_, value)) = (self.variables(), self.operands(op));
        self.whole(self.aligned(left, right, is_comparison(op), quote!(#value #a #op #value #b)))
    }

    /// Runs `then` with the two operands, or references to them, in the variables that [`names`](Self::names) gives.
    pub fn aligned(
        &self,
        left: &Expr,
        right: &Expr,
        is_borrowed: bool,
        then: TokenStream,
    ) -> TokenStream {
        let ([a, b, _], support) = (self.variables(), self.support);
        let (operands, aligned) = match is_borrowed {
            true => (
                quote_spanned!(self.first=> (&(#left), &(#right))),
                quote_spanned!(self.first=> #support::Types::of(#a, #b).compared(#a, #b)),
            ),
            false => (
                quote_spanned!(self.first=> (#left, #right)),
                quote_spanned!(self.first=> #support::Types::of(&#a, &#b).operands(#a, #b)),
            ),
        };
        quote_spanned!(self.first=> match #operands { (#a, #b) => match #aligned { (#a, #b) => #then } })
    }

    pub fn names(&self) -> [Ident; 2] {
        let [a, b, _] = self.variables();
        [a, b]
    }

    /// `other op literal`, or `literal op other`. Both sides are `aligned` if that is asked.
    pub fn beside(
        &self,
        other: &Expr,
        op: &BinOp,
        literal: &Expr,
        is_left: bool,
        is_aligned: bool,
    ) -> Expr {
        let ([a, ..], support, (borrow, value)) =
            (self.variables(), self.support, self.operands(op));
        let bits = FloatLiteral::of(literal).map(FloatLiteral::bits);
        let method = match (is_left, op) {
            (false, _) => "on_the_right",
            (true, BinOp::Mul(_)) => "as_factor",
            (true, _) => "on_the_left",
        };
        let (own, method) = (quote!(#value #a), Ident::new(method, self.first));
        let literal = bare(literal);
        let number = quote_spanned!(self.first=> #support::Types::of(&#own, &()).#method::<#bits, _>(#literal));
        // The number is made first, since the operator may move the other side.
        let b = Ident::new("__ucum_literal", self.first);
        let [own, number_name] = [own, quote!(#b)].map(Expr::Verbatim);
        let (left, right) = if is_left { (&number_name, &own) } else { (&own, &number_name) };
        let result = if is_aligned {
            self.same_dimension(left, op, right).into_token_stream()
        } else {
            quote!(#left #op #right)
        };
        let operand =
            if borrow.is_empty() { quote!(#other) } else { quote_spanned!(self.first=> &(#other)) };
        self.whole(quote_spanned!(self.first=> match (#operand,) { (#a,) => match #number { #b => #result } }))
    }

    /// `left op right`, where the left side may be a bare number of a generic type. Both sides are `aligned` if that is asked.
    pub fn after_number(&self, left: &Expr, op: &BinOp, right: &Expr, is_aligned: bool) -> Expr {
        let ([a, b, _], support, (borrow, value)) =
            (self.variables(), self.support, self.operands(op));
        let method = match op {
            BinOp::Mul(_) => "before_mul",
            BinOp::Div(_) => "before_div",
            BinOp::Add(_) => "before_add",
            BinOp::Sub(_) => "before_sub",
            BinOp::Rem(_) => "before_rem",
            BinOp::Eq(_) | BinOp::Ne(_) => "before_eq",
            _ => "before_cmp",
        };
        let method = Ident::new(method, self.first);
        let [ours, theirs] = [&a, &b].map(|name| Expr::Verbatim(quote!(#value #name)));
        let result = match is_aligned {
            true => self.same_dimension(&ours, op, &theirs).into_token_stream(),
            false => quote!(#ours #op #theirs),
        };
        let operands = match borrow.is_empty() {
            true => quote_spanned!(self.first=> (#left, #right)),
            false => quote_spanned!(self.first=> (&(#left), &(#right))),
        };
        self.whole(quote_spanned! {self.first=>
            match #operands { (#a, #b) => match #support::Types::of(&#ours, &#theirs).#method(#a) { #a => #result } }
        })
    }

    /// `place op= literal`.
    pub fn assign_literal(&self, place: &Expr, op: &BinOp, literal: &Expr) -> Expr {
        let ([a, b, _], support, bits) =
            (self.variables(), self.support, FloatLiteral::of(literal).map(FloatLiteral::bits));
        let literal = bare(literal);
        self.whole(quote_spanned! {self.first=>
            match &mut (#place) { #a => match #support::Types::of(&*#a, &()).on_the_right::<#bits, _>(#literal) { #b => *#a #op #b } }
        })
    }

    /// `place += value` or its like. Code that never runs gives the place's type, so that the place is evaluated once.
    pub fn assign(&self, place: &Expr, op: &BinOp, value: &Expr) -> Expr {
        let ([_, b, ty], support) = (self.variables(), self.support);
        self.whole(quote_spanned! {self.first=>
            match #support::Type::NEW { #ty => {
                if false { #ty.is_that_of(&(#place)) }
                #place #op match (#value,) { (#b,) => #ty.and(&#b).operand(#b) }
            } }
        })
    }

    /// A value that a destructuring assignment puts in `place`.
    pub fn assigned_to(&self, place: &Expr, value: &Expr) -> Expr {
        let ([_, b, ty], support) = (self.variables(), self.support);
        self.whole(quote_spanned! {self.first=>
            match (match #support::Type::NEW { #ty => { if false { #place = #ty.any(); #ty.is_that_of(&(#place)) } #ty } }, #value) {
                (#ty, #b) => #ty.and(&#b).expected(#b)
            }
        })
    }

    /// A value as the type that its place expects. Values that have one `shared` type take that of the first.
    ///
    /// rustc hands the expected type down to the first argument of `expect`, before it looks at the second.
    pub fn expected(&self, value: &Expr, shared: Option<&Ident>) -> Expr {
        let ([_, b, ty], support) = (self.variables(), self.support);
        let start = shared.map_or_else(|| quote!(#support::Type::NEW), Ident::to_token_stream);
        Expr::Verbatim(quote_spanned! {self.first=>
            (match (#start, #value) { (#ty, #b) => #support::expect(#ty, #ty.and(&#b).expected(#b)) })
        })
    }

    /// Declares the type that the branches or the elements of `value` share.
    pub fn sharing(&self, shared: &Ident, value: &Expr) -> Expr {
        let support = self.support;
        Expr::Verbatim(quote_spanned!(self.first=> match #support::Type::NEW { #shared => #value }))
    }

    /// A literal as the number type that its place expects.
    pub fn expected_literal(&self, literal: &Expr) -> Expr {
        let ([.., ty], support, bits) =
            (self.variables(), self.support, FloatLiteral::of(literal).map(FloatLiteral::bits));
        Expr::Verbatim(quote_spanned! {self.first=>
            (match #support::Type::NEW { #ty => #support::expect(#ty, #ty.and(&()).literal::<#bits, _>(#literal)) })
        })
    }

    /// A value with the dimension of the constant `model`, such as `RATIO`.
    pub fn like(&self, model: &str, value: &Expr, is_borrowed: bool) -> Expr {
        let ([_, b, _], support, model) =
            (self.variables(), self.support, Ident::new(model, self.first));
        self.whole(match is_borrowed {
            true => quote_spanned!(self.first=> match &(#value) { #b => #support::#model.and(#b).receiver(#b) }),
            false => quote_spanned!(self.first=> match (#value,) { (#b,) => #support::#model.and(&#b).operand(#b) }),
        })
    }

    /// A variable or a field that `simplify` is called on, in the checked copy.
    pub fn checked_place(&self, place: &Expr) -> Expr {
        let ([_, b, _], support) = (self.variables(), self.support);
        let borrowed = quote_spanned!(self.first=> match &(#place) { #b => #support::Types::of(&(), #b).checked_place(#b) });
        self.whole(borrowed)
    }

    /// Hands a value to the wrapper `method`, which needs no other type.
    pub fn through(&self, method: &str, value: &Expr) -> Expr {
        let ([_, b, _], support, method) =
            (self.variables(), self.support, Ident::new(method, self.first));
        self.whole(quote_spanned!(self.first=> match (#value,) { (#b,) => #support::Types::of(&(), &#b).#method(#b) }))
    }
}

pub fn is_comparison(op: &BinOp) -> bool {
    matches!(
        op,
        BinOp::Lt(_) | BinOp::Le(_) | BinOp::Gt(_) | BinOp::Ge(_) | BinOp::Eq(_) | BinOp::Ne(_)
    )
}
