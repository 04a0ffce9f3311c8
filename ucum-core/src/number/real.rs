//! The elementary functions, from `std`, from `libm` or from a user's own type.

use super::Number;
use core::cmp::Ordering;

/// A real number with the elementary functions. It gives quantities roots, trigonometry and
/// logarithms.
///
/// The floats have it with the feature `std` or `libm`. For a type of your own, six functions are
/// enough. The others are built from them so that a dual number keeps its slope, near zero and far
/// from it. They may be off in their last few digits, so override them where that matters.
///
/// ```
/// # use ucum_core::prelude::*;
/// # #[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
/// # struct Logged(f64);
/// # macro_rules! operators { ($($op:ident $method:ident)*) => {$(
/// #     impl std::ops::$op for Logged { type Output = Self; fn $method(self, other: Self) -> Self { Self(self.0.$method(other.0)) } }
/// # )*}; }
/// # operators!(Add add Sub sub Mul mul Div div);
/// # impl std::ops::Neg for Logged { type Output = Self; fn neg(self) -> Self { Self(-self.0) } }
/// # impl ucum_core::Value for Logged {}
/// # impl ucum_core::Number for Logged { fn from_f64(value: f64) -> Self { Self(value) } }
/// // `Logged` wraps an `f64`, and is a `Number`.
/// impl ucum_core::Real for Logged {
///     fn sqrt(self) -> Self { Self(self.0.sqrt()) }
///     fn exp(self) -> Self { Self(self.0.exp()) }
///     fn ln(self) -> Self { Self(self.0.ln()) }
///     fn sin(self) -> Self { Self(self.0.sin()) }
///     fn cos(self) -> Self { Self(self.0.cos()) }
///     fn atan2(self, x: Self) -> Self { Self(self.0.atan2(x.0)) }
/// }
///
/// let [a, b] = [unit!(3 "m"), unit!(4 "m")].map(|side| side.lift::<Logged>());
/// assert_eq!(a.hypot(b).si_value(), Logged(5.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no elementary functions",
    note = "floats get them from the feature `std` or `libm`"
)]
pub trait Real: Number + PartialOrd {
    /// The square root.
    fn sqrt(self) -> Self;
    /// e to this power.
    fn exp(self) -> Self;
    /// The natural logarithm.
    fn ln(self) -> Self;
    /// The sine of so many radians.
    fn sin(self) -> Self;
    /// The cosine of so many radians.
    fn cos(self) -> Self;
    /// The angle of the point (`x`, `self`), in radians.
    fn atan2(self, x: Self) -> Self;

    /// This number to a real power. A negative number has only whole powers.
    fn powf(self, power: Self) -> Self {
        let (log, one) = (self.ln(), Self::from_f64(1.0));
        if is_within(log, 1e30) {
            return (log * power).exp();
        }
        match whole(power) {
            Some(power) => whole_power(self, power),
            None if is_within(power, MAX_WHOLE as f64) => {
                // Past the first power the slope at zero is zero, which a logarithm cannot give.
                let is_flat = power > one && log < Self::from_f64(-1e30);
                if is_flat { self * Self::from_f64(0.0) } else { (log * power).exp() }
            }
            None => (magnitude(self).ln() * power).exp(),
        }
    }
    /// The cube root.
    fn cbrt(self) -> Self {
        odd(self, |x| x.powf(Self::from_f64(1.0 / 3.0)))
    }
    /// The root of the sum of two squares.
    fn hypot(self, other: Self) -> Self {
        let (squares, a, b) = (self * self + other * other, magnitude(self), magnitude(other));
        let (large, small) = if a < b { (b, a) } else { (a, b) };
        if is_within(squares.ln(), 80.0) || !is_within(large.ln(), 1e30) {
            return squares.sqrt();
        }
        large * (Self::from_f64(1.0) + (small / large) * (small / large)).sqrt()
    }
    /// `self * a + b`.
    fn mul_add(self, a: Self, b: Self) -> Self {
        self * a + b
    }
    /// The tangent of so many radians.
    fn tan(self) -> Self {
        self.sin() / self.cos()
    }
    /// The inverse sine, in radians.
    fn asin(self) -> Self {
        self.atan2((Self::from_f64(1.0) - self * self).sqrt())
    }
    /// The inverse cosine, in radians.
    fn acos(self) -> Self {
        (Self::from_f64(1.0) - self * self).sqrt().atan2(self)
    }
    /// The inverse tangent, in radians.
    fn atan(self) -> Self {
        self.atan2(Self::from_f64(1.0))
    }
    /// 2 to this power.
    fn exp2(self) -> Self {
        Self::from_f64(2.0).powf(self)
    }
    /// e to this power, less 1.
    fn exp_m1(self) -> Self {
        let one = Self::from_f64(1.0);
        if !is_within(self, 0.5) {
            return self.exp() - one;
        }
        self * (2..18).rev().fold(one, |sum, k: i32| one + self * sum / Self::from_f64(k.into()))
    }
    /// The natural logarithm of 1 more than this.
    fn ln_1p(self) -> Self {
        let sum = self + Self::from_f64(1.0);
        let log = sum.ln();
        // A step of Newton's method gives back the digits that the sum dropped.
        if is_within(self, 0.25) { log - (log.exp_m1() - self) / sum } else { log }
    }
    /// The logarithm to base 2.
    fn log2(self) -> Self {
        self.ln() / Self::from_f64(core::f64::consts::LN_2)
    }
    /// The logarithm to base 10.
    fn log10(self) -> Self {
        self.ln() / Self::from_f64(core::f64::consts::LN_10)
    }
    /// The hyperbolic sine.
    fn sinh(self) -> Self {
        (self.exp_m1() - (-self).exp_m1()) / Self::from_f64(2.0)
    }
    /// The hyperbolic cosine.
    fn cosh(self) -> Self {
        (self.exp() + (-self).exp()) / Self::from_f64(2.0)
    }
    /// The hyperbolic tangent.
    fn tanh(self) -> Self {
        odd(self, |x| {
            let less_one = (-x - x).exp_m1();
            -less_one / (less_one + Self::from_f64(2.0))
        })
    }
    /// The inverse hyperbolic sine.
    fn asinh(self) -> Self {
        let one = Self::from_f64(1.0);
        odd(self, |x| match x.hypot(one) {
            root if x < one => (x + x * x / (one + root)).ln_1p(),
            root => (x + root).ln(),
        })
    }
    /// The inverse hyperbolic cosine.
    fn acosh(self) -> Self {
        let one = Self::from_f64(1.0);
        (self - one + (self - one).sqrt() * (self + one).sqrt()).ln_1p()
    }
    /// The inverse hyperbolic tangent.
    fn atanh(self) -> Self {
        (self.ln_1p() - (-self).ln_1p()) / Self::from_f64(2.0)
    }
}

