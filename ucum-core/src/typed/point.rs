//! A position on a scale, as opposed to a difference between two.

use crate::dimension::names::Temperature;
use crate::dimension::{Dimension, coherent};
use crate::format;
use crate::number::{Components, Intrinsics, Lerp, Lift, Number, Rescale, Shape, Value};
use crate::spell::{Code, Spelled, Text, spelled};
use crate::typed::origins::{Absolute, Marked, Origin};
use crate::typed::quantity::Quantity;
use crate::typed::quantity::system::{ConvertsToSi, ConvertsToSystem};
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Div, Sub, SubAssign};
use ucum_exact::display::printer;
use ucum_exact::table::Function;

/// A place on a scale, as opposed to a difference: a temperature that a thermometer reads, a height
/// above sea level or a gauge pressure. With a vector it is a position, and not a displacement.
///
/// Two points subtract to a [`Quantity`], and a point plus a quantity is a point. Adding two
/// points or scaling one does not compile, and nor does mixing two [origins](crate::origins). It is
/// held, and printed, as its offset from the origin `O` in the coherent unit.
/// [`in_unit!`](crate::in_unit) shows it in any other.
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
#[derive(Clone, Copy)]
#[repr(transparent)]
#[doc(alias("quantity_point", "ThermodynamicTemperature", "affine", "degC"))]
pub struct Point<D, V = f64, O = Absolute>(pub(crate) Quantity<D, V>, PhantomData<O>);

impl<D, V> Point<D, V> {
    /// The point that lies this far above absolute zero.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(Point::from_absolute(unit!(273.15 "K")), unit!(0 "Cel"));
    /// ```
    #[inline]
    pub const fn from_absolute(absolute: Quantity<D, V>) -> Self {
        Self::at(absolute)
    }

    /// How far it lies above absolute zero.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(0 "Cel").absolute(), unit!(273.15 "K"));
    /// ```
    #[inline]
    #[doc(alias("quantity_from_zero"))]
    pub const fn absolute(&self) -> Quantity<D, V>
    where
        V: Copy,
    {
        self.0
    }
}

impl<D: Dimension, V> Point<D, V> {
    /// The same point in SI, as [`Quantity::to_si`] gives it.
    #[inline]
    #[must_use]
    pub fn to_si<E, W>(self) -> Point<E, W>
    where
        D: ConvertsToSi<E>,
        V: Rescale<W>,
    {
        Point::at(self.0.to_si())
    }

    /// The same point in a unit system, as [`Quantity::to_system`] gives it.
    #[inline]
    #[must_use]
    pub fn to_system<E, W>(self) -> Point<E, W>
    where
        D: ConvertsToSystem<E>,
        V: Rescale<W>,
    {
        Point::at(self.0.to_system())
    }
}

impl<D, V> Quantity<D, V> {
    /// The point that lies this far above an [origin](crate::origins).
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use ucum_core::origins::Absolute;
    ///
    /// assert_eq!(unit!(300 "K").above::<Absolute>(), unit!(26.85 "Cel"));
    /// ```
    #[inline]
    #[must_use]
    pub const fn above<O: Origin<D>>(self) -> Point<D, V, O> {
        Point::at(self)
    }
}

impl<D, V, O> Point<D, V, O> {
    #[inline(always)]
    pub(crate) const fn at(offset: Quantity<D, V>) -> Self {
        Self(offset, PhantomData)
    }

    /// Like `Quantity::holding`.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn holding(value: V) -> Self {
        Self::at(Quantity::holding(value))
    }

    /// How far it lies above its origin.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(ucum_core::everyday::unit!(2 "barg").offset(), unit!(2 "bar"));
    /// ```
    #[inline]
    #[doc(alias("quantity_from"))]
    pub const fn offset(&self) -> Quantity<D, V>
    where
        V: Copy,
    {
        self.0
    }

    /// The same place, measured from another origin. `old_origin` says where this point's origin
    /// lies, measured from the new one. [`origins`](crate::origins) has an example.
    ///
    /// To go the other way, subtract: `(absolute - barometer).above::<Gauge>()`.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use ucum_core::everyday::unit;
    ///
    /// let barometer: Point<Pressure> = unit!(1 "bara");
    /// assert_eq!(unit!(2 "barg").rebase(barometer), unit!(3 "bara"));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("point_for"))]
    pub fn rebase<P>(self, old_origin: Point<D, V, P>) -> Point<D, V, P>
    where
        V: Add<Output = V>,
    {
        old_origin + self.0
    }

    /// How many of `unit` it lies above its origin, by one division.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(26.85 "Cel").value_in(unit!("K")), 300.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn value_in<U>(self, unit: Quantity<D, U>) -> V::Output
    where
        V: Div<U>,
    {
        self.0.value_in(unit)
    }
}

