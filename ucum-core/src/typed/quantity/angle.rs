//! Turns and cycles: where the 2π goes, and angles that wrap round.

use super::Quantity;
use crate::dimension::names::{Angle, AngularVelocity, Frequency};
use crate::number::{Float, Number};
use core::f64::consts::{PI, TAU};

impl<V: Number> Quantity<Frequency, V> {
    /// The angular velocity at which each cycle is one turn: ω = 2πf.
    ///
    /// [`with_angle`](Self::with_angle) would take each cycle for one radian instead.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(1 "Hz").to_angular_velocity(), unit!(1 "circ/s"));
    /// ```
    #[inline]
    #[must_use]
    pub fn to_angular_velocity(self) -> Quantity<AngularVelocity, V> {
        Quantity::from_si(self.value * V::from_f64(TAU))
    }
}

impl<V: Number> Quantity<AngularVelocity, V> {
    /// How many turns it makes in each unit of time: f = ω/2π.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(3000 "circ/min").to_frequency(), unit!(50 "Hz"));
    /// ```
    #[inline]
    #[must_use]
    pub fn to_frequency(self) -> Quantity<Frequency, V> {
        Quantity::from_si(self.value / V::from_f64(TAU))
    }
}

impl<V: Float> Quantity<Angle, V> {
    /// The same direction, as an angle from zero up to a full turn, which it never reaches.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(-90 "deg").wrap_positive(), unit!(270 "deg"));
    /// ```
    #[inline]
    #[must_use]
    pub fn wrap_positive(self) -> Self {
        let turn = Self::from_si(V::from_f64(TAU));
        // A tiny negative angle rounds up to the whole turn.
        let wrapped = self.rem_euclid(turn);
        if wrapped == turn { Self::ZERO } else { wrapped.abs() }
    }

    /// The same direction, as an angle above -π and up to π.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(unit!(270 "deg").wrap_signed(), unit!(-90 "deg"));
    /// ```
    #[inline]
    #[must_use]
    pub fn wrap_signed(self) -> Self {
        let (half, turn) = (V::from_f64(PI), V::from_f64(TAU));
        Self::from_si(match self.value % turn {
            angle if angle > half => angle - turn,
            angle if angle <= -half => angle + turn,
            angle => angle,
        })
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
        (other - self).wrap_signed()
    }
}
