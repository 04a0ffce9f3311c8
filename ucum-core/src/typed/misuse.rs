//! The compile errors for using a point as if it were a quantity. No type has these traits, which exist only for their
//! messages.

use super::point::Point;
use core::ops::{Div, Mul};

#[diagnostic::on_unimplemented(
    message = "a `Point` of `{D}` is a place on a scale, so it has no products or powers",
    note = "use `.absolute()` for its distance from absolute zero, or subtract another point"
)]
pub trait ScalesPoint<D> {
    type Output;
    fn output(self) -> Self::Output;
}

macro_rules! operators {
    ($($op:ident $method:ident)*) => {$(
        impl<D, V, O, R: ScalesPoint<D>> $op<R> for Point<D, V, O> {
            type Output = R::Output;

            fn $method(self, other: R) -> R::Output {
                other.output()
            }
        }
    )*};
}
operators!(Mul mul Div div);

impl<D, V, O> Point<D, V, O> {
    #[doc(hidden)]
    pub fn powi<const N: i32>(self) -> Self
    where
        V: ScalesPoint<D>,
    {
        self
    }
}
