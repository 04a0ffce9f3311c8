//! The lenient reader never guesses, and it uses the dimension that is wanted.

use crate::support::assert_close;
use crate::{quantity, refused, unit};
use ucum_core::prelude::*;
use ucum_core::{DynQuantity, ErrorKind::*, Unit};

fn read(text: &str) -> Result<DynQuantity, ucum_core::Error> {
    DynQuantity::parse_lenient(text)
}

#[test]
fn what_is_not_one_amount_is_named() {
    let cases: [(&str, &[&str]); 4] = [
        (
            "uncertainty",
            &[
                "9.81(2) m/s2",
                "70 (5) kg",
                "70(5)",
                "9.81 ± 0.02 m/s2",
                "9.81 m/s2 +/- 0.02",
                "1.5 (0.2)/min",
            ],
        ),
        ("bound", &["<0.01 mg/L", "≥ 5 kg", ">=5 kg", "less than 5 kg", "100+ kg"]),
        (
            "range",
            &[
                "3.5-5.0 mmol/L",
                "3.5 – 5 mmol/L",
                "5 to 10 kg",
                "5 mg - 10 mg",
                "5mg-10mg",
                "5 kg-7 kg",
                "-5..5 V",
            ],
        ),
        ("superscript", &["2 x 1030 kg", "4.5 x109/L", "4.5 109/L", "5 × 10-3 m"]),
    ];
    for (what, texts) in cases {
        for text in texts {
            assert!(
                read(text).is_err_and(|error| error.to_string().contains(what)),
                "{text}: {:?}",
                read(text)
            );
        }
    }
    refused(Unit::parse_lenient("109/L"), Ambiguous, &["superscript"]);
}

#[test]
fn digits_after_the_number_never_become_a_factor() {
    let texts = [
        "60 mL per 1/2 hour",
        "3 /4 in",
        "4 nV/Hz^1/2",
        "2 m^3/2",
        "10*5 mg",
        "5.10*3/uL",
        "2 x 3 ft 4 in",
        "2 x 3 ft",
    ];
    for text in texts.into_iter().chain([
        "120 / 80 mmHg",
        "5.5 1/2 h",
        "70 (5 kg)",
        "12/25/2026",
        "60 mL/min/1.73",
    ]) {
        refused(read(text), Ambiguous, &[]);
    }
    for (text, meant) in [
        ("3 / 4 in", "0.75 [in_i]"),
        ("5 ft-9 in", "69 [in_i]"),
        ("5 /100 mL", "50 /L"),
        ("5 1e-3 kg", "5 g"),
    ] {
        assert_eq!(read(text), Ok(quantity(meant)));
    }
}

#[test]
fn a_prefix_that_nobody_means_is_an_error_that_names_both() {
    let cases = [
        ("25 ng/ML", ["`mL`", "megaliter"]),
        ("90 Mg/dL", ["`mg`", "megagram"]),
        ("140 Meq/L", ["`meq`", "megaequivalents"]),
        ("200 Pg/mL", ["`pg`", "petagram"]),
        ("100 mbps", ["Mbit/s", "mbit/s"]),
        ("5 mt", ["metric ton", "millitonne"]),
        ("2 ct", ["[car_m]", "centitonne"]),
        ("90 Grad", ["`deg`", "gigaradian"]),
        ("1 Grad/sec", ["`gon`", "gigaradian"]),
        ("3 dBi", ["`dB`", "deciBiot"]),
        ("150 PS", ["horsepower", "petasiemens"]),
    ];
    for (text, words) in cases {
        refused(read(text), Ambiguous, &words);
    }
    for text in ["25 ng/ML", "5 Pg/ML", "9 Mg/Mm3"] {
        refused(Quantity::<MassDensity>::parse_lenient(text), Ambiguous, &[]);
    }
    assert_eq!(read("50 % RH"), Ok(quantity("50 %")));
    for code in ["mt", "ct", "Grad", "dBi", "PS", "Mg/dL", "ng/ML", "Meq/L"] {
        assert_eq!(unit(code).warnings().count(), 1, "{code}");
    }
    for code in ["C", "F", "g", "kt", "Mg/har", "Mg/m3", "Pg/a", "ML/d", "kW.h/ML", "Ym"] {
        assert_eq!(
            (Unit::parse_lenient(code), unit(code).warnings().count()),
            (Ok(unit(code)), 0),
            "{code}"
        );
    }
}

