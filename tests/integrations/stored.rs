//! The stored forms: the released fixtures, round trips and the adapters.

use crate::support::random::Random;
use nalgebra::Vector3;
use num_complex::Complex64;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{from_str, json, to_value};
use std::fmt::Debug;
use ucum_core::prelude::*;
use ucum_core::{Base, DynDimension, DynQuantity, UcumDimension, Unit, serde_unit};

base_dimension!(Euro, "EUR");
serde_unit!(mod millimolar, in "mmol/L");
serde_unit!(mod metres, in "m");
serde_unit!(mod celsius, in "Cel");
serde_unit!(mod kilometres, bare "km");

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Record {
    acceleration: Quantity<Acceleration>,
    narrow: Quantity<Force, f32>,
    ratio: Quantity<Dimensionless>,
    titre: Quantity<dim!("[IU]/m3")>,
    root: Quantity<Sqrt<Frequency>>,
    price: Quantity<Quotient<Euro, Mass>>,
    point: Point<Temperature>,
    level: Level<Pressure>,
    vector: Quantity<Velocity, Vector3<f64>>,
    complex: Quantity<Impedance, Complex64>,
    counter: Scaled<scale!("ms"), i64>,
    reading: Scaled<scale!("cCel"), i16>,
    unit: Unit,
    dynamic: DynQuantity,
    money: DynQuantity,
    dimension: DynDimension,
    ucum: UcumDimension,
    #[serde(with = "millimolar")]
    glucose: Quantity<SubstanceConcentration>,
    #[serde(with = "kilometres")]
    distance: Option<Quantity<Length>>,
}

