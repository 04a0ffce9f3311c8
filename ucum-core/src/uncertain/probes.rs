//! Finds where a formula bends too much for the first order, by working it out at a few points near its inputs.
//!
//! Each source is moved by up to one and a half deviations, in eight ways. Every operation is applied at those eight
//! *probes* too, and keeps how far each result lies from the straight line. Unlike a second derivative, that sees
//! `x³` at zero, a kink and a pole. And identities such as `g / g` and sin² + cos² hold at every probe, so they stay exact.

use crate::number::Real;

const COUNT: usize = 8;

/// How many deviations a source moves. Their root mean square is 1. No two have one size, so that
/// `x² - y²` does not cancel.
const STEPS: [f64; COUNT] = [-1.5, -1.05, -0.65, -0.25, 0.3, 0.7, 1.1, 1.55];

/// The largest bend that passes, as a share of the first-order deviation. At this share the true deviation of
/// an exponential is about twice the first-order one.
const MOST_BEND: f64 = 0.7;

/// A bend below this share of an operation's numbers is their rounding.
const NOISE: f64 = 32.0 * f64::EPSILON;

#[derive(Clone, Copy)]
pub struct Probes {
    /// How far the number moves at each probe, to the first order.
    straight: [f64; COUNT],
    /// How far it moves beyond that.
    bend: [f64; COUNT],
}

/// An operand: its value, its probes, and the operation's slope in it.
pub type Operand<'a> = (f64, &'a Probes, f64);

impl Probes {
    pub const NONE: Self = Self { straight: [0.0; COUNT], bend: [0.0; COUNT] };

    /// Adds a source that moves the number by `part`. Each of 8! sources in a row takes the steps in an order of its own.
    pub fn add_source(&mut self, source: u64, part: f64) {
        const ORDERS: u64 = 40_320;
        // The factor has no divisor in common with the number of orders, and scatters neighbours.
        let (mut order, mut steps) = ((source ^ source >> 4) % ORDERS * 24_923 % ORDERS, STEPS);
        for last in (0..COUNT).rev() {
            steps.swap(last, (order % (last as u64 + 1)) as usize);
            order /= last as u64 + 1;
            self.straight[last] += steps[last] * part;
        }
    }

    #[inline]
    pub fn scaled(&self, slope: f64) -> Self {
        let times = |moved: f64| if moved == 0.0 { 0.0 } else { moved * slope };
        Self { straight: self.straight.map(times), bend: self.bend.map(times) }
    }

    /// Those of an operation's result, whose value is `value`.
    #[inline]
    pub fn of<const K: usize>(
        operands: [Operand<'_>; K],
        value: f64,
        operation: impl Fn([f64; K]) -> f64,
    ) -> Self {
        let mut result = Self::NONE;
        for index in 0..COUNT {
            let moved =
                operands.map(|(at, probes, _)| at + probes.straight[index] + probes.bend[index]);
            let (found, mut straight, mut size) = (operation(moved), 0.0, value.abs());
            for (at, probes, slope) in operands {
                // An exact operand counts for nothing, even where the slope in it is infinite.
                if probes.straight[index] != 0.0 {
                    straight += slope * probes.straight[index];
                    size += (slope * at).abs() + (slope * probes.straight[index]).abs();
                }
            }
            let bend = found - value - straight;
            let is_noise = bend.abs() <= NOISE * size && size.is_finite();
            (result.straight[index], result.bend[index]) =
                (straight, if is_noise { 0.0 } else { bend });
        }
        result
    }

    /// Whether the first order describes the number. It does not if a probe has left a function's domain.
    pub fn is_straight(&self, deviation: f64) -> bool {
        let share = |bend: &f64| if *bend == 0.0 { 0.0 } else { bend / deviation };
        let squares: f64 = self.bend.iter().map(share).map(|share| share * share).sum();
        Real::sqrt(squares / COUNT as f64) <= MOST_BEND
    }
}
