//! Exact conversion between two scales by an affine map, which is a factor and an offset.

use crate::FOR_FIRMWARE;
use crate::mapping::Mapping;
use crate::number::{Decimal, Magnitude, POWERS_OF_FIVE, Rational, Width};
use crate::table::{AtomKind, Function, Symbol};

/// `y = ±slope * (x + shift * step)`.
///
/// From `[degF]` to `Cel` the slope is 5/9, and -16,000 steps of 1/500 make the -32.
#[derive(Clone, Copy, Debug)]
pub struct Affine {
    pub slope: Magnitude,
    pub shift: i32,
    pub step: Magnitude,
    pub negated: bool,
}

/// A nine-hundredth of a kelvin. The zero of every temperature scale is a whole number of these.
pub const PART_OF_A_KELVIN: Magnitude = Magnitude::decimal(900, 0).recip();

impl Function {
    /// How far a scale's zero lies above absolute zero, counted in [`PART_OF_A_KELVIN`].
    #[inline]
    pub const fn zero(self) -> i32 {
        match self {
            // 273.15 K
            Self::Cel | Self::DegRe => 27_315 * 9,
            // 459.67 times 5/9 K
            Self::DegF => 45_967 * 5,
            _ => 0,
        }
    }

    /// For a decimal logarithm, the powers of ten in one step, and whether the scale descends.
    #[inline]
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
        Self { slope, shift: 0, step: Magnitude::ONE, negated: false }
    }

    /// The affine map from a scale whose unit has the size `size`, and whose zero lies `shift` times
    /// [`PART_OF_A_KELVIN`] above the other scale's.
    #[inline]
    pub const fn shifted(slope: Magnitude, size: &Magnitude, shift: i32) -> Self {
        match shift {
            0 => Self::linear(slope),
            _ => Self { slope, shift, step: PART_OF_A_KELVIN.over(size), negated: false },
        }
    }

    /// The affine map from one scale to another, if there is one. `bridge` is the size of the first
    /// dimension's coherent unit in the second's.
    #[inline]
    pub fn between(from: &Mapping, to: &Mapping, bridge: &Magnitude) -> Option<Self> {
        match (from.special, to.special) {
            (None, None) => Some(Self::linear(from.factor.times(bridge).over(&to.factor))),
            _ => Self::between_special(from, to, bridge),
        }
    }

    /// The affine map between two codes that are each one temperature scale, worked out in advance. Putting it
    /// together would take as long as all the rest of such a conversion.
    #[inline]
    pub fn between_degrees(from: &str, to: &str) -> Option<&'static Self> {
        const CODES: [&str; 4] = ["Cel", "[degF]", "K", "[degR]"];
        static LINES: [Affine; 16] = {
            const fn affine(code: &str) -> (Magnitude, i32) {
                let atom = Symbol::bare(code).atom;
                (
                    atom.factor(),
                    if let AtomKind::Special(function) = atom.kind() { function.zero() } else { 0 },
                )
            }
            let scales = [affine(CODES[0]), affine(CODES[1]), affine(CODES[2]), affine(CODES[3])];
            let (mut lines, mut i) = ([Affine::linear(Magnitude::ONE); 16], 0);
            while i < lines.len() {
                let ((size, zero), (target, target_zero)) = (&scales[i / 4], &scales[i % 4]);
                (lines[i], i) =
                    (Affine::shifted(size.over(target), size, *zero - *target_zero), i + 1);
            }
            lines
        };
        let place = |code: &str| CODES.iter().position(|known| *known == code);
        if FOR_FIRMWARE { None } else { Some(&LINES[place(from)? * 4 + place(to)?]) }
    }

    #[inline]
    fn between_special(from: &Mapping, to: &Mapping, bridge: &Magnitude) -> Option<Self> {
        if let (Some((size, zero)), Some((target, target_zero))) = (from.affine(), to.affine()) {
            let size = size.times(bridge);
            return Some(Self::shifted(size.over(&target), &size, zero - target_zero));
        }
        let ratio = from.proper().times(bridge).over(&to.proper());
        if from.function() == to.function() && ratio.is_close_to(&Magnitude::ONE) {
            return Some(Self::linear(from.factor.over(&to.factor)));
        }
        let (from_decades, from_descends) = from.function()?.decades()?;
        let (to_decades, to_descends) = to.function()?.decades()?;
        let (decades, size) = (ratio.decades()?, from_decades.times(&from.factor));
        Some(Self {
            slope: size.over(&to_decades.times(&to.factor)),
            shift: if from_descends { -decades } else { decades },
            step: size.recip(),
            negated: from_descends != to_descends,
        })
    }

    /// The inverse map.
    #[inline]
    pub fn inverse(&self) -> Self {
        let shift = if self.negated { self.shift } else { -self.shift };
        Self { slope: self.slope.recip(), shift, step: self.step.times(&self.slope), ..*self }
    }

    /// The float nearest to the image of `x`, unless that is out of range.
    #[inline]
    pub fn apply(&self, x: &Decimal<'_>, width: Width) -> Option<f64> {
        if !FOR_FIRMWARE && self.shift == 0 && !self.negated {
            return x.times(&self.slope, width);
        }
        self.apply_with_shift(x, width)
    }

    fn apply_with_shift(&self, x: &Decimal<'_>, width: Width) -> Option<f64> {
        let Some((count, factor)) = self.image_in_machine_integers(x) else {
            return self.apply_slowly(x, width);
        };
        let magnitude = factor.round_times(count.unsigned_abs(), width)?;
        Some(if count != 0 && (count < 0) != self.negated { -magnitude } else { magnitude })
    }

    #[inline(never)] // Keeps a big number, 1.3 kB, off its caller's stack.
    fn apply_slowly(&self, x: &Decimal<'_>, width: Width) -> Option<f64> {
        let mut image = Rational::zero();
        image.set(x)?;
        self.apply_in_place(&mut image)?;
        let keeps_sign = x.head == 0 && x.negative && self.shift == 0 && !self.negated;
        if keeps_sign { Some(-0.0) } else { image.round(width) }
    }

    /// The image of a number as a whole count of some factor, leaving out the map's sign. Common temperatures have this form.
    #[inline]
    fn image_in_machine_integers(&self, x: &Decimal<'_>) -> Option<(i128, Magnitude)> {
        let (step, slope) = (&self.step, &self.slope);
        let tens = i32::from(i16::try_from(x.exponent).ok()?);
        if FOR_FIRMWARE || !x.tail.is_empty() || !step.exact || step.pi != 0 {
            return None;
        }
        // Both parts of the sum are whole multiples of 2^two * 5^five / step.denominator.
        let (two, five) = (tens.min(step.two), tens.min(step.five));
        let multiple = |count: u64, negative: bool, times: u128, twos: i32, fives: i32| {
            let fives = *POWERS_OF_FIVE[..28].get(fives.abs_diff(five) as usize)? as u64;
            let odd =
                u128::from(count) * u128::from(u64::try_from(times).ok()?.checked_mul(fives)?);
            let twos = twos.abs_diff(two);
            let size = (odd.leading_zeros() > twos.saturating_add(2)).then(|| odd << twos)? as i128;
            Some(if negative { -size } else { size })
        };
        let (shift, below) = (self.shift.unsigned_abs().into(), self.shift < 0);
        let count = multiple(x.head, x.negative, step.denominator, tens, tens)?
            + multiple(shift, below, step.numerator, step.two, step.five)?;
        let factor = Magnitude {
            denominator: u128::from(u64::try_from(slope.denominator).ok()?)
                * u128::from(step.denominator as u64),
            two: slope.two.checked_add(two)?,
            five: slope.five.checked_add(five)?,
            ..*slope
        };
        Some((count, factor))
    }

    /// `x + shift * step`.
    pub fn add_shift(&self, x: &mut Rational) -> Option<()> {
        if self.shift == 0 {
            return Some(());
        }
        x.scale(&self.step.recip())?;
        x.add_whole(self.shift.into())?;
        x.scale(&self.step)
    }

    pub fn apply_exactly(&self, mut x: Rational) -> Option<Rational> {
        self.apply_in_place(&mut x).map(|()| x)
    }

    pub fn apply_in_place(&self, x: &mut Rational) -> Option<()> {
        self.add_shift(x)?;
        if self.negated {
            x.negate();
        }
        x.scale(&self.slope)
    }

    /// The slope and the image of zero, each rounded once.
    pub fn coefficients(&self, width: Width) -> Option<(f64, f64)> {
        let slope = Decimal::new(self.negated, 1, 0).times(&self.slope, width)?;
        Some((slope, self.apply(&Decimal::ZERO, width)?))
    }
}

/// What the number of decibels is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Logarithm {
    /// 10 lg of a ratio.
    Power,
    /// 20 lg of a ratio.
    Amplitude,
    /// A gain for each length or time, which is linear.
    Rate,
}

impl Logarithm {
    /// The decibels in a factor of ten.
    pub const fn per_decade(self) -> i32 {
        if matches!(self, Self::Amplitude) { 20 } else { 10 }
    }
}
