//! The base that stands for a dimension parameter in the checked copy, and the `simplify` of that copy.

use super::Types;
use crate::dimension::Base;
use crate::dimension::engine::exponent::TypeExponent;
use crate::dimension::engine::key::{Digit, Pair};
use crate::dimension::engine::terms::{BaseKey, Nil, Open, TypeTerm, TypeTerms};
use crate::dimension::kind::StandsFor;
use crate::dimension::pow::OpenBase;
use crate::typed::quantity::Quantity;
use core::marker::PhantomData;

/// Declares the base. Its key is two digits from 70 up, past those of the built-in bases, which is quick to compare.
#[doc(hidden)]
#[macro_export]
macro_rules! __generic_parameter {
    ($name:ident, $tens:literal, $ones:literal) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name {}

        impl $crate::__private::OpenBase for $name {
            type Key = $crate::__private::Pair<
                $crate::__private::Digit<$tens>,
                $crate::__private::Digit<$ones>,
            >;
            type Meaning = $crate::generic::Parameter<Self>;
            const KEY: u128 = 10 * $tens + $ones;
            const BASE: $crate::Base = $crate::Base::MASS;
        }
    };
}

const _: () = assert!(ucum_exact::dimension::BaseId::BUILT_IN <= 70);

/// An unknown dimension may have angles and kinds in it, so leaving those out gives another unknown dimension.
pub struct Parameter<B>(PhantomData<B>);

impl<B: OpenBase> StandsFor for Parameter<B> {
    type Plain<S: BaseKey, E: TypeExponent> = TypeTerm<Open<WithoutKind<B>>, E, Nil>;
    type UnlessAngle<S: BaseKey, E: TypeExponent, Rest: TypeTerms> =
        Rest::Insert<Open<WithoutAngle<B>>, E>;
}

macro_rules! derived {
    ($($name:ident $digit:literal: $plain:ty, $unless_angle:ty;)*) => {$(
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name<B>(PhantomData<B>);

        impl<B: OpenBase> OpenBase for $name<B> {
            type Key = Pair<Open<B>, Digit<$digit>>;
            type Meaning = Self;
            const KEY: u128 = 10 * B::KEY + $digit;
            const BASE: Base = B::BASE;
        }

        impl<B: OpenBase> StandsFor for $name<B> {
            type Plain<S: BaseKey, E: TypeExponent> = TypeTerm<Open<$plain>, E, Nil>;
            type UnlessAngle<S: BaseKey, E: TypeExponent, Rest: TypeTerms> = Rest::Insert<Open<$unless_angle>, E>;
        }
    )*};
}

derived! {
    WithoutAngle 0: WithoutKind<Self>, Self;
    WithoutKind 1: Self, WithoutAngle<Self>;
}

/// Here every dimension has one spelling, so a `simplify` that is right changes nothing.
pub fn unchanged<D, V>(quantity: Quantity<D, V>) -> Quantity<D, V> {
    quantity
}

pub struct Checked<D, V>(Quantity<D, V>);

pub trait Is<E> {}

impl<D> Is<D> for D {}

impl<D, V> Checked<D, V> {
    pub fn simplify<E>(self) -> Quantity<E, V>
    where
        D: Is<E>,
    {
        Quantity::holding(self.0.value)
    }
}

impl<D, V> Types<(), Quantity<D, V>, 0> {
    pub fn checked(&self, quantity: Quantity<D, V>) -> Checked<D, V> {
        Checked(quantity)
    }

    pub fn checked_place(&self, _quantity: &Quantity<D, V>) -> Checked<D, V> {
        unreachable!("the checked copy never runs")
    }
}

/// The user's own type may have a method of this name too.
impl<R> Types<(), R, 3> {
    pub fn checked(&self, value: R) -> R {
        value
    }

    pub fn checked_place(&self, _value: &R) -> R {
        unreachable!("the checked copy never runs")
    }
}
