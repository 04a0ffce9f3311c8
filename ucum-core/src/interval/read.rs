//! Reads an interval.

use super::{End, Interval};
use crate::dynamic::fit::Converted;
use crate::dynamic::quantity::DynQuantity;
use crate::dynamic::unit::Unit;
use crate::error::{Error, ErrorKind};
use crate::number::primitive::{Arithmetic, Raw};
use crate::text::read::Readable;
use crate::text::read::amounts::{AmountReader, about, malformed, too_long, trimmed};
use crate::text::read::lenient::Lenient;
use crate::text::read::spread::Notation;
use crate::typed::measured::Layout;
use core::cmp::Ordering;
use core::ops::Bound;
use core::str::FromStr;
use ucum_exact::scan::{Scan, is_digit};
use ucum_exact::table::Function;
use ucum_syntax::judge::Clash;
use ucum_syntax::lenient::{fold, is_space, keyword};
use ucum_syntax::unit::Mapping;

/// The lower bound and the upper, as they were written.
pub type Ends = [Bound<Converted>; 2];

/// Each sign, whether it bounds from above, and whether it includes its amount. A longer one comes before its start.
const COMPARATORS: [(&str, bool, bool); 14] = [
    ("<=", true, true),
    ("≤", true, true),
    ("⩽", true, true),
    ("≦", true, true),
    ("<", true, false),
    ("less than", true, false),
    ("up to", true, true),
    (">=", false, true),
    ("≥", false, true),
    ("⩾", false, true),
    ("≧", false, true),
    (">", false, false),
    ("greater than", false, false),
    ("at least", false, true),
];

/// A hyphen may be an exponent's sign, so several may have to be tried.
const MAX_SPLITS: usize = 8;

/// The bound that a comparator makes of an amount.
pub fn bounded(sign: &str, amount: Converted) -> Option<Ends> {
    let &(_, is_upper, includes) = COMPARATORS.iter().find(|known| known.0 == sign)?;
    let bound = if includes { Bound::Included(amount) } else { Bound::Excluded(amount) };
    Some(if is_upper { [Bound::Unbounded, bound] } else { [bound, Bound::Unbounded] })
}

/// Reads the forms that are more than one amount. It is `None` if the text has none of their shapes.
pub fn ends(text: &str, reader: &AmountReader<'_>) -> Result<Option<Ends>, Error> {
    let bound = |text: &str| {
        let starts = |sign: &&str| {
            text.get(..sign.len()).is_some_and(|start| start.eq_ignore_ascii_case(sign))
        };
        let Some(sign) = COMPARATORS.iter().map(|known| known.0).find(starts) else {
            return Ok(None);
        };
        Ok::<_, Error>(bounded(sign, reader.whole(text.after(sign.len()))?))
    };
    if text == ".." {
        return Ok(Some([Bound::Unbounded, Bound::Unbounded]));
    } else if let Some((first, second)) = text.split_once(" and ")
        && let Some([low, Bound::Unbounded]) = bound(first)?
        && let Some([Bound::Unbounded, high]) = bound(trimmed(second))?
    {
        return Ok(Some([low, high]));
    } else if let Some(ends) = bound(text)? {
        return Ok(Some(ends));
    }
    let Some(spread) = reader.spread(text)? else { return range(text, reader) };
    if spread.notation == Notation::Concise {
        return Err(malformed(&[
            "digits in parentheses are an uncertainty, and no tolerance",
            "read it as a quantity of `Uncertain`",
        ]));
    }
    let [low, high] = spread.reach.map(|mut end| {
        end.add(&mut spread.value.clone()).ok_or_else(too_long)?;
        reader.convert(&end, &spread.unit).map(Bound::Included)
    });
    Ok(Some([low?, high?]))
}

fn range(text: &str, reader: &AmountReader<'_>) -> Result<Option<Ends>, Error> {
    let Ok(first) = reader.number(text) else { return Ok(None) };
    if let Some(unit) = first.rest.strip_prefix('+').filter(|unit| !unit.starts(is_digit)) {
        return Ok(bounded(">=", reader.convert(&first.number, &reader.unit(trimmed(unit))?)?));
    }
    let split = |(at, _): (usize, char)| {
        let rest = first.rest.after(at);
        let is_word =
            keyword(rest, "to").is_some() && first.rest.before(at).last().is_none_or(is_space);
        let after = match rest.skip_one(|c| matches!(fold(c), '-' | '—' | '~' | '〜' | '…')) {
            Some(after) => after,
            None if is_word => rest.after(2),
            None => rest.strip_prefix("...").or(rest.strip_prefix(".."))?,
        };
        let last = reader.number(after);
        let is_number = last.is_ok() || trimmed(after).starts(is_digit);
        is_number.then_some((trimmed(first.rest.before(at)), after, last))
    };
    let mut refusal = None;
    for (unit, second, last) in first.rest.char_indices().filter_map(split).take(MAX_SPLITS) {
        let read = || {
            let last = last?;
            let low = match (unit, last.rest) {
                ("", shared) => {
                    reader.check_own_exponent(&first, &last)?;
                    reader.convert(&first.number, &reader.unit(shared)?)?
                }
                (_, "") => {
                    return Err(malformed(&[
                        "the last number has no unit",
                        "write the unit after both, or only after the last",
                    ]));
                }
                _ => reader.whole(text.before(text.len() - first.rest.len() + unit.len()))?,
            };
            Ok([Bound::Included(low), Bound::Included(reader.whole(second)?)])
        };
        match read() {
            Ok(ends) => return Ok(Some(ends)),
            Err(error) => refusal = refusal.or(Some(error)),
        }
    }
    refusal.map_or(Ok(None), Err)
}

