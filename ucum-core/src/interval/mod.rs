//! A range, a tolerance or a bound: `3.5-5.0 mmol/L`, `10 kΩ ±5%`, `<0.01 mg/L`.
//!
//! ```
//! use std::ops::{Bound, RangeBounds};
//! use ucum_core::{interval::Interval, prelude::*};
//!
//! let normal = Interval::<Quantity<SubstanceConcentration>>::parse_lenient("3.5-5.0 mmol/L")?;
//! assert!(normal.contains(&unit!(4.2 "mmol/L")));
//!
//! let result = Interval::<Quantity<MassConcentration>>::parse_lenient("<0.01 mg/L")?;
//! assert_eq!(result.end_bound(), Bound::Excluded(&unit!(0.01 "mg/L")));
//! # Ok::<(), ucum_core::Error>(())
//! ```
//!
//! | Text | Means |
//! |---|---|
//! | `0.4 mg/L`, or anything else that the type reads | just that amount |
//! | `3.5-5.0 mmol/L`, `500 mV to 2 V`, `-40...+85 °C` | both ends, and all between |
//! | `<0.01 mg/L`, `≤ 5 mg`, `>= 60 mL/min`, `100+ kg` | a bound |
//! | `>= 1 m and < 2 m` | two bounds |
//! | `10 ± 0.5 kΩ`, `10 kΩ ±5%`, `32.768 kHz ± 20 ppm`, `25 +0.1/-0.05 mm`, `230 V +10%/-15%` | the ends of a tolerance, worked out exactly |
//!
//! An exponent that is meant for both numbers goes after them, as in `1.2-1.5 × 10³ kg` and `(1.66 ± 0.02)e3 kg`. `1.2-1.5e3 kg` has two readings, and is an error.
//!
//! On a scale whose numbers fall as the quantity grows, the two ends swap: as a concentration, `<7 [pH]` is more than
//! 10⁻⁷ mol/L. A `DynQuantity` keeps the scale that it was written on, and `[pH]` cannot be compared with `mol/L`. So
//! convert an amount to the scale of such an interval before you ask whether it holds it.

#[cfg(feature = "text")]
pub(crate) mod read;
pub(crate) mod write;

use crate::error::{Error, ErrorKind};
use crate::number::primitive::Raw;
use crate::typed::measured::Measured;
use crate::{Float, Primitive};
use core::cmp::Ordering;
use core::ops::{Add, Bound, RangeBounds, Sub};

type Order<T> = fn(&T, &T) -> Option<Ordering>;

/// What an [`Interval`] can have at its ends: any type that holds one number in a unit. It is sealed.
#[diagnostic::on_unimplemented(message = "an `Interval` cannot have ends of the type `{Self}`")]
pub trait End: Measured + PartialOrd + Clone {
    #[doc(hidden)]
    fn order_as_stored(&self, other: &Self) -> Option<Ordering> {
        self.partial_cmp(other)
    }

    /// Another number in the same unit.
    #[doc(hidden)]
    fn with_held_number(&self, number: Raw) -> Self {
        Self::from_raw_numbers(|_| number)
    }

    #[doc(hidden)]
    fn in_unit_of(&self, _other: &Self) -> Result<Self, Error> {
        Ok(self.clone())
    }
}

macro_rules! ends {
    ([$($generics:tt)*] [$($bounds:tt)*] $ty:ty, $($rest:tt)*) => { impl<$($generics)*> End for $ty where $($bounds)* {} };
}
value_types!(ends[Float][Float][Primitive]);

/// Two bounds on an amount, which are in order. It has no arithmetic. The [module](self) has examples, and the texts that it reads.
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(alias("tolerance", "range"))]
pub struct Interval<T> {
    pub(crate) start: Bound<T>,
    pub(crate) end: Bound<T>,
}

/// Whether some amount is at or above one bound, and at or below another.
fn leaves_room<T>(start: Bound<&T>, end: Bound<&T>, order: Order<T>) -> bool {
    match (start, end) {
        (Bound::Unbounded, Bound::Unbounded) => true,
        (Bound::Unbounded, Bound::Included(one) | Bound::Excluded(one))
        | (Bound::Included(one) | Bound::Excluded(one), Bound::Unbounded) => {
            order(one, one).is_some()
        }
        (Bound::Included(low), Bound::Included(high)) => {
            order(low, high).is_some_and(Ordering::is_le)
        }
        (
            Bound::Included(low) | Bound::Excluded(low),
            Bound::Included(high) | Bound::Excluded(high),
        ) => order(low, high).is_some_and(Ordering::is_lt),
    }
}

