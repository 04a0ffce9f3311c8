//! The program of `ours.rs`, on whippyalgebra.

use whippyalgebra::nalgebra::{MixedUnitMatrix, SMatrix, generic_matrix, mixed_unit_matrix};
use whippyalgebra::{MapUnits, Mapped, Reciprocal, dims};
use whippyunits::{qty, quantity};

type Dual<D> = Mapped<Reciprocal, D>;
type One = dims![1];
type Map<R, C, const N: usize, const M: usize> = MixedUnitMatrix<R, C, SMatrix<f64, N, M>>;

#[generic_matrix(
    matrix(rows(N, X), cols(N, X)),
    matrix(rows(M, Z), cols(N, X)),
    matrix(rows(M, Z), cols(M, Z))
)]
pub fn step<X, Z, const N: usize, const M: usize>(
    (x, p): (Map<X, One, N, 1>, Map<X, Dual<X>, N, N>),
    (f, q): (Map<X, X, N, N>, Map<X, Dual<X>, N, N>),
    (z, h, r): (Map<Z, One, M, 1>, Map<Z, X, M, N>, Map<Z, Dual<Z>, M, M>),
) -> Option<(Map<X, One, N, 1>, Map<X, Dual<X>, N, N>)>
where
    X: MapUnits<Reciprocal>,
    Z: MapUnits<Reciprocal>,
{
    let (x, p) = (f * x, f * p * f.transpose() + q);
    let gain = p * h.transpose() * (h * p * h.transpose() + r).try_inverse()?;
    let keep = Map::<X, X, N, N>::new(SMatrix::identity()) - gain * h;
    Some((x + gain * (z - h * x), keep * p * keep.transpose() + gain * r * gain.transpose()))
}

type Track = dims![m, m, m / s, m / s];
type Fix = dims![m, m];

pub fn speed() -> Option<qty!(m / s)> {
    let (dt, metre, pace) = (quantity!(0.5, s), quantity!(1.0, m), quantity!(1.0, m / s));
    let (no_time, no_rate) = (quantity!(0.0, s), quantity!(0.0, 1 / s));
    let (area, cross, square) =
        (quantity!(1.0, m ^ 2), quantity!(0.0, m ^ 2 / s), quantity!(1.0, m ^ 2 / s ^ 2));
    let (no_area, no_square) = (quantity!(0.0, m ^ 2), quantity!(0.0, m ^ 2 / s ^ 2));
    let start = mixed_unit_matrix![Track, One; [metre], [metre], [pace], [pace]];
    let f = mixed_unit_matrix![Track, Track;
        [1.0, 0.0, dt, no_time], [0.0, 1.0, no_time, dt], [no_rate, no_rate, 1.0, 0.0], [no_rate, no_rate, 0.0, 1.0]];
    let h =
        mixed_unit_matrix![Fix, Track; [1.0, 0.0, no_time, no_time], [0.0, 1.0, no_time, no_time]];
    let p = mixed_unit_matrix![Track, Dual<Track>;
        [area, no_area, cross, cross], [no_area, area, cross, cross], [cross, cross, square, no_square], [cross, cross, no_square, square]];
    let z = mixed_unit_matrix![Fix, One; [metre], [metre]];
    let r = mixed_unit_matrix![Fix, Dual<Fix>; [area, no_area], [no_area, area]];
    let (x, _) = step((start, p), (f, p), (z, h, r))?;
    Some(x.get::<2, 0>())
}
