//! Converts any number on one scale to a number on another.
//!
//! The types show at build time whether machine integers are enough. If they are, nothing else is
//! linked. If not, they are tried first, and big rationals do the rest.

use super::plan::{Plan, image};
use super::scale::ScaleData;
use crate::convert::Exact;
use crate::convert::rounding::{MachineFraction, Round, RoundingFailure, Split};
use crate::error::Error;
use crate::number::Float;
use crate::number::primitive::{Range, Raw, Wide};
use crate::typed::measured::Measured;
use core::cmp::Ordering;
use ucum_exact::number::{Decimal, Rational, Remainder, Width};
use ucum_exact::short_decimal::Candidate;
use ucum_exact::variable::Scaling;

/// What a conversion can start from.
pub trait ConversionSource: Copy {
    const FROM: ScaleData;
    /// The largest that the two sides of its fraction can be. A float has no bounds.
    const BOUNDS: [Option<u128>; 2];
    const IS_F32: bool = false;
    fn given(self) -> Result<Exact<'static>, RoundingFailure>;
}

impl<A: Measured + Copy> ConversionSource for A {
    const FROM: ScaleData = A::LAYOUT.scale;
    const BOUNDS: [Option<u128>; 2] = [A::LAYOUT.range.bound(), Some(1)];
    const IS_F32: bool = matches!(A::LAYOUT.range, Range::Floats(Width::F32));

    #[inline(always)]
    fn given(self) -> Result<Exact<'static>, RoundingFailure> {
        match self.raw_number(0) {
            Raw::Float(value, _) if !value.is_finite() => Err(RoundingFailure::NotFinite {
                negative: (!value.is_nan()).then(|| value.is_sign_negative()),
            }),
            raw => Ok(Exact::of_finite(raw)),
        }
    }
}

/// What is known at build time of the conversion from `A` to `B`.
struct Way<A, B>(A, B);

impl<A: ConversionSource, B: Measured> Way<A, B> {
    const PLAN: Option<Plan> = Plan::between(A::FROM, B::LAYOUT.scale);
    const BITS: u32 = Plan::bits(Self::PLAN, A::BOUNDS);
    /// The plan, if [`float_by_plan`] has room for it.
    const FLOAT_PLAN: Option<Plan> = match Self::PLAN {
        Some(plan)
            if plan.times >> 64 == 0
                && Plan::bits(Some(plan.inverse()), [B::LAYOUT.range.bound(), Some(1)]) <= 120 =>
        {
            Some(plan)
        }
        _ => None,
    };

    /// How `unit!` would scale an `f32` variable in the unit of `B`, if `A` holds an `f32`.
    const VARIABLE: Option<Scaling> = match Self::FLOAT_PLAN {
        Some(plan) if A::IS_F32 && plan.plus.magnitude == 0 => {
            let factor = B::LAYOUT.scale.to(A::FROM).slope;
            Some(Scaling::in_f32(&factor, plan.over as f64 / plan.times as f64))
        }
        _ => None,
    };

    #[inline(always)]
    fn fraction(given: Exact<'static>) -> Option<MachineFraction> {
        Self::PLAN?.apply(given.fraction()?)
    }
}

/// The image of a whole number or a fraction, by integer arithmetic alone.
#[inline(always)]
pub fn split<A: ConversionSource, B: Measured>(
    given: Exact<'static>,
) -> Result<Split, RoundingFailure> {
    match Way::<A, B>::fraction(given) {
        Some(fraction) => Ok(fraction.split(Way::<A, B>::BITS.min(128))),
        None if const { Way::<A, B>::BITS > 128 } => split_exactly(given, A::FROM, B::LAYOUT.scale),
        None => Err(RoundingFailure::Overflow { negative: given.is_negative() }),
    }
}

#[inline]
fn split_exactly(
    given: Exact<'static>,
    from: ScaleData,
    to: ScaleData,
) -> Result<Split, RoundingFailure> {
    Split::of(
        given.rational().and_then(|number| image(number, from, to)).as_mut(),
        given.is_negative(),
    )
}

#[inline(always)]
pub fn convert<A: ConversionSource, B: Measured>(
    source: A,
    rounding: Round,
) -> Result<B, RoundingFailure> {
    let raw = match (source.given()?, B::LAYOUT.range) {
        (given, Range::Floats(width)) => {
            Raw::Float(to_float::<A, B>(given, rounding, width)?, width)
        }
        (Exact::Float(x, width, _), range) => {
            let rounding = if B::IS_FINE_GRAINED && rounding == Round::Exact {
                Round::Nearest
            } else {
                rounding
            };
            Raw::Integer(match Way::<A, B>::FLOAT_PLAN {
                Some(plan) => float_by_plan(x, width, plan, Way::<A, B>::VARIABLE, rounding, range),
                None => float_exactly(x, width, [A::FROM, B::LAYOUT.scale], rounding, range),
            }?)
        }
        (given, range) => Raw::Integer(split::<A, B>(given)?.rounded(rounding, range)?),
    };
    Ok(B::from_raw_numbers(|_| raw))
}

