//! Text as people write it: what is read, and what is refused.

use crate::{quantity, refused, unit};
use ucum_core::{DynQuantity, ErrorKind::*, Unit};

#[track_caller]
fn translates(cases: &[(&str, &str)]) {
    for (text, code) in cases {
        assert_eq!(
            Unit::parse_lenient(text).map(|unit| unit.to_string()).as_deref(),
            Ok(*code),
            "{text}"
        );
        Unit::validate(code).unwrap();
    }
}

#[track_caller]
fn reads(cases: &[(&str, &str)]) {
    for (text, strict) in cases {
        assert_eq!(
            DynQuantity::parse_lenient(text).map(|quantity| quantity.to_string()).as_deref(),
            Ok(*strict),
            "{text}"
        );
    }
}

#[test]
fn signs_operators_and_exponents_are_translated() {
    translates(&[
        ("\u{b5}g", "ug"),
        ("\u{3bc}g", "ug"),
        ("k\u{3a9}", "kOhm"),
        ("M\u{2126}", "MOhm"),
        ("°C", "Cel"),
        ("℃", "Cel"),
        ("º C", "Cel"),
        ("°F", "[degF]"),
        ("°", "deg"),
        ("Å", "Ao"),
        ("\u{212b}", "Ao"),
        ("m/s²", "m/s2"),
        ("m s⁻¹", "m.s-1"),
        ("m^3", "m3"),
        ("m**-2", "m-2"),
        ("m^(-2)", "m-2"),
        ("s−1", "s-1"),
        ("N·m", "N.m"),
        ("N*m", "N.m"),
        ("N m", "N.m"),
        ("N-m", "N.m"),
        ("kg / m ^ 3", "kg/m3"),
        ("x10^9/L", "10*9/L"),
        ("×10⁹/L", "10*9/L"),
        ("10E3/µL", "10*3/uL"),
        ("(m/s)^2", "(m2/s2)"),
        ("per min", "/min"),
        ("\u{feff} mg\u{a0}/ dL ", "mg/dL"),
        ("g/100 mL", "g/(100.mL)"),
        ("mg/24h", "mg/(24.h)"),
        ("cells/µL", "{cells}/uL"),
        ("mL/min/1.73 m²", "mL/min/(173.10*-2.m2)"),
        ("mg {as base}", "mg{as_base}"),
        ("lbs.", "[lb_av]"),
        ("mg/kg/day", "mg/kg/d"),
    ]);
}

#[test]
fn names_and_everyday_symbols_are_translated() {
    translates(&[
        ("kilometres per hour", "km/h"),
        ("Kilometers Per Hour", "km/h"),
        ("millilitre", "mL"),
        ("metres per second squared", "m/s2"),
        ("watts per square metre", "W/m2"),
        ("cubic feet", "[cft_i]"),
        ("sq ft", "[ft_i]2"),
        ("kilowatt-hours", "kW.h"),
        ("newton metres", "N.m"),
        ("degrees Celsius", "Cel"),
        ("amperes", "A"),
        ("henries", "H"),
        ("nautical miles", "[nmi_i]"),
        ("pounds per square inch", "[psi]"),
        ("mcg", "ug"),
        ("cc", "cm3"),
        ("hr", "h"),
        ("sec", "s"),
        ("msec", "ms"),
        ("mIU/L", "m[IU]/L"),
        ("mEq", "meq"),
        ("mmHg", "mm[Hg]"),
        ("cmH2O", "cm[H2O]"),
        ("psi", "[psi]"),
        ("lb", "[lb_av]"),
        ("in", "[in_i]"),
        ("ft", "[ft_i]"),
        ("miles", "[mi_i]"),
        ("mph", "[mi_i]/h"),
        ("rpm", "circ/min"),
        ("kWh", "kW.h"),
        ("J/kWh", "J/(kW.h)"),
        ("Nm", "N.m"),
        ("mAh", "mA.h"),
        ("ppm", "[ppm]"),
        ("ppb", "[ppb]"),
        ("MB", "MBy"),
        ("KiB", "KiBy"),
        ("Torr", "atm/760"),
        ("mTorr", "10*-3.atm/760"),
        ("pH", "[pH]"),
        ("{rev}/min", "circ/min"),
        ("Qm", "10*30.m"),
        ("Rg", "10*27.g"),
        ("rs", "10*-27.s"),
        ("quectogram", "10*-30.g"),
        ("hour", "h"),
        ("day", "d"),
        ("µM", "umol/L"),
        ("kDa", "ku"),
        ("amu", "u"),
        ("Gly", "G[ly]"),
        ("Barn", "b"),
        ("byte", "By"),
        ("θ", "deg"),
        ("megagram", "Mg"),
        ("mg", "mg"),
    ]);
    assert_eq!(DynQuantity::parse_lenient("6.02214076e23 particles"), Ok(quantity("1 mol")));
    assert_eq!(Unit::parse_lenient("mL/min/1.73.m2"), Ok(unit("100.mL/min/173/m2")));
    assert_eq!(Unit::parse_lenient("Torr^-2"), Ok(unit("577600/atm2")));
}

