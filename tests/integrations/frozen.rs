//! Every stored form, in every format, as release a8b35f6 wrote it. The files are never rewritten.
//!
//! The tag of `Euro` in them is a hash of its path, so this module keeps its name.

use crate::format::Format::{self, *};
use nalgebra::{DMatrix, DVector, Matrix2, Vector2, Vector3};
use num_complex::Complex64;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::fmt::Debug;
use ucum_core::decibels::{AmplitudeLevel, GainPer, PowerLevel};
use ucum_core::everyday::unit;
use ucum_core::kinds::{ApparentPower, EquivalentDose, ReactivePower};
use ucum_core::linear::{Column, Covariance, State};
use ucum_core::origins::Gauge;
use ucum_core::prelude::*;
use ucum_core::stored::{fhir, lenient, text};
use ucum_core::{DynDimension, DynQuantity, UcumDimension, Unit, serde_unit};

base_dimension!(Euro, "EUR");
ucum_core::kind!(Co2, "kg{CO2}");
ucum_core::origin!(SeaLevel, "m{above:MSL}");

type Tyre = Point<Pressure, f64, Gauge>;
type Altitude = Point<Length, f64, SeaLevel>;

serde_unit!(mod in_kpa, in "kPa");
serde_unit!(mod in_psig, in "[psi]{gauge}");
serde_unit!(mod in_feet, in "[ft_i]");
serde_unit!(mod in_other_datum, in "m{above:WGS84}");
serde_unit!(mod in_celsius, in "Cel");
serde_unit!(mod in_tonnes, in "t");
serde_unit!(mod in_methane, in "t{CH4}");
serde_unit!(mod in_kilowatts, in "kW");
serde_unit!(mod in_millisieverts, in "mSv");
serde_unit!(mod in_decibels, in "dB");
serde_unit!(mod in_dbkw, in "dB[kW]");
serde_unit!(mod bare_kpa, bare "kPa");
serde_unit!(mod bare_km, bare "km");
serde_unit!(mod bare_decibels, bare "dB");
serde_unit!(mod fhir_kpa, fhir "kPa");
serde_unit!(mod fhir_millimolar, fhir "mmol/L");

