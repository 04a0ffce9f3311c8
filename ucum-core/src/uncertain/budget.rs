//! Shares a result's deviation out among its inputs.
//!
//! A number holds how far each source moves it, and not its slope in each input. The slopes are the multiples of
//! the inputs that add up to the result, on the sources that those inputs have.

use super::Uncertain;
use super::number::GROUP;

/// What is left of a sum that should cancel, as a share of its terms.
const SLACK: f64 = 1e-9;

/// A correlated input has no contribution by itself, since its sources also reach the result through the other inputs.
pub fn contribution<const N: usize, const M: usize>(
    result: &Uncertain<N>,
    input: &Uncertain<M>,
) -> Option<f64> {
    let is_correlated = input.parts().iter().any(|part| part.0 % GROUP != 0);
    contributions(result, &[*input]).filter(|_| !is_correlated).map(|[only]| only)
}

/// Each input's deviation, times the size of the result's slope in it.
pub fn contributions<const N: usize, const M: usize, const K: usize>(
    result: &Uncertain<N>,
    inputs: &[Uncertain<M>; K],
) -> Option<[f64; K]> {
    let (total, mut sizes) = (result.deviation()?, [0.0; K]);
    for (size, input) in sizes.iter_mut().zip(inputs) {
        *size = input.deviation()?;
    }
    // The inputs' correlation coefficients, times the signed contributions, give how far each input moves the result.
    let mut moved: [f64; K] = core::array::from_fn(|i| result.along(&inputs[i], sizes[i]));
    let mut table: [[f64; K]; K] = core::array::from_fn(|i| {
        core::array::from_fn(|j| match sizes[i] {
            0.0 => f64::from(u8::from(i == j)),
            size => inputs[i].along(&inputs[j], sizes[j]) / size,
        })
    });
    // Gauss-Jordan elimination, which needs no pivoting for such a table.
    for i in 0..K {
        let (row, own) = (table[i], moved[i]);
        (row[i] > SLACK).then_some(())?;
        for other in (0..K).filter(|&other| other != i) {
            let share = table[other][i] / row[i];
            table[other] = core::array::from_fn(|j| table[other][j] - share * row[j]);
            moved[other] -= share * own;
        }
    }
    let signed: [f64; K] = core::array::from_fn(|i| moved[i] / table[i][i]);
    let scale = signed.iter().fold(total, |sum, part| sum + part.abs());
    let is_theirs = |source: u64| {
        inputs.iter().flat_map(Uncertain::parts).any(|part| part.0 / GROUP == source / GROUP)
    };
    let is_explained = |source: u64| {
        let through =
            |i: usize| inputs[i].part_of(source).map_or(0.0, |part| signed[i] * (part / sizes[i]));
        (result.part_of(source).unwrap_or(0.0) - (0..K).map(through).sum::<f64>()).abs()
            <= SLACK * scale
    };
    let sources =
        result.parts().iter().chain(inputs.iter().flat_map(Uncertain::parts)).map(|part| part.0);
    let cleaned =
        signed.map(|part| if K > 1 && part.abs() <= 1e-14 * scale { 0.0 } else { part.abs() });
    sources.filter(|&source| is_theirs(source)).all(is_explained).then_some(cleaned)
}
