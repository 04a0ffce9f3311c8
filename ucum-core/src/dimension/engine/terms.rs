//! Lists of terms, and their product.

use super::exponent::TypeExponent;
use super::group::{Group, Si, UnitSystem};
use super::key::{Key, after_digits};
use super::power::{RaisedInTwelfths, RootDegree};
use super::refuse::{ProductOfTwoSystems, Refuse};
use super::trie::{Branch, Node, SingleBase, Unnamed};
use crate::dimension::kind::{Kind, StandsFor};
use crate::dimension::list::{ListEntry, TermList};
use crate::dimension::pow::{IsDimension, OpenBase};
use crate::dimension::{Base, names::Dimensionless};
use core::marker::PhantomData;
use typenum::{Equal, Greater, Less};

pub enum Nil {}
pub struct TypeTerm<S, E, Rest>(PhantomData<(S, E, Rest)>);

pub trait TypeTerms {
    type Times<R: TypeTerms>: TypeTerms;
    /// `TypeTerm<S, E, Rest>` times `Self`: the second half of a double dispatch.
    type TimesTerm<S: BaseKey, E: TypeExponent, Rest: TypeTerms>: TypeTerms;
    /// `Self` times one term, whose exponent is not zero. This is quick where the term comes first.
    type Insert<S: BaseKey, E: TypeExponent>: TypeTerms;
    /// `Group<Y, T>` times `Self`: the second half of a double dispatch.
    type TimesGroup<Y: UnitSystem, T: TypeTerms>: TypeTerms;
    /// These terms in the system `Y`, unless there are none.
    type Grouped<Y: UnitSystem>: TypeTerms;
    /// The same dimension as the system `Y` has it.
    type Image<Y: UnitSystem>: TypeTerms;
    /// The system of its group, or `Si` if it has none.
    type System: UnitSystem;
    type Inverse: TypeTerms;
    type Root<N: RootDegree>: TypeTerms;
    type WithoutAngle: TypeTerms;
    type WithoutKind: TypeTerms;
    /// The shown type: a name if there is one, and else `AsPows`.
    type Named: IsDimension;
    type AsPows: IsDimension;
    type Walk<N: Node>: Node;
    type Fail<Why: Refuse>: TypeTerms;
    const LIST: TermList;
}

impl TypeTerms for Nil {
    type Times<R: TypeTerms> = R;
    type TimesTerm<S: BaseKey, E: TypeExponent, Rest: TypeTerms> = TypeTerm<S, E, Rest>;
    type Insert<S: BaseKey, E: TypeExponent> = TypeTerm<S, E, Nil>;
    type TimesGroup<Y: UnitSystem, T: TypeTerms> = Group<Y, T>;
    type Grouped<Y: UnitSystem> = Nil;
    type Image<Y: UnitSystem> = Nil;
    type System = Si;
    type Inverse = Nil;
    type Root<N: RootDegree> = Nil;
    type WithoutAngle = Nil;
    type WithoutKind = Nil;
    type Named = Dimensionless;
    type AsPows = Dimensionless;
    type Walk<N: Node> = N;
    type Fail<Why: Refuse> = Why::Because<Why>;
    const LIST: TermList = TermList::EMPTY;
}

impl<C: BaseKey, F: TypeExponent, Tail: TypeTerms> TypeTerms for TypeTerm<C, F, Tail> {
    type Times<R: TypeTerms> = R::TimesTerm<C, F, Tail>;
    type TimesTerm<S: BaseKey, E: TypeExponent, Rest: TypeTerms> =
        <S::Order<C> as KeyOrder>::Merged<S, E, Rest, C, F, Tail>;
    type Insert<S: BaseKey, E: TypeExponent> = <S::Order<C> as KeyOrder>::Inserted<S, E, Self>;
    type TimesGroup<Y: UnitSystem, T: TypeTerms> = TypeTerm<C, F, Tail::TimesGroup<Y, T>>;
    type Grouped<Y: UnitSystem> = Group<Y, Self>;
    type Image<Y: UnitSystem> = <C::Image<Y, F> as TypeTerms>::Times<Tail::Image<Y>>;
    type System = Tail::System;
    type Inverse = TypeTerm<C, F::Negated, Tail::Inverse>;
    type Root<N: RootDegree> =
        <super::power::Divided<F, N> as TypeExponent>::Prepend<C, Tail::Root<N>>;
    type WithoutAngle = C::UnlessAngle<F, Tail::WithoutAngle>;
    type WithoutKind = <C::Plain<F> as TypeTerms>::Times<Tail::WithoutKind>;
    type Named = <Tail::Walk<F::Pick<C::First>> as Node>::Name<Self>;
    type AsPows = F::AsPow<C::Dimension, Tail::AsPows>;
    type Walk<N: Node> = Tail::Walk<F::Pick<C::Pick<N>>>;
    type Fail<Why: Refuse> = Why::Because<Why>;
    const LIST: TermList = TermList(
        Some(&ListEntry {
            base: C::BASE,
            key: C::KEY,
            kind: C::KIND,
            twelfths: F::TWELFTHS,
            rest: Tail::LIST,
        }),
        Tail::LIST.1,
    );
}

