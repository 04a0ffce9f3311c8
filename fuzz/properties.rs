//! What must hold for any text. The fuzz targets and the seeded tests share it.

use std::fmt::Display;
use std::str::FromStr;
use std::sync::LazyLock;
use ucum_core::decibels::{GainPer, PowerLevel};
use ucum_core::interval::Interval;
use ucum_core::kinds::EquivalentDose;
use ucum_core::origins::Gauge;
use ucum_core::prelude::*;
use ucum_core::uncertain::Uncertain;
use ucum_core::{
    Catalogue, CellValue, DynDimension, DynQuantity, Error, ErrorKind, TableColumn, Unit, convert,
};

fn well_formed<T>(text: &str, result: Result<T, Error>) -> Option<T> {
    let check = |error: &Error| {
        let shown = error.to_string();
        assert!(text.get(error.span()).is_some(), "{text:?}: {error:?}");
        assert!(
            !error.advice().is_empty() && shown.len() < 1_500 && shown.lines().count() <= 3,
            "{text:?}: {error:?}"
        );
    };
    result.inspect_err(check).ok()
}

fn prints_as_it_parses(source: &str, quantity: &DynQuantity) {
    let text = quantity.to_string();
    // An added base prints as its bare symbol, and a long unit may leave no room for the number.
    if text.len() <= 1_024 && !source.contains('"') {
        let again: DynQuantity = text.parse().unwrap_or_else(|error| panic!("{text:?}: {error}"));
        assert!(again.value() == quantity.value() && again.unit() == quantity.unit(), "{text:?}");
    }
}

/// Whether its terms could add up to an exponent past 999, to 64 symbols or to 1,024 bytes.
fn may_outgrow(code: &str) -> bool {
    let numbers = code
        .split(|c: char| !c.is_ascii_digit())
        .map(|digits| digits.parse::<u32>().map_or(1, |n| n.min(1_000)));
    code.len() > 128 || numbers.sum::<u32>() > 999
}

pub fn strict(text: &str) {
    let unit = well_formed(text, text.parse::<Unit>());
    assert_eq!(Unit::validate(text).is_ok(), unit.is_some(), "{text:?}");
    if let Some(unit) = unit {
        assert_eq!(unit.to_string(), text);
        assert_eq!(convert(0.29, text, text), Ok(0.29), "{text:?}");
        assert!(!unit.name().to_string().is_empty() && !unit.symbol().to_string().is_empty());
        // Only a special unit, or one that grows past a limit, has no inverse.
        match unit.recip().and_then(|inverse| inverse.recip()) {
            Ok(again) => assert!(again == unit && !unit.is_special(), "{text:?}"),
            Err(error) if unit.is_special() => assert_eq!(error.kind(), ErrorKind::SpecialUnit),
            Err(error) => {
                assert!(error.kind() == ErrorKind::Limit && may_outgrow(text), "{text:?}: {error}")
            }
        }
        match unit.canonical() {
            Ok(canonical) => assert!(canonical.unit().is_commensurable(&unit), "{text:?}"),
            Err(error) if unit.is_special() => assert_eq!(error.kind(), ErrorKind::SpecialUnit),
            Err(error) => {
                let too_large = matches!(error.kind(), ErrorKind::Limit | ErrorKind::OutOfRange);
                assert!(
                    too_large && (text.len() > 10 || text.contains(|c: char| c.is_ascii_digit())),
                    "{text:?}: {error}"
                );
            }
        }
        let lenient = Unit::parse_lenient(text);
        let doubted = lenient.as_ref().is_err_and(|error| error.kind() == ErrorKind::Ambiguous);
        assert!(unit.warnings().count() > 0 || doubted || lenient == Ok(unit), "{text:?}");
    }
    measured(text, text.parse(), text.parse());
    well_formed(text, Unit::parse_case_insensitive(text));
    well_formed(text, text.parse::<Quantity<Length, f32>>());
    well_formed(text, text.parse::<DynQuantity>()).inspect(|read| prints_as_it_parses(text, read));
    if let Some(dimension) = well_formed(text, text.parse::<DynDimension>())
        .filter(|dimension| dimension.code().len() <= 1_024)
    {
        assert_eq!(dimension.code().parse(), Ok(dimension));
    }
}

