//! Where solvers and stored data meet awkward input.

use crate::support::random::Random;
use nalgebra::SMatrix;
use serde::de::value::{Error, MapDeserializer};
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::io;
use ucum_core::linear::{Covariance, Matrix, State, least_squares};
use ucum_core::prelude::*;

type Ratio = Quantity<Dimensionless>;

#[derive(Clone, Copy, Debug, State)]
struct Three {
    a: Ratio,
    b: Ratio,
    c: Ratio,
}

#[derive(Clone, Copy, State)]
struct Reading {
    z: Ratio,
}

#[derive(Clone, Copy, State)]
struct Twelve {
    all: Quantity<Length, nalgebra::SVector<f64, 12>>,
}

#[test]
fn a_fit_is_singular_or_not_in_any_order_of_columns() {
    let fit = |row: &dyn Fn(f64) -> [f64; 3], order: [usize; 3]| {
        least_squares((0..5).map(f64::from).map(|i| {
            let h = Matrix::<Reading, Three>::from_si_fn(|_, column| row(i)[order[column]]);
            (
                h,
                Reading { z: (i * i).into() },
                Covariance::from_deviations(Reading { z: 1.0.into() }),
            )
        }))
    };
    for order in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
        assert!(fit(&|i| [1.0, 2001.0 + i, 1.0 + i], order).is_none(), "{order:?}");
        assert!(
            fit(&|i| [1.0, 2001.0 + i, (2001.0 + i) * (2001.0 + i)], order).is_some(),
            "{order:?}"
        );
    }
}

#[test]
fn a_covariance_of_less_than_full_rank_has_no_factor() {
    let mut random = Random(5);
    for _ in 0..60 {
        let entry = |row: usize, column: usize| match row == column || row == column + 1 {
            true => f64::from(random.between(1, 9)),
            false => 0.0,
        };
        let u = SMatrix::<f64, 12, 11>::from_fn(entry);
        let p = Covariance::<Twelve>::from_si(u * u.transpose());
        assert!(p.try_inverse().is_none() && p.cholesky().is_none(), "{u}");
    }
}

#[test]
fn a_power_above_one_is_flat_at_zero() {
    let zero = Quantity::<Length, _>::from_si(num_dual::Dual64::new(0.0, 1.0));
    let power = zero.pow_ratio::<3, 2>().si_value();
    assert_eq!((power.re, power.eps), (0.0, 0.0));
}

#[test]
fn a_map_is_not_flattened_for_having_such_a_name_inside() {
    let entries = [[("value", "5"), ("unit", "m"), ("colour", "red")]];
    let map = MapDeserializer::<_, Error>::new(entries.iter().flat_map(|row| row.iter().copied()));
    assert!(Quantity::<Length>::deserialize(map).unwrap_err().to_string().contains("colour"));
}

#[test]
fn an_error_of_the_output_is_never_rewritten() {
    struct Refusing;
    impl io::Write for Refusing {
        fn write(&mut self, _: &[u8]) -> io::Result<usize> {
            Err(io::ErrorKind::Unsupported.into())
        }
        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let error = serde_json::to_writer(Refusing, &unit!(1 "m")).unwrap_err();
    assert_eq!(error.io_error_kind(), Some(io::ErrorKind::Unsupported));
}

#[test]
fn a_wide_integer_takes_a_decimal_where_the_format_can_offer_either() {
    #[derive(Deserialize)]
    struct Row {
        time: Scaled<scale!("ns"), i128>,
    }
    let rows: [Row; 3] = [
        serde_json::from_value(json!({"time": {"value": 1.5, "unit": "s"}})).unwrap(),
        toml::from_str("time = { value = 1.5, unit = \"s\" }").unwrap(),
        serde_yaml_ng::from_str("time: { value: 1.5, unit: s }").unwrap(),
    ];
    assert_eq!(rows.map(|row| row.time.value()), [1_500_000_000; 3]);
}

#[test]
fn fhir_gets_no_more_than_17_places() {
    ucum_core::serde_unit!(mod millimolar, fhir "mmol/L");
    #[derive(Serialize)]
    struct Result(#[serde(with = "millimolar")] Quantity<SubstanceConcentration>);
    let creatinine = unit!(0.7 "mg/dL") / unit!(113.12 "g/mol");
    let text = serde_json::to_string(&Result(creatinine)).unwrap();
    // 7/113.12 is 0.0618811881188118811…
    assert!(
        text.starts_with("{\"value\":0.0618811881188118") && text.find(',') <= Some(28),
        "{text}"
    );
}
