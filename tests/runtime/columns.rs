//! A table's columns, by the units in their headers.

use crate::refused;
use crate::support::{exact, random::Random};
use ucum_core::interval::Interval;
use ucum_core::origins::Gauge;
use ucum_core::prelude::*;
use ucum_core::uncertain::Uncertain;
use ucum_core::{
    Catalogue, CellValue, Convention, DynQuantity, ErrorKind, SingleValue, TableColumn,
};

type Air = TableColumn<Point<Temperature>>;
type Depth = TableColumn<Quantity<Length>>;

fn read<T: SingleValue>(header: &str, cell: &str) -> Result<(String, T), ErrorKind> {
    let column = TableColumn::<T>::new(header).map_err(|error| error.kind())?;
    Ok((column.name().into(), column.read(cell).map_err(|error| error.kind())?))
}

#[test]
fn a_header_ends_in_its_unit() {
    for header in [
        "speed [km/h]",
        "speed(km/h)",
        "\u{feff} speed  [ km/h ]\r",
        "speed (kilometres per hour)",
        "speed\u{a0}[km/(h)]",
    ] {
        assert_eq!(read(header, " 36 "), Ok(("speed".into(), unit!(10 "m/s"))), "{header}");
    }
    assert_eq!(read("T (°C)", "-40"), Ok(("T".into(), unit!(-40 "[degF]"))));
    assert_eq!(read("[mg/dL]", "−1e−2"), Ok((String::new(), unit!(-0.01 "mg/dL"))));
    assert_eq!(read("peak (max) [g]", "2"), Ok(("peak (max)".into(), unit!(2 "[g]"))));
    assert_eq!(
        ["h [in_i]", "h [[in_i]]"].map(|header| read::<Quantity<Length>>(header, "12").unwrap().1),
        [unit!(1 "[ft_i]"); 2]
    );
    assert_eq!(read("gain [-]", "0.5"), Ok(("gain".into(), unit!(50 "%"))));
    assert_eq!(read("torque [Nm]", "3"), Ok(("torque".into(), unit!(3 "N.m/rad"))));
    assert_eq!(read("P [dBm]", "30"), Ok(("P".into(), unit!(0 "dB[W]"))));
    assert_eq!(
        read::<Point<Pressure, f64, Gauge>>("p (bar)", "2").unwrap().1.offset(),
        unit!(2 "bar")
    );
    assert_eq!(
        read::<Scaled<scale!("ns"), u64>>("t [s]", "1700000000.123456789"),
        Ok(("t".into(), unit!(1700000000123456789u64 "ns")))
    );
}

#[test]
fn a_bad_header_or_cell_is_refused() {
    for (header, cell, kind) in [
        ("length", "1", ErrorKind::Syntax),
        ("length m]", "1", ErrorKind::Syntax),
        ("length []", "1", ErrorKind::Syntax),
        ("length (max)", "1", ErrorKind::UnknownUnit),
        ("length [kg]", "1", ErrorKind::Incommensurable),
        ("length [m]", "", ErrorKind::Syntax),
        ("length [m]", "1,5", ErrorKind::Syntax),
        ("length [m]", "5 k", ErrorKind::Syntax),
        ("length [m]", "NaN", ErrorKind::Syntax),
        ("length [m]", "1e999", ErrorKind::OutOfRange),
    ] {
        assert_eq!(read::<Quantity<Length>>(header, cell), Err(kind), "{header} {cell}");
    }
    assert_eq!(read::<Quantity<Temperature>>("T (°C)", "1"), Err(ErrorKind::SpecialUnit));
}

#[test]
fn a_catalogue_brings_its_conventions() {
    let mut lab = Catalogue::new();
    lab.assume(Convention::Clinical);
    assert_eq!(lab.column::<DynQuantity>("WBC (K/uL)").unwrap().read("7.5"), "7500 /uL".parse());
    assert_eq!(read::<DynQuantity>("WBC (K/uL)", "7.5"), Err(ErrorKind::Ambiguous));
}

