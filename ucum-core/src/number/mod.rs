//! What a quantity can hold: the traits of bare numbers.

mod elements;
pub mod primitive;
mod real;
mod real_float;
pub mod rescale;
pub mod variable;
#[cfg(any(feature = "glam", feature = "glam-032", feature = "glam-033", feature = "nalgebra"))]
#[allow(unused, reason = "a vector crate uses the rest, and the feature may be on without one")]
pub mod vector;

pub use elements::{Components, Elements, Lerp, OwnedElements, Shape};
#[cfg(any(
    feature = "glam",
    feature = "glam-032",
    feature = "glam-033",
    feature = "nalgebra"
))]
pub use real::magnitude;
pub use real::{Real, whole_power};
pub use real_float::RealFloat;
pub use rescale::Rescale;

use core::cmp::Ordering;
use core::fmt::{self, Debug, Display, LowerExp};
use core::marker::PhantomData;
use core::num::FpCategory;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};
use ucum_exact::number::Width;

/// Marks a bare number or vector: something with no unit, which can scale a quantity.
///
/// Implement it to use a number type of your own. Quantities of it then have whichever of `+`, `-`,
/// `*` and `/` it has. [`Number`], [`Real`] and [`Precision`] add more.
///
/// ```
/// # use ucum_core::prelude::*;
/// use ucum_core::Value;
///
/// /// A number that is known only to lie between two ends.
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// struct Interval(f64, f64);
///
/// impl Value for Interval {}
///
/// impl std::ops::Add for Interval {
///     type Output = Self;
///     fn add(self, other: Self) -> Self { Self(self.0 + other.0, self.1 + other.1) }
/// }
///
/// let gap = Quantity::<Length, _>::from_si(Interval(1.0, 2.0));
/// assert_eq!((gap + gap).si_value(), Interval(2.0, 4.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a bare number",
    note = "mark your own number type with `impl ucum_core::Value`"
)]
pub trait Value {
    /// Lets vectors print on one line.
    #[doc(hidden)]
    fn __write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result
    where
        Self: Display,
    {
        Display::fmt(self, f)
    }

    /// What `{:#}` writes.
    #[doc(hidden)]
    fn __write_short(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result
    where
        Self: Display,
    {
        self.__write(f)
    }
}

/// A value as a quantity shows it. The flag `#` is handed over apart, since the formatter that it gets has lost it.
pub fn written(value: &(impl Value + Display), is_short: bool) -> impl Display {
    ucum_exact::display::printer(
        move |f| if is_short { value.__write_short(f) } else { value.__write(f) },
    )
}

/// Writes a float with an exponent wherever `{:?}` has one, unless a number of places is asked for.
pub fn write_float(
    number: &(impl Display + Debug),
    size: f64,
    f: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    let is_plain = f.precision().is_some() || size == 0.0 || (1e-4..1e16).contains(&size.abs());
    if is_plain { Display::fmt(number, f) } else { Debug::fmt(number, f) }
}

impl<T: Value> Value for &T {}

/// A scalar with the four operations. It gives quantities `recip` and `powi`, and if it is ordered `abs`, `min`, `max` and `clamp`.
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
/// // `Logged` wraps an `f64`, and has `Value` and the operators.
/// impl ucum_core::Number for Logged {
///     fn from_f64(value: f64) -> Self { Self(value) }
/// }
///
/// assert_eq!(unit!(2 "m").lift::<Logged>().powi::<3>().si_value(), Logged(8.0));
/// ```
pub trait Number:
    Value
    + Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// The number nearest to a constant.
    fn from_f64(value: f64) -> Self;

    /// A literal from its bits in both widths, so that an `f32` is rounded once.
    #[doc(hidden)]
    #[inline(always)]
    fn __literal<const WIDE: u64, const NARROW: u32>() -> Self {
        Self::from_f64(f64::from_bits(WIDE))
    }

    /// Whether it has all its digits: it is not zero, subnormal or infinite.
    #[doc(hidden)]
    fn __is_normal(self) -> bool {
        true
    }

    /// Its size. This and the next two are here so that floats can use their own instructions.
    #[doc(hidden)]
    fn __abs(self) -> Self
    where
        Self: PartialOrd,
    {
        if self < Self::from_f64(0.0) { -self } else { self }
    }

