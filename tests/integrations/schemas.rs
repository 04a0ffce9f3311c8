//! A schema accepts what is written and read, and refuses the shapes that are not.

use nalgebra::{DMatrix, Vector3};
use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, schema_for};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use ucum_core::linear::{Column, Covariance, State};
use ucum_core::prelude::*;
use ucum_core::{DynDimension, DynQuantity, Unit};

/// A test of values against a schema, which must be valid in its draft.
fn validator(schema: Value, draft: boon::Draft) -> impl Fn(&Value) -> bool {
    let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
    compiler.set_default_draft(draft);
    compiler.add_resource("urn:schema", schema).unwrap();
    let index = compiler.compile("urn:schema", &mut schemas).unwrap();
    move |value| schemas.validate(value, index).is_ok()
}

/// A schema of OpenAPI 3.0 is one of draft 4, but for `nullable`. Its `type` is one of six names.
fn as_draft_4(schema: &mut Value) {
    if let Some(name) = schema.get("type").cloned() {
        let names = ["object", "array", "string", "number", "integer", "boolean"];
        assert!(names.iter().any(|known| name == *known), "{schema}");
        assert!(name != "array" || schema["items"].is_object(), "{schema}");
        if schema["nullable"] == true {
            schema["type"] = json!([name, "null"]);
        }
    }
    match schema {
        Value::Object(fields) => fields.values_mut().for_each(as_draft_4),
        Value::Array(items) => items.iter_mut().for_each(as_draft_4),
        _ => {}
    }
}

fn in_openapi<T: JsonSchema>() -> Value {
    let settings = SchemaSettings::openapi3().with(|settings| settings.meta_schema = None);
    let mut schema = settings.into_generator().into_root_schema_for::<T>().to_value();
    // This reader drops any keyword that OpenAPI lacks.
    let read: openapiv3::Schema = serde_json::from_value(schema.clone()).unwrap();
    assert_eq!(serde_json::to_value(read).unwrap(), schema);
    as_draft_4(&mut schema);
    schema
}

#[track_caller]
fn check<T: JsonSchema + Serialize + DeserializeOwned>(value: T, others: Value) {
    let draft_7 = SchemaSettings::draft07().into_generator().into_root_schema_for::<T>();
    for (accepts, has_tuples) in [
        (validator(schema_for!(T).to_value(), boon::Draft::V2020_12), true),
        (validator(draft_7.to_value(), boon::Draft::V7), true),
        (validator(in_openapi::<T>(), boon::Draft::V4), false),
    ] {
        assert!(accepts(&serde_json::to_value(&value).unwrap()));
        for json in others.as_array().unwrap() {
            let is_read = T::deserialize(json).is_ok() && (has_tuples || !json.is_array());
            assert_eq!(accepts(json), is_read, "{json}");
        }
    }
}

#[test]
fn a_value_in_quotes_must_be_a_decimal() {
    let texts = [
        "2", "-2.", "+.5", "1E-3", " 2 ", "", ".", "2e", "1,5", "NaN", "inf", "0x10", "٢", "2 m",
        "1_000",
    ];
    check(unit!(1 "m"), texts.iter().map(|text| json!({"value": text, "unit": "m"})).collect());
}

#[test]
fn measurements_have_their_own_forms() {
    let metre = json!({"value": 1, "unit": "m"});
    let forms = json!(["1 m", metre, {"value": 1, "unit": "m", "comparator": "<="}, {"value": 1, "unit": "m", "comparator": "~"}, {"low": metre}, {}, 1]);
    check(ucum_core::interval::Interval::new(unit!(1 "m")..).unwrap(), forms);
    check(unit!(1 +- 0.1 "m"), json!(["2 ± 1 m", metre, 1]));
    check(unit!(3i16 "Cel") - unit!(1i16 "Cel"), json!([1]));
}

#[test]
fn a_schema_and_the_reader_agree_on_each_form() {
    let forms = json!([
        "2 km", [2, "km"], {"value": 2, "unit": "km"}, {"value": "2.0", "code": "km"},
        {"id": "a", "value": 2, "unit": null, "system": "urn:oid:2.16.840.1.113883.6.8", "code": "km", "comparator": null},
        2, null, [2], [2, "km", 3], {"value": 2}, {"unit": "km"}, {"value": 2, "unit": null}, {"value": "two", "unit": "km"},
        {"value": 2, "unit": "km", "scale": 3}, {"value": 2, "unit": "km", "comparator": "<"}, {"value": 2, "code": "km", "system": "other"},
        {"value": [1, 2, 3], "unit": "km"}, {"value": [1, 2], "unit": "km"}, [[1, 2, 3], "km"], {"value": [[1], [2]], "unit": "km"},
    ]);
    let listed = Value::from(&forms.as_array().unwrap()[1..]);
    check(unit!(1 "m"), forms.clone());
    check(unit!(1u32 "m"), forms.clone());
    check(DynQuantity::from(unit!(1 "m")), forms.clone());
    check(Point::from_absolute(unit!(1 "m")), forms.clone());
    check(Vector3::x() * unit!("m"), listed);
    check(
        DMatrix::identity(2, 2) * unit!("m"),
        json!(["[[2]] km", {"value": [[1], [2]], "unit": "km"}, {"value": [1], "unit": "km"}]),
    );
    check(unit!(94 "dB[SPL]"), json!([2]));
    check(ucum_core::everyday::unit!(2 "dB/km"), json!([2]));
    check("mg".parse::<Unit>().unwrap(), json!(["kg", {}]));
    check("MT-1/2".parse::<DynDimension>().unwrap(), json!([{"L": 2}, {"L": true}, "L"]));
}

#[test]
fn a_matrix_has_a_property_for_each_field() {
    #[derive(Clone, Copy, State)]
    struct Track {
        position: Quantity<Length>,
        speed: Quantity<Velocity>,
    }
    check(Covariance::<Track>::zeros(), json!([{}]));
    check(
        Column::<Track>::zeros(),
        json!([{"position": "1 m", "speed": "1 m/s"}, {"position": "1 m"}]),
    );
}
