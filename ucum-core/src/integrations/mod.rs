//! Other crates' types and traits, each behind the feature of that crate's name.

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "glam")]
mod glam;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "num-complex")]
mod num_complex;
#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "serde")]
pub mod serde;

/// Lets a foreign value stand on the left of a quantity of its float, as in `vector * unit!("m")`.
#[cfg(any(feature = "nalgebra", feature = "glam", feature = "ndarray", feature = "num-complex"))]
macro_rules! on_the_left {
    ([$($generics:tt)*] $ty:ty, $float:ty => $output:ty $(, where $($bound:tt)*)?) => {
        $crate::typed::quantity::ops::operator!(Mul mul [$($generics)* D]
            |a: $ty, b: Quantity<D, $float>| -> Quantity<D, $output> { a * b.value } $($($bound)*)?);
        $crate::typed::quantity::ops::operator!(Div div [$($generics)* D: $crate::Dimension]
            |a: $ty, b: Quantity<D, $float>| -> Quantity<$crate::Reciprocal<D>, $output> { a / b.value } $($($bound)*)?);
    };
}
#[cfg(any(
    feature = "nalgebra",
    feature = "glam",
    feature = "ndarray",
    feature = "num-complex"
))]
use on_the_left;

/// Writes `[1, 2, 3]`, passing the precision and the sign flag on to each number.
#[cfg(any(feature = "nalgebra", feature = "glam"))]
fn write_list<T: core::fmt::Display>(
    f: &mut core::fmt::Formatter<'_>,
    items: impl Iterator<Item = T>,
) -> core::fmt::Result {
    f.write_str("[")?;
    for (index, item) in items.enumerate() {
        f.write_str(if index == 0 { "" } else { ", " })?;
        item.fmt(f)?;
    }
    f.write_str("]")
}