#[inline(always)]
pub fn convert_or_explain<A: ConversionSource, B: Measured>(
    source: A,
    rounding: Round,
) -> Result<B, Error> {
    convert(source, rounding).map_err(|failure| failure.error(const { B::LAYOUT.words }))
}

#[inline(always)]
#[track_caller]
pub fn saturate<A: ConversionSource, B: Measured>(source: A, rounding: Round) -> Option<B> {
    assert!(
        rounding != Round::Exact,
        "a saturating conversion cannot fail, so it needs a mode that rounds"
    );
    match convert(source, rounding) {
        Ok(result) => Some(result),
        Err(failure) => {
            failure.saturated(B::LAYOUT.range).map(|end| B::from_raw_numbers(|_| Raw::Integer(end)))
        }
    }
}

/// Rounds the image of a float. A float stands for a whole number or a half if it is that one's literal, or if that one
/// [converts back](Candidate::converts_back_to) to it. `stands_for` makes that test of a number, whose denominator is 1
/// or 2.
#[inline(always)]
fn round_image(
    split: Split,
    rounding: Round,
    range: Range,
    stands_for: impl Fn(MachineFraction) -> Option<bool>,
) -> Result<Wide, RoundingFailure> {
    let is = |above: Wide, below: u128| stands_for(MachineFraction { above, below }) == Some(true);
    let nearest = split.rounded(Round::Nearest, range);
    if rounding != Round::Nearest {
        return nearest
            .ok()
            .filter(|&whole| is(whole, 1))
            .map_or_else(|| split.rounded(rounding, range), Ok);
    }
    let halves = split.whole.checked_mul(2).map(|halves| Wide::new(split.negative, halves + 1));
    let is_half = split.rest == Remainder::BelowHalf
        && halves.is_some_and(|halves| is(halves, 2))
        && !is(Wide::new(split.negative, split.whole), 1);
    if is_half {
        Split { rest: Remainder::HalfOrMore, ..split }.rounded(rounding, range)
    } else {
        nearest
    }
}

/// A whole number or a half, as a decimal's digits.
#[inline(always)]
fn digits_of(number: MachineFraction) -> u128 {
    number.above.magnitude.saturating_mul(if number.below == 1 { 1 } else { 5 })
}

/// A whole float is exactly that number, though its shortest decimal may end in other digits.
#[inline]
fn float_exactly(
    x: f64,
    width: Width,
    [from, to]: [ScaleData; 2],
    rounding: Round,
    range: Range,
) -> Result<Wide, RoundingFailure> {
    let number =
        if x % 1.0 == 0.0 { Some(Rational::binary(x)) } else { Exact::float(x, width).rational() };
    let split = Split::of(number.and_then(|number| image(number, from, to)).as_mut(), x < 0.0)?;
    round_image(split, rounding, range, |near| {
        let number =
            Exact::Whole { factors: [near.above, Wide::new(false, 1)], divisor: near.below }
                .rational()?;
        let (as_literal, affine) = (image(number, to, from)?.round(width)?, to.to(from));
        let is_near = (as_literal - x).abs() <= x.abs() / 1e6;
        let as_variable = || is_near.then(|| affine.as_variable(as_f32(near)))?;
        let candidate = Candidate { digits: digits_of(near), as_literal, as_variable };
        Some(
            as_literal == x
                || candidate.converts_back_to(x, affine.apply(&Decimal::ZERO, width)?, width),
        )
    })
}

/// The same as [`float_exactly`], in machine integers. It counts in halves, and notes whether any more
/// is left, which is all that a rounding asks.
#[inline(always)]
fn float_by_plan(
    x: f64,
    width: Width,
    plan: Plan,
    variable: Option<Scaling>,
    rounding: Round,
    range: Range,
) -> Result<Wide, RoundingFailure> {
    let (bits, negative) = (x.abs().to_bits(), x.is_sign_negative());
    let (significand, two) = (bits & ((1 << 52) - 1) | 1 << 52, (bits >> 52) as i32 - 1075);
    let (digits, places): (u128, u32) = match two {
        _ if bits == 0 => (0, 0),
        70.. => return Err(RoundingFailure::Overflow { negative }),
        0.. => (u128::from(significand) << two, 0),
        // Every number this small rounds to the same result.
        ..-118 => (1, 39),
        _ if significand.trailing_zeros() >= two.unsigned_abs() => {
            ((significand >> -two).into(), 0)
        }
        _ => {
            let (digits, places) = Decimal::digits_of_fraction(x.abs(), width);
            (digits.into(), places)
        }
    };
    let split = split_decimal(negative, digits, places, &plan)
        .ok_or(RoundingFailure::Overflow { negative })?;
    // A half of a decimal submultiple prints as that half, so firmware need not link the rest.
    let is_decimal = matches!(variable, Some(Scaling::Over(_)))
        && plan.over == 1
        && 10u128.pow(plan.times.ilog10()) == plan.times;
    if is_decimal && rounding == Round::Nearest {
        return split.rounded(rounding, range);
    }
    let back = plan.inverse();
    let held = |number: MachineFraction| Some(back.apply(number)?.nearest(width, 128));
    round_image(split, rounding, range, |near| {
        let as_literal = held(near)?;
        let as_variable = || variable.map(|scaling| scaling.apply_f32(as_f32(near)));
        let candidate = Candidate { digits: digits_of(near), as_literal, as_variable };
        // A chip with no `f64` compares bits in far less code.
        let is_same =
            as_literal.to_bits() == x.to_bits() || (as_literal.to_bits() << 1 | bits) == 0;
        Some(
            is_same
                || (!plan.is_identity()
                    && candidate.converts_back_to(
                        x,
                        held(MachineFraction { above: Wide::new(false, 0), below: 1 })?,
                        width,
                    )),
        )
    })
}