/// Every float beyond this is an even number.
const MAX_WHOLE: i64 = 1 << 53;

/// It is false for NaN.
fn is_within<V: Real>(x: V, bound: f64) -> bool {
    V::from_f64(-bound) <= x && x <= V::from_f64(bound)
}

pub fn magnitude<V: Real>(x: V) -> V {
    if x < V::from_f64(0.0) { -x } else { x }
}

/// An odd function, from its half on the positive side.
fn odd<V: Real>(x: V, half: impl Fn(V) -> V) -> V {
    if x < V::from_f64(0.0) { -half(-x) } else { half(x) }
}

/// The whole number that `x` equals. A `Real` can only be compared, so this bisects.
fn whole<V: Real>(x: V) -> Option<i64> {
    let (mut low, mut high) = (-MAX_WHOLE, MAX_WHOLE);
    while low <= high {
        let middle = (low + high) / 2;
        match V::from_f64(middle as f64).partial_cmp(&x)? {
            Ordering::Less => low = middle + 1,
            Ordering::Greater => high = middle - 1,
            Ordering::Equal => return Some(middle),
        }
    }
    None
}

/// A whole power, by repeated squaring.
#[inline(always)]
pub fn whole_power<V: Number>(value: V, exponent: i64) -> V {
    let count = exponent.unsigned_abs();
    let Some(top) = count.checked_ilog2() else { return V::from_f64(1.0) };
    let mut power = value;
    for bit in (0..top).rev() {
        power = if count >> bit & 1 == 1 { power * power * value } else { power * power };
    }
    if exponent < 0 { V::from_f64(1.0) / power } else { power }
}

/// Each row is a function, its further arguments, and its name in `libm`.
#[cfg(any(feature = "std", feature = "libm"))]
macro_rules! real_floats {
    ($($name:ident($($argument:ident),*) $libm:ident;)*) => {
        real_floats!(@impl f32; $($name($($argument),*) $libm;)*);
        real_floats!(@impl f64; $($name($($argument),*) $libm;)*);
    };
    (@impl $float:ty; $($name:ident($($argument:ident),*) $libm:ident;)*) => {
        impl Real for $float {$(
            #[inline(always)]
            fn $name(self $(, $argument: Self)*) -> Self {
                #[cfg(feature = "std")]
                let function = <$float>::$name;
                #[cfg(not(feature = "std"))]
                let function = libm::Libm::<$float>::$libm;
                function(self $(, $argument)*)
            }
        )*}
    };
}

#[cfg(any(feature = "std", feature = "libm"))]
real_floats! {
    sqrt() sqrt; cbrt() cbrt; powf(power) pow; hypot(other) hypot; mul_add(a, b) fma;
    exp() exp; exp2() exp2; exp_m1() expm1; ln() log; ln_1p() log1p; log2() log2; log10() log10;
    sin() sin; cos() cos; tan() tan; asin() asin; acos() acos; atan() atan; atan2(x) atan2;
    sinh() sinh; cosh() cosh; tanh() tanh; asinh() asinh; acosh() acosh; atanh() atanh;
}
