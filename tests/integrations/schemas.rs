//! A schema accepts what is written and read, and refuses the shapes that are not.

use nalgebra::{DMatrix, Vector3};
use schemars::{JsonSchema, schema_for};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use ucum_core::linear::{Column, Covariance, State};
use ucum_core::prelude::*;
use ucum_core::{DynDimension, DynQuantity, Unit};

/// The keywords of JSON Schema that the schemas use. Any other fails the test.
fn accepts(schema: &Value, value: &Value) -> bool {
    let Some(keywords) = schema.as_object() else { return schema == true };
    let list = |rule: &Value| rule.as_array().cloned().unwrap_or(vec![rule.clone()]);
    let (fields, items) = (value.as_object(), value.as_array());
    keywords.iter().all(|(keyword, rule)| match keyword.as_str() {
        "$schema" | "title" | "description" => true,
        "type" => list(rule).iter().any(|name| match value {
            Value::Null => name == "null",
            Value::Bool(_) => name == "boolean",
            Value::Number(number) => name == "number" || (name == "integer" && !number.is_f64()),
            Value::String(_) => name == "string",
            Value::Array(_) => name == "array",
            Value::Object(_) => name == "object",
        }),
        "pattern" => value.as_str().is_none_or(|text| text.parse::<f64>().is_ok()),
        "enum" => list(rule).contains(value),
        "anyOf" => list(rule).iter().any(|form| accepts(form, value)),
        "required" => fields.is_none_or(|fields| {
            list(rule).iter().all(|name| fields.contains_key(name.as_str().unwrap()))
        }),
        "properties" => fields
            .into_iter()
            .flatten()
            .all(|(name, field)| rule.get(name).is_none_or(|rule| accepts(rule, field))),
        "additionalProperties" => fields
            .into_iter()
            .flatten()
            .all(|(name, field)| schema["properties"].get(name).is_some() || accepts(rule, field)),
        "items" => items.into_iter().flatten().all(|item| accepts(rule, item)),
        "prefixItems" => {
            items.into_iter().flatten().zip(list(rule)).all(|(item, rule)| accepts(&rule, item))
        }
        "minItems" => items.is_none_or(|items| items.len() as u64 >= rule.as_u64().unwrap()),
        "maxItems" => items.is_none_or(|items| items.len() as u64 <= rule.as_u64().unwrap()),
        other => panic!("the keyword {other} is not checked"),
    })
}

#[track_caller]
fn check<T: JsonSchema + Serialize + DeserializeOwned>(value: T, others: Value) {
    let schema = schema_for!(T).to_value();
    assert!(accepts(&schema, &serde_json::to_value(value).unwrap()));
    for json in others.as_array().unwrap() {
        assert_eq!(accepts(&schema, json), T::deserialize(json).is_ok(), "{json}");
    }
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
