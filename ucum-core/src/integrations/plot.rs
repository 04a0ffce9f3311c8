//! Axes for `plotters` that take quantities, points or levels, with the feature `plotters`.
//!
//! Hand an [`Axis`] to `build_cartesian_2d` in the place of a range. The chart then takes only that type along it.
//! The feature brings no back end and no fonts: choose those in your own dependency on `plotters`.

use crate::error::{Error, ErrorKind};
use crate::number::{Float, Intrinsics};
use crate::series::{Coordinate, sealed::OnAxis};
use crate::typed::quantity::steps::epsilon;
use crate::{InUnit, Level, LevelScale};
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::cell::RefCell;
use core::fmt;
use core::marker::PhantomData;
use core::ops::Range;
use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use plotters::coord::types::RangedCoordf64;

/// A [`Quantity`](crate::Quantity), a [`Point`](crate::Point) or a [`Level`] that holds a float. It is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a quantity, a point or a level of `f64` or `f32`"
)]
pub trait Plotted: OnAxis {}

#[diagnostic::do_not_recommend]
impl<T: Coordinate> Plotted for T {}

impl<D, V: Float, S: LevelScale<D>> Plotted for Level<D, V, S> {}

/// An axis of quantities, points or levels, whose ticks are at round numbers of a unit.
///
/// ```
/// use ucum_core::{plot::Axis, prelude::*};
///
/// let axis = Axis::new("Height", unit!(0 "m")..unit!(30 "m"), |height| in_unit!(height, "[ft_i]"))?;
/// assert_eq!(axis.label(), "Height (ft)");
/// # Ok::<(), ucum_core::Error>(())
/// ```
pub struct Axis<T> {
    label: String,
    /// Its ends as they are held, and in its unit.
    held: [f64; 2],
    shown: [f64; 2],
    is_logarithmic: bool,
    values: PhantomData<fn(T) -> T>,
}

impl<T: Plotted> Axis<T> {
    /// An axis over a range. `show` gives a value in the unit, by any of the `in_unit!` macros, which checks its dimension.
    ///
    /// # Errors
    ///
    /// If the ends are equal or not finite, if `show` gives them in two units, or if it does more than
    /// change the unit, as a logarithm or a reciprocal does. For such an axis, plot the levels or the reciprocals themselves.
    pub fn new<V: Float>(
        name: &str,
        range: Range<T>,
        show: impl Fn(T) -> InUnit<V>,
    ) -> Result<Self, Error> {
        let held = [range.start.coordinate(), range.end.coordinate()];
        let [start, end] = [range.start, range.end].map(&show);
        let shown = [start.value().widened(), end.value().widened()];
        if !(shown[1] - shown[0]).is_normal() || start.text != end.text {
            let words = &[
                "an axis needs two different, finite ends in one unit",
                "widen its range, and name one unit",
            ];
            return Err(Error::fixed(ErrorKind::Domain, words));
        }
        let noise = |ends: [f64; 2], width| {
            4.0 * epsilon(width) * ends[0].abs().max(ends[1].abs()) / (ends[1] - ends[0]).abs()
        };
        let resolution = noise(held, T::Float::WIDTH) + noise(shown, V::WIDTH);
        let is_in_place = |share: f64| {
            let between = show(T::at_place(held[0] + (held[1] - held[0]) * share));
            let found = (between.value().widened() - shown[0]) / (shown[1] - shown[0]);
            between.text == start.text && (found - share).abs() <= 1e-6 + resolution
        };
        if ![0.13, 0.5, 0.71].into_iter().all(is_in_place) {
            let words = &[
                "`show` does more than change the unit, so the ticks would stand at the wrong places",
                "convert the data first, and make an axis of that type, such as a `Level` for decibels",
            ];
            return Err(Error::fixed(ErrorKind::Domain, words));
        }
        // A UCUM code is printed in its symbols, and an everyday spelling as it was written.
        let symbol = if start.text == start.unit() {
            start.symbols.trim_start_matches("× ")
        } else {
            start.text
        };
        let label = if symbol == "1" { name.into() } else { format!("{name} ({symbol})") };
        Ok(Self { label, held, shown, is_logarithmic: false, values: PhantomData })
    }

    /// The same axis on a logarithmic scale, with ticks at the powers of ten of its unit.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use ucum_core::plot::Axis;
    ///
    /// let axis = |start| Axis::new("Frequency", start..unit!(20 "kHz"), |f| in_unit!(f, "Hz"))?.logarithmic();
    /// assert!(axis(unit!(20 "Hz")).is_ok() && axis(unit!(0 "Hz")).is_err());
    /// ```
    ///
    /// # Errors
    ///
    /// Unless both ends are above zero in that unit.
    pub fn logarithmic(self) -> Result<Self, Error> {
        if self.shown.iter().any(|&end| end <= 0.0) {
            let words = &[
                "a logarithmic axis cannot reach zero",
                "start it at the least value that you plot",
            ];
            return Err(Error::fixed(ErrorKind::Domain, words));
        }
        Ok(Self { is_logarithmic: true, ..self })
    }

    /// Its name with its unit, for `x_desc` or `y_desc`.
    pub fn label(&self) -> &str {
        &self.label
    }

    fn number_of(&self, value: &T) -> f64 {
        carry(value.coordinate(), self.held, self.shown)
    }
}

/// A number's image under the affine map that takes one pair of ends to another. It starts from the end nearer to zero, which has the finer digits.
fn carry(number: f64, from: [f64; 2], to: [f64; 2]) -> f64 {
    let near = usize::from(from[1].abs() < from[0].abs());
    to[near] + (number - from[near]) * ((to[1] - to[0]) / (from[1] - from[0]))
}

