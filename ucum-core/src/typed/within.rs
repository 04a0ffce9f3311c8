//! Comparison with a tolerance that has a unit.

use super::point::Point;
use super::quantity::Quantity;
use crate::number::{Elements, Float};
use core::fmt;

/// A value and a tolerance, from [`Quantity::within`] or [`Point::within`]. It equals any value that is that near.
///
/// ```
/// use ucum_core::prelude::*;
///
/// let measured = unit!(1000.4 "mm");
/// assert_eq!(unit!(1 "m").within(unit!(0.5 "mm")), measured);
/// assert_ne!(unit!(1 "eV").within(unit!(1 "meV")), unit!(1 "keV"));
/// assert_eq!(unit!(37 "Cel").within(unit!(0.1 "K")), unit!(98.7 "[degF]"));
/// ```
///
/// It stands on the left of `==`. A vector or a matrix is compared number by number, and NaN is near to nothing.
#[derive(Clone, Copy)]
pub struct Within<T, Tolerance>(T, Tolerance);

impl<T: fmt::Debug, Tolerance: fmt::Debug> fmt::Debug for Within<T, Tolerance> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} ± {:?}", self.0, self.1)
    }
}

fn is_near<V: Elements<Scalar: Float>>(a: &V, b: &V, tolerance: V::Scalar) -> bool {
    let is_near =
        |(a, b): (V::Scalar, V::Scalar)| a == b || (a - b <= tolerance && b - a <= tolerance);
    a.extent() == b.extent() && a.components().zip(b.components()).all(is_near)
}

macro_rules! within {
    ($([$($origin:ident)?] $ty:ty, |$this:ident| $held:expr;)*) => {$(
        impl<D, V: Elements<Scalar: Float> $(, $origin)?> $ty {
            /// This value, give or take a tolerance. [`Within`] has an example.
            #[must_use]
            pub fn within(self, tolerance: Quantity<D, V::Scalar>) -> Within<Self, Quantity<D, V::Scalar>> {
                Within(self, tolerance)
            }
        }

        impl<D, V: Elements<Scalar = F>, F: Float $(, $origin)?> PartialEq<$ty> for Within<$ty, Quantity<D, F>> {
            fn eq(&self, other: &$ty) -> bool {
                let [ours, theirs] = [&self.0, other].map(|$this| &$held);
                is_near(ours, theirs, self.1.value)
            }
        }
    )*};
}

within! {
    [] Quantity<D, V>, |quantity| quantity.value;
    [O] Point<D, V, O>, |point| point.0.value;
}
