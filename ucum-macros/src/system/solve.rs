//! Works out a system from its units, by Gaussian elimination on their dimensions.

use super::Twelfths;
use ucum_syntax::table::base::{self, COUNT};

/// The exponents are small fractions, so floats hold them to far better than this.
const TINY: f64 = 1e-9;

type Row = [f64; COUNT];

/// Independent dimensions, and how to write any other as a product of them.
#[derive(Default)]
pub struct Basis {
    /// For each: the base that it eliminates, what is left of it, and that rest as a product of the dimensions as they were given.
    rows: Vec<(usize, Row, Row)>,
}

impl Basis {
    /// What cannot be written with them, and the power of each in what can.
    fn reduce(&self, dimension: &[i32; COUNT]) -> (Row, Row) {
        let (mut rest, mut powers) = (dimension.map(f64::from), [0.0; COUNT]);
        for (pivot, row, product) in &self.rows {
            let times = rest[*pivot] / row[*pivot];
            for index in 0..COUNT {
                rest[index] -= times * row[index];
                powers[index] += times * product[index];
            }
        }
        (rest, powers)
    }

    /// Adds a dimension. If it is a product of earlier ones, it gives their places instead.
    pub fn add(&mut self, dimension: &[i32; COUNT]) -> Result<(), Vec<usize>> {
        let (rest, powers) = self.reduce(dimension);
        let Some(pivot) = rest.iter().position(|exponent| exponent.abs() > TINY) else {
            return Err((0..COUNT).filter(|&index| powers[index].abs() > TINY).collect());
        };
        let mut product = powers.map(|power| -power);
        product[self.rows.len()] = 1.0;
        self.rows.push((pivot, rest, product));
        Ok(())
    }

    /// Adds each of these fixed bases that is still independent, and gives those.
    pub fn complete(&mut self, order: &[usize]) -> Vec<usize> {
        order.iter().copied().filter(|&position| self.add(&alone(position)).is_ok()).collect()
    }

    /// The power of each dimension in a fixed base, unless one is no whole number of twelfths.
    pub fn powers_in(&self, position: usize) -> Option<Twelfths> {
        let powers = self.reduce(&alone(position)).1.map(|power| 12.0 * power);
        powers
            .iter()
            .all(|power| (power - power.round()).abs() < TINY)
            .then(|| powers.map(|power| power.round() as i32))
    }
}

pub fn alone(position: usize) -> [i32; COUNT] {
    std::array::from_fn(|index| i32::from(index == position))
}

/// The order in which SI's units fill in for missing bases. So beside `kJ/mol` the mole stays, and the unit of mass follows.
pub const FILLERS: [usize; COUNT] = [
    base::ANGLE,
    base::MONEY,
    base::INFORMATION,
    base::LUMINOUS_INTENSITY,
    base::TEMPERATURE,
    base::AMOUNT,
    base::CURRENT,
    base::TIME,
    base::LENGTH,
    base::MASS,
];
