//! Text gives the number that was meant, or an error.

use crate::{quantity, refused, unit};
use ucum_core::ErrorKind::*;
use ucum_core::interval::Interval;
use ucum_core::kinds::{Equivalents, Osmolarity};
use ucum_core::prelude::*;
use ucum_core::{Catalogue, Converter, DynQuantity, Substance, convert};

/// Every way from one unit to another gives this kind of error.
#[track_caller]
fn never(from: &str, to: &str, kind: ucum_core::ErrorKind, words: &[&str]) {
    let (a, b) = (quantity(&format!("0 {from}")), quantity(&format!("0 {to}")));
    refused(convert(1.0, from, to), kind, words);
    refused(convert(1.0, to, from), kind, &[]);
    refused(Converter::new(&unit(from), &unit(to)), kind, words);
    refused(a.convert_to(b.unit()), kind, words);
    assert!(a != b && a.partial_cmp(&b).is_none() && a.try_cmp(&b).is_err() && (&a + &b).is_err());
    assert!(Converter::by_the_letter(a.unit(), b.unit()).is_ok());
}

#[test]
fn a_suspect_code_is_held_but_meets_no_other_unit() {
    never("ct", "g", Ambiguous, &["centitonne", "by_the_letter"]);
    never("2.5.mL", "mL", Ambiguous, &["2 times 5"]);
    never("ng/ML", "g/L", Ambiguous, &["megaliter"]);
    never("{rev}/min", "Hz", Ambiguous, &["circ"]);
    never("g0", "1", Ambiguous, &["power 0"]);
    let centitonnes = Converter::by_the_letter(&unit("ct"), &unit("g")).unwrap();
    assert_eq!(centitonnes.convert(5.0), Ok(50_000.0));

    refused("25 ng/ML".parse::<Quantity<MassConcentration>>(), Ambiguous, &["ML"]);
    refused("5 mt".parse::<Quantity<Mass>>(), Ambiguous, &["millitonne"]);
    refused("5 mt".parse::<Scaled<scale!("kg"), u8>>(), Ambiguous, &[]);
    refused("5 ft".parse::<Scaled<scale!("ng"), u8>>(), Ambiguous, &[]);
    refused("4 mt to 5 mt".parse::<Interval<Quantity<Mass>>>(), Ambiguous, &[]);

    let feet = quantity("6 ft");
    assert_eq!((&feet + &feet).unwrap().to_string(), "12 ft");
    refused(Quantity::<Mass>::try_from(&feet), Ambiguous, &["[ft_i]"]);
    refused(&feet * &quantity("2 m"), Ambiguous, &[]);
    refused(quantity("1 2.5.mL").powi(2), Ambiguous, &[]);
    assert_eq!(feet.canonical().unwrap().to_string(), "6e-9 g");
}

#[test]
fn what_is_spelled_out_computed_or_in_use_is_not_suspect() {
    assert_eq!(convert(1.0, "ML", "m3"), Ok(1000.0));
    assert_eq!(Catalogue::new().convert(1.0, "femtotonne", "ng"), Ok(1.0));
    assert_eq!((quantity("6 K") / quantity("2 uL")).unwrap().value_in(&unit("K/m3")), Ok(3e9));
    let petaamperes: Scaled<scale!("10*15.A"), u8> = Scaled::new(3);
    assert_eq!(petaamperes.to_string().parse(), Ok(petaamperes));
    assert_eq!(DynQuantity::from(petaamperes).value_in(&unit("A")), Ok(3e15));
}

#[test]
fn a_product_after_a_division_needs_its_dimension_confirmed() {
    assert_eq!(convert(1.0, "s/m.mg", "s.m-1.g"), Ok(0.001));
    assert_eq!("4 J/kg.K".parse(), Ok(unit!(4 "J.K/kg")));
    refused("4 J/kg.K".parse::<Quantity<dim!("J/(kg.K)")>>(), Incommensurable, &["a/(b.c)"]);
    assert_eq!(convert(1.0, "kJ/kg.K", "J/kg.K"), Ok(1000.0));
    never("mg/kg.d", "mg/kg.h", Ambiguous, &["a/(b.c)"]);
    never("mg/L.10*3", "mg/L", Ambiguous, &["a/(b.c)"]);
}

