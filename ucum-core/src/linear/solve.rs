//! Inverses, factors and fits of mixed-unit matrices.

use super::matrix::{Column, Covariance, Matrix};
use super::size::{Bare, Size, zeros};
use super::space::Space;
use super::state::State;
use crate::dimension::assert_distinct;
use crate::linear::Solvable;
use crate::linear::numerics::{self, is_finite};
use crate::number::vector::{is_regular, norm};
use crate::{Dimension, Dimensionless, Quotient, Real, Reciprocal, Sqrt};
use nalgebra::{Const, DimName};

impl<R: Space, C: Space, D: Dimension, V: Solvable> Matrix<R, C, D, V> {
    /// The inverse, or `None` if the matrix is singular to within rounding, or is not finite.
    ///
    /// The units play no part in that. A matrix with picofarads beside gigaohms has its inverse, and
    /// one whose rows differ only by rounding has none.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// # use ucum_core::linear::{Column, Covariance, Matrix, State};
    /// #[derive(Clone, Copy, State)]
    /// struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    ///
    /// let forwards = Matrix::<Track, Track>::identity().with(Track::position, Track::speed, unit!(2 "s"));
    /// assert_eq!(forwards.try_inverse().unwrap().get(Track::position, Track::speed), unit!(-2 "s"));
    /// assert!(Matrix::<Track, Track>::zeros().try_inverse().is_none());
    /// ```
    #[inline]
    #[must_use]
    pub fn try_inverse(&self) -> Option<Matrix<C, R, Reciprocal<D>, V>>
    where
        C: Space<Size = R::Size>,
    {
        R::Size::inverse(&self.numbers).map(Matrix::holding)
    }

    /// The `x` for which `self * x` is `b`, or `None` where [`try_inverse`](Self::try_inverse) is, or if `x` is not finite.
    ///
    /// ```
    /// # use ucum_core::{linear::*, prelude::*};
    /// # #[derive(Clone, Copy, State)]
    /// # struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    /// let f = Matrix::<Track, Track>::identity().with(Track::position, Track::speed, unit!(2 "s"));
    /// let later = Column::from(Track { position: unit!(10 "m"), speed: unit!(3 "m/s") });
    /// assert_eq!(f.solve(later).unwrap().state().position, unit!(4 "m"));
    /// ```
    #[inline]
    #[must_use]
    pub fn solve<K: Space, E: Dimension>(
        &self,
        b: Matrix<R, K, E, V>,
    ) -> Option<Matrix<C, K, Quotient<E, D>, V>>
    where
        C: Space<Size = R::Size>,
    {
        assert_distinct::<D, E>();
        let (mut x, mut residual) = (zeros(), b.numbers);
        numerics::solve_by(
            &self.numbers,
            &R::Size::inverse(&self.numbers)?,
            &mut residual,
            &mut x,
        )?;
        Some(Matrix::holding(x))
    }

    /// The lower triangular `l` for which `l * l.transpose()` is this matrix. It is `None` unless the
    /// matrix is symmetric and positive definite, as a proper covariance is. Mirrored entries may differ by 0.5% of
    /// the two deviations' product. If rounding has moved them further, use [`symmetrized`](Self::symmetrized).
    ///
    /// The factor maps plain numbers to the state. So its [`columns`](Self::columns) are the offsets of
    /// sigma points, and its product with a column of normal deviates is a sample of the noise.
    ///
    /// ```
    /// # use ucum_core::{linear::{Covariance, State}, prelude::*};
    /// # #[derive(Clone, Copy, State)]
    /// # struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    /// let p = Covariance::from_deviations(Track { position: unit!(2 "m"), speed: unit!(3 "m/s") });
    /// let l = p.cholesky().unwrap();
    /// assert_eq!(l * l.transpose(), p);
    /// assert_eq!(l.columns().next().unwrap().state().position, unit!(2 "m"));
    /// assert_eq!((-p).cholesky(), None);
    /// ```
    #[must_use]
    pub fn cholesky(&self) -> Option<Matrix<R, R::Plain, Sqrt<D>, V>>
    where
        C: Space<Dual = R, Size = R::Size>,
    {
        R::Size::cholesky(&self.numbers).map(Matrix::holding)
    }

