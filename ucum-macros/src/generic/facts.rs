//! What syntax alone tells of an expression's type.
//!
//! A macro sees no types. These facts only decide what is worth wrapping: the wrappers then choose by the true type, and pass
//! on unchanged whatever is not a quantity.

use super::parameters::Parameters;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Expr, Type};

#[derive(Clone, Copy, Default)]
pub struct Facts {
    /// It is made from something that has a type parameter or a quantity in its type.
    pub is_generic: bool,
    /// rustc may not know its type yet, as for an argument of a closure that is called later.
    pub is_unknown: bool,
    /// It is declared as a `Quantity`, or is arithmetic on one, and so is no bare number.
    pub is_quantity: bool,
    pub form: Form,
}

#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub enum Form {
    /// It may be a `&mut`, which Rust reborrows where a wrapper would move it.
    #[default]
    Any,
    /// It is no reference, so a wrapper can take it by value.
    Owned,
    /// It is declared as a `Quantity`, or is the result of arithmetic.
    Computed,
}

impl Facts {
    pub const GENERIC: Self =
        Self { is_generic: true, is_unknown: false, is_quantity: false, form: Form::Any };

    /// For a variable with this type.
    pub fn of_type(ty: &Type, parameters: &Parameters) -> Self {
        let is_generic = |name: &Ident| {
            ["Quantity", "Point", "Self"].iter().any(|known| name == known)
                || parameters.dimensions.contains(name)
                || parameters.others.contains(name)
        };
        let form = match ty {
            _ if is_quantity(ty) => Form::Computed,
            Type::Path(_) if parameters.is_in(ty) => Form::Owned,
            _ => Form::Any,
        };
        Self {
            is_generic: mentions(ty, &is_generic),
            is_unknown: false,
            is_quantity: is_quantity(ty),
            form,
        }
    }

    /// For something that is made from both.
    pub fn and(self, other: Self) -> Self {
        Self {
            is_generic: self.is_generic || other.is_generic,
            is_unknown: self.is_unknown || other.is_unknown,
            is_quantity: false,
            form: Form::Any,
        }
    }

    pub fn with(self, form: Form) -> Self {
        Self { form, is_quantity: self.is_quantity && form == Form::Computed, ..self }
    }

    /// Whether a wrapper may look at its type.
    pub fn is_usable(self) -> bool {
        self.is_generic && !self.is_unknown
    }
}

pub fn is_quantity(ty: &Type) -> bool {
    match ty {
        Type::Group(fragment) => is_quantity(&fragment.elem),
        Type::Path(ty) => ty.path.segments.last().is_some_and(|last| last.ident == "Quantity"),
        _ => false,
    }
}

/// Whether any of its words, at any depth, passes the test.
pub fn mentions(tokens: &impl ToTokens, test: &dyn Fn(&Ident) -> bool) -> bool {
    fn any(stream: TokenStream, test: &dyn Fn(&Ident) -> bool) -> bool {
        stream.into_iter().any(|token| match token {
            TokenTree::Ident(word) => test(&word),
            TokenTree::Group(group) => any(group.stream(), test),
            _ => false,
        })
    }
    any(tokens.to_token_stream(), test)
}

/// Without parentheses, or the invisible ones round a `macro_rules!` fragment.
pub fn bare(expr: &Expr) -> &Expr {
    match expr {
        Expr::Paren(inner) => bare(&inner.expr),
        Expr::Group(inner) => bare(&inner.expr),
        _ => expr,
    }
}

/// Whether it is a variable or a part of one.
pub fn is_place(expr: &Expr) -> bool {
    match bare(expr) {
        Expr::Unary(unary) => matches!(unary.op, syn::UnOp::Deref(_)),
        other => matches!(other, Expr::Path(_) | Expr::Field(_) | Expr::Index(_)),
    }
}
