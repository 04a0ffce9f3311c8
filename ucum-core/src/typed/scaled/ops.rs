//! Arithmetic in a declared unit. An operator panics on overflow in every build, as `Duration`'s do.

use super::Scaled;
use super::factor::{Invert, Times};
use super::scale::{LinearScale, Minus, Plus, ScaleOf};
use crate::dimension::{Dimension, Product, Quotient, assert_distinct};
use crate::number::Float;
use crate::number::primitive::{Integer, Primitive, Wide};
use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

/// What a number on the scale `S` can be multiplied and divided by.
#[diagnostic::on_unimplemented(
    message = "cannot multiply or divide a number in `{S}` by `{Self}`",
    label = "this needs linear scales, and `{V}` on both sides",
    note = "convert a temperature reading to a scale in `K` first; the powers in a result's factor run to ±127"
)]
pub trait Operand<S, V> {
    type Product;
    type Quotient;
    fn number(self) -> V;
}

#[diagnostic::do_not_recommend]
impl<S: LinearScale, V: Primitive> Operand<S, V> for V {
    type Product = S;
    type Quotient = S;

    #[inline(always)]
    fn number(self) -> V {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<A: Dimension, F, B: Dimension, G: Invert, V> Operand<ScaleOf<A, F>, V>
    for Scaled<ScaleOf<B, G>, V>
where
    F: Times<G> + Times<G::Output>,
{
    type Product = ScaleOf<Product<A, B>, <F as Times<G>>::Output>;
    type Quotient = ScaleOf<Quotient<A, B>, <F as Times<G::Output>>::Output>;

    #[inline(always)]
    fn number(self) -> V {
        assert_distinct::<A, B>();
        self.value
    }
}

impl<S, V: Primitive> Scaled<S, V> {
    /// The sum, or `None` if it overflows.
    #[inline]
    #[must_use]
    pub fn checked_add<T>(self, other: Scaled<T, V>) -> Option<Scaled<<S as Plus<T>>::Output, V>>
    where
        S: Plus<T>,
    {
        self.value.plus(other.value).map(Scaled::new)
    }

    /// The difference, or `None` if it overflows.
    #[inline]
    #[must_use]
    pub fn checked_sub<T>(self, other: Scaled<T, V>) -> Option<Scaled<<S as Minus<T>>::Output, V>>
    where
        S: Minus<T>,
    {
        self.value.minus(other.value).map(Scaled::new)
    }

    /// The product with a number or another `Scaled`, or `None` if it overflows.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(200u16 "mV").checked_mul(unit!(300u16 "mA")), Some(unit!(60_000u16 "uW")));
    /// assert_eq!(unit!(200u16 "mV").checked_mul(400u16), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_mul<R: Operand<S, V>>(self, other: R) -> Option<Scaled<R::Product, V>> {
        self.value.times(other.number()).map(Scaled::new)
    }
}

impl<S: LinearScale, V: Primitive> Scaled<S, V> {
    /// The remainder, or `None` for a divisor of zero.
    #[inline]
    #[must_use]
    pub fn checked_rem(self, divisor: Self) -> Option<Self> {
        self.value.modulo(divisor.value).map(Self::new)
    }

    /// The negation, or `None` if it does not fit.
    #[inline]
    #[must_use]
    pub fn checked_neg(self) -> Option<Self> {
        self.value.negated().map(Self::new)
    }

    /// The magnitude.
    ///
    /// # Panics
    ///
    /// For the least value of a signed integer.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn abs(self) -> Self {
        if self.value < V::ZERO_NUMBER { -self } else { self }
    }
}

/// The end of the range that a result has passed.
#[inline]
fn limit<S, V: Integer>(below: bool) -> Scaled<S, V> {
    if below { Scaled::MIN } else { Scaled::MAX }
}

