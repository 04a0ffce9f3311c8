//! The sides of a matrix, and the type of a block between two of them.

use super::matrix::Matrix;
use super::size::{Counted, Size};
use super::state::{FieldList, Fields, StatePart, Visitor};
use crate::linear::Scalar;
use crate::{Dimension, Dimensionless, Product, Quantity, Quotient, Reciprocal};
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use nalgebra::{Const, DimName, SMatrix};

/// The dimensions along one side of a matrix: a [`State`](trait@super::State), its [`Dual`], or plain
/// numbers. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a state",
    note = "a state is a struct of quantities with `#[derive(State)]`"
)]
pub trait Space: Blocks + 'static {
    /// The space with the reciprocal dimensions, which a transpose leads to.
    type Dual: Space<Dual = Self, Size = Self::Size>;
    /// The space with as many plain numbers.
    type Plain: Space<Dual = Self::Plain, Size = Self::Size>;
    /// How many numbers it has, as nalgebra's `Const<N>`.
    type Size: Size;
    /// The state whose fields name its places.
    #[doc(hidden)]
    type Of;
    /// What a field's dimension becomes on this space.
    #[doc(hidden)]
    type At<D: Dimension>: Dimension;
    /// What a state within the state becomes on it.
    #[doc(hidden)]
    type Nested<S: Fields>: Space;
    /// The same as `Size`, but it stops the build where that has stopped at its limit.
    #[doc(hidden)]
    const LENGTH: usize = Self::Size::DIM;
    #[doc(hidden)]
    const IS_ONE: bool = false;
    /// Whether none of its fields is in a unit system.
    #[doc(hidden)]
    const IS_SI: bool = true;
    #[doc(hidden)]
    fn write_name(index: usize, f: &mut Formatter<'_>) -> fmt::Result;
    /// Hands over the dimension of the field, before [`At`](Self::At).
    #[doc(hidden)]
    fn visit_field<T: Visitor>(index: usize, visitor: T) -> T::Output;
}

/// The space with the reciprocal of each dimension of the state `S`.
///
/// A column of `S` has metres where its transpose, a row, takes in reciprocal metres to give a plain
/// number. So the transpose of a `Matrix<R, C>` is a `Matrix<Dual<C>, Dual<R>>`. This has nothing to do with
/// dual numbers.
///
/// ```
/// # use ucum_core::{linear::*, prelude::*};
/// # #[derive(Clone, Copy, State)]
/// # struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
/// let x = Column::from(Track { position: unit!(2 "m"), speed: unit!(3 "m/s") });
/// let row: Matrix<One, Dual<Track>> = x.transpose();
/// let spread: Covariance<Track> = x * row;
/// ```
#[derive(Debug)]
pub struct Dual<S>(PhantomData<S>);

/// The space with a plain number for each number of the state `S`. The columns of a
/// [Cholesky factor](Matrix::cholesky) lie along it.
#[derive(Debug)]
pub struct Plain<S>(PhantomData<S>);

/// The space of one plain number, which makes a [`Column`](super::Column) a matrix.
#[derive(Debug)]
#[non_exhaustive]
pub struct One {}

/// The space of `N` plain numbers. A block has it on the side of a vector field.
#[derive(Debug)]
#[non_exhaustive]
pub struct Numbers<const N: usize> {}

