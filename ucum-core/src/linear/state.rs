//! States and their fields. The derive only lists the fields, and everything else follows from that list.

use super::matrix::Column;
use super::size::{Counted, MAX_SIZE, Size};
use super::space::{One, Space};
use crate::linear::Scalar;
use crate::{Dimension, Dimensionless, Quantity, Quotient, Reciprocal};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use nalgebra::{Const, DimName, SVector};

/// A struct of quantities that hold the number `V`. It comes from [`#[derive(State)]`](derive@super::State).
///
/// This bound is all that generic code needs.
///
/// ```
/// use ucum_core::linear::{Column, Matrix, State};
/// use ucum_core::prelude::*;
///
/// fn euler<X: State>(x: X, a: Matrix<X, X, Frequency>, dt: Quantity<Time>) -> X {
///     let x = Column::from(x);
///     (x + a * x * dt).state()
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a state of `{V}`",
    note = "a state is a struct of quantities with `#[derive(State)]`; for `f32`, write `Matrix<R, C, D, f32>`"
)]
pub trait State<V = f64>: Fields<List: FieldList<Number = V>> {}

#[diagnostic::do_not_recommend]
impl<V, S: Fields<List: FieldList<Number = V>>> State<V> for S {}

/// A state that is generic over its number, so that a function of it can be differentiated.
///
/// [`#[derive(State)]`](derive@super::State) implements it for a struct such as `Track<V = f64>`.
///
/// ```
/// # use ucum_core::{linear::*, prelude::*};
/// #[derive(Clone, Copy, State)]
/// struct Track<V = f64> { position: Quantity<Length, V> }
///
/// let narrow: <Track as Differentiable>::With<f32> = Track { position: unit!(1f32 "m") };
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not generic over its number",
    note = "declare it as in `struct Track<V = f64> {{ position: Quantity<Length, V> }}`"
)]
pub trait Differentiable<V: Scalar = f64>: State<V> {
    /// The same state, with the number `W`.
    type With<W: Scalar>: Differentiable<W, With<V> = Self>;
}

/// What the derive implements.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a state, nor a quantity that a state can hold",
    note = "a state is a struct with `#[derive(State)]`, whose fields are scalar quantities, vector quantities or other states"
)]
pub trait Fields: Copy + 'static {
    type List: FieldList;
    const FIELD_NAMES: &'static [&'static str];
    fn into_field_list(self) -> Self::List;
    fn from_field_list(list: Self::List) -> Self;
}

/// Names one field of the state `S`, whose type is `T`. The derive declares one for each field.
///
/// ```
/// # use ucum_core::{linear::{Column, State}, prelude::*};
/// #[derive(Clone, Copy, State)]
/// struct Body { position: Quantity<Length, nalgebra::Vector2<f64>> }
///
/// #[derive(Clone, Copy, State)]
/// struct Pair { near: Body, far: Body }
///
/// let x = Column::<Pair>::zeros().with_entry(Pair::far.then(Body::position).y(), unit!(3 "m"));
/// assert_eq!(x.state().far.position.y(), unit!(3 "m"));
/// ```
pub struct Field<S, T> {
    /// How many of the state's numbers come before it.
    pub(super) offset: usize,
    types: PhantomData<fn(S) -> T>,
}

impl<S, T> Clone for Field<S, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, T> Copy for Field<S, T> {}

impl<S, T> fmt::Debug for Field<S, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Field").field("offset", &self.offset).finish()
    }
}

impl<S, T> Field<S, T> {
    pub(super) const fn at(offset: usize) -> Self {
        Self { offset, types: PhantomData }
    }

    #[doc(hidden)]
    pub const fn __nth(ordinal: usize) -> Self
    where
        S: Fields,
    {
        Self::at(S::List::LENGTHS.before(ordinal))
    }

    /// A field of the state that this field holds.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # use ucum_core::linear::{Column, Covariance, Matrix, State};
    /// #[derive(Clone, Copy, State)]
    /// struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    ///
    /// #[derive(Clone, Copy, State)]
    /// struct Pair { first: Track, second: Track }
    ///
    /// assert_eq!(Pair::second.then(Track::speed).index(), 3);
    /// ```
    pub const fn then<U>(self, inner: Field<T, U>) -> Field<S, U> {
        Field::at(self.offset + inner.offset)
    }

    /// Where its first number is among the bare numbers of the state.
    pub const fn index(self) -> usize {
        self.offset
    }
}

macro_rules! components {
    ($($name:ident $index:literal $doc:literal)*) => {$(
        #[doc = $doc]
        pub const fn $name(self) -> Field<S, Quantity<D, V::Number>> {
            const { assert!($index < V::Size::DIM, concat!("this field has no component `", stringify!($name), "`")) };
            Field::at(self.offset + $index)
        }
    )*};
}

