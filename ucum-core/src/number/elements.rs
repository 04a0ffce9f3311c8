//! Values that are made of several numbers: vectors, matrices and complex numbers.

use super::{Float, Number, Value};

/// How a value's numbers are written: `1`, `[1, 2, 3]` or `(1+2i)`.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Scalar,
    List(usize),
    Complex,
}

impl Shape {
    pub const MAX_COUNT: usize = 6;

    pub const fn is(self, other: Self) -> bool {
        self.count() == other.count()
            && matches!(self, Self::Complex) == matches!(other, Self::Complex)
    }

    #[inline]
    pub const fn count(self) -> usize {
        match self {
            Self::Scalar => 1,
            Self::List(count) => count,
            Self::Complex => 2,
        }
    }
}

/// Numbers in rows and columns, however many. A float is one, and a complex number a column of two.
/// It is not for users to implement.
pub trait Elements: Value + Sized {
    /// The type of each number.
    type Scalar: Number + 'static;
    /// How it is written, if not as a list.
    #[doc(hidden)]
    const WRITTEN: Option<Shape> = None;

    /// How many rows and columns it has.
    #[doc(hidden)]
    fn extent(&self) -> [usize; 2];

    /// The index runs down each column in turn.
    #[doc(hidden)]
    fn component(&self, index: usize) -> Self::Scalar;

    #[inline]
    #[doc(hidden)]
    fn components(&self) -> impl Iterator<Item = Self::Scalar> {
        (0..self.extent()[0] * self.extent()[1]).map(|index| self.component(index))
    }
}

/// [`Elements`] that are no view of another value's.
pub trait OwnedElements: Elements + Clone {
    /// Its shape, if it has few enough numbers to be read from text.
    #[doc(hidden)]
    const FEW: Option<Shape>;
    /// Its extent, where the type fixes it.
    #[doc(hidden)]
    const FIXED: [Option<usize>; 2];

    /// The extent must agree with [`FIXED`](Self::FIXED).
    #[doc(hidden)]
    fn from_components(extent: [usize; 2], each: impl Fn(usize) -> Self::Scalar) -> Self;

    #[doc(hidden)]
    fn set_component(&mut self, index: usize, value: Self::Scalar);

    #[inline]
    #[doc(hidden)]
    fn map_components(&self, map: impl Fn(Self::Scalar) -> Self::Scalar) -> Self {
        Self::from_components(self.extent(), |index| map(self.component(index)))
    }
}

/// A value that is a fixed number of floats: a float, a small vector or a complex number.
/// Quantities of these convert exactly, parse and serialize. It is sealed.
pub trait Components: OwnedElements<Scalar: Float> + Copy {
    #[doc(hidden)]
    const SHAPE: Shape = Self::FEW.unwrap();
    #[doc(hidden)]
    const ZEROS: Self;
}

impl<F: Float> Elements for F {
    type Scalar = F;
    const WRITTEN: Option<Shape> = Some(Shape::Scalar);

    #[inline]
    fn extent(&self) -> [usize; 2] {
        [1, 1]
    }

    #[inline]
    fn component(&self, _index: usize) -> F {
        *self
    }
}

impl<F: Float> OwnedElements for F {
    const FEW: Option<Shape> = Some(Shape::Scalar);
    const FIXED: [Option<usize>; 2] = [Some(1); 2];

    #[inline]
    fn from_components(_extent: [usize; 2], each: impl Fn(usize) -> F) -> F {
        each(0)
    }

    #[inline]
    fn set_component(&mut self, _index: usize, value: F) {
        *self = value;
    }
}

impl<F: Float> Components for F {
    const ZEROS: Self = F::POSITIVE_ZERO;
}

/// A number or a vector that a point can be interpolated in.
pub trait Lerp: Copy {
    /// The type of the fraction of the way.
    type Fraction;
    #[doc(hidden)]
    fn __between(self, other: Self, t: Self::Fraction) -> Self;
}

impl<V: Number> Lerp for V {
    type Fraction = V;

    #[inline]
    fn __between(self, other: Self, t: V) -> V {
        self.__lerp(other, t)
    }
}
