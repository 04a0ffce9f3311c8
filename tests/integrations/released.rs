//! The stored forms that 66acfeb added, and the codes and marks that it wrote from plain fields. The files are never rewritten.

use crate::format::Format::{self, *};
use crate::frozen::{opens, record};
use serde::{Deserialize, Serialize};
use ucum_core::interval::Interval;
use ucum_core::origins::Gauge;
use ucum_core::prelude::*;
use ucum_core::stored::{fhir, lenient, ratio, si, text};
use ucum_core::uncertain::Uncertain;
use ucum_core::{DynQuantity, Unit, serde_unit};

serde_unit!(mod in_millimolar, in "mmol/L");
serde_unit!(mod fhir_milligrams, fhir "mg");
serde_unit!(mod in_grays, in "Gy");
serde_unit!(mod in_megabecquerels, in "MBq");
serde_unit!(mod in_milliequivalents, in "meq/L");
serde_unit!(mod fhir_milliosmoles, fhir "mosm/kg");
serde_unit!(mod bare_milliequivalents, bare "meq/L");
serde_unit!(mod in_gauge, in "kPa{gauge}");
serde_unit!(mod in_nitrogen, in "mg/L{as_N}");
serde_unit!(mod in_millitonnes, in "mt", by_the_letter);
serde_unit!(mod bare_centitonnes, bare "ct", by_the_letter);
serde_unit!(mod in_product, in "J/kg.K", by_the_letter);
serde_unit!(mod in_per_millisecond, in "ms-1", by_the_letter);

fn read<T: std::str::FromStr<Err = ucum_core::Error>>(text: &str) -> T {
    text.parse().unwrap()
}

record!(Uncertainties {
    gravity: Quantity<Acceleration, Uncertain> = unit!(9.81 +- 0.02 "m/s2"),
    fine: Quantity<Length, Uncertain> = unit!(1.5e0 +- 2e-6 "m"),
    tiny: Quantity<Mass, Uncertain> = unit!(1.66e-27 +- 0.02e-27 "kg"),
    ratio: Quantity<Dimensionless, Uncertain> = unit!(50 +- 1 "%"),
    exact: Quantity<Time, Uncertain> = unit!(2 "s").lift(),
    room: Point<Temperature, Uncertain> = unit!(20 +- 0.5 "Cel"),
    tyre: Point<Pressure, Uncertain, Gauge> = unit!(200 +- 5 "kPa").above(),
});

record!(Intervals {
    range: Interval<Quantity<Length>> = read("1.2 m to 1500 m"),
    wide: Interval<Quantity<Mass>> = read("1.2 kg to 1.5e30 kg"),
    below: Interval<Quantity<MassConcentration>> = read("< 0.01 mg/L"),
    open: Interval<Quantity<Length>> = read("> 1 m and <= 2 m"),
    all: Interval<Quantity<Time>> = read(".."),
    lone: Interval<Point<Temperature>> = read("37 Cel"),
    level: Interval<Level<Pressure>> = read("60 dB[SPL] to 80 dB[SPL]"),
    counts: Interval<Scaled<scale!("mV"), u16>> = read("3000 mV to 3600 mV"),
    dynamic: Interval<DynQuantity> = read("500 mg to 1 g"),
    #[serde(with = "in_millimolar")] chosen: Interval<Quantity<SubstanceConcentration>> = read("3.5 mmol/L to 5 mmol/L"),
    #[serde(with = "lenient")] typed: Interval<Quantity<Voltage>> = read("500 mV to 2 V"),
    #[serde(with = "text")] string: Interval<Quantity<Voltage>> = read(">= 2 V"),
});

record!(Ranges {
    #[serde(with = "fhir")] two_units: Interval<DynQuantity> = read("500 mg to 1 g"),
    #[serde(with = "fhir_milligrams")] chosen: Interval<Quantity<Mass>> = read("500 mg to 1 g"),
    #[serde(with = "fhir")] bound: Interval<DynQuantity> = read("< 0.01 ng/mL"),
    #[serde(with = "fhir")] from: Interval<Quantity<Mass>> = read(">= 2 kg"),
    #[serde(with = "fhir")] lone: Interval<Quantity<Mass>> = read("2 kg"),
});

