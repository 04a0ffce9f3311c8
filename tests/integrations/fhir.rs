//! The adapter for FHIR's Quantity.

use serde_json::value::Serializer;
use serde_json::{Value, json};
use ucum_core::prelude::*;
use ucum_core::stored::fhir;
use ucum_core::{DynQuantity, serde_unit};

serde_unit!(mod millimolar, fhir "mmol/L");

fn read(json: Value) -> Result<String, String> {
    fhir::deserialize::<DynQuantity, _>(json)
        .map(|quantity| quantity.to_string())
        .map_err(|error| error.to_string())
}

#[test]
fn it_writes_four_fields_in_ucum_or_nothing() {
    let written = json!({"value": 5.5, "unit": "mmol/L", "system": "http://unitsofmeasure.org", "code": "mmol/L"});
    assert_eq!(millimolar::serialize(&unit!(5500 "umol/L"), Serializer).unwrap(), written);
    assert_eq!(millimolar::deserialize::<Quantity<_>, _>(written).unwrap(), unit!(5.5 "mmol/L"));
    assert_eq!(fhir::serialize(&unit!(2 "km"), Serializer).unwrap()["code"], "m");
    assert!(
        fhir::serialize(&Money::UNIT, Serializer).is_err()
            && fhir::serialize(&unit!(4 "s").sqrt(), Serializer).is_err()
    );
    assert!(fhir::serialize(&(glam::DVec2::ONE * unit!("m")), Serializer).is_err());
}

#[test]
fn a_lone_display_unit_is_read_as_clinicians_mean_it() {
    for (display, meant) in [
        ("pH", "[pH]"),
        ("K/ul", "10*3/uL"),
        ("ft", "[ft_i]"),
        ("MMHG", "mm[Hg]"),
        ("mg/dL", "mg/dL"),
    ] {
        let found: DynQuantity = fhir::deserialize(json!({"value": 7, "unit": display})).unwrap();
        assert_eq!((found.value(), found.unit()), (7.0, &meant.parse().unwrap()), "{display}");
    }
    assert_eq!(
        fhir::deserialize::<Point<Temperature>, _>(json!({"value": 37, "unit": "C"})).unwrap(),
        unit!(37 "Cel")
    );
    assert!(
        read(json!({"value": 2, "unit": "gal"})).unwrap_err().contains("more than one meaning")
    );
}

#[test]
fn a_code_is_strict_and_its_system_is_ucum_by_any_name() {
    for system in [
        "http://unitsofmeasure.org",
        "http://unitsofmeasure.org/",
        "urn:oid:2.16.840.1.113883.6.8",
        "2.16.840.1.113883.6.8",
    ] {
        let json = json!({"value": 5, "unit": "feet", "system": system, "code": "ft", "_comparator": {"id": "a"}});
        assert_eq!(read(json.clone()).as_deref(), Ok("5 ft"));
        assert!(
            serde_json::from_value::<Quantity<Mass>>(json)
                .unwrap_err()
                .to_string()
                .contains("femtotonne")
        );
    }
    assert!(read(json!({"value": 5, "unit": "mg", "code": "mcg"})).unwrap_err().contains("`mcg`"));
    assert!(
        read(json!({"value": 5, "unit": "mg", "comparator": "<"})).unwrap_err().contains("bound")
    );
    assert!(read(json!({"value": 5, "unit": "mg", "system": "urn:oid:2.16.840.1.113883.6.96", "code": "258684004"})).unwrap_err().contains("not from UCUM"));
}

#[test]
fn a_string_is_clinical_too() {
    for (text, meant) in
        [("5 K/uL", "5 10*3/uL"), ("5 MG", "5 mg"), ("37 C", "37 Cel"), ("7.4 pH", "7.4 [pH]")]
    {
        assert_eq!(read(json!(text)).as_deref(), Ok(meant));
    }
}

#[test]
fn a_code_wins_when_flattened_too() {
    #[derive(serde::Deserialize)]
    struct Flat {
        #[serde(flatten, with = "fhir")]
        mass: Quantity<Mass>,
    }
    let flat: Flat =
        serde_json::from_value(json!({"value": 5, "unit": "kg", "code": "g"})).unwrap();
    assert_eq!(flat.mass, unit!(5 "g"));
    assert!(read(json!({"value": 5, "code": ""})).unwrap_err().contains("`code` is empty"));
}