impl<V: Number> Point<Temperature, V> {
    /// Its number in degrees Celsius, in a few operations.
    ///
    /// A whole degree comes back whole. Any other may differ in its last digits from the literal that made the
    /// point, which [`in_unit!`](crate::in_unit) takes the time to find.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(37 "Cel").celsius(), 37.0);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("degree_celsius"))]
    pub fn celsius(self) -> V {
        let (kelvins, zero) = (self.0.value, V::from_f64(const { zero(Function::Cel) }));
        (kelvins - zero).__whole_within(kelvins + zero)
    }

    /// Like [`celsius`](Self::celsius), in degrees Fahrenheit.
    #[inline]
    #[must_use]
    pub fn fahrenheit(self) -> V {
        let (kelvins, zero) = (self.0.value, V::from_f64(const { zero(Function::DegF) }));
        ((kelvins - zero) * V::from_f64(1.8)).__whole_within((kelvins + zero) * V::from_f64(2.5))
    }
}

/// The zero of a scale, in kelvins.
#[inline]
const fn zero(scale: Function) -> f64 {
    let [_, parts] = ucum_exact::conversion::PART_OF_A_KELVIN.fraction().expect("it is a fraction");
    scale.zero() as f64 / parts as f64
}

impl<D, V: Components, O> Point<D, V, O> {
    /// The mean of some points, each with a weight, as for a mixture's temperature or a centre of
    /// mass. A weight is a quantity of any dimension, or a bare number by `.into()`.
    ///
    /// It is `None` if there are no points, or if the weights add up to zero.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let streams = [(unit!(10 "Cel"), unit!(3 "kg/s")), (unit!(50 "Cel"), unit!(1 "kg/s"))];
    /// assert_eq!(Point::weighted_mean(streams), Some(unit!(20 "Cel")));
    /// ```
    pub fn weighted_mean<W>(
        points: impl IntoIterator<Item = (Self, Quantity<W, V::Scalar>)>,
    ) -> Option<Self> {
        let mut points = points.into_iter().peekable();
        let mut mean = points.peek()?.0.0.value;
        // Differences from the first point keep the digits that the offset from the origin would take.
        let (mut sums, mut total) = ([0.0; Shape::MAX_COUNT], 0.0);
        for (point, weight) in points {
            total += weight.value.widened();
            for (sum, (ours, first)) in
                sums.iter_mut().zip(point.0.value.components().zip(mean.components()))
            {
                *sum += (ours.widened() - first.widened()) * weight.value.widened();
            }
        }
        for (index, sum) in sums.into_iter().enumerate().take(V::SHAPE.count()) {
            mean.set_component(
                index,
                Number::from_f64(mean.component(index).widened() + sum / total),
            );
        }
        (total != 0.0).then(|| Self::holding(mean))
    }
}

impl<D, V: Lerp, O> Point<D, V, O> {
    /// The point a fraction `t` of the way to `other`. It is `self` at 0, and `other` at 1.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(10 "Cel").lerp(unit!(20 "Cel"), 0.25), unit!(12.5 "Cel"));
    /// ```
    #[inline]
    #[must_use]
    pub fn lerp(self, other: Self, t: V::Fraction) -> Self {
        Self::holding(self.0.value.__between(other.0.value, t))
    }
}

impl<D, V: Number, O> Point<D, V, O> {
    /// The same point in another number type, as [`Quantity::lift`] gives it.
    #[inline]
    #[must_use]
    pub fn lift<W>(self) -> Point<D, W, O>
    where
        V: Lift<W>,
    {
        Point::at(self.0.lift())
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
        Some(Self::holding(first + sum / V::from_f64(count)))
    }
}

impl<D, V: Components, O> Point<D, V, O> {
    /// Like [`Quantity::cast`].
    #[inline]
    #[must_use]
    pub fn cast<W: Components>(self) -> Point<D, W, O> {
        Point::at(self.0.cast())
    }
}

