//! Walks a function's body, and decides which expressions to wrap.

use super::calls::is_plain_call;
use super::facts::{Facts, Form, bare, is_place, is_quantity, mentions};
use super::literal::FloatLiteral;
use super::parameters::Parameters;
use super::wrap::Wrap;
use proc_macro2::{Ident, Span, TokenStream};
use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{
    Block, Expr, ExprClosure, FnArg, Local, Pat, PatIdent, ReturnType, Signature, Stmt, Type,
};

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    /// The checked copy. Its literals take their number type, and its `simplify` must change nothing.
    Checked,
    /// The real item. Its literals take their number type, and its quantities convert.
    Real,
    /// An item with no dimension parameter. It has no checked copy, so nothing in it may convert.
    Literals,
}

impl Mode {
    pub fn of_real(parameters: &Parameters) -> Self {
        if parameters.has_dimensions() { Self::Real } else { Self::Literals }
    }
}

/// What is known of the place that a value goes to.
#[derive(Clone, Default)]
pub struct Goal {
    /// The user has written its whole type, which has a quantity in it.
    pub is_stated: bool,
    /// The place takes its value by move, so even a plain variable can be wrapped.
    pub takes_places: bool,
    /// Its type is a type parameter, which a literal can become.
    pub is_number: bool,
    /// rustc finds its type only afterwards, as for the result of a closure before `collect`.
    pub is_later: bool,
    /// It has no expected type, and this variable holds the one that its branches or elements share.
    pub shared: Option<Ident>,
}

impl Goal {
    fn of_type(ty: &Type, parameters: &Parameters) -> Self {
        let has_quantity =
            parameters.is_in(ty) || mentions(ty, &|word| word == "Quantity" || word == "Self");
        Self {
            is_stated: has_quantity && !mentions(ty, &|word| word == "_"),
            takes_places: is_quantity(ty),
            is_number: matches!(ty, Type::Path(ty) if parameters.others.iter().any(|name| ty.path.is_ident(name))),
            ..Self::default()
        }
    }

    fn of_result(output: &ReturnType, parameters: &Parameters) -> Self {
        match output {
            ReturnType::Type(_, ty) => {
                let goal = Self::of_type(ty, parameters);
                Self {
                    takes_places: goal.takes_places
                        || (goal.is_stated && matches!(**ty, Type::Path(_))),
                    ..goal
                }
            }
            ReturnType::Default => Self::default(),
        }
    }

    /// For a field of a tuple, a struct or a variant.
    pub fn of_part(&self) -> Self {
        Self { is_stated: self.is_stated, is_later: self.is_later, ..Self::default() }
    }

    pub fn of_element(&self) -> Self {
        Self { shared: self.shared.clone(), ..self.of_part() }
    }
}

pub struct Rewriter<'a> {
    pub support: &'a TokenStream,
    pub parameters: &'a Parameters,
    pub mode: Mode,
    /// The variables in scope, the innermost last.
    variables: Vec<(Ident, Facts)>,
    /// Where a `return` goes.
    result: Goal,
    /// The facts of the parts of an expression that needs no rule of its own.
    seen: Facts,
    /// The facts of the values that leave the innermost `loop`.
    broken: Facts,
    /// Whether a branch has named the variable in [`Goal::shared`].
    uses_shared: bool,
}

impl<'a> Rewriter<'a> {
    pub fn new(support: &'a TokenStream, parameters: &'a Parameters, mode: Mode) -> Self {
        Self {
            support,
            parameters,
            mode,
            variables: Vec::new(),
            result: Goal::default(),
            seen: Facts::default(),
            broken: Facts::default(),
            uses_shared: false,
        }
    }

    pub fn function(mut self, signature: &mut Signature, body: &mut Block) {
        // Stable Rust has no operators on quantities in a `const fn`, and the wrappers could not run there.
        if signature.constness.is_some() {
            return;
        }
        for input in &mut signature.inputs {
            match input {
                FnArg::Receiver(own) => {
                    self.variables.push((Ident::new("self", own.self_token.span), Facts::GENERIC))
                }
                FnArg::Typed(typed) => {
                    self.bind(&mut typed.pat, Facts::of_type(&typed.ty, self.parameters))
                }
            }
        }
        self.result = Goal::of_result(&signature.output, self.parameters);
        let goal = matches!(signature.output, ReturnType::Type(..)).then(|| self.result.clone());
        self.block(body, goal.as_ref());
    }

