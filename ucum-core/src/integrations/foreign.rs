//! What the integrations of other crates' values share.
#![allow(unused, reason = "each is behind a feature")]

/// Lets a foreign value stand on the left of a quantity of its float, as in `vector * unit!("m")`.
macro_rules! on_the_left {
    ([$($generics:tt)*] $ty:ty, $float:ty => $output:ty $(, where $($bound:tt)*)?) => {
        operator!(Mul mul [$($generics)* D]
            |a: $ty, b: Quantity<D, $float>| -> Quantity<D, $output> { Quantity::holding(a * b.value) } $($($bound)*)?);
        operator!(Div div [$($generics)* D: $crate::Dimension]
            |a: $ty, b: Quantity<D, $float>| -> Quantity<$crate::Reciprocal<D>, $output> { Quantity::holding(a / b.value) } $($($bound)*)?);
    };
}

pub(crate) use on_the_left;

/// Lets a rotation stand on the left of a vector quantity.
macro_rules! rotates {
    ([$($generics:tt)*] $rotation:ty, $vector:ty) => {
        operator!(Mul mul [$($generics)* D]
            |a: $rotation, b: Quantity<D, $vector>| -> Quantity<D, $vector> { Quantity::holding(a * b.value) });
        operator!(Mul mul [$($generics)* D]
            |a: &$rotation, b: Quantity<D, $vector>| -> Quantity<D, $vector> { Quantity::holding(*a * b.value) });
    };
}

pub(crate) use rotates;

/// Lets an affine transform stand on the left of a position. Its translation is taken to be in SI, so a position in a system does not build.
macro_rules! transforms {
    ([$($generics:tt)*] $transform:ty, $vector:ty, |$own:ident, $place:ident| $moved:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)* D: $crate::Dimension, O> Mul<$crate::Point<D, $vector, O>> for $transform {
            type Output = $crate::Point<D, $vector, O>;

            #[inline]
            fn mul(self, position: Self::Output) -> Self::Output {
                let ($own, $place) = (self, position.0.into_si());
                $crate::Point::holding($moved)
            }
        }
    };
}

pub(crate) use transforms;
