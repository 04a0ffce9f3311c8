//! The everyday macros, vocabularies, and `in_unit!` with several units.

use ucum_core::everyday::{dim, in_unit, scale, unit};
use ucum_core::kinds::*;
use ucum_core::origins::Gauge;
use ucum_core::prelude::*;
use ucum_core::{DynQuantity, unit as strict};

base_dimension!(pub Euro, "EUR");
ucum_core::kind!(pub Co2, "kg{CO2}");

ucum_core::vocabulary! {
    /// A plant's own words.
    pub mod plant {
        assume UsCustomary;
        "cabinet" = 42 "rack";
        "rack" = 1.75 "in";
        metric "EUR" = crate::everyday::Euro;
        "cent" = 0.01 "EUR";
        metric "tCO2" = 1000 crate::everyday::Co2;
        metric "plot" = "m²";
        "shot" = 2 "mSv";
        "feeder" = 630 "kVA";
        "gpm" = "m";
    }
}

#[test]
fn a_literal_equals_its_strict_code_and_the_same_text_at_run_time() {
    macro_rules! check {
        ($($number:literal $text:literal = $strict:expr;)*) => {$(
            assert_eq!(unit!($number $text), $strict, "{}", $text);
            let text = concat!($number, " ", $text);
            assert_eq!(ucum_core::Catalogue::new().read(text), Ok(unit!($number $text)), "{text}");
            assert_eq!(in_unit!(unit!($number $text), $text).to_string(), text);
        )*};
    }
    check! {
        100 "gpm" = strict!(100 "[gal_us]/min");
        0.29 "ft" = strict!(0.29 "[ft_i]");
        3.3 "kWh" = strict!(11.88 "MJ");
        4.7 "kΩ" = strict!(4700 "Ohm");
        98.6 "°F" = strict!(37 "Cel");
        760 "Torr" = strict!(1 "atm");
        2 "°C/min" = strict!(2 "K/min");
        4 "nV/√Hz" = strict!(4 "nV") / strict!(1 "Hz").sqrt();
        7.4 "pH" = strict!(7.4 "[pH]");
        32 "psig" = strict!(32 "[psi]").above::<Gauge>();
        14.2 "psia" = Point::from_absolute(strict!(14.2 "[psi]"));
        3 "µGy/h" = strict!(3 "uGy/h");
        5 "mrem" = strict!(50 "uSv");
        10 "mCi" = strict!(370 "MBq");
        630 "kVA" = strict!(630 "kW").with_kind::<ApparentPower>();
        2 "kvarh" = strict!(2 "kW.h").with_kind::<Product<ReactivePower, Time>>();
        9.6 "kBd" = strict!(9.6 "kHz").with_kind::<SymbolRate>();
        20.1 "dBm" = strict!(-9.9 "dB[W]");
        12 "dBi" = strict!(12 "dB");
        60 "dBµV" = strict!(-60 "dB[V]");
    }
}

#[test]
fn the_macros_work_in_constants_types_and_integers() {
    const FLOW: Quantity<dim!("gpm"), f32> = unit!(2f32 "cfm");
    assert_eq!(FLOW, strict!(2f32 "[ft_i]3/min"));
    let count: Scaled<scale!("µSv"), u16> = unit!(1500u16 "µSv");
    assert_eq!(count.quantity(), unit!(1.5 "mSv"));
    assert_eq!(unit!(4u8 "nV/√Hz").quantity(), unit!(4 "nV/√Hz"));
    let level = 20.0;
    assert_eq!(
        (unit!(level "dBm"), unit!(level "psig").offset()),
        (unit!(20 "dBm"), unit!(level "psi"))
    );
    assert_eq!(in_unit!(unit!(1 "mi"), "ft").unit(), "[ft_i]");
}

#[test]
fn a_vocabulary_serves_literals_types_printing_and_reading() {
    let catalogue = plant::catalogue();
    macro_rules! check {
        ($($number:literal $text:literal = $strict:expr;)*) => {$(
            let value: Quantity<plant::dim!($text)> = plant::unit!($number $text);
            let text = concat!($number, " ", $text);
            assert_eq!(value, $strict, "{text}");
            assert_eq!(catalogue.read(text), Ok(value), "{text}");
            assert_eq!(plant::in_unit!(value, $text).to_string(), text);
        )*};
    }
    check! {
        1 "cabinet" = strict!(73.5 "[in_i]");
        5 "gal/rack²" = Quantity::<Length>::parse_lenient("377.14285714285714285714 in").unwrap();
        3.6 "kEUR/MWh" = 1e-6 * Euro::UNIT / strict!("J");
        250 "cent" = 2.5 * Euro::UNIT;
        2 "ktCO2" = 2e6 * Co2::UNIT;
        80 "EUR/tCO2" = 0.08 * Euro::UNIT / Co2::UNIT;
        3 "kplot" = strict!(3000 "m2");
        5 "shot" = unit!(10 "mSv");
        2 "feeder" = unit!(1.26 "MVA");
        7 "gpm" = strict!(7 "m");
    }
    let units: Scaled<plant::scale!("rack"), u8> = plant::unit!(4u8 "rack");
    assert_eq!(units.quantity(), strict!(7 "[in_i]"));
    assert!(catalogue.read::<Quantity<AbsorbedDose>>("5 shot").is_err());
    assert_eq!(catalogue.read::<DynQuantity>("5 EUR").unwrap().try_into(), Ok(5.0 * Euro::UNIT));
}

#[test]
fn parts_are_rounded_before_they_are_split_and_have_one_sign() {
    let clock = |seconds: f64| in_unit!(unit!(seconds "s"), "h" + "min" + "s");
    assert_eq!(format!("{:.0}", in_unit!(unit!(1.9999 "h"), "h" + "min")), "2 h 0 min");
    assert_eq!(clock(-3725.5).to_string(), "-1 h 2 min 5.5 s");
    assert_eq!(clock(-3725.5).values(), [-1.0, -2.0, -5.5]);
    assert_eq!(clock(-0.1).to_string(), "-0 h 0 min 0.1 s");
    assert_eq!(format!("{:.0}", clock(-0.1)), "0 h 0 min 0 s");
    assert_eq!(format!("{:>+18.1}", clock(3599.96)), "  +1 h 0 min 0.0 s");
    assert_eq!([f64::NAN, f64::INFINITY].map(|x| clock(x).to_string()), ["NaN s", "inf s"]);
    assert_eq!(in_unit!(unit!(12.5125 "°"), "°" + "′" + "″").to_string(), "12 ° 30 ′ 45 ″");
    assert_eq!(in_unit!(unit!(69 "in"), "ft" + "\"").to_string(), "5 ft 9 \"");
    for tenths in (-40_000..40_000).step_by(997) {
        let time: Quantity<Time> = format!("{tenths} ds").parse().unwrap();
        let text = ucum_core::in_unit!(time, "h" + "min" + "s").to_string();
        assert_eq!(Quantity::parse_lenient(&text), Ok(time), "{text}");
    }
}

#[test]
fn the_best_fit_is_the_largest_unit_with_a_number_of_at_least_one() {
    let shown = |seconds: f64| in_unit!(unit!(seconds "s"), "min" | "s" | "h").to_string();
    assert_eq!(
        [5400.0, -90.0, 60.0, 59.0, 0.5, 0.0].map(shown),
        ["1.5 h", "-1.5 min", "1 min", "59 s", "0.5 s", "0 s"]
    );
}
