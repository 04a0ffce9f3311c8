//! The functions of quantities: signs, bounds, powers, roots and the elementary functions.

use super::Quantity;
use crate::dimension::engine::exponent::{Int, WholePower};
use crate::dimension::engine::power::RootDegree;
use crate::dimension::names::{Angle, Dimensionless};
use crate::dimension::{
    Cbrt, Dimension, PowRatio, Powi, Product, Reciprocal, Root, Sqrt, assert_distinct,
};
use crate::number::{Float, Number, Real, whole_power};
use ucum_exact::number::gcd;

impl<D, V: Float> Quantity<D, V> {
    /// 1 or -1 by the sign, or NaN.
    #[inline]
    #[must_use]
    pub fn signum(self) -> V {
        if self.is_nan() { self.value } else { V::from_f64(1.0).with_sign_of(self.value) }
    }

    /// This magnitude with the sign of a quantity of any dimension.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(5 "N").copysign(unit!(-2 "m/s")), unit!(-5 "N"));
    /// ```
    #[inline]
    #[must_use]
    pub fn copysign<E>(self, sign: Quantity<E, V>) -> Self {
        Self::holding(self.value.with_sign_of(sign.value))
    }

    /// The remainder that is never negative.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(-1 "h").rem_euclid(unit!(1 "d")), unit!(23 "h"));
    /// ```
    #[inline]
    #[must_use]
    pub fn rem_euclid(self, divisor: Self) -> Self {
        let remainder = self % divisor;
        if remainder.value < V::POSITIVE_ZERO { remainder + divisor.abs() } else { remainder }
    }

    /// How many whole times `divisor` goes into it, so that [`rem_euclid`](Self::rem_euclid) is left.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!((unit!(7 "m").div_euclid(unit!(2 "m")), unit!(-7 "m").div_euclid(unit!(2 "m"))), (3.0, -4.0));
    /// ```
    #[inline]
    #[must_use]
    pub fn div_euclid(self, divisor: Self) -> V {
        Quantity::<Dimensionless, V>::holding(
            (self - self.rem_euclid(divisor)).value / divisor.value,
        )
        .round()
    }
}

impl<D: Dimension, V: Number> Quantity<D, V> {
    /// One over this quantity.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(0.25 "s").recip(), unit!(4 "Hz"));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("inverse"))]
    pub fn recip(self) -> Quantity<Reciprocal<D>, V> {
        Quantity::holding(V::from_f64(1.0) / self.value)
    }

    /// A whole power, from -32 to 32.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(2 "m").powi::<3>(), unit!(8 "m3"));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("pow"))]
    pub fn powi<const N: i32>(self) -> Quantity<Powi<D, N>, V>
    where
        Int<N>: WholePower,
    {
        Quantity::holding(whole_power(self.value, N.into()))
    }
}

impl<D: Dimension, V: Real> Quantity<D, V> {
    /// The square root. Exponents may be fractions, in steps of a twelfth.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let noise: Quantity<Quotient<Voltage, Sqrt<Frequency>>> = unit!(4 "V2/Hz").sqrt();
    /// assert_eq!(noise * unit!(100 "Hz").sqrt(), unit!(20 "V"));
    /// ```
    #[inline]
    #[must_use]
    pub fn sqrt(self) -> Quantity<Sqrt<D>, V> {
        Quantity::holding(self.value.sqrt())
    }

    /// The cube root.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(8 "m3").cbrt(), unit!(2 "m"));
    /// ```
    #[inline]
    #[must_use]
    pub fn cbrt(self) -> Quantity<Cbrt<D>, V> {
        Quantity::holding(self.value.cbrt())
    }

    /// The root of degree `N`, from 1 to 32. An odd root of a negative quantity is negative.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(-32 "m5").root::<5>(), unit!(-2 "m"));
    /// ```
    #[inline]
    #[must_use]
    pub fn root<const N: i32>(self) -> Quantity<Root<D, N>, V>
    where
        Int<N>: RootDegree,
    {
        Quantity::holding(root(self.value, N))
    }

    /// The power `N / M`. The root of degree `M` must have a type too, so write it in lowest terms.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(8 "m3").pow_ratio::<2, 3>(), unit!(4 "m2"));
    /// ```
    #[inline]
    #[must_use]
    pub fn pow_ratio<const N: i32, const M: i32>(self) -> Quantity<PowRatio<D, N, M>, V>
    where
        Int<N>: WholePower,
        Int<M>: RootDegree,
    {
        let common = const { gcd(N.unsigned_abs() as u128, M as u128) as i32 };
        if N > M
            && common != M
            && self.value.partial_cmp(&V::from_f64(0.0)).is_some_and(|order| order.is_eq())
        {
            // A root has no slope at zero, but this power has. The next whole one has the same.
            return Quantity::holding(whole_power(self.value, (N / M + 1).into()));
        }
        Quantity::holding(whole_power(root(self.value, M / common), (N / common).into()))
    }

