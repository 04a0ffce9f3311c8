//! A number with a dimension in its type.

mod angle;
pub mod math;
#[cfg(any(feature = "glam", feature = "glam-032", feature = "glam-033", feature = "nalgebra"))]
mod matrix;
mod misuse;
#[cfg(any(feature = "glam", feature = "glam-032", feature = "glam-033", feature = "nalgebra"))]
mod motion;
pub mod ops;
mod ratio;
pub mod steps;
pub mod system;
#[cfg(any(feature = "glam", feature = "glam-032", feature = "glam-033", feature = "nalgebra"))]
mod vector;

use crate::dimension::names::{Dimensionless, Memo, Money, Pixels};
use crate::dimension::{Dimension, WithoutAngle, coherent, list};
use crate::format;
use crate::number::{Components, Intrinsics, Lift, Number, Value};
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use core::ops::{Div, Mul};
use ucum_exact::display::printer;

/// A number with the dimension `D`, held in the coherent SI unit, or in the unit of its [`system!`](crate::system).
///
/// It has the layout and the arithmetic of the bare number `V`. Make one with
/// [`unit!`](crate::unit), and show it in another unit with [`in_unit!`](crate::in_unit).
///
/// ```
/// use ucum_core::prelude::*;
///
/// let work: Quantity<Energy> = unit!(5 "N") * unit!(2 "km");
/// assert_eq!(work.si_value(), 10_000.0);
/// assert_eq!(format!("{work:>12.1}"), "   10000.0 J");
/// assert_eq!("10 kJ".parse(), Ok(work));
/// ```
///
/// `Display` writes the number and its unit in a form that parses back to the same value. In SI that unit is UCUM,
/// unless it has a root or a base that UCUM lacks. A dimensionless quantity is written as a bare number, and it adds to
/// and compares with bare numbers.
#[repr(transparent)]
#[doc(alias("TemperatureInterval", "delta"))]
pub struct Quantity<D, V = f64> {
    pub(crate) value: V,
    dimension: PhantomData<D>,
}

/// These do not build for a quantity in a [`system!`](crate::system), whose number is not in SI.
impl<D: Dimension, V> Quantity<D, V> {
    /// A quantity from its number in the coherent SI unit.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(Quantity::<Mass>::from_si(2.0), unit!(2 "kg"));
    /// ```
    #[inline(always)]
    pub const fn from_si(value: V) -> Self {
        const { list::<D>().assert_si() };
        Self::holding(value)
    }

    /// Its number in the coherent SI unit.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(36 "km/h").si_value(), 10.0);
    /// ```
    #[inline(always)]
    #[doc(alias("value", "magnitude", "to_base_units"))]
    pub const fn si_value(&self) -> V
    where
        V: Copy,
    {
        const { list::<D>().assert_si() };
        self.value
    }

    /// Borrows its number in the coherent SI unit, for a value that is not `Copy`.
    #[inline]
    pub const fn as_si(&self) -> &V {
        const { list::<D>().assert_si() };
        &self.value
    }

    /// Borrows its number in the coherent SI unit mutably.
    #[inline]
    pub const fn as_si_mut(&mut self) -> &mut V {
        const { list::<D>().assert_si() };
        &mut self.value
    }

    /// Gives up its number in the coherent SI unit, for a value that is not `Copy`.
    #[inline]
    #[must_use]
    pub fn into_si(self) -> V {
        const { list::<D>().assert_si() };
        self.value
    }

    /// Applies a function that keeps the dimension to its bare value, which is in SI.
    ///
    /// That is a function whose result doubles when its argument does: one that picks, negates, rotates or rearranges numbers.
    /// Nothing checks this, so never square, normalize or add a constant here.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let both: Quantity<Length, [f64; 2]> = unit!(2 "km").map_si(|x| [x, -x]);
    /// assert_eq!(both.map_si(|[_, second]| second), unit!(-2 "km"));
    /// ```
    #[inline]
    #[must_use]
    pub fn map_si<W>(self, function: impl FnOnce(V) -> W) -> Quantity<D, W> {
        const { list::<D>().assert_si() };
        Quantity::holding(function(self.value))
    }
}

impl<D, V> Quantity<D, V> {
    /// A quantity from the number that it holds, which is in its system's unit if it has a system.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn holding(value: V) -> Self {
        Self { value, dimension: PhantomData }
    }

    /// The same number, with another dimension.
    #[inline(always)]
    #[allow(
        unsafe_code,
        reason = "a `const fn` cannot move a field out of a value that may have a destructor"
    )]
    pub(crate) const fn retyped<E>(self) -> Quantity<E, V> {
        // SAFETY: all three types are `repr(transparent)` over `V`, and the original is never dropped.
        unsafe { core::mem::transmute_copy(&core::mem::ManuallyDrop::new(self)) }
    }

    /// How many of `unit` it is, by one division.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(7.2 "MJ").value_in(unit!("kW.h")), 2.0);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("get", "numerical_value_in", "m_as"))]
    pub fn value_in<U>(self, unit: Quantity<D, U>) -> V::Output
    where
        V: Div<U>,
    {
        self.value / unit.value
    }
}

