//! Exact comparison, within a scale and across scales.

use super::Scaled;
use super::convert::split;
use super::plan::{Plan, image};
use super::scale::{Compares, Scale};
use crate::convert::Exact;
use crate::convert::rounding::RoundingFailure;
use crate::number::primitive::{Integer, Primitive, Raw, Wide};
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use ucum_exact::number::Remainder;

impl<S: Scale, V: Primitive, T: Scale<Dimension = S::Dimension>, W: Primitive>
    PartialEq<Scaled<T, W>> for Scaled<S, V>
where
    S::Role: Compares<T::Role>,
{
    #[inline]
    fn eq(&self, other: &Scaled<T, W>) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<S: Scale, V: Primitive, T: Scale<Dimension = S::Dimension>, W: Primitive>
    PartialOrd<Scaled<T, W>> for Scaled<S, V>
where
    S::Role: Compares<T::Role>,
{
    #[inline]
    fn partial_cmp(&self, other: &Scaled<T, W>) -> Option<Ordering> {
        let same_scale =
            const { matches!(Plan::between(S::DATA, T::DATA), Some(plan) if plan.is_identity()) };
        let (ours, theirs) = (self.value.raw(), other.value.raw());
        let float = |raw: Raw| if let Raw::Float(value, _) = raw { value } else { 0.0 };
        match (ours, theirs) {
            (Raw::Integer(_), Raw::Integer(y)) => {
                Some(match split::<Self, Scaled<T, W>>(Exact::of_finite(ours)) {
                    Ok(split) => by_sign(
                        split.negative,
                        y,
                        split
                            .whole
                            .cmp(&y.magnitude)
                            .then((split.rest != Remainder::Zero).cmp(&false)),
                    ),
                    Err(RoundingFailure::Overflow { negative: true }) => Ordering::Less,
                    Err(_) => Ordering::Greater,
                })
            }
            (Raw::Float(x, a), Raw::Float(y, b)) if same_scale && a == b => x.partial_cmp(&y),
            _ if !float(ours).is_finite() || !float(theirs).is_finite() => {
                float(ours).partial_cmp(&float(theirs))
            }
            _ => image(Exact::of_finite(ours).rational()?, S::DATA, T::DATA)?
                .compare(Exact::of_finite(theirs).rational()?),
        }
    }
}

#[inline(always)]
fn by_sign(negative: bool, other: Wide, magnitude: Ordering) -> Ordering {
    other.negative.cmp(&negative).then(if negative { magnitude.reverse() } else { magnitude })
}

impl<S: Scale, V: Integer> Eq for Scaled<S, V> {}

impl<S: Scale, V: Integer> Ord for Scaled<S, V> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.value.cmp(&other.value)
    }
}

impl<S, V: Hash> Hash for Scaled<S, V> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}