#[test]
fn rival_marks_and_substances_stop_every_conversion() {
    never("mg/L{as_N}", "mg/L{as_NO3}", Incommensurable, &["bases"]);
    never("ug{FEU}/L", "ug{DDU}/L", Incommensurable, &["bases"]);
    never("kPa{gauge}", "kPa{absolute}", Incommensurable, &["origins"]);
    never("mGy", "REM", Incommensurable, &["kinds"]);
    never("Bq", "Bd", Incommensurable, &["kinds"]);
    never("Np", "dB", Ambiguous, &["8.686"]);
    never("meq/L", "mmol/L", NeedsSubstance, &["charge"]);
    never("mosm/L", "mmol/L", NeedsSubstance, &["particles"]);
    never("mg/g", "mmol/mol", NeedsSubstance, &["shares"]);
    never("mg/(kg.h)", "mL/(m3.h)", NeedsSubstance, &["shares"]);
    assert_eq!([convert(10.0, "mg/g", "%"), convert(10.0, "mmol/mol", "%")], [Ok(1.0), Ok(1.0)]);
    assert_eq!([convert(1.0, "Gy", "J/kg"), convert(1000.0, "meq/L", "eq/L")], [Ok(1.0), Ok(1.0)]);

    let calcium = Substance::new().molar_mass(unit!(40 "g/mol")).charge(2);
    let with_calcium =
        |from, to| Converter::with_substance(&unit(from), &unit(to), calcium)?.convert(5.0);
    assert_eq!(with_calcium("meq/L", "mmol/L"), Ok(2.5));
    refused(with_calcium("mosm/L", "mmol/L"), NeedsSubstance, &["particles"]);
    refused(with_calcium("ng/ML", "mmol/L"), Ambiguous, &[]);
    refused(with_calcium("mg/L{as_N}", "mmol/L{as_NO3}"), Incommensurable, &[]);
}

#[test]
fn a_sum_keeps_the_marks_of_both_sides() {
    let total = (quantity("0 g/L") + quantity("10 mg/L{as_N}")).unwrap();
    assert_eq!(total.to_string(), "0.01 g/L{as_N}");
    refused(total + quantity("10 mg/L{as_NO3}"), Incommensurable, &["bases"]);
    let dose = (quantity("0 J/kg") + quantity("1 Gy")).unwrap();
    refused(dose + quantity("1 Sv"), Incommensurable, &["kinds"]);

    let rise = (quantity("3 bar{gauge}") - quantity("100 kPa{gauge}")).unwrap();
    assert_eq!(rise.try_into(), Ok(unit!(2 "bar")));
    assert_eq!((quantity("1 bar") + quantity("1 bar{gauge}")).unwrap().to_string(), "2 bar{gauge}");
}

#[test]
fn a_difference_of_temperatures_is_never_a_reading() {
    let (fahrenheit, written) = (unit("[degF]"), DynQuantity::parse_lenient("5 Δ°C").unwrap());
    refused(Converter::new(written.unit(), &fahrenheit), SpecialUnit, &["difference"]);
    for rise in [
        (quantity("25 K") - quantity("20 K")).unwrap(),
        (quantity("1 K/s") * quantity("5 s")).unwrap(),
        unit!(5 "K").into(),
        unit!(5u8 "K").into(),
    ] {
        refused(rise.value_in(&fahrenheit), SpecialUnit, &["difference"]);
        assert!(Point::<Temperature>::try_from(&rise).is_err());
        assert_eq!((rise.value_in(&unit("[degR]")), rise.to_string()), (Ok(9.0), "5 K".into()));
    }
    let cooled = (quantity("278.15 K") - written).unwrap();
    assert_eq!(cooled.value_in(&fahrenheit), Ok(32.0));
    assert_eq!(DynQuantity::from(unit!(0 "Cel")).value_in(&fahrenheit), Ok(32.0));
}

