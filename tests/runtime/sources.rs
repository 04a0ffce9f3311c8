//! The spellings of real tables and datasheets, and the advice for those that are refused.

use crate::support::assert_close;
use crate::{quantity, refused};
use ucum_core::prelude::*;
use ucum_core::{Catalogue, Convention, DynQuantity, Error, ErrorKind::*};

fn read(text: &str) -> Result<DynQuantity, Error> {
    DynQuantity::parse_lenient(text)
}

#[test]
fn a_trials_counts_and_a_waters_units_are_read() {
    let mut lab = Catalogue::new();
    lab.assume(Convention::Clinical);
    for (text, code) in [
        ("2 GI/L", "2 10*9/L"),
        ("2 TI/L", "2 10*12/L"),
        ("2 MILL/uL", "2 10*6/uL"),
        ("2 micromol/L", "2 umol/L"),
        ("2 nanomol/l", "2 nmol/L"),
        ("2 NTU", "2 [NTU]"),
        ("2 FNU", "2 [FNU]"),
        ("2 MET", "7 mL/min/kg"),
        ("2 PiB", "2251799813685248 By"),
        ("2 EiB", "2097152 TiBy"),
        ("2 ZB", "2e21 By"),
        ("2 GeV/c^2", "2 GeV/[c]2"),
        ("2 MeV/c", "2 MeV/[c]"),
    ] {
        assert_eq!(
            (read(text), lab.parse_quantity(text)),
            (Ok(quantity(code)), Ok(quantity(code)))
        );
    }
}

#[test]
fn the_units_of_stars_and_atoms_have_their_published_values() {
    assert_eq!(Quantity::parse_lenient("1 Lsun"), Ok(unit!(3.828e26 "W")));
    assert_eq!(Quantity::parse_lenient("1 hartree"), Ok(unit!(4.359744722206e-18 "J")));
    assert_eq!(Quantity::parse_lenient("1 bohr"), Ok(unit!(5.29177210544e-11 "m")));
    let sun = Quantity::<Mass>::parse_lenient("1 Msun").unwrap();
    assert_close(sun.si_value(), 1.3271244e20 / 6.6743e-11, 1e-15);
    let dipole = Quantity::<dim!("C.m")>::parse_lenient("1 debye").unwrap();
    assert_close(dipole.si_value(), 1e-21 / 299792458.0, 1e-15);
}

#[test]
fn hbar_is_never_a_hectobar_in_silence() {
    for text in ["1 hbar", "1 ħ", "1 ℏ"] {
        let action = Quantity::<dim!("J.s")>::parse_lenient(text).unwrap();
        assert_close(action.si_value(), 6.62607015e-34 / std::f64::consts::TAU, 1e-15);
    }
    assert!("1 hbar".parse::<Quantity<Pressure>>().is_err());
}

#[test]
fn advice_never_leads_to_an_unrelated_unit() {
    for (text, wrong, right) in [
        ("128Mi", "mile", "bytes"),
        ("1 mg/l NH4", "henry", "braces"),
        ("1 mg/L Pb", "byte", "braces"),
        ("1 kg PO4", "poise", "braces"),
    ] {
        let error = refused(read(text), UnknownUnit, &[right]);
        assert!(!error.to_string().contains(wrong), "{error}");
    }
    assert_eq!(Quantity::parse_lenient("2 Mi"), Ok(unit!(2 "[mi_i]")));
    refused(read("1 W KG-1"), UnknownUnit, &["`kg`"]);
}

#[test]
fn what_follows_as_is_a_basis() {
    ucum_core::kind!(Nitrogen, "kg{as_N}");
    ucum_core::kind!(Nitrate, "kg{as_NO3}");
    let code = |text| read(text).unwrap().to_string();
    assert_eq!(code("5 mg/l as N"), "5 mg/l{as_N}");
    assert_eq!(code("5mg/L AS CaCO3"), "5 mg/L{as_CaCO3}");
    assert_eq!(code("5 kg as P2O5/ha"), "5 kg{as_P2O5}/har");
    assert_eq!(code("5 mg L-1 as NO3-N"), "5 mg.L-1{as_NO3-N}");
    assert_eq!(read("5 as"), Ok(quantity("5e-18 s")));
    let words = Catalogue::new();
    assert_eq!(words.convert(5.0, "mg/l as N", "ug/L as N"), Ok(5000.0));
    refused(words.convert(5.0, "mg/l as N", "mg/l as NO3"), Incommensurable, &["as_NO3"]);
    for text in ["5 mg/l as N", "5 mg as N/l", "5 mg/L{as_N}"] {
        let nitrogen = Quantity::<Quotient<Nitrogen, Volume>>::parse_lenient(text);
        assert_eq!(nitrogen, Ok(unit!(5 "mg/L").with_kind()));
        let nitrate = Quantity::<Quotient<Nitrate, Volume>>::parse_lenient(text);
        refused(nitrate, Incommensurable, &["another kind"]);
    }
    assert!(Quantity::<Quotient<Nitrate, Nitrogen>>::parse_lenient("2 g{as_N}/g{as_NO3}").is_err());
}

