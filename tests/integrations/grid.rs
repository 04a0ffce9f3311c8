//! Every value type with every sort of mark, through every way in and out. A new type adds a row.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::value::Serializer;
use serde_json::{Value, from_value, json, to_value};
use std::fmt::{Debug, Display};
use std::str::FromStr;
use ucum_core::decibels::{AmplitudeLevel, Gain, GainPer, PowerLevel};
use ucum_core::kinds::{AbsorbedDose, ApparentPower, EquivalentDose, ReactivePower};
use ucum_core::origins::Gauge;
use ucum_core::prelude::*;
use ucum_core::stored::{fhir, lenient, text};
use ucum_core::{
    Catalogue, Converter, DynQuantity, Error, SingleValue, TableColumn, convert, everyday,
    serde_unit,
};

ucum_core::kind!(Co2, "kg{CO2}");
ucum_core::kind!(Methane, "kg{CH4}");
ucum_core::kind!(Nitrogen, "kg{as_N}");
ucum_core::kind!(Nitrate, "kg{as_NO3}");
ucum_core::origin!(SeaLevel, "m{above:MSL}");
ucum_core::origin!(Ellipsoid, "m{above:WGS84}");

trait Held:
    SingleValue + Display + FromStr<Err = Error> + Serialize + DeserializeOwned + PartialEq + Debug
{
}
impl<
    T: SingleValue + Display + FromStr<Err = Error> + Serialize + DeserializeOwned + PartialEq + Debug,
> Held for T
{
}

#[track_caller]
fn cell<T: Display + PartialEq + Debug, R: Debug, E: Debug>(
    way: &str,
    value: &T,
    own: Result<T, E>,
    rival: Result<R, E>,
) {
    assert!(own.as_ref().is_ok_and(|own| own == value), "{value} by {way}: {own:?}");
    assert!(rival.is_err(), "{value} by {way} became {rival:?}");
}

/// The ways that every type has. `written` is the value as people write it, and `R` has a rival mark.
fn texts<T: Held, R: Held>(value: &T, written: &str) {
    let shown = value.to_string();
    cell("Display and parse", value, shown.parse(), shown.parse::<R>());
    let stored = to_value(value).unwrap();
    cell("serde", value, from_value(stored.clone()), from_value::<R>(stored));
    readers::<T, R>(value, written);
}

fn readers<T: Held, R: Held>(value: &T, written: &str) {
    let ((number, unit), mut words) = (written.split_once(' ').unwrap(), Catalogue::new());
    cell("the lenient reader", value, words.read(written), words.read::<R>(written));
    let header = format!("x [{unit}]");
    cell(
        "a column",
        value,
        TableColumn::new(&header).and_then(|column| column.read(number)),
        TableColumn::<R>::new(&header),
    );
    let column = TableColumn::<T>::with_unit("x", unit).unwrap();
    let (header, cell_text) =
        (column.header(), column.write(column.read(number).unwrap()).unwrap());
    cell(
        "a written column",
        value,
        TableColumn::new(&header).and_then(|column| column.read(&cell_text)),
        TableColumn::<R>::new(&header),
    );
    if words.alias_word("WORD", unit).is_ok() {
        let text = format!("{number} WORD");
        cell("a word's alias", value, words.read(&text), words.read::<R>(&text));
    }
    // A catalogue keeps only what has a code.
    if words.alias("THEIRS", unit).is_ok() {
        let text = format!("{number} THEIRS");
        cell("an alias", value, words.read(&text), words.read::<R>(&text));
    }
    if words.define("ours", 1.0, unit).is_ok() {
        let text = format!("{number} ours");
        cell("a definition", value, words.read(&text), words.read::<R>(&text));
    }
}

/// `convert`, `Converter` and `==` take the value's own unit, and refuse this code of its rival.
fn conversions(value: &DynQuantity, rivals: &str) {
    let (number, own, rival) = (value.value(), value.unit(), rivals.parse().unwrap());
    let code = to_value(own).unwrap().as_str().unwrap().to_owned();
    cell("convert", &number, convert(number, &code, &code), convert(number, &code, rivals));
    cell(
        "Converter",
        &number,
        Converter::new(own, own).and_then(|same| same.convert(number)),
        Converter::new(own, &rival),
    );
    let twin = DynQuantity::new(
        Converter::by_the_letter(own, &rival).unwrap().convert(number).unwrap(),
        rival,
    );
    assert!(*value == value.clone() && *value != twin, "{value} == {twin}");
}

macro_rules! adapters {
    ($value:ident, $rival:ty: $($module:ident)*) => {$(
        let stored: Value = $module::serialize(&$value, Serializer).unwrap();
        let rival: Result<$rival, _> = $module::deserialize(stored.clone());
        cell(stringify!($module), &$value, $module::deserialize(stored.clone()), rival.and(from_value::<$rival>(stored.clone())).or(from_value::<$rival>(stored)));
    )*};
}

