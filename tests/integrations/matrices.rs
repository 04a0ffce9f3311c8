//! Matrices of one dimension, and what counts as singular.

use crate::support::{assert_close, random::Random};
use nalgebra::{
    DMatrix, DVector, Dyn, Matrix2, Matrix2x3, Matrix3, Rotation3, SVector, UnitComplex,
    UnitQuaternion, Vector2, Vector3,
};
use std::f64::consts::FRAC_PI_2;
use ucum_core::prelude::*;

#[test]
fn a_matrix_of_any_size_has_its_methods() {
    macro_rules! check {
        ($matrix:expr, $vector:expr) => {
            let (mut k, f) = ($matrix * unit!("N/m"), $vector * unit!("N"));
            assert_eq!((k.trace(), k[(0, 1)], k.get((1, 0)), k.get((2, 0))), (unit!(6 "N/m"), unit!(-4 "N/m"), Some(unit!(1 "N/m")), None));
            assert_eq!((k.transpose()[(1, 0)], k.shape(), k.len()), (unit!(-4 "N/m"), (2, 2), 4));
            assert_eq!((k.as_view().norm_squared(), k.as_view().norm_l1(), k.as_view().norm_max()), (unit!(37 "N2/m2"), unit!(11 "N/m"), unit!(4 "N/m")));
            assert_eq!((f.as_view().norm(), f.as_view().dot(f.as_view())), (unit!(15 "N"), unit!(225 "N2")));
            assert_eq!(k.solve(&f).unwrap().iter().collect::<Vec<_>>(), [unit!(7 "m"), unit!(1.25 "m")]);
            assert_eq!(k.try_inverse().unwrap()[(0, 0)], unit!(4 "m/N") / 12.0);
            k[(1, 0)] = unit!(-2 "N/m");
            k.iter_mut().for_each(|entry| *entry *= 2.0);
            assert_eq!((k.try_inverse(), k.solve(&f), k[0]), (None, None, unit!(4 "N/m")));
        };
    }
    check!(Matrix2::new(2.0, -4.0, 1.0, 4.0), Vector2::new(9.0, 12.0));
    check!(
        DMatrix::from_row_slice(2, 2, &[2.0, -4.0, 1.0, 4.0]),
        DVector::from_row_slice(&[9.0, 12.0])
    );
    assert_eq!(Quantity::<Mass, Matrix3<f32>>::zeros().norm(), Quantity::ZERO);
    assert_eq!((SVector::<f64, 9>::repeat(2.0) * unit!("m")).norm(), unit!(6 "m"));
    assert_eq!(
        in_unit!(Matrix2::identity() * unit!(29 "cm"), "cm").to_string(),
        "[[29, 0], [0, 29]] cm"
    );
}

#[test]
fn a_dynamic_matrix_of_the_wrong_shape_is_refused() {
    let wide = Quantity::<Length, DMatrix<f64>>::zeros_generic(Dyn(2), Dyn(3));
    assert!(
        wide.try_inverse().is_none()
            && wide.determinant().unwrap_err().message().contains("not square")
    );
    let square = DMatrix::<f64>::identity(2, 2) * unit!("m");
    assert_eq!(square.solve(&(DVector::zeros(3) * unit!("m"))), None);
    assert!(
        approx::relative_ne!(wide, wide.transpose())
            && approx::relative_eq!(square, square.transpose())
    );
    assert!(approx::abs_diff_ne!(
        Matrix3::identity() * unit!("m"),
        Matrix3::identity() * unit!(1001 "mm"),
        epsilon = 1e-4
    ));
}

/// Scales each row and column by a power of ten, as a change of units does.
fn rescaled(
    matrix: &DMatrix<f64>,
    random: &mut Random,
    reach: i32,
) -> (DMatrix<f64>, [DVector<f64>; 2]) {
    let [rows, columns] = [(); 2].map(|()| {
        DVector::from_fn(matrix.nrows(), |_, _| 10f64.powi(random.between(-reach, reach)))
    });
    (matrix.map_with_location(|r, c, entry| entry * rows[r] * columns[c]), [rows, columns])
}

fn tenths(random: &mut Random, rows: usize, columns: usize, sparse: bool) -> DMatrix<f64> {
    DMatrix::from_fn(rows, columns, |_, _| {
        if sparse && random.between(0, 1) == 0 {
            0.0
        } else {
            f64::from(random.between(-9, 9)) / 10.0
        }
    })
}

