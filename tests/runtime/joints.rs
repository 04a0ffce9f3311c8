//! Where the lenient reader meets marks, catalogues and tables.

use ucum_core::decibels::{AmplitudeLevel, Gain};
use ucum_core::kinds::{ApparentPower, ReactivePower};
use ucum_core::prelude::*;
use ucum_core::{Catalogue, Convention, DynQuantity, ErrorKind, TableColumn, Unit, convert};

ucum_core::kind!(Co2, "kg{CO2}");

fn assuming(convention: Convention) -> Catalogue {
    let mut catalogue = Catalogue::new();
    catalogue.assume(convention);
    catalogue
}

#[test]
fn another_kind_is_refused_wherever_its_mark_stands() {
    for text in ["1 kg.{CH4}", "1 (kg){CH4}", "1 {CH4}.kg", "1 (kg{CH4})"] {
        assert!(text.parse::<Quantity<Co2>>().is_err(), "{text}");
        assert!(Quantity::<Co2>::parse_lenient(text).is_err(), "{text}");
        assert_eq!(text.replace("CH4", "CO2").parse(), Ok(Co2::UNIT));
    }
    let mut plant = Catalogue::new();
    plant.alias("KVA", "kVA").unwrap();
    plant.define("load", 20.0, "kg").unwrap();
    assert!(plant.read::<Quantity<ReactivePower>>("1 KVA").is_err());
    assert!(plant.read::<Quantity<ApparentPower>>("1 KVA").is_ok());
    // The name of a user's unit is no mark.
    assert_eq!(plant.read("1 load"), Ok(20.0 * Co2::UNIT));
}

#[test]
fn two_bases_or_origins_never_meet_at_run_time() {
    let lab = assuming(Convention::Clinical);
    for (from, to) in [
        ("ug/L FEU", "ug/L DDU"),
        ("ng/mL FEU", "ng/mL DDU"),
        ("mg/L{as_N}", "mg/L{as_NO3}"),
        ("mg{as_Co}/L", "mg/L{as_CO}"),
        ("kPa{gauge}", "kPa{absolute}"),
    ] {
        assert_eq!(lab.convert(1.0, from, to).unwrap_err().kind(), ErrorKind::Incommensurable);
        let [a, b] = [from, to].map(|unit| 1.0 * lab.parse_unit(unit).unwrap());
        assert!((&a + &b).is_err() && (&b - &a).is_err() && a.try_cmp(&b).is_err());
        assert!(a.convert_to(b.unit()).is_err() && (&a + &a).is_ok());
        assert!(a != b && convert(1.0, &a.unit().to_string(), &b.unit().to_string()).is_err());
    }
    assert_eq!(lab.convert(1.0, "mg/L{as_N}", "ug/L"), Ok(1_000.0));
    assert_eq!(lab.convert(1.0, "{cells}/uL", "{WBC}/uL"), Ok(1.0));
}

#[test]
fn a_difference_is_no_reading() {
    let any = Catalogue::new();
    assert!(any.convert(5.0, "Δ°C", "°F").is_err() && any.convert(5.0, "°C", "Δ°F").is_err());
    assert_eq!((any.convert(5.0, "Δ°C", "Δ°F"), any.convert(5.0, "Δ°C", "K")), (Ok(9.0), Ok(5.0)));
    assert!(Point::<Temperature>::parse_lenient("5 Δ°C").is_err());
    assert!(Point::<Temperature>::parse_lenient("5 (Δ°C)").is_err());
    let rise = DynQuantity::parse_lenient("5 Δ°C").unwrap();
    assert!(Point::<Temperature>::try_from(&rise).is_err());
    assert_eq!((&rise / &"1 K".parse::<DynQuantity>().unwrap()).unwrap().to_string(), "5");
}

#[test]
fn ten_lg_is_never_taken_for_twenty() {
    assert!("20 dB".parse::<AmplitudeLevel<Dimensionless>>().is_err());
    assert_eq!("20 dB20(1)".parse::<AmplitudeLevel<Dimensionless>>().unwrap().value(), 20.0);
    assert_eq!(DynQuantity::parse_lenient("10 dBkW"), "40 dB[W]".parse());
    assert_eq!(DynQuantity::parse_lenient("10 dBnV"), "-170 dB[V]".parse());
}

#[test]
fn a_byte_is_never_a_bel() {
    let any = Catalogue::new();
    assert_eq!(
        (any.convert(3.0, "B", "kB"), any.convert(2.0, "kB", "B")),
        (Ok(0.003), Ok(2_000.0))
    );
    assert_eq!(any.convert(3.0, "B", "dB"), Ok(30.0));
    assert_eq!(Gain::parse_lenient("3 B"), Ok(unit!(30 "dB")));
    assert!(any.convert(3.0, "dB", "kB").is_err());
}

