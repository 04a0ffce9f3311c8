//! A number split over several units, as in `5 ft 9 in`.

use super::in_unit::InUnit;
use crate::format;
use crate::number::Float;
use core::fmt::{self, Alignment};
use ucum_exact::buffer::Buffer;
use ucum_exact::display::printer;
use ucum_exact::number::{Decimal, Magnitude};

/// A quantity in `N` parts, from [`in_unit!`](crate::in_unit) with `+`. `Display` writes them all.
///
/// ```
/// use ucum_core::prelude::*;
///
/// let time = in_unit!(unit!(-1.9999 "h"), "h" + "min");
/// assert_eq!(time.to_string(), "-1 h 59.994 min");
/// assert_eq!(format!("{time:.0}"), "-2 h 0 min");
/// ```
///
/// A precision is for the last part, and rounds before the number is split. A number that is not
/// finite, or has more than 38 whole digits, is written in the last unit alone.
#[derive(Clone, Copy, PartialEq)]
pub struct InParts<const N: usize, V = f64> {
    /// In the last unit.
    total: V,
    pub(crate) texts: [&'static str; N],
    /// How many of each unit make the one before it.
    steps: [u128; N],
}

#[doc(hidden)]
pub fn in_parts<const N: usize, V: Float>(
    total: InUnit<V>,
    texts: [&'static str; N],
    steps: [u128; N],
) -> InParts<N, V> {
    InParts { total: total.value, texts, steps }
}

impl<const N: usize, V: Float> InParts<N, V> {
    /// The number in each unit. All but the last are whole, and all have the quantity's sign.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(in_unit!(unit!(69.5 "[in_i]"), "[ft_i]" + "[in_i]").values(), [5.0, 9.5]);
    /// ```
    pub fn values(&self) -> [V; N] {
        let text = self.digits(None);
        let Some((whole, decimals)) = whole_and_decimals(text.as_str()) else {
            let filling = if self.total.widened().is_finite() {
                V::POSITIVE_ZERO
            } else {
                V::from_f64(f64::NAN)
            };
            return core::array::from_fn(|index| if index + 1 < N { filling } else { self.total });
        };
        let parts = self.split(whole);
        core::array::from_fn(|index| {
            let decimals = if index + 1 < N { "" } else { decimals };
            let text =
                Digits::format(format_args!("{}{decimals}", parts[index])).unwrap_or_default();
            let size = Decimal::parse(text.as_str())
                .and_then(|part| part.times(&Magnitude::ONE, V::WIDTH));
            V::from_f64(size.unwrap_or(f64::NAN)).with_sign_of(self.total)
        })
    }

    /// The float's own digits are split, so the last part has no more of them than the total has.
    fn digits(&self, places: Option<usize>) -> Digits {
        let size = self.total.with_sign_of(V::POSITIVE_ZERO);
        let digits = match places {
            Some(places) => Digits::format(format_args!("{size:.places$}")),
            None => Digits::format(size),
        };
        digits.unwrap_or_default()
    }

    fn split(&self, mut whole: u128) -> [u128; N] {
        let mut parts = [0; N];
        for index in (1..N).rev() {
            (parts[index], whole) = (whole % self.steps[index], whole / self.steps[index]);
        }
        parts[0] = whole;
        parts
    }
}

type Digits = Buffer<384>;

/// The decimals start with their point.
#[inline]
fn whole_and_decimals(digits: &str) -> Option<(u128, &str)> {
    let (whole, decimals) = digits.split_at(digits.find('.').unwrap_or(digits.len()));
    Some((whole.parse().ok()?, decimals))
}

impl<const N: usize, V: Float> fmt::Display for InParts<N, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = self.digits(f.precision());
        let digits = digits.as_str();
        let Some((whole, decimals)) = whole_and_decimals(digits) else {
            return format::measure(f, &self.total, &self.texts[N - 1]);
        };
        let sign = match self.total < V::POSITIVE_ZERO
            && digits.contains(|c: char| matches!(c, '1'..='9'))
        {
            true => "-",
            false => {
                if f.sign_plus() {
                    "+"
                } else {
                    ""
                }
            }
        };
        let parts = printer(|f| {
            f.write_str(sign)?;
            for (index, (part, text)) in self.split(whole).into_iter().zip(self.texts).enumerate() {
                if index + 1 < N {
                    write!(f, "{part} {text} ")
                } else {
                    write!(f, "{part}{decimals} {text}")
                }?;
            }
            Ok(())
        });
        format::pad(f, &parts, Alignment::Right)
    }
}

impl<const N: usize, V: Float> fmt::Debug for InParts<N, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
