//! The named dimensions, written from the lists in `ucum_syntax::names`.

use super::Base;
use super::engine::key::{Digit, Pair};
use super::engine::terms::{Nil, Term};
use super::pow::{HasTerms, IsBase, OpenBase};

macro_rules! named {
    ($doc:literal, $name:ident, $unit:literal, $terms:ty) => {
        markers!($name $doc);

        #[diagnostic::do_not_recommend]
        impl HasTerms for $name {
            type Terms = $terms;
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
            type Meaning = super::kind::Itself;
            const KEY: u128 = $rank;
            const BASE: Base = Base::built_in($rank);
        }
    };
}

ucum_macros::engine_table!(names);
