//! What `unit!` expands to where a float holds neither the unit's factor nor its reciprocal.
//!
//! The variable is then multiplied by two parts of the factor, which needs a copy of it. A macro cannot see a type,
//! so method lookup chooses: first a float's own method, which is `const`, then [`InTwoParts`], and for a value that
//! cannot be copied one operation. `ucum_exact::variable` works out the parts.

#![allow(missing_docs, reason = "only the macro names these")]

use super::{Float, Precision};
use core::ops::{Add, Div, Mul};

/// The value is always there. The last choice is reached by a borrow, and takes it out.
pub struct Variable<V>(pub Option<V>);

/// The parts are as `Scaling::numbers` gives them.
macro_rules! in_two_parts {
    ($value:expr, $high:ident, $low:ident, $zero:expr) => {
        match $value.expect("the macro has put it there") {
            value if $high == $zero => value / $low,
            value if $low == $zero => value * $high,
            value => value * $high + value * $low,
        }
    };
}

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl Variable<$float> {
            #[doc(hidden)]
            #[inline(always)]
            pub const fn scaled(self, _whole: $float, [high, low]: [$float; 2]) -> $float {
                in_two_parts!(self.0, high, low, 0.0)
            }
        }
    )*};
}
floats!(f32 f64);

pub trait InTwoParts<F, R> {
    fn scaled(self, whole: F, parts: [F; 2]) -> R;
}

impl<V, F: Float, R: Add<Output = R>> InTwoParts<F, R> for Variable<V>
where
    V: Precision<Float = F> + Copy + Mul<F, Output = R> + Div<F, Output = R>,
{
    #[inline(always)]
    fn scaled(self, _whole: F, [high, low]: [F; 2]) -> R {
        in_two_parts!(self.0, high, low, F::POSITIVE_ZERO)
    }
}

macro_rules! once {
    ($($name:ident $op:ident $method:ident)*) => {$(
        pub trait $name<V> {
            fn scaled<F>(&mut self, whole: F, parts: [F; 2]) -> V::Output where V: $op<F>;
        }

        impl<V> $name<V> for Variable<V> {
            #[inline(always)]
            fn scaled<F>(&mut self, whole: F, _parts: [F; 2]) -> V::Output where V: $op<F> {
                self.0.take().expect("the macro has put it there").$method(whole)
            }
        }
    )*};
}
once!(MultipliedOnce Mul mul DividedOnce Div div);
