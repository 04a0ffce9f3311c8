//! What `in_unit!` gives, and which values it accepts for which units.

use super::level::Level;
use super::point::Point;
use crate::dimension::names::Temperature;
use crate::format;
use crate::number::{Components, Float, Intrinsics, Number, Value};
use crate::typed::quantity::Quantity;
use core::fmt;
use ucum_syntax::conversion::Affine;

/// A number in a chosen unit, from [`in_unit!`](crate::in_unit). `Display` writes both.
#[derive(Clone, Copy, PartialEq)]
pub struct InUnit<V = f64> {
    value: V,
    unit: &'static str,
}

impl<V: Copy> InUnit<V> {
    /// The number. It is infinite or zero if it is out of the float's range in this unit.
    pub const fn value(&self) -> V {
        self.value
    }

    /// The UCUM string of the unit.
    pub const fn unit(&self) -> &'static str {
        self.unit
    }
}

/// The number in a unit, where `line` leads from that unit to the one that `held` is in.
pub fn number_in<V: Components>(held: V, line: &Affine) -> V {
    held.map_components(|held| match held.widened() {
        finite if finite.is_finite() => {
            V::Scalar::from_f64(line.shortest_preimage(finite, V::Scalar::WIDTH))
        }
        _ => held,
    })
}

impl<V: Value + fmt::Display> fmt::Display for InUnit<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &fmt::from_fn(|f| self.value.__write(f)), &self.unit)
    }
}

impl<V: Float> fmt::LowerExp for InUnit<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &format::exponential(&self.value), &self.unit)
    }
}

impl<V: fmt::Debug> fmt::Debug for InUnit<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        format::measure(f, &fmt::from_fn(|f| self.value.fmt(f)), &self.unit)
    }
}

/// A value that holds floats on a known scale, and so one that `in_unit!` takes.
pub trait Shown {
    type Value: Components;
    /// The value's type, without its number.
    type Kind;
    fn held(&self) -> Self::Value;
}

macro_rules! shown {
    ($([$($generics:tt)*] $ty:ty: $value:ty, $kind:ty, |$this:ident| $held:expr;)*) => {$(
        impl<$($generics)*> Shown for $ty {
            type Value = $value;
            type Kind = $kind;

            fn held(&self) -> $value {
                let $this = self;
                $held
            }
        }
    )*};
}

shown! {
    [D, V: Components] Quantity<D, V>: V, Quantity<D>, |quantity| quantity.value;
    [D, V: Float] Point<D, V>: V, Point<D>, |point| point.0.value;
    [D, V: Float, S] Level<D, V, S>: V, Level<D, f64, S>, |level| level.value;
    [T: Shown] &T: T::Value, T::Kind, |borrowed| T::held(borrowed);
}

/// Says which kinds of value a kind of unit can show. `Self` is the unit.
pub trait Shows<Kind> {}

pub struct Linear<D>(D);
pub enum WithOffset {}

impl<D> Shows<Quantity<D>> for Linear<D> {}
impl<D> Shows<Point<D>> for Linear<D> {}
impl Shows<Point<Temperature>> for WithOffset {}
impl<D, S> Shows<Self> for Level<D, f64, S> {}

/// Declares a trait for one kind of unit. Each has its own, so that each has its own error.
macro_rules! shown_in {
    ($(#[$attribute:meta])* $name:ident<$($parameter:ident),*>: $unit:ty) => {
        $(#[$attribute])*
        #[doc(hidden)]
        pub trait $name<$($parameter),*> {
            type Value;
            fn show(&self, unit: &'static str, line: &Affine) -> InUnit<Self::Value>;
        }

        #[diagnostic::do_not_recommend]
        impl<T: Shown, $($parameter),*> $name<$($parameter),*> for T where $unit: Shows<T::Kind> {
            type Value = T::Value;

            fn show(&self, unit: &'static str, line: &Affine) -> InUnit<T::Value> {
                InUnit { value: number_in(self.held(), line), unit }
            }
        }
    };
}

shown_in! {
    #[diagnostic::on_unimplemented(message = "cannot show `{Self}` in a unit of `{D}`", label = "this is a linear unit of `{D}`",
        note = "in that dimension, show a `Scaled` by `.quantity()`, a `Level` by `.linear()` and an array by element")]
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
    InLevelUnit<D, S>: Level<D, f64, S>
}
