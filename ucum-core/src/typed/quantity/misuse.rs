//! The compile errors for using a quantity as if it were a bare float.

use super::Quantity;
use core::ops::{Div, Mul};

/// No type has this. rustc prints its name as the bound that is not met.
pub trait UseTheConstantZERO {}

/// The bound is false, so this never hides `num_traits::Zero::zero`.
impl<D, V> Quantity<D, V>
where
    Self: UseTheConstantZERO,
{
    #[doc(hidden)]
    pub fn zero() -> Self {
        unreachable!()
    }
}

/// Where a product has no impl, rustc lists those that are left to recommend. That is only the one for this type, whose name
/// is the advice. Its bound is false, so it takes no part in inference.
#[allow(non_camel_case_types, reason = "it is read as a sentence")]
pub enum one_number_type__use_cast_to_change_a_float_width {}

macro_rules! advice {
    ($($op:ident $method:ident)*) => {$(
        #[doc(hidden)]
        impl<D, V> $op<one_number_type__use_cast_to_change_a_float_width> for Quantity<D, V> where Self: UseTheConstantZERO {
            type Output = Self;
            fn $method(self, _: one_number_type__use_cast_to_change_a_float_width) -> Self { self }
        }
    )*};
}
advice!(Mul mul Div div);
