//! Turns and cycles: where the 2π goes, and angles that wrap round.

use super::Quantity;
use super::steps::epsilon;
use super::system::ConvertsToSi;
use crate::dimension::names::{Angle, AngularVelocity, Frequency};
use crate::dimension::{Dimension, InSystem, Product, Quotient, SystemOf, list};
use crate::number::{Float, Number};
use core::f64::consts::{PI, TAU};

/// Stops the build at a step between a frequency and an angular velocity, where a cycle may be a turn or a radian.
#[track_caller]
pub const fn assert_keeps_turns<From: Dimension, To: Dimension>() {
    assert!(
        !(is_rate::<From, Frequency>() && is_rate::<To, AngularVelocity>()),
        "a frequency becomes an angular velocity by `to_angular_velocity`, which is ω = 2πf; if it counts radians already, as √(k/m) and v/r do, multiply it by `unit!(\"rad\")`"
    );
    assert!(
        !(is_rate::<From, AngularVelocity>() && is_rate::<To, Frequency>()),
        "an angular velocity becomes a frequency by `to_frequency`, which is f = ω/2π; to count radians, as √(k/m) does, divide it by `unit!(\"rad\")`"
    );
}

/// Whether `D` is the dimension `Rate`, in SI or in its own unit system.
const fn is_rate<D: Dimension, Rate: Dimension>() -> bool {
    list::<D>().equals(list::<InSystem<SystemOf<D>, Rate>>())
}

impl<D: Dimension, V: Number> Quantity<D, V> {
    /// The angular velocity at which each cycle is one turn: ω = 2πf.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(1 "Hz").to_angular_velocity(), unit!(1 "circ/s"));
    /// ```
    #[inline]
    #[must_use]
    pub fn to_angular_velocity(self) -> Quantity<Product<D, Angle>, V>
    where
        D: ConvertsToSi<Frequency>,
    {
        Quantity::holding(self.value * V::from_f64(TAU))
    }

    /// How many turns it makes in each unit of time: f = ω/2π.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(3000 "circ/min").to_frequency(), unit!(50 "Hz"));
    /// ```
    #[inline]
    #[must_use]
    pub fn to_frequency(self) -> Quantity<Quotient<D, Angle>, V>
    where
        D: ConvertsToSi<AngularVelocity>,
    {
        Quantity::holding(self.value / V::from_f64(TAU))
    }
}

impl<V: Float> Quantity<Angle, V> {
    /// The same direction, as an angle from zero up to a full turn, which it never reaches. An angle
    /// within a few bits of a whole number of turns gives zero.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(-90 "deg").wrap_positive(), unit!(270 "deg"));
    /// ```
    #[inline]
    #[must_use]
    pub fn wrap_positive(self) -> Self {
        let turn = Self::holding(V::from_f64(TAU));
        let wrapped = self.rem_euclid(turn);
        if turn - wrapped <= self.slack() { Self::ZERO } else { wrapped.abs() }
    }

    /// The same direction, as an angle above -π and up to π. One within a few bits of either gives π.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(270 "deg").wrap_signed(), unit!(-90 "deg"));
    /// ```
    #[inline]
    #[must_use]
    pub fn wrap_signed(self) -> Self {
        self.signed(self.slack())
    }

    /// How far rounding may have moved an angle of this size.
    fn slack(self) -> Self {
        self.abs() * V::from_f64(2.0 * epsilon(V::WIDTH))
    }

    fn signed(self, slack: Self) -> Self {
        let [half, turn] = [PI, TAU].map(|radians| Self::holding(V::from_f64(radians)));
        match self % turn {
            angle if (angle.abs() - half).abs() <= slack => half,
            angle if angle > half => angle - turn,
            angle if angle < -half => angle + turn,
            angle => angle,
        }
    }

    /// The shortest turn from this direction to another. It is negative if that way is shorter, and
    /// half a turn is positive.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let turn = unit!(350 "deg").turn_to(unit!(10 "deg"));
    /// assert_eq!(format!("{:.0}", in_unit!(turn, "deg")), "20 deg");
    /// ```
    #[inline]
    #[must_use]
    pub fn turn_to(self, other: Self) -> Self {
        (other - self).signed(self.slack() + other.slack())
    }
}
