//! Sums of two held numbers, worked out from the decimals that they were written as.
//!
//! A quantity forgets its unit, and 10° is no decimal in radians. So each of a few common units is tried, and the
//! one in which the numbers are shortest is taken. A wrong guess moves a result only in its last bits.

use ucum_exact::conversion::Affine;
use ucum_exact::number::{Decimal, Magnitude, Rational, Width};
use ucum_exact::table::Symbol;

#[inline]
const fn size_of_atom(code: &str) -> Magnitude {
    Symbol::bare(code).atom.factor()
}

/// Each stands for its decimal multiples too. One over an hour serves minutes, `km/h` and `[degF]`.
const SIZES: [Magnitude; 10] = [
    Magnitude::ONE,
    size_of_atom("deg"),
    size_of_atom("''"),
    size_of_atom("h").recip(),
    size_of_atom("d").recip(),
    size_of_atom("[in_i]"),
    size_of_atom("[lb_av]"),
    size_of_atom("[lbf_av]"),
    size_of_atom("[psi]"),
    size_of_atom("eV"),
];

#[derive(Clone, Copy)]
pub struct Grid {
    held: [f64; 2],
    /// The same numbers in a unit, and its size.
    written: Option<([Decimal<'static>; 2], Magnitude)>,
    width: Width,
}

impl Grid {
    #[inline]
    pub fn through(held: [f64; 2], width: Width) -> Self {
        let (mut grid, mut fewest) = (Self { held, written: None, width }, u32::MAX);
        // A number with so few digits was written in this unit, so other units need not be tried.
        let enough: u32 = if width == Width::F32 { 3 } else { 9 };
        for size in SIZES.into_iter().take_while(|_| held.iter().all(|number| number.is_finite())) {
            let numbers = held.map(|number| Affine::linear(size).short_decimal_of(number, width));
            let is_usable = |index: usize| {
                numbers[index].is_finite() && (numbers[index] == 0.0) == (held[index] == 0.0)
            };
            if is_usable(0) && is_usable(1) {
                let decimals = numbers.map(|number| Decimal::shortest(number, width));
                let most = digits(&decimals[0]).max(digits(&decimals[1]));
                if most.saturating_add(2) < fewest {
                    (grid.written, fewest) = (Some((decimals, size)), most);
                }
            }
            if fewest <= enough {
                break;
            }
        }
        grid
    }

    /// So many of each number, over a divisor. Only the result is rounded.
    #[inline]
    pub fn sum(&self, counts: [u64; 2], divisor: u64) -> f64 {
        let exact = || {
            let ((decimals, size), mut sum) = (self.written.as_ref()?, Rational::zero());
            for (decimal, count) in decimals.iter().zip(counts).filter(|term| term.1 > 0) {
                let mut term = Rational::decimal(decimal)?;
                term.scale(&Magnitude::decimal(count.into(), 0))?;
                sum.add(&mut term)?;
            }
            sum.scale(&size.over(&Magnitude::decimal(divisor.into(), 0)))?;
            sum.round(self.width)
        };
        let share = |index: usize| self.held[index] * (counts[index] as f64 / divisor as f64);
        exact().unwrap_or_else(|| share(0) + share(1))
    }
}

#[inline]
fn digits(number: &Decimal<'_>) -> u32 {
    let mut head = number.head;
    while head != 0 && head.is_multiple_of(10) {
        head /= 10;
    }
    head.checked_ilog10().map_or(0, |log| log + 1)
}