#[test]
fn a_unit_may_follow_a_slash_or_stand_in_wide_brackets() {
    for header in ["T / K", "T （K）", "T［K］", "T/(K)", "T / (K)", "T / 10^3 mK"] {
        assert_eq!(read(header, "5"), Ok(("T".into(), unit!(5 "K"))), "{header}");
    }
    assert_eq!(read("T （°C）", "0"), Ok(("T".into(), unit!(0 "Cel"))));
    assert_eq!(read("k / W/(m K)", "2"), Ok(("k".into(), unit!(2 "W/(m.K)"))));
    assert_eq!(read("mass m / kg", "2"), Ok(("mass m".into(), unit!(2 "kg"))));
    assert_eq!(read("in / out (kg)", "2"), Ok(("in / out".into(), unit!(2 "kg"))));
    assert_eq!(read("T / K", "5"), Ok(("T".into(), crate::quantity("5 K"))));
    assert_eq!(read::<Quantity<Mass>>("dose mg / kg", "1"), Err(ErrorKind::Ambiguous));
    assert_eq!(read::<Quantity<Mass>>("dose mg/kg", "1"), Err(ErrorKind::Syntax));
    assert_eq!(read::<DynQuantity>("speed m / s", "1"), Err(ErrorKind::Ambiguous));
    assert_eq!(read::<Quantity<Time>>("time_min", "1"), Err(ErrorKind::Syntax));
    refused(
        TableColumn::<Quantity<Temperature>>::new("sd [deg C]"),
        ErrorKind::SpecialUnit,
        &["difference", "Δ°C"],
    );
}

#[test]
fn a_column_is_found_by_its_one_name() {
    let headers = ["\u{feff}station", "Air  Temp (°C)", "dew_point / K", "T (°C)", "t (s)"];
    let place = |name| Air::find(headers, name).map(|found| found.0);
    assert_eq!(["air temp", "AIRTEMP", "Dew Point", "T (°C)"].map(place), [1, 1, 2, 3].map(Ok));
    refused(
        place("air"),
        ErrorKind::NotFound,
        &["`air`", "station`", "`Air  Temp (°C)`", "`t (s)`"],
    );
    assert_eq!(place("T"), Ok(3));
    let twice = refused(place("_T"), ErrorKind::Ambiguous, &["`T (°C)`, `t (s)`"]);
    assert!(!twice.message().contains("dew"));
    refused(place("station"), ErrorKind::Syntax, &["no unit", "with_unit"]);
    refused(Air::find([""; 0], "T"), ErrorKind::NotFound, &["none"]);
    refused(
        Air::find((0..5000).map(|i| format!("column {i} (K)")), "T"),
        ErrorKind::NotFound,
        &["more", "without its unit"],
    );
}

#[test]
fn a_unit_may_come_from_elsewhere() {
    for unit in ["in", "[in_i]", "[in]", " (in) ", "[[in_i]]"] {
        let column = Depth::with_unit("x", unit).unwrap();
        assert_eq!(column.read("12"), Ok(unit!(1 "[ft_i]")), "{unit}");
        assert_eq!(
            Depth::new(&column.header()).unwrap().read("12"),
            Ok(unit!(1 "[ft_i]")),
            "{unit}"
        );
    }
    refused(Depth::with_unit("depth", "kg"), ErrorKind::Incommensurable, &["`depth`", "`kg`"]);
    refused(Depth::with_unit("depth", "FTUS"), ErrorKind::UnknownUnit, &["`depth`", "alias_word"]);
    assert!(Depth::with_unit("depth", "m] [km").is_err() && Depth::with_unit("depth", "").is_err());
    // `[h]` is Planck's constant.
    refused(TableColumn::<DynQuantity>::with_unit("t", "[h]"), ErrorKind::Ambiguous, &["brackets"]);
    assert_eq!(TableColumn::with_unit("t", "[h]").unwrap().read("1"), Ok(unit!(1 "h")));

    let mut wells = Catalogue::new();
    wells.alias_word("F", "ft").unwrap();
    let (_, depth) = wells.find_column::<DynQuantity>(["DEPT (F)"], "dept").unwrap();
    assert_eq!(depth.header(), "DEPT [[ft_i]]");
}

