//! The number itself, and the chain rule that carries its sources.

use crate::number::Real;
use core::sync::atomic::{AtomicU64, Ordering};

/// An `f64` with a standard uncertainty. It holds how far each of up to `N` independent sources moves it, so it needs no allocator.
///
/// Past `N` sources its deviation is unknown, and never too small. To make room, use
/// [`with_room`](crate::Quantity::with_room), [`merged`](crate::Quantity::merged) or [`mean`](super::mean). The [module](super) has an example.
#[derive(Clone, Copy)]
#[doc(alias("ufloat", "measurement"))]
pub struct Uncertain<const N: usize = 16> {
    pub(super) value: f64,
    /// Each source and its part, in the order of the sources. No part is zero.
    parts: [(u64, f64); N],
    count: usize,
    pub(super) lost: Option<Loss>,
}

/// Why a deviation is unknown.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Loss {
    TooManySources,
    BadDeviation,
}

impl<const N: usize> Uncertain<N> {
    /// A bare number with its standard deviation, as a new source. If that is negative or not finite, it is unknown.
    ///
    /// ```
    /// let x = ucum_core::uncertain::Uncertain::<16>::new(2.0, 0.5);
    /// assert_eq!(((x + x).deviation(), (x - x).deviation()), (Some(1.0), Some(0.0)));
    /// ```
    pub fn new(value: f64, deviation: f64) -> Self {
        static SOURCES: AtomicU64 = AtomicU64::new(0);
        let mut new = Self::exact(value);
        match deviation >= 0.0 && deviation.is_finite() {
            true => new.push(SOURCES.fetch_add(1, Ordering::Relaxed), deviation),
            false => new.lost = Some(Loss::BadDeviation),
        }
        new
    }

    #[inline]
    pub(super) const fn exact(value: f64) -> Self {
        Self { value, parts: [(0, 0.0); N], count: 0, lost: None }
    }

    /// Its value.
    #[inline]
    pub const fn nominal(&self) -> f64 {
        self.value
    }

    /// Its standard deviation. It is `None` past `N` sources, after a bad deviation, and where a formula has no finite slope or value.
    pub fn deviation(&self) -> Option<f64> {
        let size = self.parts().iter().fold(0.0, |size: f64, part| Real::hypot(size, part.1));
        (self.lost.is_none() && size.is_finite() && self.value.is_finite()).then_some(size)
    }

    #[inline]
    pub(super) fn parts(&self) -> &[(u64, f64)] {
        &self.parts[..self.count]
    }

    #[inline]
    fn push(&mut self, source: u64, part: f64) {
        match self.parts.get_mut(self.count) {
            _ if part == 0.0 => {}
            Some(place) => (*place, self.count) = ((source, part), self.count + 1),
            None => self.lost = Some(Loss::TooManySources),
        }
    }

    /// A function's value here, given its slope.
    #[inline]
    pub(super) fn map<const M: usize>(&self, value: f64, slope: f64) -> Uncertain<M> {
        let mut result = Uncertain { lost: self.lost, ..Uncertain::exact(value) };
        for &(source, part) in self.parts() {
            result.push(source, slope * part);
        }
        result
    }

    /// The value of a function of two, given its slope in each.
    #[inline]
    pub(super) fn chain(&self, other: &Self, value: f64, [ours, theirs]: [f64; 2]) -> Self {
        let mut result = Self { lost: self.lost.or(other.lost), ..Self::exact(value) };
        let mut others = other.parts();
        for &(source, part) in self.parts() {
            let mut sum = ours * part;
            while let [(next, part), rest @ ..] = others
                && *next <= source
            {
                if *next == source {
                    sum += theirs * part
                } else {
                    result.push(*next, theirs * part)
                }
                others = rest;
            }
            result.push(source, sum);
        }
        for &(source, part) in others {
            result.push(source, theirs * part);
        }
        result
    }

    /// Its covariance with another, over the other's deviation: how far that moves it.
    pub(super) fn moved_by<const M: usize>(&self, other: &Uncertain<M>) -> Option<f64> {
        let (_, size) = self.deviation().zip(other.deviation())?;
        let shared = |&(source, part): &(u64, f64)| {
            other
                .parts()
                .iter()
                .find(|theirs| theirs.0 == source)
                .map(|theirs| part * (theirs.1 / size))
        };
        Some(self.parts().iter().filter_map(shared).fold(0.0, |sum, part| sum + part))
    }
}
