//! Gains, levels of any dimension, and their text.

use ucum_core::decibels::{AmplitudeLevel, Gain, GainPer, PowerLevel};
use ucum_core::everyday::{in_unit, unit};
use ucum_core::prelude::*;
use ucum_core::{DynQuantity, ErrorKind};

fn near(found: f64, expected: f64) {
    assert!((found - expected).abs() < 1e-11, "{found} is not {expected}");
}

#[test]
fn gains_add_scale_and_run_along_a_length() {
    assert_eq!(unit!(-0.5 "dB/cm") * unit!(10 "cm"), unit!(-5 "dB"));
    assert_eq!(unit!(2 "min") * unit!(-30 "dB/min"), unit!(-60 "dB"));
    assert_eq!(unit!(6 "dB") / unit!(12 "dB/100 m"), unit!(50 "m"));
    let stages = [unit!(20 "dB"), unit!(-3 "dBc"), unit!(12 "dBi")];
    assert_eq!([stages.iter().sum::<Gain>(), stages.into_iter().sum()], [unit!(29 "dB"); 2]);
    assert_eq!(
        [3.0 * stages[1], stages[1] * 3.0, stages[1] / 2.0].map(|g| g.value()),
        [-9.0, -9.0, -1.5]
    );
    assert_eq!(in_unit!(unit!(0.25 "dB/km"), "dB/m").to_string(), "0.00025 dB/m");
}

#[test]
fn a_ratio_is_of_powers_or_of_amplitudes_by_name() {
    assert_eq!((unit!(20 "dB").amplitude_ratio(), unit!(20 "dB").power_ratio()), (10.0, 100.0));
    let ratio = unit!(10 "V") / unit!(1 "V");
    assert_eq!(
        [Gain::from_amplitude_ratio(ratio), Gain::from_power_ratio(ratio)],
        [unit!(20 "dB"), unit!(10 "dB")]
    );
}

#[test]
fn powers_add_without_leaving_the_range() {
    let twice = 10.0 * 2f64.log10();
    near(in_unit!(Level::power_sum([unit!(0 "dBm"); 2]), "dBm").value(), twice);
    near(Level::power_sum([unit!(-5000 "dBV"); 2]).value(), twice - 5000.0);
    near(
        Level::power_sum([0.0, 20.0, 10.0].map(|x| unit!(x "dBW"))).value(),
        10.0 * 111f64.log10(),
    );
    assert_eq!(Level::<Power>::power_sum([]).value(), f64::NEG_INFINITY);
    assert!(Level::power_sum([f64::NAN, 1.0].map(|x| unit!(x "dBW"))).value().is_nan());
}

#[test]
fn a_level_times_a_quantity_keeps_its_logarithm() {
    assert_eq!(unit!(-100 "dBc/Hz") * unit!(1 "kHz"), unit!(-70 "dBc"));
    assert_eq!(unit!(-174 "dBm/Hz") * unit!(1 "MHz"), unit!(-114 "dBm"));
    assert_eq!(unit!(-114 "dBm") / unit!(1 "MHz"), unit!(-174 "dBm/Hz"));
    assert_eq!(unit!(-130 "dBm") - unit!(-174 "dBm/Hz"), unit!(44 "dBHz"));
    assert_eq!(unit!(40 "dBµV/m") * unit!(10 "m"), unit!(60 "dBµV"));
    assert_eq!(unit!(0 "dB(mW/m²)") * unit!(10 "dBsm").linear(), unit!(10 "dBm"));
    assert_eq!(unit!(20 "dB(1/K)").linear(), unit!(100 "1/K"));
    // 94 dB SPL is 20 µPa times 10^4.7.
    let force: AmplitudeLevel<Force> = unit!(94 "dB SPL") * unit!(1 "m²");
    near(force.linear().si_value(), 2e-5 * 10f64.powf(4.7));
    near((force / unit!(1 "m²")).value(), 94.0);
    // A power's level over a current is still 10 lg, so it is no `dBV`.
    let volts: PowerLevel<Voltage> = unit!(20 "dBW") / unit!(1 "A");
    assert_eq!((volts.to_string().as_str(), volts.linear()), ("20 dB10(V)", unit!(100 "V")));
}

#[test]
fn text_gives_the_same_level_as_the_literal_and_reads_back() {
    macro_rules! check {
        ($($number:literal $text:literal $ty:ty, $shown:literal;)*) => {$(
            let value: $ty = unit!($number $text);
            assert_eq!(<$ty>::parse_lenient(concat!($number, " ", $text)), Ok(value));
            assert_eq!((value.to_string().as_str(), $shown.parse()), ($shown, Ok(value)));
        )*};
    }
    check! {
        -173.9 "dBm/Hz" PowerLevel<Energy>, "-203.9 dB10(J)";
        -110 "dBm/MHz" PowerLevel<Energy>, "-200 dB10(J)";
        44 "dB-Hz" PowerLevel<Frequency>, "44 dB10(Hz)";
        -100 "dBc/Hz" PowerLevel<Time>, "-100 dB10(s)";
        5 "dBsm" PowerLevel<Area>, "5 dB10(m2)";
        40 "dBµV/m" AmplitudeLevel<Quotient<Voltage, Length>>, "-80 dB20(V/m)";
        40 "dB re 1 µV/m" AmplitudeLevel<Quotient<Voltage, Length>>, "-80 dB20(V/m)";
        -6 "dBFS" Gain, "-6 dB";
        0.25 "dB/km" GainPer<Length>, "0.00025 dB/m";
    }
    assert_eq!(DynQuantity::from(unit!(20 "dBHz")).to_string(), "100 Hz");
    assert_eq!(Level::parse_lenient("94 dB re 20 µPa"), Ok(unit!(94 "dB re 20 µPa")));
    assert_eq!(unit!(94 "dB re 20 µPa"), unit!(94 "dB SPL"));
    assert_eq!("30 dB[W]/10".parse(), Ok(unit!(3 "dBW")));
    assert_eq!(Level::parse_lenient("30 dB[W]/10"), Ok(unit!(3 "dBW")));
}

#[test]
fn decibels_with_two_readings_or_another_logarithm_are_refused() {
    type PerKelvin = PowerLevel<Reciprocal<Temperature>>;
    for error in [
        DynQuantity::parse_lenient("20 dB/K").unwrap_err(),
        PerKelvin::parse_lenient("20 dB/K").unwrap_err(),
    ] {
        assert_eq!(error.kind(), ErrorKind::Ambiguous);
        assert!(error.advice().contains("dB(1/K)") && error.advice().contains("linear"), "{error}");
    }
    assert!(PowerLevel::<Quotient<Voltage, Length>>::parse_lenient("40 dBµV/m").is_err());
    assert!(PowerLevel::<Reciprocal<Length>>::parse_lenient("3 dB/m").is_err());
    assert!(PowerLevel::<Energy>::parse_lenient("3 dBm/3 kHz").is_err());
    assert!(AmplitudeLevel::<Current>::parse_lenient("85 dB(A)").is_err());
    assert!(AmplitudeLevel::<Velocity>::parse_lenient("85 dB(m/s)").is_err());
    assert!(Gain::<f64>::parse_lenient("3 dBd").is_err());
    for text in ["3 /m", "3 dB", "3 dB/s", "3 dB(1/m)"] {
        assert!(GainPer::<Length>::parse_lenient(text).is_err(), "{text}");
    }
}
