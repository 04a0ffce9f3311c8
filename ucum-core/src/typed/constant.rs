//! What `constant!` expands to. Operators cannot run in a `const`, so it does the arithmetic on bare numbers, and
//! takes the type from a closure that holds the same formula and is never called.

#![allow(missing_docs, reason = "only the macro names these")]

use super::point::Point;
use super::quantity::Quantity;
use crate::number::Float;
use core::marker::PhantomData;
use ucum_exact::number::{Approximation, Width};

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

macro_rules! functions {
    ($($float:ident $width:ident)*) => {$(
        #[doc(hidden)]
        impl ConstOperand<$float> {
            pub const fn abs(self) -> $float { self.0.abs() }
            pub const fn recip(self) -> $float { 1.0 / self.0 }
            #[inline]
            pub const fn sqrt(self) -> $float { root(self.0 as f64, 2, Width::$width) as $float }
            #[inline]
            pub const fn cbrt(self) -> $float { root(self.0 as f64, 3, Width::$width) as $float }

            /// The multiplications of `whole_power`, in its order.
            pub const fn powi(self, exponent: i32) -> $float {
                let (mut power, mut bit) = (1.0, 32 - exponent.unsigned_abs().leading_zeros());
                while bit > 0 {
                    bit -= 1;
                    power = if exponent.unsigned_abs() >> bit & 1 == 1 { power * power * self.0 } else { power * power };
                }
                if exponent < 0 { 1.0 / power } else { power }
            }
        }
    )*};
}
functions!(f32 F32 f64 F64);

/// The float nearest to a square root or a cube root. `core` has neither in a `const`, so this finds 62 bits, one at a time.
#[inline]
const fn root(value: f64, degree: i64, width: Width) -> f64 {
    if value < 0.0 && degree == 2 {
        return f64::NAN;
    } else if value == 0.0 || !value.is_finite() {
        return value;
    }
    let target = Approximation::of_f64(value);
    let (mut root, mut bit) = (
        Approximation { significand: 1 << 127, two: (target.two + 127).div_euclid(degree) - 127 },
        127,
    );
    while bit > 66 {
        bit -= 1;
        let higher = Approximation { significand: root.significand | 1 << bit, ..root };
        let power = higher.powi(degree as u64);
        if power.two < target.two
            || (power.two == target.two && power.significand <= target.significand)
        {
            root = higher;
        }
    }
    // A root is never a tie, so a low bit stands for the digits that follow.
    root.significand |= 1 << 32;
    root.to_float(width).expect("a root is nearer to 1 than its number is").copysign(value)
}
