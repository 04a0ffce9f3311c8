//! `num_traits::Zero` and `ConstZero`, and `One` for plain ratios.

use crate::{Dimensionless, LinearScale, Primitive, Quantity, Scaled};
use num_traits::{ConstZero, One, Zero};

impl<D, V: Zero> Zero for Quantity<D, V> {
    #[inline]
    fn zero() -> Self {
        Self::holding(V::zero())
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.value.is_zero()
    }
}

impl<V: One> One for Quantity<Dimensionless, V> {
    #[inline]
    fn one() -> Self {
        Self::holding(V::one())
    }
}

impl<S: LinearScale, V: Primitive> Zero for Scaled<S, V> {
    #[inline]
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.value() == V::ZERO_NUMBER
    }
}

impl<D, V: ConstZero> ConstZero for Quantity<D, V> {
    const ZERO: Self = Self::holding(V::ZERO);
}

impl<S: LinearScale, V: Primitive> ConstZero for Scaled<S, V> {
    const ZERO: Self = Self::new(V::ZERO_NUMBER);
}