impl<D, V> Quantity<D, V> {
    /// Multiplies by a bare number of any type. `*` takes only a [`Value`], which you cannot implement for another crate's number.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use std::num::Wrapping;
    ///
    /// let length = Quantity::<Length, _>::from_si(Wrapping(6));
    /// assert_eq!(length.scale_by(Wrapping(4)).unscale_by(Wrapping(3)).into_si(), Wrapping(8));
    /// ```
    #[inline]
    #[must_use]
    pub fn scale_by<S>(self, factor: S) -> Quantity<D, V>
    where
        V: Mul<S, Output = V>,
    {
        Quantity::holding(self.value * factor)
    }

    /// Divides by a bare number of any type, as [`scale_by`](Self::scale_by) multiplies.
    #[inline]
    #[must_use]
    pub fn unscale_by<S>(self, divisor: S) -> Quantity<D, V>
    where
        V: Div<S, Output = V>,
    {
        Quantity::holding(self.value / divisor)
    }
}

impl<D, V: Components> Quantity<D, V> {
    /// Zero, which is the same in every unit.
    pub const ZERO: Self = Self::holding(V::ZEROS);
}

impl<D, V: Components> Quantity<D, V> {
    /// The nearest quantity in another float width, or in another crate's vector. Like `as`, it gives infinity past the range.
    /// With another number of components, `cargo build` fails.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(1.5 "m").cast::<f32>(), unit!(1.5f32 "m"));
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("value_cast", "as_vec3", "as_dvec3"))]
    pub fn cast<W: Components>(self) -> Quantity<D, W> {
        const { assert!(V::SHAPE.is(W::SHAPE), "`cast` cannot change the number of components") };
        Quantity::holding(W::from_components(W::ZEROS.extent(), |index| {
            Number::from_f64(self.value.component(index).widened())
        }))
    }
}

impl<D> Quantity<D, f64> {
    /// Like [`cast`](Self::cast), where it must be `const`, as for a physical constant.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// const LIGHT: Quantity<Velocity, f32> = ucum_core::constants::SPEED_OF_LIGHT.to_f32();
    /// assert_eq!(LIGHT, unit!(1f32 "[c]"));
    /// ```
    #[inline]
    #[must_use]
    pub const fn to_f32(self) -> Quantity<D, f32> {
        Quantity::holding(self.value as f32)
    }
}

impl<D, V: Number> Quantity<D, V> {
    /// The same quantity in any number type. It brings a constant into code that is generic over
    /// its number, as a function must be to be differentiated. Inside a
    /// `calculus::derivative` it also makes a constant of an outer variable.
    ///
    /// ```
    /// # use ucum_core::{Real, prelude::*};
    /// fn weight<V: Real>(mass: Quantity<Mass, V>) -> Quantity<Force, V> {
    ///     mass * unit!(10 "m/s2").lift::<V>()
    /// }
    /// assert_eq!(weight(unit!(2f32 "kg")), unit!(20f32 "N"));
    /// ```
    #[inline]
    #[must_use]
    pub fn lift<W>(self) -> Quantity<D, W>
    where
        V: Lift<W>,
    {
        Quantity::holding(self.value.lifted())
    }
}

impl<D: Dimension, V> Quantity<D, V> {
    /// Renames the dimension to one that is equal, where rustc cannot see that it is.
    ///
    /// Generic code without `#[generic]` needs this to cancel `D / T * T`. If the dimensions differ, `cargo build`
    /// fails once the function is called. Under `#[generic]` it is seldom needed, and `cargo check` finds a wrong one.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// fn step<D: Dimension>(y: Quantity<D>, k: Quantity<Quotient<D, Time>>, h: Quantity<Time>) -> Quantity<D> {
    ///     y + (k * h).simplify()
    /// }
    /// assert_eq!(step(unit!(1 "m"), unit!(2 "m/s"), unit!(3 "s")), unit!(7 "m"));
    /// ```
    #[inline]
    #[must_use]
    pub fn simplify<E: Dimension>(self) -> Quantity<E, V> {
        const { list::<D>().assert_equal(list::<E>()) };
        Quantity::holding(self.value)
    }

