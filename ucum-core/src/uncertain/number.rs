//! The number itself, and the chain rule that carries its sources.

use super::probes::Probes;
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
    probes: Probes,
    pub(super) lost: Option<Loss>,
}

/// Why a deviation is unknown.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Loss {
    TooManySources,
    BadDeviation,
}

/// Sources are numbered in steps of this. The numbers between are for the sources of one call of [`correlated`](super::correlated).
pub(super) const GROUP: u64 = 16;

pub(super) fn new_source() -> u64 {
    static SOURCES: AtomicU64 = AtomicU64::new(0);
    SOURCES.fetch_add(GROUP, Ordering::Relaxed)
}

impl<const N: usize> Uncertain<N> {
    /// A bare number with its standard deviation, as a new source. If that is negative or not finite, it is unknown.
    ///
    /// ```
    /// let x = ucum_core::uncertain::Uncertain::<16>::new(2.0, 0.5);
    /// assert_eq!(((x + x).deviation(), (x - x).deviation()), (Some(1.0), Some(0.0)));
    /// ```
    pub fn new(value: f64, deviation: f64) -> Self {
        match deviation >= 0.0 && deviation.is_finite() {
            true => Self::of_source(value, new_source(), deviation),
            false => Self { lost: Some(Loss::BadDeviation), ..Self::exact(value) },
        }
    }

    /// A value that one source moves by `part`.
    pub(crate) fn of_source(value: f64, source: u64, part: f64) -> Self {
        let mut new = Self::exact(value);
        new.push(source, part);
        new.probes.add_source(source, part);
        new
    }

    /// Lets one more source move it by `part`.
    #[cfg(feature = "serde")]
    pub(crate) fn add_source(&mut self, source: u64, part: f64) {
        *self = self.chain(&Self::of_source(0.0, source, part), [1.0, 1.0], |own, other| {
            if other == 0.0 { own } else { own + other }
        });
    }

    #[inline]
    pub(super) const fn exact(value: f64) -> Self {
        Self { value, parts: [(0, 0.0); N], count: 0, probes: Probes::NONE, lost: None }
    }

    /// Its value.
    #[inline]
    pub const fn nominal(&self) -> f64 {
        self.value
    }

    /// Its standard deviation. It is `None` past `N` sources, after a bad deviation, where a formula has no finite slope or
    /// value, and where it bends too much within the deviation for its slope to describe it.
    pub fn deviation(&self) -> Option<f64> {
        self.first_order().filter(|&size| self.probes.is_straight(size))
    }

    pub(super) fn first_order(&self) -> Option<f64> {
        let size = self.parts().iter().fold(0.0, |size: f64, part| Real::hypot(size, part.1));
        (self.lost.is_none() && size.is_finite() && self.value.is_finite()).then_some(size)
    }

    #[inline]
    pub(crate) fn parts(&self) -> &[(u64, f64)] {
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

    /// Applies a linear function, given its value and its slope here.
    #[inline]
    pub(super) fn map<const M: usize>(&self, value: f64, slope: f64) -> Uncertain<M> {
        let mut result = Uncertain {
            lost: self.lost,
            probes: self.probes.scaled(slope),
            ..Uncertain::exact(value)
        };
        for &(source, part) in self.parts() {
            result.push(source, slope * part);
        }
        result
    }

    /// The same for any function.
    #[inline]
    pub(super) fn bend(&self, value: f64, slope: f64, function: impl Fn(f64) -> f64) -> Self {
        let probes = Probes::of([(self.value, &self.probes, slope)], value, |[x]| function(x));
        Self { probes, ..self.map(value, slope) }
    }

    /// Applies a function of two uncertain numbers, given its partial derivative in each.
    #[inline]
    pub(super) fn chain(
        &self,
        other: &Self,
        [ours, theirs]: [f64; 2],
        function: impl Fn(f64, f64) -> f64,
    ) -> Self {
        let value = function(self.value, other.value);
        let operands = [(self.value, &self.probes, ours), (other.value, &other.probes, theirs)];
        let probes = Probes::of(operands, value, |[x, y]| function(x, y));
        let mut result = Self { lost: self.lost.or(other.lost), probes, ..Self::exact(value) };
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
        self.deviation().and(other.deviation()).map(|size| self.along(other, size))
    }

    /// The same to the first order, given the other's deviation.
    pub(super) fn along<const M: usize>(&self, other: &Uncertain<M>, size: f64) -> f64 {
        self.parts().iter().fold(0.0, |sum, &(source, part)| match other.part_of(source) {
            Some(theirs) => sum + part * (theirs / size),
            None => sum,
        })
    }

    pub(super) fn part_of(&self, source: u64) -> Option<f64> {
        self.parts().iter().find(|part| part.0 == source).map(|part| part.1)
    }
}
