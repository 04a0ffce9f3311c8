//! Uniform sampling between two quantities, as in `rng.random_range(low..high)`.

use crate::{Point, Quantity, Scaled};
use core::marker::PhantomData;
use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

/// Samples the number that a `T` holds.
#[derive(Clone, Copy, Debug)]
pub struct Sampler<T, Inner>(Inner, PhantomData<T>);

macro_rules! uniform {
    ($($ty:ident $($origin:ident)?, |$this:ident| $number:expr, $new:expr;)*) => {$(
        impl<D, V: SampleUniform + Copy $(, $origin)?> SampleUniform for $ty<D, V $(, $origin)?> {
            type Sampler = Sampler<Self, V::Sampler>;
        }

        impl<D, V: SampleUniform + Copy $(, $origin)?> UniformSampler for Sampler<$ty<D, V $(, $origin)?>, V::Sampler> {
            type X = $ty<D, V $(, $origin)?>;

            uniform!(@constructors |$this| $number; new new_inclusive);
            uniform!(@single |$this| $number, $new; sample_single sample_single_inclusive);

            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
                $new(self.0.sample(rng))
            }
        }
    )*};
    (@constructors |$this:ident| $number:expr; $($name:ident)*) => {$(
        fn $name<A: SampleBorrow<Self::X>, B: SampleBorrow<Self::X>>(low: A, high: B) -> Result<Self, Error> {
            let number = |$this: &Self::X| $number;
            V::Sampler::$name(number(low.borrow()), number(high.borrow())).map(|inner| Self(inner, PhantomData))
        }
    )*};
    (@single |$this:ident| $number:expr, $new:expr; $($name:ident)*) => {$(
        fn $name<R: Rng + ?Sized, A: SampleBorrow<Self::X>, B: SampleBorrow<Self::X>>(low: A, high: B, rng: &mut R) -> Result<Self::X, Error> {
            let number = |$this: &Self::X| $number;
            V::Sampler::$name(number(low.borrow()), number(high.borrow()), rng).map($new)
        }
    )*};
}

uniform! {
    Quantity, |quantity| quantity.value, Quantity::from_si;
    Point O, |point| point.0.value, Point::__from_si;
    Scaled, |scaled| scaled.value(), Scaled::new;
}
