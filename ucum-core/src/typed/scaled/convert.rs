//! Conversions among scales, quantities, points and durations, each of which names its rounding.

use super::Scaled;
use super::plan::{Plan, Split, image};
use super::scale::{Difference, Either, Line, LinearScale, Meets, Position, Scale};
use crate::dimension::Dimension;
use crate::dimension::names::{Temperature, Time};
use crate::error::{Error, ErrorKind};
use crate::number::Float;
use crate::number::primitive::{Primitive, Range, Raw, Wide};
use crate::typed::measured::Measured;
use crate::typed::point::Point;
use crate::typed::quantity::Quantity;
use core::cmp::Ordering;
use core::time::Duration;
use ucum_syntax::number::{Decimal, Rational, Remainder, Width};

/// A [`Scaled`], a [`Quantity`] or a [`Point`] of floats, or a [`Duration`]: what the conversions
/// of [`Scaled`] lead to and from. It is sealed.
#[diagnostic::on_unimplemented(
    message = "cannot convert between `{Self}` and a number of the dimension `{D}`",
    label = "expected a whole type such as `Scaled<scale!(\"uV\"), u32>`, of that dimension"
)]
pub trait Convertible<D>: OfDimension<D> {
    #[doc(hidden)]
    type Kind;
}

/// Seals [`Convertible`] for each dimension, so that no crate can claim one of its own for a type.
pub trait OfDimension<D>: Measured + Copy {}

macro_rules! convertible {
    ($([$($generics:tt)*] $ty:ty: $dimension:ty, $kind:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> OfDimension<$dimension> for $ty {}

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Convertible<$dimension> for $ty {
            type Kind = $kind;
        }
    )*};
}

convertible! {
    [S: Scale, V: Primitive] Scaled<S, V>: S::Dimension, S::Kind;
    [D: Dimension, V: Primitive + Float] Quantity<D, V>: D, Difference;
    [D: Dimension, V: Primitive + Float] Point<D, V>: D, Position;
    [] Duration: Time, Either;
}

#[derive(Clone, Copy, PartialEq)]
pub enum Rounding {
    Exact,
    Nearest,
    Floor,
    Ceiling,
}

/// Small, so that firmware builds an [`Error`] only when it has one.
#[derive(Clone, Copy)]
pub enum Failure {
    Overflow,
    Inexact,
    NotFinite,
}

impl Failure {
    #[cold]
    #[must_use]
    pub fn error(self, number_type: &str) -> Error {
        match self {
            Self::Overflow => Error::out_of_range(number_type),
            Self::NotFinite => Error::not_finite(),
            Self::Inexact => {
                let message =
                    format_args!("`{number_type}` cannot hold the value exactly in this unit");
                Error::new(
                    ErrorKind::Inexact,
                    &message,
                    &"use a finer unit, or round with `round_to`, `floor_to` or `ceil_to`",
                )
            }
        }
    }
}

impl Split {
    #[inline(always)]
    pub fn rounded(self, rounding: Rounding, range: Range) -> Result<Raw, Failure> {
        let away = match (self.rest, rounding) {
            (Remainder::Zero, _) => false,
            (_, Rounding::Exact) => return Err(Failure::Inexact),
            (rest, Rounding::Nearest) => rest == Remainder::HalfOrMore,
            (_, direction) => self.negative == (direction == Rounding::Floor),
        };
        let wide = self
            .whole
            .checked_add(away.into())
            .map(|magnitude| Wide::new(self.negative, magnitude));
        wide.filter(|&wide| range.holds(wide)).map(Raw::Integer).ok_or(Failure::Overflow)
    }
}

/// A float is the decimal that prints it, as it is for [`convert`](crate::convert).
pub fn exact(raw: Raw) -> Result<Rational, Failure> {
    match raw {
        Raw::Integer(wide) => Ok(Rational::integer(wide.negative, wide.magnitude)),
        Raw::Float(value, _) if !value.is_finite() => Err(Failure::NotFinite),
        Raw::Float(value, width) => {
            Rational::decimal(&Decimal::shortest(value, width)).ok_or(Failure::Overflow)
        }
    }
}

