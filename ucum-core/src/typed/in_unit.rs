//! What `in_unit!` gives, and which values it accepts for which units.

use super::decibels::GainPer;
use super::level::Level;
use super::origins::Marked;
use super::point::Point;
use crate::dimension::names::{Dimensionless, Temperature};
use crate::format;
use crate::number::{Float, Intrinsics, Number, OwnedElements, Value};
use crate::typed::quantity::Quantity;
use core::fmt;
use ucum_exact::conversion::Affine;
use ucum_exact::display::printer;

/// A number in a chosen unit, from [`in_unit!`](crate::in_unit). `Display` writes both.
///
/// ```
/// # use ucum_core::prelude::*;
/// let shown = in_unit!(unit!(10 "m/s"), "km/h");
/// assert_eq!((shown.value(), shown.unit(), format!("{shown:.1}")), (36.0, "km/h", "36.0 km/h".into()));
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct InUnit<V = f64> {
    pub(crate) value: V,
    unit: &'static str,
    /// The unit as it was written, which differs for the everyday macros.
    pub(crate) text: &'static str,
    /// The unit in print symbols.
    pub(crate) symbols: &'static str,
}

impl<V: Copy> InUnit<V> {
    /// The number. It is infinite or zero if it is out of the float's range in this unit.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(in_unit!(unit!(0.29 "m"), "cm").value(), 29.0);
    /// ```
    pub const fn value(&self) -> V {
        self.value
    }
}

impl<V> InUnit<V> {
    /// Gives up its numbers, for a value that is not `Copy`, such as an array.
    pub fn into_value(self) -> V {
        self.value
    }

    /// The UCUM string of the unit, however it was written. Where UCUM has none, as for `dBm` or for
    /// a vocabulary's base or kind, it is the text as written.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(ucum_core::everyday::in_unit!(unit!(1 "m"), "feet").unit(), "[ft_i]");
    /// ```
    pub const fn unit(&self) -> &'static str {
        self.unit
    }
}

/// A value that [`in_unit!`](crate::in_unit) can convert.
#[diagnostic::on_unimplemented(
    message = "`in_unit!` cannot convert a `{Self}`",
    label = "it takes `f64`, `f32`, and vectors, matrices, arrays and complex numbers of them",
    note = "for any other number, divide by the unit: `quantity.value_in(unit!(\"km\"))`"
)]
pub trait Floats {
    /// The type of its numbers in another unit. It is `Self`, but a view of an array gives an array.
    type Shown;
    /// The numbers in a unit, where `affine` converts from that unit to the one that they are held in.
    #[doc(hidden)]
    fn number_in(&self, affine: &Affine) -> Self::Shown;
}

#[diagnostic::do_not_recommend]
impl<V: OwnedElements<Scalar: Float>> Floats for V {
    type Shown = V;

    fn number_in(&self, affine: &Affine) -> V {
        self.map_components(|held| match held.widened() {
            finite if finite.is_finite() => {
                V::Scalar::from_f64(affine.short_decimal_of(finite, V::Scalar::WIDTH))
            }
            _ => held,
        })
    }
}

#[doc(hidden)]
pub fn show<V: Floats>(
    held: &V,
    [unit, text, symbols]: [&'static str; 3],
    affine: &Affine,
) -> InUnit<V::Shown> {
    InUnit { value: held.number_in(affine), unit, text, symbols }
}

impl<V: Value + fmt::Display> fmt::Display for InUnit<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &crate::number::written(&self.value, f.alternate()), &self.text)
    }
}

impl<V: Number + PartialOrd + fmt::LowerExp> fmt::LowerExp for InUnit<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &format::exponential(&self.value), &self.text)
    }
}

impl<V: fmt::Debug> fmt::Debug for InUnit<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &printer(|f| self.value.fmt(f)), &self.text)
    }
}

/// Says which types a kind of unit can show. `Self` is the kind of unit.
#[diagnostic::on_unimplemented(
    message = "cannot show `{T}` in this unit",
    label = "this names another dimension or origin",
    note = "`rebase` moves a point to another origin"
)]
pub trait Shows<T> {
    type Value;
    fn held(shown: &T) -> &Self::Value;
}

pub struct Linear<D>(D);
pub enum WithOffset {}
pub struct OnScale<D, S>(D, S);
pub struct Above<D, O>(D, O);
pub struct Per<D>(D);
pub struct WithMark<D, K>(D, K);
pub struct OfDifference<D>(D);

/// A plain equality would put the two keys in the error.
#[diagnostic::on_unimplemented(
    message = "this point has another origin than the unit names",
    label = "`rebase` moves a point to another origin"
)]
pub trait IsKey<K> {}

#[diagnostic::do_not_recommend]
impl<K> IsKey<K> for K {}

macro_rules! shows {
    ($([$($generics:tt)*] $unit:ty: $ty:ty, |$this:ident| $held:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Shows<$ty> for $unit {
            type Value = V;
            fn held($this: &$ty) -> &V {
                &$held
            }
        }
    )*};
}