#[test]
fn an_m_is_a_minute_only_beside_hours_or_seconds() {
    let time = Quantity::<Time>::parse_lenient;
    for (text, seconds) in
        [("1h30m", 5400.0), ("1m30s", 90.0), ("1 h 2 m 3 s", 3723.0), ("-2d1h1m", -176_460.0)]
    {
        assert_eq!(time(text), Ok(unit!(seconds "s")), "{text}");
    }
    for text in ["5m", "5 m", "1y6m", "1 a 6 m", "6m3d", "5m2", "1h60m", "5m-7m"] {
        assert!(time(text).is_err(), "{text}");
    }
    assert_eq!(Quantity::parse_lenient("1m80cm"), Ok(unit!(1.8 "m")));
}

#[test]
fn a_bare_prefix_counts_only_joined_to_its_number_and_for_a_type() {
    let resistance = Quantity::<Resistance>::parse_lenient;
    for (text, ohms) in [
        ("4k7", 4700.0),
        ("4.7k", 4700.0),
        ("10K", 1e4),
        ("2M2", 2.2e6),
        ("470R", 470.0),
        ("0R05", 0.05),
        ("R47", 0.47),
    ] {
        assert_eq!(resistance(text), Ok(unit!(ohms "Ohm")), "{text}");
    }
    for text in
        ["4 k", "4 k7", "4k 7", "4.1k7", "k7", "k", "R", "5m", "4n7", "4k7k", "1.2.3k", "-4k7"]
    {
        assert!(resistance(text).is_err(), "{text}");
    }
    assert_eq!(Quantity::parse_lenient("4n7"), Ok(unit!(4.7 "nF")));
    assert_eq!(Quantity::parse_lenient("2µ2"), Ok(unit!(2.2 "uH")));
    assert_eq!(Quantity::parse_lenient("512Mi"), Ok(unit!(512 "MiBy")));
    assert_eq!(Scaled::parse_lenient("1.5Pi"), Ok(unit!(1536u64 "TiBy")));
    for text in ["512 Mi", "512M", "1Gi5"] {
        assert!(Quantity::<Information>::parse_lenient(text).is_err(), "{text}");
    }
    assert!(read("4k7").is_err() && Quantity::<Length>::parse_lenient("5k").is_err());
    refused(Quantity::<Capacitance>::parse_lenient("104K"), Incommensurable, &["`K`"]);
    refused(Quantity::<Mass>::parse_lenient("5G"), Incommensurable, &["`G`"]);
}

#[test]
fn spaced_digits_join_only_where_they_can_be_no_unit() {
    for (text, code) in [
        ("1.660 539 068 92 e-27 kg", "1.66053906892e-27 kg"),
        ("-6.644 657 3450e-27 kg", "-6.644657345e-27 kg"),
        ("9.806\u{2009}65 m/s2", "9.80665 m/s2"),
        ("10 973 731.568 157 1/m", "10973731.568157 1/m"),
        ("6.022 140 76 10^23/mol", "6.02214076e23 /mol"),
        ("1.5 e3 m", "1500 m"),
        ("0.125 1/s", "0.125 Hz"),
        ("0.125 10^3 m", "125 m"),
        ("0.125 1e3 m", "125 m"),
        ("0.125 24.h", "3 h"),
    ] {
        assert_eq!(read(text), Ok(quantity(code)), "{text}");
    }
    for text in [
        "1.5 250 mg",
        "1.25 250 mg",
        "1.250 25 250 mg",
        "1.250 25000 mg",
        "0.125 1/2 in",
        "1e3 e3 m",
    ] {
        assert!(read(text).is_err(), "{text}");
    }
    let doubted = Quantity::<Mass, ucum_core::uncertain::Uncertain>::parse_lenient;
    assert_eq!(doubted("1.66 e-27 ± 0.02 e-27 kg").unwrap().deviation(), Some(unit!(2e-29 "kg")));
    refused(doubted("1.66 ± 0.02 e-27 kg"), Ambiguous, &["exponent"]);
    refused(
        ucum_core::interval::Interval::<Quantity<Mass>>::parse_lenient("1.2-1.5 e3 kg"),
        Ambiguous,
        &["exponent"],
    );
    let range = ucum_core::interval::Interval::parse_lenient("9.780 33 to 9.832 19 m/s2");
    assert_eq!(
        range,
        ucum_core::interval::Interval::new(unit!(9.78033 "m/s2")..=unit!(9.83219 "m/s2"))
    );
}

#[test]
fn a_spelling_that_the_table_gains_stays_free_to_define() {
    for word in [
        "psi", "Metres", "ct", "PiB", "Mi", "GI", "NTU", "MET", "bohr", "Msun", "micromol", "c",
        "mill",
    ] {
        let mut words = Catalogue::new();
        words.define(word, 7.0, "s").unwrap();
        assert_eq!(words.convert(1.0, &format!("{word}/L"), "s/L"), Ok(7.0), "{word}");
    }
    refused(Catalogue::new().define("mol", 7.0, "s"), Definition, &["reserved"]);
}
