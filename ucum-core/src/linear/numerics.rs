//! Inverses and factors of bare matrices, with a test for singularity that no choice of units changes.
//!
//! nalgebra calls a matrix singular only if a pivot or the determinant is exactly zero. That depends on rounding, and
//! so on the units. A change of units scales rows and columns, so every test here that can refuse a matrix is one that
//! such scaling leaves alone.

use super::Solvable;
use crate::number::vector::is_regular;
use crate::number::{Number, Real};
use nalgebra::allocator::Allocator;
use nalgebra::{
    Cholesky, Const, DefaultAllocator, Dim, Matrix, OMatrix, OVector, Storage, StorageMut,
};
use ucum_exact::number::Width;

#[inline]
fn by_width<T: Solvable>(wide: f64, narrow: f64) -> f64 {
    if T::WIDTH == Width::F64 { wide } else { narrow }
}

/// nalgebra's inverse, if the matrix times that inverse gives back a test vector to two thirds of a float's digits.
/// That costs two products with a vector, and no singular matrix passes. A matrix that fails goes to `careful_inverse`.
#[inline]
pub fn inverse<T: Solvable, N: Dim>(matrix: &OMatrix<T, N, N>) -> Option<OMatrix<T, N, N>>
where
    DefaultAllocator: Allocator<N, N> + Allocator<N>,
{
    if !matrix.is_square() {
        return None;
    }
    let mut inverse = matrix.clone();
    if inverse.try_inverse_mut() {
        // No entries that people write are in these ratios, so nothing cancels by luck.
        let irrational =
            |i: usize, _| Number::from_f64(1.0 + 1.0 / (i as f64 + core::f64::consts::E));
        let probe: OVector<T, N> =
            OVector::from_fn_generic(matrix.shape_generic().0, Const::<1>, irrational);
        let miss = &inverse * (matrix * &probe) - probe;
        if miss.dot(&miss) < Number::from_f64(by_width::<T>(1e-22, 1e-10)) {
            return Some(inverse);
        }
    }
    careful_inverse(matrix)
}

/// Scales the rows and columns by powers of two, so that the pivots do not depend on the units.
///
/// The product of an entry and its mirror in the inverse has no unit. Its reciprocal is the relative change of that
/// entry that would make the matrix singular, so the sum of those products is compared with the float's precision.
#[cold]
fn careful_inverse<T: Solvable, N: Dim>(matrix: &OMatrix<T, N, N>) -> Option<OMatrix<T, N, N>>
where
    DefaultAllocator: Allocator<N, N> + Allocator<N>,
{
    if !is_finite(matrix.as_slice()) {
        return None;
    }
    let [rows, columns] = balance(matrix)?;
    let scaled = matrix.map_with_location(|r, c, entry| times_two_to(entry, rows[r] + columns[c]));
    let mut inverse = scaled.clone();
    nalgebra::try_invert_to(scaled.clone(), &mut inverse).then_some(())?;
    let sensitivity = scaled.component_mul(&inverse.transpose()).abs().sum();
    let inverse =
        inverse.map_with_location(|r, c, entry| times_two_to(entry, columns[r] + rows[c]));
    (is_regular(sensitivity, matrix.nrows()) && is_finite(inverse.as_slice())).then_some(inverse)
}

pub fn is_finite<T: Solvable>(numbers: &[T]) -> bool {
    numbers.iter().all(|number| number.widened().is_finite())
}

fn times_two_to<T: Solvable>(number: T, power: i32) -> T {
    Number::from_f64(libm::scalbn(number.widened(), power))
}

/// Powers of two for the rows and the columns, which bring every entry below 2, and one in each row
/// and column to at least 1. It is `None` if the zeros alone make the matrix singular.
///
/// They are the potentials of the Hungarian method, which here pairs each row with a column so that
/// the product of those entries is largest.
fn balance<T: Solvable, N: Dim>(matrix: &OMatrix<T, N, N>) -> Option<[OVector<i32, N>; 2]>
where
    DefaultAllocator: Allocator<N, N> + Allocator<N>,
{
    fn filled<U: nalgebra::Scalar, N: Dim>(size: N, value: U) -> OVector<U, N>
    where
        DefaultAllocator: Allocator<N>,
    {
        OVector::from_element_generic(size, Const::<1>, value)
    }
    let (size, count) = (matrix.shape_generic().0, matrix.nrows());
    let (mut rows, mut columns) = (filled(size, 0), filled(size, 0));
    let mut row_of: OVector<Option<usize>, N> = filled(size, None);
    for start in 0..count {
        // Grows a tree from this row until it reaches a free column. `gap` is how far each column is
        // from joining it, and `from` is the column whose row would bring it in.
        let (mut gap, mut from, mut in_tree) =
            (filled(size, i32::MAX), filled(size, None), filled(size, false));
        let (mut row, mut last) = (Some(start), None);
        while let Some(r) = row {
            for c in (0..count).filter(|&c| !in_tree[c] && !matrix[(r, c)].is_zero()) {
                let distance = -libm::ilogb(matrix[(r, c)].widened()) - rows[r] - columns[c];
                if distance < gap[c] {
                    (gap[c], from[c]) = (distance, last);
                }
            }
            let nearest =
                (0..count).filter(|&c| !in_tree[c] && gap[c] < i32::MAX).min_by_key(|&c| gap[c])?;
            let step = gap[nearest];
            rows[start] += step;
            for c in 0..count {
                if in_tree[c] {
                    rows[row_of[c]?] += step;
                    columns[c] -= step;
                } else if gap[c] < i32::MAX {
                    gap[c] -= step;
                }
            }
            (in_tree[nearest], row, last) = (true, row_of[nearest], Some(nearest));
        }
        while let Some(c) = last {
            last = from[c];
            row_of[c] = last.map_or(Some(start), |before: usize| row_of[before]);
        }
    }
    Some([rows, columns])
}

