//! The positive factor between two units.

use super::wide::{checked_mul, checked_pow, divide, gcd};
use super::{Approximation, Decimal, Exponent, POWERS_OF_FIVE, Width};
use crate::FOR_FIRMWARE;

/// `numerator / denominator * 2^two * 5^five * π^pi`.
///
/// While `exact`, the fraction is in lowest terms and has no 2 or 5 in it, so equal factors have
/// equal fields. If the fraction outgrows `u128`, or for an irrational root, each of its sides
/// keeps its first 128 bits instead.
#[derive(Clone, Copy, Debug)]
pub struct Magnitude {
    pub numerator: u128,
    pub denominator: u128,
    pub two: i32,
    pub five: i32,
    pub pi: i32,
    pub exact: bool,
}

impl Magnitude {
    pub const ONE: Self = Self::new(1, 1, 0, 0, 0);
    pub const PI: Self = Self::new(1, 1, 0, 0, 1);

    /// A factor from parts that are already in normal form.
    pub const fn new(numerator: u128, denominator: u128, two: i32, five: i32, pi: i32) -> Self {
        Self { numerator, denominator, two, five, pi, exact: true }
    }

    pub const fn power_of_ten(power: i32) -> Self {
        Self::new(1, 1, power, power, 0)
    }

    /// `digits * 10^power`, where `digits` is not zero.
    pub const fn decimal(digits: u128, power: i32) -> Self {
        let twos = digits.trailing_zeros();
        let mut factor = Self::new(digits >> twos, 1, power + twos as i32, power, 0);
        while let (fifth, 0) = divide(factor.numerator, 5) {
            (factor.numerator, factor.five) = (fifth, factor.five + 1);
        }
        factor
    }

    /// A positive decimal of at most 38 significant digits.
    #[inline]
    pub fn from_decimal(number: &Decimal<'_>) -> Option<Self> {
        let (mut digits, mut zeros): (u128, u32) = (number.head.into(), 0);
        for byte in number.tail.bytes() {
            match byte {
                b'0' => zeros += 1,
                b'1'..=b'9' => {
                    digits = checked_mul(digits, checked_pow(10, zeros + 1)?)?
                        .checked_add((byte - b'0').into())?;
                    zeros = 0;
                }
                _ => {}
            }
        }
        let power = i16::try_from(number.exponent + i64::from(zeros)).ok()?;
        (digits != 0 && !number.negative).then(|| Self::decimal(digits, power.into()))
    }

    /// `above / below`, which is not exact.
    const fn approximate(above: Approximation, below: Approximation) -> Self {
        let two = saturated(above.two - below.two);
        Self { exact: false, ..Self::new(above.significand, below.significand, two, 0, 0) }
    }

    /// Two numbers whose quotient this is.
    #[inline]
    pub(super) fn approximate_sides(&self) -> (Approximation, Approximation) {
        let side = |odd: u128, fives: i32| match fives {
            ..=0 => Approximation::of(odd),
            1..28 if !FOR_FIRMWARE && odd >> 64 == 0 => {
                Approximation::of(odd * u128::from(POWERS_OF_FIVE[fives as usize] as u64))
            }
            _ => Approximation::of(odd)
                .times(Approximation::power_of_five(fives.unsigned_abs().into())),
        };
        let mut sides =
            [side(self.numerator, self.five), side(self.denominator, self.five.saturating_neg())];
        sides[0].two += i64::from(self.two);
        if self.pi != 0 {
            let side = &mut sides[usize::from(self.pi < 0)];
            *side = side.times(Approximation::PI.powi(self.pi.unsigned_abs().into()));
        }
        sides.into()
    }

    /// The same number with no power of five or of π, and so not exact.
    pub(super) fn folded(&self) -> Self {
        let (above, below) = self.approximate_sides();
        Self::approximate(above, below)
    }

    #[inline]
    const fn has_fraction(&self) -> bool {
        (self.numerator | self.denominator) != 1
    }