impl<T: End> Interval<T> {
    /// The interval of any of Rust's ranges.
    ///
    /// ```
    /// # use ucum_core::{interval::Interval, prelude::*};
    /// let rated = Interval::new(unit!(-40 "Cel")..=unit!(85 "Cel"))?;
    /// assert!(rated.overlaps(&Interval::new(unit!(80 "Cel")..)?));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the ends are in the wrong order, leave nothing between them, or cannot be compared, as NaN cannot.
    pub fn new(range: impl RangeBounds<T>) -> Result<Self, Error> {
        Self::in_order(range, T::partial_cmp)
    }

    fn in_order(range: impl RangeBounds<T>, order: Order<T>) -> Result<Self, Error> {
        if !leaves_room(range.start_bound(), range.end_bound(), order) {
            let words = &[
                "the ends of the interval are in the wrong order, or cannot be compared",
                "put the lower end first, and give both one dimension",
            ];
            return Err(Error::fixed(ErrorKind::Domain, words));
        }
        Ok(Self { start: range.start_bound().cloned(), end: range.end_bound().cloned() })
    }

    /// All that lies within a tolerance of a centre, with both ends. Those are worked out by the type's own `-` and `+`, so a
    /// float's may be off in the last bit, and a `Scaled` panics on overflow. Reading the same from text is exact.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let shaft = ucum_core::interval::Interval::around(unit!(25 "mm"), unit!(0.1 "mm"))?;
    /// assert!(shaft.contains(&unit!(25.05 "mm")));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the tolerance is negative, or a number is NaN.
    pub fn around<U: Clone>(centre: T, tolerance: U) -> Result<Self, Error>
    where
        T: Add<U, Output = T> + Sub<U, Output = T>,
    {
        Self::new(centre.clone() - tolerance.clone()..=centre + tolerance)
    }

    /// Whether it holds an amount. One that cannot be compared with its ends is outside it.
    ///
    /// A variable that equals an end may differ from it in the last bit, so make that with `exact` in [`unit!`](crate::unit).
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let normal = ucum_core::interval::Interval::new(unit!(36 "Cel")..unit!(38 "Cel"))?;
    /// assert!(normal.contains(&unit!(98.6 "[degF]")) && !normal.contains(&unit!(38 "Cel")));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn contains(&self, amount: &T) -> bool {
        let only = Bound::Included(amount);
        leaves_room(self.start.as_ref(), only, T::partial_cmp)
            && leaves_room(only, self.end.as_ref(), T::partial_cmp)
    }

    /// Whether the two have any amount in common.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let read = ucum_core::interval::Interval::<Quantity<Mass>>::parse_lenient;
    /// assert!(read("≤ 5 g")?.overlaps(&read("5-9 g")?) && !read("< 5 g")?.overlaps(&read("5-9 g")?));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn overlaps(&self, other: &Self) -> bool {
        leaves_room(self.start.as_ref(), other.end.as_ref(), T::partial_cmp)
            && leaves_room(other.start.as_ref(), self.end.as_ref(), T::partial_cmp)
    }
}

impl<T: PartialEq> Interval<T> {
    /// The one amount that it holds, if its ends are the same.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let read = ucum_core::interval::Interval::<Quantity<Mass>>::parse_lenient;
    /// assert_eq!((read("5 g")?.lone(), read("< 5 g")?.lone()), (Some(&unit!(5 "g")), None));
    /// # Ok::<(), ucum_core::Error>(())
    /// ```
    pub fn lone(&self) -> Option<&T> {
        match (&self.start, &self.end) {
            (Bound::Included(low), Bound::Included(high)) if low == high => Some(low),
            _ => None,
        }
    }
}

impl<T> Interval<T> {
    /// The same bounds on what each end becomes. `turns` says that this reverses their order.
    #[cfg(all(feature = "text", feature = "alloc"))]
    pub(crate) fn try_map<U>(
        &self,
        turns: bool,
        map: impl Fn(&T) -> Result<U, Error>,
    ) -> Result<Interval<U>, Error> {
        let bound = |end: &Bound<T>| match end {
            Bound::Included(amount) => map(amount).map(Bound::Included),
            Bound::Excluded(amount) => map(amount).map(Bound::Excluded),
            Bound::Unbounded => Ok(Bound::Unbounded),
        };
        let (start, end) = (bound(&self.start)?, bound(&self.end)?);
        Ok(if turns { Interval { start: end, end: start } } else { Interval { start, end } })
    }
}

impl<T> RangeBounds<T> for Interval<T> {
    fn start_bound(&self) -> Bound<&T> {
        self.start.as_ref()
    }

    fn end_bound(&self) -> Bound<&T> {
        self.end.as_ref()
    }
}
