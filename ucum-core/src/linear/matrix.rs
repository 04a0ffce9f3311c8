//! The mixed-unit matrix: making one, and reaching its entries.

use super::size::{Bare, zeros};
use super::space::{Block, Dual, EntryOf, One, Space};
use super::state::{Field, State, StatePart};
use crate::dimension::list;
use crate::linear::Scalar;
use crate::{Dimension, Dimensionless, Quantity};
use core::marker::PhantomData;
use nalgebra::DimName;

/// A matrix that maps the space `C` to the space `R`. Its entry at (r, c) has the dimension D·r/c.
///
/// A space is usually a [`State`](trait@State). `D` is a dimension that every entry has besides, so
/// the matrix `a` in ẋ = a·x is a `Matrix<X, X, Frequency>`. It holds nalgebra's `SMatrix` of numbers in SI.
///
/// Start from [`zeros`](Self::zeros) or [`identity`](Self::identity), and set entries by their fields.
///
/// ```
/// use ucum_core::linear::{Matrix, State};
/// use ucum_core::prelude::*;
///
/// #[derive(Clone, Copy, State)]
/// struct Spring { stretch: Quantity<Length>, speed: Quantity<Velocity> }
///
/// let a = Matrix::<Spring, Spring, Frequency>::zeros()
///     .with(Spring::stretch, Spring::speed, unit!("1"))
///     .with(Spring::speed, Spring::stretch, unit!(-4 "/s2"));
///
/// assert_eq!(a.get(Spring::speed, Spring::speed), unit!(0 "Hz"));
/// println!("{a}");
/// ```
///
/// ```text
///          stretch  speed
/// stretch     0 Hz      1
/// speed     -4 /s2   0 Hz
/// ```
#[repr(transparent)]
pub struct Matrix<R: Space, C: Space, D = Dimensionless, V: Scalar = f64> {
    pub(crate) numbers: Bare<V, R::Size, C::Size>,
    dimension: PhantomData<fn() -> D>,
}

/// The numbers of the state `S`, each times `D`. So the rate of change of `S` is a `Column<S, Frequency>`.
///
/// ```
/// # use ucum_core::{linear::*, prelude::*};
/// # #[derive(Clone, Copy, State)]
/// # struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
/// let x = Column::from(Track { position: unit!(2 "m"), speed: unit!(3 "m/s") });
/// let rate: Column<Track, Frequency> = x / unit!(1 "s");
/// assert_eq!(rate.entry(Track::speed), unit!(3 "m/s2"));
/// ```
pub type Column<S, D = Dimensionless, V = f64> = Matrix<S, One, D, V>;

/// The covariance of the state `S`. Its entry at (r, c) has the dimension r·c.
///
/// ```
/// # use ucum_core::{linear::*, prelude::*};
/// # #[derive(Clone, Copy, State)]
/// # struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
/// let p = Covariance::from_deviations(Track { position: unit!(2 "m"), speed: unit!(3 "m/s") });
/// assert_eq!(p.get(Track::speed, Track::speed), unit!(9 "m2/s2"));
/// assert_eq!(p.deviations().unwrap().position, unit!(2 "m"));
/// ```
pub type Covariance<S, V = f64> = Matrix<S, Dual<S>, Dimensionless, V>;

impl<R: Space, C: Space, D, V: Scalar> Clone for Matrix<R, C, D, V> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: Space, C: Space, D, V: Scalar> Copy for Matrix<R, C, D, V> {}

impl<R: Space, C: Space, D, V: Scalar> PartialEq for Matrix<R, C, D, V> {
    fn eq(&self, other: &Self) -> bool {
        self.numbers == other.numbers
    }
}

impl<R: Space, C: Space, D, V: Scalar> Default for Matrix<R, C, D, V> {
    fn default() -> Self {
        Self::zeros()
    }
}

impl<R: Space, C: Space, D, V: Scalar> Matrix<R, C, D, V> {
    /// How many rows it has. For a `Column<S>`, that is how many numbers the state has.
    pub const ROWS: usize = R::LENGTH;
    /// How many columns it has.
    pub const COLUMNS: usize = C::LENGTH;

