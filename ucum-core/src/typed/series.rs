//! Sweeps and tables of quantities or points. Solvers belong to other crates.
//!
//! ```
//! use ucum_core::{prelude::*, series};
//!
//! const FLOWS: [Quantity<VolumeRate>; 3] = unit!([0, 20, 40] "m3/h");
//! const HEADS: [Quantity<Length>; 3] = unit!([32, 28, 16] "m");
//!
//! for flow in series::steps(unit!(0 "m3/h")..=unit!(40 "m3/h"), unit!(10 "m3/h")) {
//!     let head = series::interpolate(&FLOWS, &HEADS, flow).expect("it is within the table");
//!     println!("{}: {head:.1}", in_unit!(flow, "m3/h"));
//! }
//! ```

use super::grid::Grid;
use super::level::{Level, LevelScale};
use super::point::Point;
use super::quantity::Quantity;
use super::quantity::steps::{epsilon, floor};
use crate::number::{Float, Intrinsics, Number};
use core::ops::RangeInclusive;
use ucum_exact::number::Width;

/// A [`Quantity`] or a [`Point`] that holds a float. It is sealed.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a quantity or a point of `f64` or `f32`")]
pub trait Coordinate: sealed::OnAxis {
    /// The quantity between two of them.
    type Step: Coordinate;
}

pub(crate) mod sealed {
    pub trait OnAxis: Sized {
        type Float: crate::Float;
        fn coordinate(&self) -> f64;
        fn at_place(place: f64) -> Self;
    }
}
use sealed::OnAxis;

macro_rules! coordinates {
    ($([$($origin:ident)?] $ty:ty, |$own:ident| $held:expr, $new:expr;)*) => {$(
        impl<D, V: Float $(, $origin)?> Coordinate for $ty {
            type Step = Quantity<D, V>;
        }

        impl<D, V: Float $(, $origin)?> OnAxis for $ty {
            type Float = V;
            fn coordinate(&self) -> f64 { let $own = self; $held.widened() }
            fn at_place(place: f64) -> Self { $new(V::from_f64(place)) }
        }
    )*};
}

coordinates! {
    [] Quantity<D, V>, |quantity| quantity.value, Self::holding;
    [O] Point<D, V, O>, |point| point.0.value, Self::holding;
}

impl<D, V: Float, S: LevelScale<D>> OnAxis for Level<D, V, S> {
    type Float = V;

    fn coordinate(&self) -> f64 {
        self.value.widened()
    }

    fn at_place(place: f64) -> Self {
        Self::new(V::from_f64(place))
    }
}

/// From the start of a range towards its end, by a step. The end is included if a step meets it.
///
/// No error adds up: each value is worked out from the decimals of the start and the step, in SI or in a common
/// unit such as degrees, and rounded once.
/// For a falling range the step is negative. There are no values if the step is zero or leads the other way, or
/// if a number is not finite.
///
/// ```
/// # use ucum_core::{prelude::*, series};
/// let mut sweep = series::steps(unit!(0 "mm")..=unit!(5 "mm"), unit!(1 "um"));
/// assert_eq!((sweep.len(), sweep.nth(300)), (5001, Some(unit!(0.3 "mm"))));
/// ```
pub fn steps<T: Coordinate>(
    range: RangeInclusive<T>,
    step: T::Step,
) -> impl ExactSizeIterator<Item = T> + DoubleEndedIterator + Clone {
    let (start, end, step) =
        (range.start().coordinate(), range.end().coordinate(), step.coordinate());
    let (width, span) = (T::Float::WIDTH, (end - start) / step);
    // The three floats have each been rounded, so a count this near to a whole one is whole.
    let slack = (2.0 * epsilon(width) * (start.abs() + end.abs()) / step.abs()).min(0.5);
    let last = floor(span + slack);
    let count = if last >= 0.0 && step.is_finite() { (last as usize).saturating_add(1) } else { 0 };
    let grid = Grid::through([start, step], width);
    (0..count).map(move |index| {
        let meets_end = index > 0 && index + 1 == count && span - last <= slack;
        let place = if meets_end { end } else { grid.sum([1, index as u64], 1) };
        T::at_place(if index == 0 { start } else { zero_within(place, start, width) })
    })
}

/// Snaps a place to zero if it is within the start's rounding error, as `-0.3 + 3 × 0.1` is.
fn zero_within(place: f64, start: f64, width: Width) -> f64 {
    if place.abs() <= 2.0 * epsilon(width) * start.abs() { 0.0 } else { place }
}