#[test]
fn a_degree_in_a_compound_unit_is_a_difference() {
    translates(&[
        ("W/(m·°C)", "W/(m.K)"),
        ("°C/min", "K/min"),
        ("°F/h", "[degR]/h"),
        ("1/°C", "1/K"),
        ("°C²", "K2"),
        ("Cel/s", "K/s"),
        ("m°C", "mCel"),
    ]);
    assert_eq!(refused(Unit::parse_lenient("2 dB / km"), SpecialUnit, &[]).span(), 2..4);
}

#[test]
fn numbers_are_read_as_people_write_them() {
    reads(&[
        ("5kg", "5 kg"),
        ("−5 °C", "-5 Cel"),
        ("\u{feff} 5\u{a0}kg ", "5 kg"),
        (".5 L", "0.5 L"),
        ("1e3m", "1000 m"),
        ("5eV", "5 eV"),
        ("50%", "50 %"),
        ("1,5 kg", "1.5 kg"),
        ("0,500 kg", "0.5 kg"),
        ("1,500,000 m", "1500000 m"),
        ("1,500.25 m", "1500.25 m"),
        ("1.500,25 m", "1500.25 m"),
        ("1\u{202f}500 kg", "1500 kg"),
        ("4.5 x10^9/L", "4.5 10*9/L"),
        ("4.5×10⁹/L", "4.5 10*9/L"),
        ("10^3 m", "1 10*3.m"),
        ("7", "7"),
        ("60/min", "60 /min"),
        ("5 1/s", "5 1/s"),
        ("5 mg/5 mL", "5 mg/(5.mL)"),
        ("5 mg per 100 mL", "5 mg/(100.mL)"),
        ("3 kg m2 s-1", "3 kg.m2.s-1"),
        ("10 dBm", "-20 dB[W]"),
        ("-10 dBm", "-40 dB[W]"),
        ("20cmH2O", "20 cm[H2O]"),
        ("2 24.h", "2 24.h"),
        ("5m2", "5 m2"),
    ]);
    let in_unit = |text, code| DynQuantity::parse_lenient(text).unwrap().value_in(&unit(code));
    assert_eq!(
        (in_unit("60 rpm", "rad/s"), in_unit("10 dBm", "mW")),
        (Ok(std::f64::consts::TAU), Ok(10.0))
    );
}

#[test]
fn a_mixed_form_is_a_sum_and_never_a_product() {
    reads(&[
        ("6 ft 9 in", "81 [in_i]"),
        ("6ft9in", "81 [in_i]"),
        ("6ft2 in", "74 [in_i]"),
        ("6 ft. 9 in.", "81 [in_i]"),
        ("6 feet and 9 inches", "81 [in_i]"),
        ("2 1/2 in", "2.5 [in_i]"),
        ("2-1/2 in", "2.5 [in_i]"),
        ("2½ in", "2.5 [in_i]"),
        ("3/4 in", "0.75 [in_i]"),
        ("2 1/2", "2.5"),
        ("-1 h 30 min", "-90 min"),
        ("1d 2h 3min 4s", "93784 s"),
        ("5 ft 7 1/2 in", "67.5 [in_i]"),
        ("7 lb 8 oz", "120 [oz_av]"),
        ("5°30'15\"", "19815 ''"),
    ]);
    for text in [
        "6 ft 9",
        "1h30",
        "9 in 6 ft",
        "1 h 30 m",
        "5 mg 10 mL",
        "5 m 3 m",
        "5-10 mg",
        "20 °C 5 K",
        "1,50,0 m",
        "5'9\"",
        "kg",
    ] {
        assert!(DynQuantity::parse_lenient(text).is_err(), "{text}");
    }
}

