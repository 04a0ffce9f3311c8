//! The elementary functions, from `std`, from `libm` or from a user's own type.

use super::Number;

/// A real number with the elementary functions. It gives quantities roots, trigonometry and
/// logarithms.
///
/// The floats have it with the feature `std` or `libm`. For a type of your own, six functions are
/// enough. Override the others where precision near zero or range matters.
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

    /// This number to a real power.
    fn powf(self, power: Self) -> Self {
        let zero = Self::from_f64(0.0);
        if power == zero { Self::from_f64(1.0) } else { (self.ln() * power).exp() }
    }
    /// The cube root.
    fn cbrt(self) -> Self {
        let third = Self::from_f64(1.0 / 3.0);
        if self < Self::from_f64(0.0) { -(-self).powf(third) } else { self.powf(third) }
    }
    /// The root of the sum of two squares.
    fn hypot(self, other: Self) -> Self {
        (self * self + other * other).sqrt()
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
        self.exp() - Self::from_f64(1.0)
    }
    /// The natural logarithm of 1 more than this.
    fn ln_1p(self) -> Self {
        (self + Self::from_f64(1.0)).ln()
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
        (self.exp() - (-self).exp()) / Self::from_f64(2.0)
    }
    /// The hyperbolic cosine.
    fn cosh(self) -> Self {
        (self.exp() + (-self).exp()) / Self::from_f64(2.0)
    }
    /// The hyperbolic tangent.
    fn tanh(self) -> Self {
        let one = Self::from_f64(1.0);
        one - (one + one) / ((self + self).exp() + one)
    }
    /// The inverse hyperbolic sine.
    fn asinh(self) -> Self {
        (self + self.hypot(Self::from_f64(1.0))).ln()
    }
    /// The inverse hyperbolic cosine.
    fn acosh(self) -> Self {
        (self + (self * self - Self::from_f64(1.0)).sqrt()).ln()
    }
    /// The inverse hyperbolic tangent.
    fn atanh(self) -> Self {
        (self.ln_1p() - (-self).ln_1p()) / Self::from_f64(2.0)
    }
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
            #[inline]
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