fn as_f32(number: MachineFraction) -> f32 {
    number.nearest(Width::F32, 128) as f32
}

/// The image of `digits / 10^places`, unless it is far past the range that the plan was chosen for.
#[inline]
fn split_decimal(negative: bool, digits: u128, places: u32, plan: &Plan) -> Option<Split> {
    let mut halves = 2 * digits.checked_mul(plan.times).filter(|product| product >> 122 == 0)?;
    let mut more = false;
    for _ in 0..places {
        (halves, more) = (halves / 10, more | !halves.is_multiple_of(10));
    }
    // In quarters, an odd count stands for anything between two halves.
    let quarters = Wide::new(negative, 2 * halves + u128::from(more));
    let above =
        quarters.checked_mul_add(1, Wide::new(plan.plus.negative, 4 * plan.plus.magnitude))?;
    Some(MachineFraction { above, below: 4 * plan.over }.split(128))
}

#[inline(always)]
fn to_float<A: ConversionSource, B: Measured>(
    given: Exact<'static>,
    rounding: Round,
    width: Width,
) -> Result<f64, RoundingFailure> {
    let is_sure = const { Way::<A, B>::BITS <= MachineFraction::FLOAT_BITS };
    let fits = |fraction: &MachineFraction| {
        is_sure || (fraction.above.magnitude | fraction.below) >> MachineFraction::FLOAT_BITS == 0
    };
    match Way::<A, B>::fraction(given).filter(fits) {
        Some(fraction) if rounding == Round::Nearest => {
            Ok(fraction.nearest(width, Way::<A, B>::BITS))
        }
        None if is_sure => Err(RoundingFailure::Overflow { negative: given.is_negative() }),
        _ => to_float_exactly(given, [A::FROM, B::LAYOUT.scale], rounding, width),
    }
}

#[inline]
fn to_float_exactly(
    given: Exact<'static>,
    [from, to]: [ScaleData; 2],
    rounding: Round,
    width: Width,
) -> Result<f64, RoundingFailure> {
    let overflow = RoundingFailure::Overflow { negative: given.is_negative() };
    let target = given.rational().and_then(|number| image(number, from, to)).ok_or(overflow)?;
    let nearest = target.clone().round(width).ok_or(overflow)?;
    if rounding == Round::Nearest
        || Rational::binary(nearest).compare(target.clone()) == Some(Ordering::Equal)
    {
        return Ok(nearest);
    }
    let rounding = match rounding {
        Round::Trunc if target.is_negative() => Round::Ceil,
        Round::Trunc => Round::Floor,
        other => other,
    };
    let result = match (
        Exact::float(nearest, width).rational().ok_or(overflow)?.compare(target),
        rounding,
    ) {
        (Some(Ordering::Equal), _) => nearest,
        (_, Round::Exact) => return Err(RoundingFailure::Inexact),
        (Some(Ordering::Less), Round::Ceil) => width.neighbour(nearest, true),
        (Some(Ordering::Greater), Round::Floor) => width.neighbour(nearest, false),
        _ => nearest,
    };
    if result.is_finite() { Ok(result) } else { Err(overflow) }
}

/// The nearest number in the coherent unit, which like `as` is infinite or zero past the range.
#[inline]
pub fn in_si<A: Measured + Copy, F: Float>(source: A) -> F {
    type Si<F> = crate::typed::quantity::Quantity<crate::dimension::names::Dimensionless, F>;
    F::from_f64(match (convert::<A, Si<F>>(source, Round::Nearest), source.raw_number(0)) {
        (Ok(nearest), _) => return nearest.value,
        (_, Raw::Float(value, _)) if !value.is_finite() => value,
        _ if const { Way::<A, Si<F>>::BITS <= MachineFraction::FLOAT_BITS } => f64::NAN,
        (_, raw) => {
            let number = Exact::of_finite(raw)
                .rational()
                .and_then(|number| image(number, A::FROM, ScaleData::COHERENT));
            number.map_or(f64::NAN, |number| number.saturating_round(F::WIDTH))
        }
    })
}