#[test]
fn a_type_never_drops_a_mark() {
    refused(
        "200 kPa{gauge}".parse::<Quantity<Pressure>>(),
        Incommensurable,
        &["Point<Pressure, f64, Gauge>"],
    );
    refused("200 kPa{gauge}".parse::<Scaled<scale!("kPa"), u8>>(), Incommensurable, &["Gauge"]);
    refused("8 km{above:MSL}".parse::<Quantity<Length>>(), Incommensurable, &["origin!"]);
    refused(
        Quantity::<MassConcentration>::parse_lenient("10 mg/L as N"),
        Incommensurable,
        &["{as_N}", "kind!"],
    );
    refused(
        Quantity::<MassConcentration>::try_from(quantity("1 ug{FEU}/L")),
        Incommensurable,
        &["{FEU}"],
    );
    refused(
        "5 meq/L".parse::<Quantity<SubstanceConcentration>>(),
        NeedsSubstance,
        &["Equivalents"],
    );
    refused("5 mmol/L".parse::<Quantity<Quotient<Equivalents, Volume>>>(), NeedsSubstance, &[]);
    refused("5 meq/L".parse::<Quantity<Osmolarity>>(), NeedsSubstance, &[]);
    assert_eq!("200 kPa{absolute}".parse(), Ok(unit!(200 "kPa")));
    assert_eq!("10 mg{dry}/L".parse(), Ok(unit!(10 "mg/L")));
}

#[test]
fn mega_is_not_assumed_where_milli_is_as_likely() {
    for text in [
        "250 ML",
        "500 ML/DAY",
        "5 MS/METER",
        "20 MA",
        "500 Mg",
        "1013 Mbar",
        "5 MV",
        "2 Ms",
        "3 MCi",
    ] {
        refused(DynQuantity::parse_lenient(text), Ambiguous, &[]);
    }
    refused(Quantity::<Volume>::parse_lenient("250 ML"), Ambiguous, &["mL"]);
    refused(Quantity::<VolumeRate>::parse_lenient("500 ML/DAY"), Ambiguous, &[]);
    refused(Quantity::<dim!("S/m")>::parse_lenient("5 MS/METER"), Ambiguous, &[]);
    refused(Quantity::<Current>::parse_lenient("20 MA"), Ambiguous, &["mA"]);
    refused(Quantity::<Pressure>::parse_lenient("1013 Mbar"), Ambiguous, &["mbar"]);
    refused(Quantity::<Capacitance>::parse_lenient("100f"), Ambiguous, &["fF"]);
    for (text, code) in [
        ("MW", "MW"),
        ("MPa", "MPa"),
        ("MHz", "MHz"),
        ("MΩ", "MOhm"),
        ("MeV", "MeV"),
        ("Mg/ha", "Mg/har"),
        ("MV/m", "MV/m"),
    ] {
        assert_eq!(ucum_core::Unit::parse_lenient(text), Ok(unit(code)));
    }
    let mut dams = Catalogue::new();
    dams.alias_word("ML", "megalitre").unwrap();
    assert_eq!(dams.read("250 ML"), Ok(unit!(250_000 "m3")));
}

#[test]
fn brackets_around_a_unit_are_no_other_code() {
    assert!(Quantity::<Time>::parse_lenient("5 [s]").is_err());
    assert!(Quantity::<Velocity>::parse_lenient("5 m/[s]").is_err());
    assert_eq!(Quantity::parse_lenient("70 [S]"), Ok(unit!(7 "ps")));
}

#[test]
fn the_ends_of_an_interval_have_one_reading() {
    refused(Interval::<Quantity<Mass>>::parse_lenient("1.2-1.5e3 kg"), Ambiguous, &["exponent"]);
    refused("1.2 to 1.5e30 kg".parse::<Interval<Quantity<Mass>>>(), Ambiguous, &["exponent"]);
    refused(
        "> 3 [pH] and < 1 mol/L".parse::<Interval<Quantity<SubstanceConcentration>>>(),
        Ambiguous,
        &["one unit"],
    );
    assert!(Interval::<Quantity<Mass>>::parse_lenient("5 ± 1 (24) kg").is_err());
    assert!(
        !"1 Gy to 2 Gy".parse::<Interval<DynQuantity>>().unwrap().contains(&quantity("1.5 Sv"))
    );

    assert_eq!(Interval::parse_lenient("0-1e3 kg"), Interval::new(unit!(0 "t")..=unit!(1 "t")));
    assert_eq!(
        Interval::parse_lenient("1.2e3-1.5e3 kg"),
        Interval::new(unit!(1.2 "t")..=unit!(1.5 "t"))
    );
}

