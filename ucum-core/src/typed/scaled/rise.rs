//! A difference of two integer temperatures, which cannot pass for a reading.

use super::Scaled;
use super::scale::{LinearScale, Minus, Plus, Scale};
use crate::dimension::names::Temperature;
use crate::number::primitive::{Integer, Primitive, Raw};
use crate::typed::measured::{Layout, Measured};
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::iter::Sum;
use core::ops::{Add, Neg, Sub};

/// How far one temperature is above another, from [`rise_from`](Scaled::rise_from).
///
/// Subtracting two readings gives a `Scaled` in `K`, and that also counts as a reading, of so many
/// kelvins above absolute zero. So it compares with `Cel`, and a rise of 2 degrees is less than 1 °C. A
/// `Rise` compares only with another, or with a number in `K` or `[degR]`.
///
/// ```
/// use ucum_core::unit;
///
/// let (before, after) = (unit!(2000i16 "cCel"), unit!(2200i16 "cCel"));
/// let rise = after.rise_from(before);
/// assert!(rise > unit!(1i16 "K"));            // with `"Cel"` this does not compile
/// assert_eq!(after + rise, unit!(24i16 "Cel"));
/// assert_eq!(rise.to_string(), "200 cK");
/// ```
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
#[doc(alias("delta_degC"))]
pub struct Rise<S, V>(Scaled<S, V>);

impl<S: LinearScale<Dimension = Temperature>, V: Primitive> Rise<S, V> {
    /// A rise of so much, as in `Rise::new(unit!(5i16 "K"))`.
    #[inline]
    pub const fn new(amount: Scaled<S, V>) -> Self {
        Self(amount)
    }

    /// How much it is, for arithmetic or for conversion to another scale in kelvins.
    ///
    /// The result counts as a reading again. So for degrees Fahrenheit convert it to `[degR]`, which
    /// are as large, and never to `[degF]`.
    #[inline]
    pub const fn amount(self) -> Scaled<S, V> {
        self.0
    }
}

impl<S: Scale<Dimension = Temperature> + Minus<S>, V: Primitive> Scaled<S, V> {
    /// How far this temperature is above another.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert!(unit!(2200i16 "cCel").rise_from(unit!(2000i16 "cCel")) > unit!(1i16 "K"));
    /// ```
    ///
    /// # Panics
    ///
    /// If the difference does not fit, as a fall does not in an unsigned type.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn rise_from(self, earlier: Self) -> Rise<S::Output, V> {
        Rise(self - earlier)
    }

    /// Like [`rise_from`](Self::rise_from), or `None` if the difference does not fit.
    #[inline]
    #[must_use]
    pub fn checked_rise_from(self, earlier: Self) -> Option<Rise<S::Output, V>> {
        self.checked_sub(earlier).map(Rise)
    }
}

#[diagnostic::on_unimplemented(
    message = "a rise cannot be compared with `{Self}`",
    label = "expected a `Rise`, or a number in `K` or `[degR]`",
    note = "a number in `Cel` or `[degF]` is a reading; a rise of one degree Celsius is `1 K`"
)]
pub trait Step {
    type Scale: LinearScale<Dimension = Temperature>;
    type Number: Primitive;
    fn step(&self) -> &Scaled<Self::Scale, Self::Number>;
}

macro_rules! steps {
    ($($ty:ident |$this:ident| $step:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<S: LinearScale<Dimension = Temperature>, V: Primitive> Step for $ty<S, V> {
            type Scale = S;
            type Number = V;
            #[inline]
            fn step(&self) -> &Scaled<S, V> { let $this = self; $step }
        }
    )*};
}

steps!(Rise |rise| &rise.0; Scaled |scaled| scaled;);

impl<S: LinearScale<Dimension = Temperature>, V: Primitive, T: Step> PartialEq<T> for Rise<S, V> {
    #[inline]
    fn eq(&self, other: &T) -> bool {
        self.0 == *other.step()
    }
}