/// The image of an integer, by integer arithmetic alone. It is `None` if it exceeds `u128`.
#[inline(always)]
pub fn split_integer<A: Measured, B: Measured>(x: Wide) -> Option<Split> {
    let slow = || {
        Split::of(image(
            Rational::integer(x.negative, x.magnitude),
            A::LAYOUT.line,
            B::LAYOUT.line,
        )?)
    };
    match const { Plan::between(A::LAYOUT.line, B::LAYOUT.line) } {
        Some(plan) => {
            let bits = const {
                if let Some(plan) = Plan::between(A::LAYOUT.line, B::LAYOUT.line) {
                    plan.bits(A::LAYOUT.range)
                } else {
                    0
                }
            };
            if bits <= 128 { plan.apply(x, bits) } else { plan.apply(x, bits).or_else(slow) }
        }
        None => slow(),
    }
}

#[inline(always)]
fn convert<A: Measured, B: Measured>(source: A, rounding: Rounding) -> Result<B, Error> {
    let result = match (source.raw_number(0), B::LAYOUT.range) {
        (Raw::Integer(x), Range::Integers { .. }) => split_integer::<A, B>(x)
            .ok_or(Failure::Overflow)
            .and_then(|split| split.rounded(rounding, B::LAYOUT.range)),
        (Raw::Float(x, width), Range::Integers { .. }) => {
            float_to_integer(x, width, A::LAYOUT.line, B::LAYOUT.line, rounding, B::LAYOUT.range)
        }
        (raw, Range::Floats(width)) => {
            to_float(raw, A::LAYOUT.line, B::LAYOUT.line, rounding, width)
        }
    };
    result.map(|raw| B::from_raw_numbers(|_| raw)).map_err(|failure| failure.error(B::LAYOUT.name))
}

fn float_to_integer(
    x: f64,
    width: Width,
    from: Line,
    to: Line,
    rounding: Rounding,
    range: Range,
) -> Result<Raw, Failure> {
    // A whole float is exactly that number, though its shortest decimal may end in other digits.
    let number = if x % 1.0 == 0.0 { Rational::binary(x) } else { exact(Raw::Float(x, width))? };
    let split = image(number, from, to).and_then(Split::of).ok_or(Failure::Overflow)?;
    // If this is the float that an integer converts to, it stands for that integer.
    let nearest = split.rounded(Rounding::Nearest, range);
    let returns =
        |&raw: &Raw| exact(raw).ok().and_then(|n| image(n, to, from)?.round(width)) == Some(x);
    nearest.ok().filter(returns).map_or_else(|| split.rounded(rounding, range), Ok)
}

fn to_float(
    source: Raw,
    from: Line,
    to: Line,
    rounding: Rounding,
    width: Width,
) -> Result<Raw, Failure> {
    let target = image(exact(source)?, from, to).ok_or(Failure::Overflow)?;
    let nearest = target.clone().round(width).ok_or(Failure::Overflow)?;
    if rounding == Rounding::Nearest
        || Rational::binary(nearest).compare(target.clone()) == Some(Ordering::Equal)
    {
        return Ok(Raw::Float(nearest, width));
    }
    let result = match (exact(Raw::Float(nearest, width))?.compare(target), rounding) {
        (Some(Ordering::Equal), _) => nearest,
        (_, Rounding::Exact) => return Err(Failure::Inexact),
        (Some(Ordering::Less), Rounding::Ceiling) => width.neighbour(nearest, true),
        (Some(Ordering::Greater), Rounding::Floor) => width.neighbour(nearest, false),
        _ => nearest,
    };
    if result.is_finite() { Ok(Raw::Float(result, width)) } else { Err(Failure::Overflow) }
}

/// The nearest float, which like `as` is infinite or zero past the range.
pub fn saturating<A: Measured>(source: A) -> f64 {
    let raw = source.raw_number(0);
    if let (Raw::Integer(x), Some(plan)) =
        (raw, const { Plan::between(A::LAYOUT.line, Line::COHERENT) })
        && let Some(y) = x
            .checked_mul_add(plan.times, plan.plus)
            .filter(|y| (y.magnitude | plan.over) >> 53 == 0)
    {
        return y.bits() as i64 as f64 / plan.over as f64;
    }
    let Some(number) =
        exact(raw).ok().and_then(|number| image(number, A::LAYOUT.line, Line::COHERENT))
    else {
        return if let Raw::Float(value, _) = raw
            && !value.is_finite()
        {
            value
        } else {
            f64::NAN
        };
    };
    number.saturating_round(Width::F64)
}

