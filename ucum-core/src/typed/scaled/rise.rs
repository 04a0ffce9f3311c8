//! A difference of two integer temperatures, which cannot pass for a reading.

use super::Scaled;
use super::scale::{LinearScale, Minus, Plus, Scale};
use crate::dimension::names::Temperature;
use crate::number::primitive::Primitive;
use core::cmp::Ordering;
use core::fmt;
use core::ops::{Add, Sub};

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
    /// How far this temperature is above another. [`Rise`] has an example.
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