#[test]
fn ordinary_forms_are_read() {
    let crystal = Interval::new(unit!(32767.34464 "Hz")..=unit!(32768.65536 "Hz"));
    assert_eq!(Interval::parse_lenient("32.768 kHz ± 20 ppm"), crystal);
    assert_eq!(
        Interval::parse_lenient("400 ppm ± 20 ppm"),
        Interval::new(unit!(380 "[ppm]")..=unit!(420 "[ppm]"))
    );
    assert!(Interval::<Quantity<MassConcentration>>::parse_lenient("5 mg/L ± 0.2 ppm").is_err());
    assert_eq!(
        Interval::parse_lenient("3.3 V +0.3/-0.1 V"),
        Interval::new(unit!(3.2 "V")..=unit!(3.6 "V"))
    );
    assert_eq!(
        Interval::parse_lenient("3.3 V +300 mV/-100 mV"),
        Interval::new(unit!(3.2 "V")..=unit!(3.6 "V"))
    );
    assert_eq!(
        Interval::parse_lenient("230 V +10%/-15%"),
        Interval::new(unit!(195.5 "V")..=unit!(253 "V"))
    );
    assert_eq!(
        Interval::parse_lenient("-12 V +10%/-5%"),
        Interval::new(unit!(-12.6 "V")..=unit!(-10.8 "V"))
    );
    for text in ["12.3 (±0.4) m", "12.3 m (± 40 cm)"] {
        assert_eq!(Interval::parse_lenient(text), Interval::new(unit!(11.9 "m")..=unit!(12.7 "m")));
    }
    for (text, code) in [
        ("mBar", "mbar"),
        ("kWhr", "kW.h"),
        ("oC", "Cel"),
        ("FTU", "[FNU]"),
        ("W+1m-2", "W/m2"),
        ("µmol+1s-1m-2", "umol/s/m2"),
    ] {
        assert_eq!(ucum_core::Unit::parse_lenient(text), Ok(unit(code)), "{text}");
    }
}

#[test]
fn a_stray_number_never_multiplies_a_value() {
    use ucum_core::uncertain::Uncertain;
    let read = |text: &str| {
        Quantity::<Length, Uncertain>::parse_lenient(text).map(|read| format!("{read:?}"))
    };
    for text in [
        "877.75(28)(22) m",
        "5.1 ± 0.3 (24) m",
        "12.3 ± 0.4 (3%) m",
        "0.03192(1e-04) m",
        "5.1 ± 0.3 24 m",
        "(5.1 ± 0.3) (2) m",
        "5 (-3) m",
        "6.674 ± 0.002e-11 m",
        "5 +1/-2 m",
    ] {
        assert!(
            read(text).is_err() && Quantity::<Length>::parse_lenient(text).is_err(),
            "{text}: {:?}",
            read(text)
        );
    }
    assert!("6.674 ± 0.002e-11 kg".parse::<Quantity<Mass, Uncertain>>().is_err());
    assert_eq!(read("1.81e-10(6) m").as_deref(), Ok("1.81e-10 ± 6e-12 m"));
    assert_eq!(read("12.3 (±0.4) m").as_deref(), Ok("12.3 ± 0.4 m"));
    assert_eq!(read("2 km ± 500 ppm").as_deref(), Ok("2000.0 ± 1.0 m"));
    assert_eq!(read("3 m +0.1/-0.1 m").as_deref(), Ok("3.0 ± 0.1 m"));
    assert_eq!(read("1.5e0 ± 2e-6 m").as_deref(), Ok("1.5e0 ± 2e-6 m"));
}

#[test]
fn converting_to_a_plain_unit_keeps_an_origin_and_a_basis() {
    let convert = |text: &str, unit: &str| {
        text.parse::<DynQuantity>().unwrap().convert_to(&unit.parse().unwrap()).unwrap()
    };
    let gauge = convert("2 bar{gauge}", "kPa");
    assert_eq!(gauge.to_string(), "200 kPa{gauge}");
    assert!(Point::<Pressure>::try_from(&gauge).is_err());
    assert!(convert("2 mg/L{as_N}", "ug/L").convert_to(&"mg/L{as_NO3}".parse().unwrap()).is_err());
}
