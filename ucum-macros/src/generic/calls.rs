//! The rules for names and calls.

use super::body::{Goal, Mode, Rewriter};
use super::facts::{Facts, Form, bare, is_place, mentions};
use super::literal::FloatLiteral;
use proc_macro2::Ident;
use quote::quote;
use syn::punctuated::Punctuated;
use syn::{Expr, ExprCall, ExprMethodCall, Token};

/// The methods of a quantity that give a quantity or a number, and so never a `&mut`.
const COMPUTE: &[&str] = &[
    "abs",
    "cbrt",
    "clamp",
    "copysign",
    "cross",
    "dot",
    "hypot",
    "lerp",
    "max",
    "midpoint",
    "min",
    "mul_add",
    "norm",
    "norm_squared",
    "pow_ratio",
    "powi",
    "recip",
    "rem_euclid",
    "root",
    "sqrt",
    "without_angle",
    "without_kind",
];
const NEED_A_RATIO: &[&str] = &[
    "acos", "acosh", "asin", "asinh", "atan", "atanh", "ceil", "cosh", "exp", "exp2", "exp_m1",
    "floor", "fract", "ln", "ln_1p", "log", "log10", "log2", "powf", "pown", "round", "sinh",
    "tanh", "trunc", "value",
];
const NEED_AN_ANGLE: &[&str] = &["cos", "sin", "sin_cos", "tan", "wrap_positive", "wrap_signed"];
/// The methods whose arguments have the receiver's number type.
const TAKE_NUMBERS: &[&str] =
    &["atan2", "clamp", "copysign", "hypot", "lerp", "log", "max", "min", "mul_add", "powf"];
/// The adapters of an iterator that keep the type of its items.
const KEEP_ITEMS: &[&str] =
    &["collect", "filter", "rev", "skip", "skip_while", "step_by", "sum", "take", "take_while"];

fn is_among(name: &Ident, list: &[&str]) -> bool {
    list.iter().any(|known| name == known)
}

/// A constructor such as `Some` or `Box::new`, which hands the type that is expected of it on to its argument.
fn is_constructor(function: &Expr) -> bool {
    let is_type = |name: &Ident| name.to_string().starts_with(char::is_uppercase);
    matches!(function, Expr::Path(path) if path.path.segments.iter().enumerate().any(|(index, segment)| {
        is_type(&segment.ident) && (segment.ident != "Self" || index + 1 == path.path.segments.len())
    }))
}

/// Whether it is a call that still infers the same types when a wrapper hides the expected type from it.
pub fn is_plain_call(expr: &Expr) -> bool {
    let has_closure =
        |list: &Punctuated<Expr, Token![,]>| list.iter().any(|one| matches!(one, Expr::Closure(_)));
    match expr {
        Expr::Call(call) => !is_constructor(&call.func) && !has_closure(&call.args),
        Expr::MethodCall(call) => !has_closure(&call.args) || call.method == "fold",
        Expr::Try(_) | Expr::Await(_) => true,
        _ => false,
    }
}

impl Rewriter<'_> {
    pub fn path(&mut self, expr: &mut Expr) -> Facts {
        let Expr::Path(path) = expr else { return Facts::default() };
        if let Some(name) = path.path.get_ident().filter(|_| path.qself.is_none()) {
            return self.variable(name);
        }
        let names: Vec<&Ident> = path.path.segments.iter().map(|segment| &segment.ident).collect();
        if self.mode == Mode::Checked
            && matches!(names[..], [.., ty, method] if ty == "Quantity" && method == "simplify")
        {
            let support = self.support;
            *expr = Expr::Verbatim(quote!(#support::unchanged));
        }
        let is_generic = |name: &Ident| {
            name == "Self" || name == "Quantity" || self.parameters.others.contains(name)
        };
        Facts {
            is_generic: mentions(expr, &is_generic) || self.parameters.is_in(expr),
            ..Facts::default()
        }
    }

    pub fn call(&mut self, call: &mut ExprCall, goal: &Goal) -> Facts {
        let function = self.expr(&mut call.func);
        match is_constructor(&call.func) {
            // A constructor's signature does not give the types of a closure's arguments.
            true => function.and(self.all(&mut call.args, Some(&goal.of_part()))),
            false => {
                self.arguments(&mut call.args, function.with(Form::Any), &Goal::default(), false)
            }
        }
    }

    pub fn method_call(&mut self, call: &mut ExprMethodCall, goal: &Goal) -> Facts {
        let is_stated = match &call.turbofish {
            Some(types) => !mentions(types, &|word| word == "_") && self.parameters.is_in(types),
            None => goal.is_stated,
        };
        let wrap = self.wrap(&call.receiver);
        let receiver = match &mut *call.receiver {
            Expr::MethodCall(inner) if is_stated && is_among(&call.method, KEEP_ITEMS) => {
                self.method_call(inner, &Goal { is_stated, ..Goal::default() })
            }
            other => self.expr(other),
        };
        let (name, is_variable) = (&call.method, matches!(bare(&call.receiver), Expr::Path(_)));
        let takes_numbers = receiver.is_usable() && is_among(name, TAKE_NUMBERS);
        let has_literal = takes_numbers
            && name != "lerp"
            && call.args.iter().any(|one| FloatLiteral::of(one).is_some());
        let is_computed = receiver.form == Form::Computed || !is_place(&call.receiver);
        let new = match self.mode {
            Mode::Checked if name == "simplify" && call.args.is_empty() && !receiver.is_unknown => {
                Some(match is_computed {
                    true => wrap.through("checked", &call.receiver),
                    false => wrap.checked_place(&call.receiver),
                })
            }
            _ if !is_computed || !receiver.is_usable() => None,
            Mode::Real if has_literal || is_among(name, NEED_A_RATIO) => {
                Some(wrap.like("RATIO", &call.receiver, is_variable))
            }
            Mode::Real if is_among(name, NEED_AN_ANGLE) => {
                Some(wrap.like("ANGLE", &call.receiver, is_variable))
            }
            _ => None,
        };
        new.into_iter().for_each(|new| *call.receiver = new);
        let is_later = is_stated && is_among(name, &["map", "filter_map"]);
        let form = if is_among(name, COMPUTE) && receiver.form == Form::Computed {
            Form::Computed
        } else {
            Form::Any
        };
        let goal = Goal { is_number: takes_numbers, ..Goal::default() };
        self.arguments(&mut call.args, receiver.with(Form::Any), &goal, is_later).with(form)
    }

    /// A closure's arguments come from what stands `before` it.
    fn arguments(
        &mut self,
        list: &mut Punctuated<Expr, Token![,]>,
        before: Facts,
        goal: &Goal,
        is_later: bool,
    ) -> Facts {
        list.iter_mut().fold(before, |before, argument| {
            before.and(match argument {
                Expr::Closure(closure) => self.closure(closure, before, is_later),
                _ => self.value(argument, goal),
            })
        })
    }
}