impl<S, D, V: Holdable> Field<S, Quantity<D, V>> {
    components!(x 0 "The first component of a vector field." y 1 "The second." z 2 "The third.");
}

/// A callback that gets the dimension of one of a state's numbers as a type.
pub trait Visitor {
    type Output;
    fn visit<D: Dimension>(self) -> Self::Output;
}

/// Stands for the number type of a field, so that the derive can compare those.
pub struct Holds<V>(PhantomData<V>);

/// What a field can be.
#[doc(hidden)]
pub trait StatePart: Copy + 'static {
    type Number: Scalar;
    type Size: Size;
    /// The dimension that all its numbers share, beyond what its space says.
    type Shared: Dimension;
    /// Its own space, as a part of the space `A`.
    type Within<A: Space>: Space;
    /// The same for each unit of the time `T`.
    type Rate<T: Dimension>: Copy + fmt::Debug + PartialEq;
    const HOLDS: Holds<Self::Number> = Holds(PhantomData);
    /// How many numbers it has.
    const COUNT: usize = Self::Size::DIM;
    /// Whether none of them is in a unit system.
    const IS_SI: bool;

    /// The change in one unit of time at a given rate.
    fn in_unit_time<T: Dimension>(rate: Self::Rate<T>) -> Self;
    fn store(self, numbers: &mut [Self::Number]);
    fn load(numbers: &[Self::Number]) -> Self;
    /// Writes what follows the field's name for one of its numbers, such as `.x`.
    fn write_suffix(index: usize, f: &mut Formatter<'_>) -> fmt::Result;
    fn visit<T: Visitor>(index: usize, visitor: T) -> T::Output;
}

#[diagnostic::do_not_recommend]
impl<S: Fields> StatePart for S {
    type Number = <S::List as FieldList>::Number;
    type Size = <S::List as FieldList>::Size;
    type Shared = Dimensionless;
    type Within<A: Space> = A::Nested<S>;
    const COUNT: usize = {
        assert!(S::List::COUNT <= MAX_SIZE, "a state has at most 64 numbers");
        S::List::COUNT
    };
    const IS_SI: bool = S::List::IS_SI;
    type Rate<T: Dimension> = Column<S, Reciprocal<T>, Self::Number>;

    #[inline]
    fn in_unit_time<T: Dimension>(rate: Self::Rate<T>) -> Self {
        Self::load(rate.numbers.as_slice())
    }

    #[inline]
    fn store(self, numbers: &mut [Self::Number]) {
        self.into_field_list().store(numbers);
    }

    #[inline]
    fn load(numbers: &[Self::Number]) -> Self {
        Self::from_field_list(FieldList::load(numbers))
    }

    fn write_suffix(index: usize, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(".")?;
        S::List::write_name(S::FIELD_NAMES, index, f)
    }

    fn visit<T: Visitor>(index: usize, visitor: T) -> T::Output {
        S::List::visit(index, visitor)
    }
}

#[diagnostic::do_not_recommend]
impl<D: Dimension, V: Holdable> StatePart for Quantity<D, V> {
    type Number = V::Number;
    type Size = V::Size;
    type Shared = D;
    type Within<A: Space> = V::Space;
    type Rate<T: Dimension> = Quantity<Quotient<D, T>, V>;
    const IS_SI: bool = crate::dimension::list::<D>().1.is_none();

    #[inline]
    fn in_unit_time<T: Dimension>(rate: Self::Rate<T>) -> Self {
        Self::holding(rate.value)
    }

    #[inline]
    fn store(self, numbers: &mut [V::Number]) {
        (0..V::Size::DIM).for_each(|index| numbers[index] = self.value.number(index));
    }

    #[inline]
    fn load(numbers: &[V::Number]) -> Self {
        Self::holding(V::from_numbers(numbers))
    }

    fn write_suffix(index: usize, f: &mut Formatter<'_>) -> fmt::Result {
        if V::Space::IS_ONE {
            Ok(())
        } else {
            f.write_str(".").and_then(|()| V::Space::write_name(index, f))
        }
    }

    fn visit<T: Visitor>(_index: usize, visitor: T) -> T::Output {
        visitor.visit::<D>()
    }
}

/// The rate at which a state changes by so much in each unit of time.
#[doc(hidden)]
#[inline]
pub fn rate_column<S: State<V>, D, V: Scalar>(change: S) -> Column<S, D, V> {
    Column::holding(Column::from(change).numbers)
}

