//! Vectors and matrices as games use them.

use glam::{Affine2, DMat3, DVec2, Mat2, Mat3, Vec2, Vec3};
use nalgebra::{Isometry2, Vector2};
use serde::Deserialize;
use ucum_core::Planar;
use ucum_core::prelude::*;

fn steers<V: Planar<Scalar = f64> + ucum_core::Components + std::fmt::Debug>() {
    let at = |x: f64, y: f64| Quantity::<Length, V>::from_xy(unit!(x "m"), unit!(y "m"));
    let (v, up) = (at(6.0, 8.0), at(0.0, 2.0).direction().unwrap());
    assert_eq!(
        [v.clamp_length_max(unit!(5 "m")), at(0.75, 1.0).clamp_length_min(unit!(5 "m"))],
        [at(3.0, 4.0); 2]
    );
    assert_eq!(
        [v, at(0.0, 0.0)].map(|v| v.clamp_length(unit!(1 "m"), unit!(20 "m"))),
        [v, at(0.0, 0.0)]
    );
    assert_eq!(
        unit!([5, 50] "m").map(|step| at(0.0, 0.0).move_towards(v, step)),
        [at(3.0, 4.0), v]
    );
    assert_eq!(
        (v.project_onto(at(0.0, 2.0)), v.reject_from(at(0.0, 2.0))),
        (at(0.0, 8.0), at(6.0, 0.0))
    );
    assert_eq!(
        (v.reflect(up * 3.0), v.perp(), v.along(up), v.length()),
        (at(6.0, -8.0), at(-8.0, 6.0), unit!(8 "m"), unit!(10 "m"))
    );
    assert_eq!((v.with_y(unit!(1 "m")), v.with_component(2, unit!(1 "m"))), (at(6.0, 1.0), None));
    assert_eq!(
        (v.min_by_component(at(7.0, 7.0)), v.max_by_component(at(7.0, 7.0))),
        (at(6.0, 7.0), at(7.0, 8.0))
    );
    assert_eq!([v.min_element(), v.max_element()], unit!([6, 8] "m"));
    assert!(at(f64::INFINITY, 4.0).clamp_length_max(unit!(2 "m")).is_nan());
    assert_eq!(v.cast::<Vec2>(), Vec2::new(6.0, 8.0) * unit!(1f32 "m"));
}

#[test]
fn both_crates_vectors_have_the_same_methods() {
    steers::<DVec2>();
    steers::<Vector2<f64>>();
}

#[test]
fn a_position_has_components_and_takes_a_transform() {
    let place = Point::from_absolute(Vec2::new(1.0, 2.0) * unit!(1f32 "m"));
    let moved = Affine2::from_translation(Vec2::X) * place.with_y(unit!(5f32 "m"));
    assert_eq!([moved.x(), moved.y()], unit!([2f32, 5] "m"));
    assert_eq!((Isometry2::translation(1.0, 0.0) * place.cast::<Vector2<f64>>()).x(), unit!(2 "m"));
}

#[test]
fn a_matrix_of_glams_holds_a_unit() {
    let inertia = Mat3::IDENTITY * unit!(2f32 "kg.m2/rad2");
    let spin: Quantity<AngularAcceleration, Vec3> =
        inertia.try_inverse().unwrap() * (Vec3::Z * unit!(6f32 "N.m/rad"));
    assert_eq!(spin.z(), unit!(3f32 "rad/s2"));

    let skew = Mat2::from_cols_array(&[1.0, 3.0, 2.0, 4.0]) * unit!(1f32 "kg");
    assert_eq!(skew.transpose().to_string(), "[[1, 3], [2, 4]] kg");
    assert_eq!(skew.try_inverse().unwrap().to_string(), "[[-2, 1], [1.5, -0.5]] /kg");
    let stored = serde_json::to_string(&skew).unwrap();
    assert_eq!(stored, r#"{"value":[[1.0,2.0],[3.0,4.0]],"unit":"kg"}"#);
    assert_eq!(serde_json::from_str(&stored).ok(), Some(skew));
}

#[test]
fn units_and_rounding_do_not_decide_what_is_singular() {
    assert!((Mat3::IDENTITY * unit!(1e-20f32 "kg")).try_inverse().is_some());
    let (a, b) = ([0.1, 0.7, 1.3], [0.3, 1.1, 1.7]);
    for matrix in [
        std::array::from_fn(|i| a[i % 3] * b[i / 3]),
        [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9],
    ] {
        assert_eq!((DMat3::from_cols_array(&matrix) * unit!("kg")).try_inverse(), None);
        assert_eq!(
            (DMat3::from_cols_array(&matrix).as_mat3() * unit!(1f32 "kg")).try_inverse(),
            None
        );
    }
}

#[test]
fn a_ratio_is_read_bare_by_the_adapter_that_the_error_names() {
    #[derive(Deserialize)]
    struct Tuning(#[serde(with = "ucum_core::stored::ratio")] Quantity<Dimensionless, f32>);
    for text in ["0.5", "\"50 %\""] {
        assert_eq!(serde_json::from_str::<Tuning>(text).unwrap().0, 0.5);
    }
    assert!(
        serde_json::from_str::<Quantity<Dimensionless>>("0.5")
            .unwrap_err()
            .to_string()
            .contains("stored::ratio")
    );
}
