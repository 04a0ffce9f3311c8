//! Exact conversion between two scales that a straight line relates.

use crate::grammar::Mapping;
use crate::number::{Decimal, Magnitude, Rational, Width};
use crate::table::Function;

/// `y = ±(slope * x + plus - minus)`.
#[derive(Clone, Copy, Debug)]
pub struct Affine {
    pub slope: Magnitude,
    pub plus: Option<Magnitude>,
    pub minus: Option<Magnitude>,
    pub negated: bool,
}

impl Function {
    /// How many degrees a temperature scale's zero lies above absolute zero.
    pub const fn zero(self) -> Option<Magnitude> {
        match self {
            Self::Cel => Some(Magnitude::decimal(27315, -2)),
            Self::DegF => Some(Magnitude::decimal(45967, -2)),
            Self::DegRe => Some(Magnitude::decimal(21852, -2)),
            _ => None,
        }
    }

    /// For a decimal logarithm, the powers of ten in one step, and whether the scale descends.
    pub const fn decades(self) -> Option<(Magnitude, bool)> {
        match self {
            Self::Lg => Some((Magnitude::ONE, false)),
            Self::LgTimes2 => Some((Magnitude::decimal(5, -1), false)),
            Self::Ph | Self::HpX => Some((Magnitude::ONE, true)),
            Self::HpC => Some((Magnitude::decimal(2, 0), true)),
            Self::HpM => Some((Magnitude::decimal(3, 0), true)),
            _ => None,
        }
    }
}

impl Affine {
    #[inline]
    pub const fn linear(slope: Magnitude) -> Self {
        Self { slope, plus: None, minus: None, negated: false }
    }

    /// The line from one scale to another, if there is one. `bridge` is the size of the first
    /// dimension's coherent unit in the second's.
    pub fn between(from: &Mapping, to: &Mapping, bridge: &Magnitude) -> Option<Self> {
        let ratio = from.proper().times(bridge).over(to.proper());
        // The size of one step of a scale, in its atom.
        let step = |scale: &Mapping| scale.special.map_or(Magnitude::ONE, |_| scale.factor);
        let straight = |scale: &Mapping| scale.special.is_none() || scale.has_offset();
        let zero = |scale: &Mapping| scale.function().and_then(Function::zero);
        if from.function() == to.function() && ratio == Magnitude::ONE {
            return Some(Self::linear(step(from).over(&step(to))));
        }
        if straight(from) && straight(to) {
            let gain = ratio.over(&step(to));
            let plus = zero(from).map(|zero| zero.times(&gain));
            let minus = zero(to).map(|zero| zero.over(&step(to)));
            return Some(Self { slope: step(from).times(&gain), plus, minus, negated: false });
        }
        let (from_decades, from_descends) = from.function()?.decades()?;
        let (to_decades, to_descends) = to.function()?.decades()?;
        let (shift, unit) = (ratio.decades()?, to_decades.times(&to.factor));
        let offset =
            (shift != 0).then(|| Magnitude::decimal(shift.unsigned_abs().into(), 0).over(&unit));
        let (plus, minus) =
            if (shift > 0) != from_descends { (offset, None) } else { (None, offset) };
        let slope = from_decades.times(&from.factor).over(&unit);
        Some(Self { slope, plus, minus, negated: from_descends != to_descends })
    }

    /// The line that leads back.
    pub fn inverse(&self) -> Self {
        let [plus, minus] = [self.plus, self.minus].map(|offset| Some(offset?.over(&self.slope)));
        let (plus, minus) = if self.negated { (plus, minus) } else { (minus, plus) };
        Self { slope: self.slope.recip(), plus, minus, negated: self.negated }
    }

    /// The float nearest to the image of `x`, unless that is out of range.
    #[inline]
    pub fn apply(&self, x: &Decimal<'_>, width: Width) -> Option<f64> {
        if self.plus.is_none() && self.minus.is_none() && !self.negated {
            return x.times(&self.slope, width);
        }
        match self.apply_in_machine_integers(x) {
            Some((image, below)) => image.times(&below.recip(), width),
            None => self.apply_exactly(Rational::decimal(x)?)?.round(width),
        }
    }