/// The multiples of the finest step of 1, 2 or 5 times a power of ten that gives at most so many ticks. plotters' own
/// ticks are sums, which can miss the last one, and it takes a span of under 10⁻¹⁶ for none.
fn round_numbers(low: f64, high: f64, most: usize) -> Vec<f64> {
    // An end that is a round number must not be lost to rounding.
    let (decade, margin) = ((high - low).log10().floor() as i32, (high - low) * 1e-9);
    let steps =
        (decade - 6..=decade + 1).flat_map(|power| [1.0, 2.0, 5.0].map(|n| n * 10f64.powi(power)));
    let ends = |step: f64| (step, ((low - margin) / step).ceil(), ((high + margin) / step).floor());
    let Some((step, first, last)) =
        steps.map(ends).find(|(_, first, last)| last - first < most as f64)
    else {
        return Vec::new();
    };
    (0..(last - first + 1.0) as usize)
        .map(|index| ((first + index as f64) * step).clamp(low, high))
        .collect()
}

/// A tick that was handed to plotters, by its address and its number.
#[derive(PartialEq)]
struct Tick(usize, f64);

impl Tick {
    fn of(value: &impl OnAxis) -> Self {
        Self(core::ptr::from_ref(value).addr(), value.coordinate())
    }
}

type Labels = Vec<(Tick, String)>;

std::thread_local! {
    /// The labels of the last ticks. A 3D chart asks its three axes for two sets of ticks each, and then has each tick
    /// labelled by a function that is not told the axis. Two axes of one type may have different units.
    static LABELS: RefCell<[Labels; 6]> = RefCell::default();
}

/// The powers of ten in a range, with as many round multiples of them as there is room for.
fn decades(low: f64, high: f64, most: usize) -> Vec<f64> {
    let (first, last) = (low.log10().floor() as i32, high.log10().ceil() as i32);
    let ticks = |multiples: &[u8], stride: usize| -> Vec<f64> {
        let all = (first..=last)
            .step_by(stride)
            .flat_map(|power| multiples.iter().map(move |digit| format!("{digit}e{power}")));
        all.filter_map(|text| text.parse().ok())
            .filter(|tick| (low..=high).contains(tick))
            .collect()
    };
    let dense = [ticks(&[1, 2, 3, 4, 5, 6, 7, 8, 9], 1), ticks(&[1, 2, 5], 1)];
    let sparse = (1..=(last - first) as usize).map(|stride| ticks(&[1], stride));
    dense.into_iter().chain(sparse).find(|ticks| ticks.len() <= most).unwrap_or_default()
}

impl<T: Plotted> Ranged for Axis<T> {
    type FormatOption = NoDefaultFormatting;
    type ValueType = T;

    fn map(&self, value: &T, limit: (i32, i32)) -> i32 {
        let place = |number: f64| if self.is_logarithmic { number.max(0.0).ln() } else { number };
        RangedCoordf64::from(place(self.shown[0])..place(self.shown[1]))
            .map(&place(self.number_of(value)), limit)
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<T> {
        let (low, high) = (self.shown[0].min(self.shown[1]), self.shown[0].max(self.shown[1]));
        let ticks = match self.is_logarithmic && high >= 10.0 * low {
            true => decades(low, high, hint.max_num_points()),
            false => round_numbers(low, high, hint.max_num_points()),
        };
        let values: Vec<T> =
            ticks.into_iter().map(|tick| T::at_place(carry(tick, self.shown, self.held))).collect();
        let label = |value: &T| (Tick::of(value), self.format_ext(value));
        let labels = values.iter().map(label).collect();
        LABELS.with_borrow_mut(|recent| {
            recent.rotate_right(1);
            recent[0] = labels;
        });
        values
    }

    fn range(&self) -> Range<T> {
        T::at_place(self.held[0])..T::at_place(self.held[1])
    }
}

/// A tick's number in the unit, without the stray digits that converting to the held unit and back has added.
impl<T: Plotted> ValueFormatter<T> for Axis<T> {
    fn format(value: &T) -> String {
        let known = |recent: &[Labels; 6]| {
            Some(recent.iter().flatten().find(|label| label.0 == Tick::of(value))?.1.clone())
        };
        LABELS.with_borrow(known).unwrap_or_else(|| format!("{} (SI)", value.coordinate()))
    }

    fn format_ext(&self, value: &T) -> String {
        let (number, span) = (self.number_of(value), (self.shown[1] - self.shown[0]).abs());
        let size = if self.is_logarithmic { span.min(number.abs()) } else { span };
        // The held float's last bit, in the unit. It is large beside the span of a few degrees in `f32`.
        let slope = span / (self.held[1] - self.held[0]).abs();
        let noise = epsilon(T::Float::WIDTH) * value.coordinate().abs() * slope;
        let last_place = (size.log10().floor() - 6.0).max((2.0 * noise).log10().ceil());
        let whole = (number / 10f64.powf(last_place)).round();
        let tick = format!("{whole}e{last_place}").parse::<f64>().unwrap_or(number) + 0.0;
        if tick == 0.0 || (1e-4..1e7).contains(&tick.abs()) {
            tick.to_string()
        } else {
            format!("{tick:e}")
        }
    }
}

impl<T> Clone for Axis<T> {
    fn clone(&self) -> Self {
        Self { label: self.label.clone(), ..*self }
    }
}

impl<T> fmt::Debug for Axis<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Axis")
            .field("label", &self.label)
            .field("ends", &self.shown)
            .finish_non_exhaustive()
    }
}
