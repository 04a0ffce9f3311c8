//! Scales as types: a dimension, a factor and a zero.

use super::factor::{Factors, PrimePowers, Unscaled};
use crate::dimension::Dimension;
use crate::dimension::names::Temperature;
use crate::dimension::pow::Marker;
use crate::typed::origins::Absolute;
use core::marker::PhantomData;
use ucum_exact::table::Function;

/// How rustc prints a linear scale: a dimension, and the unit's size in the coherent unit. Write
/// [`scale!`](crate::scale) instead.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ScaleOf<D, F = Unscaled>(PhantomData<(D, F)>);

/// How rustc prints a temperature scale: its zero, and the size of its step in kelvins. Write
/// [`scale!`](crate::scale) instead.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Degrees<Zero, F = Unscaled>(PhantomData<(Zero, F)>);

markers! {
    Celsius "How rustc prints the zero of `Cel` and of `[degRe]` in [`Degrees`]."
    Fahrenheit "How rustc prints the zero of `[degF]` in [`Degrees`]."
}

pub trait TemperatureZero: Marker {
    /// As [`Function::zero`] gives it.
    const ZERO: i32;
}

impl TemperatureZero for Absolute {
    const ZERO: i32 = 0;
}

impl TemperatureZero for Celsius {
    const ZERO: i32 = Function::Cel.zero();
}

impl TemperatureZero for Fahrenheit {
    const ZERO: i32 = Function::DegF.zero();
}

/// A scale as constant data.
#[derive(Clone, Copy)]
pub struct ScaleData {
    pub powers: PrimePowers,
    /// As [`Function::zero`] gives it.
    pub zero: i32,
}

impl ScaleData {
    pub const COHERENT: Self = Self { powers: PrimePowers(None), zero: 0 };
}

/// What a number stands for. One on a linear scale may be either.
pub enum Difference {}
pub enum Position {}
pub enum Either {}

/// The conversions that cannot take a difference for a reading. A reading may become its distance from absolute zero.
#[diagnostic::on_unimplemented(
    message = "this conversion could take a difference for a reading on a scale",
    label = "one side is a point or a temperature reading, and the other may be a difference",
    note = "convert a difference to `K` or `[degR]`, and a reading to a `Point`; integer readings in kelvins have the scale `K{{absolute}}`"
)]
pub trait Becomes<Target> {}

#[diagnostic::do_not_recommend]
impl<Source> Becomes<Either> for Source {}
#[diagnostic::do_not_recommend]
impl Becomes<Difference> for Either {}
#[diagnostic::do_not_recommend]
impl Becomes<Difference> for Difference {}
#[diagnostic::do_not_recommend]
impl Becomes<Position> for Position {}

#[diagnostic::on_unimplemented(
    message = "a number in `K` or `[degR]` may be a difference, so it cannot be compared with a temperature reading",
    label = "one side is a reading",
    note = "a rise of one degree Celsius is `1 K`; a reading in kelvins has the scale `K{{absolute}}`",
    note = "in code that is generic over a scale, bound it by `LinearScale`"
)]
pub trait Compares<Other> {}

#[diagnostic::do_not_recommend]
impl<Role> Compares<Role> for Role {}

/// With one impl, rustc would take the two kinds to be equal, and give its own message where they are not.
#[diagnostic::do_not_recommend]
impl Compares<Difference> for Either {}

/// Takes a scale apart, so that `scale!` can multiply its factor by a constant.
pub trait Refactored {
    type Factor;
    type With<G>;
}

impl<D, F> Refactored for ScaleOf<D, F> {
    type Factor = F;
    type With<G> = ScaleOf<D, G>;
}

impl<Zero, F> Refactored for Degrees<Zero, F> {
    type Factor = F;
    type With<G> = Degrees<Zero, G>;
}

pub trait HasZero: Marker {
    type Role;
    const DATA: ScaleData;
    const IS_READING: bool = false;
}

/// The type of a declared unit, from [`scale!`](crate::scale). It is sealed.
///
/// ```
/// # use ucum_core::prelude::*;
/// fn volts<S: ucum_core::Scale<Dimension = Voltage>>(reading: Scaled<S, u16>) -> String {
///     format!("the reading is {reading}")
/// }
/// assert_eq!(volts(unit!(5u16 "mV")), "the reading is 5 mV");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a scale",
    label = "expected `scale!(\"…\")`"
)]
pub trait Scale: HasZero {
    /// The dimension of the unit.
    type Dimension: Dimension;
}

/// A [`Scale`] whose zero is zero, and which therefore has all the arithmetic. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is a scale of temperature readings",
    label = "a reading cannot be scaled or summed",
    note = "subtract two readings, or convert to a scale in `K`"
)]
pub trait LinearScale:
    Scale + HasZero<Role = Either> + Plus<Self, Output = Self> + Minus<Self, Output = Self>
{
}

impl<D: Dimension, F: Factors> HasZero for ScaleOf<D, F> {
    type Role = Either;
    const DATA: ScaleData = {
        crate::dimension::list::<D>().assert_si();
        ScaleData { powers: F::POWERS, zero: 0 }
    };
}

impl<Zero: TemperatureZero, F: Factors> HasZero for Degrees<Zero, F> {
    type Role = Position;
    const DATA: ScaleData = ScaleData { powers: F::POWERS, zero: Zero::ZERO };
    const IS_READING: bool = true;
}

impl<D: Dimension, F: Factors> Scale for ScaleOf<D, F> {
    type Dimension = D;
}

impl<Zero: TemperatureZero, F: Factors> Scale for Degrees<Zero, F> {
    type Dimension = Temperature;
}

#[diagnostic::do_not_recommend]
impl<D: Dimension, F: Factors> LinearScale for ScaleOf<D, F> {}

#[diagnostic::on_unimplemented(
    message = "cannot add a number in `{R}` to one in `{Self}`",
    label = "both need one scale: if the dimensions agree, convert first with `to` or `round_to`",
    note = "two temperature readings never add; a reading takes a difference in `K` or `[degR]`"
)]
pub trait Plus<R> {
    type Output;
}

#[diagnostic::on_unimplemented(
    message = "cannot subtract a number in `{R}` from one in `{Self}`",
    label = "both need one scale: if the dimensions agree, convert first with `to` or `round_to`"
)]
pub trait Minus<R> {
    type Output;
}

macro_rules! sums {
    ($($op:ident<$a:ident> $left:ty, $right:ty => $output:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$a, F> $op<$right> for $left {
            type Output = $output;
        }
    )*};
}

sums! {
    Plus<D> ScaleOf<D, F>, ScaleOf<D, F> => Self;
    Plus<Z> Degrees<Z, F>, ScaleOf<Temperature, F> => Self;
    Plus<Z> ScaleOf<Temperature, F>, Degrees<Z, F> => Degrees<Z, F>;
    Minus<D> ScaleOf<D, F>, ScaleOf<D, F> => Self;
    Minus<Z> Degrees<Z, F>, ScaleOf<Temperature, F> => Self;
    Minus<Z> Degrees<Z, F>, Degrees<Z, F> => ScaleOf<Temperature, F>;
}