#[test]
fn a_missing_number_matches_by_value_whatever_the_order_of_the_settings() {
    let column = || Air::new("T (°C)").unwrap();
    let markers = [" NA", "-9999", "-99.9", "999,9"];
    for air in
        [column().missing(markers).decimal_comma(), column().decimal_comma().missing(markers)]
    {
        for cell in
            ["", " ", "NA", " NA\r", "-9999", "-9999,000", "−9,999e3", "-99,90", "-99.9", "999,90"]
        {
            assert_eq!(air.read_optional(cell), Ok(None), "{cell}");
            refused(air.read(cell), ErrorKind::Syntax, &["`T`", "missing"]);
        }
        assert_eq!(air.read_optional("20,5"), Ok(Some(unit!(20.5 "Cel"))));
        for cell in ["20.5", "na", "20,5,1", "20,5 °F"] {
            refused(air.read_optional(cell), ErrorKind::Syntax, &["`T`", cell, "comma"]);
        }
    }
    refused(column().read("-9999"), ErrorKind::Domain, &["missing"]);
    let counts = TableColumn::<Scaled<scale!("mV"), u16>>::new("U [mV]").unwrap().missing(["-1"]);
    assert_eq!(counts.read_optional("-1.0"), Ok(None));
    refused(counts.read(&"0".repeat(2000)), ErrorKind::Limit, &["`U`"]);
}

#[test]
fn thousands_are_grouped_in_threes_by_the_stated_mark() {
    let column = |mark| Depth::new("x [m]").unwrap().thousands(mark);
    for (column, cell) in [
        (column(','), "-1,234,567.5"),
        (column(','), "-1234567.5"),
        (column('.').decimal_comma(), "-1.234.567,5"),
        (column(' ').decimal_comma(), "-1\u{202f}234\u{a0}567,5"),
        (column('\''), "-1’234'567.5"),
    ] {
        assert_eq!(column.read(cell), Ok(unit!(-1234567.5 "m")), "{cell}");
    }
    for cell in [
        "1,5",
        "1,23",
        "1,2345",
        "1234,567",
        "0,500",
        ",500",
        "1,",
        "1,,234",
        "1.234,567",
        "1e1,000",
        "1 234",
        "1,23,456",
    ] {
        refused(column(',').read(cell), ErrorKind::Syntax, &[cell]);
    }
    for column in [column('.'), column(',').decimal_comma(), column('5')] {
        refused(column.read("1"), ErrorKind::Definition, &["thousands"]);
        refused(column.write(unit!(1 "m")), ErrorKind::Definition, &["thousands"]);
    }
}

#[test]
fn a_value_that_is_not_valid_is_an_error_both_ways() {
    let air = Air::new("T (°F)")
        .unwrap()
        .valid(Interval::new(unit!(-40 "Cel")..unit!(60 "Cel")).unwrap())
        .missing(["-9999"]);
    assert_eq!((air.read("-40"), air.read_optional("-9999")), (Ok(unit!(-40 "Cel")), Ok(None)));
    for cell in ["-7999", "-40.0001", "140"] {
        refused(air.read_optional(cell), ErrorKind::Domain, &["`T`", cell, ">= -40 and < 140 °F"]);
    }
    refused(air.write(unit!(61 "Cel")), ErrorKind::Domain, &["`T`"]);
    refused(air.read_numbers(&[0, 141]), ErrorKind::Domain, &["index 1", "`T`"]);

    let counts = TableColumn::<Scaled<scale!("mV"), i32>>::new("U [V]").unwrap();
    let counts = counts.valid(Interval::new(unit!(-5000i32 "mV")..=unit!(-10i32 "mV")).unwrap());
    assert_eq!(
        ["-5.001", "-5", "-0.01", "-0.009", "1"].map(|cell| counts.read(cell).is_ok()),
        [false, true, true, false, false]
    );

    let dynamic = |header, valid: &str| {
        TableColumn::<DynQuantity>::new(header).unwrap().valid(valid.parse().unwrap())
    };
    assert_eq!(
        ["29", "30"].map(|cell| dynamic("x [cm]", "<= 0.29 m").read(cell).is_ok()),
        [true, false]
    );
    assert_eq!(
        ["6", "8"].map(|cell| dynamic("acidity [pH]", "> 1e-7 mol/L").read(cell).is_ok()),
        [true, false]
    );
    refused(dynamic("x [cm]", "< 1 s").read("1"), ErrorKind::Incommensurable, &["`x`"]);
}

