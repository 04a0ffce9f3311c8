//! A source's own words, in a catalogue and in a vocabulary.

use crate::{quantity, refused, unit};
use ucum_core::decibels::Gain;
use ucum_core::prelude::*;
use ucum_core::{Catalogue, Convention, DynQuantity, ErrorKind::*, Unit};

ucum_core::vocabulary! {
    mod wells {
        alias "M" = "m";
        alias "F" = "ft";
        alias "US" = "us";
        alias "C3" = "cm3";
        alias "G" = "g";
        alias "DEGF" = "°F";
        alias "B" = "bbl";
        alias "SPM" = "/min";
        alias "GPM" = "gpm";
        alias "CU" = "10*-3/cm";
        alias "ft lb" = "[ft_i].[lbf_av]";
        alias "t" = "t{oil}";
        "stand" = 93 "F";
    }
}

#[test]
fn an_alias_beats_every_other_reading_inside_compounds_too() {
    let words = wells::catalogue();
    macro_rules! same {
        ($($theirs:literal $code:literal)*) => {$(
            assert_eq!(words.parse_unit($theirs), Ok(unit($code)), $theirs);
            assert_eq!(words.read(concat!("3 ", $theirs)), Ok(unit!(3 $code)), $theirs);
            assert_eq!(wells::unit!(3 $theirs), unit!(3 $code), $theirs);
        )*};
    }
    same! {
        "M" "m"  "K/M" "K/m"  "M3/M2" "m"  "US/F" "us/[ft_i]"  "G/C3" "g/cm3"  "B" "[bbl_us]"  "B/d" "[bbl_us]/d"
        "DEGF" "[degF]"  "DEGF/100F" "[degR]/(100.[ft_i])"  "DEGF-1" "/[degR]"
        "SPM" "/min"  "F.SPM" "[ft_i]/min"  "B/SPM" "[bbl_us].min"  "SPM2" "/min2"
        "M/GPM2" "m.min2/[gal_us]2"  "CU M" "10*-1"  "ft lb/s" "[ft_i].[lbf_av]/s"  "stand" "93.[ft_i]"
        "mM" "mmol/L"  "M ohm" "MOhm"
    }
    assert_eq!(words.parse_unit("t/d").unwrap().to_string(), "t{oil}/d");
    for text in ["2 M/GPM2", "2 stand2/GPM", "2 F.SPM"] {
        let amount = words.parse_quantity(text).unwrap();
        assert_eq!(words.parse_quantity(&amount.human().to_string()).as_ref(), Ok(&amount));
    }
    assert_eq!(wells::in_unit!(unit!(1 "[yd_i]"), "F").to_string(), "3 F");
    assert_eq!(Unit::parse_lenient("F"), Ok(unit("F")));
}

#[test]
fn an_alias_is_a_neighbour_and_keeps_its_marks() {
    let mut lab = Catalogue::new();
    lab.alias_word("CUMM3", "uL").unwrap();
    refused(lab.parse_unit("K/CUMM3"), Ambiguous, &["thousand"]);
    lab.assume(Convention::Clinical);
    assert_eq!(lab.parse_unit("K/CUMM3"), Ok(unit("10*3/uL")));

    let mut words = Catalogue::new();
    for (word, code) in [("Gy", "Sv"), ("dBm", "dB"), ("k", "km"), ("m", "[mi_i]"), ("DC", "Δ°C")]
    {
        words.alias_word(word, code).unwrap();
    }
    assert!(words.read::<Quantity<ucum_core::kinds::AbsorbedDose>>("1 Gy/1").is_err());
    assert_eq!(words.read::<Gain>("3 dBm"), Ok(unit!(3 "dB")));
    refused(words.parse_unit("dBm.s"), SpecialUnit, &["`dBm`"]);
    assert!(words.read::<Quantity<Resistance>>("4k7").is_err());
    assert!(words.read::<Quantity<Time>>("1h30m").is_err());
    assert!(words.read::<Point<Temperature>>("5 DC").is_err());
}

#[test]
fn the_word_that_an_error_points_at_can_be_settled() {
    for text in [
        "gal/min", "ng/ML", "KG/m3", "ft lb", "fl oz/d", "OHMM", "Nm3/h", "psig", "N/A", "\"/s",
        "[foo]/s",
    ] {
        let (mut words, error) = (Catalogue::new(), Unit::parse_lenient(text).unwrap_err());
        assert!(error.to_string().contains("`Catalogue::alias_word`"), "{error}");
        words.alias_word(&text[error.span()], "cd").unwrap();
        assert!(words.parse_unit(text).unwrap().to_string().contains("cd"), "{text}");
    }
    let product = DynQuantity::parse_lenient("1 mg/kg day").unwrap_err();
    assert!(!product.to_string().contains("alias_word"));
}

#[test]
fn a_word_has_one_meaning() {
    let mut words = Catalogue::new();
    words.alias_word("M", "m").unwrap();
    words.define("rack", 2.0, "M").unwrap();
    assert_eq!(words.parse_quantity("1 rack"), Ok(quantity("2 m")));
    for word in ["M", "rack", "", "K/M", "two words", "3M", "per", &"w".repeat(65)] {
        refused(words.alias_word(word, "s"), Definition, &[]);
    }
    words.alias_word("gal", "L").unwrap();
    refused(words.define("gal", 1.0, "L"), Definition, &["already"]);
    refused(words.alias_word("Q", "nonsense"), UnknownUnit, &["nonsense"]);
}

#[test]
fn a_source_in_capitals_does_not_vouch_for_a_bulk_prefix() {
    type Conductivity = Quantity<ucum_core::ElectricalConductivity>;
    let mut log = Catalogue::new();
    log.alias_word("M", "m").unwrap();
    log.alias_word("D", "d").unwrap();
    refused(log.read::<Conductivity>("250 MS/M"), Ambiguous, &["`mS`"]);
    refused(log.convert(250.0, "MS/M", "S/m"), Ambiguous, &["`mS`"]);
    refused(log.parse_unit("ML/D"), Ambiguous, &["`mL`"]);
    assert!(Conductivity::parse_lenient("250 MS/FT").is_err());
    assert_eq!(log.read("58 MS/m"), Ok(unit!(58e6 "S/m")));
    assert_eq!(log.parse_unit("MW/M2"), Ok(unit("MW/m2")));
    log.alias_word("MS", "mS").unwrap();
    assert_eq!(log.read("250 MS/M"), Ok(unit!(0.25 "S/m")));
}