macro_rules! state_axes {
    ($($space:ty: $dual:ty, |$d:ident| $at:ty, |$inner:ident| $nested:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<S: Fields> Space for $space {
            type Dual = $dual;
            type Plain = Plain<S>;
            type Size = <S as StatePart>::Size;
            type Of = S;
            type At<$d: Dimension> = $at;
            type Nested<$inner: Fields> = $nested;
            const LENGTH: usize = <S as StatePart>::COUNT;
            const IS_SI: bool = <S as StatePart>::IS_SI;

            fn write_name(index: usize, f: &mut Formatter<'_>) -> fmt::Result {
                S::List::write_name(S::FIELD_NAMES, index, f)
            }

            fn visit_field<T: Visitor>(index: usize, visitor: T) -> T::Output {
                S::List::visit(index, visitor)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S: Fields> Blocks for $space {
            type Rows<C: Space, D, V: Scalar> = Matrix<Self, C, D, V>;
            type UnderOne<D, V: Scalar> = Matrix<One, Self, D, V>;
            type UnderNumbers<const R: usize, D, V: Scalar> = Matrix<Numbers<R>, Self, D, V> where Const<R>: Counted;
        }
    )*};
}

state_axes! {
    S: Dual<S>, |D| D, |I| I;
    Dual<S>: S, |D| Reciprocal<D>, |I| Dual<I>;
    Plain<S>: Self, |D| Dimensionless, |I| Plain<I>;
}

macro_rules! plain_axis {
    ($size:ty) => {
        type Dual = Self;
        type Plain = Self;
        type Size = $size;
        type Of = Self;
        type At<D: Dimension> = Dimensionless;
        type Nested<S: Fields> = Plain<S>;

        fn visit_field<T: Visitor>(_index: usize, visitor: T) -> T::Output {
            visitor.visit::<Dimensionless>()
        }
    };
}

#[diagnostic::do_not_recommend]
impl Space for One {
    plain_axis!(Const<1>);
    const IS_ONE: bool = true;

    fn write_name(_index: usize, _f: &mut Formatter<'_>) -> fmt::Result {
        Ok(())
    }
}

#[diagnostic::do_not_recommend]
impl<const N: usize> Space for Numbers<N>
where
    Const<N>: Counted,
{
    plain_axis!(Const<N>);

    fn write_name(index: usize, f: &mut Formatter<'_>) -> fmt::Result {
        if N <= 3 { f.write_str(["x", "y", "z"][index]) } else { write!(f, "{index}") }
    }
}

/// The block of a matrix in the rows of the field `I` and the columns of the field `J`.
pub type EntryOf<R, C, D, V, I, J> = <<I as StatePart>::Within<R> as Blocks>::Rows<
    <J as StatePart>::Within<C>,
    Product<
        D,
        Quotient<
            <R as Space>::At<<I as StatePart>::Shared>,
            <C as Space>::At<<J as StatePart>::Shared>,
        >,
    >,
    V,
>;

/// Picks a block's type by its rows, and then by its columns. It is a quantity unless a side is a state.
pub trait Blocks: Sized {
    type Rows<C: Space, D, V: Scalar>: Block<V>;
    type UnderOne<D, V: Scalar>: Block<V>;
    type UnderNumbers<const R: usize, D, V: Scalar>: Block<V>
    where
        Const<R>: Counted;
}

impl Blocks for One {
    type Rows<C: Space, D, V: Scalar> = C::UnderOne<D, V>;
    type UnderOne<D, V: Scalar> = Quantity<D, V>;
    type UnderNumbers<const R: usize, D, V: Scalar>
        = Quantity<D, SMatrix<V, R, 1>>
    where
        Const<R>: Counted;
}

impl<const N: usize> Blocks for Numbers<N>
where
    Const<N>: Counted,
{
    type Rows<C: Space, D, V: Scalar> = C::UnderNumbers<N, D, V>;
    type UnderOne<D, V: Scalar> = Quantity<D, SMatrix<V, 1, N>>;
    type UnderNumbers<const R: usize, D, V: Scalar>
        = Quantity<D, SMatrix<V, R, N>>
    where
        Const<R>: Counted;
}

pub trait Block<V> {
    fn from_entries(entry: impl Fn(usize, usize) -> V) -> Self;
    fn number_at(&self, row: usize, column: usize) -> V;
}

impl<D, V: Scalar> Block<V> for Quantity<D, V> {
    #[inline]
    fn from_entries(entry: impl Fn(usize, usize) -> V) -> Self {
        Self::holding(entry(0, 0))
    }

    #[inline]
    fn number_at(&self, _row: usize, _column: usize) -> V {
        self.value
    }
}

impl<D, V: Scalar, const R: usize, const C: usize> Block<V> for Quantity<D, SMatrix<V, R, C>> {
    #[inline]
    fn from_entries(entry: impl Fn(usize, usize) -> V) -> Self {
        Self::holding(SMatrix::from_fn(entry))
    }

    #[inline]
    fn number_at(&self, row: usize, column: usize) -> V {
        self.value[(row, column)]
    }
}

impl<R: Space, C: Space, D, V: Scalar> Block<V> for Matrix<R, C, D, V> {
    #[inline]
    fn from_entries(entry: impl Fn(usize, usize) -> V) -> Self {
        Self::holding_each(entry)
    }

    #[inline]
    fn number_at(&self, row: usize, column: usize) -> V {
        self.numbers[(row, column)]
    }
}

/// Hands a visitor the dimension of the entry in a row and a column.
pub fn visit_entry<R: Space, C: Space, D: Dimension, T: Visitor>(
    row: usize,
    column: usize,
    visitor: T,
) -> T::Output {
    struct RowVisitor<R, C, D, T>(usize, T, PhantomData<(R, C, D)>);
    struct Cell<I, C, D, T>(T, PhantomData<(I, C, D)>);

    impl<R: Space, C: Space, D: Dimension, T: Visitor> Visitor for RowVisitor<R, C, D, T> {
        type Output = T::Output;
        fn visit<I: Dimension>(self) -> T::Output {
            C::visit_field(self.0, Cell::<R::At<I>, C, D, T>(self.1, PhantomData))
        }
    }

    impl<I: Dimension, C: Space, D: Dimension, T: Visitor> Visitor for Cell<I, C, D, T> {
        type Output = T::Output;
        fn visit<J: Dimension>(self) -> T::Output {
            self.0.visit::<Product<D, Quotient<I, C::At<J>>>>()
        }
    }

    R::visit_field(row, RowVisitor::<R, C, D, T>(column, visitor, PhantomData))
}