#[track_caller]
fn both_ways<T: CellValue + Clone + PartialEq + std::fmt::Debug>(
    column: &TableColumn<T>,
    cell: &str,
    value: T,
) {
    assert_eq!((column.read(cell), column.write(value.clone())), (Ok(value), Ok(cell.into())));
}

#[test]
fn a_column_holds_intervals() {
    let column =
        TableColumn::<Interval<Quantity<MassConcentration>>>::new("nitrate (mg/l)").unwrap();
    let column = column
        .decimal_comma()
        .thousands('.')
        .missing(["-1"])
        .valid(Interval::new(unit!(0 "g/L")..).unwrap());
    let range = |text: &str| {
        format!("{text} mg/L").parse::<Interval<Quantity<MassConcentration>>>().unwrap()
    };
    for (cell, plain) in [
        ("<0,2", "<0.2"),
        ("≥ 1.500", ">=1500"),
        ("0,1-0,3", "0.1 to 0.3"),
        ("1..2", "1 to 2"),
        ("10 ± 0,5", "9.5 to 10.5"),
        ("7", "7"),
    ] {
        assert_eq!(column.read(cell), Ok(range(plain)), "{cell}");
    }
    both_ways(&column, "< 0,2", range("<0.2"));
    both_ways(&column, "0,1 to 0,3", range("0.1 to 0.3"));
    assert_eq!(column.read_optional("-1,0"), Ok(None));
    for cell in ["<0.2", "<0,2 g/L", "3-1", "-2 to 1", "ND", "<", "1 g-2 g"] {
        assert!(
            column.read(cell).is_err_and(|error| error.message().contains("`nitrate`")),
            "{cell}"
        );
    }
    let acid = TableColumn::<Interval<Quantity<SubstanceConcentration>>>::new("x [pH]").unwrap();
    both_ways(&acid, "< 7", "> 1e-7 mol/L".parse().unwrap());
}

#[test]
fn a_column_holds_uncertain_values() {
    let column = TableColumn::<Point<Temperature, Uncertain>>::new("T (°F)")
        .unwrap()
        .decimal_comma()
        .missing(["NA"]);
    for cell in ["98,6 ± 0,9", "98,6(9)", "98,6 +/- 0,9"] {
        let read = column.read(cell).unwrap();
        assert_eq!((read.nominal(), read.deviation()), (unit!(37 "Cel"), Some(unit!(0.5 "K"))));
        assert_eq!(column.write(read).as_deref(), Ok("98,6 ± 0,9"));
    }
    assert_eq!(column.read("32").unwrap().deviation(), Some(unit!(0 "K")));
    assert_eq!(column.read_optional("NA"), Ok(None));
    assert!(column.read("98,6 ± 0,9 K").is_err() && column.read("<98,6").is_err());
    let doubt = f64::NAN;
    refused(column.write(unit!(37.0 +- doubt "Cel")), ErrorKind::NotFinite, &["`T`", "deviation"]);
}