    #[doc(hidden)]
    fn __min(self, other: Self) -> Self
    where
        Self: PartialOrd,
    {
        if other < self || self.partial_cmp(&self).is_none() { other } else { self }
    }

    #[doc(hidden)]
    fn __max(self, other: Self) -> Self
    where
        Self: PartialOrd,
    {
        if other > self || self.partial_cmp(&self).is_none() { other } else { self }
    }

    #[doc(hidden)]
    fn __clamp(self, min: Self, max: Self) -> Self
    where
        Self: PartialOrd,
    {
        let raised = if self < min { min } else { self };
        if raised > max { max } else { raised }
    }

    /// A fraction `t` of the way to `other`, which is exact at both ends.
    #[doc(hidden)]
    fn __lerp(self, other: Self, t: Self) -> Self {
        self * (Self::from_f64(1.0) - t) + other * t
    }

    /// The nearest whole number, if it is no further away than the rounding of a float of this `size`.
    #[doc(hidden)]
    fn __whole_within(self, _size: Self) -> Self {
        self
    }
}

/// A number that [`lift`](crate::Quantity::lift) can make a constant of the type `W`. An `f64` lifts to every [`Number`], and any
/// number that `calculus` differentiates lifts to its own dual numbers.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be lifted to a `{W}`",
    note = "`cast` changes a float's width"
)]
pub trait Lift<W> {
    #[doc(hidden)]
    fn lifted(self) -> W;
}

#[diagnostic::do_not_recommend]
impl<W: Number> Lift<W> for f64 {
    #[inline]
    fn lifted(self) -> W {
        W::from_f64(self)
    }
}

/// Names the float that scales a value, which lets `unit!(value "km")` take it.
///
/// ```
/// # use ucum_core::prelude::*;
/// struct Samples([f32; 2]);
///
/// impl ucum_core::Precision for Samples {
///     type Float = f32;
/// }
///
/// impl std::ops::Mul<f32> for Samples {
///     type Output = Self;
///     fn mul(self, factor: f32) -> Self { Self(self.0.map(|sample| sample * factor)) }
/// }
///
/// let distances = unit!((Samples([1.0, 2.5])) "km");
/// assert_eq!(distances.into_si().0, [1000.0, 2500.0]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`unit!` cannot scale a `{Self}`",
    label = "expected `f64` or `f32`",
    note = "an integer stays in its own unit with `Scaled::<scale!(\"…\"), _>::new`, or is cast with `as f64`"
)]
pub trait Precision {
    /// `f32` or `f64`.
    type Float: Float;
}

#[diagnostic::do_not_recommend]
impl<T: Precision> Precision for &T {
    type Float = T::Float;
}