#[test]
fn a_users_word_holds_for_its_plural_and_its_capitals() {
    let mut yard = assuming(Convention::UsCustomary);
    yard.define("ton", 1.0, "t").unwrap();
    yard.define("gal", 4.0, "L").unwrap();
    for text in ["tons", "Ton", "TONS"] {
        assert_eq!(yard.convert(1.0, text, "kg"), Ok(1_000.0), "{text}");
    }
    assert_eq!(yard.convert(1.0, "GALS/h", "L/h"), Ok(4.0));
    assert_eq!(yard.convert(1.0, "Gal", "cm/s2"), Ok(1.0));
}

#[test]
fn a_users_word_holds_in_every_form_that_the_reader_knows() {
    let mut own = assuming(Convention::Clinical);
    for (name, number, unit) in
        [("yr", 360.0, "d"), ("Msun", 2e30, "kg"), ("foot", 0.3, "m"), ("byte", 9.0, "bit")]
    {
        own.define(name, number, unit).unwrap();
    }
    for (text, number, unit) in [
        ("Myr", 360e6, "d"),
        ("kyrs", 360e3, "d"),
        ("YR", 360.0, "d"),
        ("/Gyr", 1.0 / 360e9, "/d"),
        ("msun", 2e30, "kg"),
        ("square feet", 0.09, "m2"),
        ("cubic foot", 0.027, "m3"),
        ("kilobytes", 9000.0, "bit"),
        // These are other words.
        ("a", 365.25, "d"),
        ("years", 365.25, "d"),
        ("[ft_i]", 0.3048, "m"),
        ("kBy", 8000.0, "bit"),
    ] {
        assert_eq!(own.convert(1.0, text, unit), Ok(number), "{text}");
    }
    assert!(own.parse_unit("kMsun").is_err());
}

#[test]
fn a_users_word_does_not_hold_for_a_spelling_that_only_ends_in_it() {
    let mut own = Catalogue::new();
    own.define("stone", 5.0, "kg").unwrap();
    assert_eq!(own.convert(1.0, "stones", "kg"), Ok(5.0));
    assert_eq!(own.convert(1.0, "British stone", "[lb_av]"), Ok(14.0));
    own.define("r", 2.0, "m").unwrap();
    assert_eq!(own.convert(1.0, "tr/min", "deg/s"), Ok(6.0));
}

#[test]
fn a_number_in_a_header_is_a_factor_only_if_it_is_written_as_one() {
    type Ratio = TableColumn<Quantity<Dimensionless>>;
    for header in ["yield (%) (2020)", "yield [%] [1]", "growth (2019/2020)", "share (95 %)"] {
        assert_eq!(Ratio::new(header).unwrap_err().kind(), ErrorKind::Ambiguous, "{header}");
    }
    assert!(Ratio::new("ratio [1]").is_ok() && Ratio::new("ratio (a to b) [-]").is_ok());
    for header in ["lap (5 min)", "lap (10min)"] {
        assert!(TableColumn::<Quantity<Time>>::new(header).is_err(), "{header}");
    }
    for (unit, code) in [
        ("10^3/uL", "10*3/uL"),
        ("3300.mV/4095", "3300.mV/4095"),
        ("s/32768", "s/32768"),
        ("L/100 km", "cL/km"),
        ("1000 t", "Gg"),
        ("0.1 mm", "100.um"),
    ] {
        let read = TableColumn::<DynQuantity>::new(&format!("x ({unit})")).unwrap().read("1");
        assert_eq!(read, format!("1 {code}").parse(), "{unit}");
    }
}

#[test]
fn a_name_means_what_its_symbol_means() {
    assert_eq!(Unit::parse_lenient("British thermal units"), Unit::parse_lenient("Btu"));
    assert_eq!(Unit::parse_lenient("metric cup"), "250.mL".parse());
    for convention in [Convention::UsCustomary, Convention::Imperial] {
        assert_eq!(assuming(convention).convert(1.0, "square mile", "acres"), Ok(640.0));
        assert_eq!(assuming(convention).convert(1.0, "mile", "rods"), Ok(320.0));
    }
}

#[test]
fn what_only_happens_to_be_a_code_needs_a_dimension() {
    for text in ["3 g0", "5 T.U.", "5 A.U./mL", "9600 b/s", "512 B"] {
        assert!(DynQuantity::parse_lenient(text).is_err(), "{text}");
    }
    for text in ["GPL U/mL", "IU units", "tsp eq"] {
        assert!(assuming(Convention::Clinical).parse_unit(text).is_err(), "{text}");
    }
    assert_eq!(Quantity::parse_lenient("3 g0"), Ok(unit!(3 "[g]")));
    assert_eq!(Quantity::parse_lenient("9600 b/s"), Ok(unit!(9600 "bit/s")));
    assert_eq!(Quantity::parse_lenient("512 B"), Ok(unit!(512 "By")));
    assert_eq!(Unit::parse_lenient("I.U."), "[IU]".parse());
}