    /// The matrix of zeros.
    #[inline]
    pub fn zeros() -> Self {
        Self::holding(zeros())
    }

    /// A matrix from the numbers that it holds, in whichever units those are.
    #[inline]
    pub(super) const fn holding(numbers: Bare<V, R::Size, C::Size>) -> Self {
        // Every matrix is made here, so this refuses a state that is too large.
        let _ = const { R::LENGTH + C::LENGTH };
        Self { numbers, dimension: PhantomData }
    }

    #[inline]
    pub(super) fn holding_each(mut number: impl FnMut(usize, usize) -> V) -> Self {
        let mut matrix = Self::zeros();
        for column in 0..C::Size::DIM {
            (0..R::Size::DIM).for_each(|row| matrix.numbers[(row, column)] = number(row, column));
        }
        matrix
    }

    /// The transpose. Each side becomes its [`Dual`], so a forgotten transpose does not compile.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # use ucum_core::linear::{Column, Covariance, Matrix, State};
    /// #[derive(Clone, Copy, State)]
    /// struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    ///
    /// let x = Column::from(Track { position: unit!(3 "m"), speed: unit!(2 "m/s") });
    /// let outer: Covariance<Track> = x * x.transpose();
    /// assert_eq!(outer.get(Track::position, Track::speed), unit!(6 "m2/s"));
    /// ```
    #[inline]
    #[must_use]
    pub fn transpose(&self) -> Matrix<C::Dual, R::Dual, D, V> {
        let mut transpose = Matrix::zeros();
        self.numbers.transpose_to(&mut transpose.numbers);
        transpose
    }
}

impl<R: Space, C: Space, D: Dimension, V: Scalar> Matrix<R, C, D, V> {
    /// The entry in the row of one field and the column of another.
    ///
    /// | The two fields | The entry |
    /// |---|---|
    /// | scalars | a scalar quantity |
    /// | a vector, and a scalar or a vector | a quantity that holds nalgebra's `SMatrix` of that block |
    /// | a state, and anything | a `Matrix` |
    #[inline]
    #[must_use]
    pub fn get<I: StatePart, J: StatePart>(
        &self,
        row: Field<R::Of, I>,
        column: Field<C::Of, J>,
    ) -> EntryOf<R, C, D, V, I, J> {
        Block::from_entries(|r, c| self.numbers[(row.offset + r, column.offset + c)])
    }

    /// This matrix with one entry or block replaced. It takes the type that [`get`](Self::get) gives.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # use ucum_core::linear::{Column, Covariance, Matrix, State};
    /// #[derive(Clone, Copy, State)]
    /// struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    ///
    /// let f = Matrix::<Track, Track>::identity().with(Track::position, Track::speed, unit!(2 "s"));
    /// assert_eq!(f.get(Track::position, Track::speed), unit!(2 "s"));
    /// ```
    #[inline]
    #[must_use]
    pub fn with<I: StatePart, J: StatePart>(
        mut self,
        row: Field<R::Of, I>,
        column: Field<C::Of, J>,
        entry: EntryOf<R, C, D, V, I, J>,
    ) -> Self {
        for c in 0..J::Size::DIM {
            (0..I::Size::DIM).for_each(|r| {
                self.numbers[(row.offset + r, column.offset + c)] = entry.number_at(r, c)
            });
        }
        self
    }
}

impl<A: Space, V: Scalar> Matrix<A, A, Dimensionless, V> {
    /// The matrix that changes nothing.
    #[inline]
    pub fn identity() -> Self {
        Self::holding_each(|row, column| if row == column { V::one() } else { V::zero() })
    }
}

impl<A: Space, D, V: Scalar> Matrix<A, A, D, V> {
    /// The sum of the diagonal. For a product such as `x.transpose() * q * x`, that is its one entry.
    #[must_use]
    pub fn trace(&self) -> Quantity<D, V> {
        Quantity::holding(self.numbers.trace())
    }
}

/// The one place on the space [`One`].
type Only<V> = Quantity<Dimensionless, V>;

