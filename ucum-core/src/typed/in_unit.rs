//! What `in_unit!` gives, and which values it accepts for which units.

use super::decibels::GainPer;
use super::level::Level;
use super::point::Point;
use crate::dimension::names::Temperature;
use crate::format;
use crate::number::{Components, Float, Intrinsics, Number, OwnedElements, Value};
use crate::typed::quantity::Quantity;
use core::fmt;
use ucum_syntax::conversion::Affine;
use ucum_syntax::display::printer;

/// A number in a chosen unit, from [`in_unit!`](crate::in_unit). `Display` writes both.
#[derive(Clone, Copy, PartialEq)]
pub struct InUnit<V = f64> {
    pub(crate) value: V,
    unit: &'static str,
    /// The unit as it was written, which differs for the everyday macros.
    pub(crate) text: &'static str,
}

impl<V: Copy> InUnit<V> {
    /// The number. It is infinite or zero if it is out of the float's range in this unit.
    pub const fn value(&self) -> V {
        self.value
    }

    /// The UCUM string of the unit, however it was written. Where UCUM has none, as for `dBm` or for
    /// a vocabulary's base or kind, it is the text as written.
    pub const fn unit(&self) -> &'static str {
        self.unit
    }
}

/// The number in a unit, where `line` leads from that unit to the one that `held` is in.
pub fn number_in<V: OwnedElements<Coefficient: Float>>(held: V, line: &Affine) -> V {
    held.map_components(|held| match held.widened() {
        finite if finite.is_finite() => {
            V::Coefficient::from_f64(line.shortest_preimage(finite, V::Coefficient::WIDTH))
        }
        _ => held,
    })
}

impl<V: Value + fmt::Display> fmt::Display for InUnit<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &printer(|f| self.value.__write(f)), &self.text)
    }
}

impl<V: Float> fmt::LowerExp for InUnit<V> {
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
pub trait Shows<T> {
    type Value: OwnedElements<Coefficient: Float>;
    fn held(shown: &T) -> Self::Value;
}

pub struct Linear<D>(D);
pub enum WithOffset {}
pub struct OnScale<D, S>(D, S);
pub struct Above<D, O>(D, O);
pub struct Per<D>(D);

macro_rules! shows {
    ($([$($generics:tt)*] $unit:ty: $ty:ty, |$this:ident| $held:expr;)*) => {$(
        impl<$($generics)*> Shows<$ty> for $unit {
            type Value = V;
            fn held($this: &$ty) -> V {
                $held
            }
        }
    )*};
}

shows! {
    [D, V: OwnedElements<Coefficient: Float>] Linear<D>: Quantity<D, V>, |quantity| quantity.value.clone();
    [D, V: Components, O] Linear<D>: Point<D, V, O>, |point| point.0.value;
    [V: Float] WithOffset: Point<Temperature, V>, |point| point.0.value;
    [D, V: Float, S] OnScale<D, S>: Level<D, V, S>, |level| level.value;
    [D, V: Float, O] Above<D, O>: Point<D, V, O>, |point| point.0.value;
    [D, V: Float] Per<D>: GainPer<D, V>, |rate| rate.value;
}

impl<T, U: Shows<T>> Shows<&T> for U {
    type Value = U::Value;
    fn held(borrowed: &&T) -> U::Value {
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
            fn show(&self, unit_and_text: [&'static str; 2], line: &Affine) -> InUnit<Self::Value>;
        }

        #[diagnostic::do_not_recommend]
        impl<T, $($parameter),*> $name<$($parameter),*> for T where $unit: Shows<T> {
            type Value = <$unit as Shows<T>>::Value;
            fn show(&self, [unit, text]: [&'static str; 2], line: &Affine) -> InUnit<Self::Value> {
                InUnit { value: number_in(<$unit as Shows<T>>::held(self), line), unit, text }
            }
        }
    };
}

shown_in! {
    #[diagnostic::on_unimplemented(message = "cannot show `{Self}` in a unit of `{D}`", label = "this is a linear unit of `{D}`",
        note = "in that dimension, show a `Scaled` by `.quantity()`, a `Level` by `.linear()` and an array by element",
        note = "if only a kind or an angle differs, drop it with `.without_kind()` or `.without_angle()`")]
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

/// The first in which the number is at least 1, or else the last. The largest unit comes first.
#[doc(hidden)]
pub fn best_fit<V: Float, const N: usize>(choices: [InUnit<V>; N]) -> InUnit<V> {
    choices.into_iter().find(|choice| choice.value.widened().abs() >= 1.0).unwrap_or(choices[N - 1])
}
