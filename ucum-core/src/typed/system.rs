//! What the macros of a `system!` expand to.

#![allow(missing_docs, reason = "only the macros name these")]

use super::point::Point;
use super::quantity::Quantity;
use super::quantity::system::ConvertsIn;
use crate::dimension::engine::group::UnitSystem;
use crate::dimension::{Dimension, InSystem, SystemOf, list};
use crate::number::Rescale;
use core::marker::PhantomData;
use ucum_exact::number::{Approximation, Width};

/// A system's macros do not know the path of its module. So they write `_` for its type, and rustc infers that from the one
/// impl of [`Names`] that the system's key has.
pub struct SystemKey<const KEY: u128>;

#[diagnostic::on_unimplemented(
    message = "this value is in the unit system `{Y}`, and the macro is another system's"
)]
pub trait Names<Y> {}

impl<const KEY: u128> SystemKey<KEY> {
    /// A function that takes this, and not the key, has no long number in its errors.
    pub const fn system<Y>() -> PhantomData<Y>
    where
        Self: Names<Y>,
    {
        PhantomData
    }
}

pub trait HasSystem {
    type System;
}

impl<D: Dimension, V> HasSystem for Quantity<D, V> {
    type System = SystemOf<D>;
}

impl<D: Dimension, V, O> HasSystem for Point<D, V, O> {
    type System = SystemOf<D>;
}

impl<T: HasSystem> HasSystem for &T {
    type System = T::System;
}

#[inline(always)]
pub const fn in_system<const KEY: u128, T: HasSystem>(value: T) -> T
where
    SystemKey<KEY>: Names<T::System>,
{
    value
}

/// The `to_si` and `to_system` of a system's module.
#[inline(always)]
pub fn convert_in<Y, D: ConvertsIn<Y, E>, E, V: Rescale<W>, W>(
    quantity: Quantity<D, V>,
) -> Quantity<E, W> {
    Quantity::holding(quantity.value.rescaled(D::FACTOR))
}

/// The float width of a system's `constant!`. A trait's method cannot run in a `const`, so method lookup chooses: first the
/// method for `f64`, which also takes a width that is still open, and then by a borrow the one for `f32`.
#[derive(Clone, Copy)]
pub struct Target<W>(PhantomData<W>);

impl<W> Target<W> {
    pub const NEW: Self = Self(PhantomData);
}

/// rustc hands the expected type down to the first argument, before it looks at the second.
pub const fn with_width<D, W>(_target: Target<W>, quantity: Quantity<D, W>) -> Quantity<D, W> {
    quantity
}

/// A constant of either width.
pub struct Source<D, V>(pub Quantity<D, V>);

macro_rules! widths {
    ($($float:ident $width:ident ($($borrow:tt)?);)*) => {$(
        impl<D> Source<D, $float> {
            pub const fn widened(self) -> Quantity<D> { Quantity::holding(self.0.value as f64) }
        }

        impl Target<$float> {
            pub const fn convert<Y: UnitSystem, D: Dimension>($($borrow)? self, _system: PhantomData<Y>, constant: Quantity<D>) -> Quantity<InSystem<Y, D>, $float> {
                let factor = Y::UNITS.factor(list::<D>(), list::<InSystem<Y, D>>());
                let message = concat!("this constant is out of range for `", stringify!($float), "` in the units of its system");
                Quantity::holding(times(constant.value, factor, Width::$width).expect(message) as $float)
            }
        }
    )*};
}

widths! {
    f64 F64 ();
    f32 F32 (&);
}

#[inline]
const fn times(value: f64, factor: Approximation, width: Width) -> Option<f64> {
    if value == 0.0 || !value.is_finite() {
        return Some(value);
    }
    match Approximation::of_f64(value).times(factor).to_float(width) {
        Some(size) => Some(size.copysign(value)),
        None => None,
    }
}