pub fn lenient(text: &str) {
    if let Some(unit) = well_formed(text, Unit::parse_lenient(text)) {
        prints_as_it_parses(text, &(1.0 * unit));
    }
    well_formed(text, DynQuantity::parse_lenient(text))
        .inspect(|read| prints_as_it_parses(text, read));
    typed(text, Point::<Pressure, f64, Gauge>::parse_lenient(text));
    typed(text, Quantity::<EquivalentDose>::parse_lenient(text));
    typed(text, PowerLevel::<Energy>::parse_lenient(text));
    typed(text, GainPer::<Length>::parse_lenient(text));
    typed(text, Quantity::<Resistance>::parse_lenient(text));
    typed(text, Quantity::<Time>::parse_lenient(text));
    measured(text, Interval::parse_lenient(text), Quantity::parse_lenient(text));
    well_formed(text, ALIASES.parse_quantity(text)).inspect(|read| prints_as_it_parses(text, read));
    table(text);
}

/// An alias of each shape: a symbol, a degree, a level, a quotient that starts with `/`, a word with a digit and a phrase.
static ALIASES: LazyLock<Catalogue> = LazyLock::new(|| {
    let mut words = Catalogue::new();
    for (word, unit) in [
        ("M", "m"),
        ("F", "°F"),
        ("k", "dB"),
        ("x", "/min"),
        ("L", "gpm"),
        ("m2", "ha"),
        ("ft lb", "J"),
    ] {
        words.alias_word(word, unit).unwrap();
    }
    words
});

fn measured(
    text: &str,
    range: Result<Interval<Quantity<Length>>, Error>,
    doubted: Result<Quantity<Length, Uncertain>, Error>,
) {
    // `Display` has no exponents, so two extreme ends may pass the limit of a text.
    if !range.as_ref().is_ok_and(|range| range.to_string().len() > 1_024) {
        typed(text, range);
    }
    if let Some(value) = well_formed(text, doubted) {
        assert!(
            value.to_string().parse::<Quantity<Length, Uncertain>>().is_ok()
                || value.nominal().si_value().abs().max(value.deviation().unwrap().si_value())
                    > 1e308,
            "{text:?}"
        );
    }
}

/// The text as a header, as a unit and as a cell. Whatever is written from it is read back.
fn table(text: &str) {
    type Any = TableColumn<DynQuantity>;
    for column in [Any::new(text), Any::with_unit("x", text), ALIASES.column(text)] {
        if let Some(column) =
            well_formed(text, column).filter(|column| column.header().len() <= 1_024)
        {
            let again = Any::new(&column.header()).or_else(|_| ALIASES.column(&column.header()));
            // A lone bracket in an annotation or a quoted base hides the header's own.
            let may_be_refused = text.contains(['{', '｛', '"']);
            assert!(
                again.map_or(may_be_refused, |again| again.read("1") == column.read("1")),
                "{text:?}"
            );
        }
    }
    cell(text, TableColumn::<Point<Temperature>>::new("T [°F]").unwrap().missing(["-9999"]));
    cell(text, TableColumn::<Scaled<scale!("mm"), i64>>::new("x [in]").unwrap().thousands(' '));
    cell(
        text,
        TableColumn::<Interval<Quantity<Length, f32>>>::new("x [ft]")
            .unwrap()
            .decimal_comma()
            .thousands('.'),
    );
    well_formed(
        text,
        TableColumn::<Quantity<Length, Uncertain>>::new("x [ft]").unwrap().read(text),
    );
}

fn cell<T: CellValue + Clone + PartialEq>(text: &str, column: TableColumn<T>) {
    if let Some(value) = well_formed(text, column.read(text)) {
        if let Ok(rounded) = column.clone().decimals(1).write(value.clone()) {
            let places = rounded.split(['.', ',']).nth(1).unwrap_or_default();
            let has_two = places.bytes().take_while(u8::is_ascii_digit).count() > 1;
            assert!(!has_two || rounded.contains('e'), "{text:?}");
        }
        match column.write(value.clone()) {
            Ok(written) => assert!(column.read(&written) == Ok(value), "{text:?}"),
            // It is past the floats in the column's unit, is too near absolute zero for 37 digits, or rounds to the marker.
            Err(error) => {
                assert!(text.len() > 16 || text.contains(['e', 'E']), "{text:?}: {error}")
            }
        }
    }
}

fn typed<T: Display + FromStr<Err = Error> + PartialEq>(text: &str, read: Result<T, Error>) {
    if let Some(value) = well_formed(text, read) {
        assert!(value.to_string().parse() == Ok(value), "{text:?}");
    }
}
