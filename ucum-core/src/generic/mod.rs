//! What `#[generic]` expands to. It has the attribute's name, so that importing the one imports the other.
//!
//! A macro cannot see types, so method lookup chooses for it. [`Types`] has two types and a tier. Lookup starts in tier 0, and
//! `Deref` leads it on to the next until a method's bounds hold. The last tier has every method, and changes nothing there,
//! so whatever is not a quantity keeps its meaning.

#![allow(missing_docs, reason = "only the macro names these")]

mod conversions;
mod literals;
mod numbers;
mod parameter;

pub use crate::__generic_parameter as parameter;
pub use parameter::{Parameter, unchanged};

use crate::dimension::Dimension;
use crate::dimension::names::{Angle, Dimensionless};
use crate::number::Value;
use crate::typed::{point::Point, quantity::Quantity};
use core::marker::PhantomData;
use core::ops::Deref;

/// A type that inference has yet to find.
pub struct Type<T: ?Sized>(PhantomData<*const T>);

impl<T: ?Sized> Clone for Type<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Copy for Type<T> {}

pub const RATIO: Type<Quantity<Dimensionless>> = Type::NEW;
pub const ANGLE: Type<Quantity<Angle>> = Type::NEW;

impl<T: ?Sized> Type<T> {
    pub const NEW: Self = Self(PhantomData);

    #[inline(always)]
    pub fn and<R: ?Sized>(self, _value: &R) -> Types<T, R> {
        Types(PhantomData)
    }

    /// It stands after `if false`. Since it never returns, whatever its argument moves is not moved.
    pub fn is_that_of(self, _value: &T) -> ! {
        unreachable!()
    }

    /// It stands after `if false`.
    pub fn any(self) -> T
    where
        T: Sized,
    {
        unreachable!()
    }
}

#[inline(always)]
pub fn expect<T>(_expected: Type<T>, value: T) -> T {
    value
}

pub struct Types<L: ?Sized, R: ?Sized, const TIER: u8 = 0>(PhantomData<(*const L, *const R)>);

impl<L: ?Sized, R: ?Sized> Types<L, R> {
    #[inline(always)]
    pub fn of(_left: &L, _right: &R) -> Self {
        Self(PhantomData)
    }
}

macro_rules! tiers {
    ($($tier:literal $next:literal)*) => {$(
        impl<L: ?Sized, R: ?Sized> Deref for Types<L, R, $tier> {
            type Target = Types<L, R, $next>;

            #[inline(always)]
            fn deref(&self) -> &Self::Target {
                &Types(PhantomData)
            }
        }
    )*};
}
tiers!(0 1 1 2 2 3);

/// Something with a dimension and a number type. A bare number is dimensionless.
pub trait Operand {
    type Dimension: Dimension;
    type Number;
    /// Whether it is a quantity or a bare number, which decides what a literal on its left becomes.
    type Side: literals::Side;
}

impl<S: Value> Operand for S {
    type Dimension = Dimensionless;
    type Number = S;
    type Side = literals::BesideNumber;
}

macro_rules! operands {
    ($([$($origin:ident)?] $ty:ty;)*) => {$(
        impl<D: Dimension, V $(, $origin)?> Operand for $ty {
            type Dimension = D;
            type Number = V;
            type Side = literals::BesideQuantity;
        }
    )*};
}

operands! {
    [] Quantity<D, V>;
    [] &Quantity<D, V>;
    [O] Point<D, V, O>;
    [O] &Point<D, V, O>;
}