#[test]
fn a_cell_has_the_fewest_digits_that_give_its_value() {
    let bill = Depth::with_unit("bill_length", "mm").unwrap();
    assert_eq!(bill.header(), "bill_length [mm]");
    for (cell, value) in [
        ("39.1", unit!(3.91 "cm")),
        ("0", unit!(0 "m")),
        ("-0.001", unit!(-1 "um")),
        ("1200", unit!(1.2 "m")),
        ("1.5e-9", unit!(1.5 "pm")),
        ("1e27", unit!(1 "Ym")),
    ] {
        both_ways(&bill, cell, value);
    }
    both_ways(&Air::new("T (°C)").unwrap(), "0", unit!(0 "Cel"));
    both_ways(&Air::new("T (°C)").unwrap(), "0.01", unit!(0.01 "Cel"));
    both_ways(&TableColumn::new("x [deg]").unwrap(), "30", unit!(30 "deg"));
    both_ways(&TableColumn::new("x [in]").unwrap(), "0.1", unit!(0.1f32 "[in_i]"));
    both_ways(&TableColumn::new("P [dBm]").unwrap(), "13.5", unit!(-16.5 "dB[W]"));
    both_ways(&TableColumn::new("P [dBW]").unwrap(), "20", unit!(100 "W"));
    both_ways(
        &TableColumn::new("t [s]").unwrap(),
        "1700000000.123456789",
        unit!(1700000000123456789u64 "ns"),
    );
    both_ways(&TableColumn::new("x [cm]").unwrap(), "29", crate::quantity("0.29 m"));

    refused(bill.write(Quantity::NAN), ErrorKind::NotFinite, &["`bill_length`"]);
    refused(
        TableColumn::new("x [ft]").unwrap().write(unit!(1u8 "m")),
        ErrorKind::Inexact,
        &["`x`"],
    );
    refused(
        TableColumn::new("x [ft]").unwrap().write(crate::quantity("1 s")),
        ErrorKind::Incommensurable,
        &["`x`"],
    );
    assert_eq!(bill.write_optional(None).as_deref(), Ok(""));
    let bill = bill.missing(["-1.0", "NA"]);
    assert_eq!(bill.write_optional(None).as_deref(), Ok("-1.0"));
    refused(bill.write(unit!(-1 "mm")), ErrorKind::Ambiguous, &["missing"]);
    refused(bill.write_numbers(&[unit!(-1 "mm")]), ErrorKind::Ambiguous, &["index 0", "missing"]);
}

#[test]
fn a_column_rounds_what_it_writes_in_its_own_unit() {
    let speed = TableColumn::<Quantity<Velocity>>::new("v [km/h]").unwrap().decimals(1);
    let air = Air::new("T [°F]").unwrap().decimals(1);
    for tenths in -1000..1000 {
        let (x, cell) = (f64::from(tenths) / 10.0, (f64::from(tenths) / 10.0).to_string());
        assert_eq!(speed.write(unit!(x "km/h") + unit!(0.04 "km/h")), Ok(cell.clone()));
        assert_eq!(air.write(unit!(x "[degF]")), Ok(cell));
        assert_eq!(air.write_numbers(&[unit!(x "[degF]") - unit!(0.04 "[degR]")]), Ok(vec![x]));
    }
    let depth = Depth::new("x [ft]").unwrap().decimal_comma().decimals(2);
    for (cell, rounded) in [
        ("1,005", "1,01"),
        ("-1,005", "-1,01"),
        ("1,00499", "1"),
        ("9,999", "10"),
        ("-1e-300", "0"),
        ("1e30", "1e30"),
    ] {
        assert_eq!(depth.write(depth.read(cell).unwrap()).as_deref(), Ok(rounded));
    }
    let dynamic = TableColumn::new("x [ft]").unwrap().decimals(0);
    assert_eq!(dynamic.write(crate::quantity("1 m")).as_deref(), Ok("3"));
}

#[test]
fn a_rounded_cell_stays_true_and_can_be_read() {
    let ranges = TableColumn::<Interval<Quantity<Length>>>::new("x [ft]").unwrap().decimals(1);
    for (cell, rounded) in [
        ("<0.04", "< 0.1"),
        ("<1e-300", "< 0.1"),
        (">0.19", "> 0.1"),
        ("-0.21 to -0.19", "-0.3 to -0.1"),
        ("0.2 to 0.3", "0.2 to 0.3"),
        ("0.24", "0.2"),
    ] {
        assert_eq!(ranges.write(ranges.read(cell).unwrap()).as_deref(), Ok(rounded));
    }
    let acid = TableColumn::<Interval<Quantity<SubstanceConcentration>>>::new("x [pH]").unwrap();
    assert_eq!(acid.decimals(0).write("> 5e-8 mol/L".parse().unwrap()).as_deref(), Ok("< 8"));
    let mass = TableColumn::<Quantity<Mass, Uncertain>>::new("m [g]").unwrap().decimals(2);
    assert_eq!(mass.write(unit!(2.4719 +- 0.001 "g")).as_deref(), Ok("2.47 ± 0.01"));

    let depth = Depth::new("x [m]").unwrap().decimals(0);
    refused(
        depth.clone().missing(["-1"]).write(unit!(-0.9 "m")),
        ErrorKind::Ambiguous,
        &["missing"],
    );
    let wet = depth.valid(Interval::new(unit!(0.25 "m")..).unwrap());
    refused(wet.write(unit!(0.3 "m")), ErrorKind::Domain, &["`decimals`", ">= 0.25 m"]);
    refused(wet.write_numbers(&[unit!(0.3 "m")]), ErrorKind::Domain, &["`decimals`"]);
}

