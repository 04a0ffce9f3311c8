//! A position on a scale, as opposed to a difference between two.

use crate::dimension::Dimension;
use crate::number::{Float, Number, Value};
use crate::typed::quantity::Quantity;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt;
use core::ops::{Add, AddAssign, Sub, SubAssign};

/// A temperature that a thermometer reads, as opposed to a difference in temperature.
///
/// Two points subtract to a [`Quantity`], and a point plus a quantity is a point. Adding two
/// points or scaling one does not compile. It is held, and printed, as an absolute temperature;
/// [`in_unit!`](crate::in_unit) shows it in any temperature unit.
///
/// Either side may be borrowed, as iterators hand them over. The one exception is that a quantity
/// added to an owned point is not: write `point + *step`.
///
/// ```
/// use ucum_core::prelude::*;
///
/// let body: Point<Temperature> = unit!(37 "Cel");
/// assert_eq!(body - unit!(20 "Cel"), unit!(17 "K"));
/// assert_eq!(body.absolute(), unit!(310.15 "K"));
/// assert_eq!(in_unit!(body, "[degF]").to_string(), "98.6 [degF]");
/// ```
#[derive(Clone, Copy, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct Point<D, V = f64>(pub(crate) Quantity<D, V>);

impl<D, V> Point<D, V> {
    /// The point that lies this far above absolute zero.
    #[inline]
    pub const fn from_absolute(absolute: Quantity<D, V>) -> Self {
        Self(absolute)
    }

    #[doc(hidden)]
    #[inline(always)]
    pub const fn __from_si(value: V) -> Self {
        Self(Quantity::from_si(value))
    }

    /// How far it lies above absolute zero.
    #[inline]
    pub const fn absolute(&self) -> Quantity<D, V>
    where
        V: Copy,
    {
        self.0
    }
}

impl<D, V: Number> Point<D, V> {
    /// The point a fraction `t` of the way to `other`. It is `self` at 0.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(10 "Cel").lerp(unit!(20 "Cel"), 0.25), unit!(12.5 "Cel"));
    /// ```
    #[inline]
    #[must_use]
    pub fn lerp(self, other: Self, t: V) -> Self {
        Self::__from_si(self.0.value + (other.0.value - self.0.value) * t)
    }

    /// The mean of some points, or `None` if there are none.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(Point::mean([unit!(10 "Cel"), unit!(20 "Cel")]), Some(unit!(15 "Cel")));
    /// ```
    pub fn mean(points: impl IntoIterator<Item = Self>) -> Option<Self> {
        // Summing differences keeps the digits that the offset from absolute zero would take.
        let mut points = points.into_iter();
        let first = points.next()?.0.value;
        let (mut sum, mut lost, mut count) = (V::from_f64(0.0), V::from_f64(0.0), 1.0);
        for point in points {
            // Kahan's summation, without which `f32` drifts over a day of readings.
            let term = point.0.value - first - lost;
            (sum, lost, count) = (sum + term, (sum + term - sum) - term, count + 1.0);
        }
        Some(Self::__from_si(first + sum / V::from_f64(count)))
    }
}

impl<D, V: Float> Point<D, V> {
    /// Whether it is neither infinite nor NaN.
    #[inline]
    #[must_use]
    pub fn is_finite(self) -> bool {
        self.0.is_finite()
    }

    /// Whether it is NaN.
    #[inline]
    #[must_use]
    pub fn is_nan(self) -> bool {
        self.0.is_nan()
    }

    /// The lower of two. As for floats, a NaN is ignored.
    #[inline]
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }

    /// The higher of two. As for floats, a NaN is ignored.
    #[inline]
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }

    /// The nearest point from `min` to `max`.
    ///
    /// # Panics
    ///
    /// As for floats, if `min` exceeds `max` or either is NaN.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn clamp(self, min: Self, max: Self) -> Self {
        Self(self.0.clamp(min.0, max.0))
    }

    /// The total order of floats, for sorting.
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.0.total_cmp(&other.0)
    }

    /// The nearest point in another float width.
    #[inline]
    #[must_use]
    pub fn cast<W: Float>(self) -> Point<D, W> {
        Point(self.0.cast())
    }
}

macro_rules! operator {
    ($op:ident $method:ident |$a:ident: $left:ty, $b:ident: $right:ty| -> $output:ty $body:block) => {
        #[diagnostic::do_not_recommend]
        impl<D, V: $op<Output = V>> $op<$right> for $left {
            type Output = $output;

            #[inline]
            fn $method(self, $b: $right) -> $output {
                let $a = self;
                $body
            }
        }
    };
}

operator!(Sub sub |a: Point<D, V>, b: Point<D, V>| -> Quantity<D, V> { a.0 - b.0 });
operator!(Sub sub |a: Point<D, V>, b: Quantity<D, V>| -> Point<D, V> { Point(a.0 - b) });
operator!(Add add |a: Point<D, V>, b: Quantity<D, V>| -> Point<D, V> { Point(a.0 + b) });
operator!(Add add |a: Quantity<D, V>, b: Point<D, V>| -> Point<D, V> { Point(a + b.0) });

/// The same operator on borrowed operands, which it copies.
macro_rules! borrowed {
    ($($op:ident $method:ident: $([$($left:tt)?] $a:ident [$($right:tt)?] $b:ident => $output:ident),*;)*) => {$($(
        #[diagnostic::do_not_recommend]
        impl<D: Copy, V: Copy + $op<Output = V>> $op<$($right)? $b<D, V>> for $($left)? $a<D, V> {
            type Output = $output<D, V>;
            #[inline]
            fn $method(self, other: $($right)? $b<D, V>) -> $output<D, V> {
                $op::$method(*Borrow::<$a<D, V>>::borrow(&self), *Borrow::<$b<D, V>>::borrow(&other))
            }
        }
    )*)*};
}

// There is no `Point + &Quantity`: with a second right-hand type, `point + text.parse()?` could no
// longer be inferred. The same goes for `+=` and `-=`.
borrowed! {
    Sub sub: [&] Point [] Point => Quantity, [] Point [&] Point => Quantity, [&] Point [&] Point => Quantity,
        [&] Point [] Quantity => Point, [] Point [&] Quantity => Point, [&] Point [&] Quantity => Point;
    Add add: [&] Point [] Quantity => Point, [&] Point [&] Quantity => Point,
        [&] Quantity [] Point => Point, [] Quantity [&] Point => Point, [&] Quantity [&] Point => Point;
}

#[diagnostic::do_not_recommend]
impl<D, V: AddAssign> AddAssign<Quantity<D, V>> for Point<D, V> {
    #[inline]
    fn add_assign(&mut self, difference: Quantity<D, V>) {
        self.0 += difference;
    }
}

#[diagnostic::do_not_recommend]
impl<D, V: SubAssign> SubAssign<Quantity<D, V>> for Point<D, V> {
    #[inline]
    fn sub_assign(&mut self, difference: Quantity<D, V>) {
        self.0 -= difference;
    }
}

impl<D: Dimension, V: Value + fmt::Display> fmt::Display for Point<D, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<D: Dimension, V: fmt::Debug> fmt::Debug for Point<D, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Point").field(&self.0).finish()
    }
}

impl<D: Dimension, V: Float> fmt::LowerExp for Point<D, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::LowerExp::fmt(&self.0, f)
    }
}
