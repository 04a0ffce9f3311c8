//! Exact comparison of run-time quantities, which gives one order whichever side is asked.

use super::quantity::DynQuantity;
use crate::dimension::Exponent;
use crate::error::{Error, ErrorKind, finite};
use core::cmp::Ordering;
use ucum_exact::conversion::Affine;
use ucum_exact::number::{Decimal, Magnitude, Rational, Width, gcd};
use ucum_syntax::unit::Combined;

/// One part in 2^100 less than 1, and more. No factor that is not exact is off by as much.
const MARGINS: [Magnitude; 2] =
    [Magnitude::new((1 << 100) - 1, 1, -100, 0, 0), Magnitude::new((1 << 100) + 1, 1, -100, 0, 0)];

impl DynQuantity {
    /// How it compares with a quantity of the same dimension. `partial_cmp` is `None` where this is an error, as it is
    /// between a logarithmic scale and a linear one.
    ///
    /// ```
    /// let read = str::parse::<ucum_core::DynQuantity>;
    /// assert!(read("1 km")?.try_cmp(&read("1 [mi_i]")?)?.is_lt());
    /// assert!(read("1 km")?.try_cmp(&read("1 kg")?).is_err());
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the dimensions or the marks differ, if a value is not finite, or between such scales as `[pH]` and `mol/L`.
    pub fn try_cmp(&self, other: &Self) -> Result<Ordering, Error> {
        let order = self.cmp_by_the_letter(other)?;
        self.unit().meet(other.unit()).map(|()| order)
    }

    pub(crate) fn cmp_by_the_letter(&self, other: &Self) -> Result<Ordering, Error> {
        let route = Self::route(other.unit(), self.unit())?;
        let affine = route.affine().filter(|affine| !affine.negated).ok_or_else(|| {
            let message =
                format_args!("`{}` and `{}` are on different scales", self.unit(), other.unit());
            Error::new(ErrorKind::SpecialUnit, &message, &"convert one to the other's unit first")
        })?;
        let ours = Decimal::shortest(finite(self.value())?, Width::F64);
        let theirs = Decimal::shortest(finite(other.value())?, Width::F64);
        self.compare(other, &ours, &theirs, affine).ok_or_else(|| Error::out_of_range(Width::F64))
    }

    fn compare(
        &self,
        other: &Self,
        ours: &Decimal<'_>,
        theirs: &Decimal<'_>,
        affine: &Affine,
    ) -> Option<Ordering> {
        let image = affine.apply_exactly(Rational::decimal(theirs)?)?;
        if affine.slope.exact && affine.step.exact {
            return Rational::decimal(ours)?.compare(image);
        }
        let compare_moved = |margin: &Magnitude| {
            let mut moved = Rational::decimal(ours)?;
            moved.scale(margin)?;
            moved.compare(image.clone())
        };
        let (low, high) = (compare_moved(&MARGINS[0]), compare_moved(&MARGINS[1]));
        if low == high {
            return low;
        }
        let settled = (affine.shift == 0).then(|| self.compare_by_terms(other, ours, theirs));
        settled.flatten().or(Some(Ordering::Equal))
    }

    /// Settles a near tie between two numbers of one sign. Like terms cancel, and both sides are
    /// raised to the power that leaves no root. It is `None` if that outgrows a [`Rational`].
    fn compare_by_terms(
        &self,
        other: &Self,
        ours: &Decimal<'_>,
        theirs: &Decimal<'_>,
    ) -> Option<Ordering> {
        let mut quotient = Combined::default();
        quotient.multiply(&self.unit().terms, Exponent::ONE).ok()?;
        quotient.multiply(&other.unit().terms, -Exponent::ONE).ok()?;
        let degree = quotient.entries().try_fold(1, |degree: i32, entry| {
            let root = entry.term.exponent.denominator();
            degree.checked_mul(root / gcd(degree as u128, root as u128) as i32)
        })?;
        let size =
            |number: &Decimal<'_>| Magnitude::from_decimal(&Decimal { negative: false, ..*number });
        let numbers = [(size(ours)?, Exponent::ONE), (size(theirs)?, -Exponent::ONE)];
        let terms = quotient.entries().map(|entry| (entry.term.size(), entry.term.exponent));
        // The powers of 2, 5 and π add up apart, so that they can cancel.
        let (mut ratio, mut powers) = (Rational::integer(false, 1), Magnitude::ONE);
        for (size, exponent) in terms.chain(numbers) {
            let power = exponent.numerator().checked_mul(degree / exponent.denominator())?;
            let fraction = Magnitude::new(size.numerator, size.denominator, 0, 0, 0);
            powers = powers.times(&size.over(&fraction).powi(power));
            if fraction != Magnitude::ONE {
                (0..power.abs()).try_for_each(|_| ratio.scale(&fraction.powi(power.signum())))?;
            }
        }
        ratio.scale(&powers)?;
        let order = ratio.compare(Rational::integer(false, 1))?;
        Some(if ours.negative { order.reverse() } else { order })
    }
}

impl PartialEq for DynQuantity {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for DynQuantity {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let meets =
            self.unit().bases() == other.unit().bases() && self.unit().judge(other.unit()).is_ok();
        meets.then(|| self.cmp_by_the_letter(other).ok())?
    }
}
