//! Declares the empty types that stand for dimensions and scales.

/// Each has the derivable traits, so that users can derive on structs that are generic over it.
macro_rules! markers {
    ($($name:ident $doc:literal)*) => {$(
        #[doc = $doc]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub struct $name {}
    )*};
}