impl<S: Scale, V: Primitive> Scaled<S, V> {
    /// Converts where nothing can be lost: every value of this type must have an exact image that
    /// fits the target. Otherwise `cargo build` fails, though `cargo check` does not.
    ///
    /// ```
    /// # use ucum_core::{Scaled, scale, unit};
    /// let fine: Scaled<scale!("uV"), u32> = unit!(7700u16 "mV").to();
    /// assert_eq!(fine.value(), 7_700_000);
    /// ```
    #[inline]
    #[must_use]
    pub fn to<T: Convertible<S::Dimension>>(self) -> T
    where
        S::Kind: Meets<T::Kind>,
    {
        let plan = const { Plan::lossless(S::LINE, V::RANGE, T::LAYOUT.line, T::LAYOUT.range) };
        let raw = match self.value.raw() {
            // The result fits, so arithmetic modulo 2^128 gives it, and narrows to the target's width.
            Raw::Integer(x) => Raw::Integer(Wide::new(
                false,
                x.bits().wrapping_mul(plan.times).wrapping_add(plan.plus.bits()),
            )),
            float => float,
        };
        T::from_raw_numbers(|_| raw)
    }

    /// The nearest [`Quantity`]. For `f32`, use [`round_to`](Self::round_to).
    #[must_use]
    pub fn quantity(self) -> Quantity<S::Dimension>
    where
        S: LinearScale,
    {
        Quantity::from_si(saturating(self))
    }

    /// The nearest [`Point`], taking a number in `K` or `[degR]` as an absolute temperature.
    #[must_use]
    pub fn point(self) -> Point<Temperature>
    where
        S: Scale<Dimension = Temperature>,
    {
        Point::__from_si(saturating(self))
    }
}

macro_rules! roundings {
    ($($to:ident $from:ident $rounding:ident $doc:literal)*) => {
        roundings!(@to [S: Scale, V: Primitive] Scaled<S, V>, S::Dimension, S::Kind; $($to $rounding $doc)*);
        roundings!(@to [D: Dimension, V: Primitive + Float] Quantity<D, V>, D, Difference; $($to $rounding $doc)*);
        roundings!(@to [D: Dimension, V: Primitive + Float] Point<D, V>, D, Position; $($to $rounding $doc)*);

        impl<S: Scale, V: Primitive> Scaled<S, V> {$(
            #[doc = concat!("Like [`", stringify!($to), "`](Self::", stringify!($to), "), from any source, such as a [`Duration`].")]
            #[inline]
            pub fn $from<T: Convertible<S::Dimension>>(source: T) -> Result<Self, Error>
            where
                S::Kind: Meets<T::Kind>,
            {
                convert(source, Rounding::$rounding)
            }
        )*}
    };
    (@to [$($generics:tt)*] $ty:ty, $dimension:ty, $kind:ty; $($to:ident $rounding:ident $doc:literal)*) => {
        impl<$($generics)*> $ty {$(
            #[doc = $doc]
            ///
            /// See [`Scaled`] for the rules.
            #[inline]
            pub fn $to<T: Convertible<$dimension>>(self) -> Result<T, Error>
            where
                $kind: Meets<T::Kind>,
            {
                convert(self, Rounding::$rounding)
            }
        )*}
    };
}

roundings! {
    try_to exact_from Exact "Converts to a declared unit exactly, or fails."
    round_to round_from Nearest "Converts to the nearest number in a declared unit. Halves go away from zero, for integers."
    floor_to floor_from Floor "Converts to a declared unit, rounding down."
    ceil_to ceil_from Ceiling "Converts to a declared unit, rounding up."
}

/// Converts exactly, or fails.
impl<S: Scale<Dimension = Time>, V: Primitive> TryFrom<Duration> for Scaled<S, V> {
    type Error = Error;

    fn try_from(duration: Duration) -> Result<Self, Error> {
        convert(duration, Rounding::Exact)
    }
}

/// Converts exactly, or fails.
impl<S: Scale<Dimension = Time>, V: Primitive> TryFrom<Scaled<S, V>> for Duration {
    type Error = Error;

    fn try_from(time: Scaled<S, V>) -> Result<Self, Error> {
        convert(time, Rounding::Exact)
    }
}
