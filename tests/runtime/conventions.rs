//! What a catalogue knows: conventions, aliases and its own words.

use crate::{quantity, refused, unit};
use ucum_core::prelude::*;
use ucum_core::{Base, Catalogue, Convention, DynQuantity, ErrorKind::*};

fn assuming(convention: Convention) -> Catalogue {
    let mut catalogue = Catalogue::new();
    catalogue.assume(convention);
    catalogue
}

#[test]
fn the_clinical_convention_reads_what_laboratories_write() {
    let lab = assuming(Convention::Clinical);
    let cases = [
        ("MG/DL", "mg/dL"),
        ("MCG/DL", "ug/dL"),
        ("MMHG", "mm[Hg]"),
        ("mMol/L", "mmol/L"),
        ("MEQ/L", "meq/L"),
        ("ng/ML", "ng/mL"),
        ("Kg", "kg"),
        ("kg/M2", "kg/m2"),
        ("K/uL", "10*3/uL"),
        ("M/UL", "10*6/uL"),
        ("Thousand/uL", "10*3/uL"),
        ("/100 WBC", "/(100.{WBC})"),
        ("mg/g creat", "mg/g{creat}"),
        ("mOsm/kg H2O", "mosm/kg{H2O}"),
        ("ng/mL FEU", "ng/mL{FEU}"),
        ("units/hr", "[arb'U]/h"),
        ("mg/kg/dose", "mg/kg/{dose}"),
        ("mS/cm", "mS/cm"),
        ("u/kg", "U/kg"),
        ("mM/L", "mmol/L"),
        ("amps", "{ampoule}"),
        ("ph", "[pH]"),
        ("MA", "mA"),
        ("KV", "kV"),
        ("UV", "uV"),
        ("mV", "mV"),
    ];
    for (text, code) in cases {
        assert_eq!(
            lab.parse_unit(text).map(|unit| unit.to_string()).as_deref(),
            Ok(code),
            "{text}"
        );
    }
    // Each of these is written for two amounts, even in a hospital.
    for text in [
        "G/L",
        "MIU",
        "MU",
        "N/A",
        "rpm",
        "gal",
        "GR",
        "T",
        "ML/M",
        "MM/L",
        "M/L",
        "MV",
        "10.9/L",
        "10.9.L-1",
        "10.12 L⁻¹",
        "10.12/L",
        "x10.3/uL",
        "10x9/L",
        "10X3/UL",
        "10S12/L",
    ] {
        refused(lab.parse_unit(text), Ambiguous, &[]);
    }
    assert_eq!(lab.convert(90.0, "MG/DL", "g/L"), Ok(0.9));
    assert_eq!(lab.read("5 MG"), Ok(unit!(5 "mg")));
    assert!(["10 u", "2 t", "1 T"].iter().all(|text| lab.read::<Quantity<Mass>>(text).is_err()));
    for text in ["100 U/mL", "100 u/mL", "4.5 T/L"] {
        assert!(lab.read::<Quantity<MassDensity>>(text).is_err(), "{text}");
    }
    assert!(
        ["1 T/day", "2 t/d"]
            .iter()
            .all(|text| lab.read::<Quantity<Quotient<Mass, Time>>>(text).is_err())
    );
    assert_eq!(lab.read("37 C"), Ok(unit!(37 "Cel")));
    assert_eq!(lab.read("5 MG"), Ok(unit!(5000u16 "ug")));
}

#[test]
fn a_standard_body_is_a_label_only_in_the_clinic() {
    let lab = assuming(Convention::Clinical);
    for text in [
        "mL/min/1.73m2",
        "mL/min/1.73",
        "mL/min/1.73 m²",
        "ML/MIN/1.73M^2",
        "mL/min/(1.73 m2)",
        "mL/min per 1.73 sq m",
    ] {
        assert_eq!(lab.convert(60.0, text, "mL/min/{1.73_m2}"), Ok(60.0), "{text}");
    }
    refused(Catalogue::new().convert(60.0, "mL/min/1.73", "mL/min/{1.73_m2}"), Ambiguous, &[]);
}

