//! What `constant!` expands to. Operators cannot run in a `const`, so it does the arithmetic on bare numbers, and
//! takes the type from a closure that holds the same formula and is never called.

#![allow(missing_docs, reason = "only the macro names these")]

use super::point::Point;
use super::quantity::Quantity;
use crate::number::Float;
use core::marker::PhantomData;

#[doc(hidden)]
pub struct ConstOperand<T>(pub T);

#[doc(hidden)]
pub struct ConstResult<T>(PhantomData<T>);

impl<T> ConstResult<T> {
    #[doc(hidden)]
    pub const fn of(_formula: &impl FnOnce() -> T) -> Self {
        Self(PhantomData)
    }
}

macro_rules! operands {
    ($([$($generics:tt)*] $ty:ty: $number:ty, |$own:ident| $held:expr, |$bare:ident| $new:expr;)*) => {$(
        impl<$($generics)*> ConstOperand<$ty> {
            #[doc(hidden)]
            pub const fn number(&self) -> $number {
                let $own = &self.0;
                $held
            }
        }

        impl<$($generics)*> ConstResult<$ty> {
            #[doc(hidden)]
            pub const fn with(self, $bare: $number) -> $ty {
                $new
            }
        }
    )*};
}

operands! {
    [V: Float] V: V, |number| *number, |number| number;
    [D, V: Copy] Quantity<D, V>: V, |quantity| quantity.value, |number| Quantity::holding(number);
    [D, V: Copy, O] Point<D, V, O>: V, |point| point.0.value, |number| Point::holding(number);
}