#[test]
fn a_wanted_dimension_gives_no_bulk_amount_beside_a_weak_reading() {
    let flow = Quantity::<ucum_core::VolumeRate>::parse_lenient;
    for text in ["2.5 ML/H", "2.5 Ml / H", "2.5 ML per H", "2.5 ML/S", "2.5 GL/H"] {
        assert!(flow(text).is_err(), "{text}");
    }
    assert!(Quantity::<ucum_core::MassRate>::parse_lenient("5 Mg/H").is_err());
    assert_eq!(flow("3.6 ml/H").unwrap().si_value(), 1e-9);
    assert_eq!(flow("8.64 ML/d").unwrap().si_value(), 0.1);
}

#[test]
fn a_bare_number_is_told_to_have_a_unit() {
    for error in ["37.5".parse::<Quantity<MassDensity>>(), Quantity::parse_lenient("37.5")] {
        assert_eq!(error.unwrap_err().advice(), "write a unit after the number");
    }
}

#[test]
fn a_symbol_is_judged_by_its_neighbours() {
    let counts = [
        "K/ul",
        "K/cmm",
        "K / uL",
        "K per µL",
        "k/uL",
        "M/ul",
        "m/uL",
        "u/l",
        "G/dL",
        "G/L",
        "kg/M2",
        "mg/24H",
        "N/A",
    ];
    let run_together = ["W/m°C", "W / mK", "gm-2", "ms^-1", "Nm-2", "W/m2K"];
    let labels = [
        "kg N/ha",
        "kg C m-2",
        "g N2",
        "° N",
        "deg S",
        "bar g",
        "bar a",
        "dtex (g/10km)",
        "% C",
        "mg/L ppm",
    ];
    let trades =
        ["M gal", "K gal", "mil gal", "nm3/h", "Mm3/d", "Btu/lb/F", "kS/s", "mM/L", "mg/L as"];
    for text in counts.into_iter().chain(run_together).chain(labels).chain(trades) {
        refused(Unit::parse_lenient(text), Ambiguous, &[]);
    }
    refused(read("100 m a.s.l."), UnknownUnit, &["sea level"]);
    refused(read("5 Nm³/h"), UnknownUnit, &["normal"]);
    refused(read("4 bar (g)"), UnknownUnit, &["gauge", "`Point`"]);
    refused(Quantity::<VolumeRate>::parse_lenient("5 NM3/H"), UnknownUnit, &["normal"]);
    refused(Quantity::<VolumeRate>::parse_lenient("5 Am³/h"), UnknownUnit, &["actual"]);
    refused(Quantity::<Volume>::parse_lenient("5 mil L"), Ambiguous, &["thousand", "million"]);
    refused(read("5 degree days"), UnknownUnit, &["K.d"]);
    refused(read("5'-6\""), Ambiguous, &["feet"]);
    refused(Quantity::<VolumeRate>::parse_lenient("5 Mm3/d"), Ambiguous, &["thousand", "million"]);
    for (text, code) in [
        ("nm3", "nm3"),
        ("kJ/kgK", "kJ/kg/K"),
        ("Wm-2", "W/m2"),
        ("K/m", "K/m"),
        ("kg K-1", "kg/K"),
        ("lb mol-1", "[lb_av]/mol"),
        ("N/A2", "N/A2"),
        ("J/(kg K)", "J/kg/K"),
    ] {
        assert_eq!(Unit::parse_lenient(text), Ok(unit(code)));
    }
}

#[test]
fn a_product_after_a_division_keeps_its_strict_meaning_with_a_warning() {
    for (code, meaning, span) in
        [("J/kg.K", "J.K/kg", 4..6), ("W/m2.K", "W.K/m2", 4..6), ("mg/kg.d", "mg.d/kg", 5..7)]
    {
        assert_eq!(unit(code), unit(meaning));
        assert_eq!(unit(code).warnings().map(|warning| warning.span()).collect::<Vec<_>>(), [span]);
        refused(Unit::parse_lenient(code), Ambiguous, &[]);
    }
    assert_eq!(
        ["J/(kg.K)", "(m/s).kg", "J/kg/K"].map(|code| unit(code).warnings().count()),
        [0; 3]
    );
}

