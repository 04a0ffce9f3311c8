//! Slices of numbers as slices of quantities, without a copy.
#![allow(
    unsafe_code,
    reason = "bytemuck's traits are unsafe to implement, and its derives would add to users' builds"
)]

use bytemuck::{Pod, TransparentWrapper, Zeroable};

macro_rules! transparent {
    ([$($generics:tt)*] $bounds:tt $ty:ty, $($rest:tt)*) => {
        // SAFETY: the type is `repr(transparent)` over `V`. Its other fields are
        // `PhantomData`, and every `V` is a valid value of it.
        unsafe impl<$($generics)*> TransparentWrapper<V> for $ty {}
        // SAFETY: as above.
        unsafe impl<$($generics)*> Zeroable for $ty where V: Zeroable {}
        // SAFETY: as above.
        unsafe impl<$($generics)*> Pod for $ty where V: Pod, Self: Copy + 'static {}
    };
}
value_types!(transparent []);