    /// The image as a decimal over a factor. Everyday temperatures fit this way.
    fn apply_in_machine_integers(&self, x: &Decimal<'_>) -> Option<(Decimal<'static>, Magnitude)> {
        let exponent = i16::try_from(x.exponent).ok().filter(|_| x.tail.is_empty())?;
        let slope = self.slope.times(&Magnitude::power_of_ten(exponent.into()));
        let head = if x.negative { -i128::from(x.head) } else { x.head.into() };
        let offset = |offset: Option<Magnitude>, sign: i128| {
            offset.map_or((0, slope), |offset| (sign, offset))
        };
        let terms = [(head, slope), offset(self.plus, 1), offset(self.minus, -1)];
        let (two, five) = terms
            .iter()
            .fold((0, 0), |(two, five), (_, term)| (term.two.min(two), term.five.min(five)));
        let below = terms.iter().map(|(_, term)| term.denominator).max()?;
        let mut sum = 0i128;
        for (count, term) in terms {
            let (term_below, below) =
                (u64::try_from(term.denominator).ok()?, u64::try_from(below).ok()?);
            if term.pi != 0 || !below.is_multiple_of(term_below) {
                return None;
            }
            let powers = 2u64
                .checked_pow(term.two.abs_diff(two))?
                .checked_mul(5u64.checked_pow(term.five.abs_diff(five))?)?;
            let size = u64::try_from(term.numerator)
                .ok()?
                .checked_mul(below / term_below)?
                .checked_mul(powers)?;
            sum = sum.checked_add(count.checked_mul(size.into())?)?;
        }
        let image = Decimal::new(
            sum != 0 && (sum < 0) != self.negated,
            sum.unsigned_abs().try_into().ok()?,
            0,
        );
        Some((image, Magnitude::new(below, 1, -two, -five, 0)))
    }

    pub fn apply_exactly(&self, mut x: Rational) -> Option<Rational> {
        x.scale(&self.slope)?;
        if let Some(plus) = &self.plus {
            x.add(Rational::factor(plus)?)?;
        }
        if let Some(minus) = &self.minus {
            let mut minus = Rational::factor(minus)?;
            minus.negate();
            x.add(minus)?;
        }
        if self.negated {
            x.negate();
        }
        Some(x)
    }

    /// The slope and the image of zero, each rounded once.
    pub fn coefficients(&self, width: Width) -> Option<(f64, f64)> {
        let slope = Decimal::new(self.negated, 1, 0).times(&self.slope, width)?;
        Some((slope, self.apply(&Decimal::new(false, 0, 0), width)?))
    }

    /// The shortest decimal whose image is the finite float `image`, or else the float nearest
    /// to its exact preimage. It is infinite or zero if that is out of range.
    pub fn shortest_preimage(&self, image: f64, width: Width) -> f64 {
        let maps_back = |x: f64| {
            x.is_finite() && self.apply(&Decimal::shortest(x, width), width) == Some(image)
        };
        if maps_back(0.0) {
            return if image == 0.0 && !self.negated { image } else { 0.0 };
        }
        let Some(exact) = self.inverse().apply_exactly(Rational::binary(image)) else {
            return f64::NAN;
        };
        let nearest = exact.saturating_round(width);
        if nearest.is_infinite() {
            return nearest;
        }
        let full = Decimal::shortest(nearest, width);
        let shorter = (1..=full.head.checked_ilog10().unwrap_or(0)).rev().flat_map(|dropped| {
            let unit = 10u64.pow(dropped);
            let (below, closer_above) = (full.head / unit, full.head % unit >= unit / 2);
            [below + u64::from(closer_above), below + u64::from(!closer_above)]
                .map(|head| Decimal::new(full.negative, head, full.exponent + i64::from(dropped)))
        });
        let beside = [nearest, width.neighbour(nearest, true), width.neighbour(nearest, false)];
        let mut candidates = shorter.filter_map(|x| x.times(&Magnitude::ONE, width)).chain(beside);
        candidates.find(|&x| maps_back(x)).unwrap_or(nearest)
    }
}
