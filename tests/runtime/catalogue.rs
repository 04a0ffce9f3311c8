//! Listing and searching the units, and adding one's own.

use crate::{quantity, refused, unit};
use ucum_core::{Catalogue, ErrorKind::*, System, Unit};

#[test]
fn every_unit_and_prefix_is_listed_in_full() {
    let catalogue = Catalogue::new();
    let ucum = |entries: &[ucum_core::CatalogueEntry]| {
        entries.iter().filter(|entry| entry.is_ucum()).count()
    };
    assert_eq!(
        (ucum(catalogue.units()), ucum(catalogue.prefixes()), catalogue.prefixes().len()),
        (312, 24, 28)
    );
    let foot = catalogue.get("[ft_i]").unwrap();
    assert_eq!(
        [foot.symbol(), foot.name(), foot.plural(), foot.description(), foot.definition()],
        ["ft", "foot", "feet", "length", "12 [in_i]"]
    );
    assert_eq!((foot.system(), foot.dimension().code()), (System::International, "L".into()));
    let plurals = ["Hz", "H", "Cel", "[in_i'Hg]", "[lbf_av]", "Gy", "[sft_i]"]
        .map(|code| catalogue.get(code).unwrap().plural());
    assert_eq!(
        plurals,
        [
            "hertz",
            "henries",
            "degrees Celsius",
            "inches of mercury column",
            "pounds force",
            "grays",
            "square feet"
        ]
    );
    for entry in catalogue.units() {
        assert!(
            [entry.symbol(), entry.name(), entry.plural(), entry.description(), entry.definition()]
                .iter()
                .all(|text| !text.is_empty())
        );
        assert_eq!(entry.is_ucum(), Unit::validate(entry.code()).is_ok(), "{}", entry.code());
        assert_eq!(
            catalogue.parse_unit(entry.code()).ok().as_ref() == Some(entry.unit()),
            !["B", "Gb", "ph", "st"].contains(&entry.code()),
            "{}",
            entry.code()
        );
    }
}

#[test]
fn it_is_searched_by_name_and_by_dimension() {
    let catalogue = Catalogue::new();
    assert_eq!(
        ["feet", "angstrom", "quetta"].map(|text| catalogue.search(text)[0].code()),
        ["[ft_i]", "Ao", "Q"]
    );
    assert!(catalogue.search("wombat").is_empty());
    assert_eq!(
        ["mmHg", "kilogram", "rpm"].map(|text| catalogue.search(text)[0].code()),
        ["m[Hg]", "g", "circ"]
    );
    let codes: Vec<&str> =
        catalogue.convertible_to(&unit("mK")).map(|entry| entry.code()).collect();
    assert_eq!(codes, ["K", "Cel", "[degF]", "[degR]", "[degRe]"]);
}

#[test]
fn users_add_units_and_bases_to_one_catalogue_only() {
    let mut catalogue = Catalogue::new();
    catalogue.define("rack_unit", 1.75, "[in_i]").unwrap();
    catalogue.define("rack", 42.0, "rack_unit").unwrap();
    catalogue.define("gal", 1.0, "[gal_us]").unwrap();
    catalogue.define("shift_rate", 3.0, "/(8 h)").unwrap();
    for code in ["EUR", "CUP", "ALL", "€"] {
        catalogue.define_base(code).unwrap();
    }
    catalogue.define("cent", 0.01, "EUR").unwrap();
    assert_eq!(catalogue.convert(1.0, "rack^2", "in²"), Ok(73.5 * 73.5));
    assert_eq!(catalogue.convert(1.0, "shift_rate", "/d"), Ok(9.0));
    assert_eq!(catalogue.convert(3.785411784, "EUR/gal", "cent/L"), Ok(100.0));
    refused(catalogue.convert(1.0, "EUR", "CUP"), Incommensurable, &["EUR", "CUP"]);
    for text in ["2 rack_unit", "5 EUR/kg", "3 €", "4 CUP"] {
        let read = catalogue.parse_quantity(text).unwrap();
        assert_eq!(catalogue.parse_quantity(&read.to_string()), Ok(read));
    }
    assert_eq!(
        quantity(&catalogue.parse_quantity("2 rack_unit").unwrap().to_string()),
        quantity("3.5 [in_i]")
    );
    assert_eq!(catalogue.search("rack")[0].system(), System::User);
    assert!(
        Unit::parse_lenient("rack_unit").is_err() && Catalogue::new().parse_unit("EUR").is_err()
    );
}

#[test]
fn a_name_is_defined_once_and_never_over_a_standard_one() {
    let mut catalogue = Catalogue::new();
    catalogue.define_base("USD").unwrap();
    for name in ["USD", "m", "km", "ft", "per", "px", "", "two words", "b52", "a/b"] {
        refused(catalogue.define(name, 1.0, "m"), Definition, &[]);
        refused(catalogue.define_base(name), Definition, &[]);
    }
    refused(catalogue.define("naught", 0.0, "m"), Domain, &[]);
    refused(catalogue.define("warm", 1.0, "Cel"), SpecialUnit, &[]);
    refused(catalogue.define("circular", 1.0, "circular"), UnknownUnit, &[]);
    assert_eq!(catalogue.units().len(), Catalogue::new().units().len() + 1);
}

#[test]
fn on_request_an_unknown_name_is_a_new_base() {
    let mut catalogue = Catalogue::new();
    refused(catalogue.parse_unit("widgets/h"), UnknownUnit, &[]);
    catalogue.accept_unknown_bases(true);
    assert_eq!(catalogue.convert(2.0, "widgets/min", "widgets/h"), Ok(120.0));
    refused(catalogue.convert(2.0, "widgets", "gadgets"), Incommensurable, &[]);
    refused(catalogue.parse_unit("gal"), Ambiguous, &[]);
}
