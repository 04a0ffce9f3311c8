//! The types that users write and rustc prints for a dimension, each standing for one list of terms.

use super::bel::{Bel, NoBel};
use super::engine::exponent::TypeExponent;
use super::engine::fraction::InTwelfths;
use super::engine::key::Key;
use super::engine::terms::{BaseKey, Nil, Open, TypeTerm, TypeTerms};
use super::kind::{Kind, StandsFor};
use super::names::Dimensionless;
use super::{Base, BaseDimension};
use core::fmt::Debug;
use core::hash::Hash;
use core::marker::PhantomData;

/// The traits that let users derive on structs that are generic over a marker type.
pub trait Marker: Copy + Debug + Default + Ord + Hash + Send + Sync + Unpin + 'static {}

impl<T: Copy + Debug + Default + Ord + Hash + Send + Sync + Unpin + 'static> Marker for T {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a dimension",
    label = "expected a name such as `Length`, or `dim!(\"…\")`",
    note = "a type parameter needs the bound `Dimension`"
)]
pub trait IsDimension: Marker {
    type Terms: TypeTerms;
    /// The terms of its reciprocal. A name has them written out, which makes quotients quicker to check.
    type Inverse: TypeTerms;
    type Bel: Bel;
    /// The coherent unit, where the dimension has a name.
    const COHERENT: Option<&'static str> = None;
}

pub trait IsBase {
    type BaseKey: BaseKey;
}

/// A base that is not one of the fixed ten. `base_dimension!` and `kind!` implement this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a dimension",
    label = "expected a name such as `Length`, or `dim!(\"…\")`",
    note = "`Product`, `Quotient` and their kin take dimensions, not quantities: write `Quantity<Quotient<Length, Time>>`",
    note = "a type parameter needs the bound `Dimension`"
)]
#[doc(hidden)]
pub trait OpenBase: Marker {
    /// A `Pair`, so that it sorts after the fixed bases.
    type Key: Key;
    /// The number whose last digits `Key` spells.
    const KEY: u128;
    const BASE: Base;
    type Meaning: StandsFor;
    const KIND: Option<&'static Kind> = None;
}

#[diagnostic::do_not_recommend]
impl<B: OpenBase> IsDimension for B {
    type Terms = TypeTerm<Open<B>, typenum::P1, Nil>;
    type Inverse = TypeTerm<Open<B>, typenum::N1, Nil>;
    type Bel = NoBel;
    const COHERENT: Option<&'static str> =
        if let Some(kind) = B::KIND { Some(kind.code) } else { None };
}

#[diagnostic::do_not_recommend]
impl<B: OpenBase> IsBase for B {
    type BaseKey = Open<B>;
}

/// How rustc prints a dimension that has no name: `Base` to the power `N`, times `Rest`.
///
/// Write [`dim!`](crate::dim), [`Product`](crate::Product) or [`Quotient`](crate::Quotient)
/// instead. They give each dimension one type, even if it gains a name later. A `Pow` that
/// is written by hand has the right dimension, but may need [`simplify`](crate::Quantity::simplify).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pow<Base, const N: i32, Rest = Dimensionless>(PhantomData<(Base, Rest)>);

/// Like [`Pow`], where the exponent is a [`Fraction`]. Write [`Sqrt`](crate::Sqrt) or its kin instead.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FracPow<Base, Exponent, Rest = Dimensionless>(PhantomData<(Base, Exponent, Rest)>);

/// How rustc prints the exponent `N / D` in a [`FracPow`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Fraction<const N: i32, const D: i32> {}

#[diagnostic::do_not_recommend]
impl<B: BaseDimension, E: InTwelfths, Rest: IsDimension> IsDimension for FracPow<B, E, Rest> {
    type Terms =
        <Rest::Terms as TypeTerms>::Times<<E::Value as TypeExponent>::Prepend<B::BaseKey, Nil>>;
    type Inverse = <Self::Terms as TypeTerms>::Inverse;
    type Bel = NoBel;
}