#[test]
fn a_matrix_of_lower_rank_is_singular_in_any_units() {
    let mut random = Random(13);
    for round in 0..1500 {
        let size = random.between(2, 7) as usize;
        let rank = random.between(1, size as i32 - 1) as usize;
        // Whole numbers multiply exactly, so each entry is rounded only by its unit.
        let [left, right] = [(size, rank), (rank, size)]
            .map(|(r, c)| (tenths(&mut random, r, c, round % 3 == 0) * 10.0).map(f64::round));
        let (matrix, _) = rescaled(&(left * right / 10.0), &mut random, [0, 3, 15][round % 5 % 3]);
        assert!(
            (matrix.clone().cast::<f32>() * unit!(1f32 "m")).try_inverse().is_none(),
            "{matrix}"
        );
        assert!((matrix.clone() * unit!("m")).try_inverse().is_none(), "{matrix}");
    }
}

#[test]
fn a_regular_matrix_has_the_same_inverse_in_any_units() {
    let mut random = Random(14);
    for round in 0..600 {
        let size = random.between(1, 7) as usize;
        let mut plain = tenths(&mut random, size, size, round % 2 == 0)
            + DMatrix::identity(size, size) * size as f64;
        plain.swap_rows(0, size / 2);
        let (matrix, [rows, columns]) = rescaled(&plain, &mut random, 40);
        let inverse = (matrix * unit!("m")).try_inverse().unwrap().into_si();
        let undone = inverse.map_with_location(|r, c, entry| entry * columns[r] * rows[c]) * &plain;
        assert!((undone - DMatrix::identity(size, size)).amax() < 1e-10, "{plain}");
    }
}

#[test]
fn an_awkward_matrix_is_inverted_and_a_broken_one_is_not() {
    // The corner of the inverse of Hilbert's matrix of size n is n².
    let hilbert = DMatrix::from_fn(9, 9, |r, c| 1.0 / (r + c + 1) as f64) * unit!("m");
    assert_close(hilbert.try_inverse().unwrap()[(0, 0)].si_value(), 81.0, 1e-4);
    let tiny = Matrix3::<f32>::identity() * unit!(1e-20f32 "F");
    assert_eq!(tiny.try_inverse().unwrap()[(2, 2)], unit!(1e-20f32 "F").recip());
    for broken in [f64::NAN, f64::INFINITY] {
        assert_eq!((Matrix2::new(1.0, 0.0, 0.0, broken) * unit!("m")).try_inverse(), None);
    }
}

#[test]
fn a_rotation_multiplies_a_vector_quantity() {
    let (east, north) = (Vector3::x() * unit!("m"), Vector3::y() * unit!("m"));
    let quarter = Vector3::z() * FRAC_PI_2;
    for turned in [UnitQuaternion::new(quarter) * east, Rotation3::new(quarter) * east] {
        assert!((turned - north).norm() < unit!("nm"));
    }
    assert!(
        ((UnitComplex::new(FRAC_PI_2) * (Vector2::x() * unit!("m"))).y() - unit!("m")).abs()
            < unit!("nm")
    );
    let turned = glam::DQuat::from_rotation_z(FRAC_PI_2) * (glam::DVec3::X * unit!("N"));
    assert!((turned.y() - unit!("N")).abs() < unit!("nN"));
}

#[test]
fn a_signed_angle_is_glams() {
    let (a, b) = (glam::DVec2::new(1.0, 2.0), glam::DVec2::new(3.0, -1.0));
    assert_close((a * unit!("m")).signed_angle_to(b * unit!("N")).si_value(), a.angle_to(b), 1e-14);
    for axis in [glam::DVec3::Z, glam::DVec3::NEG_Z] {
        assert_close(
            (a.extend(1.0) * unit!("m"))
                .signed_angle_about(b.extend(-7.0) * unit!("N"), axis)
                .si_value(),
            a.extend(0.0).angle_to(b.extend(0.0), axis),
            1e-14,
        );
    }
    assert!(
        (a.extend(0.0) * unit!("m"))
            .signed_angle_about(b.extend(0.0) * unit!("N"), glam::DVec3::ZERO)
            .is_nan()
    );
}

