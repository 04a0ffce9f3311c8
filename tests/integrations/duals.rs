//! num-dual's numbers in quantities.

use crate::filters::Estimate;
use crate::support::assert_close;
use nalgebra::{Matrix2, SVector, Vector2, Vector3};
use num_dual::{Dual2_64, Dual32, Dual64, DualSVec64};
use ucum_core::Real;
use ucum_core::linear::{Column, Covariance, Scalar, State, jacobian};
use ucum_core::prelude::*;

#[derive(Clone, Copy, State)]
struct Place<V = f64> {
    at: Quantity<Length, Vector2<V>>,
}

#[derive(Clone, Copy, State)]
struct Polar<V: Real = f64> {
    range: Quantity<Length, V>,
    bearing: Quantity<Angle, V>,
}

fn polar<V: Scalar>(place: Place<V>) -> Polar<V> {
    let (range, bearing) = place.at.to_polar();
    Polar { range, bearing }
}

fn by_hand(x: f64, y: f64) -> Matrix2<f64> {
    let range = x.hypot(y);
    Matrix2::new(x / range, y / range, -y / range / range, x / range / range)
}

#[test]
fn a_bearing_has_its_slope_on_every_axis() {
    for (x, y) in [(3.0, 4.0), (0.0, 2.0), (0.0, -2.0), (2.0, 0.0), (-2.0, 0.0), (-5.0, -1.0f64)] {
        let (value, j) = jacobian(polar, Place { at: Vector2::new(x, y) * unit!("m") });
        assert_eq!(value.bearing.si_value(), y.atan2(x));
        assert!((j.si_value() - by_hand(x, y)).norm() < 1e-15, "{j}");
    }
    let (_, j) = jacobian(polar, Place { at: Vector2::new(0.0, 2.0) * unit!(1f32 "m") });
    assert_eq!(j.get(Polar::bearing, Place::at.x()), unit!(-0.5f32 "rad/m"));
}

#[test]
fn the_extended_filter_matches_bare_nalgebra() {
    let (x, p, r) = (
        Vector2::new(3.0, 4.0),
        Matrix2::new(2.0, 0.5, 0.5, 1.0),
        Matrix2::new(0.1, 0.0, 0.0, 0.01),
    );
    let estimate =
        Estimate::<Place> { mean: Column::from_si(x), covariance: Covariance::from_si(p) };
    let ours = estimate.update_extended(
        Polar { range: unit!(5.5 "m"), bearing: unit!(1 "rad") },
        polar,
        Covariance::from_si(r),
    );
    let h = by_hand(3.0, 4.0);
    let gain = p * h.transpose() * (h * p * h.transpose() + r).try_inverse().unwrap();
    assert!(
        (ours.unwrap().mean.si_value() - x - gain * Vector2::new(0.5, 1.0 - 4f64.atan2(3.0)))
            .norm()
            < 1e-14
    );
}

#[test]
fn each_sort_of_dual_number_goes_through_a_formula() {
    let t = Dual2_64::from_re(3.0).derivative() * unit!("s");
    let fallen: Quantity<Length, Dual2_64> = t * t * unit!(5 "m/s2");
    assert_eq!((fallen.si_value().v1, fallen.si_value().v2), (30.0, 10.0));
    let x = Dual32::new(2.0, 1.0);
    assert_eq!(unit!(x "km").si_value().eps, 1000.0);
    let area = |sides: SVector<DualSVec64<3>, 3>| {
        let edge: Quantity<Length, _> = Quantity::from_si(sides);
        edge.cross(Quantity::<Length, _>::from_si(Vector3::z())).norm().si_value()
    };
    assert!(
        (num_dual::gradient(area, &Vector3::new(3.0, 4.0, 9.0)).1 - Vector3::new(0.6, 0.8, 0.0))
            .norm()
            < 1e-15
    );
}

#[test]
fn the_awkward_slopes_are_right() {
    let at = |x: f64| Dual64::new(x, 1.0);
    let parts = |x: Dual64| (x.re, x.eps);
    assert_eq!(
        [Real::powf(at(-2.0), 2.0.into()), Real::powf(at(0.0), 2.5.into()), Real::tanh(at(800.0))]
            .map(parts),
        [(4.0, -4.0), (0.0, 0.0), (1.0, 0.0)]
    );
    assert_close(Real::powf(Dual64::from(3.0), at(0.0)).eps, 3f64.ln(), 1e-15);
    assert_close(Real::asinh(at(-1e200)).eps, 1e-200, 1e-14);
}
