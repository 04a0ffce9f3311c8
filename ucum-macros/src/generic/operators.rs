//! The rules for operators and assignments.

use super::body::{Goal, Mode, Rewriter};
use super::facts::{Facts, Form, bare};
use super::literal::FloatLiteral;
use super::wrap::is_comparison;
use syn::{BinOp, Expr, ExprAssign, ExprBinary};

impl Rewriter<'_> {
    pub fn binary(&mut self, expr: &mut Expr) -> Facts {
        let Expr::Binary(binary) = expr else { return Facts::default() };
        // The spans are taken before the operands are rewritten, while they are still the user's.
        let wrap = self.wrap(binary);
        let ExprBinary { left, op, right, attrs } = binary;
        let (ours, theirs) = (self.expr(left), self.expr(right));
        let both = ours.and(theirs);
        let is_sum = matches!(op, BinOp::Add(_) | BinOp::Sub(_) | BinOp::Rem(_));
        let is_arithmetic = is_sum || matches!(op, BinOp::Mul(_) | BinOp::Div(_));
        let adds_to = matches!(op, BinOp::AddAssign(_) | BinOp::SubAssign(_) | BinOp::RemAssign(_));
        let scales = matches!(op, BinOp::MulAssign(_) | BinOp::DivAssign(_));
        let converts = self.mode == Mode::Real;
        let aligns = converts && (is_sum || is_comparison(op));
        let [is_left_float, is_right_float] =
            [&left, &right].map(|side| FloatLiteral::of(side).is_some());
        // A whole number, a string or a character is never beside a quantity.
        let has_other_literal =
            [&left, &right].iter().any(|side| matches!(bare(side), Expr::Lit(_)));
        let may_be_number = ours.is_generic && !ours.is_quantity && self.parameters.has_others();

        let new = match () {
            _ if !both.is_usable() || !attrs.is_empty() => None,
            _ if is_right_float && (adds_to || scales) => {
                Some(wrap.assign_literal(left, op, right))
            }
            _ if adds_to && converts && !has_other_literal => Some(wrap.assign(left, op, right)),
            _ if scales && converts && theirs.form == Form::Computed => {
                **right = self.wrap(right).like("RATIO", right, false);
                None
            }
            _ if !is_arithmetic && !is_comparison(op) => None,
            _ if is_right_float => Some(wrap.beside(left, op, right, false, aligns)),
            _ if is_left_float => Some(wrap.beside(right, op, left, true, aligns)),
            _ if may_be_number && !has_other_literal => {
                Some(wrap.after_number(left, op, right, aligns))
            }
            _ => (aligns && !has_other_literal).then(|| wrap.same_dimension(left, op, right)),
        };
        new.into_iter().for_each(|new| *expr = new);
        let is_quantity = ours.is_quantity || theirs.is_quantity;
        if is_arithmetic {
            Facts { is_quantity, ..both.with(Form::Computed) }
        } else {
            Facts::default()
        }
    }

    pub fn assignment(&mut self, assignment: &mut ExprAssign) -> Facts {
        match (&mut *assignment.left, &mut *assignment.right) {
            // Rust expects no type of the values in a destructuring assignment.
            (Expr::Tuple(places), Expr::Tuple(values))
                if places.elems.len() == values.elems.len() =>
            {
                for (place, value) in places.elems.iter_mut().zip(&mut values.elems) {
                    let (_, facts) = (self.expr(place), self.expr(value));
                    let is_place = super::facts::is_place(place);
                    if self.mode == Mode::Real
                        && is_place
                        && facts.is_generic
                        && facts.form > Form::Any
                    {
                        *value = self.wrap(value).assigned_to(place, value);
                    }
                }
            }
            (place, value) => {
                let is_field = matches!(place, Expr::Field(_));
                let facts = self.expr(place);
                let goal = Goal {
                    is_stated: is_field && facts.is_usable(),
                    takes_places: facts.form == Form::Computed,
                    ..Goal::default()
                };
                self.value(value, &goal);
            }
        }
        Facts::default()
    }
}
