//! The named dimensions, written from the lists in `ucum_exact::names`.

use super::Base;
use super::engine::key::{Digit, Pair};
use super::engine::terms::{Nil, TypeTerm};
use super::misuse::BesideDimension;
use super::pow::{IsBase, IsDimension, OpenBase};

macro_rules! no_arithmetic {
    ($name:ident: $($op:ident $method:ident)*) => {$(
        #[doc(hidden)]
        impl<R: BesideDimension<Self>> core::ops::$op<R> for $name {
            type Output = R::Output;
            fn $method(self, other: R) -> R::Output { other.output() }
        }
    )*};
}

macro_rules! named {
    ($doc:literal, $name:ident, $unit:literal, $terms:ty, $inverse:ty) => {
        markers!($name $doc);
        no_arithmetic!($name: Add add Sub sub Mul mul Div div);

        #[diagnostic::do_not_recommend]
        impl IsDimension for $name {
            type Terms = $terms;
            type Inverse = $inverse;
            type Bel = super::bel::bel!($name);
            const COHERENT: Option<&'static str> = Some($unit);
        }
    };
}

macro_rules! fixed_base {
    ($name:ident, $index:literal) => {
        #[diagnostic::do_not_recommend]
        impl IsBase for $name {
            type BaseKey = Digit<$index>;
        }
    };
}

macro_rules! built_in_base {
    ($doc:literal, $name:ident, $rank:literal, $tens:literal, $ones:literal) => {
        markers!($name $doc);

        impl OpenBase for $name {
            type Key = Pair<Digit<$tens>, Digit<$ones>>;
            type Meaning = crate::dimension::kind::Itself;
            const KEY: u128 = $rank;
            const BASE: Base = Base::built_in($rank);
        }
    };
}

ucum_macros::engine_table!(names);
