//! Any text gives a value or a well-formed error.

#[path = "../../fuzz/properties.rs"]
mod properties;

use crate::support::random::Random;
use ucum_core::{DynDimension, DynQuantity, ErrorKind, Unit};

#[test]
fn seeded_soup_never_panics() {
    let pieces = [
        "m", "k", "Cel", "dB", "[IU]", "ft", "in", "per", "x", "°", "µ", "²", "⁻", "½", "√", " ",
        " ", "\u{a0}", ".", "/", "*", "^", "(", ")", "[", "]", "{", "}", "\"", "#", "-", "+", ",",
        "0", "1", "2", "10", "999", "e", "L", "px", "^(1/2)", "square ", "'", "é", "\0", "±", "<",
        " to ", "R", "M", "F", " as ", "（", "）", " / ", "h", "000",
    ];
    let mut random = Random(12);
    for _ in 0..6_000 {
        let text: String = (0..random.between(0, 8)).map(|_| *random.pick(&pieces)).collect();
        properties::strict(&text);
        properties::lenient(&text);
        properties::lenient(&format!("5 {text}"));
    }
}

#[test]
fn every_reader_refuses_ten_megabytes_without_repeating_them() {
    let text = "1 ".to_owned() + &"m ".repeat(5_000_000);
    let errors = [
        Unit::parse_lenient(&text).err(),
        DynQuantity::parse_lenient(&text).err(),
        text.parse::<DynQuantity>().err(),
        text.parse::<DynDimension>().err(),
    ];
    assert!(errors.iter().all(|error| {
        error
            .as_ref()
            .is_some_and(|error| error.kind() == ErrorKind::Limit && error.to_string().len() < 200)
    }));
}

#[test]
fn an_added_base_that_cancels_is_written_so_that_it_reads_back() {
    let quantity: DynQuantity = r#"2 "EUR"0"#.parse().unwrap();
    assert!(quantity.dimension().is_dimensionless());
    assert_eq!(quantity.to_string(), r#"2 "EUR"0"#);
    assert_eq!(quantity.to_string().parse(), Ok(quantity));
}
