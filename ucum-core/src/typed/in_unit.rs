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

/// Declares a trait for one kind of unit, and lists the types that it can show. Each kind has a
/// trait of its own, so that each has its own error.
macro_rules! shown_in {
    ($(#[$attribute:meta])* $name:ident<$($parameter:ident),*>: $($rows:tt)*) => {
        $(#[$attribute])*
        #[doc(hidden)]
        pub trait $name<$($parameter),*> {
            type Value;
            fn show(&self, unit: &'static str, line: &Affine) -> InUnit<Self::Value>;
        }

        #[diagnostic::do_not_recommend]
        impl<T: $name<$($parameter),*>, $($parameter),*> $name<$($parameter),*> for &T {
            type Value = T::Value;
            fn show(&self, unit: &'static str, line: &Affine) -> InUnit<T::Value> {
                T::show(self, unit, line)
            }
        }

        shown_in!(@types $name<$($parameter),*>; $($rows)*);
    };
    (@types $name:path; $([$($generics:tt)*] $ty:ty, |$this:ident| $held:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $name for $ty {
            type Value = V;
            fn show(&self, unit: &'static str, line: &Affine) -> InUnit<V> {
                let $this = self;
                InUnit { value: number_in($held, line), unit }
            }
        }
    )*};
}

shown_in! {
    #[diagnostic::on_unimplemented(message = "cannot show `{Self}` in a unit of `{D}`", label = "this is a linear unit of `{D}`",
        note = "in that dimension, show a `Scaled` by `.quantity()`, a `Level` by `.linear()` and an array by element")]
    InLinearUnit<D>:
    [D, V: Components] Quantity<D, V>, |quantity| quantity.value;
    [D, V: Float] Point<D, V>, |point| point.0.value;
}

shown_in! {
    #[diagnostic::on_unimplemented(
        message = "cannot show `{Self}` on a temperature scale with an offset",
        label = "this is for a `Point<Temperature>`",
        note = "show a difference in `K` or `[degR]`, or make a point with `Point::from_absolute`"
    )]
    InDegrees<>: [V: Float] Point<Temperature, V>, |point| point.0.value;
}

shown_in! {
    #[diagnostic::on_unimplemented(
        message = "cannot show `{Self}` as a level of `{D}`",
        label = "this is for a level of `{D}` on the scale `{S}`",
        note = "`Level::from_linear` gives the level of a quantity"
    )]
    InLevelUnit<D, S>: [D, V: Float, S] Level<D, V, S>, |level| level.value;
}