/// Finds `x` from `b`, which it uses up, unless `x` is not finite. A product with the inverse loses digits that elimination
/// would keep, and one correction wins them back.
#[inline]
pub fn solve_by<T: Solvable, N: Dim, C: Dim, S: Storage<T, N, N>, Z: StorageMut<T, N, C>>(
    matrix: &Matrix<T, N, N, S>,
    inverse: &Matrix<T, N, N, S>,
    b: &mut Matrix<T, N, C, Z>,
    x: &mut Matrix<T, N, C, Z>,
) -> Option<()> {
    inverse.mul_to(b, x);
    b.gemm(-T::one(), matrix, x, T::one());
    x.gemm(T::one(), inverse, b, T::one());
    x.iter().all(|number| number.widened().is_finite()).then_some(())
}

/// The lower factor. It is `None` unless the matrix is symmetric and positive definite.
pub fn cholesky<T: Solvable, N: Dim>(matrix: &OMatrix<T, N, N>) -> Option<OMatrix<T, N, N>>
where
    DefaultAllocator: Allocator<N, N> + Allocator<N>,
{
    // A filter's covariance drifts from symmetry by rounding, but not in its first two digits.
    let (count, slack): (usize, T) = (matrix.nrows(), Number::from_f64(5e-3));
    let deviations: OVector<T, N> = matrix.map_diagonal(Real::sqrt);
    let is_mirrored = |r: usize, c: usize| {
        (matrix[(r, c)] - matrix[(c, r)]).abs() <= slack * deviations[r] * deviations[c]
    };
    if !is_finite(matrix.as_slice()) || !(0..count).all(|r| (0..r).all(|c| is_mirrored(r, c))) {
        return None;
    }
    let factor = Cholesky::new(matrix.clone())?.unpack();
    // The correlations' least eigenvalue is over a third of their determinant. That bounds the sensitivity, with
    // room for the factor's own rounding, so most matrices need no inverse.
    let left = |i: usize| factor[(i, i)] * factor[(i, i)] / matrix[(i, i)];
    let determinant = (0..count).fold(T::one(), |product, i| product * left(i));
    let is_clear =
        is_regular(<T as Number>::from_f64((8 * count * count) as f64) / determinant, count);
    (is_clear || inverse(matrix).is_some()).then_some(factor)
}

/// Halves the matrix until its series is short, and squares the sum back.
///
/// nalgebra's needs `std`. It also loses digits when one entry is large, since that
/// halves the others until they vanish beside the 1 of the diagonal. So the diagonal is kept less 1 as well.
pub fn exp<T: Solvable, N: Dim>(matrix: &OMatrix<T, N, N>) -> OMatrix<T, N, N>
where
    DefaultAllocator: Allocator<N, N> + Allocator<N>,
{
    let (count, number) = (matrix.nrows(), <T as Number>::from_f64);
    if !is_finite(matrix.as_slice()) {
        return matrix.map(|_| number(f64::NAN));
    }
    let (matrix, scales) = evened(matrix.clone());
    let halvings =
        (libm::ilogb(matrix.amax().widened().max(1e-9)) + count.max(1).ilog2() as i32 + 3).max(0);
    let small = matrix.map(|entry| times_two_to(entry, -halvings));
    // A chain of integrators reaches its far corner only in as many terms as it is long.
    let mut sum = (1..count + 15)
        .rev()
        .fold(matrix.map(|_| T::zero()), |sum, k| (&small + &small * sum) / number(k as f64));
    let mut less_one: OVector<T, N> = sum.diagonal();
    (0..count).for_each(|i| sum[(i, i)] += T::one());
    for _ in 0..halvings {
        let mut square = &sum * &sum;
        for i in 0..count {
            let others = (0..count)
                .filter(|&k| k != i)
                .fold(T::zero(), |total, k| total + sum[(i, k)] * sum[(k, i)]);
            less_one[i] = less_one[i] * (less_one[i] + number(2.0)) + others;
            if less_one[i].abs() < number(0.5) {
                square[(i, i)] = less_one[i] + T::one();
            } else {
                less_one[i] = square[(i, i)] - T::one();
            }
        }
        sum = square;
    }
    sum.map_with_location(|r, c, entry| times_two_to(entry, scales[r] - scales[c]))
}

/// The same map in other units, in which each row is about as large as its column, so that halving
/// makes no entry underflow. It also gives each new unit, as a power of two.
fn evened<T: Solvable, N: Dim>(mut matrix: OMatrix<T, N, N>) -> (OMatrix<T, N, N>, OVector<i32, N>)
where
    DefaultAllocator: Allocator<N, N> + Allocator<N>,
{
    let (count, mut scales) =
        (matrix.nrows(), OVector::from_element_generic(matrix.shape_generic().0, Const::<1>, 0));
    for i in (0..count).cycle().take(8 * count) {
        let largest = |entry: &dyn Fn(usize) -> T| {
            let others = (0..count).filter(|&k| k != i).map(entry).filter(|entry| !entry.is_zero());
            others.map(|entry| libm::ilogb(entry.widened())).max()
        };
        let shift = match (largest(&|k| matrix[(i, k)]), largest(&|k| matrix[(k, i)])) {
            (Some(row), Some(column)) => (row - column) / 2,
            (row, column) => row.unwrap_or(0) - column.unwrap_or(0),
        };
        for k in (0..count).filter(|&k| k != i) {
            matrix[(i, k)] = times_two_to(matrix[(i, k)], -shift);
            matrix[(k, i)] = times_two_to(matrix[(k, i)], shift);
        }
        scales[i] += shift;
    }
    (matrix, scales)
}