    /// Whether the two are exact and equal. Unlike `==`, this works in a constant.
    #[inline]
    pub const fn is(&self, other: &Self) -> bool {
        self.two == other.two
            && self.five == other.five
            && self.numerator == other.numerator
            && self.denominator == other.denominator
            && self.pi == other.pi
            && self.exact
            && other.exact
    }

    #[inline]
    const fn is_one(&self) -> bool {
        self.two | self.five | self.pi == 0 && !self.has_fraction() && self.exact
    }

    /// The `n` for which this is `10^n`.
    pub const fn decades(&self) -> Option<i32> {
        if self.is(&Self::power_of_ten(self.two)) { Some(self.two) } else { None }
    }

    /// The numerator and the denominator in lowest terms, if it is rational and they fit.
    pub const fn fraction(&self) -> Option<[u128; 2]> {
        let (mut sides, mut i) = ([self.numerator, self.denominator], 0);
        while i < 2 && self.exact && self.pi == 0 {
            let (prime, power): (u128, i32) = [(2, self.two), (5, self.five)][i];
            let side = &mut sides[(power < 0) as usize];
            *side = some!(checked_mul(*side, some!(checked_pow(prime, power.unsigned_abs()))));
            i += 1;
        }
        if i == 2 { Some(sides) } else { None }
    }

    #[inline]
    pub const fn times_ten_to(&self, power: i32) -> Self {
        Self { two: self.two.saturating_add(power), five: self.five.saturating_add(power), ..*self }
    }

    /// The product. Most factors in a conversion are 1, so that case has a shortcut. Firmware leaves out this file's
    /// shortcuts, which saves 4 kB of flash.
    #[inline]
    pub const fn times(&self, other: &Self) -> Self {
        if !FOR_FIRMWARE && other.is_one() {
            *self
        } else if !FOR_FIRMWARE && self.is_one() {
            *other
        } else {
            self.product(other)
        }
    }

    const fn product(&self, other: &Self) -> Self {
        let mut product = match (self.has_fraction(), other.has_fraction()) {
            (_, false) => Self { two: 0, ..*self },
            (false, true) => Self { two: 0, ..*other },
            (true, true) => self.times_fraction(other),
        };
        product.two = product.two.saturating_add(self.two).saturating_add(other.two);
        product.five = self.five.saturating_add(other.five);
        product.pi = self.pi.saturating_add(other.pi);
        product.exact &= self.exact && other.exact;
        product
    }

    /// Multiplies by a power of `other`. Most atoms of a term only add to the exponents.
    #[inline]
    pub fn multiply(&mut self, other: &Self, power: Exponent) {
        match power.to_integer() {
            Some(power) if !other.has_fraction() => {
                self.two += other.two * power;
                self.five += other.five * power;
                self.pi += other.pi * power;
            }
            _ => self.multiply_fraction(other, power),
        }
    }

    #[inline]
    fn multiply_fraction(&mut self, other: &Self, power: Exponent) {
        *self = match power.to_integer() {
            Some(1) => self.times(other),
            _ => self.times(&other.pow(power)),
        };
    }

