//! `num-dual`'s numbers, which carry derivatives through quantities.

use super::foreign::on_the_left;
use crate::number::{Float, Number, Precision, Real, Value};
use crate::typed::quantity::Quantity;
use num_dual::{
    Dual, Dual2, Dual2SVec, Dual3, DualNum, DualSVec, DualStruct, HyperDual, HyperDualVec,
    HyperHyperDual,
};

macro_rules! duals {
    ($([$($size:ident)*] $ty:ty;)*) => {$(
        impl<T: DualNum $(, const $size: usize)*> Value for $ty {}

        #[diagnostic::do_not_recommend]
        impl<T: DualNum<Primitive: Float> $(, const $size: usize)*> Precision for $ty {
            type Float = T::Primitive;
        }

        impl<T: DualNum<Primitive: Float> + Copy $(, const $size: usize)*> Number for $ty {
            #[inline]
            fn from_f64(value: f64) -> Self { Self::from(<T::Primitive as Number>::from_f64(value)) }
            #[inline]
            fn __is_normal(self) -> bool { self.re().__is_normal() }
        }

        // The rest are the trait's own. num-dual's `tanh` and `powf` give NaN where there is a slope.
        impl<T: DualNum<Primitive: Float> + Copy $(, const $size: usize)*> Real for $ty {
            duals!(@forward sqrt cbrt exp exp2 exp_m1 ln ln_1p log2 log10 sin cos tan asin acos atan sinh cosh atanh);

            #[inline]
            fn atan2(self, x: Self) -> Self { atan2(self, x) }
        }

        crate::number::rescale::rescales!([T: DualNum<Primitive: Float> + Copy $(, const $size: usize)*] $ty);
        on_the_left!([T: DualNum<Primitive = f64>, $(const $size: usize,)*] $ty, f64 => $ty);
        on_the_left!([T: DualNum<Primitive = f32>, $(const $size: usize,)*] $ty, f32 => $ty);
    )*};
    (@forward $($name:ident)*) => {$(
        #[inline]
        fn $name(self) -> Self { DualNum::$name(&self) }
    )*};
}

duals! {
    [] Dual<T>;
    [] Dual2<T>;
    [] Dual3<T>;
    [] HyperDual<T>;
    [] HyperHyperDual<T>;
    [N] DualSVec<T, N>;
    [N] Dual2SVec<T, N>;
    [M N] HyperDualVec<T, nalgebra::Const<M>, nalgebra::Const<N>>;
}

/// num-dual's divides by `x`, and so has no slope on the y axis.
#[inline]
fn atan2<T: DualNum + Copy>(y: T, x: T) -> T {
    let turning = if y.abs() > x.abs() { -(x / y).atan() } else { (y / x).atan() };
    let angle = num_traits::Float::atan2(y.re(), x.re());
    // At the origin there is no slope, but the angle is still the floats'.
    if y.re() == x.re() && num_traits::Zero::is_zero(&x.re()) {
        y.atan2(x)
    } else {
        turning - turning.re() + angle
    }
}
