//! An adaptive Runge-Kutta integrator and a PID controller, each written once for every dimension and number type.

use ucum_core::{Real, prelude::*};

/// Integrates dy/dx = `slope(x, y)` from `start` to `end`, by the method of Bogacki and Shampine.
///
/// Each step's error stays below `tolerance`. It gives `None` if that takes more than 100,000 tries.
#[generic]
pub fn integrate<X: Dimension, Y: Dimension, V: Real>(
    slope: impl Fn(Quantity<X, V>, Quantity<Y, V>) -> Quantity<Quotient<Y, X>, V>,
    (start, end): (Quantity<X, V>, Quantity<X, V>),
    mut y: Quantity<Y, V>,
    tolerance: Quantity<Y, V>,
) -> Option<Quantity<Y, V>> {
    let (mut x, mut step) = (start, (end - start) / 16.0);
    for _ in 0..100_000 {
        let is_last = step >= end - x;
        let h = step.min(end - x);
        let k1 = slope(x, y);
        let k2 = slope(x + 0.5 * h, y + 0.5 * h * k1);
        let k3 = slope(x + 0.75 * h, y + 0.75 * h * k2);
        let next = y + h * (2.0 * k1 + 3.0 * k2 + 4.0 * k3) / 9.0;
        let k4 = slope(x + h, next);
        let error = (h * (6.0 * k2 + 8.0 * k3 - 5.0 * k1 - 9.0 * k4) / 72.0).abs();
        if error <= tolerance {
            if is_last {
                return Some(next);
            }
            (x, y) = (x + h, next);
        }
        // The error goes as h³. Powers of two keep an uncertain input from making the grid uncertain.
        step = if error > tolerance {
            0.5 * h
        } else if error / tolerance < 0.05 {
            2.0 * h
        } else {
            h
        };
    }
    None
}

/// A controller that reads an error of the dimension `E`, and gives an output of the dimension `U`.
pub struct Pid<E: Dimension, U: Dimension, V = f64> {
    proportional: Quantity<Quotient<U, E>, V>,
    integral: Quantity<Quotient<U, Product<E, Time>>, V>,
    derivative: Quantity<Quotient<Product<U, Time>, E>, V>,
    sum: Quantity<Product<E, Time>, V>,
    last: Option<Quantity<E, V>>,
}

#[generic]
impl<E: Dimension, U: Dimension, V: Real> Pid<E, U, V> {
    /// The controller u = gain × (e + ∫e dt / `reset` + `lead` × de/dt).
    pub fn new(
        gain: Quantity<Quotient<U, E>, V>,
        reset: Quantity<Time, V>,
        lead: Quantity<Time, V>,
    ) -> Self {
        Self {
            proportional: gain,
            integral: gain / reset,
            derivative: gain * lead,
            sum: Quantity::<_, f64>::ZERO.lift(),
            last: None,
        }
    }

    pub fn update(&mut self, error: Quantity<E, V>, dt: Quantity<Time, V>) -> Quantity<U, V> {
        self.sum = self.sum + dt * error;
        let slope = (error - self.last.replace(error).unwrap_or(error)) / dt;
        self.proportional * error + self.integral * self.sum + self.derivative * slope
    }
}
