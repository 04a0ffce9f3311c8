//! Vectors and complex numbers as the number of a quantity.

use nalgebra::{DVector, Matrix2, UnitQuaternion, Vector2, Vector3};
use num_complex::{Complex32, Complex64};
use ucum_core::ErrorKind;
use ucum_core::prelude::*;

/// The same geometry on each crate's vectors.
macro_rules! geometry {
    ($($name:ident $plane:ty, $space:ty, $float:ty;)*) => {$(
        #[test]
        fn $name() {
            let number = |x: f64| x as $float;
            let (metre, newton, degree) = (unit!("m").cast::<$float>(), unit!("N").cast::<$float>(), unit!("deg").cast::<$float>());
            let r: Quantity<Length, $space> = <$space>::new(2.0, 3.0, 6.0) * metre;
            let f: Quantity<Force, $space> = newton * <$space>::new(0.0, 0.0, -2.0);
            assert_eq!((r.norm(), r.z(), r.component(1), r.component(3)), (7.0 * metre, 6.0 * metre, Some(3.0 * metre), None));
            assert_eq!(r.dot(f), -12.0 * metre * newton);
            assert_eq!(r.cross(f), <$space>::new(-6.0, 4.0, 0.0) * (metre * newton));
            assert_eq!([r + r, number(2.0) * r, r * number(2.0), (r * newton) / (0.5 * newton)], [r - -r; 4]);
            assert_eq!((f.direction(), (r - r).direction()), (Some(<$space>::new(0.0, 0.0, -1.0)), None));
            assert_eq!(r - r, Quantity::ZERO);

            let (radius, polar, azimuth) = r.to_spherical();
            assert!((polar.cos() - 6.0 / 7.0).abs() < 1e-6 && (azimuth.tan() - 1.5).abs() < 1e-6);
            assert!((Quantity::from_spherical(radius, polar, azimuth) - r).norm() < 1e-5 * metre);
            assert!((r.angle_to(f) + polar - 180.0 * degree).abs() < 1e-4 * degree);
            let turned = r.rotate_about(<$space>::new(1.0, 1.0, 1.0), 120.0 * degree);
            assert!((turned - Quantity::from_xyz(r.z(), r.x(), r.y())).norm() < 1e-5 * metre);

            let p = Quantity::<Length, $plane>::from_polar(2.0 * metre, 30.0 * degree);
            assert!((p.y() - metre).abs() < 1e-6 * metre && (p.rotate(60.0 * degree).to_polar().1 - 90.0 * degree).abs() < 1e-4 * degree);
            assert!((p.cross(p.rotate(90.0 * degree)) - 4.0 * metre * metre).abs() < 1e-5 * metre * metre);

            assert_eq!(format!("{r} {:.1}", in_unit!(r, "cm")), "[2, 3, 6] m [200.0, 300.0, 600.0] cm");
            assert_eq!(["[200, 300,600] cm".parse(), Quantity::parse_lenient("( 2, 3, 6 ) metres")], [Ok(r), Ok(r)]);
        }
    )*};
}

geometry! {
    nalgebra_f64_has_the_geometry Vector2<f64>, Vector3<f64>, f64;
    nalgebra_f32_has_the_geometry Vector2<f32>, Vector3<f32>, f32;
    glam_f64_has_the_geometry glam::DVec2, glam::DVec3, f64;
    glam_f32_has_the_geometry glam::Vec2, glam::Vec3, f32;
    glam_033_has_the_geometry glam_033::DVec2, glam_033::DVec3, f64;
    glam_032_has_the_geometry glam_032::Vec2, glam_032::Vec3A, f32;
}

#[test]
fn a_norm_survives_squares_that_leave_the_range() {
    let far = glam::Vec3::new(3.0, 4.0, 0.0) * unit!(1e25f32 "m");
    assert!((far.norm() / unit!(5e25f32 "m") - 1.0).abs() < 1e-6);
    assert_eq!((Vector2::new(0.0, 1e-200) * unit!("m")).direction(), Some(Vector2::y()));
}

#[test]
fn the_crates_own_rotations_and_matrices_apply() {
    let v = Vector3::new(1.0, 0.0, 0.0);
    let quarter = UnitQuaternion::from_axis_angle(&Vector3::z_axis(), std::f64::consts::FRAC_PI_2);
    assert!((unit!(v "km").rotate_by(quarter).y() - unit!("km")).abs() < unit!("nm"));
    let stiffness = Matrix2::new(2.0, 0.0, 1.0, 3.0) * unit!("N/m");
    assert_eq!(
        stiffness * (Vector2::new(1.0, 1.0) * unit!("m")),
        Vector2::new(2.0, 4.0) * unit!("N")
    );
    assert_eq!(stiffness.to_string(), "[[2, 0], [1, 3]] N/m");
    let long = DVector::from_element(7, 1.0) * unit!("m");
    assert_eq!((&long + &long).into_si().sum(), 14.0);
}

#[test]
fn text_with_the_wrong_count_or_dimension_is_refused() {
    let kinds = ["[1, 2] m", "[1, 2, 3, 4] m", "1 m", "[1, 2, 3) m", "[1, 2, 3] s"]
        .map(|text| text.parse::<Quantity<Length, Vector3<f64>>>().unwrap_err().kind());
    assert_eq!(
        kinds,
        [
            ErrorKind::Syntax,
            ErrorKind::Syntax,
            ErrorKind::Syntax,
            ErrorKind::Syntax,
            ErrorKind::Incommensurable
        ]
    );
}

#[test]
fn an_impedance_has_a_magnitude_and_a_phase() {
    let z: Quantity<Impedance, Complex64> = Complex64::new(3.0, -4.0) * unit!("kOhm");
    assert_eq!(
        (z.magnitude(), z.re(), z.conj().im()),
        (unit!(5 "kOhm"), unit!(3 "kOhm"), unit!(4 "kOhm"))
    );
    assert_eq!(z.phase(), unit!(-4 "m").atan2(unit!(3 "m")));
    assert!(
        (Quantity::from_magnitude_phase(z.magnitude(), z.phase()) - z).magnitude() < unit!("nOhm")
    );
    assert_eq!((unit!(25 "kV") / z).im(), unit!(4 "A"));
    assert_eq!(in_unit!(z, "kOhm").to_string(), "(3-4i) kOhm");
    assert_eq!(z.to_string().parse(), Ok(z));
    assert_eq!("(1e3+2i) mV".parse(), Ok(Complex32::new(1.0, 0.002) * unit!(1f32 "V")));
}

#[test]
fn a_vector_along_the_axis_has_no_angle_about_it_and_a_large_one_has_its_component() {
    let axis = nalgebra::Vector3::new(2.0, 3.0, 7.0);
    let other = nalgebra::Vector3::x() * unit!("m");
    for size in [1.0, 0.1, -3.3, 1e20] {
        assert!((axis * size * unit!("m")).signed_angle_about(other, axis).is_nan());
    }
    let far = glam::Vec3::X * 1e20;
    assert_eq!((far * unit!(1f32 "m")).along(far), unit!(1e20f32 "m"));
}
