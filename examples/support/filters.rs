//! A Kalman filter, an extended one and the classical Runge-Kutta method, each written once for any state.
#![allow(dead_code, reason = "each program uses its own part")]

use num_dual::Dual64;
use ucum_core::linear::{Column, Covariance, Differentiable, Matrix, State, jacobian};
use ucum_core::prelude::*;

#[derive(Clone, Copy)]
pub struct Estimate<X: State> {
    pub mean: Column<X>,
    pub covariance: Covariance<X>,
}

impl<X: State> Estimate<X> {
    /// Moves on by one step of the motion `f`, with the process noise `q`.
    pub fn predict(self, f: Matrix<X, X>, q: Covariance<X>) -> Self {
        Self { mean: f * self.mean, covariance: f * self.covariance * f.transpose() + q }
    }

    /// Takes in a measurement `z` of `h * x`, with the noise `r`.
    pub fn update<Z: State>(self, z: Z, h: Matrix<Z, X>, r: Covariance<Z>) -> Option<Self> {
        self.correct(Column::from(z) - h * self.mean, h, r)
    }

    /// Joseph's form keeps the covariance symmetric.
    fn correct<Z: State>(
        self,
        surprise: Column<Z>,
        h: Matrix<Z, X>,
        r: Covariance<Z>,
    ) -> Option<Self> {
        let p = self.covariance;
        let gain = p * h.transpose() * (h * p * h.transpose() + r).try_inverse()?;
        let keep = Matrix::identity() - gain * h;
        let covariance = keep * p * keep.transpose() + gain * r * gain.transpose();
        Some(Self { mean: self.mean + gain * surprise, covariance })
    }
}

impl<X: Differentiable> Estimate<X> {
    /// Takes in a measurement `z` of any function of the state.
    pub fn update_extended<Z: Differentiable>(
        self,
        z: Z,
        observe: impl Fn(X::With<Dual64>) -> Z::With<Dual64>,
        r: Covariance<Z>,
    ) -> Option<Self> {
        let (expected, h) = jacobian(observe, self.mean.state());
        self.correct(Column::from(z) - Column::from(expected), h, r)
    }
}

/// Advances a state by the time `h`.
pub fn rk4<X: State>(rate: impl Fn(X) -> Column<X, Frequency>, x: X, h: Quantity<Time>) -> X {
    let after = |k: Column<X, Frequency>, h: Quantity<Time>| (Column::from(x) + k * h).state();
    let k1 = rate(x);
    let k2 = rate(after(k1, h / 2.0));
    let k3 = rate(after(k2, h / 2.0));
    let k4 = rate(after(k3, h));
    after((k1 + 2.0 * k2 + 2.0 * k3 + k4) / 6.0, h)
}