record!(Plain {
    #[serde(with = "in_grays")] dose: Quantity<SpecificEnergy> = unit!(2 "J/kg"),
    #[serde(with = "in_megabecquerels")] activity: Quantity<Frequency> = unit!(370 "MHz"),
    #[serde(with = "in_milliequivalents")] sodium: Quantity<SubstanceConcentration> = unit!(140 "mmol/L"),
    #[serde(with = "fhir_milliosmoles")] serum: Quantity<Molality> = unit!(290 "mmol/kg"),
    #[serde(with = "bare_milliequivalents")] potassium: Quantity<SubstanceConcentration> = unit!(4 "mmol/L"),
    #[serde(with = "in_gauge")] tyre: Quantity<Pressure> = unit!(200 "kPa"),
    #[serde(with = "in_nitrogen")] nitrate: Quantity<MassConcentration> = unit!(10 "mg/L"),
    #[serde(with = "in_millitonnes")] millitonnes: Quantity<Mass> = unit!(5 "kg"),
    #[serde(with = "bare_centitonnes")] centitonnes: Quantity<Mass> = unit!(50 "kg"),
    #[serde(with = "in_product")] product: Quantity<dim!("J.K/kg")> = unit!(4 "J.K/kg"),
    #[serde(with = "in_per_millisecond")] rate: Quantity<Frequency> = unit!(10 "kHz"),
    #[serde(with = "si")] bare: Quantity<Length, f32> = unit!(2.5f32 "km"),
    #[serde(with = "ratio")] share: Quantity<Dimensionless> = unit!(50 "%"),
    osmolality: Quantity<Osmolality> = unit!(290 "mosm/kg"),
    calcium: Quantity<dim!("meq/L")> = unit!(5 "meq/L"),
    absorbed: Quantity<dim!("Gy")> = unit!(2 "Gy"),
    counted_dose: Scaled<scale!("mGy"), u16> = unit!(20u16 "mGy"),
    counted_ions: Scaled<scale!("mmol/L"), u16> = unit!(5u16 "mmol/L"),
    petaamperes: Scaled<scale!("10*15.A"), u8> = Scaled::new(3),
    rise: Scaled<scale!("cK"), i16> = unit!(200i16 "cK"),
    below_absolute_zero: Point<Temperature> = unit!(-300 "Cel"),
    code: Unit = read("ng/ML"),
    megalitres: DynQuantity = read("25 ng/ML"),
    digits: DynQuantity = read("1 2.5.mL"),
    turns: DynQuantity = read("3000 {rev}/min"),
    #[serde(with = "fhir")] coded: DynQuantity = read("5 ct"),
    #[serde(with = "text")] string: DynQuantity = read("6 ft"),
    #[serde(with = "lenient")] typed: DynQuantity = read("250 ML"),
    #[serde(with = "lenient")] zeroth: DynQuantity = read("1.4 a0"),
    #[serde(with = "lenient")] phots: DynQuantity = read("1 ph"),
    #[serde(with = "lenient")] svedbergs: DynQuantity = read("70 [S]"),
    #[serde(with = "lenient")] amperes: DynQuantity = read("20 MA"),
});

const NESTING: [Format; 10] =
    [Json, Toml, Yaml, Ron, Cbor, MessagePack, NamedMessagePack, Bincode, Postcard, Xml];

#[test]
fn uncertain_values_and_intervals_open_whole() {
    let all = [&NESTING[..], &[Csv, Query]].concat();
    opens::<Uncertainties>("66acfeb/uncertainties", &all);
    opens::<Intervals>("66acfeb/intervals", &all);
    opens::<Ranges>("66acfeb/ranges", &NESTING);
}

#[test]
fn marks_and_suspect_codes_open_in_the_fields_that_wrote_them() {
    opens::<Plain>("66acfeb/plain", &NESTING);
}