#[test]
fn the_units_of_engineers_have_the_factors_of_their_standards() {
    // NIST SP 811, appendix B.8, to its seven digits.
    let listed = [
        ("slug", 1.459_390e1, "kg"),
        ("kip", 4.448_222e3, "N"),
        ("psf", 4.788_026e1, "Pa"),
        ("ozf", 2.780_139e-1, "N"),
        ("gpm", 6.309_020e-5, "m3/s"),
        ("cfm", 4.719_474e-4, "m3/s"),
        ("cfs", 2.831_685e-2, "m3/s"),
        ("gal (US)", 3.785_412e-3, "m3"),
        ("bbl", 1.589_873e-1, "m3"),
        ("BTU", 1.055_056e3, "J"),
        ("MMBtu", 1.055_056e9, "J"),
        ("therm", 1.055_056e8, "J"),
        ("Btuh", 2.930_711e-1, "W"),
        ("foot lambert", 3.426_259, "cd/m2"),
        ("footcandle", 1.076_391e1, "lx"),
        ("inches H2O", 2.490_889e2, "Pa"),
        ("ft H2O", 2.989_067e3, "Pa"),
        ("oz t", 3.110_348e-2, "kg"),
        ("fpm", 5.08e-3, "m/s"),
        ("darcy", 9.869_233e-13, "m2"),
        ("pcf", 1.601_846e1, "kg/m3"),
        ("MGD", 4.381_264e-2, "m3/s"),
        ("r/min", 1.047_198e-1, "rad/s"),
    ];
    for (text, factor, code) in listed {
        assert_close(
            read(&format!("1 {text}")).unwrap().value_in(&unit(code)).unwrap(),
            factor,
            5e-7,
        );
    }
    let exact = [
        ("1 phot", "1e4 lx"),
        ("8 furlongs", "1 [mi_i]"),
        ("1 BTU", "1 [Btu_IT]"),
        ("1 rem", "0.01 Sv"),
        ("1 kvar", "1000 V.A"),
        ("1 kVAh", "3.6 MJ"),
        ("1 Jy", "1e-26 W/m2/Hz"),
        ("3600000 mas", "1 deg"),
        ("1 igpm", "4.54609 L/min"),
        ("1 lb-mol", "453.59237 mol"),
        ("1 mm/y", "1 mm/a"),
        ("1 degree_C", "1 Cel"),
        ("1 degrees_north", "1 deg"),
        ("9 Δ°F", "5 K"),
        ("1 ㎡", "1 m2"),
        ("1 ｋｇ", "1 kg"),
        ("1 #/hpf", "1 /[HPF]"),
        ("1 /cumm", "1 /uL"),
        ("1 1e6 km2", "1e12 m2"),
    ];
    for (text, meant) in exact {
        assert_eq!(read(text), Ok(quantity(meant)), "{text}");
    }
    assert_eq!(Unit::parse_lenient("1e-3"), Ok(unit("10*-3")));
}

#[test]
fn the_wanted_dimension_chooses_among_readings() {
    macro_rules! reads {
        ($($text:literal => $meant:expr),* $(,)?) => {$(assert_eq!(Quantity::parse_lenient($text), Ok($meant), "{}", $text);)*};
    }
    assert_eq!(Point::parse_lenient("37 C"), Ok(unit!(37 "Cel")));
    reads! {
        "10 kt" => unit!(10 "[kn_i]"),
        "10 kt" => unit!(1e7 "kg"),
        "2 g" => unit!(2 "[g]"),
        "1013 mb" => unit!(1013 "hPa"),
        "100 krad" => unit!(1000 "J/kg"),
        "5'11\"" => unit!(71 "[in_i]"),
        "5′ 30″" => unit!(330 "''"),
        "5 KG" => unit!(5 "kg"),
        "3000 rpm" => unit!(50 "Hz"),
        "3000 rpm" => unit!(3000 "circ/min"),
        "0.6 W/m°C" => unit!(0.6 "W/m/K"),
        "5 W/m K" => unit!(5 "W/m/K"),
        "4186 J/kg.K" => unit!(4186 "J/kg/K"),
        "5 gm-2" => unit!(5 "g/m2"),
        "120 kg N/ha" => unit!(120 "kg/har"),
        "30 lb/in²" => unit!(30 "[psi]"),
        "2 C/W" => unit!(2 "K/W"),
        "5 Gm" => unit!(5e9 "m"),
        "1 Btu/lb/F" => unit!(4186.8 "J/kg/K"),
        "100 kS/s" => unit!(100 "kHz"),
        "1 TR" => unit!(12000 "[Btu_IT]/h"),
        "1 at" => unit!(98066.5 "Pa"),
        "2 mAs" => unit!(2 "mC"),
    }
    refused(Quantity::<Mass>::parse_lenient("5 MG"), Ambiguous, &["`mg`", "megagram"]);
    refused(Quantity::<Length>::parse_lenient("5 NM"), Ambiguous, &["[nmi_i]", "`nm`"]);
    refused(Quantity::<Pressure>::parse_lenient("4 bar g"), Ambiguous, &["gauge"]);
    refused(Quantity::<Angle>::parse_lenient("20° S"), Ambiguous, &["negative"]);
    refused(Quantity::<Mass>::parse_lenient("5 ft"), Incommensurable, &[]);
    refused(Quantity::<Force>::parse_lenient("5 kg"), Incommensurable, &[]);
}

