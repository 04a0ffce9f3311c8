//! The compile error for using a dimension as if it were a quantity.

/// No type has this. In uom `Length` is a quantity, so people write `x: Length`, and a dimension's operators
/// exist only to tell them what to write instead.
#[diagnostic::on_unimplemented(
    message = "`{D}` is a dimension, not a quantity: write `Quantity<{D}>`",
    label = "the left side has the type `{D}`"
)]
pub trait BesideDimension<D> {
    type Output;
    fn output(self) -> Self::Output;
}