    /// The product of the two fractions alone.
    const fn times_fraction(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.numerator, self.denominator);
        let (mut c, mut d) = (other.numerator, other.denominator);
        if self.exact && other.exact {
            (a, d) = cancelled(a, d);
            (c, b) = cancelled(c, b);
            if let (Some(above), Some(below)) = (checked_mul(a, c), checked_mul(b, d)) {
                return Self::new(above, below, 0, 0, 0);
            }
        }
        Self::approximate(
            Approximation::of(a).times(Approximation::of(c)),
            Approximation::of(b).times(Approximation::of(d)),
        )
    }

    #[inline]
    pub const fn over(&self, other: &Self) -> Self {
        if !FOR_FIRMWARE && other.is_one() { *self } else { self.times(&other.recip()) }
    }

    #[inline]
    pub const fn recip(&self) -> Self {
        Self {
            numerator: self.denominator,
            denominator: self.numerator,
            two: self.two.saturating_neg(),
            five: self.five.saturating_neg(),
            pi: self.pi.saturating_neg(),
            exact: self.exact,
        }
    }

    #[inline]
    pub const fn powi(&self, power: i32) -> Self {
        match power {
            1 => *self,
            -1 => self.recip(),
            0 => Self::ONE,
            2.. => self.raised(power.unsigned_abs()),
            _ => self.raised(power.unsigned_abs()).recip(),
        }
    }

    const fn raised(&self, power: u32) -> Self {
        let fraction =
            match (checked_pow(self.numerator, power), checked_pow(self.denominator, power)) {
                (Some(above), Some(below)) => Self::new(above, below, 0, 0, 0),
                _ => Self::approximate(
                    Approximation::of(self.numerator).powi(power as u64),
                    Approximation::of(self.denominator).powi(power as u64),
                ),
            };
        Self {
            two: saturated(fraction.two as i64 + self.two as i64 * power as i64),
            five: saturated(self.five as i64 * power as i64),
            pi: saturated(self.pi as i64 * power as i64),
            exact: fraction.exact && self.exact,
            ..fraction
        }
    }

    /// A rational power. It is exact if the root is.
    #[inline]
    pub fn pow(&self, power: Exponent) -> Self {
        match power.denominator() {
            1 => self.powi(power.numerator()),
            degree => self.root(degree).powi(power.numerator()),
        }
    }

    /// Its 144th root and the reciprocal of that, from which a constant can work out any power of a unit system's unit.
    #[inline]
    pub fn finest_roots(&self) -> [Approximation; 2] {
        let (above, below) = self.approximate_sides();
        let root = |over: Approximation, under: Approximation| {
            over.times(under.inverse_root(1)).inverse_root(12).inverse_root(12)
        };
        [root(above, below), root(below, above)]
    }

    #[cold]
    #[inline]
    fn root(&self, degree: i32) -> Self {
        self.exact_root(degree).unwrap_or_else(|| {
            let (above, below) = self.approximate_sides();
            Self::approximate(below.inverse_root(degree as u32), above.inverse_root(degree as u32))
        })
    }

    #[inline]
    fn exact_root(&self, degree: i32) -> Option<Self> {
        let share = |n: i32| (self.exact && n % degree == 0).then_some(n / degree);
        let (two, five, pi) = (share(self.two)?, share(self.five)?, share(self.pi)?);
        let (above, below) =
            (whole_root(self.numerator, degree)?, whole_root(self.denominator, degree)?);
        Some(Self::new(above, below, two, five, pi))
    }

    /// Whether the two are equal. If either is not exact, whether they agree to 100 bits, which is more than
    /// any rounding of theirs can spoil.
    #[inline]
    pub fn is_close_to(&self, other: &Self) -> bool {
        if self.exact && other.exact {
            return self.is(other);
        }
        let (above, below) = self.over(other).approximate_sides();
        above.is_close_to(below)
    }
}

/// Factors that are not both exact are equal if they are close and round alike, so that equal ones hash alike.
impl PartialEq for Magnitude {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let round_alike = || self.round(Width::F64) == other.round(Width::F64);
        self.is_close_to(other) && ((self.exact && other.exact) || round_alike())
    }
}

/// The whole number that has this power, if there is one.
#[inline]
fn whole_root(power: u128, degree: i32) -> Option<u128> {
    let (mut root, mut bit): (u128, u128) = (0, 1 << (power.ilog2() / degree as u32));
    while bit != 0 {
        match checked_pow(root | bit, degree as u32) {
            Some(raised) if raised == power => return Some(root | bit),
            Some(raised) if raised < power => root |= bit,
            _ => {}
        }
        bit >>= 1;
    }
    None
}

/// Two numbers without their common divisor.
#[inline]
const fn cancelled(a: u128, b: u128) -> (u128, u128) {
    if a == b {
        return (1, 1);
    }
    match if a == 1 || b == 1 { 1 } else { gcd(a, b) } {
        1 => (a, b),
        common => (divide(a, common).0, divide(b, common).0),
    }
}

/// An exponent this large is far outside every range, so its exact value does not matter.
const fn saturated(exponent: i64) -> i32 {
    match exponent {
        ..-0x7fff_ffff => -i32::MAX,
        0x7fff_ffff.. => i32::MAX,
        _ => exponent as i32,
    }
}