    /// The mean of this matrix and its transpose, which undoes the asymmetry that rounding gives a covariance.
    #[must_use]
    pub fn symmetrized(&self) -> Self
    where
        C: Space<Dual = R, Size = R::Size>,
    {
        Self::holding_each(|row, column| {
            (self.numbers[(row, column)] + self.numbers[(column, row)])
                / crate::Number::from_f64(2.0)
        })
    }

    /// Its columns. This needs a matrix whose column space is plain numbers, so that all its columns have one type.
    pub fn columns(self) -> impl Iterator<Item = Column<R, D, V>>
    where
        C: Space<Dual = C>,
    {
        (0..C::Size::DIM)
            .map(move |column| Matrix::holding_each(|row, _| self.numbers[(row, column)]))
    }
}

impl<A: Space, V: Solvable> Matrix<A, A, Dimensionless, V> {
    /// The matrix exponential. For ẋ = a·x, `(a * dt).exp()` advances the state by `dt` exactly. If
    /// an entry is not finite, all of the result is NaN.
    ///
    /// ```
    /// # use ucum_core::{linear::{Matrix, State}, prelude::*};
    /// # #[derive(Clone, Copy, State)]
    /// # struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    /// let a = Matrix::<Track, Track, Frequency>::zeros().with(Track::position, Track::speed, unit!("1"));
    /// assert_eq!((a * unit!(3 "s")).exp().get(Track::position, Track::speed), unit!(3 "s"));
    /// ```
    #[must_use]
    pub fn exp(&self) -> Self {
        Self::holding(A::Size::exp(&self.numbers))
    }
}

impl<S: State<V>, V: Solvable> Covariance<S, V> {
    /// The Mahalanobis distance: how many standard deviations a difference is from zero. A χ² test takes
    /// its square. It is `None` where [`cholesky`](Self::cholesky) is, or if the distance is not finite.
    ///
    /// ```
    /// # use ucum_core::{linear::{Column, Covariance, State}, prelude::*};
    /// # #[derive(Clone, Copy, State)]
    /// # struct Track { position: Quantity<Length>, speed: Quantity<Velocity> }
    /// let p = Covariance::from_deviations(Track { position: unit!(2 "m"), speed: unit!(1 "m/s") });
    /// let miss = Column::from(Track { position: unit!(6 "m"), speed: unit!(4 "m/s") });
    /// assert_eq!(p.mahalanobis(miss), Some(5.0));
    /// ```
    #[must_use]
    pub fn mahalanobis(&self, mut difference: Column<S, Dimensionless, V>) -> Option<V> {
        self.cholesky()?.numbers.solve_lower_triangular_unchecked_mut(&mut difference.numbers);
        Some(norm(&difference.numbers)).filter(|&distance| is_finite(&[distance]))
    }
}