impl<R: Space, D: Dimension, V: Scalar> Column<R, D, V> {
    /// A column's entry for a field, as [`get`](Self::get) would give it.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # use ucum_core::linear::{Column, Covariance, Matrix, State};
    /// #[derive(Clone, Copy, State)]
    /// struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    ///
    /// let x = Column::from(Track { position: unit!(3 "m"), speed: unit!(2 "m/s") });
    /// assert_eq!((x / unit!(2 "s")).entry(Track::speed), unit!(1 "m/s2"));
    /// ```
    #[inline]
    #[must_use]
    pub fn entry<I: StatePart>(&self, row: Field<R::Of, I>) -> EntryOf<R, One, D, V, I, Only<V>> {
        self.get(row, Field::<One, Only<V>>::at(0))
    }

    /// This column with the entry for a field replaced. For a rate of change, [`#[state(rate = …)]`](derive@super::State)
    /// also makes sure that no field is left at zero.
    ///
    /// ```
    /// # use ucum_core::{linear::{Column, State}, prelude::*};
    /// # #[derive(Clone, Copy, State)]
    /// # struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    /// fn falling(x: Track) -> Column<Track, Frequency> {
    ///     Column::zeros().with_entry(Track::position, x.speed).with_entry(Track::speed, unit!(-9.81 "m/s2"))
    /// }
    /// ```
    #[inline]
    #[must_use]
    pub fn with_entry<I: StatePart>(
        self,
        row: Field<R::Of, I>,
        entry: EntryOf<R, One, D, V, I, Only<V>>,
    ) -> Self {
        self.with(row, Field::<One, Only<V>>::at(0), entry)
    }
}

impl<S: State<V>, V: Scalar> From<S> for Column<S, Dimensionless, V> {
    #[inline]
    fn from(state: S) -> Self {
        let mut column = Self::zeros();
        state.store(column.numbers.as_mut_slice());
        column
    }
}

impl<S: State<V>, V: Scalar> Column<S, Dimensionless, V> {
    /// The struct that this column holds. `Column::from` goes back.
    #[inline]
    #[must_use]
    pub fn state(&self) -> S {
        S::load(self.numbers.as_slice())
    }
}

impl<S: State<V>, V: Scalar> Covariance<S, V> {
    /// The covariance of independent fields with these standard deviations.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # use ucum_core::linear::{Column, Covariance, Matrix, State};
    /// #[derive(Clone, Copy, State)]
    /// struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    ///
    /// let p = Covariance::from_deviations(Track { position: unit!(3 "m"), speed: unit!(2 "m/s") });
    /// assert_eq!(p.get(Track::position, Track::position), unit!(9 "m2"));
    /// assert_eq!(p.deviations().unwrap().speed, unit!(2 "m/s"));
    /// ```
    #[inline]
    pub fn from_deviations(deviations: S) -> Self {
        let each = Column::from(deviations).numbers;
        Self::holding_each(
            |row, column| if row == column { each[row] * each[row] } else { V::zero() },
        )
    }

    /// The standard deviation of each field, or `None` if a variance is negative or NaN.
    #[must_use]
    pub fn deviations(&self) -> Option<S> {
        let variance = |index: usize| self.numbers[(index, index)];
        let is_valid = (0..<S as Space>::Size::DIM).all(|index| variance(index) >= V::zero());
        is_valid.then(|| {
            Column::<S, Dimensionless, V>::holding_each(|row, _| variance(row).sqrt()).state()
        })
    }

    /// The correlation coefficient of two scalar fields. It is NaN if either has no variance.
    #[must_use]
    pub fn correlation<I, J>(&self, a: Field<S, Quantity<I, V>>, b: Field<S, Quantity<J, V>>) -> V {
        self.numbers[(a.offset, b.offset)] / self.spread(a.offset, b.offset)
    }

