//! The positive factor between two units.

use super::{Decimal, Exponent, Rational, Width, gcd};
use core::cmp::Ordering;

/// `numerator / denominator * 2^two * 5^five * π^pi`.
///
/// While `exact`, the fraction is in lowest terms and has no 2 or 5 in it, so equal factors have
/// equal fields. A fraction that outgrows `u128`, or an irrational root, keeps 126 bits instead.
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
        while factor.numerator.is_multiple_of(5) {
            factor.numerator /= 5;
            factor.five += 1;
        }
        factor
    }

    /// A positive decimal of at most 38 significant digits.
    pub fn from_decimal(number: &Decimal<'_>) -> Option<Self> {
        let significant = number.tail.trim_end_matches(['0', '.']);
        let zeros = number.tail[significant.len()..].bytes().filter(|&byte| byte == b'0').count();
        let mut digits = u128::from(number.head);
        for digit in significant.bytes().filter(u8::is_ascii_digit) {
            digits = digits.checked_mul(10)?.checked_add(u128::from(digit - b'0'))?;
        }
        let power = i16::try_from(number.exponent + zeros as i64).ok()?;
        (digits != 0 && !number.negative).then(|| Self::decimal(digits, power.into()))
    }

    #[inline]
    fn has_fraction(&self) -> bool {
        (self.numerator | self.denominator) != 1
    }

    /// The `n` for which this is `10^n`.
    pub fn decades(&self) -> Option<i32> {
        (!self.has_fraction() && self.pi == 0 && self.two == self.five).then_some(self.two)
    }

    #[inline]
    pub fn times(&self, other: &Self) -> Self {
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
    #[inline(always)]
    pub(crate) fn multiply(&mut self, other: &Self, power: i32) {
        if other.has_fraction() {
            *self = self.times(&other.powi(power));
        } else {
            self.two += other.two * power;
            self.five += other.five * power;
            self.pi += other.pi * power;
        }
    }

    /// The product of the two fractions alone.
    fn times_fraction(&self, other: &Self) -> Self {
        // Dividing in 128 bits is slow, and the fractions of everyday units need only 32.
        let parts = [self.numerator, self.denominator, other.numerator, other.denominator];
        if parts.iter().all(|part| part >> 32 == 0) {
            let [a, b, c, d] = parts.map(|part| part as u64);
            let (above, below) = (a * c, b * d);
            let common = gcd(above.into(), below.into()) as u64;
            return Self::new((above / common).into(), (below / common).into(), 0, 0, 0);
        }
        let (a, b) =
            (gcd(self.numerator, other.denominator), gcd(other.numerator, self.denominator));
        let left = Self::new(self.numerator / a, self.denominator / b, 0, 0, 0);
        let right = Self::new(other.numerator / b, other.denominator / a, 0, 0, 0);
        let numerator = left.numerator.checked_mul(right.numerator);
        if let Some((above, below)) = numerator.zip(left.denominator.checked_mul(right.denominator))
        {
            return Self::new(above, below, 0, 0, 0);
        }
        let wide = Rational::factor(&left).and_then(|mut product| {
            product.scale(&right)?;
            product.approximate()
        });
        wide.expect("a product of 256 bits fits a `Rational`")
    }

    #[inline]
    pub fn over(&self, other: &Self) -> Self {
        self.times(&other.recip())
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
    pub fn powi(&self, power: i32) -> Self {
        match power {
            1 => *self,
            -1 => self.recip(),
            _ => self.powi_by_squaring(power),
        }
    }

    fn powi_by_squaring(&self, power: i32) -> Self {
        let base = if power < 0 { self.recip() } else { *self };
        let (count, mut result) = (power.unsigned_abs(), Self::ONE);
        for bit in (0..u32::BITS - count.leading_zeros()).rev() {
            result = result.times(&result);
            if count >> bit & 1 == 1 {
                result = result.times(&base);
            }
        }
        result
    }

    /// A rational power. It is exact if the root is.
    pub fn pow(&self, power: Exponent) -> Option<Self> {
        let degree = power.denominator();
        let root = self.exact_root(degree).or_else(|| self.approximate_root(degree))?;
        Some(root.powi(power.numerator()))
    }

    fn exact_root(&self, degree: i32) -> Option<Self> {
        let share = |n: i32| (self.exact && n % degree == 0).then_some(n / degree);
        let whole = |n: u128| {
            let raised = |root: u128| root.checked_pow(degree as u32);
            let root = largest(|root| raised(root).is_some_and(|power| power <= n));
            (raised(root) == Some(n)).then_some(root)
        };
        let (two, five, pi) = (share(self.two)?, share(self.five)?, share(self.pi)?);
        Some(Self::new(whole(self.numerator)?, whole(self.denominator)?, two, five, pi))
    }

    fn approximate_root(&self, degree: i32) -> Option<Self> {
        let target = Rational::factor(self)?.approximate()?;
        let two = target.two.checked_add(126)?.div_euclid(degree) - 124;
        let candidate = |numerator: u128| Self { numerator, two, exact: false, ..Self::ONE };
        let fits = |n: u128| candidate(n).powi(degree).compare(&target) != Some(Ordering::Greater);
        Some(candidate(largest(fits)))
    }

    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        Rational::factor(&self.over(other))?.compare(Rational::integer(false, 1))
    }

    /// The nearest float, if it is in range.
    pub fn round(&self, width: Width) -> Option<f64> {
        Decimal::new(false, 1, 0).times(self, width)
    }
}

/// Factors that are not both exact are equal if they round alike and agree to 100 bits.
impl PartialEq for Magnitude {
    fn eq(&self, other: &Self) -> bool {
        let fields = |f: &Self| (f.numerator, f.denominator, f.two, f.five, f.pi);
        if self.exact && other.exact {
            return fields(self) == fields(other);
        }
        let scaled = Rational::factor(&self.over(other).times(&Self::new(1, 1, 100, 0, 0)));
        let close =
            scaled.and_then(Rational::split).is_some_and(|(n, _)| n.abs_diff(1 << 100) <= 1);
        close && self.round(Width::F64) == other.round(Width::F64)
    }
}

/// The largest number that passes a test which all smaller numbers pass too.
fn largest(passes: impl Fn(u128) -> bool) -> u128 {
    (0..128).rev().fold(0, |n, bit| if passes(n | 1 << bit) { n | 1 << bit } else { n })
}
