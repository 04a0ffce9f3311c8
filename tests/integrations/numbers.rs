//! Other crates' numbers in quantities, and generic code over them.

use nalgebra::Vector3;
use num_bigint::BigInt;
use num_rational::{BigRational, Rational32, Rational64};
use ordered_float::{NotNan, OrderedFloat};
use std::collections::HashSet;
use ucum_core::{Number, Vector, prelude::*};

#[generic]
fn mean<D: Dimension, V: Number>(a: Quantity<D, V>, b: Quantity<D, V>) -> Quantity<D, V> {
    (0.5 * a * a - b * b / 2.0) / (a - b)
}

#[test]
fn ordered_floats_sort_hash_and_compute() {
    let mut lengths = [3.0, f64::NAN, 1.0].map(|x| unit!((OrderedFloat(x)) "[ft_i]"));
    lengths.sort();
    assert_eq!(lengths[..2], [unit!(1 "[ft_i]").into(), unit!(3 "[ft_i]").into()]);
    assert_eq!(HashSet::from([lengths[0], lengths[2], lengths[2]]).len(), 2);
    let sides =
        unit!([3f32, 4] "m").map(|side| Quantity::<Length, NotNan<f32>>::try_from(side).unwrap());
    assert_eq!(Quantity::<Length, f32>::from(sides[0].hypot(sides[1])), unit!(5f32 "m"));
    assert_eq!(mean(sides[0], sides[1]).to_string(), "3.5 m");
    assert!(Quantity::<Length, NotNan<f64>>::try_from(Quantity::<Length>::NAN).is_err());
}

#[test]
fn fractions_stay_exact() {
    let third = Quantity::from_fraction::<scale!("[ft_i]")>(Rational64::new(1, 3)).unwrap();
    assert_eq!(third.fraction_in::<scale!("[in_i]")>(), Some(4.into()));
    assert_eq!((third * Rational64::from(3)).powi::<2>(), unit!(1 "[ft_i]").lift().powi::<2>());
    assert_eq!(mean(third, unit!(0.1 "m").lift()).to_string(), "63/625 m");

    let atom = Quantity::from_fraction::<scale!("yg")>(BigRational::from(BigInt::from(3))).unwrap();
    assert_eq!((&atom * &atom).as_si(), &BigRational::new(9.into(), BigInt::from(10).pow(54)));
    assert_eq!(Quantity::from_fraction::<scale!("yg")>(Rational32::from(3)), None);
    assert_eq!(Quantity::from_fraction::<scale!("deg")>(Rational64::from(3)), None);
}

#[test]
fn generic_code_takes_vectors() {
    #[generic]
    fn along<A: Dimension, B: Dimension, V: Vector>(
        a: Quantity<A, V>,
        b: Quantity<B, V>,
    ) -> Quantity<A, V> {
        0.5 * b * (a.dot(b) / b.norm_squared()) * 2.0
    }
    #[generic]
    fn turned<D: Dimension>(
        a: Quantity<D, Vector3<f32>>,
        axis: Vector3<f32>,
    ) -> Quantity<D, Vector3<f32>> {
        let other = Quantity::<D, _>::from_si(2.0 * axis);
        a - a.cross(other) / other.norm()
    }
    let force = unit!((Vector3::new(3f32, 4.0, 0.0)) "N");
    assert_eq!(
        along(force, unit!((Vector3::new(2f32, 0.0, 0.0)) "m")),
        unit!((Vector3::new(3f32, 0.0, 0.0)) "N")
    );
    assert_eq!(
        along(unit!((glam::DVec2::new(3.0, 4.0)) "N"), unit!((glam::DVec2::Y) "s")).y(),
        unit!(4 "N")
    );
    assert_eq!(turned(force, Vector3::z()), unit!((Vector3::new(-1f32, 7.0, 0.0)) "N"));
}