#[test]
fn any_float_that_is_written_is_read_back() {
    let mut random = Random(25);
    let speed = TableColumn::<Quantity<Velocity>>::new("v [km/h]").unwrap().decimal_comma();
    let (air, angle) =
        (Air::new("T [°F]").unwrap(), TableColumn::<Quantity<Angle, f32>>::new("a [°]").unwrap());
    for _ in 0..1000 {
        let (any, usual) = (random.float() / 4.0, 1.0 + (random.next() >> 11) as f64 / 1e13);
        for value in [unit!(any "m/s"), unit!(usual "m/s")] {
            assert_eq!(speed.read(&speed.write(value).unwrap()), Ok(value));
        }
        let (point, turn) =
            (unit!(-273.15 "Cel") + unit!(usual "K"), Quantity::from_si(usual as f32));
        assert_eq!(air.read(&air.write(point).unwrap()), Ok(point));
        assert_eq!(angle.read(&angle.write(turn).unwrap()), Ok(turn));
    }
}

#[test]
fn cells_and_numbers_are_rounded_once() {
    let mut random = Random(26);
    let (speed, air) =
        (TableColumn::<Quantity<Velocity>>::new("v [km/h]").unwrap(), Air::new("T [°F]").unwrap());
    let air = air.valid(Interval::new(..).unwrap());
    let cells: Vec<String> = (0..2000)
        .map(|_| format!("{}e{}", random.between(-999_999, 999_999), random.between(-6, 0)))
        .collect();
    let numbers: Vec<f64> = cells.iter().map(|cell| cell.parse().unwrap()).collect();
    let (speeds, points) =
        (speed.read_numbers(&numbers).unwrap(), air.read_numbers(&numbers).unwrap());
    for (index, cell) in cells.iter().enumerate() {
        let kelvins = (exact::decimal(cell) + exact::decimal("459.67")) / exact::decimal("1.8");
        assert_eq!(
            Some(speeds[index].si_value()),
            exact::nearest(&(exact::decimal(cell) / exact::decimal("3.6")))
        );
        assert_eq!(Some(points[index].absolute().si_value()), exact::nearest(&kelvins));
        assert_eq!((speed.read(cell), air.read(cell)), (Ok(speeds[index]), Ok(points[index])));
    }
    assert_eq!(
        (speed.write_numbers(&speeds), air.write_numbers(&points)),
        (Ok(numbers.clone()), Ok(numbers))
    );

    let depth = Depth::new("x [ft]").unwrap().missing(["-9999.9"]);
    assert_eq!(
        depth.read_optional_numbers(&[0.1f32, f32::NAN, -9999.9]),
        Ok(vec![Some(unit!(0.1 "[ft_i]")), None, None])
    );
    refused(depth.read_numbers(&[1.0, f64::NAN]), ErrorKind::Syntax, &["index 1", "missing"]);
    refused(depth.read_optional_numbers(&[f64::INFINITY]), ErrorKind::NotFinite, &["index 0"]);
}

#[test]
fn a_column_of_any_type_can_be_shared_between_threads() {
    fn shared<T: SingleValue>(
        column: TableColumn<T>,
    ) -> impl Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug
    {
        column
    }
    assert!(format!("{:?}", shared(Depth::new("x [m]").unwrap())).contains("\"x\""));
}

