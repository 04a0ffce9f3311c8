//! Which logarithm UCUM's own bel unit is for a dimension, if it has one.

/// A choice between two types, by that.
pub trait Bel {
    type IfTenLg<Then, Else>;
    type IfTwentyLg<Then, Else>;
}

macro_rules! bels {
    ($($name:ident $ten:ident $twenty:ident;)*) => {$(
        pub enum $name {}

        impl Bel for $name {
            type IfTenLg<Then, Else> = $ten;
            type IfTwentyLg<Then, Else> = $twenty;
        }
    )*};
}

bels! {
    NoBel Else Else;
    TenLg Then Else;
    TwentyLg Else Then;
}

/// The choice for a named dimension.
macro_rules! bel {
    (Dimensionless) => {
        $crate::dimension::bel::TenLg
    };
    (Power) => {
        $crate::dimension::bel::TenLg
    };
    (Voltage) => {
        $crate::dimension::bel::TwentyLg
    };
    (Pressure) => {
        $crate::dimension::bel::TwentyLg
    };
    ($other:ident) => {
        $crate::dimension::bel::NoBel
    };
}
pub(crate) use bel;
