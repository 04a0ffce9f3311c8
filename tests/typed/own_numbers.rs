//! A user's own number type: dual numbers, which carry a derivative.

use crate::support::assert_close;
use std::ops::{Add, Div, Mul, Neg, Sub};
use ucum_core::prelude::*;
use ucum_core::{Number, Precision, Real, Value};

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
struct Dual(f64, f64);

macro_rules! operators {
    ($($op:ident $method:ident |$a:ident, $b:ident| $result:expr;)*) => {$(
        impl $op for Dual {
            type Output = Dual;
            fn $method(self, $b: Dual) -> Dual {
                let $a = self;
                $result
            }
        }
        impl $op<f64> for Dual {
            type Output = Dual;
            fn $method(self, other: f64) -> Dual { self.$method(Dual(other, 0.0)) }
        }
        impl $op<Dual> for f64 {
            type Output = Dual;
            fn $method(self, other: Dual) -> Dual { Dual(self, 0.0).$method(other) }
        }
    )*};
}

operators! {
    Add add |a, b| Dual(a.0 + b.0, a.1 + b.1);
    Sub sub |a, b| Dual(a.0 - b.0, a.1 - b.1);
    Mul mul |a, b| Dual(a.0 * b.0, a.0 * b.1 + a.1 * b.0);
    Div div |a, b| Dual(a.0 / b.0, (a.1 * b.0 - a.0 * b.1) / (b.0 * b.0));
}

impl Neg for Dual {
    type Output = Dual;
    fn neg(self) -> Dual {
        0.0 - self
    }
}

impl Value for Dual {}

impl Precision for Dual {
    type Float = f64;
}

impl Number for Dual {
    fn from_f64(value: f64) -> Self {
        Dual(value, 0.0)
    }
}

impl Real for Dual {
    fn sqrt(self) -> Self {
        Dual(self.0.sqrt(), self.1 / (2.0 * self.0.sqrt()))
    }
    fn exp(self) -> Self {
        Dual(self.0.exp(), self.1 * self.0.exp())
    }
    fn ln(self) -> Self {
        Dual(self.0.ln(), self.1 / self.0)
    }
    fn sin(self) -> Self {
        Dual(self.0.sin(), self.1 * self.0.cos())
    }
    fn cos(self) -> Self {
        Dual(self.0.cos(), -self.1 * self.0.sin())
    }
    fn atan2(self, x: Self) -> Self {
        Dual(self.0.atan2(x.0), (x.0 * self.1 - self.0 * x.1) / (x.0 * x.0 + self.0 * self.0))
    }
}

fn derivative<X: Dimension, Y: Dimension>(
    f: impl Fn(Quantity<X, Dual>) -> Quantity<Y, Dual>,
    at: Quantity<X>,
) -> Quantity<Quotient<Y, X>> {
    Quantity::from_si(f(Quantity::from_si(Dual(at.si_value(), 1.0))).si_value().1)
}

#[test]
fn dual_numbers_take_a_typed_derivative() {
    let speed: Quantity<Velocity> =
        derivative(|t| 0.5 * unit!(10 "m/s2") * t.powi::<2>(), unit!(3 "s"));
    assert_eq!(speed, unit!(30 "m/s"));
    let slope: Quantity<InverseVelocity> =
        derivative(|length| (length / unit!(1 "m/s2")).sqrt(), unit!(4 "m"));
    assert_eq!(slope, unit!(0.25 "s/m"));
    let dual = Dual(2.0, 1.0);
    assert_eq!(unit!(dual "km"), unit!("km") * dual);
}

#[test]
fn the_provided_functions_agree_with_the_floats() {
    macro_rules! each {
        ($x:literal: $($name:ident)*) => { $(assert_close(Real::$name(Dual($x, 0.0)).0, f64::$name($x), 1e-14);)* };
    }
    each!(-0.3: cbrt tan asin acos atan exp2 exp_m1 ln_1p sinh cosh tanh asinh atanh);
    each!(2.5: log2 log10 acosh cbrt);
}

#[test]
fn a_power_of_zero_or_a_negative_number_has_its_value_and_slope() {
    let power = |x, p| Real::powf(Dual(x, 1.0), Dual(p, 0.0));
    assert_eq!(
        [power(-2.0, 2.0), power(-2.0, 3.0), power(-2.0, -1.0), power(-2.0, 0.0)],
        [Dual(4.0, -4.0), Dual(-8.0, 12.0), Dual(-0.5, -0.25), Dual(1.0, 0.0)]
    );
    assert_eq!(
        [power(0.0, 1.0), power(0.0, 2.0), power(0.0, 2.5), power(0.0, 0.0)],
        [Dual(0.0, 1.0), Dual(0.0, 0.0), Dual(0.0, 0.0), Dual(1.0, 0.0)]
    );
    assert!(power(-2.0, 0.5).0.is_nan() && power(-0.5, 1e20).0 == 0.0);
    assert_close(Real::powf(Dual(3.0, 0.0), Dual(0.0, 1.0)).1, 3f64.ln(), 1e-15);
}

#[test]
fn the_provided_functions_keep_their_slopes_near_zero_and_far_from_it() {
    for x in [-400.0, -20.0, -1e-12, 0.0, 1e-12, 0.4, 20.0, 400.0f64] {
        let cases = [
            (Real::tanh(Dual(x, 1.0)), x.tanh(), x.cosh().powi(-2)),
            (Real::sinh(Dual(x, 1.0)), x.sinh(), x.cosh()),
            (Real::exp_m1(Dual(x, 1.0)), x.exp_m1(), x.exp()),
            (Real::asinh(Dual(x, 1.0)), x.asinh(), 1.0 / x.hypot(1.0)),
            (Real::ln_1p(Dual(x.abs(), 1.0)), x.abs().ln_1p(), 1.0 / (1.0 + x.abs())),
        ];
        for (found, value, slope) in cases {
            assert_close(found.0, value, 1e-14);
            assert_close(found.1, slope, 1e-14);
        }
    }
    assert_close(Real::hypot(Dual(3e200, 0.0), Dual(-4e200, 0.0)).0, 5e200, 1e-15);
    assert_close(Real::acosh(Dual(1e200, 0.0)).0, 2e200f64.ln(), 1e-15);
}
