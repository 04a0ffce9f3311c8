//! Conversion between two codes at run time.

use crate::support::assert_close;
use crate::support::by_the_letter;
use crate::support::exact::{decimal, nearest};
use crate::support::random::Random;
use crate::{refused, unit};
use std::collections::BTreeSet;
use std::f64::consts::{E, FRAC_PI_4, LOG10_E, PI};
use ucum_core::{Converter, ErrorKind::*, Substance, convert};
use ucum_syntax::table::{ATOMS, Definition};

#[test]
fn linear_units_and_temperatures_convert_exactly() {
    let cases = [
        (15.0, "/min", "/h", 900.0),
        (1.0, "[mi_i]", "m", 1609.344),
        (1.0, "mg/dL", "g/L", 0.01),
        (0.29, "m", "cm", 29.0),
        (100.0, "[degF]", "Cel", 340.0 / 9.0),
        (37.0, "Cel", "[degF]", 98.6),
        (80.0, "[degRe]", "Cel", 100.0),
        (32.0, "[degF]", "Cel", 0.0),
        (1.0, "mCel", "K", 273.151),
        (1.0, "2.Cel", "K", 275.15),
        (1.0, "[IU]/L", "m[IU]/mL", 1.0),
        (1.0, "[IU]", "[iU]", 1.0),
        (1.0, "B[V]", "dB[mV]", 70.0),
        (8.0, "bit_s", "1", 256.0),
        (7.0, "[pH]", "mol/L", 1e-7),
        (1.0, "mol", "1", 6.02214076e23),
        (1.0, "By", "1", 8.0),
        (180.0, "deg", "rad", PI),
        (200.0, "[hp'_C]", "[hp'_X]", 400.0),
        (3.0, "[hp'_X]", "dB", -30.0),
        (5.0, "%[slope]", "[p'diop]", 5.0),
        (0.0, "10*999", "1", 0.0),
        (1e308, "Cel", "K", 1e308),
        (5e-324, "Cel", "K", 273.15),
    ];
    for (value, from, to, expected) in cases {
        assert_eq!(convert(value, from, to), Ok(expected), "{value} {from} to {to}");
        assert_eq!(Converter::new(&unit(from), &unit(to)).unwrap().convert(value), Ok(expected));
    }
}

#[test]
fn any_float_converts_as_its_shortest_decimal_does() {
    let mut random = Random(10);
    let lines = [
        ("[in_i]", "m", "0.0254", "1", "0"),
        ("km/h", "m/s", "5", "18", "0"),
        ("[degF]", "Cel", "5", "9", "-160"),
        ("Cel", "[degR]", "9", "5", "2458.35"),
        ("Ym", "ym", "1e48", "1", "0"),
    ];
    for round in 0..3_000 {
        let value = match round % 3 {
            0 => random.float(),
            1 => f64::from_bits(random.next() >> random.between(11, 63)),
            _ if round % 2 == 0 => random.next() as f64 / 1e17,
            _ => random.decimal().parse().unwrap(),
        };
        let (from, to, times, over, plus) = *random.pick(&lines);
        let expected = nearest(
            &((decimal(&format!("{value:e}")) * decimal(times) + decimal(plus)) / decimal(over)),
        );
        assert_eq!(convert(value, from, to).ok(), expected, "{value:e} {from}");
    }
}

#[test]
fn every_special_unit_converts_both_ways() {
    let cases = [
        (25.0, "Cel", 298.15, "K"),
        (50.0, "[degF]", 283.15, "K"),
        (8.0, "[degRe]", 283.15, "K"),
        (100.0, "[p'diop]", FRAC_PI_4, "rad"),
        (100.0, "%[slope]", 45.0, "deg"),
        (3.0, "[hp'_X]", 1e-3, "1"),
        (3.0, "[hp'_C]", 1e-6, "1"),
        (3.0, "[hp'_M]", 1e-9, "1"),
        (2.0, "[hp'_Q]", 4e-10, "1"),
        (7.4, "[pH]", 39.810_717_055_349_73, "nmol/L"),
        (1.0, "Np", E, "1"),
        (2.0, "B", 100.0, "1"),
        (10.0, "B[SPL]", 2.0, "Pa"),
        (2.0, "B[V]", 10.0, "V"),
        (2.0, "B[mV]", 0.01, "V"),
        (2.0, "B[uV]", 1e-5, "V"),
        (2.0, "B[10.nV]", 1e-7, "V"),
        (2.0, "B[W]", 100.0, "W"),
        (2.0, "B[kW]", 1e5, "W"),
        (3.0, "[m/s2/Hz^(1/2)]", 9.0, "m2/s3"),
        (10.0, "bit_s", 1024.0, "1"),
    ];
    let special = ATOMS.iter().filter(|atom| matches!(atom.definition, Definition::Special(..)));
    assert_eq!(BTreeSet::from(cases.map(|case| case.1)), special.map(|atom| atom.code).collect());
    for (reading, special, value, linear) in cases
        .into_iter()
        .chain([(1000.0, "Np", 1000.0 * LOG10_E, "B"), (1.0, "Oe", 250.0 / PI, "A/m")])
    {
        assert_close(by_the_letter(reading, special, linear).unwrap(), value, 1e-14);
        assert_close(by_the_letter(value, linear, special).unwrap(), reading, 1e-14);
    }
    assert_eq!(convert(1.0, "mol/L", "[pH]").unwrap().to_string(), "0");
}