#[test]
fn what_may_be_a_slip_in_a_cell_or_a_marker_is_refused() {
    let german = || Depth::new("x [m]").unwrap().decimal_comma().thousands('.');
    refused(german().read("1.234E-03"), ErrorKind::Syntax, &["comma"]);
    refused(german().missing(["-99.999"]).read("-99,999"), ErrorKind::Ambiguous, &["`-99.999`"]);
    assert_eq!(german().missing(["-99,999", "-9999"]).read_optional("-9.999"), Ok(None));
    for cell in ["<0,2", "1 ± 2", "9,81(2)", "3-5"] {
        refused(german().read(cell), ErrorKind::Syntax, &["`Interval`", "`Uncertain`"]);
    }
    let ranges =
        TableColumn::<Interval<Quantity<Length>>>::new("x [ft]").unwrap().missing(["-9999"]);
    let doubted =
        TableColumn::<Quantity<Length, Uncertain>>::new("x [ft]").unwrap().missing(["-9999"]);
    refused(ranges.read_optional("<-9999"), ErrorKind::Ambiguous, &["marker"]);
    let doubted_in_german = TableColumn::<Quantity<Mass, Uncertain>>::new("m [kg]")
        .unwrap()
        .decimal_comma()
        .thousands('.');
    refused(ranges.read_optional("-9999 ± 1"), ErrorKind::Ambiguous, &["marker"]);
    assert!(ranges.read("-9998 ± 1").is_ok() && ranges.read("5-9999").is_ok());
    assert!(
        doubted_in_german.read("1.660(2)e-27").is_err()
            && doubted_in_german.read("1.660(2)").is_ok()
    );
    refused(doubted.read_optional("-9999 ± 0"), ErrorKind::Ambiguous, &["marker"]);
    refused(Depth::new("depth (F)"), ErrorKind::Incommensurable, &["alias_word"]);
}

#[test]
fn a_written_header_needs_no_catalogue() {
    let mut words = Catalogue::new();
    words.assume(Convention::Clinical);
    words.alias_word("FT", "[ft_us]").unwrap();
    words.define("rack", 1.75, "in").unwrap();
    for (word, unit) in [("M", "m"), ("m", "min"), ("t", "t{CO2}")] {
        words.alias_word(word, unit).unwrap();
    }
    assert!(words.column::<DynQuantity>("x (t)").unwrap().header().contains("{CO2}"));
    for unit in ["M", "M2/s", "m", "FT", "FT/s", "MG/DL", "K/uL", "rack", "µm"] {
        let column = words.column_with_unit::<DynQuantity>("x", unit).unwrap();
        assert_eq!(
            TableColumn::new(&column.header()).unwrap().read("3"),
            column.read("3"),
            "{unit}"
        );
    }
    assert_eq!(words.column::<DynQuantity>("x (µm)").unwrap().header(), "x [µm]");
}

#[test]
fn a_last_factor_of_ten_or_a_hundred_may_be_the_cells() {
    for unit in ["°C x 10", "°C*10", "°C ×10", "°C x10", "°C x 10.0"] {
        refused(Air::with_unit("T", unit), ErrorKind::Ambiguous, &["`°C/10`", "`10.(°C)`"]);
    }
    refused(Depth::new("rain (mm * 100)"), ErrorKind::Ambiguous, &["`mm/100`", "`100.(mm)`"]);
    assert_eq!(Air::new("T (°C/10)").unwrap().read("215"), Ok(unit!(21.5 "Cel")));
    assert_eq!(Air::new("T (10.(°C))").unwrap().read("2"), Ok(unit!(20 "Cel")));
    for (unit, code) in
        [("m x 1000", "km"), ("100.mm", "dm"), ("m.10*10", "10*7.km"), ("m**10", "m10")]
    {
        let read = TableColumn::<DynQuantity>::with_unit("x", unit).unwrap().read("5");
        assert_eq!(read, format!("5 {code}").parse(), "{unit}");
    }
}

#[test]
fn an_error_points_at_the_unit_whatever_space_is_around_it() {
    for unit in ["5 min", "min x 10"] {
        let (padded, header) = (format!("\u{a0} {unit} "), format!("t (\u{a0} {unit} )"));
        let error = TableColumn::<Quantity<Time>>::with_unit("t", &padded).unwrap_err();
        assert_eq!(&padded[error.span()], unit);
        let error = TableColumn::<Quantity<Time>>::new(&header).unwrap_err();
        assert_eq!(&header[error.span()], unit);
    }
}
