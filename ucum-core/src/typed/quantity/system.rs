//! Converts quantities between SI and a unit system.

use super::Quantity;
use crate::dimension::engine::group::{Si, UnitSystem};
use crate::dimension::{Dimension, InSystem, SystemOf, list};
use crate::number::Rescale;
use ucum_exact::number::Width;

/// Holds for two types that are the same. A plain equality would put both in the error.
pub trait Same<T> {}

#[diagnostic::do_not_recommend]
impl<T> Same<T> for T {}

/// Holds if the unit system `Y` takes `Self` and `E` for one dimension. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` and `{E}` are different dimensions in the system `{Y}`"
)]
pub trait ConvertsIn<Y, E>: Dimension {
    #[doc(hidden)]
    const FACTOR: f64;
}

#[diagnostic::do_not_recommend]
impl<D: Dimension, Y: UnitSystem, E: Dimension> ConvertsIn<Y, E> for D
where
    InSystem<Y, D>: Same<InSystem<Y, E>>,
{
    const FACTOR: f64 = Y::UNITS
        .factor(list::<D>(), list::<E>())
        .to_float(Width::F64)
        .expect("the factor between this unit and SI's is out of range for `f64`");
}

/// Holds if [`to_si`](Quantity::to_si) leads from `Self` to `E`. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not stand for the SI dimension `{E}`",
    label = "the dimensions differ",
    note = "what a unit system takes for a plain ratio, such as a speed where c is 1, converts by the `to_si` of the system's module"
)]
pub trait ConvertsToSi<E>: Dimension {
    #[doc(hidden)]
    const FACTOR: f64;
}

#[diagnostic::do_not_recommend]
impl<D: Dimension + ConvertsIn<SystemOf<D>, E>, E: Dimension> ConvertsToSi<E> for D
where
    SystemOf<E>: Same<Si>,
{
    const FACTOR: f64 = <D as ConvertsIn<SystemOf<D>, E>>::FACTOR;
}

/// Holds if [`to_system`](Quantity::to_system) leads from `Self` to `E`. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not convert to `{E}`",
    label = "the dimensions differ",
    note = "between two unit systems, convert with `to_si` first",
    note = "what a unit system takes for a plain ratio, such as a speed where c is 1, converts by the `to_system` of the system's module"
)]
pub trait ConvertsToSystem<E>: Dimension {
    #[doc(hidden)]
    const FACTOR: f64;
}

#[diagnostic::do_not_recommend]
impl<D: ConvertsIn<SystemOf<E>, E>, E: Dimension> ConvertsToSystem<E> for D {
    const FACTOR: f64 = <D as ConvertsIn<SystemOf<E>, E>>::FACTOR;
}

impl<D: Dimension, V> Quantity<D, V> {
    /// The same quantity in SI, from a [`system!`](crate::system). The target's type gives the dimension and the float width.
    ///
    /// It is one multiplication by a constant, which is done in `f64` unless both sides and the constant fit an `f32`.
    /// Like any arithmetic, it gives infinity or zero if the result is out of the target's range.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// ucum_core::system! { mod md { bases "nm", "ps", "u"; } }
    ///
    /// let speed: Quantity<Velocity> = md::unit!(0.5f32 "nm/ps").to_si();
    /// assert_eq!(speed, unit!(500 "m/s"));
    /// ```
    #[inline]
    #[must_use]
    pub fn to_si<E, W>(self) -> Quantity<E, W>
    where
        D: ConvertsToSi<E>,
        V: Rescale<W>,
    {
        Quantity::holding(self.value.rescaled(<D as ConvertsToSi<E>>::FACTOR))
    }

    /// The same quantity in the unit system of the target's type. It is the reverse of [`to_si`](Self::to_si), and also takes a
    /// product of quantities in SI and in that system.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// ucum_core::system! { mod md { bases "nm", "ps", "u"; } }
    ///
    /// let way: Quantity<md::Length, f32> = (unit!(500 "m/s") * md::unit!(4 "ps")).to_system();
    /// assert_eq!(way, md::unit!(2f32 "nm"));
    /// ```
    #[inline]
    #[must_use]
    pub fn to_system<E, W>(self) -> Quantity<E, W>
    where
        D: ConvertsToSystem<E>,
        V: Rescale<W>,
    {
        Quantity::holding(self.value.rescaled(<D as ConvertsToSystem<E>>::FACTOR))
    }
}
