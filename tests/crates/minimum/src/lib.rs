//! What each of the pinned crates is used for.
#![cfg(test)]

use serde::{Deserialize, Serialize};
use serde_json::json;
use ucum_core::prelude::*;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Sample {
    site: String,
    #[serde(flatten)]
    depth: Quantity<Length>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type")]
enum Tagged {
    Probe { air: Point<Temperature>, supply: Scaled<scale!("mV"), u16> },
}

#[test]
fn flattened_and_tagged_quantities_read_back() {
    let sample = Sample { site: "well".into(), depth: unit!(2 "km") };
    let text = serde_json::to_string(&sample).unwrap();
    assert_eq!(text, r#"{"site":"well","value":2000.0,"unit":"m"}"#);
    assert_eq!(serde_json::from_str::<Sample>(&text).unwrap(), sample);

    let probe = Tagged::Probe { air: unit!(20 "Cel"), supply: unit!(3300u16 "mV") };
    let read = serde_json::from_value::<Tagged>(
        json!({"type": "Probe", "air": "68 [degF]", "supply": "3.3 V"}),
    );
    assert_eq!(read.unwrap(), probe);
    assert_eq!(serde_json::from_value::<Tagged>(json!(probe)).unwrap(), probe);
}

#[test]
fn numbers_are_seen_as_quantities() {
    let lengths: &[Quantity<Length>] = bytemuck::cast_slice(&[1.0f64, 2000.0]);
    assert_eq!(lengths, [unit!(1 "m"), unit!(2 "km")]);
    assert_eq!(<Quantity<Mass> as num_traits::ConstZero>::ZERO, unit!(0 "kg"));
}

#[test]
fn the_elementary_functions_work_without_std() {
    assert_eq!(unit!(3 "m").hypot(unit!(4 "m")), unit!(25 "m2").sqrt());
    assert!((unit!(30 "deg").sin() - 0.5).abs() < 1e-15);
    assert_eq!(ucum_core::convert(20.0, "dB[W]", "W"), Ok(100.0));
}