impl<S: LinearScale<Dimension = Temperature>, V: Primitive, T: Step> PartialOrd<T> for Rise<S, V> {
    #[inline]
    fn partial_cmp(&self, other: &T) -> Option<Ordering> {
        self.0.partial_cmp(other.step())
    }
}

macro_rules! operators {
    ($($op:ident $method:ident $rule:ident;)*) => {$(
        impl<S: $rule<T>, T, V: Primitive> $op<Rise<T, V>> for Scaled<S, V> {
            type Output = Scaled<S::Output, V>;
            #[inline]
            #[track_caller]
            fn $method(self, rise: Rise<T, V>) -> Self::Output { self.$method(rise.0) }
        }
    )*};
}

operators!(Add add Plus; Sub sub Minus;);

impl<S: Scale, V: fmt::Display> fmt::Display for Rise<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<S: Scale, V: fmt::Debug> fmt::Debug for Rise<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Rise").field(&self.0).finish()
    }
}

impl<S: Scale, V: fmt::LowerExp> fmt::LowerExp for Rise<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<S: LinearScale<Dimension = Temperature>, V: Primitive> Rise<S, V> {
    /// No rise.
    pub const ZERO: Self = Self(Scaled::ZERO);

    /// Its size, without its sign. It panics on overflow, as [`Scaled::abs`] does.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn abs(self) -> Self {
        Self(self.0.abs())
    }

    /// The sum, unless it overflows.
    #[inline]
    #[must_use]
    pub fn checked_add(self, other: Self) -> Option<Self> {
        self.0.value.plus(other.0.value).map(|sum| Self(Scaled::new(sum)))
    }

    /// The difference, unless it overflows.
    #[inline]
    #[must_use]
    pub fn checked_sub(self, other: Self) -> Option<Self> {
        self.0.value.minus(other.0.value).map(|difference| Self(Scaled::new(difference)))
    }

    /// The lower of two.
    #[inline]
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }

    /// The higher of two.
    #[inline]
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }

    /// The nearest from `min` to `max`. It panics if `min` exceeds `max`.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        Self(self.0.clamp(min.0, max.0))
    }
}

macro_rules! among_rises {
    ($($op:ident $method:ident $checked:ident;)*) => {$(
        impl<S: LinearScale<Dimension = Temperature>, V: Primitive> $op for Rise<S, V> {
            type Output = Self;
            #[inline]
            #[track_caller]
            fn $method(self, other: Self) -> Self { self.$checked(other).expect("overflow in a `Rise`") }
        }
    )*};
}

among_rises!(Add add checked_add; Sub sub checked_sub;);

impl<S: LinearScale<Dimension = Temperature>, V: Primitive> Neg for Rise<S, V> {
    type Output = Self;

    #[inline]
    #[track_caller]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<S: LinearScale<Dimension = Temperature>, V: Primitive> Sum for Rise<S, V> {
    fn sum<I: Iterator<Item = Self>>(rises: I) -> Self {
        rises.fold(Self::ZERO, Add::add)
    }
}

impl<S: LinearScale<Dimension = Temperature>, V: Integer> Eq for Rise<S, V> {}

impl<S: LinearScale<Dimension = Temperature>, V: Integer> Ord for Rise<S, V> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<S, V: Hash> Hash for Rise<S, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

/// It is read and stored as its amount is.
impl<S: LinearScale<Dimension = Temperature>, V: Primitive> Measured for Rise<S, V> {
    const LAYOUT: Layout = Scaled::<S, V>::LAYOUT;

    fn raw_number(&self, index: usize) -> Raw {
        self.0.raw_number(index)
    }

    fn from_raw_numbers(number: impl Fn(usize) -> Raw) -> Self {
        Self(Scaled::from_raw_numbers(number))
    }

    fn write_held_unit(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.write_held_unit(f)
    }
}