    /// The root of the sum of the two squares.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(3 "m").hypot(unit!(4 "m")), unit!(5 "m"));
    /// ```
    #[inline]
    #[must_use]
    pub fn hypot(self, other: Self) -> Self {
        Self::holding(self.value.hypot(other.value))
    }

    /// `self * a + b`, rounded once.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(2 "m/s").mul_add(unit!(3 "s"), unit!(1 "m")), unit!(7 "m"));
    /// ```
    #[inline]
    #[must_use]
    pub fn mul_add<A: Dimension>(
        self,
        a: Quantity<A, V>,
        b: Quantity<Product<D, A>, V>,
    ) -> Quantity<Product<D, A>, V> {
        assert_distinct::<D, A>();
        Quantity::holding(self.value.mul_add(a.value, b.value))
    }

    /// The angle of the point (`x`, `self`).
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(1 "km").atan2(unit!(1000 "m")), unit!(45 "deg"));
    /// ```
    #[inline]
    #[must_use]
    pub fn atan2(self, x: Self) -> Quantity<Angle, V> {
        Quantity::holding(self.value.atan2(x.value))
    }
}

/// The root of a bare number, for a positive degree.
#[inline]
pub(crate) fn root<V: Real>(value: V, degree: i32) -> V {
    match degree {
        1 => value,
        2 => value.sqrt(),
        3 => value.cbrt(),
        _ if degree % 2 == 0 => root(value.sqrt(), degree / 2),
        _ if value < V::from_f64(0.0) => -root(-value, degree),
        _ => {
            // One step of Newton's method removes the error of the rounded `1 / degree`.
            let n = V::from_f64(degree.into());
            let guess = value.powf(V::from_f64(1.0) / n);
            let step = (guess - value / guess.powf(n - V::from_f64(1.0))) / n;
            if step < guess && -step < guess { guess - step } else { guess }
        }
    }
}

macro_rules! functions {
    ($output:ty, $wrap:expr; $($name:ident $doc:literal)*) => {$(
        #[doc = $doc]
        #[inline]
        pub fn $name(self) -> $output {
            $wrap(self.value.$name())
        }
    )*};
}

/// A bound, where an impl for `Angle` alone would have rustc suggest `min` for `sin`.
#[diagnostic::on_unimplemented(
    message = "trigonometric functions take an `Angle`, and this is a `{Self}`",
    label = "expected `Quantity<Angle>`",
    note = "a plain ratio becomes so many radians with `.with_angle::<Angle>()`"
)]
pub trait IsAngle {}

#[diagnostic::do_not_recommend]
impl IsAngle for Angle {}

impl<D, V: Real> Quantity<D, V> {
    /// The sine of an angle.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(90 "deg").sin(), 1.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn sin(self) -> V
    where
        D: IsAngle,
    {
        self.value.sin()
    }

    /// The cosine of an angle.
    #[inline]
    #[must_use]
    pub fn cos(self) -> V
    where
        D: IsAngle,
    {
        self.value.cos()
    }

    /// The tangent of an angle.
    #[inline]
    #[must_use]
    pub fn tan(self) -> V
    where
        D: IsAngle,
    {
        self.value.tan()
    }

    /// The sine and the cosine of an angle.
    #[inline]
    #[must_use]
    pub fn sin_cos(self) -> (V, V)
    where
        D: IsAngle,
    {
        (self.sin(), self.cos())
    }
}

impl<V: Real> Quantity<Dimensionless, V> {
    functions! {
        Quantity<Angle, V>, Quantity::holding;
        asin "The angle with this sine."
        acos "The angle with this cosine."
        atan "The angle with this tangent."
    }

    functions! {
        V, core::convert::identity;
        exp2 "2 to this power."
        exp_m1 "e to this power, less 1."
        ln_1p "The natural logarithm of 1 more than this."
        sinh "The hyperbolic sine."
        cosh "The hyperbolic cosine."
        tanh "The hyperbolic tangent."
        asinh "The inverse hyperbolic sine."
        acosh "The inverse hyperbolic cosine."
        atanh "The inverse hyperbolic tangent."
    }

    /// The logarithm to any base.
    #[inline]
    #[must_use]
    pub fn log(self, base: V) -> V {
        self.value.ln() / base.ln()
    }
}
