//! Which codes the strict reader takes, and where it refuses the others.

use crate::{refused, unit};
use ucum_core::{ErrorKind::*, Unit, convert};
use ucum_syntax::table::{ATOMS, PREFIXES};

#[test]
fn the_standard_s_corners_are_valid() {
    for code in [
        "%/100{WBC}",
        "/{oif}",
        "{g}",
        "{}",
        "10*3/uL",
        "10^3/uL",
        "10*+3",
        "(m/s){x}",
        "1{c}",
        "2.Cel",
        "Cel/2",
        "Cel{a}",
        "m0",
        "B[10.nV]",
    ] {
        assert_eq!(unit(code).to_string(), code);
    }
    assert_eq!(unit("2.5"), unit("10"));
    assert_eq!(unit("cm3"), unit("mL"));
    assert_eq!(unit("Pa"), unit("N/m2"));
}

#[test]
fn a_leading_slash_inverts_only_the_next_component() {
    assert_eq!(unit("/m.s"), unit("s/m"));
    assert_eq!(unit("/(m.s)"), unit("m-1.s-1"));
    assert_eq!(unit("m/s.g"), unit("m.g/s"));
    assert_eq!(unit("m/(s/(g.K)).A"), unit("m.g.K.A/s"));
}

#[test]
fn an_invalid_code_is_refused_at_its_fault() {
    let cases = [
        ("m.(/s)", Syntax, 3..4),
        ("m(s)", Syntax, 1..2),
        ("12h", UnknownUnit, 0..3),
        ("m2-1", Syntax, 2..3),
        ("2+10", Syntax, 1..2),
        ("0", Syntax, 0..1),
        ("m/0", Syntax, 2..3),
        ("kh", UnknownUnit, 0..2),
        ("k%", UnknownUnit, 0..2),
        ("m{a}2", Syntax, 4..5),
        ("{a}m", Syntax, 3..4),
        ("(m)2", Syntax, 3..4),
        ("Cel2", SpecialUnit, 0..3),
        ("Cel/s", SpecialUnit, 0..3),
        ("m s", Syntax, 1..2),
        ("m.", Syntax, 2..2),
        ("{µ}", Syntax, 1..3),
        ("", Syntax, 0..0),
        ("()", Syntax, 1..2),
        ("m)", Syntax, 1..2),
        ("(m.(s)", Syntax, 0..1),
        ("m-", Syntax, 1..2),
        ("{a}{b}", Syntax, 3..4),
        ("{a{b}}", Syntax, 0..1),
        ("{a b}", Syntax, 2..3),
        ("/Cel", SpecialUnit, 1..4),
        ("dB.dB", SpecialUnit, 3..5),
        ("[IU].Cel", SpecialUnit, 5..8),
        ("//m", Syntax, 1..2),
        ("\"m\"", Syntax, 0..1),
        ("m\0", Syntax, 1..2),
    ];
    for (code, kind, span) in cases {
        let error = code.parse::<Unit>().unwrap_err();
        assert_eq!((error.kind(), error.span()), (kind, span), "{code}");
        assert!(!error.advice().is_empty());
        assert_eq!(Unit::validate(code), Err(error));
    }
}

#[test]
fn input_past_a_limit_is_refused_and_not_repeated() {
    let nested = |depth| format!("{}m{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(unit(&nested(32)), unit("m"));
    assert_eq!(unit(&("m/m.".repeat(255) + "km/m")), unit("1000"));
    assert_eq!(unit("m999").ucum_dimension().length(), 999);
    for code in [
        "m.".repeat(8_500) + "m",
        "(".repeat(10_000),
        nested(33),
        "m99999999999".into(),
        "m1000".into(),
        "x".repeat(10_000_000),
        "7".repeat(40),
    ] {
        for error in
            [code.parse::<Unit>().unwrap_err(), Unit::parse_case_insensitive(&code).unwrap_err()]
        {
            assert!(error.kind() == Limit && error.to_string().len() < 300, "{error}");
        }
    }
    refused(convert(1.0, "10*999", "1"), OutOfRange, &["f64"]);
    refused(convert(1.0, "10*-999", "1"), OutOfRange, &["f64"]);
    assert_eq!(convert(1.0, "10*999", "10*998"), Ok(10.0));
}

#[test]
fn control_characters_never_reach_the_message() {
    let error = "m\u{1b}[2J\n\u{202e}s".parse::<Unit>().unwrap_err().to_string();
    assert!(
        error.contains("U+001B")
            && error.lines().count() == 3
            && !error.contains(['\u{1b}', '\u{202e}']),
        "{error}"
    );
}

#[test]
fn case_insensitive_codes_are_a_table_of_their_own() {
    for (code, expected) in [
        ("PAL", "Pa"),
        ("pa", "pA"),
        ("MG/DL", "mg/dL"),
        ("MAM", "Mm"),
        ("[DEGR]", "[degR]"),
        ("Kg.M2{Note}", "kg.m2{Note}"),
    ] {
        assert_eq!(Unit::parse_case_insensitive(code).unwrap().to_string(), expected);
    }
    refused(Unit::parse_case_insensitive("Pa.S/Wombat"), UnknownUnit, &["`Wombat`"]);
    for atom in ATOMS {
        assert_eq!(
            Unit::parse_case_insensitive(&atom.case_insensitive_code.to_lowercase()),
            Ok(unit(atom.code))
        );
        for prefix in PREFIXES.iter().filter(|_| atom.metric) {
            let code = format!("{}{}", prefix.case_insensitive_code, atom.case_insensitive_code);
            assert_eq!(
                Unit::parse_case_insensitive(&code),
                Ok(unit(&format!("{}{}", prefix.code, atom.code))),
                "{code}"
            );
        }
    }
}