impl<S, V: Integer> Scaled<S, V> {
    /// The size of the difference, in the unsigned integer of the same width. It cannot overflow.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(-100i8 "mV").abs_diff(unit!(100i8 "mV")), unit!(200u8 "mV"));
    /// ```
    #[inline]
    #[must_use]
    pub fn abs_diff(self, other: Self) -> Scaled<S, V::WithoutSign>
    where
        S: LinearScale,
    {
        let size =
            Ord::max(self.value, other.value).wrapped_difference(Ord::min(self.value, other.value));
        Scaled::new(Wide::of(size).narrowed())
    }

    /// The sum, stopping at the ends of the range.
    #[inline]
    #[must_use]
    pub fn saturating_add<T>(self, other: Scaled<T, V>) -> Scaled<<S as Plus<T>>::Output, V>
    where
        S: Plus<T>,
    {
        self.checked_add(other).unwrap_or(limit(other.value < V::ZERO_NUMBER))
    }

    /// The difference, stopping at the ends of the range.
    #[inline]
    #[must_use]
    pub fn saturating_sub<T>(self, other: Scaled<T, V>) -> Scaled<<S as Minus<T>>::Output, V>
    where
        S: Minus<T>,
    {
        self.checked_sub(other).unwrap_or(limit(other.value > V::ZERO_NUMBER))
    }

    /// The sum, wrapping round the ends of the range, as a tick counter does.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(65_535u16 "ms").wrapping_add(unit!(2u16 "ms")), unit!(1u16 "ms"));
    /// ```
    #[inline]
    #[must_use]
    pub fn wrapping_add<T>(self, other: Scaled<T, V>) -> Scaled<<S as Plus<T>>::Output, V>
    where
        S: Plus<T>,
    {
        Scaled::new(self.value.wrapped_sum(other.value))
    }

    /// The difference, wrapping round the ends of the range, as between two ticks of a counter.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let (before, after) = (unit!(65_530u16 "ms"), unit!(4u16 "ms"));
    /// assert_eq!(after.wrapping_sub(before), unit!(10u16 "ms"));
    /// ```
    #[inline]
    #[must_use]
    pub fn wrapping_sub<T>(self, other: Scaled<T, V>) -> Scaled<<S as Minus<T>>::Output, V>
    where
        S: Minus<T>,
    {
        Scaled::new(self.value.wrapped_difference(other.value))
    }

    /// The product with a number or another `Scaled`, stopping at the ends of the range.
    #[inline]
    #[must_use]
    pub fn saturating_mul<R: Operand<S, V>>(self, other: R) -> Scaled<R::Product, V> {
        let other = other.number();
        self.value
            .times(other)
            .map_or(limit((self.value < V::ZERO_NUMBER) != (other < V::ZERO_NUMBER)), Scaled::new)
    }

    /// The quotient by a number or another `Scaled`, truncated towards zero. It is `None` for a
    /// divisor of zero, or if it overflows.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(25u16 "mV").checked_div_trunc(unit!(10u16 "mOhm")), Some(unit!(2u16 "A")));
    /// ```
    #[inline]
    #[must_use]
    pub fn checked_div_trunc<R: Operand<S, V>>(self, divisor: R) -> Option<Scaled<R::Quotient, V>> {
        self.value.over(divisor.number()).map(Scaled::new)
    }

    /// The quotient by a number or another `Scaled`, truncated towards zero.
    ///
    /// ```
    /// # use ucum_core::unit;
    /// assert_eq!(unit!(7i64 "uV").div_trunc(unit!(2i64 "uA")), unit!(3i64 "Ohm"));
    /// ```
    ///
    /// # Panics
    ///
    /// For a divisor of zero, or on overflow.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn div_trunc<R: Operand<S, V>>(self, divisor: R) -> Scaled<R::Quotient, V> {
        self.checked_div_trunc(divisor).expect("division by zero, or overflow, in a `Scaled`")
    }
}

/// An operator and its assignment, which panic at the caller's line where their `checked_` form fails.
macro_rules! panicking {
    ($($op:ident $method:ident $assign:ident $assign_method:ident $checked:ident $message:literal
       [$($generics:tt)*] [$($keeping:tt)*] $right:ty => $scale:ty;)*) => {$(
        impl<$($generics)*, V: Primitive> $op<$right> for Scaled<S, V> {
            type Output = Scaled<$scale, V>;

            #[inline]
            #[track_caller]
            fn $method(self, other: $right) -> Self::Output {
                self.$checked(other).expect($message)
            }
        }

        impl<$($keeping)*, V: Primitive> $assign<$right> for Scaled<S, V> {
            #[inline]
            #[track_caller]
            fn $assign_method(&mut self, other: $right) {
                *self = self.$checked(other).expect($message);
            }
        }
    )*};
}