/// `f32` or `f64`. It is sealed.
///
/// ```
/// # use ucum_core::prelude::*;
/// fn larger<V: ucum_core::Float>(a: Quantity<Length, V>, b: Quantity<Length, V>) -> Quantity<Length, V> {
///     a.abs().max(b.abs())
/// }
/// assert_eq!(larger(unit!(-3f32 "m"), unit!(2f32 "m")), unit!(3f32 "m"));
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` is not `f32` or `f64`")]
pub trait Float:
    Number
    + Precision<Float = Self>
    + Intrinsics
    + PartialOrd
    + Rem<Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
    + DivAssign
    + RemAssign
    + Default
    + Debug
    + Display
    + LowerExp
    + Send
    + Sync
    + 'static
{
}

/// A constant in either width, from its bits.
pub struct Bits<const WIDE: u64, const NARROW: u32>;

pub trait Constant<F> {
    const VALUE: F;
}

impl<const WIDE: u64, const NARROW: u32> Constant<f64> for Bits<WIDE, NARROW> {
    const VALUE: f64 = f64::from_bits(WIDE);
}

impl<const WIDE: u64, const NARROW: u32> Constant<f32> for Bits<WIDE, NARROW> {
    const VALUE: f32 = {
        assert!(
            !f32::from_bits(NARROW).is_nan(),
            "this literal, or this unit's factor, is out of range for `f32`; use `f64`, or work in a unit system of your own with `system!`"
        );
        f32::from_bits(NARROW)
    };
}

/// The constant in the width that scales `value`. Trait methods cannot run in `const`; this can.
#[inline(always)]
pub const fn constant<V: Precision, const WIDE: u64, const NARROW: u32>(_value: &V) -> V::Float {
    <<V::Float as Intrinsics>::Bits<WIDE, NARROW> as Constant<V::Float>>::VALUE
}

/// Makes a float whose width is still open an `f64`, as `unit!` does with a literal. Otherwise
/// rustc would decide too late for methods to be called on the result.
#[doc(hidden)]
pub struct WidthOf<V>(PhantomData<V>);

impl<V> WidthOf<V> {
    pub fn new(_value: &V) -> Self {
        Self(PhantomData)
    }
}

impl WidthOf<f64> {
    /// An inherent method is tried before a trait's.
    pub fn settle(&self) {}
}

#[doc(hidden)]
pub trait AnyWidth {
    fn settle(&self) {}
}

impl<V> AnyWidth for WidthOf<V> {}

/// Seals [`Float`]. The names differ from the floats' own, so as not to shadow users' traits.
pub trait Intrinsics: Sized {
    type Bits<const WIDE: u64, const NARROW: u32>: Constant<Self>;
    const WIDTH: Width;
    const POSITIVE_ZERO: Self;
    fn widened(self) -> f64;
    /// Infinity and its negative, NaN, the least and the greatest finite number, and the least normal one.
    const SPECIAL_FLOATS: [Self; 6];
    fn float_class(self) -> FpCategory;
    fn halfway_to(self, other: Self) -> Self;
    fn with_sign_of(self, other: Self) -> Self;
    fn total_order(&self, other: &Self) -> Ordering;
}

macro_rules! floats {
    ($($float:ident $width:ident)*) => {$(
        impl Value for $float {
            fn __write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { write_float(self, f64::from(*self), f) }
        }

        impl Float for $float {}

        #[diagnostic::do_not_recommend]
        impl Precision for $float {
            type Float = Self;
        }

        impl Number for $float {
            #[inline]
            fn from_f64(value: f64) -> Self { value as Self }
            #[inline(always)]
            fn __literal<const WIDE: u64, const NARROW: u32>() -> Self { <Bits<WIDE, NARROW> as Constant<Self>>::VALUE }
            // Comparisons need no call in a debug build, where every norm asks this.
            #[inline(always)]
            #[allow(clippy::manual_range_contains, reason = "a range would be a call")]
            fn __is_normal(self) -> bool {
                let size = if self < 0.0 { -self } else { self };
                Self::MIN_POSITIVE <= size && size <= Self::MAX
            }
            #[inline]
            fn __abs(self) -> Self { self.abs() }
            #[inline]
            fn __min(self, other: Self) -> Self { self.min(other) }
            #[inline]
            fn __max(self, other: Self) -> Self { self.max(other) }
            #[inline]
            fn __lerp(self, other: Self, t: Self) -> Self {
                match other - self {
                    gap if gap.is_infinite() && self.is_finite() && other.is_finite() => self * (1.0 - t) + other * t,
                    // From the nearer end, so that equal ends give that number too.
                    gap if t < 0.5 => self + gap * t,
                    gap => other - gap * (1.0 - t),
                }
            }
            #[inline]
            fn __whole_within(self, size: Self) -> Self {
                // Adding this number drops a float's fraction, which rounds it. `round` would need `std`.
                let large = 1.5 / Self::EPSILON;
                let whole = self + large - large;
                if (whole - self) + 2.0 * size == 2.0 * size { whole } else { self }
            }
        }

        impl Intrinsics for $float {
            type Bits<const WIDE: u64, const NARROW: u32> = Bits<WIDE, NARROW>;
            const WIDTH: Width = Width::$width;
            const POSITIVE_ZERO: Self = 0.0;
            #[inline]
            fn widened(self) -> f64 { self.into() }
            const SPECIAL_FLOATS: [Self; 6] =
                [Self::INFINITY, Self::NEG_INFINITY, Self::NAN, Self::MIN, Self::MAX, Self::MIN_POSITIVE];
            #[inline]
            fn float_class(self) -> FpCategory { self.classify() }
            #[inline]
            fn halfway_to(self, other: Self) -> Self { self.midpoint(other) }
            #[inline]
            fn with_sign_of(self, other: Self) -> Self { self.copysign(other) }
            #[inline]
            fn total_order(&self, other: &Self) -> Ordering { self.total_cmp(other) }
        }
    )*};
}
floats!(f32 F32 f64 F64);