/// A row: the value, its rival's type, its text, and the further columns that its type has.
macro_rules! row {
    ($value:expr, $ty:ty, $rival:ty, $written:literal $(, $column:ident $($argument:literal)?)*) => {{
        let value: $ty = $value;
        texts::<$ty, $rival>(&value, $written);
        adapters!(value, $rival: text lenient);
        $(row!(@$column value, $ty, $rival, $($argument)?);)*
    }};
    (@dynamic $value:ident, $ty:ty, $rival:ty,) => {
        let dynamic = DynQuantity::from($value);
        cell("DynQuantity", &$value, <$ty>::try_from(&dynamic), <$rival>::try_from(&dynamic));
        adapters!($value, $rival: fhir);
    };
    (@converted $value:ident, $ty:ty, $rival:ty, $rivals:literal) => {
        conversions(&DynQuantity::from($value), $rivals);
    };
    (@human $value:ident, $ty:ty, $rival:ty,) => {
        let shown = $value.human().to_string();
        cell("human", &$value, Catalogue::new().read(&shown), Catalogue::new().read::<$rival>(&shown));
    };
    (@shown $value:ident, $ty:ty, $rival:ty, $unit:literal) => {
        readers::<$ty, $rival>(&$value, &everyday::in_unit!($value, $unit).to_string());
    };
    (@coded $value:ident, $ty:ty, $rival:ty, $unit:literal) => {
        readers::<$ty, $rival>(&$value, &in_unit!($value, $unit).to_string());
    };
    (@stored $value:ident, $ty:ty, $rival:ty, $unit:literal) => {{
        serde_unit!(mod chosen, in $unit);
        serde_unit!(mod clinical, fhir $unit);
        serde_unit!(mod bare, bare $unit);
        adapters!($value, $rival: chosen clinical);
        assert_eq!(bare::deserialize(bare::serialize(&$value, Serializer).unwrap()).ok(), Some($value));
    }};
}

#[test]
fn each_value_comes_back_and_each_rival_is_refused() {
    use everyday::{scale, unit};
    type Height<O> = Point<Length, f64, O>;
    type Tyre = Point<Pressure, f64, Gauge>;
    type PerVolume<K> = Quantity<Quotient<K, Volume>>;
    type Field = Quotient<Voltage, Length>;

    // Kinds and bases
    row!(unit!(2.5 "mSv"), Quantity<EquivalentDose>, Quantity<AbsorbedDose>, "2.5 mSv", dynamic, converted "Gy", human, shown "mSv", stored "mSv", stored "mJ/kg");
    row!(unit!(630 "kVA"), Quantity<ApparentPower>, Quantity<ReactivePower>, "630 kVA", dynamic, converted "V.A{reactive}", human, shown "kVA", stored "kW");
    row!(unit!(2.5 "t").with_kind(), Quantity<Co2>, Quantity<Methane>, "2.5 t{CO2}", dynamic, human, stored "t");
    row!(unit!(11 "mg/L").with_kind(), PerVolume<Nitrogen>, PerVolume<Nitrate>, "11 mg{as_N}/L", dynamic, converted "kg{as_NO3}/m3", human, stored "mg/L");
    row!(unit!(1500u16 "µSv"), Scaled<scale!("µSv"), u16>, Scaled<scale!("µGy"), u16>, "1.5 mSv", dynamic, converted "uGy", human);
    row!(unit!(5 "meq/L"), Quantity<ucum_core::dim!("eq/L")>, Quantity<SubstanceConcentration>, "5 meq/L", dynamic, converted "mol/m3", human, shown "meq/L");
    // A unit system
    ucum_core::system! { mod md { bases "nm", "ps", "u"; } }
    row!(
        md::unit!(250 "m/s"),
        Quantity<md::Velocity>,
        Quantity<md::Length>,
        "250 m/s",
        dynamic,
        human
    );
    serde_unit!(mod fast, in "km/s");
    let stored = fast::serialize(&md::unit!(250 "m/s"), Serializer).unwrap();
    assert_eq!(stored, json!({"value": 0.25, "unit": "km/s"}));
    cell(
        "an adapter",
        &md::unit!(250 "m/s"),
        fast::deserialize(stored.clone()),
        from_value::<Quantity<md::Length>>(stored),
    );
    // Origins
    row!(unit!(220 "kPag"), Tyre, Point<Pressure>, "220 kPa{gauge}", dynamic, converted "Pa{absolute}", shown "psig", coded "bar{gauge}", stored "kPa");
    row!(unit!(8849 "m").above(), Height<SeaLevel>, Height<Ellipsoid>, "8.849 km{above:MSL}", dynamic, converted "m{above:WGS84}", coded "km{above:MSL}", stored "km");
    // Decibels
    row!(unit!(40 "dBµV/m"), AmplitudeLevel<Field>, PowerLevel<Field>, "40 dBµV/m", human, shown "dBmV/m");
    row!(unit!(20 "dB"), Gain, AmplitudeLevel<Dimensionless>, "20 dB", dynamic, converted "Np", human, shown "dB", stored "dB");
    row!(unit!(-0.5 "dB/km"), GainPer<Length>, GainPer<Time>, "-0.5 dB/km", shown "dB/m");
    // A reading and a difference. In kelvins, as they are printed and stored, they have no mark.
    readers::<Point<Temperature>, Quantity<Temperature>>(
        &unit!(37 "°C"),
        &unit!(37 "°C").human().to_string(),
    );
    readers::<Quantity<Temperature>, Point<Temperature>>(
        &unit!(5 "K"),
        &everyday::in_unit!(unit!(5 "K"), "Δ°F").to_string(),
    );
    row!(unit!(3660i16 "cCel"), Scaled<scale!("cCel"), i16>, Quantity<Temperature>, "36.6 °C", dynamic, human);
    conversions(&unit!(5 "K").into(), "Cel");
    let stored = to_value(DynQuantity::parse_lenient("5 Δ°C").unwrap()).unwrap();
    cell(
        "a stored DynQuantity",
        &unit!(5 "K"),
        from_value(stored.clone()),
        from_value::<Point<Temperature>>(stored),
    );
}

