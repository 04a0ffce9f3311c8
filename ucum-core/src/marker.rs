//! What every layer declares its types and their operators with.

/// Declares empty types that stand for dimensions and scales. Each has the derivable traits, so that users can derive on structs that are generic over it.
macro_rules! markers {
    ($($name:ident $doc:literal)*) => {$(
        #[doc = $doc]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub struct $name {}
    )*};
}

/// The one list of the types that hold a number in a unit. It calls `$then!` for each, with its generics, the bounds that
/// make its unit valid, the type, the way to its number, its constructor and the code of its unit.
///
/// The number gets one list of bounds, or three: for the types that may hold a vector, for decibels, and for `Scaled`.
/// Names after a colon choose some of the types.
macro_rules! value_types {
    ($then:ident $number:tt: $($name:ident)*) => { $(value_types!(@$name $then $number);)* };
    (@Quantity $then:ident [$($b:tt)*]) => {
        $then!([D, V: $($b)*] [D: $crate::Dimension] $crate::Quantity<D, V>, |own| own.value, $crate::Quantity::holding,
            $crate::dimension::coherent::unit_of::<D>());
    };
    (@Point $then:ident [$($b:tt)*]) => {
        $then!([D, V: $($b)*, O] [D: $crate::Dimension, O: $crate::origins::Origin<D>] $crate::Point<D, V, O>, |own| own.0.value,
            $crate::Point::holding, $crate::typed::point::unit_of::<D, O>());
    };
    (@Level $then:ident [$($b:tt)*]) => {
        $then!([D, V: $($b)*, S: $crate::LevelScale<D>] [D: $crate::Dimension] $crate::Level<D, V, S>, |own| own.value, $crate::Level::new, S::CODE);
    };
    (@GainPer $then:ident [$($b:tt)*]) => {
        $then!([D: $crate::decibels::Extent, V: $($b)*] [] $crate::decibels::GainPer<D, V>, |own| own.value, $crate::decibels::GainPer::from_si,
            $crate::decibels::GainPer::<D, V>::unit());
    };
    (@Scaled $then:ident [$($b:tt)*]) => {
        $then!([S, V: $($b)*] [S: $crate::Scale] $crate::Scaled<S, V>, |own| own.value, $crate::Scaled::new, $crate::typed::scaled::code::unit_of::<S>());
    };
    ($then:ident $number:tt) => { value_types!($then $number $number $number); };
    ($then:ident $vector:tt $decibels:tt $scaled:tt) => {
        value_types!($then $vector: Quantity Point);
        value_types!($then $decibels: Level GainPer);
        value_types!($then $scaled: Scaled);
    };
}

/// One impl of a binary operator: its generics, its operands, its result, its body and any further bounds.
///
/// `do_not_recommend` keeps a compile error to the two types at fault.
macro_rules! operator {
    ($op:ident $method:ident [$($generics:tt)*] |$a:ident: $left:ty, $b:ident: $right:ty| -> $output:ty $body:block $($bound:tt)*) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> core::ops::$op<$right> for $left where $($bound)* {
            type Output = $output;

            #[inline(always)] // A debug build would spend more on this call than on the arithmetic.
            fn $method(self, $b: $right) -> Self::Output {
                let $a = self;
                $body
            }
        }
    };
}

/// No type has this trait. A stand-in is bound by it, so that using one gives this error.
#[diagnostic::on_unimplemented(
    message = "reading units at run time needs the feature `text` of `ucum-core`",
    label = "this reads text",
    note = "add `features = [\"text\"]` to the dependency in `Cargo.toml`; a `Catalogue` also needs `alloc`, which is on by default"
)]
#[doc(hidden)]
pub trait NeedsText {}
