//! Makes uncertain quantities and points.

use super::Uncertain;
use super::number::new_source;
use super::results::Measurement;
use crate::number::Real;
use crate::typed::point::Point;
use crate::typed::quantity::Quantity;
use ucum_exact::list::List;

/// A [`Quantity`] or a [`Point`] of `f64`. It is sealed.
#[diagnostic::on_unimplemented(
    message = "an uncertainty goes with a quantity or a point of `f64`, and this is `{Self}`"
)]
pub trait Nominal: sealed::Plain {
    /// The same type, with an uncertain number.
    type WithUncertainty;
    #[doc(hidden)]
    fn with_number(number: Uncertain) -> Self::WithUncertainty;
}

mod sealed {
    pub trait Plain {
        fn plain_number(&self) -> f64;
    }

    pub trait Tuple {}
}

macro_rules! inputs {
    ($($ty:ident $($origin:ident)?, |$own:ident| $held:expr, $new:path;)*) => {$(
        impl<D $(, $origin)?> sealed::Plain for $ty<D, f64 $(, $origin)?> {
            fn plain_number(&self) -> f64 { let $own = self; $held }
        }

        impl<D $(, $origin)?> Nominal for $ty<D, f64 $(, $origin)?> {
            type WithUncertainty = $ty<D, Uncertain $(, $origin)?>;
            fn with_number(number: Uncertain) -> Self::WithUncertainty { $new(number) }
        }

        impl<D $(, $origin)?> $ty<D, f64 $(, $origin)?> {
            /// The same value with a standard deviation, as a new [source](crate::uncertain). If that is negative or
            /// not finite, it is unknown.
            ///
            /// ```
            /// # use ucum_core::prelude::*;
            /// assert_eq!(unit!(25 "m").with_deviation(unit!(1 "cm")).to_string(), "25.000 ± 0.010 m");
            /// ```
            #[must_use]
            #[doc(alias("plus_minus"))]
            pub fn with_deviation(self, deviation: Quantity<D>) -> $ty<D, Uncertain $(, $origin)?> {
                with_uncertainty(self, deviation.value)
            }

            /// The same value as the middle of a rectangular distribution, which reaches the given half width on each
            /// side. That is all that a tolerance or a display's last digit says. Its deviation is the half width over
            /// √3.
            ///
            /// ```
            /// # use ucum_core::prelude::*;
            /// assert_eq!(unit!(25 "m").with_half_width(unit!(1 "cm")).to_string(), "25.0000 ± 0.0058 m");
            /// ```
            #[must_use]
            pub fn with_half_width(self, half_width: Quantity<D>) -> $ty<D, Uncertain $(, $origin)?> {
                with_uncertainty(self, half_width.value / Real::sqrt(3.0))
            }
        }
    )*};
}

inputs! {
    Quantity, |quantity| quantity.value, Quantity::holding;
    Point O, |point| point.0.value, Point::holding;
}

/// What `unit!` makes of `+-`. The deviation is in SI.
#[doc(hidden)]
pub fn with_uncertainty<T: Nominal>(value: T, deviation: f64) -> T::WithUncertainty {
    T::with_number(Uncertain::new(value.plain_number(), deviation))
}

/// The mean of any number of readings, as one source. Its deviation is that of the mean: the readings' standard
/// deviation over the square root of their number. It is `None` for fewer than two.
///
/// ```
/// # use ucum_core::{prelude::*, uncertain};
/// let period = uncertain::mean(unit!([1.94, 1.95, 1.93, 1.94] "s")).unwrap();
/// assert_eq!(period.to_string(), "1.9400 ± 0.0041 s");
/// ```
pub fn mean<T: Nominal>(readings: impl IntoIterator<Item = T>) -> Option<T::WithUncertainty> {
    // Welford's method, on the differences from the first reading, which keep the most digits.
    let mut readings = readings.into_iter().map(|reading| reading.plain_number());
    let first = readings.next()?;
    let (mut count, mut mean, mut squares): (f64, f64, f64) = (1.0, 0.0, 0.0);
    for difference in readings.map(|reading| reading - first) {
        let step = difference - mean;
        count += 1.0;
        mean += step / count;
        squares += step * (difference - mean);
    }
    (count > 1.0).then(|| {
        T::with_number(Uncertain::new(first + mean, Real::sqrt(squares / (count - 1.0) / count)))
    })
}