/// Declares a record, and its `Default` from a value for each field.
macro_rules! record {
    ($name:ident { $($(#[$with:meta])? $field:ident: $ty:ty = $value:expr,)* }) => {
        #[derive(Debug, Serialize, Deserialize)]
        struct $name { $($(#[$with])? $field: $ty,)* }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $value,)* }
            }
        }
    };
}
pub(crate) use record;

record!(Standard {
    plain: Quantity<Acceleration> = unit!(9.81 "m/s2"),
    narrow: Quantity<Force, f32> = unit!(0.1f32 "N"),
    root: Quantity<Sqrt<Frequency>> = unit!(4 "Hz").sqrt(),
    price: Quantity<Quotient<Euro, Mass>> = 3.0 * Euro::UNIT / unit!("kg"),
    dose_rate: Quantity<Quotient<EquivalentDose, Time>> = unit!(2.5 "Sv/s"),
    intensity: Quantity<Quotient<Co2, Energy>> = unit!(125 "g/J").with_kind(),
    apparent: Quantity<ApparentPower> = unit!(630 "kVA"),
    body: Point<Temperature> = unit!(37 "Cel"),
    tyre: Tyre = unit!(2 "barg"),
    summit: Altitude = unit!(8849 "m").above(),
    position: Point<Length, Vector2<f64>> = (Vector2::new(1.0, 2.0) * unit!("m")).above(),
    sound: Level<Pressure> = unit!(94 "dB[SPL]"),
    density: PowerLevel<Energy> = unit!(-174 "dBm/Hz"),
    field: AmplitudeLevel<Quotient<Voltage, Length>> = unit!(40 "dBµV/m"),
    amplitude: AmplitudeLevel<Dimensionless> = Level::new(20.0),
    loss: GainPer<Length> = unit!(-0.5 "dB/cm"),
    counts: Scaled<scale!("3300.mV/4095"), u16> = Scaled::new(2048),
    reading: Scaled<scale!("cCel"), i16> = Scaled::new(-1050),
    vector: Quantity<Velocity, Vector3<f64>> = Vector3::new(1.0, 2.0, -3.5) * unit!("m/s"),
    complex: Quantity<Impedance, Complex64> = Complex64::new(3.0, -4.0) * unit!("Ohm"),
    unit: Unit = "mg{as_N}/dL".parse().unwrap(),
    dynamic: DynQuantity = "2 ug{FEU}/L".parse().unwrap(),
    money: DynQuantity = (2.0 * Euro::UNIT).into(),
    dimension: DynDimension = "MT-5/2".parse().unwrap(),
    ucum: UcumDimension = UcumDimension::new([1, 1, -2, 0, 0, 0, 0]),
});

record!(Adapted {
    #[serde(with = "in_kpa")] tyre: Tyre = unit!(2 "barg"),
    #[serde(with = "in_psig")] marked: Tyre = unit!(50 "psig"),
    #[serde(with = "in_psig")] unmarked: Point<Pressure> = unit!(50 "psi").above(),
    #[serde(with = "in_feet")] altitude: Altitude = unit!(3000 "ft").above(),
    #[serde(with = "in_other_datum")] other_datum: Altitude = unit!(12 "m").above(),
    #[serde(with = "in_celsius")] body: Point<Temperature> = unit!(37 "Cel"),
    #[serde(with = "in_tonnes")] emitted: Quantity<Co2> = 2500.0 * Co2::UNIT,
    #[serde(with = "in_kilowatts")] reactive: Quantity<ReactivePower> = unit!(40 "kvar"),
    #[serde(with = "in_millisieverts")] dose: Quantity<EquivalentDose> = unit!(2 "mSv"),
    #[serde(with = "in_methane")] methane: Quantity<Mass> = unit!(3 "t"),
    #[serde(with = "in_decibels")] gain: Level<Dimensionless> = unit!(20 "dB"),
    #[serde(with = "in_dbkw")] power: Level<Power> = unit!(10 "dBm"),
    #[serde(with = "bare_kpa")] bare_tyre: Tyre = unit!(2 "barg"),
    #[serde(with = "bare_km")] legs: Vec<Quantity<Length>> = vec![unit!(1.5 "km"), unit!(200 "m")],
    #[serde(with = "bare_km")] some: Option<Quantity<Length>> = Some(unit!(42.195 "km")),
    #[serde(with = "bare_decibels")] bare_gain: Level<Dimensionless> = unit!(3 "dB"),
    #[serde(with = "fhir_kpa")] cuff: Tyre = unit!(16 "kPag"),
    #[serde(with = "fhir_millimolar")] creatinine: Quantity<SubstanceConcentration> = Quantity::from_si(0.007 / 0.11312),
    #[serde(with = "fhir")] weight: Quantity<Mass> = unit!(72 "kg"),
    #[serde(with = "fhir")] result: DynQuantity = "7.5 10*3/uL".parse().unwrap(),
    #[serde(with = "lenient")] typed: Tyre = unit!(32 "psig"),
    #[serde(with = "lenient")] level: PowerLevel<Energy> = unit!(-174 "dBm/Hz"),
    #[serde(with = "lenient")] femtotonnes: DynQuantity = "5 ft".parse().unwrap(),
    #[serde(with = "lenient")] doubted: DynQuantity = "5 K/uL".parse().unwrap(),
    #[serde(with = "lenient")] bels: DynQuantity = "3 B".parse().unwrap(),
    #[serde(with = "lenient")] barns: DynQuantity = "9600 b/s".parse().unwrap(),
    #[serde(with = "lenient")] product: DynQuantity = "5 T.U".parse().unwrap(),
    #[serde(with = "lenient")] zeroth: DynQuantity = "3 g0".parse().unwrap(),
});

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Track {
    position: Quantity<Length, Vector2<f64>>,
    speed: Quantity<Velocity>,
}

fn track() -> Track {
    Track { position: Vector2::new(3.0, 4.0) * unit!("m"), speed: unit!(2 "m/s") }
}

record!(Matrices {
    stiffness: Quantity<dim!("N/m"), Matrix2<f64>> = Matrix2::new(1.0, 2.0, 3.0, 4.0) * unit!("N/m"),
    sized: Quantity<Length, DMatrix<f64>> = DMatrix::from_row_slice(1, 2, &[1.5, 2.5]) * unit!("m"),
    long: Quantity<Time, DVector<f64>> = DVector::from_element(5, 0.5) * unit!("s"),
    column: Column<Track> = track().into(),
    covariance: Covariance<Track> = Covariance::from_deviations(track()),
});

record!(Strings {
    #[serde(with = "text")] ratio: Quantity<Dimensionless> = unit!(5 "%"),
    #[serde(with = "text")] intensity: Quantity<Quotient<Co2, Energy>> = unit!(125 "g/J").with_kind(),
    #[serde(with = "text")] tyre: Tyre = unit!(2 "barg"),
    #[serde(with = "text")] amplitude: AmplitudeLevel<Dimensionless> = Level::new(20.0),
    #[serde(with = "text")] loss: GainPer<Length> = unit!(-0.5 "dB/cm"),
    #[serde(with = "text")] wide: Scaled<scale!("ns"), u128> = Scaled::MAX,
    #[serde(with = "text")] complex: Quantity<Impedance, Complex64> = Complex64::new(3.0, -4.0) * unit!("Ohm"),
    #[serde(with = "text")] matrix: Quantity<Length, Matrix2<f64>> = Matrix2::new(1.0, 2.0, 3.0, 4.0) * unit!("m"),
    #[serde(with = "text")] money: DynQuantity = (2.0 * Euro::UNIT).into(),
    #[serde(with = "text")] dimension: DynDimension = "M[IU]-1".parse().unwrap(),
});

/// It compares what `Debug` writes, since `==` leaves out a deviation and the spelling of a unit.
pub fn opens<T: Default + DeserializeOwned + Debug>(name: &str, formats: &[Format]) {
    for &format in formats {
        let path = format!("tests/integrations/fixtures/{name}.{format:?}").to_lowercase();
        let read = format.read::<T>(&std::fs::read(&path).unwrap());
        let read = read.map(|record| format!("{record:#?}")).map_err(|error| error.to_string());
        assert_eq!(read, Ok(format!("{:#?}", T::default())), "{path}");
    }
}

#[test]
fn every_frozen_file_opens_whole() {
    let nesting = [Json, Toml, Yaml, Ron, Cbor, MessagePack, NamedMessagePack, Bincode, Postcard];
    opens::<Standard>("a8b35f6/standard", &[&nesting[..], &[Xml]].concat());
    opens::<Adapted>("a8b35f6/adapted", &[&nesting[..], &[Xml]].concat());
    opens::<Matrices>("a8b35f6/matrices", &nesting);
    opens::<Strings>("a8b35f6/strings", &[&nesting[..], &[Xml, Csv, Query]].concat());
}
