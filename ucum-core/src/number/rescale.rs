//! Multiplies a value by a constant, and changes its float width on the way.

use super::{Float, OwnedElements};
use ucum_exact::number::Width;

/// A value that [`to_si`](crate::Quantity::to_si) and [`to_system`](crate::Quantity::to_system) can make into a `W`.
///
/// Floats, vectors, complex numbers and arrays have it for either width, and uncertain and dual numbers for themselves.
/// Implement it for a number type of your own.
#[diagnostic::on_unimplemented(message = "a `{Self}` cannot be converted to a `{W}`")]
pub trait Rescale<W> {
    /// This value times `factor`, which is a constant.
    fn rescaled(self, factor: f64) -> W;
}

/// The same for one number of a vector.
pub trait RescaleNumber<W> {
    fn rescaled_number(self, factor: f64) -> W;
}

impl<F: Float, G: Float> RescaleNumber<G> for F {
    #[inline(always)]
    fn rescaled_number(self, factor: f64) -> G {
        // A processor that has only `f32` is spared the slow `f64`, where the range allows.
        match (F::WIDTH, G::WIDTH) {
            (Width::F32, Width::F32) if (factor as f32).is_normal() => {
                G::from_f64((self * F::from_f64(factor)).widened())
            }
            _ => G::from_f64(self.widened() * factor),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<V: OwnedElements<Scalar: RescaleNumber<W::Scalar>>, W: OwnedElements> Rescale<W> for V {
    #[inline(always)]
    fn rescaled(self, factor: f64) -> W {
        const {
            let is_alike = fits(V::FIXED[0], W::FIXED[0])
                && fits(V::FIXED[1], W::FIXED[1])
                && is_complex::<V>() == is_complex::<W>();
            assert!(is_alike, "a conversion cannot change the number of components");
        }
        W::from_components(self.extent(), |index| self.component(index).rescaled_number(factor))
    }
}

const fn fits(source: Option<usize>, target: Option<usize>) -> bool {
    target.is_none() || matches!((source, target), (Some(ours), Some(theirs)) if ours == theirs)
}

const fn is_complex<V: OwnedElements>() -> bool {
    matches!(V::WRITTEN, Some(super::Shape::Complex))
}

/// For a number that keeps its type. The factor is applied in two halves where the number's float cannot hold it.
#[allow(unused_macros, reason = "each such number is behind a feature")]
macro_rules! rescales {
    ([$($generics:tt)*] $ty:ty) => {
        impl<$($generics)*> $crate::number::rescale::RescaleNumber<Self> for $ty {
            #[inline]
            fn rescaled_number(self, factor: f64) -> Self {
                let size = <Self as $crate::Number>::from_f64;
                match $crate::Number::__is_normal(size(factor)) {
                    true => self * size(factor),
                    false => {
                        let half = f64::from_bits((factor.to_bits() + 1f64.to_bits()) >> 53 << 52);
                        self * size(half) * size(factor / half)
                    }
                }
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::number::Rescale<Self> for $ty {
            #[inline]
            fn rescaled(self, factor: f64) -> Self { $crate::number::rescale::RescaleNumber::rescaled_number(self, factor) }
        }
    };
}
#[allow(unused_imports, reason = "each such number is behind a feature")]
pub(crate) use rescales;