operator!(Sub sub [D, V: Sub<Output = V>, O] |a: Point<D, V, O>, b: Point<D, V, O>| -> Quantity<D, V> { a.0 - b.0 });
operator!(Sub sub [D, V: Sub<Output = V>, O] |a: Point<D, V, O>, b: Quantity<D, V>| -> Point<D, V, O> { Point::at(a.0 - b) });
operator!(Add add [D, V: Add<Output = V>, O] |a: Point<D, V, O>, b: Quantity<D, V>| -> Point<D, V, O> { Point::at(a.0 + b) });
operator!(Add add [D, V: Add<Output = V>, O] |a: Quantity<D, V>, b: Point<D, V, O>| -> Point<D, V, O> { Point::at(a + b.0) });

/// Lets the next macro name either type by one word.
macro_rules! operand {
    (Point) => { Point<D, V, O> };
    (Quantity) => { Quantity<D, V> };
}

/// The same operator on borrowed operands, which it copies.
macro_rules! borrowed {
    ($($op:ident $method:ident: $([$($left:tt)?] $a:ident [$($right:tt)?] $b:ident => $output:ident),*;)*) => {$($(
        operator!($op $method [D: Copy, V: Copy + $op<Output = V>, O: Copy] |a: $($left)? operand!($a), b: $($right)? operand!($b)| -> operand!($output) {
            $op::$method(*Borrow::<operand!($a)>::borrow(&a), *Borrow::<operand!($b)>::borrow(&b))
        });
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
impl<D, V: AddAssign, O> AddAssign<Quantity<D, V>> for Point<D, V, O> {
    #[inline]
    fn add_assign(&mut self, difference: Quantity<D, V>) {
        self.0 += difference;
    }
}

#[diagnostic::do_not_recommend]
impl<D, V: SubAssign, O> SubAssign<Quantity<D, V>> for Point<D, V, O> {
    #[inline]
    fn sub_assign(&mut self, difference: Quantity<D, V>) {
        self.0 -= difference;
    }
}

/// The origin itself.
impl<D, V: Default, O: Origin<D>> Default for Point<D, V, O> {
    #[inline]
    fn default() -> Self {
        Self::at(Quantity::default())
    }
}

impl<D, V: PartialEq, O> PartialEq for Point<D, V, O> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<D, V: Eq, O> Eq for Point<D, V, O> {}

impl<D, V: Ord, O> Ord for Point<D, V, O> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<D, V: Hash, O> Hash for Point<D, V, O> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl<D, V: PartialOrd, O> PartialOrd for Point<D, V, O> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.0.partial_cmp(&other.0)
    }
}

/// The coherent unit with the origin's mark.
pub const fn unit_of<D: Dimension, O: Marked>() -> Code {
    spelled::<Point<D, (), O>>()
}

/// The same for `Display`. A point in a system is absolute, and so has no mark.
pub const fn shown_unit_of<D: Dimension, O: Marked>() -> Code {
    const { if O::MARK.is_empty() { coherent::shown_unit_of::<D>() } else { unit_of::<D, O>() } }
}

impl<D: Dimension, O: Marked> Spelled for Point<D, (), O> {
    const TEXT: &'static Text = &{
        // A unit that ends in a kind's annotation cannot take another directly.
        let joint =
            if !O::MARK.is_empty() && crate::dimension::list::<D>().has_kind() { "." } else { "" };
        Text::of(&[coherent::unit_of::<D>().0, joint, O::MARK])
    };
}

impl<D: Dimension, V: Value + fmt::Display, O: Origin<D>> fmt::Display for Point<D, V, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(
            f,
            &crate::number::written(&self.0.value, f.alternate()),
            &shown_unit_of::<D, O>(),
        )
    }
}

impl<D: Dimension, V: fmt::Debug, O: Origin<D>> fmt::Debug for Point<D, V, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = printer(|f| self.0.value.fmt(f));
        f.debug_tuple("Point")
            .field(&printer(|f| format::measure(f, &number, &shown_unit_of::<D, O>())))
            .finish()
    }
}

impl<D: Dimension, V: Number + PartialOrd + fmt::LowerExp, O: Origin<D>> fmt::LowerExp
    for Point<D, V, O>
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &format::exponential(&self.0.value), &shown_unit_of::<D, O>())
    }
}
