//! Whole angles that wrap at one turn of their scale, as an encoder's counts do.

use super::Scaled;
use super::forms::Convertible;
use super::scale::LinearScale;
use crate::dimension::names::Angle;
use crate::number::primitive::{Arithmetic, Integer, Wide};
use ucum_exact::number::Magnitude;

/// How many steps of a scale make a turn.
const fn turn<S: LinearScale>() -> u64 {
    match Magnitude::new(1, 1, 1, 0, 1).over(&S::DATA.size()).fraction() {
        Some([steps, 1]) if steps >> 63 == 0 => steps as u64,
        _ => panic!(
            "an angle wraps only on a scale with a whole number of steps in a turn, below 2^63"
        ),
    }
}

/// Its place within a turn, from 0. A chip divides 32 bits in one instruction.
#[inline(always)]
fn place<S: LinearScale, V: Integer>(steps: V) -> u64 {
    let (turn, Wide { negative, magnitude }) = (const { turn::<S>() }, Wide::of(steps));
    let rest = match size_of::<V>() <= 4 && turn >> 32 == 0 {
        true => u64::from(magnitude as u32 % turn as u32),
        false => (magnitude % u128::from(turn)) as u64,
    };
    if negative && rest > 0 { turn - rest } else { rest }
}

/// These need a scale with a whole number of steps in a turn, such as `circ/4096` or `deg`, and an integer
/// that holds the result. Otherwise `cargo build` fails.
impl<S: LinearScale<Dimension = Angle>, V: Integer> Scaled<S, V> {
    #[inline(always)]
    fn at_place(place: u64) -> Self {
        const {
            assert!(
                V::RANGE.holds(Wide::new(false, turn::<S>() as u128 - 1)),
                "this integer cannot hold a whole turn"
            )
        };
        Self::new(Wide::new(false, place.into()).narrowed())
    }

    #[inline(always)]
    fn at_signed_place(place: u64) -> Scaled<S, V::WithSign> {
        let turn = const {
            // The negative end is one further from zero, as that of a signed integer is.
            let highest = Wide::new(false, (turn::<S>() as u128 - 1) / 2);
            assert!(V::WithSign::RANGE.holds(highest), "this integer cannot hold half a turn");
            turn::<S>()
        };
        let is_back = place >= turn.div_ceil(2);
        Scaled::new(
            Wide::new(is_back, if is_back { turn - place } else { place }.into()).narrowed(),
        )
    }

    #[inline(always)]
    fn place_since(self, earlier: Self) -> u64 {
        let (now, before) = (place::<S, V>(self.value), place::<S, V>(earlier.value));
        if now >= before { now - before } else { now + (const { turn::<S>() } - before) }
    }

    /// The same direction, from 0 up to a turn.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(-90i16 "deg").wrap_positive(), unit!(270i16 "deg"));
    /// ```
    #[inline]
    #[must_use]
    pub fn wrap_positive(self) -> Self {
        Self::at_place(place::<S, V>(self.value))
    }

    /// The same direction, within half a turn of 0. As for a signed integer, just half a turn is negative.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(270u16 "deg").wrap_signed(), unit!(-90i16 "deg"));
    /// ```
    #[inline]
    #[must_use]
    pub fn wrap_signed(self) -> Scaled<S, V::WithSign> {
        Self::at_signed_place(place::<S, V>(self.value))
    }

    /// How far it has turned forwards since an earlier angle, from 0 up to a turn.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let (before, now) = (unit!(4090u16 "circ/4096"), unit!(5u16 "circ/4096"));
    /// assert_eq!((now.turn_since(before).value(), now.turn_to(before).value()), (11, -11));
    /// ```
    #[inline]
    #[must_use]
    pub fn turn_since(self, earlier: Self) -> Self {
        Self::at_place(self.place_since(earlier))
    }

    /// The turn that leads to another angle by the shorter way, with its sign.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(10u16 "deg").turn_to(unit!(350u16 "deg")), unit!(-20i16 "deg"));
    /// ```
    #[inline]
    #[must_use]
    pub fn turn_to(self, other: Self) -> Scaled<S, V::WithSign> {
        Self::at_signed_place(other.place_since(self))
    }

    /// The nearest step to any angle, from 0 up to a turn. It rounds before it wraps, so 359.99° gives 0. It is
    /// `None` if the angle is not finite, or is past 2⁶³ steps.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// type Counts = Scaled<scale!("circ/4096"), u16>;
    /// assert_eq!(Counts::wrapping_round_from(unit!(-90 "deg")), Some(Counts::new(3072)));
    /// ```
    #[inline]
    pub fn wrapping_round_from<T: Convertible<Angle>>(angle: T) -> Option<Self> {
        super::convert::convert::<T, Scaled<S, i64>>(angle, crate::Round::Nearest)
            .ok()
            .map(|steps| Self::at_place(place::<S, i64>(steps.value)))
    }
}