    pub fn wrap(&self, expr: &impl ToTokens) -> Wrap<'a> {
        Wrap::new(self.support, expr, self.mode != Mode::Checked)
    }

    pub fn variable(&self, name: &Ident) -> Facts {
        self.variables
            .iter()
            .rev()
            .find(|known| known.0 == *name)
            .map(|known| known.1)
            .unwrap_or_default()
    }

    /// Brings the variables of a pattern into scope, for a value with these facts.
    fn bind(&mut self, pattern: &mut Pat, facts: Facts) {
        struct Names<'a>(&'a mut Vec<(Ident, Facts)>, Facts);

        impl VisitMut for Names<'_> {
            fn visit_pat_ident_mut(&mut self, name: &mut PatIdent) {
                self.0.push((name.ident.clone(), self.1));
                visit_mut::visit_pat_ident_mut(self, name);
            }
        }

        match pattern {
            Pat::Type(typed) => {
                self.bind(&mut typed.pat, Facts::of_type(&typed.ty, self.parameters))
            }
            Pat::Ident(name) if name.by_ref.is_none() && name.subpat.is_none() => {
                self.variables.push((name.ident.clone(), facts))
            }
            Pat::Guard(guarded) => {
                self.bind(&mut guarded.pat, facts);
                self.expr(&mut guarded.guard);
            }
            _ => Names(&mut self.variables, facts.with(Form::Any)).visit_pat_mut(pattern),
        }
    }

    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let count = self.variables.len();
        let result = inside(self);
        self.variables.truncate(count);
        result
    }

    fn block(&mut self, block: &mut Block, goal: Option<&Goal>) -> Facts {
        self.scoped(|own| {
            let (count, mut facts) = (block.stmts.len(), Facts::default());
            for (index, statement) in block.stmts.iter_mut().enumerate() {
                match statement {
                    Stmt::Local(local) => own.local(local),
                    Stmt::Expr(last, None) if index + 1 == count => facts = own.branch(last, goal),
                    Stmt::Expr(expr, _) => _ = own.expr(expr),
                    Stmt::Macro(call) => {
                        if let (_, Some(new)) = own.macro_call(&mut call.mac, &Goal::default()) {
                            let attributes = &call.attrs;
                            *statement = Stmt::Expr(
                                Expr::Verbatim(quote::quote!(#(#attributes)* { #new })),
                                call.semi_token,
                            );
                        }
                    }
                    Stmt::Item(_) => {}
                }
            }
            facts
        })
    }

    fn local(&mut self, local: &mut Local) {
        let Some(init) = &mut local.init else {
            return self.bind(&mut local.pat, Facts::default());
        };
        let facts = match (&mut local.pat, &mut *init.expr) {
            (Pat::Type(typed), value) => {
                self.value(value, &Goal::of_type(&typed.ty, self.parameters))
            }
            (Pat::Tuple(names), Expr::Tuple(values))
                if names.elems.len() == values.elems.len() && init.diverge.is_none() =>
            {
                let each: Vec<Facts> =
                    values.elems.iter_mut().map(|value| self.expr(value)).collect();
                return names
                    .elems
                    .iter_mut()
                    .zip(each)
                    .for_each(|(name, facts)| self.bind(name, facts));
            }
            (_, value @ (Expr::If(_) | Expr::Match(_) | Expr::Array(_) | Expr::Macro(_)))
                if init.diverge.is_none() =>
            {
                self.shared(value)
            }
            (_, value) => self.expr(value),
        };
        init.diverge.iter_mut().for_each(|(_, otherwise)| _ = self.expr(otherwise));
        self.bind(&mut local.pat, facts);
    }

    /// Branches or elements that have no expected type, and must all have the type of the first.
    fn shared(&mut self, value: &mut Expr) -> Facts {
        let (name, outer) = (
            Ident::new("__ucum_shared", Span::mixed_site()),
            std::mem::take(&mut self.uses_shared),
        );
        let facts =
            self.branch(value, Some(&Goal { shared: Some(name.clone()), ..Goal::default() }));
        if std::mem::replace(&mut self.uses_shared, outer) {
            *value = self.wrap(value).sharing(&name, value);
        }
        facts
    }

    /// An expression whose value nothing expects a type of.
    pub fn expr(&mut self, expr: &mut Expr) -> Facts {
        self.branch(expr, None)
    }

    /// An expression whose value goes to a place with a type.
    pub fn value(&mut self, expr: &mut Expr, goal: &Goal) -> Facts {
        self.branch(expr, Some(goal))
    }

    /// Hands the goal down to each expression that may give the value.
    fn branch(&mut self, expr: &mut Expr, goal: Option<&Goal>) -> Facts {
        let either =
            |a: Facts, b: Facts| a.and(b).with(if a.form < b.form { b.form } else { a.form });
        match expr {
            Expr::Paren(inner) => self.branch(&mut inner.expr, goal),
            Expr::Group(inner) => self.branch(&mut inner.expr, goal),
            Expr::Block(inner) => self.block(&mut inner.block, goal),
            Expr::Unsafe(inner) => self.block(&mut inner.block, goal),
            Expr::If(choice) => {
                let goal = goal.filter(|_| choice.else_branch.is_some());
                let first = self.scoped(|own| {
                    own.expr(&mut choice.cond);
                    own.block(&mut choice.then_branch, goal)
                });
                choice
                    .else_branch
                    .iter_mut()
                    .fold(first, |first, (_, other)| either(first, self.branch(other, goal)))
            }
            Expr::Match(choice) => {
                let subject = self.expr(&mut choice.expr);
                choice.arms.iter_mut().fold(Facts::default(), |all, arm| {
                    let facts = self.scoped(|own| {
                        own.bind(&mut arm.pat, subject);
                        own.branch(&mut arm.body, goal)
                    });
                    arm.comma.get_or_insert_default();
                    either(all, facts)
                })
            }
            Expr::Tuple(tuple) => self.all(&mut tuple.elems, goal.map(Goal::of_part).as_ref()),
            Expr::Array(array) => self.all(&mut array.elems, goal.map(Goal::of_element).as_ref()),
            Expr::Repeat(array) => {
                self.all([&mut *array.expr], goal.map(Goal::of_element).as_ref())
            }
            Expr::Reference(borrow) if matches!(bare(&borrow.expr), Expr::Binary(_)) => {
                self.all([&mut *borrow.expr], goal.map(Goal::of_part).as_ref())
            }
            _ => {
                let is_movable = is_plain_call(expr)
                    || (is_place(expr) && goal.is_some_and(|goal| goal.takes_places));
                let facts = self.leaf(expr, goal.unwrap_or(&Goal::default()));
                match goal {
                    Some(goal) if goal.is_number && FloatLiteral::of(expr).is_some() => {
                        *expr = self.wrap(expr).expected_literal(expr)
                    }
                    Some(goal)
                        if self.mode == Mode::Real
                            && facts.is_generic
                            && (is_movable || facts.form > Form::Any) =>
                    {
                        self.convert(expr, facts, goal)
                    }
                    _ => {}
                }
                facts
            }
        }
    }

    fn convert(&mut self, expr: &mut Expr, facts: Facts, goal: &Goal) {
        if goal.is_later && !facts.is_unknown {
            *expr = self.wrap(expr).through("inferred", expr);
        } else if goal.shared.is_none() || facts.form == Form::Computed {
            self.uses_shared |= goal.shared.is_some();
            *expr = self.wrap(expr).expected(expr, goal.shared.as_ref());
        }
    }

    pub fn all<'e>(
        &mut self,
        parts: impl IntoIterator<Item = &'e mut Expr>,
        goal: Option<&Goal>,
    ) -> Facts {
        parts.into_iter().fold(Facts::default(), |all, part| all.and(self.branch(part, goal)))
    }

    /// An expression that gives its value itself.
    fn leaf(&mut self, expr: &mut Expr, goal: &Goal) -> Facts {
        match expr {
            Expr::Path(_) => self.path(expr),
            Expr::Binary(_) => self.binary(expr),
            Expr::Unary(unary) => {
                let facts = self.expr(&mut unary.expr);
                facts.with(if matches!(unary.op, syn::UnOp::Neg(_)) {
                    Form::Computed
                } else {
                    Form::Any
                })
            }
            Expr::Assign(assignment) => self.assignment(assignment),
            Expr::Call(call) => self.call(call, goal),
            Expr::MethodCall(call) => self.method_call(call, goal),
            Expr::Closure(closure) => {
                self.closure(closure, Facts { is_unknown: true, ..Facts::default() }, false)
            }
            Expr::Struct(literal) => {
                let goal = Goal {
                    is_stated: goal.is_stated || literal.path.is_ident("Self"),
                    ..Goal::default()
                };
                let mut facts = self.all(literal.rest.as_deref_mut(), None);
                for field in &mut literal.fields {
                    facts = facts.and(self.value(&mut field.expr, &goal));
                    if !matches!(field.expr, Expr::Path(_)) {
                        field.colon_token.get_or_insert_default();
                    }
                }
                facts
            }
            Expr::Return(exit) => {
                self.all(exit.expr.as_deref_mut(), Some(&self.result.clone()));
                Facts::default()
            }
            Expr::Break(exit) => {
                let facts = self.all(exit.expr.as_deref_mut(), Some(&Goal::default()));
                self.broken = self.broken.and(facts);
                Facts::default()
            }
            Expr::Loop(repeated) => {
                let outer = std::mem::take(&mut self.broken);
                self.block(&mut repeated.body, None);
                std::mem::replace(&mut self.broken, outer)
            }
            Expr::Let(test) => {
                let facts = self.expr(&mut test.expr);
                self.bind(&mut test.pat, facts);
                Facts::default()
            }
            Expr::While(repeated) => self.scoped(|own| {
                own.expr(&mut repeated.cond);
                own.block(&mut repeated.body, None)
            }),
            Expr::ForLoop(repeated) => self.scoped(|own| {
                let items = own.expr(&mut repeated.expr);
                own.bind(&mut repeated.pat, items.with(Form::Any));
                own.block(&mut repeated.body, None)
            }),
            Expr::Async(future) => {
                let outer = std::mem::take(&mut self.result);
                let facts = self.block(&mut future.block, None);
                self.result = outer;
                facts.with(Form::Any)
            }
            Expr::Macro(call) => {
                let (facts, new) = self.macro_call(&mut call.mac, goal);
                new.into_iter().for_each(|new| *expr = new);
                facts
            }
            Expr::Cast(cast) => {
                self.expr(&mut cast.expr);
                Facts::default()
            }
            Expr::Const(_) => Facts::default(),
            _ => {
                let outer = std::mem::take(&mut self.seen);
                visit_mut::visit_expr_mut(self, expr);
                std::mem::replace(&mut self.seen, outer)
            }
        }
    }

    /// `inputs` are the facts of each argument that has no type written.
    pub fn closure(&mut self, closure: &mut ExprClosure, inputs: Facts, is_later: bool) -> Facts {
        let goal = match &closure.output {
            ReturnType::Default => Goal { is_later, ..Goal::default() },
            stated => Goal::of_result(stated, self.parameters),
        };
        let outer = std::mem::replace(&mut self.result, goal.clone());
        let facts = self.scoped(|own| {
            closure.inputs.iter_mut().for_each(|input| own.bind(input, inputs.with(Form::Any)));
            own.value(&mut closure.body, &goal)
        });
        self.result = outer;
        Facts { is_generic: facts.is_generic, ..Facts::default() }
    }
}

impl VisitMut for Rewriter<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let facts = self.expr(expr);
        self.seen = self.seen.and(facts);
    }
}