/// Weighted least squares: the state that fits some observations best, and its covariance.
///
/// Each observation is a matrix `h`, a measurement `z` that should be `h * x`, and the covariance of
/// that measurement. There may be any number of them, and none is kept. Rounding adds up
/// over them, so past some ten thousand use `f64`. The result is `None` if they
/// do not determine the state, if a covariance has no [`cholesky`](Matrix::cholesky) factor, or if a number is not finite.
///
/// ```
/// use ucum_core::linear::{Covariance, Matrix, State, least_squares};
/// use ucum_core::prelude::*;
///
/// #[derive(Clone, Copy, State)]
/// struct Track { start: Quantity<Length>, speed: Quantity<Velocity> }
///
/// #[derive(Clone, Copy, State)]
/// struct Fix { position: Quantity<Length> }
///
/// let noise = Covariance::from_deviations(Fix { position: unit!(1 "cm") });
/// let fixes = [(0.0, 1.0), (1.0, 3.0), (2.0, 5.0)].map(|(t, x)| {
///     let h = Matrix::<Fix, Track>::zeros()
///         .with(Fix::position, Track::start, unit!("1"))
///         .with(Fix::position, Track::speed, unit!(t "s"));
///     (h, Fix { position: unit!(x "m") }, noise)
/// });
/// let (fit, covariance) = least_squares(fixes).unwrap();
/// assert_eq!(format!("{:.3} ± {:.3}", fit.speed, covariance.deviations().unwrap().speed), "2.000 m/s ± 0.007 m/s");
/// ```
pub fn least_squares<X: State<V>, Z: State<V>, V: Solvable>(
    observations: impl IntoIterator<Item = (Matrix<Z, X, Dimensionless, V>, Z, Covariance<Z, V>)>,
) -> Option<(X, Covariance<X, V>)> {
    let mut fit = Fit::<V, <X as Space>::Size> { triangle: zeros(), target: zeros(), rows: 0 };
    for (mut h, z, noise) in observations {
        let (factor, mut z) = (noise.cholesky()?.numbers, Column::from(z));
        factor.solve_lower_triangular_unchecked_mut(&mut h.numbers);
        factor.solve_lower_triangular_unchecked_mut(&mut z.numbers);
        for (row, &target) in h.numbers.row_iter().zip(z.numbers.iter()) {
            let mut weights: Bare<V, _, Const<1>> = zeros();
            row.transpose_to(&mut weights);
            fit.add(weights, target);
        }
    }
    let mut root = Matrix::<X, X, Dimensionless, V>::identity().numbers;
    (fit.triangle.solve_upper_triangular_mut(&mut root) && fit.is_determined(&root))
        .then_some(())?;
    fit.triangle.solve_upper_triangular_mut(&mut fit.target);
    let root = Matrix::<X, <X as Space>::Plain, Dimensionless, V>::holding(root);
    let covariance = root * root.transpose();
    (is_finite(fit.target.as_slice()) && is_finite(covariance.numbers.as_slice()))
        .then(|| (Column::<X, Dimensionless, V>::holding(fit.target).state(), covariance))
}

/// The equations so far, rotated into a triangle. The normal equations would lose twice the digits.
struct Fit<V: Solvable, N: Size> {
    triangle: Bare<V, N, N>,
    target: Bare<V, N, Const<1>>,
    rows: usize,
}

impl<V: Solvable, N: Size> Fit<V, N> {
    fn add(&mut self, mut weights: Bare<V, N, Const<1>>, mut target: V) {
        self.rows += 1;
        for i in 0..N::DIM {
            let length = Real::hypot(self.triangle[(i, i)], weights[i]);
            if length.is_zero() {
                continue;
            }
            let (cos, sin) = (self.triangle[(i, i)] / length, weights[i] / length);
            let rotate = |kept: &mut V, new: &mut V| {
                (*kept, *new) = (cos * *kept + sin * *new, cos * *new - sin * *kept)
            };
            (i..N::DIM).for_each(|j| rotate(&mut self.triangle[(i, j)], &mut weights[j]));
            rotate(&mut self.target[i], &mut target);
        }
    }

    /// Whether each unknown's column is independent of the others by more than rounding. The independent share of a
    /// column is one over the product of its length and the length of its row in the triangle's `inverse`.
    fn is_determined(&self, inverse: &Bare<V, N, N>) -> bool {
        let of_column = |i: usize| norm(&self.triangle.column(i)) * norm(&inverse.row(i));
        let sensitivity = (0..N::DIM).fold(V::zero(), |sum, i| sum + of_column(i));
        is_regular(sensitivity, (4 * N::DIM * N::DIM).saturating_mul(self.rows))
    }
}