#[test]
fn a_country_settles_its_gallons_and_tons() {
    let (mut us, uk) = (assuming(Convention::UsCustomary), assuming(Convention::Imperial));
    for (text, american, british) in [
        ("gal", "[gal_us]", "[gal_br]"),
        ("fl oz", "[foz_us]", "[foz_br]"),
        ("tons", "[ston_av]", "[lton_av]"),
        ("acres", "43560.[ft_i]2", "43560.[ft_i]2"),
        ("gpm", "[gal_us]/min", "[gal_br]/min"),
        ("igpm", "[gal_br]/min", "[gal_br]/min"),
    ] {
        assert_eq!(
            (us.parse_unit(text), uk.parse_unit(text)),
            (Ok(unit(american)), Ok(unit(british)))
        );
    }
    assert_eq!(uk.read("12 st 7 lb"), Ok(unit!(175 "[lb_av]")));
    us.assume(Convention::Imperial);
    refused(us.parse_unit("gal"), Ambiguous, &[]);
}

#[test]
fn either_side_of_a_conversion_chooses_for_the_other() {
    let catalogue = Catalogue::new();
    assert_eq!(catalogue.convert(10.0, "kt", "km/h"), Ok(18.52));
    assert_eq!(catalogue.convert(98.6, "°F", "C"), Ok(37.0));
    assert_eq!(catalogue.convert(250.0, "K/uL", "10*9/L"), Ok(250.0));
    assert_eq!(catalogue.convert(10.0, "kt", "t"), Ok(10_000.0));
    assert_eq!(catalogue.convert(90.0, "MG/DL", "g/L"), Ok(0.9));
    refused(catalogue.convert(1.0, "MG", "g"), Ambiguous, &[]);
}

#[test]
fn an_alias_is_a_whole_string_and_beats_every_reading() {
    let mut lab = assuming(Convention::Clinical);
    for (text, code) in
        [("TH/UL", "10*3/uL"), ("G/L", "10*9/L"), ("mm", "mmol/L"), ("X10 3/UL", "10*3/uL")]
    {
        lab.alias(text, code).unwrap();
        assert_eq!(lab.parse_quantity(&format!("5 {text} ")), Ok(quantity(&format!("5 {code}"))));
    }
    assert_eq!(lab.parse_unit("mm/h"), Ok(unit("mm/h")));
    refused(lab.read::<Quantity<Length>>("5 mm"), Incommensurable, &[]);
    refused(lab.alias("TH/UL", "/uL"), Definition, &[]);
    refused(lab.alias("W", "wombats"), UnknownUnit, &[]);
}

base_dimension!(Kip, "kip");

#[test]
fn users_own_words_shadow_the_newer_spellings() {
    let mut catalogue = Catalogue::new();
    for name in ["gpm", "slug", "µbar", "mcU"] {
        catalogue.define(name, 2.0, "m").unwrap();
        assert_eq!(catalogue.convert(1.0, &format!("{name}/s"), "m/s"), Ok(2.0));
    }
    assert_eq!((5.0 * Kip::UNIT).to_string(), "5 kip");
    assert_eq!(Quantity::parse_lenient("5 kip"), Ok(5.0 * Kip::UNIT));
    assert_eq!(catalogue.read("5 kip"), Ok(5.0 * Kip::UNIT));
    assert_eq!(
        ["kip", "ft", "ftlb"].map(|symbol| format!("{:?}", Base::named(symbol).unwrap())),
        ["kip", "\"ft\"", "ftlb"]
    );
}

#[test]
fn own_units_take_prefixes_on_request() {
    let mut catalogue = Catalogue::new();
    catalogue.define("toe", 41.868, "GJ").unwrap();
    refused(catalogue.parse_unit("Mtoe"), UnknownUnit, &[]);
    catalogue.allow_prefixes("toe").unwrap();
    assert_eq!(catalogue.convert(1.0, "Mtoe", "TWh"), Ok(11.63));
    assert_eq!(catalogue.parse_quantity("3 ktoe/a").unwrap().human().to_string(), "3 ktoe/a");
    refused(catalogue.allow_prefixes("m"), Definition, &[]);
}

#[test]
fn a_long_chain_of_definitions_converts() {
    let name = |level: u8| {
        format!("level_{}{}", char::from(b'a' + level / 26), char::from(b'a' + level % 26))
    };
    let mut catalogue = Catalogue::new();
    for level in 0..100 {
        catalogue
            .define(&name(level), 3.0, &if level == 0 { "km/h".into() } else { name(level - 1) })
            .unwrap();
    }
    assert_eq!(catalogue.convert(1.0, &name(32), "km/h"), Ok(3u64.pow(33) as f64));
    assert_eq!(catalogue.convert(1.0, &name(99), &name(97)), Ok(9.0));
    let read: DynQuantity = catalogue.read(&format!("2 {}", name(40))).unwrap();
    assert_eq!(
        (read.human().to_string(), read.to_string().parse()),
        ("2 level_bo".into(), Ok(read.clone()))
    );
}