/// The given number of values at equal distances, with both ends of the range among them. If that number is 1, the
/// value is the start.
///
/// ```
/// # use ucum_core::{prelude::*, series};
/// let marks: Vec<_> = series::evenly(unit!(0 "Cel")..=unit!(100 "Cel"), 11).collect();
/// assert_eq!((marks[3], marks[10]), (unit!(30 "Cel"), unit!(100 "Cel")));
/// ```
pub fn evenly<T: Coordinate>(
    range: RangeInclusive<T>,
    count: usize,
) -> impl ExactSizeIterator<Item = T> + DoubleEndedIterator + Clone {
    let (start, end, gaps) =
        (range.start().coordinate(), range.end().coordinate(), count.max(2) - 1);
    let grid = Grid::through([start, end], T::Float::WIDTH);
    (0..count).map(move |index| {
        T::at_place(match index {
            0 => start,
            _ if index == gaps => end,
            _ => {
                let place = grid.sum([gaps - index, index].map(|share| share as u64), gaps as u64);
                zero_within(place, start.abs().min(end.abs()), T::Float::WIDTH)
            }
        })
    })
}

/// The value at `x` on the straight lines between the rows of a table.
///
/// It is `None` outside the table. It is `None` too unless the columns have one length, all their numbers are
/// finite, and `xs` rises from each row to the next. That check reads the whole table on each call.
///
/// ```
/// # use ucum_core::prelude::*;
/// use ucum_core::series::interpolate;
///
/// let (flows, heads) = (unit!([0, 10, 20] "L/s"), unit!([32, 30, 24] "m"));
/// assert_eq!(interpolate(&flows, &heads, unit!(5 "L/s")), Some(unit!(31 "m")));
/// assert_eq!(interpolate(&flows, &heads, unit!(25 "L/s")), None);
/// ```
pub fn interpolate<X: Coordinate, Y: Coordinate>(xs: &[X], ys: &[Y], x: X) -> Option<Y> {
    let is_finite = |(x, y): (&X, &Y)| x.coordinate().is_finite() && y.coordinate().is_finite();
    let rises = xs.windows(2).all(|pair| pair[0].coordinate() < pair[1].coordinate());
    (xs.len() == ys.len() && rises && xs.iter().zip(ys).all(is_finite)).then_some(())?;
    let x = x.coordinate();
    let row = |index: usize| Some((xs.get(index)?.coordinate(), ys[index].coordinate()));
    let next = xs.partition_point(|row| row.coordinate() < x);
    let (below, above) = (next.checked_sub(1).and_then(row), row(next));
    // A variable that is a row's value may differ from that row's literal in its last bits. Where the
    // rows are nearly that close, those bits count.
    let gap = below.zip(above).map_or(f64::INFINITY, |(below, above)| above.0 - below.0);
    let slack = (2.0 * epsilon(X::Float::WIDTH) * x.abs().min(f64::MAX)).min(gap / 1000.0);
    if let Some((_, y)) =
        [above, below].into_iter().flatten().find(|row| (row.0 - x).abs() <= slack)
    {
        return Some(Y::at_place(y));
    }
    let ((x0, y0), (x1, y1)) = below.zip(above)?;
    let scale = if gap.is_finite() { 1.0 } else { 0.5 };
    Some(Y::at_place(y0.__lerp(y1, (x * scale - x0 * scale) / (x1 * scale - x0 * scale))))
}

/// The mean of some directions, from 0 up to a turn. That of 355°, 5° and 15° is 5°, where their plain mean is 125°.
///
/// It is `None` if there are none, if one is not finite, or if they cancel, as two opposite ones do.
///
/// ```
/// # use ucum_core::{prelude::*, series};
/// let heading = series::circular_mean(unit!([355, 5, 15] "deg")).unwrap();
/// assert_eq!(format!("{:.3}", in_unit!(heading, "deg")), "5.000 deg");
/// ```
#[cfg(any(feature = "std", feature = "libm"))]
pub fn circular_mean<V: Float>(
    angles: impl IntoIterator<Item = Quantity<crate::Angle, V>>,
) -> Option<Quantity<crate::Angle, V>> {
    use crate::Real;
    let (mut across, mut along, mut noise): (f64, f64, f64) = (0.0, 0.0, 0.0);
    for angle in angles.into_iter().map(|angle| angle.value.widened()) {
        (across, along) = (across + Real::sin(angle), along + Real::cos(angle));
        noise += 2.0 * epsilon(V::WIDTH) * (1.0 + angle.abs());
    }
    // Near zero, a rounding error must not turn the mean into just under a full turn.
    let across = if across.abs() <= noise / 4.0 { 0.0 } else { across };
    let mean = Quantity::holding(V::from_f64(Real::atan2(across, along)));
    (Real::hypot(across, along) > noise).then(|| mean.wrap_positive())
}