#[test]
fn a_level_converts_where_only_its_linear_value_is_out_of_range() {
    assert_eq!(convert(1e300, "10*23", "B"), Ok(323.0));
    assert_eq!(convert(1e-300, "10*-23", "B"), Ok(-323.0));
    // Each is worked out with 50 digits.
    let cases = [
        (-744.0, "Np", "10*-323", 0.767_194_470_417_997_9),
        (1e300, "10*23", "Np", 743.734_985_037_076_8),
        (1100.0, "bit_s", "10*331", 1.358_298_529_049_385_8),
        (1.0, "10*400", "bit_s", 1_328.771_237_954_945),
        (1e200, "[m/s2/Hz^(1/2)]", "10*400.m2/s3", 1.0),
        (4.0, "10*400.m2/s3", "[m/s2/Hz^(1/2)]", 2e200),
        (100.0, "[hp'_Q]", "10*-470", 1.267_650_600_228_229_4),
    ];
    for (value, from, to, expected) in cases {
        assert_close(convert(value, from, to).unwrap(), expected, 1e-14);
    }
}

#[test]
fn what_cannot_convert_says_why() {
    for other in ["[CFU]", "1", "mg"] {
        refused(convert(1.0, "[IU]", other), Incommensurable, &["[IU]", "arbitrary"]);
    }
    assert_eq!(
        refused(convert(1.0, "kg", "m/s"), Incommensurable, &["Mass", "Velocity"]).span(),
        0..3
    );
    refused(convert(1.0, "Hz", "rad/s"), Incommensurable, &["angle"]);
    refused(convert(1.0, "mg/dL", "mmol/L"), NeedsSubstance, &["molar mass"]);
    refused(convert(0.0, "mol/L", "[pH]"), Domain, &["positive"]);
    refused(convert(-1.0, "W", "dB[W]"), Domain, &["positive"]);
    refused(convert(90.0, "deg", "%[slope]"), Domain, &["right angle"]);
    refused(convert(-1.0, "[m/s2/Hz^(1/2)]", "m2/s3"), Domain, &["negative"]);
    for (value, from) in [
        (400.0, "B"),
        (1e300, "B"),
        (-1e300, "B"),
        (200.0, "[hp'_C]"),
        (-800.0, "Np"),
        (2000.0, "bit_s"),
    ] {
        refused(convert(value, from, "1"), OutOfRange, &[]);
    }
    for value in [f64::NAN, f64::INFINITY] {
        refused(convert(value, "m", "m"), NotFinite, &[]);
    }
}

#[test]
fn a_substance_bridges_mass_amount_and_equivalents() {
    let with = |substance, value, from, to| {
        Converter::with_substance(&unit(from), &unit(to), substance)?.convert(value)
    };
    let glucose = Substance::new().molar_mass(ucum_core::unit!(180.156 "g/mol"));
    assert_eq!(
        with(glucose, 100.0, "mg/dL", "mmol/L").ok(),
        nearest(&(decimal("1000") / decimal("180.156")))
    );
    assert_eq!(with(glucose, 1.0, "mmol/L", "mg/dL"), Ok(18.0156));
    assert_eq!(with(glucose, 1.0, "mmol/kg", "mg/g"), Ok(0.180156));
    assert_eq!(with(glucose, 1.0, "g/L", "mg/dL"), Ok(100.0));
    assert_eq!(with(Substance::new().charge(2), 5.0, "meq/L", "mmol/L"), Ok(2.5));
    assert_eq!(with(Substance::new().charge(-2), 5.0, "mmol/L", "meq/L"), Ok(10.0));
    refused(with(glucose, 1.0, "mg/dL", "meq/L"), NeedsSubstance, &["charge"]);
    refused(
        with(Substance::new().charge(2), 1.0, "mg/dL", "meq/L"),
        NeedsSubstance,
        &["molar mass"],
    );
    refused(with(glucose, 1.0, "mg/g", "mmol/mol"), NeedsSubstance, &["two substances"]);
    refused(with(glucose, 1.0, "mg/mmol", "mmol/g"), NeedsSubstance, &["two substances"]);
    refused(with(glucose, 1.0, "mg", "mmol/L"), Incommensurable, &[]);
    refused(with(Substance::new().charge(0), 1.0, "meq", "mmol"), Domain, &["charge"]);
    refused(
        with(Substance::new().molar_mass(ucum_core::unit!(-1 "g/mol")), 1.0, "mg", "mmol"),
        Domain,
        &["positive"],
    );
}

#[test]
fn the_fast_route_is_plain_float_arithmetic() {
    let fast = |from, to, mut values: [f64; 2]| {
        Converter::new(&unit(from), &unit(to)).unwrap().convert_fast(&mut values);
        values
    };
    assert_eq!(fast("m", "cm", [0.29, 1.0]), [0.29 * 100.0, 100.0]);
    assert_eq!(fast("Cel", "[degF]", [0.0, 100.0]), [32.0, 212.0]);
    assert_eq!(fast("[hp'_C]", "dB", [1.0, 2.0]), [-20.0, -40.0]);
    assert!(matches!(fast("W", "dB[W]", [100.0, -1.0]), [20.0, nan] if nan.is_nan()));
    assert_eq!(fast("10*400", "1", [1e-300, 0.0]), [1e100, 0.0]);
}
