//! The order of bases. A key is a digit or a pair of keys; digits come before pairs.

use super::terms::Merge;
use core::marker::PhantomData;
use typenum::{Equal, Greater, Less};

#[doc(hidden)]
pub struct Digit<const N: u8>;
#[doc(hidden)]
pub struct Pair<A, B>(PhantomData<(A, B)>);

/// `Order` dispatches on `Self`, and the `From` types then dispatch on the other key: `From3` is
/// how the digit 3 compares with `Self`.
pub trait Key {
    type Order<Other: Key>: Merge;
    type FromPair<A: Key, B: Key>: Merge;
    type From0: Merge;
    type From1: Merge;
    type From2: Merge;
    type From3: Merge;
    type From4: Merge;
    type From5: Merge;
    type From6: Merge;
    type From7: Merge;
    type From8: Merge;
    type From9: Merge;
}

/// Walks along the digits, keeping those that it has passed.
macro_rules! digits {
    ([$($below:ident)*]) => {};
    ([$($below:ident)*] $n:literal $from:ident $($m:literal $above:ident)*) => {
        impl Key for Digit<$n> {
            type Order<Other: Key> = Other::$from;
            type FromPair<A: Key, B: Key> = Greater;
            $(type $below = Less;)*
            type $from = Equal;
            $(type $above = Greater;)*
        }
        digits!([$($below)* $from] $($m $above)*);
    };
}
digits!([] 0 From0 1 From1 2 From2 3 From3 4 From4 5 From5 6 From6 7 From7 8 From8 9 From9);

/// A key that comes after every digit.
pub trait Compound {
    type First: Key;
    type Second: Key;
}

impl<A: Key, B: Key> Compound for Pair<A, B> {
    type First = A;
    type Second = B;
}

impl<C: Compound> Key for C {
    type Order<Other: Key> = Other::FromPair<C::First, C::Second>;
    type FromPair<A: Key, B: Key> = <A::Order<C::First> as Merge>::Then<B, C::Second>;
    type From0 = Less;
    type From1 = Less;
    type From2 = Less;
    type From3 = Less;
    type From4 = Less;
    type From5 = Less;
    type From6 = Less;
    type From7 = Less;
    type From8 = Less;
    type From9 = Less;
}