#[test]
fn an_adapter_adds_the_mark_and_opens_what_it_wrote_without() {
    serde_unit!(mod kilopascals, in "kPa");
    let tyre = everyday::unit!(220 "kPag");
    assert_eq!(
        kilopascals::serialize(&tyre, Serializer).unwrap(),
        json!({"value": 220.0, "unit": "kPa{gauge}"})
    );
    assert_eq!(kilopascals::deserialize(json!({"value": 220.0, "unit": "kPa"})).ok(), Some(tyre));
}

#[test]
fn an_adapter_that_names_a_basis_refuses_another() {
    serde_unit!(mod nitrogen, in "mg/L{as_N}");
    let read = nitrogen::deserialize::<Quantity<MassConcentration>, Value>;
    assert!(
        read(json!("5 mg/L{as_NO3}")).is_err()
            && read(json!({"value": 5, "unit": "mg/L{as_NO3}"})).is_err()
    );
    assert_eq!(read(json!("5 mg/L")).ok(), Some(unit!(5 "mg/L")));
}

/// These two have no `DynQuantity`, so their rows have the other cells.
#[test]
fn uncertain_values_and_intervals_keep_their_marks() {
    use ucum_core::{interval::Interval, uncertain::Uncertain};
    let mut words = Catalogue::new();
    words.alias("THEIRS", "kPa{gauge}").unwrap();
    words.define("ours", 1.0, "kPa{gauge}").unwrap();
    macro_rules! cells {
        ($value:ident: $ty:ty, $rival:ty, $numbers:literal) => {
            let (shown, stored) = ($value.to_string(), to_value($value).unwrap());
            cell("Display and parse", &$value, shown.parse::<$ty>(), shown.parse::<$rival>());
            cell("serde", &$value, from_value(stored.clone()), from_value::<$rival>(stored));
            let column = TableColumn::<$ty>::with_unit("p", "barg").unwrap();
            let (header, written) = (column.header(), column.write($value).unwrap());
            cell(
                "a column",
                &$value,
                TableColumn::new(&header).and_then(|column| column.read(&written)),
                TableColumn::<$rival>::new(&header),
            );
            for text in ["kPag", "THEIRS", "ours"].map(|unit| format!("{} {unit}", $numbers)) {
                cell(&text, &$value, words.read(&text), words.read::<$rival>(&text));
            }
        };
    }
    let doubted = everyday::unit!(220 +- 5 "kPag");
    cells!(doubted: Point<Pressure, Uncertain, Gauge>, Point<Pressure, Uncertain>, "220 ± 5");
    let shown = in_unit!(doubted, "bar{gauge}").human().to_string();
    cell(
        "in_unit! and human",
        &doubted,
        words.read(&shown),
        words.read::<Point<Pressure, Uncertain>>(&shown),
    );

    serde_unit!(mod chosen, in "kPa");
    let range = Interval::new(everyday::unit!(200 "kPag")..=everyday::unit!(240 "kPag")).unwrap();
    cells!(range: Interval<Point<Pressure, f64, Gauge>>, Interval<Point<Pressure>>, "200-240");
    adapters!(range, Interval<Point<Pressure>>: text lenient fhir chosen);
}
