//! Works out at build time how one scale's numbers map to another's, and applies that exactly.

use super::factor::{PI, PrimePowers};
use super::scale::ScaleData;
pub use crate::convert::plan::Plan;
use crate::number::primitive::{Range, Wide};
use ucum_exact::conversion::Affine;
use ucum_exact::mapping::Mapping;
use ucum_exact::number::{Magnitude, Rational};
use ucum_exact::table::{Function, Symbol};

impl PrimePowers {
    /// The power of a prime or of π, counting those that are in the power of ten.
    #[inline]
    pub const fn of(self, prime: u64) -> i32 {
        match self.0 {
            None => 0,
            Some(&(radix, power, rest))
                if radix == prime || (radix == 10 && matches!(prime, 2 | 5)) =>
            {
                power + rest.of(prime)
            }
            Some(&(_, _, rest)) => rest.of(prime),
        }
    }

    /// The prime, or π, that has this place among those of `self / other`, and its power there.
    /// The power may be zero.
    #[inline]
    pub const fn quotient_term(self, other: Self, place: usize) -> Option<(u64, i32)> {
        if place < 2 {
            let prime = [2, 5][place];
            return Some((prime, self.of(prime) - other.of(prime)));
        }
        let (mut list, mut second, mut skip) = (self, false, place - 2);
        loop {
            match list.0 {
                None if second => return None,
                None => (list, second) = (other, true),
                Some(&(_, _, rest)) if skip > 0 => (list, skip) = (rest, skip - 1),
                Some(&(radix, ..)) => {
                    let counted = matches!(radix, 2 | 5 | 10) || (second && self.of(radix) != 0);
                    return Some((
                        radix,
                        if counted { 0 } else { self.of(radix) - other.of(radix) },
                    ));
                }
            }
        }
    }

    /// `self / other`. The primes cancel first, so it is exact wherever it can be.
    #[inline]
    pub const fn ratio(self, other: Self) -> Magnitude {
        let (mut ratio, mut place) = (Magnitude::ONE, 0);
        while let Some((prime, power)) = self.quotient_term(other, place) {
            (ratio, place) = (ratio.times(&factor_of(prime).powi(power)), place + 1);
        }
        ratio
    }

    /// The primes of `self / other` with their powers.
    pub fn over(self, other: Self) -> impl Iterator<Item = (u64, i32)> + Clone {
        (0..).map_while(move |place| self.quotient_term(other, place)).filter(|term| term.1 != 0)
    }

    /// Multiplies `number` by `self / other` prime by prime, so that nothing is approximated.
    #[inline]
    fn scale(self, other: Self, number: &mut Rational) -> Option<()> {
        self.over(other).try_for_each(|(prime, power)| match prime {
            2 | 5 | PI => number.scale(&factor_of(prime).powi(power)),
            _ => (0..power.abs())
                .try_for_each(|_| number.scale(&factor_of(prime).powi(power.signum()))),
        })
    }
}

#[inline]
const fn factor_of(prime: u64) -> Magnitude {
    if prime == PI { Magnitude::PI } else { Magnitude::decimal(prime as u128, 0) }
}

impl ScaleData {
    /// The size of one step, in the coherent unit.
    #[inline]
    pub const fn size(self) -> Magnitude {
        self.powers.ratio(PrimePowers(None))
    }

    /// The same scale, as a unit's meaning has it.
    #[inline]
    pub const fn mapping(self) -> Mapping {
        let atom = match self.zero {
            0 => return Mapping::linear(self.size()),
            zero if zero == Function::Cel.zero() => const { Symbol::bare("Cel").atom },
            _ => const { Symbol::bare("[degF]").atom },
        };
        Mapping { factor: self.size().over(&atom.factor()), special: Some(atom) }
    }

    /// The affine map to another scale.
    #[inline]
    pub const fn to(self, target: Self) -> Affine {
        Affine::shifted(self.powers.ratio(target.powers), &self.size(), self.zero - target.zero)
    }
}

impl Plan {
    /// It is `None` if the numbers are irrational or do not fit.
    #[inline]
    pub const fn between(from: ScaleData, to: ScaleData) -> Option<Self> {
        Self::of(&from.to(to))
    }

    /// Stops the build unless every value converts exactly and fits.
    #[track_caller]
    #[inline]
    pub const fn lossless(from: ScaleData, source: Range, to: ScaleData, target: Range) -> Self {
        match Self::between(from, to) {
            Some(plan) if plan.is_lossless(source, target) => plan,
            Some(Self { over: 1, .. }) => {
                panic!("`to` cannot fit every value: use a wider type, `try_to` or `round_to`")
            }
            _ => panic!(
                "`to` cannot keep every value exact: use `try_to`, `round_to`, `floor_to`, `ceil_to` or `quantity`"
            ),
        }
    }

    /// Whether every value of `source` has an image that `target` holds exactly.
    #[inline]
    const fn is_lossless(self, source: Range, target: Range) -> bool {
        match (source, target) {
            (Range::Floats(from), Range::Floats(to)) => {
                self.is_identity() && from.precision() <= to.precision()
            }
            (Range::Floats(_), _) => false,
            (Range::Integers { below, above }, _) => {
                let lowest = Wide::new(true, below).checked_mul_add(self.times, self.plus);
                let highest = Wide::new(false, above).checked_mul_add(self.times, self.plus);
                self.over == 1
                    && matches!((lowest, highest), (Some(low), Some(high)) if target.holds(low) && target.holds(high))
            }
        }
    }
}

/// The exact image of any number, for when there is no [`Plan`] or it would overflow.
#[inline]
pub fn image(mut number: Rational, from: ScaleData, to: ScaleData) -> Option<Rational> {
    from.to(to).add_shift(&mut number)?;
    from.powers.scale(to.powers, &mut number)?;
    Some(number)
}
