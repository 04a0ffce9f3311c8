//! Derivatives, arrays as fields, and containers of quantities.

use nalgebra::{DMatrix, Point3, Vector3};
use ndarray::{Array1, Array2, array, s};
use ucum_core::calculus::{derivative, second_derivative};
use ucum_core::{Real, prelude::*};

ucum_core::system! { mod md { bases "nm", "ps", "u"; } }

#[test]
fn a_derivative_has_its_dimension_in_any_width_and_system() {
    #[generic]
    fn cubic<D: Dimension, V: Real>(x: Quantity<D, V>) -> Quantity<Powi<D, 3>, V> {
        2.0 * x * x * x
    }
    assert_eq!(derivative(cubic, unit!(500 "mm")), unit!(1.5 "m2"));
    assert_eq!(second_derivative(cubic, unit!(0.5f32 "s")), unit!(6f32 "s"));
    assert_eq!(derivative(cubic, md::unit!(2f32 "nm")), md::unit!(24f32 "nm2"));
    assert_eq!(derivative(|angle| angle.sin(), unit!(0 "deg")), unit!(1 "/rad"));
    assert_eq!(derivative(|t| t.absolute().powi::<2>(), unit!(26.85 "Cel")), unit!(600 "K"));
    assert_eq!(derivative(|x| second_derivative(cubic, x), unit!(7 "m")), 12.0);
}

#[test]
fn an_inner_derivative_takes_the_outer_variable_for_a_constant() {
    fn sum<V: Real>(x: Quantity<Length, V>, y: Quantity<Length, V>) -> Quantity<Length, V> {
        x + y
    }
    // d/dx [x · d/dy (x + y)] is 1. Confusing the two perturbations would give 2.
    assert_eq!(derivative(|x| x * derivative(|y| sum(x.lift(), y), x), unit!(1f32 "m")), 1.0);
}

#[test]
fn an_array_maps_with_its_types() {
    let (energies, mass) = (unit!((array![4f64, 9.0, 1.0]) "J"), unit!(2 "kg"));
    let speeds: Quantity<Velocity, Array1<f64>> = energies.mapv(|e| (2.0 * e / mass).sqrt());
    assert_eq!(speeds, unit!((array![2.0, 3.0, 1.0]) "m/s"));
    assert_eq!(
        (speeds.min_element(), speeds.max_element()),
        (Some(unit!(1 "m/s")), Some(unit!(3 "m/s")))
    );
    assert_eq!(energies.slice(s![2..]).mapv(|e| (e / unit!(1 "J")).ln()), array![0.0]);
    assert_eq!(energies.mapv(|e| e > unit!(2 "J")), array![true, true, false]);
    assert_eq!(
        energies.zip_mapv(&speeds.view(), |e, v| e / v),
        Ok(unit!((array![2.0, 3.0, 1.0]) "N.s"))
    );
    assert!(energies.zip_mapv(&speeds.slice(s![1..]), |e, v| e / v).is_err());
    assert_eq!(speeds.slice(s![..0]).max_element(), None);
    for numbers in [array![f64::NAN, 1.0], array![1.0, f64::NAN]] {
        let field = unit!(numbers "m");
        assert!(field.min_element().unwrap().is_nan() && field.max_element().unwrap().is_nan());
    }
}

#[test]
fn an_array_iterates_and_shows_in_another_unit() {
    let mut grid: Quantity<Length, Array2<f32>> = unit!((array![[1f32, 2.0], [3.0, 4.0]]) "km");
    grid.iter_mut().for_each(|height| *height += unit!(500f32 "m"));
    assert_eq!(grid.indexed_iter().nth(2), Some(((1, 0), unit!(3.5f32 "km"))));
    let row: Quantity<Length, Array1<f32>> = (&grid).into_iter().take(2).collect();
    assert_eq!(in_unit!(row, "km").to_string(), "[1.5, 2.5] km");
    assert_eq!(in_unit!(grid.slice(s![.., 1]), "km").into_value(), array![2.5, 4.5]);
    assert_eq!(md::in_unit!(md::unit!((array![0.25]) "nm"), "pm").into_value(), array![250.0]);
}

#[test]
fn containers_of_quantities_convert_both_ways() {
    let parts: Vector3<Quantity<Length>> = unit!([3, 4, 12] "m").into();
    let vector: Quantity<Length, Vector3<f64>> = parts.into();
    assert_eq!((vector.norm(), vector.into()), (unit!(13 "m"), parts));
    let position: Point<Length, Vector3<f64>> = Point3::from(parts).into();
    assert_eq!((position.z(), position.into()), (unit!(12 "m"), Point3::from(parts)));
    let table = DMatrix::from_element(2, 7, unit!(1f32 "s"));
    assert_eq!(DMatrix::from(Quantity::<Time, DMatrix<f32>>::from(table.clone())), table);
    let game: Quantity<Length, glam::Vec2> = unit!([3f32, 4] "m").into();
    assert_eq!((game.norm(), game.into()), (unit!(5f32 "m"), unit!([3f32, 4] "m")));
    let line = Array1::from(unit!([1, 2] "V").to_vec());
    assert_eq!(Array1::from(Quantity::<Voltage, Array1<f64>>::from(line.clone())), line);
}

#[test]
fn the_parts_of_vectors_and_complex_numbers_print_with_exponents() {
    let tiny = unit!((Vector3::new(1e-30, 0.5, 2e20)) "m");
    assert_eq!(
        (tiny.to_string().as_str(), "[1e-30, 0.5, 2e20] m".parse()),
        ("[1e-30, 0.5, 2e20] m", Ok(tiny))
    );
    assert_eq!(unit!((glam::Vec2::new(1e-30, 0.0)) "m").to_string(), "[1e-30, 0] m");
    assert_eq!(unit!((num_complex::Complex::new(1e-9, 2e-9)) "F").to_string(), "(1e-9+2e-9i) F");
}

#[test]
fn an_array_prints_its_numbers_as_a_scalar_does() {
    let masses = unit!((ndarray::array![[9.109e-31f64, -0.5], [0.0, 2e30]]) "kg");
    assert_eq!(masses.to_string(), "[[9.109e-31, -0.5],\n [0, 2e30]] kg");
    assert_eq!(unit!((ndarray::array![1e-30f32, 12.5]) "s").to_string(), "[1e-30, 12.5] s");
    assert_eq!(format!("{:.1}", unit!((ndarray::array![1f64, 2.26]) "m")), "[1.0, 2.3] m");
    let depths = unit!((ndarray::array![1500f64, 0.25]) "m");
    assert_eq!(format!("{:.1e}", depths.view()), "[1.5e3, 2.5e-1] m");
    assert_eq!(format!("{:e}", in_unit!(depths, "mm")), "[1.5e6, 2.5e2] mm");
}
