//! Writes an interval.

use super::{End, Interval};
use crate::format::outward;
use crate::number::primitive::Raw;
use core::fmt::{self, Alignment, Display};
use core::ops::Bound;
use ucum_exact::display::printer;

impl<T: PartialEq> Interval<T> {
    /// Writes the form that it reads, with each end by `amount`.
    pub(crate) fn write_with(
        &self,
        f: &mut fmt::Formatter<'_>,
        amount: &dyn Fn(&T, &mut fmt::Formatter<'_>) -> fmt::Result,
    ) -> fmt::Result {
        let pieces: [(&str, Option<&T>); 2] = match (&self.start, &self.end) {
            _ if self.lone().is_some() => [("", self.lone()), ("", None)],
            (Bound::Unbounded, Bound::Unbounded) => return f.write_str(".."),
            (Bound::Included(low), Bound::Included(high)) => [("", Some(low)), ("to ", Some(high))],
            (start, end) => [with_sign(start, [">= ", "> "]), with_sign(end, ["<= ", "< "])],
        };
        let mut joint = "";
        for (sign, end) in pieces.into_iter().filter_map(|(sign, end)| Some((sign, end?))) {
            write!(f, "{joint}{sign}")?;
            amount(end, f)?;
            joint = if sign.is_empty() { " " } else { " and " };
        }
        Ok(())
    }
}

/// A bound's amount, and the first sign if it is included, or else the second.
pub fn with_sign<'a, T>(
    bound: &'a Bound<T>,
    signs: [&'static str; 2],
) -> (&'static str, Option<&'a T>) {
    match bound {
        Bound::Included(amount) => (signs[0], Some(amount)),
        Bound::Excluded(amount) => (signs[1], Some(amount)),
        Bound::Unbounded => ("", None),
    }
}

/// It writes a form that `parse` reads back, as in `3.5 mol/m3 to 5 mol/m3`. A precision is for each end, and rounds it outward.
impl<T: End + Display> Display for Interval<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = f.precision();
        let amount = |end: &T, f: &mut fmt::Formatter<'_>| match places {
            Some(places) => write!(f, "{end:.places$}"),
            None => write!(f, "{end}"),
        };
        let rounded = |end: &T, is_upper: bool| match (end.raw_number(0), places) {
            (Raw::Float(number, width), Some(places))
                if number.is_finite() && self.lone().is_none() =>
            {
                end.with_held_number(Raw::Float(
                    outward(number, width, places.min(400) as i64, is_upper),
                    width,
                ))
            }
            _ => end.clone(),
        };
        let start = self.start.as_ref().map(|end| rounded(end, false));
        let shown = Self { start, end: self.end.as_ref().map(|end| rounded(end, true)) };
        crate::format::pad(f, &printer(|f| shown.write_with(f, &amount)), Alignment::Right)
    }
}
