//! Uniform sampling between two quantities, as in `rng.random_range(low..high)`.

use core::marker::PhantomData;
use rand::Rng;
use rand::distr::uniform::{Error, SampleBorrow, SampleUniform, UniformSampler};

/// Samples the number that a `T` holds.
#[derive(Clone, Copy, Debug)]
pub struct Sampler<T, Inner>(Inner, PhantomData<T>);

macro_rules! uniform {
    ([$($generics:tt)*] $bounds:tt $ty:ty, |$this:ident| $number:expr, $new:path, $unit:expr) => {
        impl<$($generics)*> SampleUniform for $ty {
            type Sampler = Sampler<Self, V::Sampler>;
        }

        impl<$($generics)*> UniformSampler for Sampler<$ty, V::Sampler> {
            type X = $ty;

            uniform!(@constructors |$this| $number; new new_inclusive);
            uniform!(@single |$this| $number, $new; sample_single sample_single_inclusive);

            fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Self::X {
                $new(self.0.sample(rng))
            }
        }
    };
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
value_types!(uniform[SampleUniform + Copy]);