shows! {
    [D, V] Linear<D>: Quantity<D, V>, |quantity| quantity.value;
    [D, V, O] Linear<D>: Point<D, V, O>, |point| point.0.value;
    [D, V, K, O: Marked<Key: IsKey<K>>] WithMark<D, K>: Point<D, V, O>, |point| point.0.value;
    [D, V] OfDifference<D>: Quantity<D, V>, |quantity| quantity.value;
    [V] WithOffset: Point<Temperature, V>, |point| point.0.value;
    [D, V, S] OnScale<D, S>: Level<D, V, S>, |level| level.value;
    [D, V, O] Above<D, O>: Point<D, V, O>, |point| point.0.value;
    [D, V] Per<D>: GainPer<D, V>, |rate| rate.value;
}

macro_rules! bare_ratios {
    ($($float:ty)*) => {$(
        impl Shows<$float> for Linear<Dimensionless> {
            type Value = $float;
            fn held(ratio: &$float) -> &$float {
                ratio
            }
        }
    )*};
}
bare_ratios!(f32 f64);

impl<T, U: Shows<T>> Shows<&T> for U {
    type Value = U::Value;
    fn held<'a>(borrowed: &'a &T) -> &'a U::Value {
        U::held(borrowed)
    }
}

/// Declares a trait for one kind of unit. Each has its own, so that each has its own error.
macro_rules! shown_in {
    ($(#[$attribute:meta])* $name:ident<$($parameter:ident),*>: $unit:ty) => {
        $(#[$attribute])*
        #[doc(hidden)]
        pub trait $name<$($parameter),*> {
            type Value;
            fn number(&self) -> &Self::Value;
        }

        #[diagnostic::do_not_recommend]
        impl<T, $($parameter),*> $name<$($parameter),*> for T where $unit: Shows<T> {
            type Value = <$unit as Shows<T>>::Value;
            fn number(&self) -> &Self::Value {
                <$unit as Shows<T>>::held(self)
            }
        }
    };
}

shown_in! {
    #[diagnostic::on_unimplemented(message = "cannot show `{Self}` in a unit of `{D}`", label = "this is a linear unit of `{D}`",
        note = "in that dimension, show a `Scaled` by `.quantity()`, a `Level` by `.linear()`, and a value in a unit system by that system's `in_unit!`",
        note = "if only a kind or an angle differs, use `.with_kind()`, `.without_kind()` or `.without_angle()`; but an angle that is left over in `h * ω` or `ħ * f` is a lost 2π, so write `ħ * ω` or `h * f`")]
    InLinearUnit<D>: Linear<D>
}

shown_in! {
    #[diagnostic::on_unimplemented(
        message = "cannot show `{Self}` on a temperature scale with an offset",
        label = "this is for a `Point<Temperature>`",
        note = "show a difference in `K` or `[degR]`, or make a point with `Point::from_absolute`"
    )]
    InDegrees<>: WithOffset
}

shown_in! {
    #[diagnostic::on_unimplemented(
        message = "cannot show `{Self}` as a level of `{D}`",
        label = "this is for a level of `{D}` on the scale `{S}`",
        note = "`Level::from_linear` gives the level of a quantity"
    )]
    InLevelUnit<D, S>: OnScale<D, S>
}

shown_in! {
    #[diagnostic::on_unimplemented(
        message = "cannot show `{Self}` in a unit whose origin is `{O}`",
        label = "this is for a `Point` of `{D}` with the origin `{O}`",
        note = "`rebase` moves a point to another origin, and `above` makes one from a quantity"
    )]
    InUnitAbove<D, O>: Above<D, O>
}

shown_in! {
    #[diagnostic::on_unimplemented(message = "cannot show `{Self}` in decibels for each `{D}`", label = "this is for a `GainPer<{D}>`")]
    InGainPer<D>: Per<D>
}

shown_in! {
    #[diagnostic::on_unimplemented(
        message = "cannot show `{Self}` in a unit that names this origin",
        label = "this is for a `Point` of `{D}` with the origin that it names",
        note = "`rebase` moves a point to another origin"
    )]
    InMarkedUnit<D, K>: WithMark<D, K>
}

shown_in! {
    #[diagnostic::on_unimplemented(
        message = "cannot show `{Self}` as a difference",
        label = "this is for a `Quantity` of `{D}`",
        note = "subtract another point from it, or show it in `°C` or `°F`"
    )]
    InDifference<D>: OfDifference<D>
}

/// The first in which the number is at least 1, or else the last. The largest unit comes first.
#[doc(hidden)]
pub fn best_fit<V: Float, const N: usize>(choices: [InUnit<V>; N]) -> InUnit<V> {
    choices.into_iter().find(|choice| choice.value.widened().abs() >= 1.0).unwrap_or(choices[N - 1])
}
