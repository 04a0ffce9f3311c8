//! What works in a `const`: conversions between integers, and the factors of a scale's constants.

use super::Scaled;
use super::plan::Plan;
use super::scale::{Becomes, Scale};
use crate::convert::rounding::{MachineFraction, Round, RoundingFailure};
use crate::number::primitive::{Integer, Wide};
use ucum_exact::some;

impl<S: Scale, V: Integer> Scaled<S, V> {
    /// Converts between integers in a constant.
    ///
    /// ```
    /// use ucum_core::{Round, prelude::*};
    ///
    /// const TICK_HZ: u32 = 32_768;
    /// const BLINK: Scaled<scale!("s" / TICK_HZ), u16> = unit!(500u32 "ms").const_to(Round::Exact);
    /// assert_eq!(BLINK.value(), 16_384);
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`checked_to`](Self::checked_to) gives `None`, which in a `const` stops the build. It also does if the two scales
    /// differ by π, or by more than 128 bits can hold.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub const fn const_to<T: Scale<Dimension = S::Dimension>, W: Integer>(
        self,
        mode: Round,
    ) -> Scaled<T, W>
    where
        S::Role: Becomes<T::Role>,
    {
        #[inline]
        const fn image(plan: Option<Plan>, x: Wide) -> Option<MachineFraction> {
            some!(plan).apply(MachineFraction { above: x, below: 1 })
        }
        let image = image(const { Plan::between(S::DATA, T::DATA) }, Wide::of(self.value));
        match image
            .expect("this conversion needs big numbers, so it cannot be `const`")
            .split(128)
            .rounded(mode, W::RANGE)
        {
            Ok(wide) => Scaled::new(wide.narrowed()),
            Err(RoundingFailure::Inexact) => panic!(
                "the value is not a whole number in this unit: use `Round::Nearest`, `Round::Floor` or `Round::Ceil`"
            ),
            Err(_) => panic!("the value does not fit this integer type"),
        }
    }
}

/// One term of the factor that a constant gives a scale: a prime and its power. The first two are for
/// 10 and 2, as a [`Factor`](crate::Factor) has them, and a term past the last has the power zero.
#[inline]
const fn term(Wide { negative, magnitude: constant }: Wide, place: usize) -> (u32, i32) {
    assert!(
        !negative && constant >= 1 && constant <= u32::MAX as u128,
        "a scale's constant runs from 1 to `u32::MAX`"
    );
    #[inline]
    const fn strip(number: &mut u32, prime: u32) -> i32 {
        if number.is_multiple_of(prime) {
            *number /= prime;
            return 1 + strip(number, prime);
        }
        0
    }
    let mut rest = constant as u32;
    let (fives, twos, mut prime, mut found) = (strip(&mut rest, 5), strip(&mut rest, 2), 3, 2);
    if place < 2 {
        return [(10, fives), (2, twos - fives)][place];
    }
    while rest > 1 {
        prime = if prime > rest / prime { rest } else { prime };
        match strip(&mut rest, prime) {
            0 => prime += 2,
            power if found == place => return (prime, power),
            _ => found += 1,
        }
    }
    (3, 0)
}

#[doc(hidden)]
#[inline]
pub const fn constant_power(constant: impl Integer, place: usize) -> i32 {
    term(Wide::of(constant), place).1
}

/// A digit of the term's prime, counted from the left. Those past the last are zero.
#[doc(hidden)]
#[inline]
pub const fn constant_digit(constant: impl Integer, place: usize, digit: u32) -> u8 {
    let prime = term(Wide::of(constant), place).0;
    if let Some(after) = prime.ilog10().checked_sub(digit) {
        (prime / 10u32.pow(after) % 10) as u8
    } else {
        0
    }
}