panicking! {
    Add add AddAssign add_assign checked_add "overflow when adding to a `Scaled`"
        [S: Plus<T>, T] [S: Plus<T, Output = S>, T] Scaled<T, V> => S::Output;
    Sub sub SubAssign sub_assign checked_sub "overflow when subtracting from a `Scaled`"
        [S: Minus<T>, T] [S: Minus<T, Output = S>, T] Scaled<T, V> => S::Output;
    Mul mul MulAssign mul_assign checked_mul "overflow when multiplying a `Scaled`"
        [S, R: Operand<S, V>] [S, R: Operand<S, V, Product = S>] R => R::Product;
    Rem rem RemAssign rem_assign checked_rem "remainder of a `Scaled` by zero"
        [S: LinearScale] [S: LinearScale] Scaled<S, V> => S;
}

/// With one impl, rustc would infer the right-hand scale and never say to convert first.
macro_rules! by_reference {
    ($($op:ident $method:ident $assign:ident $assign_method:ident $rule:ident;)*) => {$(
        impl<S: $rule<T>, T, V: Primitive> $op<&Scaled<T, V>> for Scaled<S, V> {
            type Output = Scaled<S::Output, V>;

            #[inline]
            #[track_caller]
            fn $method(self, other: &Scaled<T, V>) -> Self::Output {
                self.$method(*other)
            }
        }

        impl<S: $rule<T, Output = S>, T, V: Primitive> $assign<&Scaled<T, V>> for Scaled<S, V> {
            #[inline]
            #[track_caller]
            fn $assign_method(&mut self, other: &Scaled<T, V>) {
                self.$assign_method(*other);
            }
        }
    )*};
}

by_reference! {
    Add add AddAssign add_assign Plus;
    Sub sub SubAssign sub_assign Minus;
}

#[diagnostic::on_unimplemented(
    message = "dividing a `{V}` can truncate, so it is spelled `div_trunc`",
    label = "use `div_trunc` or `checked_div_trunc`"
)]
pub trait Divides<V> {}

#[diagnostic::do_not_recommend]
impl<F: Float> Divides<F> for F {}

#[diagnostic::do_not_recommend]
impl<S, F: Float> Divides<F> for Scaled<S, F> {}

impl<S, V: Div<Output = V>, R: Operand<S, V> + Divides<V>> Div<R> for Scaled<S, V> {
    type Output = Scaled<R::Quotient, V>;

    #[inline]
    fn div(self, divisor: R) -> Self::Output {
        Scaled::new(self.value / divisor.number())
    }
}

impl<S: LinearScale, V: Primitive> Neg for Scaled<S, V> {
    type Output = Self;

    #[inline]
    #[track_caller]
    fn neg(self) -> Self {
        self.checked_neg().expect("overflow when negating a `Scaled`")
    }
}

macro_rules! number_on_the_left {
    ($($ty:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<S: LinearScale> Mul<Scaled<S, $ty>> for $ty {
            type Output = Scaled<S, $ty>;

            #[inline]
            #[track_caller]
            fn mul(self, scaled: Scaled<S, $ty>) -> Self::Output {
                scaled * self
            }
        }
    )*};
}
number_on_the_left!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64);

impl<S: LinearScale, V: Primitive> Sum for Scaled<S, V> {
    fn sum<I: Iterator<Item = Self>>(items: I) -> Self {
        items.fold(Self::ZERO, Add::add)
    }
}

impl<'a, S: LinearScale, V: Primitive> Sum<&'a Self> for Scaled<S, V> {
    fn sum<I: Iterator<Item = &'a Self>>(items: I) -> Self {
        items.copied().sum()
    }
}
