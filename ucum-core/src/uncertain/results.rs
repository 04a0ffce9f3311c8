//! Gives the value, the deviation and the budget of an uncertain quantity or point.

use super::inputs::Inputs;
use super::{Uncertain, budget};
use crate::dimension::{Dimension, Product, assert_distinct};
use crate::typed::point::Point;
use crate::typed::quantity::Quantity;

/// A [`Quantity`] or a [`Point`] that holds an [`Uncertain`] with room for `N` sources. It is sealed.
#[diagnostic::on_unimplemented(message = "`{Self}` is not an uncertain quantity or point")]
pub trait Measurement<const N: usize>: HoldsUncertain<N> {
    /// Its dimension.
    type Dimension: Dimension;
}

pub trait HoldsUncertain<const N: usize>: Sized {
    fn uncertain_number(&self) -> &Uncertain<N>;
    fn of_uncertain_number(number: Uncertain<N>) -> Self;
}

macro_rules! results {
    ($($ty:ident $($origin:ident)?, |$own:ident| $held:expr, $new:path;)*) => {$(
        impl<D: Dimension, const N: usize $(, $origin)?> Measurement<N> for $ty<D, Uncertain<N> $(, $origin)?> {
            type Dimension = D;
        }

        impl<D, const N: usize $(, $origin)?> HoldsUncertain<N> for $ty<D, Uncertain<N> $(, $origin)?> {
            fn uncertain_number(&self) -> &Uncertain<N> { let $own = self; &$held }
            fn of_uncertain_number(number: Uncertain<N>) -> Self { $new(number) }
        }

        impl<D: Dimension, const N: usize $(, $origin)?> $ty<D, Uncertain<N> $(, $origin)?> {
            /// Its value, without the uncertainty.
            #[must_use]
            #[doc(alias("nominal_value"))]
            pub fn nominal(&self) -> $ty<D, f64 $(, $origin)?> {
                $new(self.uncertain_number().nominal())
            }

            /// Its standard deviation. It is `None` where that is [unknown](Uncertain::deviation), and `Display` says why.
            ///
            /// ```
            /// # use ucum_core::prelude::*;
            /// assert_eq!((unit!(10 +- 3 "m") + unit!(20 +- 4 "m")).deviation(), Some(unit!(5 "m")));
            /// ```
            #[must_use]
            #[doc(alias("std_dev", "error", "uncertainty"))]
            pub fn deviation(&self) -> Option<Quantity<D>> {
                self.uncertain_number().deviation().map(Quantity::holding)
            }

            /// How much of its deviation comes from one input: that input's row in an uncertainty budget. The squares of
            /// independent inputs' contributions add up to the square of the deviation. It is `None` if either deviation is,
            /// and if the input is correlated with another. For such inputs, use [`contributions_of`](Self::contributions_of).
            ///
            /// ```
            /// # use ucum_core::prelude::*;
            /// let (width, height) = (unit!(2 +- 0.25 "m"), unit!(6 +- 1 "m"));
            /// assert_eq!((width * height).contribution_of(width), Some(unit!(1.5 "m2")));
            /// ```
            #[must_use]
            pub fn contribution_of<const M: usize>(&self, input: impl Measurement<M>) -> Option<Quantity<D>> {
                budget::contribution(self.uncertain_number(), input.uncertain_number()).map(Quantity::holding)
            }

            /// The rows of a budget for inputs that are correlated: for each, its deviation times the formula's slope in it, as
            /// in section 5.1.3 of the GUM. Their squares do not add up to the square of the deviation.
            ///
            /// It is `None` if a deviation is unknown, if the inputs are perfectly correlated, or if the result also
            /// depends on one that is correlated with them and is left out.
            ///
            /// ```
            /// # use ucum_core::{prelude::*, uncertain};
            /// let sides = (unit!(2 +- 0.25 "m"), unit!(6 +- 1 "m"));
            /// let (width, height) = uncertain::correlated(sides, [[1.0, 0.5], [0.5, 1.0]]).unwrap();
            /// let [of_width, of_height] = (width * height).contributions_of((width, height)).unwrap();
            /// assert_eq!(format!("{of_width:.2}, {of_height:.2}"), "1.50 m2, 2.00 m2");
            /// ```
            #[must_use]
            pub fn contributions_of<const K: usize>(&self, inputs: impl Inputs<K>) -> Option<[Quantity<D>; K]> {
                let mut numbers = [Uncertain::default(); K];
                inputs.each_number(|index, input| {
                    numbers[index] = *input;
                    *input
                });
                Some(budget::contributions(self.uncertain_number(), &numbers)?.map(Quantity::holding))
            }

            /// Its correlation coefficient with another, from -1 to 1. It is `None` if either deviation is zero or unknown.
            ///
            /// ```
            /// # use ucum_core::prelude::*;
            /// let (a, b) = (unit!(10 +- 3 "m"), unit!(20 +- 4 "m"));
            /// assert_eq!(((a + b).correlation(a), a.correlation(b)), (Some(0.6), Some(0.0)));
            /// ```
            #[must_use]
            pub fn correlation<const M: usize>(&self, other: impl Measurement<M>) -> Option<f64> {
                let (ours, theirs) = (self.uncertain_number(), other.uncertain_number());
                let (size, _) = ours.deviation().zip(theirs.deviation()).filter(|sizes| sizes.0 > 0.0 && sizes.1 > 0.0)?;
                Some((ours.moved_by(theirs)? / size).clamp(-1.0, 1.0))
            }

            /// Its covariance with another. It is `None` if either deviation is.
            ///
            /// ```
            /// # use ucum_core::prelude::*;
            /// let (a, b) = (unit!(10 +- 3 "m"), unit!(20 +- 4 "m"));
            /// assert_eq!((a + b).covariance(a), Some(unit!(9 "m2")));
            /// ```
            #[must_use]
            pub fn covariance<T: Measurement<M>, const M: usize>(&self, other: T) -> Option<Quantity<Product<D, T::Dimension>>> {
                assert_distinct::<D, T::Dimension>();
                let theirs = other.uncertain_number();
                Some(Quantity::holding(self.uncertain_number().moved_by(theirs)? * theirs.deviation()?))
            }

            /// The same, with room for `M` sources. Call it on the inputs before you combine them, since a deviation
            /// that has become unknown stays unknown.
            ///
            /// ```
            /// # use ucum_core::prelude::*;
            /// let links = [(); 25].map(|()| unit!(10 +- 1 "m").with_room::<32>());
            /// assert_eq!(links.into_iter().reduce(|a, b| a + b).unwrap().deviation(), Some(unit!(5 "m")));
            /// ```
            #[must_use]
            pub fn with_room<const M: usize>(&self) -> $ty<D, Uncertain<M> $(, $origin)?> {
                $new(self.uncertain_number().map(self.uncertain_number().nominal(), 1.0))
            }

            /// The same value and deviation, as one new source. It forgets its correlations, so merge a value only if
            /// it shares no input with anything that you will combine it with.
            ///
            /// ```
            /// # use ucum_core::prelude::*;
            /// let (a, b) = (unit!(10 +- 3 "m"), unit!(20 +- 4 "m"));
            /// let sum = (a + b).merged();
            /// assert_eq!((sum.deviation(), sum.correlation(a)), (Some(unit!(5 "m")), Some(0.0)));
            /// ```
            #[must_use]
            pub fn merged(&self) -> Self {
                let number = self.uncertain_number();
                $new(number.deviation().map_or(*number, |size| Uncertain::new(number.nominal(), size)))
            }
        }
    )*};
}

results! {
    Quantity, |quantity| quantity.value, Quantity::holding;
    Point O, |point| point.0.value, Point::holding;
}
