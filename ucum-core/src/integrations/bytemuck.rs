//! Slices of numbers as slices of quantities, without a copy.
#![allow(
    unsafe_code,
    reason = "bytemuck's traits are unsafe to implement, and its derives would add to users' builds"
)]

use crate::{Level, Point, Quantity, Scaled};
use bytemuck::{Pod, TransparentWrapper, Zeroable};

macro_rules! transparent {
    ($($ty:ident<$($parameter:ident),*>: $($marker:ident)*;)*) => {$(
        // SAFETY: the type is `repr(transparent)` over `V`. Its other fields are
        // `PhantomData`, and every `V` is a valid value of it.
        unsafe impl<V, $($marker),*> TransparentWrapper<V> for $ty<$($parameter),*> {}
        // SAFETY: as above.
        unsafe impl<V: Zeroable, $($marker),*> Zeroable for $ty<$($parameter),*> {}
        // SAFETY: as above.
        unsafe impl<V: Pod, $($marker: Copy + 'static),*> Pod for $ty<$($parameter),*> {}
    )*};
}

transparent! {
    Quantity<D, V>: D;
    Point<D, V, O>: D O;
    Level<D, V, S>: D S;
    Scaled<S, V>: S;
}