/// Whether a greater number on this scale is a smaller quantity.
pub fn falls(scale: &Mapping) -> bool {
    scale.function().is_some_and(|function| {
        function == Function::HpQ || function.decades().is_some_and(|found| found.1)
    })
}

impl Layout {
    /// Whether a greater number in `unit` is a smaller one of those that are held.
    pub(crate) fn runs_against(&self, unit: &Unit) -> bool {
        self.dimension.is_some() && falls(&unit.meaning.mapping) != falls(&self.mapping)
    }
}

impl<T: End> Interval<T> {
    /// Swaps the ends if they were given on a scale that falls where the type's rises.
    pub(crate) fn of_ends(ends: Ends, layout: &Layout) -> Result<Self, Error> {
        let turns = ends.each_ref().map(|end| match end {
            Bound::Included(amount) | Bound::Excluded(amount) => {
                Some(layout.runs_against(&amount.unit))
            }
            Bound::Unbounded => None,
        });
        if turns.contains(&Some(true)) && turns.contains(&Some(false)) {
            let words = &[
                "one end is on a scale that rises, and the other on one that falls",
                "write both ends in one unit",
            ];
            return Err(Error::fixed(ErrorKind::Ambiguous, words));
        }
        let [first, second] = ends.map(|end| end.map(Converted::into_value::<T>));
        let order = if layout.marks.is_stored { T::order_as_stored } else { T::partial_cmp };
        Self::in_order(
            if turns.contains(&Some(true)) { (second, first) } else { (first, second) },
            order,
        )
    }

    pub(crate) fn read_with(text: &str, reader: &AmountReader<'_>) -> Result<Self, Error> {
        Error::check_length(text)?;
        let refusal = match reader.whole(text).map(Converted::into_value::<T>) {
            Ok(amount) => return Self::new(amount.clone()..=amount),
            Err(refusal) => refusal,
        };
        let read = ends(trimmed(text), reader)
            .and_then(|ends| ends.map(|ends| Self::of_ends(ends, &reader.layout)).transpose());
        read.map_err(|error| about(text, error))?.ok_or(refusal)
    }

    /// Reads any of the [module's](super) forms, with numbers and units as people type them.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// use ucum_core::interval::Interval;
    ///
    /// assert_eq!(Interval::parse_lenient("10 kΩ ±5%"), Interval::new(unit!(9.5 "kOhm")..=unit!(10.5 "kOhm")));
    /// ```
    ///
    /// # Errors
    ///
    /// If an end cannot be read as a `T`, or the ends are in the wrong order.
    pub fn parse_lenient(text: &str) -> Result<Self, Error> {
        Self::from_lenient_text(text)
    }
}

impl<T: End> Readable for Interval<T> {
    fn from_known_text(text: &str, knowledge: Lenient<'_>) -> Result<Self, Error> {
        Self::read_with(text, &AmountReader::new(&T::LAYOUT, Some(knowledge)))
    }
}

/// Reads any of the [module's](super) forms, with plain decimals and strict units.
impl<T: End> FromStr for Interval<T> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read_with(text, &AmountReader::new(&T::LAYOUT, None))
    }
}

/// Two with rival marks have no order here.
impl End for DynQuantity {
    /// Format version 1 has intervals whose ends are in a suspect unit and another, or in `eq` and `mol`.
    fn order_as_stored(&self, other: &Self) -> Option<Ordering> {
        let has_rivals =
            matches!(self.unit().judge(other.unit()), Err(Clash::Origin | Clash::Basis));
        self.cmp_by_the_letter(other).ok().filter(|_| !has_rivals)
    }

    fn with_held_number(&self, number: Raw) -> Self {
        Self::new(f64::from_raw(number), self.unit().clone())
    }

    fn in_unit_of(&self, other: &Self) -> Result<Self, Error> {
        self.convert_to(other.unit())
    }
}