    /// This covariance with two scalar fields correlated, on both sides of the diagonal. Set their
    /// variances first. A coefficient beyond ±1 makes it indefinite, and a field's with itself stays 1.
    ///
    /// ```
    /// # use ucum_core::{linear::{Covariance, State}, prelude::*};
    /// # #[derive(Clone, Copy, State)]
    /// # struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    /// let p = Covariance::from_deviations(Track { position: unit!(2 "m"), speed: unit!(3 "m/s") })
    ///     .with_correlation(Track::position, Track::speed, 0.5);
    /// assert_eq!(p.get(Track::speed, Track::position), unit!(3 "m2/s"));
    /// ```
    #[must_use]
    pub fn with_correlation<I, J>(
        mut self,
        a: Field<S, Quantity<I, V>>,
        b: Field<S, Quantity<J, V>>,
        coefficient: V,
    ) -> Self {
        if a.offset == b.offset {
            return self;
        }
        let covariance = coefficient * self.spread(a.offset, b.offset);
        self.numbers[(a.offset, b.offset)] = covariance;
        self.numbers[(b.offset, a.offset)] = covariance;
        self
    }

    fn spread(&self, a: usize, b: usize) -> V {
        self.numbers[(a, a)].sqrt() * self.numbers[(b, b)].sqrt()
    }
}

/// These do not build where an entry is in a [`system!`](crate::system), whose numbers are not in SI.
impl<R: Space, C: Space, D: Dimension, V: Scalar> Matrix<R, C, D, V> {
    const IS_SI: () = assert!(
        R::IS_SI && C::IS_SI && list::<D>().1.is_none(),
        "this matrix has entries in a unit system, so its numbers are not in SI; use `get` and `with`"
    );

    /// A matrix from nalgebra's `SMatrix` of its numbers in coherent SI units. The fields are in the
    /// order of their declaration, and a vector or an inner state is spread out in its place.
    ///
    /// ```
    /// # use ucum_core::{linear::{Column, State}, prelude::*};
    /// # #[derive(Clone, Copy, State)]
    /// # struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    /// let x = Column::from(Track { position: unit!(2 "km"), speed: unit!(36 "km/h") });
    /// let bare: nalgebra::Vector2<f64> = x.si_value();
    /// assert_eq!(bare.as_slice(), [2000.0, 10.0]);
    /// assert_eq!(Column::<Track>::from_si(bare), x);
    /// assert_eq!(Column::<Track>::from_si_slice(&[2000.0, 10.0]), Some(x));
    /// ```
    #[inline]
    pub const fn from_si(numbers: Bare<V, R::Size, C::Size>) -> Self {
        let () = Self::IS_SI;
        Self::holding(numbers)
    }

    /// Like [`from_si`](Self::from_si), from numbers that run down each column in turn. It is `None`
    /// if there are too few or too many.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # use ucum_core::linear::{Column, Covariance, Matrix, State};
    /// #[derive(Clone, Copy, State)]
    /// struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    ///
    /// let f = Matrix::<Track, Track>::from_si_slice(&[1.0, 0.0, 0.5, 1.0]).unwrap();
    /// assert_eq!(f.get(Track::position, Track::speed), unit!(0.5 "s"));
    /// ```
    #[inline]
    pub fn from_si_slice(numbers: &[V]) -> Option<Self> {
        let fits = numbers.len() == R::Size::DIM * C::Size::DIM;
        fits.then(|| Self::from_si_fn(|row, column| numbers[column * R::Size::DIM + row]))
    }

    /// Like [`from_si`](Self::from_si), from a function of the row and the column.
    #[inline]
    pub fn from_si_fn(number: impl FnMut(usize, usize) -> V) -> Self {
        let () = Self::IS_SI;
        Self::holding_each(number)
    }

    /// Its numbers in coherent SI units, as nalgebra's `SMatrix`.
    #[inline]
    pub const fn si_value(&self) -> Bare<V, R::Size, C::Size> {
        let () = Self::IS_SI;
        self.numbers
    }

    /// Borrows its numbers in coherent SI units. `as_si().as_slice()` runs down each column in turn.
    #[inline]
    pub const fn as_si(&self) -> &Bare<V, R::Size, C::Size> {
        let () = Self::IS_SI;
        &self.numbers
    }
}
