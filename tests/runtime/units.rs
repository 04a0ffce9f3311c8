//! `Unit`: equality, products, warnings and printing.

use crate::support::random::Random;
use crate::{refused, unit};
use std::collections::{HashMap, HashSet};
use ucum_core::{Converter, ErrorKind::*, Substance, UcumDimension, Unit, UnitClass};
use ucum_syntax::table::{ATOMS, PREFIXES};

#[test]
fn equality_is_finer_than_commensurability() {
    assert!(unit("bit/s").is_commensurable(&unit("Hz")) && unit("bit/s") != unit("Hz"));
    assert!(unit("Cel").is_commensurable(&unit("K")) && unit("Cel") != unit("K"));
    assert!(!unit("Hz").is_commensurable(&unit("rad/s")));
    assert!(unit("B[V]") != unit("B[mV]") && unit("10.dB") == unit("B"));
    let spellings = ["L", "l", "dm3", "1000.mL", "L{blood}", "[in_i]40.L/[in_i]39/[in_i]"];
    assert_eq!(HashSet::from(spellings.map(unit)).len(), 1);
}

#[test]
fn a_unit_tells_what_it_is() {
    assert!(unit("dB[SPL]").is_special() && !unit("[degR]").is_special());
    assert!(unit("m[IU]/L").is_arbitrary() && !unit("[IU]/[iU]").is_arbitrary());
    assert_eq!(unit("mg{creat}/{spec}").annotations().collect::<Vec<_>>(), ["creat", "spec"]);
    assert_eq!(unit("/(12.h)").name().to_string(), "1 / (12 * (hour))");
    assert_eq!(unit("mol").canonical().unwrap().to_string(), "6.02214076e23");
    assert_eq!(unit("k[IU]/A").canonical().unwrap().to_string(), "1000 s.C-1.[IU]");
    refused(unit("Cel").canonical(), SpecialUnit, &["Cel"]);
}

#[test]
fn units_are_classified_by_how_they_are_written() {
    let count = |class| ATOMS.iter().filter(|atom| unit(atom.code).class() == class).count();
    assert_eq!((count(UnitClass::SiBase), count(UnitClass::SiSpecialName)), (6, 22));
    let classes =
        ["kg", "Pa{a}", "[ft_i]", "km", "m/s", "m{a}/s{b}", "g"].map(|code| unit(code).class());
    use UnitClass::*;
    assert_eq!(classes, [SiBase, SiSpecialName, OtherName, Unnamed, Unnamed, Unnamed, Unnamed]);
}

#[test]
fn warnings_point_at_codes_that_people_do_not_mean() {
    let spans = |code| {
        unit(code)
            .warnings()
            .map(|warning| (warning.span().start, warning.span().end))
            .collect::<Vec<_>>()
    };
    assert_eq!(spans("ft2/au"), [(0, 2), (4, 6)]);
    assert_eq!(spans("mL/min/1.73.m2"), [(7, 11)]);
    assert_eq!(spans("{rev}/min"), [(0, 5)]);
    assert_eq!(spans("circ{rev}.2.10*3.[ft_i]"), []);
}

#[test]
fn products_combine_like_symbols() {
    let shown = |result: Result<Unit, _>| result.unwrap().to_string();
    assert_eq!(shown(unit("m/s") * unit("s")), "m");
    assert_eq!(shown(unit("m") / unit("kg.s/K")), "m.K/(kg.s)");
    assert_eq!(shown(unit("m") / unit("m")), "1");
    assert_eq!(shown(unit("mg/(24.h)").powi(2)), "mg2/((24).(24).h2)");
    assert_eq!(shown(unit("{cells}/uL") * unit("uL")), "{cells}");
    assert_eq!(shown(unit("/min").recip()), "min");
    assert_eq!(shown(unit("2") * unit("Cel")), "2.Cel");
    refused(unit("Cel") / unit("Cel"), SpecialUnit, &["Cel"]);
    refused(unit("Cel") * unit("m"), SpecialUnit, &["Cel"]);
    refused(unit("m500").powi(2), Limit, &[]);
    refused(unit("3.m").powi(i32::MAX), Limit, &[]);
    refused(unit("3").powi(999), Limit, &[]);
}

#[test]
fn units_form_a_group_and_print_as_they_parse() {
    let mut random = Random(8);
    for _ in 0..300 {
        let [a, b, c] = [(); 3].map(|()| unit(&random.unit()));
        let product = (&a * &b).unwrap();
        assert_eq!(unit(&product.to_string()), product);
        assert_eq!(&b * &a, Ok(product.clone()));
        assert_eq!(&product * &c, &a * (&b * &c).unwrap());
        assert_eq!(&product / &b, Ok(a.clone()));
        assert_eq!(a.powi(-2).unwrap() * &a, a.recip());
        assert_eq!(a.ucum_dimension() * b.ucum_dimension(), Ok(product.ucum_dimension()));
    }
}

#[test]
fn ucum_s_dimension_is_a_value() {
    assert_eq!(unit("V").ucum_dimension().to_string(), "{L: 2, M: 1, T: -2, Q: -1}");
    assert_eq!(unit("A").ucum_dimension(), (UcumDimension::CHARGE / UcumDimension::TIME).unwrap());
    assert_eq!(unit("K2").ucum_dimension(), UcumDimension::TEMPERATURE.powi(2).unwrap());
    assert_eq!(unit("mol.bit").ucum_dimension().to_string(), "{}");
    refused(UcumDimension::MASS.powi(i32::MIN), Limit, &[]);
}

#[test]
fn every_symbol_is_printed_so_that_it_reads_back() {
    for atom in ATOMS {
        let prefixes = PREFIXES.iter().map(|prefix| prefix.code).filter(|_| atom.metric);
        for unit in prefixes.chain([""]).map(|prefix| unit(&format!("{prefix}{}", atom.code))) {
            assert_eq!(
                Unit::parse_lenient(&unit.symbol().to_string()).as_ref(),
                Ok(&unit),
                "{}",
                unit.symbol()
            );
        }
    }
    let mut random = Random(9);
    for _ in 0..300 {
        let unit = unit(&random.unit());
        assert_eq!(
            Unit::parse_lenient(&unit.symbol().to_string()).as_ref(),
            Ok(&unit),
            "{}",
            unit.symbol()
        );
    }
    assert_eq!(
        ["mm[Hg]", "10*9/L", "Cel", "[ft_us]"].map(|code| unit(code).symbol().to_string()),
        ["mmHg", "10⁹/L", "°C", "[ft_us]"]
    );
}

#[test]
fn a_key_tells_equivalents_from_moles() {
    let calcium = Substance::new().molar_mass(ucum_core::unit!(40.078 "g/mol")).charge(2);
    let converter = |code| Converter::with_substance(&unit(code), &unit("mg/L"), calcium).unwrap();
    let converters =
        HashMap::from(["meq/L", "mmol/L"].map(|code| (unit(code).key(), converter(code))));
    let converted = ["ueq/mL", "umol/mL"].map(|code| converters[&unit(code).key()].convert(2.0));
    assert_eq!(converted, [Ok(40.078), Ok(80.156)]);
    assert!(unit("meq/L") == unit("mmol/L") && unit("mg/g").key() != unit("mmol/mol").key());
}