fn record() -> Record {
    Record {
        acceleration: unit!(9.81 "m/s2"),
        narrow: unit!(0.5f32 "N"),
        ratio: unit!(5 "%"),
        titre: unit!(2 "[IU]/L"),
        root: unit!(4 "Hz").sqrt(),
        price: 3.0 * Euro::UNIT / unit!("kg"),
        point: unit!(37 "Cel"),
        level: unit!(94 "dB[SPL]"),
        vector: Vector3::new(1.0, 2.0, -3.5) * unit!("m/s"),
        complex: Complex64::new(3.0, -4.0) * unit!("Ohm"),
        counter: unit!(9007199254740993i64 "ms"),
        reading: unit!(-1050i16 "cCel"),
        unit: "mg{creat}/dL".parse().unwrap(),
        dynamic: "36 km/h".parse().unwrap(),
        money: (2.0 * Euro::UNIT).into(),
        dimension: (r#"MT-5/2[IU]"USD""#.parse::<DynDimension>().unwrap()
            / DynDimension::from(Base::of::<Euro>()))
        .unwrap(),
        ucum: UcumDimension::new([1, 1, -2, 0, -1, 0, 0]),
        glucose: unit!(5.5 "mmol/L"),
        distance: Some(unit!(42.195 "km")),
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Table<T> {
    field: T,
}

#[track_caller]
fn round_trips<T: Serialize + DeserializeOwned + PartialEq + Debug>(field: T) {
    let table = Table { field };
    assert_eq!(from_str::<Table<T>>(&serde_json::to_string(&table).unwrap()).unwrap(), table);
    assert_eq!(toml::from_str::<Table<T>>(&toml::to_string(&table).unwrap()).unwrap(), table);
    assert_eq!(
        postcard::from_bytes::<Table<T>>(&postcard::to_allocvec(&table).unwrap()).unwrap(),
        table
    );
}

#[track_caller]
fn refused<T: DeserializeOwned + Debug>(json: &str, words: &[&str]) {
    let error = from_str::<T>(json).unwrap_err().to_string();
    assert!(words.iter().all(|word| error.contains(word)), "{error}");
}

/// These files are format version 1. They are never rewritten: a new version adds new ones.
#[test]
fn version_1_files_open() {
    assert_eq!(from_str::<Record>(include_str!("fixtures/v1.json")).unwrap(), record());
    assert_eq!(toml::from_str::<Record>(include_str!("fixtures/v1.toml")).unwrap(), record());
    assert_eq!(
        postcard::from_bytes::<Record>(include_bytes!("fixtures/v1.postcard")).unwrap(),
        record()
    );
}

#[test]
fn version_1_is_what_is_written() {
    assert_eq!(
        to_value(record()).unwrap(),
        from_str::<serde_json::Value>(include_str!("fixtures/v1.json")).unwrap()
    );
    assert_eq!(postcard::to_allocvec(&record()).unwrap(), include_bytes!("fixtures/v1.postcard"));
}

#[test]
fn every_value_round_trips_exactly() {
    round_trips(record());
    let mut random = Random(14);
    for _ in 0..300 {
        let (x, narrow) = (random.float(), f32::from_bits(random.next() as u32 >> 2));
        round_trips((
            Quantity::<Torque>::from_si(x),
            Quantity::<Length, f32>::from_si(narrow),
            Level::<Power>::new(x),
        ));
        round_trips((
            x * random.unit().parse::<Unit>().unwrap(),
            glam::DVec2::new(x, -x) * unit!("m"),
        ));
    }
    for most in [
        serde_json::to_string(&Scaled::<scale!("nJ"), u128>::MAX).unwrap(),
        json!(format!("{} nJ", u128::MAX)).to_string(),
    ] {
        assert_eq!(from_str::<Scaled<scale!("nJ"), u128>>(&most).unwrap().value(), u128::MAX);
    }
    assert_eq!(
        from_str::<Scaled<scale!("nJ"), u64>>(r#"{"value": 18446744073709551615, "unit": "nJ"}"#)
            .unwrap()
            .value(),
        u64::MAX
    );
}

#[test]
fn reading_converts_and_checks() {
    type Speed = Quantity<Velocity>;
    for json in
        [r#"{"value": 36, "unit": "km/h"}"#, r#"{"unit": "km/h", "value": 36.0}"#, r#""36 km/h""#]
    {
        assert_eq!(from_str::<Speed>(json).unwrap(), unit!(10 "m/s"));
    }
    refused::<Speed>(r#""36 kg""#, &["Mass", "Velocity"]);
    refused::<Speed>("36", &["bare number"]);
    refused::<Quantity<Dimensionless>>("0.5", &["bare number"]);
    refused::<Speed>(r#"{"value": 36}"#, &["unit"]);
    refused::<Speed>(r#"{"value": 36, "unit": "kmh"}"#, &["km/h"]);
    refused::<Speed>(r#"{"value": 36, "unit": "m/s", "unit": "km/h"}"#, &["twice"]);
    refused::<Speed>(r#"{"value": 36, "unit": "m/s", "scale": 1000}"#, &["`scale`"]);
    refused::<Quantity<Temperature>>(r#""5 Cel""#, &["Point"]);
    refused::<Quantity<Length, Vector3<f64>>>(
        r#"{"value": [1, 2, 3, 4], "unit": "m"}"#,
        &["more than 3"],
    );
    refused::<Scaled<scale!("m"), u64>>(
        r#"{"value": 9007199254740993.0, "unit": "m"}"#,
        &["lost digits"],
    );
    refused::<Scaled<scale!("ns"), u64>>(
        r#"{"value": 1700000000.123456789, "unit": "s"}"#,
        &["lost digits"],
    );
    refused::<DynDimension>(r#"{"X": 1}"#, &["`X`"]);
    refused::<DynDimension>(r#"{"H": 1, "Θ": 1}"#, &["twice"]);
    assert!(toml::from_str::<Table<Speed>>(r#"field = { value = nan, unit = "m/s" }"#).is_err());
    assert!(to_value(Speed::from_si(f64::INFINITY)).is_err());
}

#[test]
fn a_fhir_quantity_reads_by_its_code() {
    type Pressure = Quantity<ucum_core::Pressure>;
    let fhir = r#"{"id": "a", "value": 120, "unit": "mmHg", "system": "http://unitsofmeasure.org", "code": "mm[Hg]"}"#;
    assert_eq!(from_str::<Pressure>(fhir).unwrap(), unit!(120 "mm[Hg]"));
    assert_eq!(from_str::<Pressure>(&fhir.replace("mmHg", "kPa")).unwrap(), unit!(120 "mm[Hg]"));
    assert_eq!(from_str::<DynQuantity>(fhir).unwrap().to_string(), "120 mm[Hg]");
    refused::<Pressure>(&fhir.replace(r#""id": "a""#, r#""comparator": "<""#), &["comparator"]);
    let nulls = r#"{"value": 1, "unit": "kPa", "code": null, "system": null, "comparator": null}"#;
    assert_eq!(from_str::<Pressure>(nulls).unwrap(), unit!(1 "kPa"));
    refused::<DynQuantity>(r#"{"value": 2, "unit": "tablet", "code": "428673006"}"#, &["`system`"]);
    refused::<Pressure>(&fhir.replace("unitsofmeasure.org", "snomed.info/sct"), &["snomed"]);
}

#[test]
fn adapters_choose_how_a_field_is_written_and_read() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Fields {
        #[serde(with = "metres")]
        length: Quantity<Length>,
        #[serde(with = "kilometres")]
        bare: Quantity<Length, f32>,
        #[serde(with = "celsius")]
        body: Point<Temperature>,
        #[serde(with = "ucum_core::stored::lenient", default)]
        typed: Option<Quantity<Velocity>>,
    }
    let text = json!({"length": to_value(unit!(5 "km")).unwrap(), "bare": 2, "body": "98.6 [degF]", "typed": {"value": 36, "unit": "kph"}});
    let fields: Fields = serde_json::from_value(text).unwrap();
    let written = json!({
        "length": {"value": 5000.0, "unit": "m"}, "bare": 2.0, "body": {"value": 37.0, "unit": "Cel"}, "typed": {"value": 10.0, "unit": "m/s"},
    });
    assert_eq!(to_value(&fields).unwrap(), written);
    round_trips(Fields { typed: None, ..fields });
    assert!(celsius::serialize(&unit!(5 "K"), serde_json::value::Serializer).is_err());
}

#[test]
fn an_adapter_takes_a_list() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Route {
        #[serde(with = "kilometres")]
        legs: Vec<Quantity<Length>>,
    }
    let route: Route = from_str(r#"{"legs": [1.5, "200 m"]}"#).unwrap();
    assert_eq!(to_value(&route).unwrap(), json!({"legs": [1.5, 0.2]}));
    round_trips(route);
}

/// This is how `serde_json` presents a number when any crate turns on its `arbitrary_precision`.
#[test]
fn a_number_of_arbitrary_precision_is_read_in_full() {
    let number = r#"{"$serde_json::private::Number": "1700000000.123456789"}"#;
    let time: Scaled<scale!("ns"), u64> =
        from_str(&format!(r#"{{"value": {number}, "unit": "s"}}"#)).unwrap();
    assert_eq!(time.value(), 1_700_000_000_123_456_789);
    refused::<Quantity<Time>>(number, &["bare number"]);
}

#[test]
fn what_a_lenient_field_writes_comes_back_as_written() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Typed<T>(#[serde(with = "ucum_core::stored::lenient")] T)
    where
        T: ucum_core::__private::Field + Serialize;

    for code in
        ["ft", "mph", "pH", "ng/ML", "K/uL", "Grad", "N/A", "J/kg.K", "{rev}/min", "ft^(1/2)"]
    {
        let written = Typed(format!("5 {code}").parse::<DynQuantity>().unwrap());
        let read: Typed<DynQuantity> =
            serde_json::from_str(&serde_json::to_string(&written).unwrap()).unwrap();
        assert_eq!((read.0.to_string(), read), (written.0.to_string(), written));
    }
    let foot = Typed(DynQuantity::from(unit!(5 "[ft_i]")));
    for json in [r#""5 ft""#, r#"{"value": 5, "unit": "ft"}"#] {
        assert_eq!(serde_json::from_str::<Typed<DynQuantity>>(json).unwrap(), foot);
    }
    assert!(serde_json::from_str::<Typed<DynQuantity>>(r#""5 K/uL""#).is_err());
    let speed = serde_json::from_str::<Typed<Quantity<Velocity>>>;
    assert_eq!(
        [r#""10 kt""#, r#"{"value": 10, "unit": "kt"}"#].map(|json| speed(json).unwrap().0),
        [unit!(10 "[kn_i]"); 2]
    );
    // A mass is written in `kg`, so this is a foot in the wrong field, and no femtotonne.
    assert!(
        serde_json::from_str::<Typed<Quantity<Mass>>>(r#"{"value": 5.0, "unit": "ft"}"#).is_err()
    );
}