    /// Takes the radian for 1, as SI does.
    ///
    /// From an angular velocity that would drop a factor of 2π, so it fails `cargo build`. Use
    /// [`to_frequency`](Self::to_frequency) for turns each second, or divide by `unit!("rad")` for radians each second.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let speed: Quantity<Velocity> = (unit!(3 "rad/s") * unit!(2 "m")).without_angle();
    /// ```
    #[inline]
    #[must_use]
    pub const fn without_angle(self) -> Quantity<WithoutAngle<D>, V> {
        const { angle::assert_keeps_turns::<D, WithoutAngle<D>>() };
        self.retyped()
    }

    /// Goes to a dimension that differs only in angle, taking the radian for 1.
    ///
    /// Between a frequency and an angular velocity that would drop a factor of 2π, so it fails `cargo build`. Use
    /// [`to_angular_velocity`](Self::to_angular_velocity) for a count of cycles. Where a formula such as √(k/m) gives
    /// radians each second, multiply by `unit!("rad")`.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(5 "N.m").with_angle::<Torque>(), unit!(5 "N.m/rad"));
    /// ```
    #[inline]
    #[must_use]
    pub const fn with_angle<E: Dimension<WithoutAngle = WithoutAngle<D>>>(self) -> Quantity<E, V> {
        const { angle::assert_keeps_turns::<D, E>() };
        self.retyped()
    }
}

macro_rules! unit_constants {
    ($($base:ident $doc:literal)*) => {$(
        impl $base {
            #[doc = $doc]
            pub const UNIT: Quantity<Self> = Quantity::holding(1.0);
        }
    )*};
}
unit_constants!(Money "One XAU, a troy ounce of gold." Pixels "One pixel." Memo "One memo, an amount of memory in a brain.");

impl<D, V: Clone> Clone for Quantity<D, V> {
    #[inline]
    fn clone(&self) -> Self {
        Self::holding(self.value.clone())
    }
}

impl<D, V: Copy> Copy for Quantity<D, V> {}

impl<D, V: Default> Default for Quantity<D, V> {
    #[inline]
    fn default() -> Self {
        Self::holding(V::default())
    }
}

impl<D, V: PartialEq> PartialEq for Quantity<D, V> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<D, V: Eq> Eq for Quantity<D, V> {}

impl<D, V: Hash> Hash for Quantity<D, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

/// Forwards each comparison, so that it compiles to the bare number's.
macro_rules! forward_order {
    ($other:ty, |$name:ident| $value:expr) => {
        #[inline]
        fn partial_cmp(&self, $name: &$other) -> Option<Ordering> {
            self.value.partial_cmp($value)
        }
        forward_order!($other, |$name| $value, lt le gt ge);
    };
    ($other:ty, |$name:ident| $value:expr, $($method:ident)*) => {$(
        #[inline]
        fn $method(&self, $name: &$other) -> bool {
            self.value.$method($value)
        }
    )*};
}

impl<D, V: PartialOrd> PartialOrd for Quantity<D, V> {
    forward_order!(Self, |other| &other.value);
}

impl<D, V: Ord> Ord for Quantity<D, V> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}

impl<V: Value + PartialEq> PartialEq<V> for Quantity<Dimensionless, V> {
    #[inline]
    fn eq(&self, other: &V) -> bool {
        self.value == *other
    }
}

impl<V: Value + PartialOrd> PartialOrd<V> for Quantity<Dimensionless, V> {
    forward_order!(V, |other| other);
}

macro_rules! bare_floats {
    ($($float:ty)*) => {$(
        impl From<$float> for Quantity<Dimensionless, $float> {
            #[inline]
            fn from(value: $float) -> Self {
                Self::holding(value)
            }
        }

        impl From<Quantity<Dimensionless, $float>> for $float {
            #[inline]
            fn from(quantity: Quantity<Dimensionless, $float>) -> Self {
                quantity.value
            }
        }
    )*};
}
bare_floats!(f32 f64);

impl<D> From<Quantity<D, f32>> for Quantity<D, f64> {
    #[inline]
    fn from(quantity: Quantity<D, f32>) -> Self {
        quantity.cast()
    }
}

impl<D: Dimension, V: Value + fmt::Display> fmt::Display for Quantity<D, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(
            f,
            &crate::number::written(&self.value, f.alternate()),
            &coherent::shown_unit_of::<D>(),
        )
    }
}

impl<D: Dimension, V: Number + PartialOrd + fmt::LowerExp> fmt::LowerExp for Quantity<D, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &format::exponential(&self.value), &coherent::shown_unit_of::<D>())
    }
}

impl<D: Dimension, V: fmt::Debug> fmt::Debug for Quantity<D, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &printer(|f| self.value.fmt(f)), &coherent::shown_unit_of::<D>())
    }
}
