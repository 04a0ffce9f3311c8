//! The part of a dimension that is in a unit system.
//!
//! A group ends a list of terms, and holds a list of its own. So `md::Force` times an SI time is `[T 1]` and then
//! `Group<Md, [M 1, L 1, T -2]>`, whose unit is the second times the system's unit of force. The two never cancel, so such a
//! product is right without any conversion.

use super::exponent::TypeExponent;
use super::key::{Digit, Key};
use super::power::RootDegree;
use super::refuse::Refuse;
use super::terms::{BaseKey, KeyOrder, TypeTerm, TypeTerms};
use super::trie::{Node, Unnamed};
use crate::dimension::bel::NoBel;
use crate::dimension::list::TermList;
use crate::dimension::names;
use crate::dimension::pow::{IsDimension, Marker};
use crate::dimension::system::{SystemTerms, SystemUnits, SystemWords};
use core::marker::PhantomData;

macro_rules! systems {
    ($($base:ident)*) => {
        /// The type of a unit system, which [`system!`](crate::system) declares. It is not for users to implement.
        pub trait UnitSystem: Marker {
            #[doc(hidden)]
            type Key: Key;
            #[doc(hidden)]
            const UNITS: &'static SystemUnits;
            // Each fixed base as the system has it.
            $(#[doc(hidden)] type $base: IsDimension;)*
        }

        impl UnitSystem for Si {
            type Key = Digit<0>;
            const UNITS: &'static SystemUnits = &SystemUnits::new(0, &[], SystemWords { conventions: 0, words: &[] });
            $(type $base = names::$base;)*
        }
    };
}
systems!(Mass Length Angle Information Money Time Current Amount Temperature LuminousIntensity);

markers!(Si "The system of a dimension that has no group.");

/// How rustc prints the dimension `D` in the unit system `Y`. Write the system's own names, such as `md::Force`, or its `dim!`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct In<Y, D>(PhantomData<(Y, D)>);

#[diagnostic::do_not_recommend]
impl<Y: UnitSystem, D: IsDimension> IsDimension for In<Y, D> {
    type Terms = Group<Y, D::Terms>;
    type Inverse = Group<Y, D::Inverse>;
    type Bel = NoBel;
}

pub struct Group<Y, T>(PhantomData<(Y, T)>);

impl<Z: UnitSystem, U: TypeTerms> TypeTerms for Group<Z, U> {
    type Times<R: TypeTerms> = R::TimesGroup<Z, U>;
    type TimesTerm<S: BaseKey, E: TypeExponent, Rest: TypeTerms> =
        TypeTerm<S, E, Rest::TimesGroup<Z, U>>;
    type Insert<S: BaseKey, E: TypeExponent> = TypeTerm<S, E, Self>;
    type TimesGroup<Y: UnitSystem, T: TypeTerms> =
        <<Y::Key as Key>::Order<Z::Key> as KeyOrder>::Joined<Z, T, U>;
    type Grouped<Y: UnitSystem> = Self;
    type Image<Y: UnitSystem> = Self;
    type System = Z;
    type Inverse = Group<Z, U::Inverse>;
    type Root<N: RootDegree> = Group<Z, U::Root<N>>;
    // A group has no angles and no kinds.
    type WithoutAngle = Self;
    type WithoutKind = Self;
    type Named = In<Z, U::Named>;
    type AsPows = In<Z, U::Named>;
    type Walk<N: Node> = Unnamed;
    type Fail<Why: Refuse> = Why::Because<Why>;
    const LIST: TermList = TermList(None, Some(&SystemTerms { system: Z::UNITS, terms: U::LIST }));
}