/// What a quantity in a state can hold: a number, or a vector of a fixed size.
pub trait Holdable: Copy + fmt::Debug + PartialEq + 'static {
    type Number: Scalar;
    type Size: Size;
    type Space: Space;
    fn number(&self, index: usize) -> Self::Number;
    fn from_numbers(numbers: &[Self::Number]) -> Self;
}

impl<V: Scalar> Holdable for V {
    type Number = V;
    type Size = Const<1>;
    type Space = One;

    #[inline]
    fn number(&self, _index: usize) -> V {
        *self
    }

    #[inline]
    fn from_numbers(numbers: &[V]) -> V {
        numbers[0]
    }
}

/// Lets a field hold a vector.
macro_rules! vector_field {
    ([$($generics:tt)*] $ty:ty, $number:ty, $count:tt $($bounds:tt)*) => {
        impl<$($generics)*> $crate::linear::state::Holdable for $ty $($bounds)* {
            type Number = $number;
            type Size = nalgebra::Const<$count>;
            type Space = $crate::linear::Numbers<$count>;
            #[inline]
            fn number(&self, index: usize) -> $number { self[index] }
            #[inline]
            fn from_numbers(numbers: &[$number]) -> Self { $crate::number::vector::from_fn(|index| numbers[index]) }
        }
    };
}
pub(crate) use vector_field;

vector_field!([V: Scalar, const N: usize] SVector<V, N>, V, N where Const<N>: Counted);

/// A field, and then the rest.
#[doc(hidden)]
pub struct Then<H, T>(pub H, pub T);

/// The last field.
#[doc(hidden)]
pub struct End<H>(pub H);

/// How many numbers each field has.
pub struct Lengths(usize, Option<&'static Lengths>);

impl Lengths {
    const fn before(&self, ordinal: usize) -> usize {
        match (ordinal, self.1) {
            (0, _) => 0,
            (_, Some(rest)) => self.0 + rest.before(ordinal - 1),
            (_, None) => self.0,
        }
    }
}

/// The fields of a state. An index counts numbers, from the first of these fields.
#[doc(hidden)]
pub trait FieldList {
    const IS_SI: bool;
    type Number: Scalar;
    type Size: Size;
    const LENGTHS: &'static Lengths;
    /// How many numbers they have. Unlike `Size`, it does not stop at the limit.
    const COUNT: usize;
    fn store(self, numbers: &mut [Self::Number]);
    fn load(numbers: &[Self::Number]) -> Self;
    fn write_name(names: &[&str], index: usize, f: &mut Formatter<'_>) -> fmt::Result;
    fn visit<T: Visitor>(index: usize, visitor: T) -> T::Output;
}

impl<H: StatePart> FieldList for End<H> {
    const IS_SI: bool = H::IS_SI;
    type Number = H::Number;
    type Size = H::Size;
    const LENGTHS: &'static Lengths = &Lengths(H::COUNT, None);
    const COUNT: usize = H::COUNT;

    #[inline]
    fn store(self, numbers: &mut [H::Number]) {
        self.0.store(numbers);
    }

    #[inline]
    fn load(numbers: &[H::Number]) -> Self {
        Self(H::load(numbers))
    }

    fn write_name(names: &[&str], index: usize, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(names[0])?;
        H::write_suffix(index, f)
    }

    fn visit<T: Visitor>(index: usize, visitor: T) -> T::Output {
        H::visit(index, visitor)
    }
}

impl<H: StatePart, Rest: FieldList<Number = H::Number>> FieldList for Then<H, Rest> {
    const IS_SI: bool = H::IS_SI && Rest::IS_SI;
    type Number = H::Number;
    type Size = <H::Size as Counted>::Plus<Rest::Size>;
    const LENGTHS: &'static Lengths = &Lengths(H::COUNT, Some(Rest::LENGTHS));
    const COUNT: usize = H::COUNT + Rest::COUNT;

    #[inline]
    fn store(self, numbers: &mut [H::Number]) {
        self.0.store(numbers);
        self.1.store(&mut numbers[Self::LENGTHS.0..]);
    }

    #[inline]
    fn load(numbers: &[H::Number]) -> Self {
        Self(H::load(numbers), Rest::load(&numbers[Self::LENGTHS.0..]))
    }

    fn write_name(names: &[&str], index: usize, f: &mut Formatter<'_>) -> fmt::Result {
        match index.checked_sub(Self::LENGTHS.0) {
            Some(index) => Rest::write_name(&names[1..], index, f),
            None => End::<H>::write_name(names, index, f),
        }
    }

    fn visit<T: Visitor>(index: usize, visitor: T) -> T::Output {
        match index.checked_sub(Self::LENGTHS.0) {
            Some(index) => Rest::visit(index, visitor),
            None => H::visit(index, visitor),
        }
    }
}
