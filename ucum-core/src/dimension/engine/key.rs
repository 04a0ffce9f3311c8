//! The order of bases. A key is a digit or a pair of keys; digits come before pairs.

use super::terms::KeyOrder;
use core::marker::PhantomData;
use typenum::{Equal, Greater, Less};

#[doc(hidden)]
pub struct Digit<const N: u8>;
#[doc(hidden)]
pub struct Pair<A, B>(PhantomData<(A, B)>);

/// `Order` dispatches on `Self`, and the `From` types then dispatch on the other key: `From3` is
/// how the digit 3 compares with `Self`.
pub trait Key {
    type Order<Other: Key>: KeyOrder;
    type FromPair<A: Key, B: Key>: KeyOrder;
    type From0: KeyOrder;
    type From1: KeyOrder;
    type From2: KeyOrder;
    type From3: KeyOrder;
    type From4: KeyOrder;
    type From5: KeyOrder;
    type From6: KeyOrder;
    type From7: KeyOrder;
    type From8: KeyOrder;
    type From9: KeyOrder;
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

/// The impl for a key that comes after every digit.
macro_rules! after_digits {
    ([$($generics:tt)*] $ty:ty, |$other:ident| $order:ty, |$first:ident, $second:ident| $from_pair:ty) => {
        impl<$($generics)*> $crate::dimension::engine::key::Key for $ty {
            type Order<$other: Key> = $order;
            type FromPair<$first: Key, $second: Key> = $from_pair;
            after_digits!(From0 From1 From2 From3 From4 From5 From6 From7 From8 From9);
        }
    };
    ($($from:ident)*) => { $(type $from = typenum::Less;)* };
}
pub(crate) use after_digits;

after_digits!([C: Key, D: Key] Pair<C, D>, |Other| Other::FromPair<C, D>, |A, B| <A::Order<C> as KeyOrder>::Then<B, D>);
