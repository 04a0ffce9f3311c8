//! The operators and elementary functions of an uncertain number, each with its slope.

use super::Uncertain;
use crate::dimension::{Dimension, Reciprocal};
use crate::number::{Number, Precision, Real};
use crate::typed::quantity::Quantity;
use core::cmp::Ordering;
use core::f64::consts::{LN_2, LN_10, PI, TAU};
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

/// Each row is an operator, and its slopes by its two operands.
macro_rules! slopes {
    ($($op:ident $method:ident $assign:ident $assign_method:ident |$a:pat_param, $b:pat_param| $slopes:expr;)*) => {$(
        operator!($op $method [const N: usize] |x: Uncertain<N>, y: Uncertain<N>| -> Uncertain<N> {
            let ($a, $b) = (x.value, y.value);
            x.chain(&y, $slopes, f64::$method)
        });
        operator!($op $method [const N: usize] |x: Uncertain<N>, y: f64| -> Uncertain<N> {
            let ($a, $b) = (x.value, y);
            x.map(x.value.$method(y), $slopes[0])
        });
        operator!($op $method [const N: usize] |x: f64, y: Uncertain<N>| -> Uncertain<N> {
            let ($a, $b) = (x, y.value);
            y.bend(x.$method(y.value), $slopes[1], |y| x.$method(y))
        });
        slopes!(@assign $assign $assign_method $method Uncertain<N>, f64);
    )*};
    (@assign $assign:ident $assign_method:ident $method:ident $($right:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<const N: usize> $assign<$right> for Uncertain<N> {
            #[inline]
            fn $assign_method(&mut self, other: $right) { *self = (*self).$method(other); }
        }
    )*};
}

slopes! {
    Add add AddAssign add_assign |_, _| [1.0, 1.0];
    Sub sub SubAssign sub_assign |_, _| [1.0, -1.0];
    Mul mul MulAssign mul_assign |a, b| [b, a];
    Div div DivAssign div_assign |a, b| [1.0 / b, -(a / b) / b];
}

macro_rules! on_the_left {
    ($($number:ty),*) => {$(
        operator!(Mul mul [D, const N: usize] |a: Uncertain<N>, b: Quantity<D, $number>| -> Quantity<D, Uncertain<N>> { Quantity::holding(a * b.value) });
        operator!(Div div [D: Dimension, const N: usize] |a: Uncertain<N>, b: Quantity<D, $number>| -> Quantity<Reciprocal<D>, Uncertain<N>> { Quantity::holding(a / b.value) });
    )*};
}
on_the_left!(f64, Uncertain<N>);

impl<const N: usize> Neg for Uncertain<N> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.map(-self.value, -1.0)
    }
}

/// An exact zero.
impl<const N: usize> Default for Uncertain<N> {
    fn default() -> Self {
        Self::exact(0.0)
    }
}

impl<const N: usize> Sum for Uncertain<N> {
    fn sum<I: Iterator<Item = Self>>(items: I) -> Self {
        items.fold(Self::default(), Add::add)
    }
}

/// It compares the values alone.
impl<const N: usize> PartialEq for Uncertain<N> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<const N: usize> PartialOrd for Uncertain<N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.value.partial_cmp(&other.value)
    }
}

impl<const N: usize> Number for Uncertain<N> {
    #[inline]
    fn from_f64(value: f64) -> Self {
        Self::exact(value)
    }

    fn __is_normal(self) -> bool {
        self.value.is_normal()
    }

    fn __min(self, other: Self) -> Self {
        self.chain(
            &other,
            if other < self || self.value.is_nan() { [0.0, 1.0] } else { [1.0, 0.0] },
            f64::min,
        )
    }

    fn __max(self, other: Self) -> Self {
        self.chain(
            &other,
            if other > self || self.value.is_nan() { [0.0, 1.0] } else { [1.0, 0.0] },
            f64::max,
        )
    }

    fn __clamp(self, min: Self, max: Self) -> Self {
        if self.value.is_nan() { self } else { self.__max(min).__min(max) }
    }

    fn __whole_within(self, size: Self) -> Self {
        self.map(self.value.__whole_within(size.value), 1.0)
    }
}

#[diagnostic::do_not_recommend]
impl<const N: usize> Precision for Uncertain<N> {
    type Float = f64;
}

/// Each row is a function, and its slope from its argument and its result.
macro_rules! functions {
    ($($name:ident |$x:pat_param, $y:pat_param| $slope:expr;)*) => {$(
        #[inline]
        fn $name(self) -> Self {
            let value = Real::$name(self.value);
            let ($x, $y) = (self.value, value);
            self.bend(value, $slope, Real::$name)
        }
    )*};
}

impl<const N: usize> Real for Uncertain<N> {
    functions! {
        sqrt |_, y| 0.5 / y;
        cbrt |_, y| 1.0 / (3.0 * y * y);
        exp |_, y| y;
        exp2 |_, y| y * LN_2;
        exp_m1 |x, _| Real::exp(x);
        ln |x, _| 1.0 / x;
        ln_1p |x, _| 1.0 / (1.0 + x);
        log2 |x, _| 1.0 / x / LN_2;
        log10 |x, _| 1.0 / x / LN_10;
        sin |x, _| Real::cos(x);
        cos |x, _| -Real::sin(x);
        tan |_, y| 1.0 + y * y;
        asin |x, _| 1.0 / Real::sqrt((1.0 - x) * (1.0 + x));
        acos |x, _| -1.0 / Real::sqrt((1.0 - x) * (1.0 + x));
        atan |x, _| 1.0 / (1.0 + x * x);
        sinh |x, _| Real::cosh(x);
        cosh |x, _| Real::sinh(x);
        tanh |x, _| 1.0 / Real::cosh(x) / Real::cosh(x);
        asinh |x, _| 1.0 / Real::hypot(x, 1.0);
        acosh |x, _| 1.0 / Real::sqrt(x - 1.0) / Real::sqrt(x + 1.0);
        atanh |x, _| 1.0 / ((1.0 - x) * (1.0 + x));
    }

    fn powf(self, power: Self) -> Self {
        let (x, p) = (self.value, power.value);
        let value = Real::powf(x, p);
        // The first is constant for a power of 0, and the second for a base of 0.
        let in_base = if p == 0.0 { 0.0 } else { p * Real::powf(x, p - 1.0) };
        let in_power = if value == 0.0 { 0.0 } else { value * Real::ln(x) };
        self.chain(&power, [in_base, in_power], Real::powf)
    }

    fn hypot(self, other: Self) -> Self {
        let length = Real::hypot(self.value, other.value);
        // At the origin there is no slope, unless it is the size of just one of them.
        let is_one = length == 0.0 && (self.parts().is_empty() || other.parts().is_empty());
        self.chain(
            &other,
            if is_one { [1.0; 2] } else { [self.value / length, other.value / length] },
            Real::hypot,
        )
    }

    fn atan2(self, x: Self) -> Self {
        let length = Real::hypot(self.value, x.value);
        let slopes = [x.value / length / length, -self.value / length / length];
        let angle = Real::atan2(self.value, x.value);
        // An angle that passes ±π jumps by a full turn, but its direction changes smoothly.
        self.chain(&x, slopes, |y, x| match Real::atan2(y, x) {
            near if (near - angle).abs() > PI => near + TAU.copysign(angle),
            near => near,
        })
    }
}

crate::number::rescale::rescales!([const N: usize] Uncertain<N>);
