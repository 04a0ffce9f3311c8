//! UCUM's functional tests, and its table of common codes.

use roxmltree::{Document, Node};
use ucum_core::{DynQuantity, Unit, convert};

/// Two official cases write the unit 1 as an empty string.
fn code<'a>(case: Node<'a, '_>, name: &str) -> &'a str {
    case.attribute(name).filter(|code| !code.is_empty()).unwrap_or("1")
}

fn number(case: Node, name: &str) -> f64 {
    case.attribute(name).unwrap().parse().unwrap()
}

/// Five expected values are rounded to their inputs' digits. The others hold to 1e-12.
fn check(section: &str, case: Node, name: &str, actual: f64) {
    let (id, expected) = (case.attribute("id").unwrap(), number(case, name));
    let rounded = ["3-113", "3-115", "3-118", "3-119"].contains(&id)
        || (section, id) == ("division", "4-102");
    let places = case.attribute(name).unwrap().split_once('.').map_or(0, |(_, part)| part.len());
    let tolerance = if rounded { 0.5 / 10f64.powi(places as i32) } else { 1e-12 * expected.abs() };
    assert!((actual - expected).abs() <= tolerance, "{section} {id}: {actual} is not {expected}");
}

#[test]
#[ignore = "needs UCUM_DATA"]
fn all_official_cases_pass() {
    let xml = crate::data("UcumFunctionalTests.xml");
    let document = Document::parse(&xml).unwrap();
    let cases: Vec<Node> =
        document.descendants().filter(|node| node.has_tag_name("case")).collect();
    assert_eq!(cases.len(), 573);
    for case in cases {
        let quantity =
            |value, unit| number(case, value) * code(case, unit).parse::<Unit>().unwrap();
        let result = |quantity: DynQuantity| {
            quantity.value_in(&code(case, "uRes").parse().unwrap()).unwrap()
        };
        match case.parent().unwrap().tag_name().name() {
            "validation" => {
                let (code, valid) = (code(case, "unit"), case.attribute("valid") == Some("true"));
                assert_eq!(
                    (Unit::validate(code).is_ok(), code.parse::<Unit>().is_ok()),
                    (valid, valid),
                    "{code}"
                );
            }
            "displayNameGeneration" => {
                assert_eq!(
                    code(case, "unit").parse::<Unit>().unwrap().name().to_string(),
                    code(case, "display")
                );
            }
            section @ "conversion" => {
                check(
                    section,
                    case,
                    "outcome",
                    convert(number(case, "value"), code(case, "srcUnit"), code(case, "dstUnit"))
                        .unwrap(),
                );
            }
            section @ "multiplication" => check(
                section,
                case,
                "vRes",
                result((quantity("v1", "u1") * quantity("v2", "u2")).unwrap()),
            ),
            section @ "division" => check(
                section,
                case,
                "vRes",
                result((quantity("v1", "u1") / quantity("v2", "u2")).unwrap()),
            ),
            other => panic!("unknown section {other}"),
        }
    }
}

#[test]
#[ignore = "needs UCUM_DATA"]
fn every_common_code_is_valid_but_torr() {
    for code in crate::common_codes() {
        assert_eq!(Unit::validate(&code).is_ok(), code != "Torr", "{code}");
        if let Ok(unit) = code.parse::<Unit>() {
            assert_eq!(unit.to_string(), code);
            assert_eq!(unit.warnings().count(), 0, "{code}");
            // Whoever types `Ms` more likely means milliseconds.
            assert_eq!(
                Unit::parse_lenient(&code).ok(),
                (code != "Ms").then(|| unit.clone()),
                "{code}"
            );
            let shown = (2.5 * &unit).human().to_string();
            assert_eq!(DynQuantity::parse_lenient(&shown), Ok(2.5 * unit), "{code} as {shown}");
        }
    }
}
