//! Each format reads back what it writes, in a struct, a flattened struct and each sort of enum.

use crate::format::Format::{self, *};
use nalgebra::{DMatrix, Matrix2, Vector3};
use num_complex::Complex64;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::fmt::Debug;
use ucum_core::prelude::*;
use ucum_core::stored::{fhir, lenient, text};
use ucum_core::{DynDimension, DynQuantity, UcumDimension, Unit, serde_unit};

serde_unit!(mod kilometres, bare "km");
serde_unit!(mod celsius, in "Cel");

const NESTING: [Format; 8] = [Json, Toml, Yaml, Ron, Cbor, MessagePack, NamedMessagePack, Xml];

fn there_and_back<T: Serialize + DeserializeOwned>(
    format: Format,
    value: &T,
) -> Result<T, Box<dyn std::error::Error>> {
    format.read(&format.write(value)?)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Holder<T> {
    field: T,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flattened<T> {
    name: String,
    #[serde(flatten)]
    inner: T,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type")]
enum Internal<T> {
    Only(T),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type", content = "content")]
enum Adjacent<T> {
    Only(T),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Untagged<T> {
    Only(T),
}

fn flattened<T>(inner: T) -> Flattened<T> {
    Flattened { name: "a".into(), inner }
}

/// What went wrong, for each format and each way to hold a struct. A way that the format lacks even
/// for a struct of one string is left out.
fn failures<T: Clone + Debug + PartialEq + Serialize + DeserializeOwned>(
    formats: &[Format],
    value: T,
) -> Vec<(Format, &'static str, String)> {
    let mut found = Vec::new();
    macro_rules! each {
        ($($wrap:expr),*) => {$(
            for &format in formats {
                if there_and_back(format, &$wrap(Holder { field: String::from("text") })).is_ok() {
                    match there_and_back(format, &$wrap(value.clone())) {
                        Ok(read) => assert_eq!(read, $wrap(value.clone()), "{format:?}"),
                        Err(error) => found.push((format, stringify!($wrap), error.to_string())),
                    }
                }
            }
        )*};
    }
    each!(std::convert::identity, flattened, Internal::Only, Adjacent::Only, Untagged::Only);
    found
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Scalars {
    speed: Quantity<Velocity>,
    huge: Quantity<Dimensionless>,
    narrow: Quantity<Length, f32>,
    point: Point<Temperature>,
    level: Level<Pressure>,
    counter: Scaled<scale!("ms"), i64>,
    dynamic: DynQuantity,
    unit: Unit,
    dimension: DynDimension,
    ucum: UcumDimension,
    #[serde(with = "celsius")]
    body: Point<Temperature>,
    #[serde(with = "kilometres")]
    bare: Quantity<Length>,
    #[serde(with = "lenient")]
    typed: Quantity<Length>,
    #[serde(with = "fhir")]
    result: DynQuantity,
}

#[test]
fn scalars_come_back_from_every_format_that_nests() {
    let scalars = Scalars {
        speed: unit!(36 "km/h"),
        huge: unit!(1.2345678901234567e300 "1"),
        narrow: unit!(0.1f32 "m"),
        point: unit!(37 "Cel"),
        level: unit!(94 "dB[SPL]"),
        counter: unit!(9007199254740993i64 "ms"),
        dynamic: "1e-300 10".parse().unwrap(),
        unit: "1".parse().unwrap(),
        dimension: "MT-5/2".parse().unwrap(),
        ucum: UcumDimension::new([1, 1, -2, 0, -1, 0, 0]),
        body: unit!(37.5 "Cel"),
        bare: unit!(2 "km"),
        typed: unit!(1 "[ft_i]"),
        result: "7.4 [pH]".parse().unwrap(),
    };
    assert_eq!(failures(&[&NESTING[..], &[Bincode, Postcard]].concat(), scalars), []);
}

#[test]
fn vectors_and_matrices_come_back_too() {
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    struct Several {
        vector: Quantity<Velocity, Vector3<f64>>,
        complex: Quantity<Impedance, Complex64>,
        fixed: Quantity<Mass, Matrix2<f32>>,
        dynamic: Quantity<Mass, DMatrix<f64>>,
    }
    let several = Several {
        vector: Vector3::new(1.0, 2.0, -3.5) * unit!("m/s"),
        complex: Complex64::new(3.0, -4.0) * unit!("Ohm"),
        fixed: Matrix2::new(1.0, 0.1, 3.0, 4.0) * unit!(1f32 "kg"),
        dynamic: DMatrix::from_fn(2, 3, |r, c| (3 * r + c) as f64) * unit!("kg"),
    };
    // XML runs the rows of a matrix together.
    let failures = failures(&[&NESTING[..], &[Bincode, Postcard]].concat(), several);
    assert!(
        failures.iter().all(|(format, _, error)| *format == Xml && error.contains("stored::text")),
        "{failures:?}"
    );
}

#[test]
fn the_text_adapter_comes_back_from_every_format() {
    #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
    struct Row {
        #[serde(with = "text")]
        ratio: Quantity<Dimensionless>,
        #[serde(with = "text")]
        tiny: Quantity<Length, f32>,
        #[serde(with = "text")]
        vector: Quantity<Velocity, Vector3<f64>>,
        #[serde(with = "text")]
        complex: Quantity<Impedance, Complex64>,
        #[serde(with = "text")]
        wide: Scaled<scale!("nJ"), u128>,
        #[serde(with = "text")]
        gauge: Point<Pressure, f64, ucum_core::origins::Gauge>,
        #[serde(with = "text")]
        dynamic: DynQuantity,
        #[serde(with = "text")]
        dimension: DynDimension,
        #[serde(with = "text")]
        matrix: Quantity<Mass, DMatrix<f32>>,
        #[serde(with = "text")]
        long: Quantity<Dimensionless, nalgebra::SVector<f64, 7>>,
        #[serde(with = "kilometres")]
        bare: Quantity<Length>,
    }
    let row = Row {
        ratio: unit!(50 "%"),
        tiny: unit!(1e-30f32 "m"),
        vector: Vector3::new(1.0, 2e300, -3.5) * unit!("m/s"),
        complex: Complex64::new(3.0, -0.0) * unit!("Ohm"),
        wide: Scaled::MAX,
        gauge: ucum_core::everyday::unit!(2 "barg"),
        dynamic: "5 ft".parse().unwrap(),
        dimension: r#"MT-5/2[IU]"USD""#.parse().unwrap(),
        matrix: DMatrix::from_fn(2, 3, |r, c| (3 * r + c) as f32 / 7.0) * unit!(1f32 "kg"),
        long: nalgebra::SVector::repeat(-1e-200) * unit!("1"),
        bare: unit!(2.5 "km"),
    };
    assert_eq!(failures(&[&NESTING[..], &[Bincode, Postcard, Csv, Query]].concat(), row), []);
}

#[test]
fn where_a_format_cannot_hold_a_value_the_error_names_the_adapter() {
    let errors = [
        there_and_back(Csv, &Holder { field: unit!(1 "m") }).unwrap_err(),
        there_and_back(Query, &Holder { field: unit!(1 "m") }).unwrap_err(),
        there_and_back(Csv, &Holder { field: DynDimension::of::<Force>() }).unwrap_err(),
        there_and_back(Xml, &Holder { field: DynDimension::of::<dim!("[IU]")>() }).unwrap_err(),
        there_and_back(Json, &flattened(Holder { field: Scaled::<scale!("nJ"), u128>::MAX }))
            .unwrap_err(),
        csv::ReaderBuilder::new()
            .has_headers(false)
            .from_reader(&b"1.0,m"[..])
            .deserialize::<(Quantity<Length>,)>()
            .next()
            .unwrap()
            .unwrap_err()
            .into(),
    ];
    for error in errors {
        assert!(error.to_string().contains("stored::text"), "{error}");
    }
}

#[test]
fn an_error_of_the_output_stays_one() {
    assert!(serde_json::to_writer(&mut [0u8; 0][..], &unit!(1 "m")).unwrap_err().is_io());
}

#[test]
fn a_flattened_quantity_reads_its_own_fields() {
    assert_eq!(failures(&[&NESTING[..], &[Query]].concat(), unit!(1.5 "mg")), []);
    let read = |rest: &str| {
        let json = format!(r#"{{"name": "a", "value": 1, {rest}}}"#);
        let optional = serde_json::from_str::<Flattened<Option<DynQuantity>>>(&json).unwrap().inner;
        assert_eq!(
            serde_json::from_str::<Flattened<DynQuantity>>(&json).ok().map(|all| all.inner),
            optional
        );
        optional.map(|quantity| quantity.to_string())
    };
    for other in [
        r#""code": "A""#,
        r#""code": 404"#,
        r#""code": [true]"#,
        r#""system": "linux""#,
        r#""note": {"a": 1}"#,
    ] {
        assert_eq!(read(&format!(r#""unit": "mg", {other}"#)).as_deref(), Some("1 mg"), "{other}");
    }
    assert_eq!(
        read(r#""unit": "pH", "code": "[pH]", "system": "http://unitsofmeasure.org""#).as_deref(),
        Some("1 [pH]")
    );
    assert_eq!(
        [read(r#""unit": "mg", "comparator": "<""#), read(r#""unit": "mcg", "code": "A""#)],
        [None, None]
    );
}

#[test]
fn a_number_or_a_unit_may_come_as_another_type() {
    let mut cbor = Vec::new();
    ciborium::into_writer(&serde_json::json!({"value": 5, "unit": "km", "code": null}), &mut cbor)
        .unwrap();
    assert_eq!(ciborium::from_reader::<Quantity<Length>, _>(&cbor[..]).unwrap(), unit!(5 "km"));
    assert_eq!(
        serde_yaml_ng::from_str::<Quantity<Dimensionless>>("value: 0.5\nunit: 1").unwrap(),
        unit!(50 "%")
    );

    #[derive(Deserialize)]
    struct Search {
        #[serde(with = "kilometres")]
        a: Quantity<Length>,
    }
    let read = |query| serde_urlencoded::from_str::<Search>(query).map(|search| search.a).ok();
    assert_eq!(
        [read("a=2.5"), read("a=2500+m"), read("a=2,5"), read("a=nan")],
        [Some(unit!(2.5 "km")), Some(unit!(2.5 "km")), None, None]
    );
}

/// The macro's module compiles whatever its surroundings forbid.
#[forbid(missing_docs, dead_code, unreachable_pub, unused_qualifications)]
#[no_implicit_prelude]
mod strict {
    ::ucum_core::serde_unit!(pub(crate) mod grams, in "g");
}

#[test]
fn an_adapter_works_without_the_prelude() {
    assert_eq!(
        strict::grams::serialize(&unit!(1 "kg"), serde_json::value::Serializer).unwrap()["value"],
        1000.0
    );
}