/// What each outcome of comparing two keys leads to.
pub trait KeyOrder {
    /// The product of two lists whose first bases compare like this.
    type Merged<S: BaseKey, E: TypeExponent, L: TypeTerms, C: BaseKey, F: TypeExponent, R: TypeTerms>: TypeTerms;
    /// A term times a list whose first base it compares with like this.
    type Inserted<S: BaseKey, E: TypeExponent, R: TypeTerms>: TypeTerms;
    /// The product of two groups whose systems compare like this.
    type Joined<Y: UnitSystem, T: TypeTerms, U: TypeTerms>: TypeTerms;
    /// This outcome, or if it is a tie, how `A` compares with `B`.
    type Then<A: Key, B: Key>: KeyOrder;
}

impl KeyOrder for Less {
    type Merged<
        S: BaseKey,
        E: TypeExponent,
        L: TypeTerms,
        C: BaseKey,
        F: TypeExponent,
        R: TypeTerms,
    > = TypeTerm<S, E, L::TimesTerm<C, F, R>>;
    type Inserted<S: BaseKey, E: TypeExponent, R: TypeTerms> = TypeTerm<S, E, R>;
    type Joined<Y: UnitSystem, T: TypeTerms, U: TypeTerms> = T::Fail<ProductOfTwoSystems>;
    type Then<A: Key, B: Key> = Less;
}

impl KeyOrder for Greater {
    type Merged<
        S: BaseKey,
        E: TypeExponent,
        L: TypeTerms,
        C: BaseKey,
        F: TypeExponent,
        R: TypeTerms,
    > = TypeTerm<C, F, R::TimesTerm<S, E, L>>;
    type Inserted<S: BaseKey, E: TypeExponent, R: TypeTerms> = R::TimesTerm<S, E, Nil>;
    type Joined<Y: UnitSystem, T: TypeTerms, U: TypeTerms> = T::Fail<ProductOfTwoSystems>;
    type Then<A: Key, B: Key> = Greater;
}

impl KeyOrder for Equal {
    type Merged<
        S: BaseKey,
        E: TypeExponent,
        L: TypeTerms,
        C: BaseKey,
        F: TypeExponent,
        R: TypeTerms,
    > = <E::Plus<F> as TypeExponent>::Prepend<S, L::Times<R>>;
    type Inserted<S: BaseKey, E: TypeExponent, R: TypeTerms> = R::TimesTerm<S, E, Nil>;
    type Joined<Y: UnitSystem, T: TypeTerms, U: TypeTerms> = <T::Times<U> as TypeTerms>::Grouped<Y>;
    type Then<A: Key, B: Key> = A::Order<B>;
}

/// A base's place in a list: a digit for a fixed base, or [`Open`] for any other.
pub trait BaseKey: Key {
    type Dimension: crate::dimension::BaseDimension;
    /// The trie's branch for this base, from the root and from any other node.
    type First: Branch;
    type Pick<N: Node>: Branch;
    type UnlessAngle<E: TypeExponent, Rest: TypeTerms>: TypeTerms;
    /// This base to a power, or for a kind what it stands for.
    type Plain<E: TypeExponent>: TypeTerms;
    /// This base to a power, as the system `Y` has it.
    type Image<Y: UnitSystem, E: TypeExponent>: TypeTerms;
    const BASE: Base;
    const KEY: u128;
    const KIND: Option<&'static Kind> = None;
}

pub struct Open<B>(PhantomData<B>);

after_digits!([O: OpenBase] Open<O>, |Other| <O::Key as Key>::Order<Other>, |A, B| <O::Key as Key>::FromPair<A, B>);

impl<B: OpenBase> BaseKey for Open<B> {
    type Dimension = B;
    type First = SingleBase<B>;
    type Pick<N: Node> = Unnamed;
    type UnlessAngle<E: TypeExponent, Rest: TypeTerms> =
        <B::Meaning as StandsFor>::UnlessAngle<Self, E, Rest>;
    type Plain<E: TypeExponent> = <B::Meaning as StandsFor>::Plain<Self, E>;
    type Image<Y: UnitSystem, E: TypeExponent> = TypeTerm<Self, E, Nil>;
    const BASE: Base = <B as OpenBase>::BASE;
    const KEY: u128 = B::KEY;
    const KIND: Option<&'static Kind> = B::KIND;
}

macro_rules! fixed_keys {
    ($($n:literal $name:ident $by:ident => $kept:ty;)*) => {$(
        impl BaseKey for super::key::Digit<$n> {
            type Dimension = crate::dimension::names::$name;
            type First = <super::trie::At as Node>::$by;
            type Pick<N: Node> = N::$by;
            type UnlessAngle<E: TypeExponent, Rest: TypeTerms> = $kept;
            type Plain<E: TypeExponent> = TypeTerm<Self, E, Nil>;
            type Image<Y: UnitSystem, E: TypeExponent> = RaisedInTwelfths<<Y::$name as IsDimension>::Terms, E>;
            const BASE: Base = Base::built_in($n);
            const KEY: u128 = $n;
        }
    )*};
}

fixed_keys! {
    0 Mass By0 => TypeTerm<Self, E, Rest>;
    1 Length By1 => TypeTerm<Self, E, Rest>;
    2 Angle By2 => Rest;
    3 Information By3 => TypeTerm<Self, E, Rest>;
    4 Money By4 => TypeTerm<Self, E, Rest>;
    5 Time By5 => TypeTerm<Self, E, Rest>;
    6 Current By6 => TypeTerm<Self, E, Rest>;
    7 Amount By7 => TypeTerm<Self, E, Rest>;
    8 Temperature By8 => TypeTerm<Self, E, Rest>;
    9 LuminousIntensity By9 => TypeTerm<Self, E, Rest>;
}