#[test]
fn a_matrix_is_stored_by_rows_and_read_from_any_unit() {
    let fixed = Matrix2x3::new(1.0, 2.0, 3.0, 4.0, 5.0, 0.29) * unit!("m");
    let dynamic = DMatrix::from_fn(2, 3, |r, c| fixed[(r, c)].si_value()) * unit!("m");
    let json = r#"{"value":[[1.0,2.0,3.0],[4.0,5.0,0.29]],"unit":"m"}"#;
    assert_eq!(
        [serde_json::to_string(&fixed).unwrap(), serde_json::to_string(&dynamic).unwrap()],
        [json; 2]
    );
    let centimetres = r#"{"unit": "cm", "value": [[100, 200, 300], [400, 500, 29]]}"#;
    assert_eq!(
        (serde_json::from_str(centimetres).ok(), serde_json::from_str(centimetres).ok()),
        (Some(fixed), Some(dynamic.clone()))
    );
    let all = (
        fixed,
        dynamic,
        DVector::from_fn(40, |i, _| i as f64 / 7.0) * unit!("s"),
        SVector::<f32, 7>::repeat(0.1) * unit!(1f32 "A"),
    );
    assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&all).unwrap()), Ok(all.clone()));
    assert_eq!(serde_json::from_str(&serde_json::to_string(&all).unwrap()).ok(), Some(all));

    for (value, unit, cause) in [
        ("[[1, 2], [3]]", "m", "2 numbers"),
        ("[[1], [2, 3]]", "m", "more than 1"),
        ("[[1]]", "s", "dimension"),
        ("[1]", "m", "list"),
    ] {
        let error = serde_json::from_str::<Quantity<Length, DMatrix<f64>>>(&format!(
            r#"{{"value": {value}, "unit": "{unit}"}}"#
        ));
        assert!(error.unwrap_err().to_string().contains(cause), "{value}");
    }
    assert!(serde_json::from_str::<Quantity<Length, Matrix3<f64>>>(json).is_err());
    assert!(serde_json::to_string(&(Matrix2::repeat(f64::NAN) * unit!("m"))).is_err());
}

#[test]
fn a_large_system_is_solved_in_f32_and_its_determinant_is_refused_out_of_range() {
    let chain = DMatrix::from_fn(150, 150, |r, c| match r.abs_diff(c) {
        0 if r < 149 => 2.0,
        0 => 1.0,
        1 => -1.0,
        _ => 0.0f32,
    });
    let pull = DVector::from_fn(150, |row, _| f32::from(row == 149)) * unit!(1f32 "N");
    assert!(
        ((chain * unit!(1f32 "N/m")).solve(&pull).unwrap()[149] - unit!(150f32 "m")).abs()
            < unit!(1f32 "cm")
    );
    for entry in [unit!(1 "nN/m"), unit!(1 "GN/m")] {
        assert_eq!(
            (DMatrix::identity(40, 40) * entry).determinant().unwrap_err().kind(),
            ucum_core::ErrorKind::OutOfRange
        );
    }
    assert_eq!((DMatrix::zeros(2, 2) * unit!("m")).determinant().unwrap().to_string(), "0 m2");
}

#[test]
fn a_cross_matrix_takes_the_cross_product() {
    let (a, b) = (
        (Vector3::new(1.0, 2.0, 3.0) * unit!("m")).lift::<f32>(),
        Vector3::new(4.0, -5.0, 6.0) * unit!(1f32 "N"),
    );
    assert_eq!(a.cross_matrix() * b, Vector3::new(27.0, 6.0, -13.0) * unit!(1f32 "J"));
}

#[test]
fn a_matrix_is_read_from_one_string() {
    let read =
        |text: &str| serde_json::from_value::<Quantity<Length, Matrix2<f64>>>(text.into()).ok();
    assert_eq!(
        read(" [ [1,2] , [3, 29] ] cm"),
        Some(Matrix2::new(0.01, 0.02, 0.03, 0.29) * unit!("m"))
    );
    for text in [
        "",
        "[",
        "[[1, 2]] m",
        "[[1, 2], [3]] m",
        "[[1, 2], [3, 4, 5]] m",
        "[[1, 2], [3, 4], [5, 6]] m",
        "[[1, 2], [3, 4],] m",
        "[[1, 2] [3, 4]] m",
        "[[1, 2], [3, 1e999]] m",
        "[[1, 2], [3, 4]] s",
    ] {
        assert_eq!(read(text), None, "{text}");
    }
}