/// The weighted mean of some results that has the least deviation. For independent results each weight is one over the
/// variance, and a source that several share does not count towards their weights. It keeps their sources.
///
/// It is `None` if there are none, if a deviation is zero or unknown, if there is no room for all the sources, or if two
/// results differ by more than their sources allow, as `x` and `x + 1` do. Without `alloc` it takes up to 17 results.
///
/// ```
/// # use ucum_core::{prelude::*, uncertain};
/// let both = uncertain::weighted_mean([unit!(10 +- 3 "m"), unit!(35 +- 4 "m")]).unwrap();
/// assert_eq!(both.to_string(), "19.0 ± 2.4 m");
/// ```
pub fn weighted_mean<T: Measurement<N>, const N: usize>(
    results: impl IntoIterator<Item = T>,
) -> Option<T> {
    let mut results = results.into_iter().map(|result| *result.uncertain_number());
    let size = |number: &Uncertain<N>| number.deviation().filter(|&size| size > 0.0);
    let mut mean = results.next().filter(|first| size(first).is_some())?;
    // The differences between the results so far, made uncorrelated with each other. Each should be zero, so any
    // multiple of one may be taken from a result. The best mean is the one that is correlated with none of them.
    let mut differences: List<(Uncertain<N>, f64), 16> = List::Empty;
    for mut result in results {
        let own = size(&result)?;
        for (difference, size) in differences.iter() {
            result -= *difference * (result.along(difference, *size) / size);
        }
        let difference = result - mean;
        let spread = difference.first_order()?;
        if spread <= 1e-14 * own {
            (difference.nominal().abs() <= 1e-14 * (own + mean.nominal().abs())).then_some(())?;
            continue;
        }
        // Starting from the one with the greater weight keeps its digits.
        let weights = [result.along(&difference, spread), -mean.along(&difference, spread)]
            .map(|part| part / spread);
        mean = if weights[0] >= weights[1] {
            mean + difference * weights[1]
        } else {
            result - difference * weights[0]
        };
        differences.push((difference, spread)).ok()?;
    }
    Some(T::of_uncertain_number(mean))
}

/// A tuple of `K` uncertain quantities or points, from two to eight. It is sealed.
pub trait Inputs<const K: usize>: sealed::Tuple + Sized {
    #[doc(hidden)]
    fn each_number(self, change: impl FnMut(usize, &Uncertain) -> Uncertain) -> Self;
}

macro_rules! tuples {
    ($($count:literal: $($ty:ident $index:tt)*;)*) => {$(
        impl<$($ty),*> sealed::Tuple for ($($ty),*) {}

        impl<$($ty: Measurement<16>),*> Inputs<$count> for ($($ty),*) {
            fn each_number(self, mut change: impl FnMut(usize, &Uncertain) -> Uncertain) -> Self {
                ($($ty::of_uncertain_number(change($index, self.$index.uncertain_number()))),*)
            }
        }
    )*};
}

tuples! {
    2: A 0 B 1; 3: A 0 B 1 C 2; 4: A 0 B 1 C 2 D 3; 5: A 0 B 1 C 2 D 3 E 4; 6: A 0 B 1 C 2 D 3 E 4 F 5;
    7: A 0 B 1 C 2 D 3 E 4 F 5 G 6; 8: A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7;
}

/// The same values and deviations, on new sources that have these correlation coefficients.
///
/// It is `None` unless the table is symmetric, has ones on its diagonal, and is one that some inputs can have.
///
/// ```
/// # use ucum_core::{prelude::*, uncertain};
/// let inputs = (unit!(5 +- 0.1 "V"), unit!(20 +- 0.4 "mA"));
/// let (voltage, current) = uncertain::correlated(inputs, [[1.0, 0.5], [0.5, 1.0]]).unwrap();
/// assert_eq!((voltage / current).to_string(), "250.0 ± 5.0 Ohm");
/// ```
pub fn correlated<T: Inputs<K>, const K: usize>(
    inputs: T,
    coefficients: [[f64; K]; K],
) -> Option<T> {
    const SLACK: f64 = 1e-12;
    // Cholesky's factor. Perfectly correlated inputs leave it a zero on its diagonal.
    let mut factor = [[0.0; K]; K];
    for row in 0..K {
        for column in 0..=row {
            let taken: f64 = (0..column).map(|k| factor[row][k] * factor[column][k]).sum();
            let (left, pivot) = (coefficients[row][column] - taken, factor[column][column]);
            let mirror = if row == column { 1.0 } else { coefficients[column][row] };
            ((coefficients[row][column] - mirror).abs() <= SLACK).then_some(())?;
            factor[row][column] = match () {
                () if left.abs() <= SLACK => 0.0,
                () if row == column && left > 0.0 => Real::sqrt(left),
                () if row != column && pivot > 0.0 => left / pivot,
                () => return None,
            };
        }
    }
    let group = new_source();
    let sources: [Uncertain; K] =
        core::array::from_fn(|k| Uncertain::of_source(0.0, group + 1 + k as u64, 1.0));
    Some(inputs.each_number(|row, input| match input.deviation() {
        Some(size) => {
            (0..K).map(|k| sources[k] * (size * factor[row][k])).sum::<Uncertain>()
                + input.nominal()
        }
        None => *input,
    }))
}
