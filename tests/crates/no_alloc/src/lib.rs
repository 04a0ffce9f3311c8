//! Tests on the host of what `ucum-core` does differently without an allocator.
#![cfg(test)]

use ucum_core::prelude::*;
use ucum_core::{DynQuantity, Error, ErrorKind, Unit, convert};

fn product(factor: &str, count: usize) -> String {
    vec![factor; count].join(".")
}

#[track_caller]
fn assert_needs_alloc<T: std::fmt::Debug>(result: Result<T, Error>) {
    let error = result.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
    assert!(error.to_string().contains("alloc"), "{error}");
}

#[test]
fn a_unit_holds_64_terms() {
    let longest: Unit = product("m", 64).parse().unwrap();
    assert_eq!(longest, "m64".parse().unwrap());
    assert_eq!(longest.to_string(), product("m", 64));
    assert_needs_alloc(product("m", 65).parse::<Unit>());
}

#[test]
fn a_unit_holds_192_bytes_of_annotations() {
    let annotated = |bytes: usize| format!("m{{{}}}", "a".repeat(bytes - 2));
    assert_eq!(annotated(192).parse::<Unit>().unwrap().to_string(), annotated(192));
    assert_needs_alloc(annotated(193).parse::<Unit>());
}

#[test]
fn a_unit_holds_four_arbitrary_bases() {
    let four: Unit = "[IU].[CFU].[PFU].[FFU]".parse().unwrap();
    assert_eq!(four, "[FFU].[PFU].[CFU].[IU]".parse().unwrap());
    assert_needs_alloc("[IU].[CFU].[PFU].[FFU].[BAU]".parse::<Unit>());
    assert_needs_alloc(&four * &"[BAU]".parse::<Unit>().unwrap());
}

#[test]
fn convert_keeps_no_unit_and_so_has_neither_limit() {
    assert_eq!(convert(2.0, &product("m", 65), "m65"), Ok(2.0));
    let five = "[IU].[CFU].[PFU].[FFU].[BAU]";
    assert_eq!(convert(2.0, &format!("k{five}"), five), Ok(2_000.0));
}

#[test]
fn an_everyday_unit_has_32_words() {
    let words = |count: usize| vec!["metre"; count].join("·");
    assert_eq!(Unit::parse_lenient(&words(32)), "m32".parse());
    assert_eq!(Unit::parse_lenient(&words(33)).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn an_error_keeps_its_kind_and_place_but_names_no_other_spelling() {
    let strict = "5 mcg/kg".parse::<DynQuantity>().unwrap_err();
    assert_eq!((strict.kind(), strict.span()), (ErrorKind::UnknownUnit, 2..5));
    assert!(!strict.advice().is_empty() && !strict.advice().contains("ug/kg"), "{strict}");

    let lenient = Quantity::<Volume>::parse_lenient("5 gal").unwrap_err();
    assert_eq!((lenient.kind(), lenient.span()), (ErrorKind::Ambiguous, 2..5));
    assert!(!lenient.advice().is_empty() && !lenient.advice().contains("[gal_us]"), "{lenient}");
}

#[test]
fn a_long_error_is_cut_between_characters() {
    for length in 1..200 {
        let text = format!("5 {}", "é".repeat(length));
        let error = DynQuantity::parse_lenient(&text).unwrap_err();
        assert!(error.message().starts_with("unknown unit"), "{error}");
        assert!(text.get(error.span()).is_some() && error.to_string().len() < 450, "{error}");
    }
}

#[test]
fn the_readers_stay_exact() {
    assert_eq!("0.29 m".parse(), Ok(unit!(29 "cm")));
    assert_eq!(Quantity::parse_lenient("6 ft 9 1/2 in"), Ok(unit!(81.5 "[in_i]")));
    assert_eq!(Quantity::parse_lenient("2.5 Nm"), Ok(unit!(2.5 "N.m/rad")));
    assert_eq!(Point::parse_lenient("98.6 °F"), Ok(unit!(37 "Cel")));
    assert_eq!(convert(1.0, "[lb_av]", "kg"), Ok(0.45359237));
    let speed = "3 km".parse::<DynQuantity>().unwrap() / "2 h".parse::<DynQuantity>().unwrap();
    assert_eq!(speed.unwrap().to_string(), "1.5 km/h");
}