#[test]
fn two_plausible_readings_are_an_error_that_names_them() {
    let cases: [(&str, &[&str]); 10] = [
        ("1 gal", &["[gal_us]", "[gal_br]"]),
        ("1 ton", &["`t`", "[ston_av]", "[lton_av]"]),
        ("1,500 kg", &["1500", "1.500"]),
        ("1 mg/kg day", &["mg/kg/d", "mg/kg.d"]),
        ("1 W/m·K", &["W/m/K", "W/m.K"]),
        ("2 acres", &["[acr_us]", "[acr_br]"]),
        ("1 pt", &["[pt_us]"]),
        ("10 units", &["[IU]", "`U`"]),
        ("120/80 mmHg", &[]),
        ("2 500 mg", &[]),
    ];
    for (text, words) in cases {
        refused(DynQuantity::parse_lenient(text), Ambiguous, words);
    }
    assert_eq!(DynQuantity::parse_lenient("12 L/gal").unwrap_err().span(), 5..8);
}

#[test]
fn letter_case_is_never_guessed() {
    refused(Unit::parse_lenient("KG"), UnknownUnit, &["`kg`", "`kG`"]);
    refused(Unit::parse_lenient("mhz"), UnknownUnit, &["`MHz`", "`mHz`"]);
    refused(Unit::parse_lenient("MEQ/L"), UnknownUnit, &["`Meq`", "`meq`"]);
    refused(Unit::parse_lenient("dBm"), UnknownUnit, &["dB[W]"]);
}

#[test]
fn pasted_text_is_read_as_it_was_meant() {
    reads(&[
        ("10'000 IU", "10000 [IU]"),
        ("1 000 kg", "1000 kg"),
        ("2 500 000 m", "2500000 m"),
        ("5 mg %", "5 mg%"),
        ("5 X10(3)/uL", "5 10*3/uL"),
        ("5 cu ft", "5 [ft_i]3"),
        ("5 cu. m", "5 m3"),
        ("5000/cu.mm", "5000 /mm3"),
        ("37 deg. C", "37 Cel"),
        ("5 deg Celsius", "5 Cel"),
        ("98 deg f", "98 [degF]"),
        ("5 degrees R", "5 [degR]"),
        ("10 M Ω", "10 MOhm"),
        ("3 ft lbf", "3 [ft_i].[lbf_av]"),
        ("9.81m/s2", "9.81 m/s2"),
    ]);
}

#[test]
fn text_that_would_give_a_plausible_wrong_amount_is_refused() {
    let texts = [
        "4.5 x109/L",
        "4.5 109/L",
        "1.5 x 106 cells/mL",
        "10 3/uL",
        "5 kg 11 lb",
        "1 in 25.4 mm",
        "1 L 1000 mL",
        "5 mol %",
        "3000 x g",
        "3000 × g",
        "1 Nm²/kg²",
        "5 Nm3/h",
        "3 ft·lb",
        "3 in-lb",
        "5 thou/uL",
        "4.5 M/uL",
        "250 K/uL",
        "250 K/µL",
        "2 RU",
        "5 mg a day",
        "5 kg (11 lb)",
        "1 oz fl",
        "5′9″",
        "5'9''",
        "4 W/mK",
        "3 ms⁻¹",
        "12 st",
        "3V3",
        "1m80",
        "5 ft80 s",
    ];
    for text in texts {
        assert!(DynQuantity::parse_lenient(text).is_err(), "{text}");
    }
}

#[test]
fn advice_points_to_what_was_meant() {
    refused(Unit::parse_lenient("ma"), UnknownUnit, &["`mA`"]);
    refused(Unit::parse_lenient("FT"), UnknownUnit, &["`[ft_i]` (a foot)"]);
    refused(Unit::parse_lenient("mg/g creat"), UnknownUnit, &["`creat`"]);
    refused(ucum_core::convert(1.0, "ft", "m"), Incommensurable, &["femtotonne", "[ft_i]"]);
    refused(
        "37 C".parse::<ucum_core::Point<ucum_core::Temperature>>(),
        Incommensurable,
        &["`Cel`"],
    );
    refused(
        "512 B".parse::<ucum_core::Quantity<ucum_core::Information>>(),
        Incommensurable,
        &["`By`"],
    );
}
