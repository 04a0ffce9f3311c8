//! What a quantity can hold: the traits of bare numbers.

pub mod primitive;
mod real;

pub use real::{Real, whole_power};

use core::cmp::Ordering;
use core::fmt::{self, Debug, Display, LowerExp};
use core::marker::PhantomData;
use core::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};
use ucum_syntax::number::Width;

/// Marks a bare number or vector: something with no unit, which can scale a quantity.
///
/// Implement it to use a number type of your own. Quantities of it then have whichever of `+`, `-`,
/// `*` and `/` it has. [`Number`], [`Real`] and [`Precision`] add more.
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
}

impl<T: Value> Value for &T {}

/// A scalar with the four operations. It gives quantities `recip` and `powi`.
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
}

/// Names the float that scales a value, which lets `unit!(value "km")` take it.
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
        assert!(!f32::from_bits(NARROW).is_nan(), "this unit's factor is out of range for `f32`");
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
    fn lesser(self, other: Self) -> Self;
    fn greater(self, other: Self) -> Self;
    fn with_sign_of(self, other: Self) -> Self;
    fn total_order(&self, other: &Self) -> Ordering;
}

macro_rules! floats {
    ($($float:ident $width:ident)*) => {$(
        impl Value for $float {}
        impl Float for $float {}

        #[diagnostic::do_not_recommend]
        impl Precision for $float {
            type Float = Self;
        }

        impl Number for $float {
            #[inline]
            fn from_f64(value: f64) -> Self { value as Self }
        }

        impl Intrinsics for $float {
            type Bits<const WIDE: u64, const NARROW: u32> = Bits<WIDE, NARROW>;
            const WIDTH: Width = Width::$width;
            const POSITIVE_ZERO: Self = 0.0;
            #[inline]
            fn widened(self) -> f64 { self.into() }
            #[inline]
            fn lesser(self, other: Self) -> Self { self.min(other) }
            #[inline]
            fn greater(self, other: Self) -> Self { self.max(other) }
            #[inline]
            fn with_sign_of(self, other: Self) -> Self { self.copysign(other) }
            #[inline]
            fn total_order(&self, other: &Self) -> Ordering { self.total_cmp(other) }
        }
    )*};
}
floats!(f32 F32 f64 F64);

/// How a value's numbers are written: `1`, `[1, 2, 3]` or `(1+2i)`.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Scalar,
    List(usize),
    Complex,
}

impl Shape {
    pub const MAX_COUNT: usize = 6;

    #[inline]
    pub const fn count(self) -> usize {
        match self {
            Self::Scalar => 1,
            Self::List(count) => count,
            Self::Complex => 2,
        }
    }
}

/// A value that is a fixed number of floats: a float, a small vector or a complex number.
/// Quantities of these convert exactly, parse and serialize. It is sealed.
pub trait Components: Value + Copy {
    /// `f32` or `f64`.
    type Scalar: Float;
    // Its type cannot be named outside this crate, which seals the trait.
    #[doc(hidden)]
    const SHAPE: Shape;
    #[doc(hidden)]
    const ZEROS: Self;

    #[doc(hidden)]
    fn component(&self, index: usize) -> Self::Scalar;
    #[doc(hidden)]
    fn set_component(&mut self, index: usize, value: Self::Scalar);

    #[doc(hidden)]
    fn components(self) -> impl Iterator<Item = Self::Scalar> {
        (0..Self::SHAPE.count()).map(move |index| self.component(index))
    }

    #[doc(hidden)]
    fn map_components(mut self, mut map: impl FnMut(Self::Scalar) -> Self::Scalar) -> Self {
        (0..Self::SHAPE.count())
            .for_each(|index| self.set_component(index, map(self.component(index))));
        self
    }
}

impl<F: Float> Components for F {
    type Scalar = F;
    const SHAPE: Shape = Shape::Scalar;
    const ZEROS: Self = F::POSITIVE_ZERO;

    fn component(&self, _index: usize) -> F {
        *self
    }

    fn set_component(&mut self, _index: usize, value: F) {
        *self = value;
    }
}
