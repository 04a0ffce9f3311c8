//! Stored data is judged as any text is, and what is written reads back.

use crate::format::Format::Csv;
use serde::de::value::{Error, MapDeserializer};
use serde::{Deserialize, Serialize};
use serde_json::value::Serializer;
use serde_json::{Value, from_value, json, to_value};
use ucum_core::decibels::{AmplitudeLevel, Gain};
use ucum_core::interval::Interval;
use ucum_core::prelude::*;
use ucum_core::stored::{fhir, fhir_range, lenient, si};
use ucum_core::{DynQuantity, serde_unit};

#[test]
fn a_suspect_code_or_a_mark_does_not_open_in_a_type_that_did_not_write_it() {
    serde_unit!(mod kilopascals, in "kPa");
    serde_unit!(mod milliequivalents, in "meq/L");
    type Concentration = Quantity<MassConcentration>;
    for stored in [
        json!({"value": 25, "unit": "ng/ML"}),
        json!("25 ng/ML"),
        json!({"value": 25, "unit": "mg/L{as_N}"}),
    ] {
        assert!(from_value::<Concentration>(stored.clone()).is_err());
        assert!(lenient::deserialize::<Concentration, _>(stored).is_err());
    }
    assert!(
        lenient::deserialize::<Quantity<Volume>, _>(json!({"value": 250, "unit": "ML"})).is_err()
    );
    assert!(kilopascals::deserialize::<Quantity<Pressure>, _>(json!("2 bar{gauge}")).is_err());

    let plain = milliequivalents::deserialize::<Quantity<SubstanceConcentration>, Value>;
    assert!(plain(json!("0.1 eq/L")).is_ok() && plain(json!("5 mmol/L")).is_err());
    assert!(
        from_value::<Quantity<dim!("meq/L")>>(json!({"value": 2.5, "unit": "mmol/L"})).is_err()
    );
}

#[test]
fn equivalents_open_from_the_plain_units_of_format_1() {
    serde_unit!(mod millimolar, in "mmol/L");
    let stored = json!({"value": 5, "unit": "mmol/L"});
    assert_eq!(from_value(stored.clone()).ok(), Some(unit!(5u16 "meq/L")));
    assert_eq!(millimolar::deserialize(stored).ok(), Some(unit!(5 "meq/L")));
    let range = Interval::new(unit!(1 "meq/L")..=unit!(2 "meq/L")).ok();
    assert_eq!(from_value(json!("1.0 mol/m3 to 2.0 mol/m3")).ok(), range);
    assert!(from_value::<Interval<DynQuantity>>(json!("1.0 meq/L to 2.0 mmol/L")).is_ok());
}

#[test]
fn a_fhir_range_has_one_unit_and_can_be_a_range_always() {
    let read = |text: &str| text.parse::<Interval<DynQuantity>>().unwrap();
    let end = |value: f64| json!({"value": value, "unit": "mg", "system": "http://unitsofmeasure.org", "code": "mg"});
    assert_eq!(
        fhir::serialize(&read("500 mg to 1 g"), Serializer).unwrap(),
        json!({"low": end(500.0), "high": end(1000.0)})
    );
    for (text, stored) in [
        (">= 5 mg", json!({"low": end(5.0)})),
        ("<= 5 mg", json!({"high": end(5.0)})),
        ("5 mg", json!({"low": end(5.0), "high": end(5.0)})),
    ] {
        assert_eq!(fhir_range::serialize(&read(text), Serializer).unwrap(), stored);
        assert_eq!(fhir_range::deserialize(stored).ok(), Some(read(text)));
    }
    assert!(
        ["< 5 mg", ".."].iter().all(|text| fhir_range::serialize(&read(text), Serializer).is_err())
    );

    serde_unit!(mod milligrams, fhir_range "mg");
    let typed = Interval::new(unit!(5 "mg")..).unwrap();
    assert_eq!(milligrams::serialize(&typed, Serializer).unwrap(), json!({"low": end(5.0)}));
}

#[test]
fn whatever_is_flattened_reads_back() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Reference {
        r#type: String,
        #[serde(flatten, with = "fhir")]
        range: Interval<Quantity<Mass>>,
    }
    for text in ["1 kg to 2 kg", "< 2 kg", "2 kg"] {
        let reference = Reference { r#type: "normal".into(), range: text.parse().unwrap() };
        assert_eq!(from_value(to_value(&reference).unwrap()).ok(), Some(reference));
    }

    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "sort")]
    enum Amount {
        Mass(Quantity<Mass>),
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Origin {
        site: String,
        code: String,
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Sample {
        #[serde(flatten)]
        amount: Amount,
        #[serde(flatten)]
        origin: Origin,
    }
    let sample = Sample {
        amount: Amount::Mass(unit!(2 "kg")),
        origin: Origin { site: "well".into(), code: "g".into() },
    };
    assert_eq!(from_value(to_value(&sample).unwrap()).ok(), Some(sample));
}

#[test]
fn formats_that_guess_at_types_get_advice_or_are_read() {
    #[derive(Debug, Deserialize)]
    struct Row {
        #[serde(flatten)]
        _depth: Quantity<Length>,
    }
    assert!(Csv.read::<Row>(b"value,unit\n2,m").unwrap_err().to_string().contains("stored::text"));
    let signed = MapDeserializer::<_, Error>::new([("value", 2i64), ("unit", 1)].into_iter());
    assert_eq!(Quantity::deserialize(signed), Ok(unit!(2 "1")));
}

#[test]
fn a_bare_number_must_fit_its_width() {
    let read = si::deserialize::<Quantity<Length, f32>, Value>;
    assert!(
        [1e39, -1e39, 1e-50]
            .iter()
            .all(|number| read(json!(number)).unwrap_err().to_string().contains("`f32`"))
    );
    assert_eq!(
        [read(json!(0.1)).ok(), read(json!(3)).ok()],
        [Some(unit!(0.1f32 "m")), Some(unit!(3f32 "m"))]
    );
}

/// The changelog's way to open what a8b35f6 wrote for an amplitude ratio of 10.
#[test]
fn an_amplitude_that_was_stored_in_plain_decibels_opens_as_a_gain() {
    serde_unit!(mod decibels, in "dB");
    let stored = json!({"value": 10.0, "unit": "dB"});
    assert!(decibels::deserialize::<AmplitudeLevel<Dimensionless>, _>(stored.clone()).is_err());
    let gain: Gain = decibels::deserialize(stored).unwrap();
    let amplitude: AmplitudeLevel<Dimensionless> = Level::new(2.0 * gain.value());
    assert_eq!(amplitude.linear(), unit!(10 "1"));
}
