//! Finds the float literals that take the number type beside them.

use super::facts::bare;
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::{BinOp, Expr, ExprLit, Lit, UnOp};

/// A float literal with no suffix, or arithmetic on such literals alone, as in `1.0 / 6.0`.
///
/// It is worked out in both widths, so that an `f32` gets the bits that it gets without the attribute.
#[derive(Clone, Copy)]
pub struct FloatLiteral(f64, f32);

impl FloatLiteral {
    pub fn of(expr: &Expr) -> Option<Self> {
        match bare(expr) {
            Expr::Lit(ExprLit { lit: Lit::Float(float), .. }) if float.suffix().is_empty() => {
                let (wide, narrow): (f64, f32) =
                    (float.base10_parse().ok()?, float.base10_parse().ok()?);
                // rustc itself refuses a literal that is too large for `f64`. NaN marks one that is too large for `f32`.
                wide.is_finite()
                    .then_some(Self(wide, if narrow.is_finite() { narrow } else { f32::NAN }))
            }
            Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => {
                Self::of(&unary.expr).map(|Self(a, b)| Self(-a, -b))
            }
            Expr::Binary(binary) => {
                let (Self(c, d), Self(a, b)) = (Self::of(&binary.right)?, Self::of(&binary.left)?);
                let result = match binary.op {
                    BinOp::Add(_) => Self(a + c, b + d),
                    BinOp::Sub(_) => Self(a - c, b - d),
                    BinOp::Mul(_) => Self(a * c, b * d),
                    BinOp::Div(_) => Self(a / c, b / d),
                    _ => return None,
                };
                Some(result).filter(|result| !result.0.is_nan())
            }
            _ => None,
        }
    }

    /// The generic arguments that carry it.
    pub fn bits(self) -> TokenStream {
        let (wide, narrow) =
            (Literal::u64_unsuffixed(self.0.to_bits()), Literal::u32_unsuffixed(self.1.to_bits()));
        quote!(#wide, #narrow)
    }
}
