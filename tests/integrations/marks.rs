//! The stored forms of kinds, origins and decibels, and positions and kinds that hold vectors.

use nalgebra::{Rotation2, Vector2, Vector3};
use serde::{Deserialize, Serialize};
use serde_json::{Value, from_str, from_value, json, to_value};
use ucum_core::decibels::{AmplitudeLevel, GainPer, PowerLevel};
use ucum_core::everyday::unit;
use ucum_core::kinds::{AbsorbedDose, ApparentPower, EquivalentDose};
use ucum_core::origins::Gauge;
use ucum_core::prelude::*;
use ucum_core::serde_unit;

ucum_core::kind!(Co2, "kg{CO2}");
ucum_core::origin!(SeaLevel, "m{above:MSL}");

type Tyre = Point<Pressure, f64, Gauge>;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Record {
    dose_rate: Quantity<Quotient<EquivalentDose, Time>>,
    intensity: Quantity<Quotient<Co2, Energy>>,
    apparent: Quantity<ApparentPower>,
    counted: Scaled<ucum_core::everyday::scale!("µSv"), u16>,
    tyre: Tyre,
    summit: Point<Length, f64, SeaLevel>,
    position: Point<Length, Vector2<f64>>,
    density: PowerLevel<Energy>,
    field: AmplitudeLevel<Quotient<Voltage, Length>>,
    loss: GainPer<Length>,
}

fn record() -> Record {
    Record {
        dose_rate: unit!(2.5 "Sv/s"),
        intensity: unit!(125 "g/J").with_kind(),
        apparent: unit!(630 "kVA"),
        counted: unit!(1500u16 "µSv"),
        tyre: unit!(2 "barg"),
        summit: unit!(8849 "m").above(),
        position: (Vector2::new(1.0, 2.0) * unit!("m")).above(),
        density: unit!(-174 "dBm/Hz"),
        field: unit!(40 "dBµV/m"),
        loss: unit!(-0.5 "dB/cm"),
    }
}

#[test]
fn the_fixtures_open_and_are_what_is_written() {
    let json = include_str!("fixtures/v1_marks.json");
    assert_eq!(from_str::<Record>(json).unwrap(), record());
    assert_eq!(to_value(record()).unwrap(), from_str::<Value>(json).unwrap());
    let bytes = include_bytes!("fixtures/v1_marks.postcard");
    assert_eq!(postcard::from_bytes::<Record>(bytes).unwrap(), record());
    assert_eq!(postcard::to_slice(&record(), &mut [0; 512]).unwrap(), bytes);
}

#[test]
fn stored_data_never_opens_as_another_kind_or_origin() {
    let stored = to_value(record()).unwrap();
    assert!(
        from_value::<Quantity<Quotient<AbsorbedDose, Time>>>(stored["dose_rate"].clone()).is_err()
    );
    assert!(from_value::<Point<Pressure>>(stored["tyre"].clone()).is_err());
    assert!(from_value::<Tyre>(to_value(unit!(2 "bara")).unwrap()).is_err());
    assert!(from_value::<PowerLevel<Quotient<Voltage, Length>>>(stored["field"].clone()).is_err());
    // A field that gains a kind opens what it wrote without one.
    assert_eq!(from_value(to_value(unit!(2 "J/kg")).unwrap()).ok(), Some(unit!(2 "Sv")));
}

serde_unit!(mod psig, in "[psi]{gauge}");
serde_unit!(mod millisieverts, in "mSv");

#[test]
fn a_field_reads_the_unit_that_its_own_adapter_names() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Log {
        #[serde(with = "psig")]
        unmarked: Point<Pressure>,
        #[serde(with = "psig")]
        gauge: Tyre,
        #[serde(with = "millisieverts")]
        dose: Quantity<EquivalentDose>,
    }
    let (fifty, dose) =
        (json!({"value": 50.0, "unit": "[psi]{gauge}"}), json!({"value": 2.0, "unit": "mSv"}));
    let stored = json!({"unmarked": fifty, "gauge": fifty, "dose": dose});
    let log =
        Log { unmarked: unit!(50 "psi").above(), gauge: unit!(50 "psig"), dose: unit!(2 "mSv") };
    assert_eq!(to_value(&log).unwrap(), stored);
    assert_eq!(from_value::<Log>(stored).unwrap(), log);
    assert!(from_value::<Point<Pressure>>(fifty).is_err());
}

#[test]
fn a_lenient_field_takes_gauge_pressures_and_decibels() {
    #[derive(Deserialize)]
    struct Sheet {
        #[serde(with = "ucum_core::stored::lenient")]
        tyres: Vec<Tyre>,
        #[serde(with = "ucum_core::stored::lenient")]
        powers: Vec<Level<Power>>,
    }
    let tyres = json!(["32 psig", "32 psi", {"value": 32, "unit": "psig"}]);
    let sheet: Sheet =
        from_value(json!({"tyres": tyres, "powers": ["10 dBm", {"value": 10, "unit": "dBm"}]}))
            .unwrap();
    assert_eq!((sheet.tyres, sheet.powers), (vec![unit!(32 "psig"); 3], vec![unit!(10 "dBm"); 2]));
}

#[test]
fn positions_have_distances_turns_and_means() {
    let at = |x: f64, y: f64| -> Point<Length, Vector2<f64>, SeaLevel> {
        (Vector2::new(x, y) * unit!("m")).above()
    };
    assert_eq!(at(1.0, 1.0).distance_to(at(4.0, 5.0)), unit!(5 "m"));
    assert_eq!(at(0.0, 0.0).lerp(at(4.0, 8.0), 0.25), at(1.0, 2.0));
    approx::assert_abs_diff_eq!(
        at(3.0, 1.0).rotate(at(1.0, 1.0), unit!(90 "°")),
        at(1.0, 3.0),
        epsilon = 1e-14
    );
    let quarter = Rotation2::new(std::f64::consts::FRAC_PI_2);
    approx::assert_abs_diff_eq!(
        at(3.0, 1.0).rotate_by(Point::default(), quarter),
        at(-1.0, 3.0),
        epsilon = 1e-14
    );
    let bodies = [(at(0.0, 0.0), unit!(3 "kg")), (at(4.0, 8.0), unit!(1 "kg"))];
    assert_eq!(Point::weighted_mean(bodies), Some(at(1.0, 2.0)));

    let place = |x: f64, y: f64| Point::from_absolute(Vector3::new(x, y, 7.0) * unit!("m"));
    let turned = place(2.0, 0.0).rotate_about(place(1.0, 0.0), Vector3::z(), unit!(180 "°"));
    approx::assert_abs_diff_eq!(turned, place(0.0, 0.0), epsilon = 1e-14);
}

#[test]
fn a_kind_holds_a_vector() {
    let flux = Vector2::new(3.0, 4.0) * unit!("Bq/m²");
    assert_eq!((flux.norm(), flux.to_string().as_str()), (unit!(5 "Bq/m²"), "[3, 4] Bq/m2"));
    assert_eq!(flux.to_string().parse(), Ok(flux));
}