#[test]
fn radians_are_supplied_below_the_line_only() {
    assert_eq!(Quantity::parse_lenient("10 Nm"), Ok(unit!(10 "N.m/rad")));
    assert_eq!(Quantity::parse_lenient("8 ft-lb"), Ok(unit!(8 "[ft_i].[lbf_av]/rad")));
    assert_eq!(Quantity::parse_lenient("0.02 kg m^2"), Ok(unit!(0.02 "kg.m2/rad2")));
    assert_eq!(Quantity::parse_lenient("0.1 Nm/A"), Ok(unit!(0.1 "N.m/rad/A")));
    assert_eq!(Quantity::parse_lenient("2 Nm/deg"), Ok(unit!(2 "N.m/rad/deg")));
    for text in ["10 J", "10 kWh", "10 W s", "10 eV"] {
        refused(Quantity::<Torque>::parse_lenient(text), Incommensurable, &[]);
    }
    refused(Quantity::<AngularVelocity>::parse_lenient("50 Hz"), Incommensurable, &["`circ`"]);
    refused(Quantity::<dim!("m/rad")>::parse_lenient("5 mm"), Incommensurable, &[]);
}

/// The spellings in backticks in a piece of advice.
fn offers(advice: &str) -> Vec<&str> {
    advice.split('`').skip(1).step_by(2).collect()
}

#[test]
fn following_advice_gives_what_was_meant() {
    let cases: [(&str, &[&str]); 10] = [
        ("grad", &["deg", "gon"]),
        ("ng/ML", &["ng/mL", "ng/(10*6.L)"]),
        ("K/uL", &["K/uL", "10*3/uL"]),
        ("W/mK", &["W/m/K", "W/mK"]),
        ("gm-2", &["g-2", "g/m2"]),
        ("kg N/ha", &["kg.N/har", "kg/har"]),
        ("mg/24H", &["mg/24/H", "mg/d"]),
        ("L/gal", &["L/[gal_us]", "L/[gal_br]"]),
        ("W/hp", &["W/[HP]", "W.s/75/kgf/m"]),
        ("KG/m", &["kg/m", "kG/m"]),
    ];
    for (text, meanings) in cases {
        let error = Unit::parse_lenient(text).unwrap_err();
        let followed = offers(error.advice()).into_iter().map(|offer| {
            let mut text = text.to_owned();
            text.replace_range(error.span(), offer);
            Unit::parse_lenient(&text).unwrap_or_else(|error| panic!("{error}"))
        });
        assert_eq!(
            followed.collect::<Vec<_>>(),
            meanings.iter().map(|code| unit(code)).collect::<Vec<_>>(),
            "{error}"
        );
    }
    let product = Unit::parse_lenient("mg/kg day").unwrap_err();
    assert_eq!(
        offers(product.advice())[..2]
            .iter()
            .map(|text| Unit::parse_lenient(text).unwrap())
            .collect::<Vec<_>>(),
        [unit("mg/kg/d"), unit("mg.d/kg")]
    );

    let strictly = |code: &str| {
        offers(code.parse::<Unit>().unwrap_err().advice()).into_iter().map(unit).collect::<Vec<_>>()
    };
    assert_eq!(strictly("grad"), [unit("deg"), unit("gon")]);
    assert_eq!(strictly("kip"), [unit("1000.[lbf_av]")]);
    assert!(!refused("barg".parse::<Unit>(), UnknownUnit, &["gauge"]).advice().contains("braces"));
    let torque = "10 N.m".parse::<Quantity<Torque>>().unwrap_err();
    assert_eq!(format!("10 {}", offers(torque.advice())[0]).parse(), Ok(unit!(10 "N.m/rad")));
}

#[test]
fn a_unit_that_has_no_code_is_shown_by_its_name() {
    for text in ["1 Qm", "5 particles", "3 Torr", "2 kip/m²", "4 Qm²/s"] {
        assert_eq!(read(text).unwrap().human().to_string(), text);
    }
}
