//! `ordered-float`'s numbers, which make a quantity `Ord` and `Hash`.

use crate::number::{Float, Number, Precision, Real, Value};
use crate::typed::quantity::Quantity;
use num_traits::float::FloatCore;
use ordered_float::{FloatIsNan, NotNan, OrderedFloat};

macro_rules! ordered {
    ($($name:ident $new:expr;)*) => {$(
        impl<F> Value for $name<F> {}

        crate::number::rescale::rescales!([F: Float + FloatCore] $name<F>);

        impl<F: Float + FloatCore> Number for $name<F> {
            #[inline]
            fn from_f64(value: f64) -> Self { $new(F::from_f64(value)) }
            #[inline]
            fn __literal<const WIDE: u64, const NARROW: u32>() -> Self { $new(F::__literal::<WIDE, NARROW>()) }
            #[inline]
            fn __is_normal(self) -> bool { self.into_inner().__is_normal() }
        }

        impl<F: Float + FloatCore + Real> Real for $name<F> {
            ordered!(@forward $new; sqrt() cbrt() powf(power) hypot(other) mul_add(a, b) exp() exp2() exp_m1() ln() ln_1p() log2() log10()
                sin() cos() tan() asin() acos() atan() atan2(x) sinh() cosh() tanh() asinh() acosh() atanh());
        }

        impl<D, F: Float + FloatCore> From<Quantity<D, $name<F>>> for Quantity<D, F> {
            #[inline]
            fn from(quantity: Quantity<D, $name<F>>) -> Self { Self::holding(quantity.value.into_inner()) }
        }
    )*};
    (@forward $new:expr; $($name:ident($($argument:ident),*))*) => {$(
        #[inline]
        fn $name(self $(, $argument: Self)*) -> Self { $new(Real::$name(self.into_inner() $(, $argument.into_inner())*)) }
    )*};
}

ordered! {
    OrderedFloat OrderedFloat;
    NotNan not_nan;
}

/// A result that is NaN panics, as it does in the operators of `NotNan` itself.
#[track_caller]
fn not_nan<F: FloatCore>(value: F) -> NotNan<F> {
    NotNan::new(value).expect("a `NotNan` cannot hold this result")
}

#[diagnostic::do_not_recommend]
impl<F: Float> Precision for OrderedFloat<F> {
    type Float = F;
}

impl<D, F: Float> From<Quantity<D, F>> for Quantity<D, OrderedFloat<F>> {
    #[inline]
    fn from(quantity: Quantity<D, F>) -> Self {
        Self::holding(OrderedFloat(quantity.value))
    }
}

impl<D, F: Float + FloatCore> TryFrom<Quantity<D, F>> for Quantity<D, NotNan<F>> {
    type Error = FloatIsNan;

    #[inline]
    fn try_from(quantity: Quantity<D, F>) -> Result<Self, FloatIsNan> {
        NotNan::new(quantity.value).map(Self::holding)
    }
}
